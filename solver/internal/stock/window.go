package stock

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/plan"
)

// A job of up to wholeJob pieces is searched whole. Of a larger one, a window of about windowPieces is.
const (
	wholeJob     = 320
	windowPieces = 100
)

// open chooses the patterns to work on, and loads them into bins with less stock than they take.
// It is false if there are none to choose.
func (r *ruin) open() bool {
	wanted := windowPieces
	if r.pieces <= wholeJob {
		wanted = r.pieces
	}
	window, kept := r.chooseWindow(wanted)
	r.kept, r.used = kept, 0
	if len(window) == 0 {
		return false
	}
	r.leftOut, r.moves = r.leftOut[:0], 0
	r.slack = unlimited
	r.windowPieces = 0
	for _, pattern := range window {
		r.windowPieces += len(pattern.Rects)
		for _, portion := range pattern.Portions {
			r.weights[portion.Kind] = r.Problem.Kinds[portion.Kind].Area()
		}
	}
	if r.Problem.Sheet > 0 {
		r.openSheets(window)
	} else {
		r.openRoll(window)
	}
	for i := range r.slots[:r.used] {
		s := &r.slots[i]
		for s.now.Pieces > 0 && (s.now.Height > s.now.Ceiling || r.slack < 0) {
			r.leftOut = r.remove(s.now, 1, r.leftOut)
		}
		s.now.Survey()
		s.worth = r.worthOf(s.now.BinState)
		r.spend(s.now.spent())
	}
	return true
}

// chooseWindow splits the plan into a window, with the last pattern first and about so many pieces more,
// and the patterns that are kept.
func (p *Planner) chooseWindow(wanted int) (window, kept plan.Plan) {
	kept = slices.Clone(p.plan)
	p.spend(patternWork * len(kept))
	if last := p.maker.Last(kept); len(kept[last].Rects) <= p.most {
		window = append(window, withdraw(&kept, last))
	} else if p.Problem.Sheet > 0 {
		return nil, kept
	}
	pieces := 0
	for tries := 0; len(kept) > 0 && pieces < wanted && tries < 2*wanted; tries++ {
		if at := p.drawPattern(kept); len(kept[at].Rects) <= p.most {
			pieces += len(kept[at].Rects)
			window = append(window, withdraw(&kept, at))
		}
	}
	return window, kept
}

// openSheets lowers the last sheet's ceiling. In time that empties it, and sooner than aiming at that would.
func (r *ruin) openSheets(window plan.Plan) {
	last := window[0]
	for _, pattern := range window[1:] {
		r.addBin(pattern.Rects, r.Problem.Sheet)
	}
	r.goal = r.height - 1
	r.addBin(last.Rects, last.Height-1)
}

// openRoll makes each band a bin, and lets them share a height that is one less than theirs.
func (r *ruin) openRoll(window plan.Plan) {
	r.goal = r.height - 1
	ceiling := r.maker.Height(window) - 1
	if r.Problem.Section > 0 {
		ceiling = min(ceiling, r.Problem.Section)
	}
	for _, pattern := range window {
		r.addBin(pattern.Rects, ceiling)
	}
	r.addBin(nil, ceiling)
	r.slack = -1
}

func (r *ruin) addBin(rects []grid.Rect, ceiling int64) {
	if r.used == len(r.slots) {
		r.slots = append(r.slots, slot{now: r.newBin(), before: r.newBin()})
	}
	s := &r.slots[r.used]
	r.used++
	r.rects = append(r.rects[:0], rects...)
	s.now.Load(r.rects)
	s.now.Ceiling = ceiling
}

// close proposes the bins, which hold every piece of the window, with the patterns that were kept.
func (r *ruin) close() {
	next := r.kept
	for _, s := range r.slots[:r.used] {
		r.rects = s.now.Append(r.rects[:0])
		next = append(next, r.maker.Of(r.rects)...)
	}
	r.used = 0
	r.propose(next)
}
