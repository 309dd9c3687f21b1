// The core search is for a few large pieces among many small ones. The large ones, the core, decide
// the height, so it anneals them alone, which is fast, and then pours the others into the holes.
// The idea is the project's own.
//
//	█ B B B B . . █        █ B B B B s s █
//	█ A A . . C C █   →    █ A A s s C C █
//	█ A A . . C C █        █ A A s s C C █

package auto

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
)

// A core must be small enough to anneal fast, and large enough to decide the height.
const (
	mostInCore    = 100      // pieces
	mostCoreShare = 1.0 / 10 // of all pieces
	leastCoreArea = 0.6      // as a share of that of all pieces
)

// newCoreOneIn is the chance of starting afresh once the core is as low as the job's bound.
const newCoreOneIn = 4

// A coreSearch is the part that anneals the core.
type coreSearch struct {
	*portfolio
	core     *grid.Problem
	kinds    []int // the job's kind for each of the core's
	sweep    *place.Sweep
	orders   [][]int // of the job's shapes by each of the sizeMeasures, sorted when first needed
	annealer *annealer
}

// newCoreSearch returns nil if the job has no core.
func newCoreSearch(p *portfolio, sweep *place.Sweep) *coreSearch {
	kinds := coreKinds(p.Problem)
	if len(kinds) == 0 {
		return nil
	}
	core := &grid.Problem{Width: p.Problem.Width}
	for _, kind := range kinds {
		core.Kinds = append(core.Kinds, p.Problem.Kinds[kind])
	}
	return &coreSearch{portfolio: p, core: core, kinds: kinds, sweep: sweep, orders: make([][]int, len(sizeMeasures))}
}

// coreKinds sorts the kinds by area, and returns those before the steepest fall that leaves a fit core.
func coreKinds(problem *grid.Problem) []int {
	all := problem.Kinds
	kinds := make([]int, len(all))
	for i := range kinds {
		kinds[i] = i
	}
	slices.SortFunc(kinds, func(a, b int) int { return cmp.Or(cmp.Compare(all[b].Area(), all[a].Area()), a-b) })

	mostPieces := min(mostInCore, int(mostCoreShare*float64(problem.Count())))
	leastArea := leastCoreArea * problem.Area()
	var pieces, cut int
	var area, steepest float64
	for i := range len(kinds) - 1 {
		kind, next := all[kinds[i]], all[kinds[i+1]]
		pieces += kind.Count
		area += float64(kind.Area() * float64(kind.Count))
		if pieces > mostPieces {
			break
		}
		if fall := kind.Area() / next.Area(); area >= leastArea && fall > steepest {
			cut, steepest = i+1, fall
		}
	}
	return kinds[:cut]
}

func (c *coreSearch) step() bool {
	if c.annealer == nil || c.annealer.stuck() {
		c.annealer = newAnnealer(c.portfolio, c.core)
		c.annealer.aim(c.target())
	}
	layout := c.annealer.search(turnWork)
	if layout == nil {
		return true
	}
	height := grid.Height(layout)
	c.pourAround(layout, height)

	lowEnough := height <= c.Bound()
	cannotFall := c.core.Slack(height-1) < 0
	if lowEnough && c.OneIn(newCoreOneIn) || cannotFall {
		c.annealer = nil
	} else {
		c.annealer.aim(min(height-1, c.target()))
	}
	return true
}

// pourAround adds the small pieces to a layout of the core, and offers the whole if it reaches the target.
func (c *coreSearch) pourAround(core []grid.Rect, height int64) {
	kept := slices.Clone(core)
	for i, r := range kept {
		kept[i].Kind = c.kinds[r.Kind]
	}
	measure := c.Below(len(sizeMeasures))
	if c.orders[measure] == nil {
		c.orders[measure] = largestFirst(c.sweep.Shapes, measure)
	}
	// Half the time the small pieces may use all the room that a better layout has.
	ceiling := max(height, search.Pick(c.Run, c.Bound(), c.target()))
	if whole := c.sweep.DecodeAround(kept, c.orders[measure], ceiling, c.target(), c.spend); whole != nil {
		c.Offer(whole)
	}
	c.tried(sweepWork * len(c.sweep.Shapes))
}
