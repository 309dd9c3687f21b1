// Pricing solves a problem's slice programme (bound.Slices, by Gilmore and Gomory's column generation),
// one pivot at a time. That gives a lower bound, and a price for each kind: the height of strip that one
// such piece really costs, with the waste that it causes. The beams value pieces by those prices.

package auto

import (
	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
)

// pivotsPerKind ends a programme that cycles or creeps.
const pivotsPerKind = 30

// pricing is the part that makes no layouts.
type pricing struct {
	*portfolio
	problem *grid.Problem
	slices  *bound.Slices
	prices  []float64 // by area alone, until the programme has begun
	pivots  int
	done    bool
}

func newPricing(p *portfolio, problem *grid.Problem) *pricing {
	return &pricing{portfolio: p, problem: problem, prices: bound.AreaPrices(problem)}
}

func (p *pricing) step() bool {
	if p.done {
		return false
	}
	if p.slices == nil {
		p.slices = bound.NewSlices(p.problem)
		p.prices = p.slices.Prices
	}
	more := p.slices.Step()
	p.pivots++
	if p.isJob(p.problem) && p.slices.Bound > p.Bound() {
		p.Prove(bound.Reachable(p.problem, p.slices.Bound))
	}
	p.spend(p.slices.Work())
	p.done = !more || p.pivots > pivotsPerKind*len(p.prices)
	return !p.done
}

// bound returns a height that no layout of the priced problem beats.
func (p *pricing) bound() int64 {
	if p.slices == nil {
		return 0
	}
	return p.slices.Bound
}
