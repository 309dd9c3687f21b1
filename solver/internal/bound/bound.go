// Package bound proves heights that no layout can beat. All of its proofs are in whole numbers.
package bound

import (
	"math/bits"
	"slices"

	"banda/solver/internal/grid"
)

// Simple returns the larger of the area bound and the height of the tallest piece.
func Simple(p *grid.Problem) int64 {
	height := weighed(p, p.Width, func(s grid.Shape) int64 { return s.W })
	for _, k := range p.Kinds {
		height = max(height, k.Flat())
	}
	return height
}

// Quick returns the best of the bounds that take little time on any job.
func Quick(p *grid.Problem) int64 {
	width := p.Width
	if sums := Across(p); sums != nil {
		width = sums[len(sums)-1]
	}
	narrowed := &grid.Problem{Width: width, Kinds: p.Kinds}
	return Reachable(p, max(Simple(narrowed), dualFeasible(narrowed)))
}

// Reachable returns the least height, from the given one up, that a stack of pieces might have.
// A layout in which no piece can drop has such a height.
func Reachable(p *grid.Problem, height int64) int64 {
	var step, tallest int64
	for _, s := range p.Shapes() {
		step, tallest = grid.GCD(step, s.H), max(tallest, s.H)
	}
	sums := subsetSums(p, height+tallest, func(s grid.Shape) int64 { return s.H })
	if i, _ := slices.BinarySearch(sums, height); i < len(sums) {
		return sums[i]
	}
	return (height + step - 1) / step * step
}

// weighed returns the bound ⌈Σ weight·h / capacity⌉, with each piece in its lighter orientation.
// It holds if the pieces on any line across the strip weigh at most capacity together.
func weighed(p *grid.Problem, capacity int64, weight func(grid.Shape) int64) int64 {
	var high, low uint64
	for i, k := range p.Kinds {
		s := p.Shape(i, false)
		hi, lo := bits.Mul64(uint64(weight(s)), uint64(s.H)*uint64(k.Count))
		if k.Turns {
			s = p.Shape(i, true)
			if hi2, lo2 := bits.Mul64(uint64(weight(s)), uint64(s.H)*uint64(k.Count)); hi2 < hi || hi2 == hi && lo2 < lo {
				hi, lo = hi2, lo2
			}
		}
		var carry uint64
		low, carry = bits.Add64(low, lo, 0)
		high += hi + carry
	}
	quotient, remainder := bits.Div64(high, low, uint64(capacity))
	return int64(quotient + min(remainder, 1))
}
