// The annealer looks for a layout under a target height, by simulated annealing at a fixed temperature.
// Its skyline decoder leaves out what does not fit under the target, and it swaps and turns pieces of
// the decoder's sequence to lessen the area left out. This use of annealing is the project's own.
// The core search runs annealers, and so do several parts under a cutting rule.
//
//	█ - - - - - - █  target
//	█ 3 3 3 . . 4 █
//	█ 1 1 2 2 2 4 █  left out: 5 5 5

package auto

import (
	"math/bits"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
)

const (
	patience  = 5000 // the moves for each piece that an annealer may make without progress
	turnOneIn = 4    // the chance that a move is a turn, where pieces may turn
	moveWork  = 100  // of a move, apart from its decode
)

// Most moves are among the last half, quarter or eighth of the pieces placed: those decode faster,
// and keep the good fits below them.
const (
	mostHalvings  = 3
	fewestLate    = 12 // fewer late pieces than this have too few moves among them
	anywhereOneIn = 8  // the chance that a move is among all pieces anyway
)

// temperatures are those to draw from, as shares of the mean piece's area.
var temperatures = []float64{0.03, 0.06, 0.12}

// With cuts from edge to edge, a move may flip a cut, and a cooler search does better.
const (
	cutFlipOneIn = 6
	cutCooling   = 0.7
)

// A decoder is a [place.Fit] or a [place.CutFit].
type decoder interface {
	Aim(target int64) (leftOut float64)
	Try(move place.Move, leftOut, limit float64) float64
	Idle(move place.Move) bool
	Layout() []grid.Rect
	Slots() int
	Late(back int) (slot int)
	Spent() (work int)
}

// An annealer anneals one sequence of a problem's pieces.
type annealer struct {
	*portfolio
	fit         decoder
	turns       bool
	cuts        bool    // from edge to edge
	temperature float64 // the mean loss of area that a move may cause
	leftOut     float64 // area
	lowest      float64 // the least leftOut under this target
	stalled     int     // moves since lowest last fell
}

// newAnnealer starts from a sorted order, with rotations and a temperature drawn at random.
func newAnnealer(p *portfolio, problem *grid.Problem) *annealer {
	var shapes []grid.Shape
	for _, kind := range problem.Pieces() {
		shapes = append(shapes, problem.Shape(kind, p.OneIn(2)))
	}
	measure := p.Below(len(sizeMeasures))
	order := make([]grid.Shape, len(shapes))
	for i, shape := range largestFirst(shapes, measure) {
		order[i] = shapes[shape]
	}
	a := &annealer{portfolio: p, turns: problem.Turns(), cuts: problem.Stages > 0}
	a.temperature = search.Pick(p.Run, temperatures...) * problem.Area() / float64(len(order))
	if a.cuts {
		a.fit = place.NewCutFit(problem, order)
		a.temperature *= cutCooling
	} else {
		a.fit = place.NewFit(problem, order)
	}
	return a
}

// aim sets the target, and keeps the sequence.
func (a *annealer) aim(target int64) {
	a.leftOut = a.fit.Aim(target)
	a.lowest = a.leftOut
	a.stalled = 0
}

// stuck reports whether a fresh annealer would do better.
func (a *annealer) stuck() bool { return a.stalled > patience*a.fit.Slots() }

// search makes moves until the work is spent, and returns the layout if it leaves nothing out.
func (a *annealer) search(work int) []grid.Rect {
	deadline := a.work + work
	for a.leftOut > 0 && a.work < deadline {
		move := a.drawMove()
		if !a.fit.Idle(move) {
			// The loss that would be accepted is drawn first, so that the decode can end as soon as it passes that.
			limit := a.leftOut + float64(a.temperature*a.exponential())
			a.leftOut = a.fit.Try(move, a.leftOut, limit)
		}
		a.stalled++
		if a.leftOut < a.lowest {
			a.lowest = a.leftOut
			a.stalled = 0
		}
		spent := a.fit.Spent() + moveWork
		if !a.tried(spent) {
			break
		}
	}
	if a.leftOut > 0 {
		return nil
	}
	return a.fit.Layout()
}

// drawMove returns a swap, a turn or a flip.
func (a *annealer) drawMove() (move place.Move) {
	halvings := 1 + a.Below(mostHalvings)
	late := len(a.fit.Layout()) >> halvings
	if late >= fewestLate && !a.OneIn(anywhereOneIn) {
		first, second := a.Pair(late)
		move = place.Move{A: a.fit.Late(first), B: a.fit.Late(second)}
	} else {
		move.A, move.B = a.Pair(a.fit.Slots())
	}
	if a.turns && a.OneIn(turnOneIn) {
		move.B = move.A
	}
	if a.cuts && a.OneIn(cutFlipOneIn) {
		move.B, move.Flip = move.A, true
	}
	return move
}

// exponential draws roughly −log₂ of a uniform number. It avoids math.Log, whose last bit
// differs between processors.
func (a *annealer) exponential() float64 {
	const fractions = 1024
	u := a.Rand.Uint64()
	return float64(bits.LeadingZeros64(u)) + float64(u%fractions)/fractions
}
