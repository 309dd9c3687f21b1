package units

import (
	"math/big"

	"banda/solver"
)

// A Rounding says which way a length goes that has no exact value in another unit.
type Rounding int

// Pieces are rounded down and their strip up, so that what fitted exactly still fits.
const (
	Down Rounding = iota
	Up
)

// Convert rewrites a bare number from one unit in another. Any other text stays as it is.
func Convert(text string, from, to Unit, way Rounding) string {
	l, err := readLength(text)
	if err != nil || l.negative || l.unit(0) != None {
		return text
	}
	exact := l.in(to, from)
	if short, found := shortNear(exact, l, from, to); found {
		return short.String()
	}
	millionths := new(big.Int).Quo(exact.Num(), exact.Denom())
	if !millionths.IsInt64() {
		return text
	}
	converted := solver.Length(millionths.Int64())
	if way == Up && !exact.IsInt() {
		converted++
	}
	return converted.String()
}

// shortNear undoes an earlier conversion. A number with over four decimals that is not on a tape
// measure has probably been rounded, and then stands for any short one within its last digit.
func shortNear(exact *big.Rat, l length, from, to Unit) (short solver.Length, found bool) {
	const step = solver.One / 10_000 // four decimals hold the sixteenths of an inch
	own := l.in(from, from)
	millionths := solver.Length(own.Num().Int64())
	if !own.IsInt() || millionths%step == 0 || millionths%(solver.One/FinestFraction) == 0 {
		return 0, false
	}
	value, _ := exact.Float64()
	lastDigit := to.Per(from)
	for coarse := solver.One; coarse >= step; coarse /= 10 {
		short = solver.Length(value/float64(coarse)+0.5) * coarse
		if off := float64(short) - value; -lastDigit < off && off < lastDigit {
			return short, true
		}
	}
	return 0, false
}
