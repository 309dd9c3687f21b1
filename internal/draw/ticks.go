package draw

import (
	"math"

	"banda/internal/units"
	"banda/solver"
)

// Ticks returns the round numbers from low to high that are at least apart from each other:
// multiples of 1, 2 or 5 times a power of ten.
func Ticks(low, high, apart float64) []float64 { return multiples(low, high, roundStep(apart)) }

// RulerTicks is like Ticks for lengths. Where those are written in fractions, it halves the unit as a tape does.
func RulerTicks(low, high, apart float64, notation units.Notation) (ticks []solver.Length) {
	step := roundStep(apart)
	if notation.Fractions && apart < 1 && apart > 0.5/units.FinestFraction {
		step = math.Exp2(math.Ceil(math.Log2(apart)))
	}
	for _, tick := range multiples(low, high, step) {
		ticks = append(ticks, solver.Length(math.Round(tick*float64(solver.One))))
	}
	return ticks
}

func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if power*factor >= least {
			return power * factor
		}
	}
	return power * 10
}

func multiples(low, high, step float64) (ticks []float64) {
	const (
		most  = 200  // more than any axis has room for
		noise = 1e-9 // of a step: rounding must not lose a tick at either end
	)
	for n := math.Ceil(low/step - noise); n*step <= high+step*noise && len(ticks) < most; n++ {
		ticks = append(ticks, n*step)
	}
	return ticks
}
