package plan

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/guillotine"
)

// A Plan has a pattern for each sheet or band, in any order.
type Plan []*Pattern

// Of returns the plan of a layout, or nil if it breaks the rule.
func (m *Maker) Of(layout []grid.Rect) Plan {
	var plan Plan
	for _, rects := range m.split(slices.Clone(layout)) {
		pattern := m.Make(rects)
		if pattern == nil {
			return nil
		}
		plan = append(plan, pattern)
	}
	for i, pattern := range plan {
		plan[i] = m.known[pattern.Key] // a later one may have been better
	}
	return plan
}

// split returns the pieces of each sheet or band.
func (m *Maker) split(rects []grid.Rect) (parts [][]grid.Rect) {
	bands := guillotine.Bands(rects)
	sheet := m.Problem.Sheet
	if sheet == 0 {
		return bands
	}
	first := 0
	for i := range rects {
		if i+1 == len(rects) || rects[i+1].Y/sheet != rects[i].Y/sheet {
			parts = append(parts, rects[first:i+1])
			first = i + 1
		}
	}
	return parts
}

// Last returns the place in a plan of the pattern that goes at its end: the lowest sheet, or the emptiest band.
func (m *Maker) Last(plan Plan) (last int) {
	measure := func(p *Pattern) float64 {
		if m.Problem.Sheet > 0 {
			return float64(p.Height)
		}
		return p.Used / float64(p.Height)
	}
	for i, p := range plan {
		if cmp.Or(cmp.Compare(measure(p), measure(plan[last])), cmp.Compare(p.Used, plan[last].Used)) <= 0 {
			last = i
		}
	}
	return last
}

// Height returns the height of a plan's layout.
func (m *Maker) Height(plan Plan) (height int64) {
	if sheet := m.Problem.Sheet; sheet > 0 {
		return int64(len(plan)-1)*sheet + plan[m.Last(plan)].Height
	}
	for _, p := range plan {
		height += p.Height
	}
	return height
}

// Layout lays a plan out, from the largest pieces down, with equal patterns and equal pieces together.
func (m *Maker) Layout(plan Plan) []grid.Rect {
	plan = slices.Clone(plan)
	last := plan[m.Last(plan)]
	lateness := func(p *Pattern) int {
		if p.Key == last.Key {
			return 1
		}
		return 0
	}
	slices.SortFunc(plan, func(a, b *Pattern) int {
		return cmp.Or(
			lateness(a)-lateness(b),
			cmp.Compare(grid.Area(b.largest.W, b.largest.H), grid.Area(a.largest.W, a.largest.H)),
			a.largest.Kind-b.largest.Kind,
			cmp.Compare(b.Height, a.Height),
			cmp.Compare(a.Key, b.Key))
	})
	layout := make([]grid.Rect, 0, m.Problem.Count())
	var y int64
	for _, p := range plan {
		for _, r := range p.Rects {
			r.Y += y
			layout = append(layout, r)
		}
		y += m.Takes(p)
	}
	return layout
}

// setUpCuts is what it costs, in cuts, to begin a pattern that has not been cut before.
const setUpCuts = 2

// Clutter ranks plans of equal height, the lower the better. It counts the cuts, and each kind in each pattern.
// The cuts of a pattern count again the first time that it comes, when they have to be measured out.
func Clutter(plan Plan) (clutter int) {
	seen := map[uint64]struct{}{}
	for _, p := range plan {
		clutter += p.Cuts + len(p.Portions)
		if _, repeats := seen[p.Key]; !repeats {
			seen[p.Key] = struct{}{}
			clutter += p.Cuts + setUpCuts
		}
	}
	return clutter
}
