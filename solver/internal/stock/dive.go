// A dive makes part of the plan anew from the linear programme of its pieces (cover.go), whose patterns it invents
// as it goes (invent.go). It rounds the programme one pattern at a time, so a good pattern comes as often as it can.
//
//	take some patterns out of the plan, and want their pieces
//	while pieces are wanted
//	    solve the programme; give up if it needs more stock than was taken out
//	    put a pattern that it uses much into the plan, as many whole times as it is used

package stock

import (
	"math"
	"slices"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/plan"
)

// MostKinds is the most kinds in one programme. A dive takes out no more of the plan than has so many.
const MostKinds = 40

const (
	wholeShare       = 0.2  // of the dives, which take out all that they can
	firstFailures    = 15   // to invent a pattern, which end the first programme of such a dive
	laterFailures    = 2    // which end any other
	choiceNoise      = 0.8  // the most by which an amount is shrunk for choosing a pattern
	tolerance        = 0.01 // over the budget, in sides of the mean piece: a better pattern may yet be invented
	mostPooled       = 3000 // patterns
	mostPooledPieces = 300_000
)

// lowerLastShare is the chance that a dive on sheets aims at a lower last sheet.
const lowerLastShare = 0.5

// nearlyWhole is what an amount may lack of a whole number, and count as that.
const nearlyWhole = 1e-6

type diver struct {
	cover
	inventor
	dives  int
	pool   []*plan.Pattern       // those that have been of use
	pooled map[*plan.Pattern]int // the last dive in which each was
	next   plan.Plan
	budget float64 // the stock that the pieces in demand may take
}

// Dive returns the step of the search, which is one dive.
func (p *Planner) Dive() func() bool {
	d := &diver{cover: newCover(p), pooled: map[*plan.Pattern]int{}}
	d.inventor = newInventor(&d.cover)
	return d.step
}

func (d *diver) step() bool {
	d.follow()
	d.dives++
	d.forget()
	whole := d.dives == 1 || d.Share() < wholeShare
	lastCeiling := d.takeOut(whole)
	if d.dive(whole, lastCeiling) {
		d.propose(d.next)
	}
	for _, kind := range d.kinds {
		d.demand[kind] = 0
	}
	d.kinds = d.kinds[:0]
	d.tried(idleWork)
	return true
}

// takeOut splits the plan into the patterns that stay and the demand. On sheets it aims at a lower last sheet,
// or only at less clutter. It returns the ceiling of a new last sheet, or 0.
func (d *diver) takeOut(whole bool) (lastCeiling int64) {
	rest := slices.Clone(d.plan)
	d.spend(patternWork * len(rest))
	d.next = make(plan.Plan, 0, len(rest))
	d.budget = float64(tolerance * d.side)
	if d.Problem.Sheet > 0 {
		last := withdraw(&rest, d.maker.Last(rest))
		switch {
		case !d.canTake(last):
			d.next = append(d.next, last)
		case d.Share() < lowerLastShare:
			d.want(last)
			lastCeiling = last.Height - 1
			if lastCeiling > 0 {
				d.budget += d.cost(last)
			}
		default:
			d.next = append(d.next, last)
		}
	}
	count := len(rest)
	if !whole {
		count = min(2+d.Dice.Below(len(rest)+1), len(rest))
	}
	for range count {
		pattern := withdraw(&rest, d.drawPattern(rest))
		if d.canTake(pattern) {
			d.want(pattern)
			d.budget += d.cost(pattern)
			d.remember(pattern)
		} else {
			d.next = append(d.next, pattern)
		}
	}
	d.next = append(d.next, rest...)
	return lastCeiling
}

// canTake reports whether the programme would stay small with the pieces of a pattern.
func (d *diver) canTake(pattern *plan.Pattern) bool {
	kinds := len(d.kinds)
	for _, portion := range pattern.Portions {
		if d.demand[portion.Kind] == 0 {
			kinds++
		}
	}
	return kinds <= MostKinds && len(pattern.Rects) <= d.most
}

