// Package bound proves heights that no layout can beat. All of its proofs are in whole numbers.
//
// Most of them weigh the pieces. If those on any line across the strip weigh at most some capacity together,
// then the height is at least Σ weight·h / capacity. With widths as weights, that is the area bound.
//
//	█ a a   c c █
//	█─a─a─b─c─c─█    weight(a) + weight(b) + weight(c) ≤ capacity
//	█ a a b     █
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
	height := max(Simple(narrowed), dualFeasible(narrowed))
	if p.Sheet > 0 {
		narrowed.Sheet = p.Sheet
		height = max(height, onSheets(narrowed))
	}
	return Reachable(p, height)
}

// Reachable returns the least height, from the given one up, that a stack of pieces might have.
// A layout in which no piece can drop has such a height, on its last sheet if it has several.
func Reachable(p *grid.Problem, height int64) int64 {
	if p.Sheet == 0 {
		return leastStack(p, height)
	}
	onLast := p.OnLastSheet(height)
	if stack := leastStack(p, onLast); stack <= p.Sheet {
		return height - onLast + stack
	}
	return height - onLast + p.Sheet + leastStack(p, 1)
}

func leastStack(p *grid.Problem, height int64) int64 {
	var step, tallest int64
	for _, s := range p.Shapes() {
		step = grid.GCD(step, s.H)
		tallest = max(tallest, s.H)
	}
	sums := subsetSums(p, height+tallest, func(s grid.Shape) int64 { return s.H })
	if i, _ := slices.BinarySearch(sums, height); i < len(sums) {
		return sums[i]
	}
	// The sums are too many to list, but each is a multiple of step.
	return (height + step - 1) / step * step
}

// weighed returns the bound ⌈Σ weight·h / capacity⌉, with each piece in its lighter orientation.
// It holds if the pieces on any line across the strip weigh at most capacity together.
func weighed(p *grid.Problem, capacity int64, weight func(grid.Shape) int64) int64 {
	return weighedBoth(p, capacity, func(s grid.Shape) (int64, int64) { return weight(s), s.H })
}

// weighedBoth is like weighed, with another size in the place of each piece's height.
func weighedBoth(p *grid.Problem, capacity int64, sizes func(grid.Shape) (weight, height int64)) int64 {
	var total uint128
	for i, k := range p.Kinds {
		weight, height := sizes(p.Shape(i, false))
		lighter := product(weight, height*int64(k.Count))
		if k.Turns {
			weight, height = sizes(p.Shape(i, true))
			if other := product(weight, height*int64(k.Count)); other.less(lighter) {
				lighter = other
			}
		}
		total = total.plus(lighter)
	}
	quotient, remainder := bits.Div64(total.high, total.low, uint64(capacity))
	return int64(quotient + min(remainder, 1))
}

// A uint128 holds an area exactly.
type uint128 struct{ high, low uint64 }

func product(a, b int64) uint128 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return uint128{high: high, low: low}
}

func (a uint128) less(b uint128) bool { return a.high < b.high || a.high == b.high && a.low < b.low }

func (a uint128) plus(b uint128) uint128 {
	low, carry := bits.Add64(a.low, b.low, 0)
	return uint128{high: a.high + b.high + carry, low: low}
}
