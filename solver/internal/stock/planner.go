// Package stock holds the searches for jobs under a cutting rule. They improve a plan (package plan),
// some of its sheets or bands at a time, and see the rule only through its bins.
//
//   - [Planner.Ruin] is ruin and recreate, for jobs of many sizes.
//   - [Planner.Dive] rounds a linear programme over patterns, for jobs with many copies.
//   - [Planner.Repack] hands a few patterns to another search, for large jobs.
package stock

import (
	"math"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/plan"
	"banda/solver/internal/search"
)

// mostCut is the most pieces in a pattern with edge-to-edge cuts that the searches take apart.
const mostCut = 2000

// A large layout takes long to offer and to check, so this much work must pass for each piece between two offers.
const (
	offerWork   = 5000
	fewToOffer  = 1000 // a layout of up to so many pieces is offered at once
	patternWork = 30   // to pass over one pattern of a plan
)

// idleWork is the least work of a step. One that finds nothing to do counts as an iteration,
// so that a counted run ends.
const idleWork = 2000

// A Planner holds the plan that the searches share.
type Planner struct {
	*search.Run
	place.Dice
	maker *plan.Maker

	plan    plan.Plan
	height  int64
	clutter int
	refused int64 // the height of a best layout that the planner's rule does not allow

	unoffered bool
	work      int // since the last offer
	going     bool

	pieces int
	area   float64 // of the mean piece
	side   float64 // of a square of that area
	most   int     // pieces in a pattern that can be taken apart
}

// NewPlanner starts from a layout that keeps the rule of the run's problem.
func NewPlanner(r *search.Run, layout []grid.Rect) *Planner {
	p := &Planner{Run: r, Dice: place.Dice{Seed: r.Rand.Uint64()}, maker: plan.NewMaker(r.Problem), going: true}
	p.pieces = r.Problem.Count()
	p.area = r.Problem.Area() / float64(p.pieces)
	p.side = math.Sqrt(p.area)
	p.most = mostCut
	if r.Problem.Stages == 0 {
		p.most = plan.MostFree
	}
	p.take(p.maker.Of(layout))
	return p
}

func (p *Planner) take(next plan.Plan) {
	p.plan, p.height, p.clutter = next, p.maker.Height(next), plan.Clutter(next)
}

// follow takes the run's best layout if that is lower than the plan, and offers the plan if that is due.
func (p *Planner) follow() {
	p.maker.Prune()
	if best, height := p.Best(); height < p.height && height != p.refused {
		if next := p.maker.Of(best); next != nil {
			p.take(next)
			p.unoffered = p.height < height // a layout that was moved by hand may close up
		} else {
			p.refused = height
		}
	}
	isDue := p.pieces <= fewToOffer || p.work >= offerWork*p.pieces || p.height <= p.Bound()
	if p.unoffered && isDue && p.height <= p.Height() {
		p.unoffered = false
		p.work = 0
		p.Offer(p.maker.Layout(p.plan))
	}
	p.spend(0)
}

// propose takes a plan if it is lower than the planner's, or as low and no more cluttered.
func (p *Planner) propose(next plan.Plan) {
	p.spend(patternWork * len(next))
	height := p.maker.Height(next)
	if height > p.height {
		return
	}
	if clutter := plan.Clutter(next); height < p.height || clutter <= p.clutter {
		p.unoffered = p.unoffered || height < p.height || clutter < p.clutter
		p.plan, p.height, p.clutter = next, height, clutter
		p.follow()
	}
}

// spend reports work, with the maker's, and returns whether the search goes on.
func (p *Planner) spend(work int) bool {
	work += p.maker.Work
	p.maker.Work = 0
	p.work += work
	p.going = p.Spend(work)
	return p.going
}

// tried is like spend, for the work of one move: that is an evaluation and an iteration.
func (p *Planner) tried(work int) bool {
	if p.spend(work) {
		p.Evaluated()
		p.going = p.Iterated()
	}
	return p.going
}

// wasteOf returns the share of a pattern's stock that no piece takes.
func (p *Planner) wasteOf(pattern *plan.Pattern) float64 {
	return 1 - pattern.Used/grid.Area(p.Problem.Width, p.maker.Takes(pattern))
}

// drawPattern returns a place in a list of patterns, more often that of one with much waste.
func (p *Planner) drawPattern(patterns plan.Plan) int {
	a, b := p.Dice.Below(len(patterns)), p.Dice.Below(len(patterns))
	if p.wasteOf(patterns[b]) > p.wasteOf(patterns[a]) {
		return b
	}
	return a
}

// withdraw takes a pattern out of a list whose order does not matter.
func withdraw(patterns *plan.Plan, at int) *plan.Pattern {
	list := *patterns
	pattern := list[at]
	list[at] = list[len(list)-1]
	*patterns = list[:len(list)-1]
	return pattern
}