// dive meets the demand within the budget, and reports whether it could.
func (d *diver) dive(whole bool, lastCeiling int64) bool {
	failures := laterFailures
	if whole {
		failures = firstFailures
	}
	isJob := len(d.next) == 0
	d.patterns = append(d.patterns[:0], d.pool...)
	d.spend(portionWork * len(d.pool))
	for d.restart(d.alone) {
		length := d.solve(d.invent, failures)
		for _, pattern := range d.basis {
			d.remember(pattern)
		}
		if isJob && whole && d.Problem.Stages == 2 && d.Problem.Sheet == 0 {
			d.proveTwoStage()
		}
		if !d.going || length > d.budget {
			return false
		}
		if lastCeiling == 0 {
			d.fixOne()
		} else if last := d.inventUnder(lastCeiling); last != nil {
			d.fix(last)
		} else {
			return false
		}
		d.trimBasis()
		failures, isJob, lastCeiling = laterFailures, false, 0
	}
	return len(d.next) > 0
}

// alone returns the pattern of one piece, lying flat.
func (d *diver) alone(kind int32) *plan.Pattern {
	k := d.Problem.Kinds[kind]
	return d.maker.Make([]grid.Rect{d.Problem.Shape(int(kind), k.H > k.W).At(0, 0)})
}

func (d *diver) proveTwoStage() {
	prices := make([]float64, len(d.Problem.Kinds))
	for _, kind := range d.kinds {
		prices[kind] = d.price(kind)
	}
	height, work := bound.TwoStage(d.Problem, prices)
	if d.spend(work) && height > d.Bound() {
		d.Prove(bound.Reachable(d.Problem, height))
	}
}

// fixOne puts one of the patterns that the programme uses most into the plan. If it is used several times,
// one copy may be held back, since the pieces that are left over may fit better without it.
func (d *diver) fixOne() {
	chosen, most := 0, math.Inf(-1)
	for row, pattern := range d.basis {
		if amount := d.simplex.Amounts[row] * (1 - float64(choiceNoise*d.Share())); pattern != nil && amount > most {
			chosen, most = row, amount
		}
	}
	pattern := d.basis[chosen]
	copies := max(int(d.simplex.Amounts[chosen]+nearlyWhole)-d.Dice.Below(2), 1)
	for ; copies > 0 && d.hasRoomFor(pattern); copies-- {
		d.fix(pattern)
	}
}

func (d *diver) fix(pattern *plan.Pattern) {
	d.next = append(d.next, pattern)
	d.budget -= d.cost(pattern)
	d.meet(pattern)
}

// trimBasis gives the next programme the patterns of this one, without the pieces that are no longer wanted.
func (d *diver) trimBasis() {
	for _, pattern := range d.basis {
		if pattern == nil || d.hasRoomFor(pattern) {
			continue
		}
		d.rects = d.rects[:0]
		for _, r := range pattern.Rects {
			if d.demand[r.Kind] > 0 {
				d.demand[r.Kind]--
				d.rects = append(d.rects, r)
			}
		}
		for _, r := range d.rects {
			d.demand[r.Kind]++
		}
		if len(d.rects) > 0 {
			d.patterns = append(d.patterns, d.maker.Make(d.rects))
		}
	}
}

// remember keeps a pattern for later dives.
func (d *diver) remember(pattern *plan.Pattern) {
	if pattern == nil {
		return
	}
	if d.pooled[pattern] == 0 {
		d.pool = append(d.pool, pattern)
	}
	d.pooled[pattern] = d.dives
}

// forget halves a full pool. It drops the patterns that have been of no use for longest.
func (d *diver) forget() {
	pieces := 0
	for _, pattern := range d.pool {
		pieces += len(pattern.Rects)
	}
	if len(d.pool) <= mostPooled && pieces <= mostPooledPieces {
		return
	}
	slices.SortFunc(d.pool, func(a, b *plan.Pattern) int { return d.pooled[b] - d.pooled[a] })
	keep := len(d.pool) / 2
	for _, pattern := range d.pool[keep:] {
		delete(d.pooled, pattern)
	}
	d.pool = slices.Delete(d.pool, keep, len(d.pool))
}
