// Ruin and recreate looks for a plan with less stock, after Gardeyn and Wauters (2022). It takes that stock away,
// leaves out the pieces that then have no room, and works to get them back in.
//
//	repeat
//	    take a few neighbouring pieces out of some bins
//	    put them, and those left out, where they suit best, the heaviest first
//	    keep the change if less weight is left out and the largest spaces are larger, or nearly so
//	    make the pieces that are left out a little heavier

package stock

import (
	"math"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/plan"
)

// A move.
const (
	mostRuined   = 15   // pieces
	nextBinShare = 0.35 // the chance that the ruin goes on in another bin
	orderNoise   = 0.3  // the most by which a weight is shrunk for sorting
	moveWork     = 150  // apart from that of the bins
	movesPerStep = 50
)

// What a move is judged by. All are areas.
const (
	largestSpaceWorth = 0.2   // of a bin's largest space
	slackWorth        = 0.8   // of the stock that no band takes
	temperature       = 0.007 // of the mean piece: the mean loss that a move may cause
	hopeMargin        = 0.2   // of the mean piece: a move is given up once it has left out this much too much
	weightGain        = 0.1   // of a piece: what it gains in weight when it is found left out
	weighEvery        = 100   // moves
)

// The moves for each piece after which the search starts afresh from the plan.
const (
	wholePatience  = 4000
	windowPatience = 100
)

// A slot holds a bin, and while a move changes it, what it was before.
type slot struct {
	now, before bin
	worth       float64
	worthBefore float64
	touched     bool
}

type ruin struct {
	*Planner

	kept         plan.Plan // the patterns outside the window
	goal         int64     // the height of the plan that is looked for
	slots        []slot
	used         int   // of the slots
	slack        int64 // the height by which the bands may grow together
	windowPieces int

	leftOut []int32   // a kind for each piece
	weights []float64 // by kind
	moves   int

	// The memory of a move.
	touched []int
	loose   []int32
	queue   []candidate
	rects   []grid.Rect
}

// Ruin returns the step of a search for a lower plan.
func (p *Planner) Ruin() func() bool {
	r := &ruin{Planner: p, weights: make([]float64, len(p.Problem.Kinds))}
	return r.step
}

func (r *ruin) step() bool {
	r.follow()
	patience := windowPatience
	if len(r.kept) == 0 {
		patience = wholePatience
	}
	isOpen := r.used > 0 && r.goal < r.height && r.moves < patience*r.windowPieces
	if !isOpen && !r.open() {
		return r.tried(idleWork)
	}
	for range movesPerStep {
		if !r.tried(r.move()) {
			break
		}
		if len(r.leftOut) == 0 {
			r.close()
			break
		}
	}
	return true
}

// move returns the work that it did.
func (r *ruin) move() (work int) {
	r.moves++
	if r.moves%weighEvery == 0 {
		r.reweigh()
	}
	slack := r.slack
	limit := float64(temperature * r.area * r.Exponential())
	for _, kind := range r.leftOut {
		limit += r.weights[kind]
	}
	r.takeOut()
	loss, work := r.putBack(limit + float64(hopeMargin*r.area))
	for _, i := range r.touched {
		s := &r.slots[i]
		s.worth = r.worthOf(s.now.BinState)
		loss += s.worthBefore - s.worth
		work += s.now.spent()
	}
	keep := loss <= limit || len(r.loose) == 0
	for _, i := range r.touched {
		s := &r.slots[i]
		s.touched = false
		if !keep {
			s.now, s.before, s.worth = s.before, s.now, s.worthBefore
		}
	}
	r.touched = r.touched[:0]
	if keep {
		r.leftOut, r.loose = r.loose, r.leftOut
		r.keepBandFree()
	} else {
		r.slack = slack
	}
	return work + moveWork
}

func (r *ruin) reweigh() {
	for _, kind := range r.leftOut {
		r.weights[kind] += float64(weightGain * r.Problem.Kinds[kind].Area())
	}
}

// touch returns a bin for a move to change.
func (r *ruin) touch(i int) bin {
	s := &r.slots[i]
	if !s.touched {
		s.touched = true
		s.now, s.before, s.worthBefore = s.before, s.now, s.worth
		s.now.CopyFrom(s.before.Bin)
		r.touched = append(r.touched, i)
	}
	return s.now
}

// takeOut ruins some bins, and queues their pieces with those that are left out.
func (r *ruin) takeOut() {
	r.loose = append(r.loose[:0], r.leftOut...)
	wanted := len(r.loose) + 1 + r.Dice.Below(mostRuined)
	at := r.Dice.Below(r.used)
	for tries := 0; len(r.loose) < wanted && tries < 2*mostRuined; tries++ {
		if r.slots[at].now.Pieces > 0 {
			r.loose = r.remove(r.touch(at), wanted-len(r.loose), r.loose)
		}
		if r.slots[at].now.Pieces == 0 || r.Share() < nextBinShare {
			at = r.Dice.Below(r.used)
		}
	}
	for _, i := range r.touched {
		r.slots[i].now.Survey()
	}
	r.queue = r.queue[:0]
	for _, kind := range r.loose {
		priority := r.weights[kind] * (1 - float64(orderNoise*r.Share()))
		r.queue = enqueue(r.queue, candidate{kind: kind, priority: priority})
	}
}

func (r *ruin) remove(b bin, most int, kinds []int32) []int32 {
	height := b.Height
	kinds = b.Remove(&r.Dice, most, kinds)
	r.grown(b.Height - height)
	return kinds
}

func (r *ruin) grown(by int64) {
	if r.slack != unlimited {
		r.slack -= by
	}
}

// putBack puts the queue in, and keeps what has no room as loose. It returns the weight of that,
// or infinity as soon as it passes the limit.
func (r *ruin) putBack(limit float64) (weight float64, work int) {
	r.loose = r.loose[:0]
	for _, c := range r.queue {
		best, chosen := newFitting(), -1
		for i := range r.slots[:r.used] {
			if r.improve(&best, r.slots[i].now.BinState, c.kind, r.slack) {
				chosen = i
			}
		}
		work += best.work
		if chosen < 0 {
			r.loose = append(r.loose, c.kind)
			weight += r.weights[c.kind]
			if weight > limit {
				return math.Inf(1), work
			}
			continue
		}
		b := r.touch(chosen)
		height := b.Height
		b.Insert(&best.space, best.shape)
		r.grown(b.Height - height)
		b.Survey()
	}
	return weight, work
}

// worthOf returns how much a bin promises for the pieces that are left out, as an area.
func (r *ruin) worthOf(b *place.BinState) float64 {
	top := b.Ceiling
	worth := 0.0
	if r.slack != unlimited {
		top = b.Height
		worth -= float64(slackWorth * grid.Area(b.Width, b.Height))
	}
	largest := 0.0
	for i := range b.Spaces {
		s := &b.Spaces[i]
		largest = max(largest, grid.Area(s.W, min(s.H, top-s.Floor)))
	}
	return worth + float64(largestSpaceWorth*largest)
}

// keepBandFree sees to it that a piece can always begin a band of its own.
func (r *ruin) keepBandFree() {
	if r.slack == unlimited {
		return
	}
	for i := range r.slots[:r.used] {
		if r.slots[i].now.Pieces == 0 {
			return
		}
	}
	r.addBin(nil, r.slots[0].now.Ceiling)
	s := &r.slots[r.used-1]
	s.now.Survey()
	s.worth = 0
}
