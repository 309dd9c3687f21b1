// Where the pieces' area fills the lower bound exactly, a layout at the bound may waste nothing. That is
// often easier to find than one a unit under the best, since nearly every wrong move shows at once.

package auto

import (
	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
)

const (
	firstPerfectWidth = 64
	lastPerfectWidth  = 50_000
	perfectGrowth     = 1.4
	lowestFirstOneIn  = 5 // mostly the narrowest valley is filled first, which has the fewest choices
)

// A perfectSearch is the part that aims ever wider beams straight at the bound.
type perfectSearch struct {
	*portfolio
	problem *grid.Problem
	beam    beam
	width   int
}

func newPerfectSearch(p *portfolio, problem *grid.Problem) *perfectSearch {
	return &perfectSearch{portfolio: p, problem: problem, beam: beam{portfolio: p}, width: firstPerfectWidth}
}

func (s *perfectSearch) step() bool {
	if s.problem.Slack(s.Bound()) > 0 {
		return false
	}
	if s.beam.problem == nil {
		s.beam.setProblem(s.problem)
	}
	w := drawWeights(s.Run)
	w.narrowest, w.bridges = !s.OneIn(lowestFirstOneIn), 0
	s.spend(s.beam.setWeights(w, bound.AreaPrices(s.problem)))
	if layout, _ := s.beam.search(s.width, s.Bound()); layout != nil {
		s.Offer(layout)
	}
	s.width = min(int(float64(s.width)*perfectGrowth), lastPerfectWidth)
	return true
}
