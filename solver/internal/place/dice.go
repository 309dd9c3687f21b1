package place

import "math/bits"

// Dice are Knuth's linear congruential generator, for loops that draw too often to afford a call.
// Only the high bits of a throw are used, since the low ones repeat soon.
type Dice struct{ Seed uint64 }

func (d *Dice) throw() uint32 {
	d.Seed = d.Seed*6364136223846793005 + 1442695040888963407
	return uint32(d.Seed >> 32)
}

// Below draws a number from 0 to n−1.
func (d *Dice) Below(n int) int { return int(uint64(d.throw()) * uint64(n) >> 32) }

// Share draws a number from 0 up to 1.
func (d *Dice) Share() float64 { return float64(float64(int64(d.throw())) / (1 << 32)) }

// Exponential draws roughly −log₂ of a share. It avoids math.Log, whose last bit differs between processors.
func (d *Dice) Exponential() float64 { return float64(bits.LeadingZeros32(d.throw())) + d.Share() }
