// Package auto is the automatic method: a portfolio of searches that take turns, since no one search
// wins on every job. All aim at a height one below the best so far. The design is the project's own.
//
//	make a first layout, and bound the job
//	choose the parts that suit the job's size
//	repeat
//	    give a turn to the part that has had the least of its share
//	    if that brought the height and the bound closer, raise its share for a while
//
// The parts are in construction.go, pricing.go, beamsearch.go, tail.go, perfect.go, exact.go, scheduling.go
// and core.go. Under a cutting rule there are others: see cutting.go.
//
// All time is counted in work, which is roughly nanoseconds. The constants whose names end in Work
// are estimates: they decide how the parts share the time, and so a change to one changes layouts.
package auto

import (
	"math"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// Method is the automatic method.
var Method = search.Method{
	Name:  "auto",
	Title: phrase.New("Automatic"),
	About: phrase.New("Several searches take turns, and whichever pays off gets more time. " +
		"One iteration is one layout tried."),
	Proves:  true,
	AnyRule: true,
	Search:  auto,
}

// The sizes of job up to which each part of the portfolio is worth its time.
const (
	exactPieces     = 20
	perfectPieces   = 60
	scheduledPieces = 100
	pricedKinds     = 110
	beamChoices     = 50_000_000 // pieces times kinds
)

// The parts' shares of the time, before any has paid off.
const (
	beamShare              = 1
	tailShare              = 0.6
	pricingShare           = 0.5
	perfectShare           = 0.4
	schedulingShare        = 0.2
	exactShare             = 0.5
	coreShare              = 3
	constructionShare      = 0.02
	largeConstructionShare = 1   // on a job too large for a beam
	uprightShare           = 0.2 // of the above, for the job with turning forbidden
)

const (
	turnWork   = 2_000_000 // the least that a part gets in one turn
	stepWork   = 1000      // charged for every step, so that a turn of steps that do nothing ends too
	payoffGain = 2.0       // what an improvement adds to a part's share, as a multiple of it
	payoffFade = 0.97      // what is left of that after each turn without one
)

// A part is one search of the portfolio.
type part struct {
	name   string
	step   func() (more bool) // goes on from the last step, and is false once the part has no more to give
	share  float64
	payoff float64
	used   float64 // work, over the share at the time
}

// A portfolio is the state that the parts share.
type portfolio struct {
	*search.Run
	work int // done so far
}

func auto(r *search.Run) {
	if !r.Problem.IsFreeStrip() {
		if !autoUnderRule(r) {
			return
		}
		strip := *r
		strip.Problem = r.Problem.Under(grid.Rule{})
		r = &strip
	}
	p := &portfolio{Run: r}
	parts := p.beginFreeStrip()
	for p.going() {
		p.giveTurn(leastServed(parts))
		p.Sampled(p.Height())
	}
}

// beginFreeStrip makes a first layout and a first bound, and returns the parts that go on from there.
func (p *portfolio) beginFreeStrip() []part {
	construction := newConstruction(p)
	construction.step()
	p.Prove(bound.Quick(p.Problem))
	return p.chooseParts(construction)
}

// chooseParts returns the searches for a job, with their shares of the time.
func (p *portfolio) chooseParts(construction *construction) []part {
	job := p.Problem
	pieces, kinds := job.Count(), len(job.Kinds)
	var parts []part
	add := func(suits bool, name string, share float64, step func() bool) {
		if suits {
			parts = append(parts, part{name: name, step: step, share: share})
		}
	}
	pricing, suitsBeam := newPricing(p, job), pieces*kinds <= beamChoices
	add(kinds <= pricedKinds, "pricing", pricingShare, pricing.step)
	add(suitsBeam, "beam", beamShare, newBeamSearch(p, pricing).step)
	add(suitsBeam, "construction", constructionShare, construction.step)
	add(!suitsBeam, "construction", largeConstructionShare, construction.step)
	add(pieces > 2*shortestTail, "tail", tailShare, newTailRepacking(p, pricing).step)
	add(pieces <= perfectPieces, "perfect", perfectShare, newPerfectSearch(p, job).step)
	add(pieces <= exactPieces, "exact", exactShare, newExactSearch(p).step)
	add(pieces <= scheduledPieces && p.Lane == 0, "scheduling", schedulingShare, newScheduling(p, pricing).step)
	if job.Turns() && suitsBeam {
		// Many jobs were drawn to fit as given, and that smaller space is searched much faster.
		upright := job.Upright()
		add(true, "upright", uprightShare*beamShare, p.uprightBeamSearch(upright))
		add(pieces <= perfectPieces, "upright", uprightShare*perfectShare, newPerfectSearch(p, upright).step)
	}
	if core := newCoreSearch(p, construction.sweep); core != nil {
		add(true, "core", coreShare, core.step)
	}
	return parts
}

// uprightBeamSearch prices the job with turning forbidden, and searches it while it could beat the best layout.
func (p *portfolio) uprightBeamSearch(upright *grid.Problem) (step func() bool) {
	pricing := newPricing(p, upright)
	beam := newBeamSearch(p, pricing)
	return func() bool {
		if len(upright.Kinds) <= pricedKinds && pricing.step() {
			return true
		}
		return pricing.bound() < p.Height() && beam.step()
	}
}

// leastServed returns the part that has had the least of its share, the first among equals.
func leastServed(parts []part) *part {
	least := &parts[0]
	for i := range parts {
		if parts[i].used < least.used {
			least = &parts[i]
		}
	}
	return least
}

// giveTurn lets a part take steps for one turn, and charges it for them.
func (p *portfolio) giveTurn(part *part) {
	start := p.work
	excess := p.Height() - p.Bound()
	for p.spend(stepWork) && p.work < start+turnWork {
		if !part.step() {
			part.used = math.Inf(1)
			break
		}
	}
	part.payoff *= payoffFade
	if p.Height()-p.Bound() < excess {
		part.payoff = payoffGain
	}
	part.used += float64(p.work-start) / (part.share * (1 + part.payoff))
}

// going reports whether the search goes on.
func (p *portfolio) going() bool { return p.spend(0) }

// spend reports work, and returns whether the search goes on.
func (p *portfolio) spend(work int) bool {
	p.work += work
	return p.Spend(work)
}

// tried is like spend, for the work of one layout tried: that is an evaluation and an iteration.
func (p *portfolio) tried(work int) bool {
	if !p.spend(work) {
		return false
	}
	p.Evaluated()
	return p.Iterated()
}

// target is the height that the next layout must reach.
func (p *portfolio) target() int64 { return p.Height() - 1 }

// isJob reports whether a problem is the job itself. A bound of the job with turning forbidden is no bound of the job.
func (p *portfolio) isJob(problem *grid.Problem) bool { return problem == p.Problem }
