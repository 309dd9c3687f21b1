package bands

import (
	"iter"
	"slices"

	"banda/solver"
)

// Pieces yields the placements that show in the band, in the order in which they begin.
func (b Band) Pieces() iter.Seq[solver.Placement] {
	return func(yield func(solver.Placement) bool) {
		for _, layout := range []solver.Layout{b.carried, b.own} {
			for _, p := range layout {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Counts reports whether a placement that shows in the band is counted there. That is where it begins,
// unless only a sliver of it shows there.
func (b Band) Counts(p solver.Placement) bool {
	anchor := p.Y + min(p.H/2, b.head)
	return b.From <= anchor && anchor < b.To
}

// Counted returns those placements.
func (b Band) Counted() (layout solver.Layout) {
	for p := range b.Pieces() {
		if b.Counts(p) {
			layout = append(layout, p)
		}
	}
	return layout
}

// IsEmpty reports whether there is nothing to cut in the band.
func (b Band) IsEmpty() bool { return len(b.carried)+len(b.own)+len(b.Steps) == 0 }

// IsOpen reports whether a piece reaches past the band's end.
func (b Band) IsOpen() bool {
	for p := range b.Pieces() {
		if p.Y+p.H > b.To {
			return true
		}
	}
	return false
}

// Split breaks the band at a place within it. A piece that shows for less than sliver before the break
// is counted after it. The steps keep their order, so one may be listed after the drawing in which it begins.
func (b Band) Split(at, sliver solver.Length) (first, rest Band) {
	b.head = sliver
	first, rest = b, b
	first.To, rest.From = at, at
	begun := before(b.own, at)
	first.own, rest.own, rest.carried = b.own[:begun], b.own[begun:], nil
	for p := range first.Pieces() {
		if p.Y+p.H > at {
			rest.carried = append(rest.carried, p)
		}
	}
	steps := 0
	for steps < len(b.Steps) && (b.Steps[steps].Y1 < at || b.Steps[steps].Y2 == at || b.Steps[steps].Stage == 1) {
		steps++
	}
	first.Steps, rest.Steps = b.Steps[:steps], b.Steps[steps:]
	return first, rest
}

// Break returns the place from least to most that the fewest pieces cross. Of those that are as good
// or nearly, it takes the furthest; but one that none cross is always taken.
func (b Band) Break(least, most solver.Length) solver.Length {
	const shortfallCost = 1 // how many crossing pieces it is worth to reach from least to most
	reach, _ := b.Split(most, 0)
	var starts, ends []solver.Length
	for p := range reach.Pieces() {
		starts, ends = append(starts, p.Y), append(ends, p.Y+p.H)
	}
	slices.Sort(ends)
	cost := func(y solver.Length) float64 {
		begun, _ := slices.BinarySearch(starts, y)
		ended, _ := slices.BinarySearch(ends, y+1)
		shortfall := float64(most-y) / float64(most-least+1)
		if begun == ended {
			return shortfall - 1
		}
		return float64(begun-ended) + shortfallCost*shortfall
	}
	best := most
	for _, y := range ends {
		if least <= y && y <= most && cost(y) < cost(best) {
			best = y
		}
	}
	return best
}
