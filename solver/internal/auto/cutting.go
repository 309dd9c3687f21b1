// Under a cutting rule the portfolio has other parts: the searches of package stock, annealing with
// a decoder that cuts from edge to edge, and an exact search. Every bound of a free strip still holds.

package auto

import (
	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/guillotine"
	"banda/solver/internal/search"
	"banda/solver/internal/stock"
)

// The parts' shares of the time.
const (
	ruinShare      = 2
	diveShare      = 8 // on a job of few kinds and many copies
	leastDiveShare = 0.2
	cutAnnealShare = 1.5
	repackShare    = 2
	cutExactShare  = 3
	oneSheetShare  = 2
	straightShare  = 0.4 // of the above, for cuts from edge to edge where they may be free
)

const (
	cutAnnealPieces = 6000      // the size of job up to which annealing is worth its time
	repackPieces    = 100       // the size from which annealing a part of it is
	cutAnnealCells  = 6_000_000 // pieces times the kinds and the sheets, which bounds the decoder's memory
	windowWork      = 60_000    // allowed for each piece of such a part
	crowdedSheet    = 200       // the pieces on a sheet from which its bands are worth a search of their own
)

// autoUnderRule searches until the run ends, or until a job of free cuts fits one sheet or section.
// Then the rule asks nothing more of a shorter layout, and it returns true.
func autoUnderRule(r *search.Run) (isFreeStrip bool) {
	tidied := *r
	tidied.Monitor = stock.NewTidy(r)
	p := &portfolio{Run: &tidied}
	first := p.layRows()
	p.Prove(bound.Quick(p.Problem))
	fitsOne := func() bool { return p.Problem.Stages == 0 && p.Height() <= p.Problem.Length() }
	if p.going() && !fitsOne() {
		parts := p.partsUnderRule(first)
		for p.going() && !fitsOne() {
			p.giveTurn(leastServed(parts))
			p.Sampled(p.Height())
		}
	}
	return p.going()
}

// layRows offers the first layouts, and returns the lower.
func (p *portfolio) layRows() (lowest []grid.Rect) {
	for _, flat := range []bool{p.Lane%2 == 0, p.Lane%2 != 0} {
		layout := guillotine.Lay(p.Problem, flat)
		if lowest == nil || grid.Height(layout) < grid.Height(lowest) {
			lowest = layout
			p.Offer(layout)
		}
		if !p.tried(guillotine.LayWork*len(layout)) || !p.Problem.Turns() {
			break
		}
	}
	return lowest
}

// partsUnderRule takes a layout that can be cut from edge to edge.
func (p *portfolio) partsUnderRule(first []grid.Rect) []part {
	job := p.Problem
	parts := p.plannerParts(p.runOf(job), first, 1)
	straight, scale := job, 1.0
	if job.Stages == 0 {
		straight, scale = job.Under(job.Rule), straightShare
		straight.Stages = grid.AnyStages
		parts = append(parts, p.plannerParts(p.runOf(straight), first, scale)...)
		parts = append(parts, part{name: "onesheet", step: newOneSheet(p).step, share: oneSheetShare})
	}
	if job.Sheet > 0 && job.Count() > crowdedSheet*(1+int(p.Height()/job.Sheet)) {
		roll := stock.AsBands(p.runOf(straight))
		parts = append(parts, p.plannerParts(roll, guillotine.Lay(roll.Problem, true), 1)...)
	}
	if !straight.IsStaged() && p.suitsCutAnnealing() {
		step := newAnnealing(p, straight).step
		parts = append(parts, part{name: "annealing", step: step, share: cutAnnealShare * scale})
	}
	if exact := guillotine.NewExact(straight, p.Height()); exact != nil {
		step := func() bool { return p.stepExact(exact, straight) }
		parts = append(parts, part{name: "exact", step: step, share: cutExactShare * scale})
	}
	if len(job.Kinds) <= pricedKinds {
		parts = append(parts, part{name: "pricing", step: newPricing(p, job).step, share: pricingShare})
	}
	return parts
}

func (p *portfolio) suitsCutAnnealing() bool {
	pieces, breadth := p.Problem.Count(), len(p.Problem.Kinds)
	if length := p.Problem.Length(); length > 0 {
		breadth += int(p.Height() / length)
	}
	return pieces <= cutAnnealPieces && pieces*breadth <= cutAnnealCells
}

// plannerParts returns the searches that improve a plan, with their shares scaled.
func (p *portfolio) plannerParts(run *search.Run, first []grid.Rect, scale float64) []part {
	problem, planner := run.Problem, stock.NewPlanner(run, first)
	parts := []part{
		{name: "diving", step: planner.Dive(), share: diveShareOf(problem) * scale},
		{name: "ruin", step: planner.Ruin(), share: ruinShare * scale},
	}
	if problem.Stages == grid.AnyStages && problem.Count() > repackPieces {
		parts = append(parts, part{name: "repack", step: planner.Repack(p.annealWindow), share: repackShare * scale})
	}
	return parts
}

// diveShareOf is larger the more pieces are copies, since a pattern is then of use again,
// and the more of the kinds one dive can take.
func diveShareOf(problem *grid.Problem) float64 {
	kinds := float64(len(problem.Kinds))
	use := (1 - kinds/float64(problem.Count())) * min(stock.MostKinds/kinds, 1)
	return max(diveShare*use*use, leastDiveShare)
}

func (p *portfolio) annealWindow(problem *grid.Problem, target int64) []grid.Rect {
	a := newAnnealer(p, problem)
	a.aim(target)
	return a.search(windowWork * problem.Count())
}

// runOf returns the run for a part from another package.
func (p *portfolio) runOf(problem *grid.Problem) *search.Run {
	run := *p.Run
	run.Monitor, run.Problem = charged{Monitor: p.Monitor, portfolio: p}, problem
	return &run
}

// charged is a monitor that counts a part's work as the portfolio's.
type charged struct {
	search.Monitor
	portfolio *portfolio
}

func (c charged) Spend(work int) bool { return c.portfolio.spend(work) }

// stepExact goes on with the exact search of a problem. At its end, no layout of that is lower than the best.
func (p *portfolio) stepExact(exact *guillotine.Exact, problem *grid.Problem) bool {
	exact.Aim(p.Height())
	aimed := p.Height()
	more := exact.Step()
	p.spend(exact.Work)
	exact.Work = 0
	if more || exact.GaveUp() {
		return more
	}
	if layout := exact.Layout(); layout != nil && grid.Height(layout) < aimed {
		aimed = grid.Height(layout)
		p.Offer(layout)
	}
	if p.isJob(problem) {
		p.Prove(aimed)
	}
	return false
}
