package bound

import (
	"slices"

	"banda/solver/internal/grid"
)

// A dual feasible function (Fekete and Schepers) is a map of widths under which whatever fitted side by side
// still does. So the area bound holds for the new widths too, and is higher if they take in room that must be lost.
//
//	█▒▒▒▒▒▒    █      █▒▒▒▒▒▒▒▒▒▒█
//	█▒▒▒▒▒▒▒   █  →   █▒▒▒▒▒▒▒▒▒▒█

const (
	dualBudget   = 400_000 // pieces weighed, over all thresholds
	mostFraction = 8       // finer fractions differ little from the widths themselves
)

// A dual is a dual feasible function of the sizes up to whole. With no parts and no threshold it changes nothing.
type dual struct {
	whole int64
	// With k parts it rounds a size down to a multiple of 1/k of the whole, unless it is a multiple of 1/(k+1).
	// With one part it stacks the pieces that are wider than half the strip.
	parts int64
	// It drops the sizes under the threshold, and gives the whole to those that leave less than that beside them.
	threshold int64
}

// capacity returns what the whole is mapped to.
func (d dual) capacity() int64 { return d.of(d.whole) }

func (d dual) of(size int64) int64 {
	if k := d.parts; k > 0 {
		parts := size * (k + 1) / d.whole
		if size*(k+1)%d.whole == 0 {
			return parts * k
		}
		return parts * (k + 1)
	}
	switch {
	case size > d.whole-d.threshold:
		return d.whole
	case size < d.threshold:
		return 0
	}
	return size
}

// duals returns the functions of up to so many parts, and about so many whose thresholds are among the sorted sizes.
func duals(whole int64, sizes []int64, parts int64, thresholds int) []dual {
	functions := []dual{{whole: whole}}
	for k := int64(1); k <= parts; k++ {
		functions = append(functions, dual{whole: whole, parts: k})
	}
	small, _ := slices.BinarySearch(sizes, whole/2+1)
	for i := 0; i < small && thresholds > 0; i += 1 + small/thresholds {
		functions = append(functions, dual{whole: whole, threshold: sizes[i]})
	}
	return functions
}

// dualFeasible returns the best bound from the two families of functions.
func dualFeasible(p *grid.Problem) int64 {
	widths := sides(p, func(s grid.Shape) int64 { return s.W })
	var best int64
	for _, d := range duals(p.Width, widths, mostFraction, dualBudget/len(p.Kinds)) {
		best = max(best, weighed(p, d.capacity(), func(s grid.Shape) int64 { return d.of(s.W) }))
	}
	return best
}
