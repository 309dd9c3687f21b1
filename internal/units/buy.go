package units

import (
	"banda/solver"
	"banda/solver/phrase"
)

// shopSteps is into how many parts a shop divides each unit in which it sells.
var shopSteps = map[Unit]int64{M: 100, Yd: 8, Ft: 4}

// A Purchase is a length of roll as a shop cuts it.
type Purchase struct {
	Amount solver.Length
	Unit   Unit
}

// soldIn returns the unit that the price names, or else the usual one: metres, or yards for inches.
func (n Notation) soldIn() Unit {
	switch {
	case shopSteps[n.PricedPer] > 0:
		return n.PricedPer
	case n.Unit == In:
		return Yd
	}
	return n.Unit.Bulk()
}

// ToBuy rounds a length up to a centimetre, an eighth of a yard or a quarter of a foot. One without a unit stays.
func (n Notation) ToBuy(l solver.Length) Purchase {
	unit := n.soldIn()
	if unit == None {
		return Purchase{Amount: l}
	}
	// The whole steps and the rest are converted apart, so that the longest roll cannot overflow.
	step := tenths[unit] / shopSteps[unit] * int64(solver.One)
	whole, rest := int64(l)/step, int64(l)%step
	steps := whole*tenths[n.Unit] + (rest*tenths[n.Unit]+step-1)/step
	return Purchase{Amount: solver.Length(steps) * (solver.One / solver.Length(shopSteps[unit])), Unit: unit}
}

// Spell writes the purchase, as in "39.39 m" or "6 1/8 yd".
func (p Purchase) Spell() phrase.Number {
	return Notation{Unit: p.Unit, Fractions: p.Unit.IsImperial()}.Length(p.Amount)
}
