// The local search of multistart and VNS. The paper makes "better" a fuzzy set, so that a descent
// need not crawl over a nearly flat landscape.
//
//	repeat
//	    y ← the lowest neighbour of x
//	    if y is not better than x, then stop
//	    x ← y

package paper

import (
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

var moves = search.Parameter{
	Name:    "moves",
	Title:   phrase.New("Moves of a descent"),
	Default: "swap",
	Choices: []string{"swap", "swap+turn"},
}

var better = search.Parameter{
	Name:    "better",
	Title:   phrase.New("Gain that is fully “better”, in % of the height (0 is crisp)"),
	Default: "0",
	Max:     100,
}

const (
	betterCut = 0.5 // the membership of "better" at which a descent takes a step
	moveWork  = 10  // of a move apart from its decode, so that swaps of equal pieces let the clock be read too
)

// A descent is a walk that can go downhill.
type descent struct {
	*walk
	turns    bool    // turning a piece is a move too
	fullGain float64 // the share of the height whose gain is fully "better"
}

func newDescent(r *search.Run) *descent {
	return &descent{
		walk:     newWalk(r),
		turns:    r.Tuning.Choice(moves) == "swap+turn",
		fullGain: r.Tuning.Number(better) / 100,
	}
}

// descend starts from the sequence, which has the given height, and returns the height reached.
func (d *descent) descend(height int64) int64 {
	for d.going {
		move, reached := d.bestNeighbour(height)
		if betterness(height, reached, d.fullGain) < betterCut {
			break
		}
		d.move(move)
		d.tellMove(search.Descended, move)
		height = reached
	}
	if d.going {
		d.tell(search.Stuck, nil, 0)
	}
	return height
}

// betterness is the membership of "better": 0 for no gain, rising to 1 at a gain of the share full.
func betterness(from, to int64, full float64) float64 {
	if to >= from {
		return 0
	}
	if gain := float64(from-to) / float64(from); gain < full {
		return gain / full
	}
	return 1
}

// bestNeighbour tries every swap, and every turn if those are moves. The first position
// changes slowest, so that each decode resumes where it can.
func (d *descent) bestNeighbour(height int64) (best place.Move, lowest int64) {
	lowest = height
	for a := 0; a < len(d.sequence) && d.going; a++ {
		for b := a; b < len(d.sequence) && d.going; b++ {
			if a == b && !d.turns {
				continue
			}
			move := place.Move{A: a, B: b}
			changed := d.move(move)
			if changed {
				_, reached := d.evaluate(lowest - 1)
				d.tellMove(search.Tried, move)
				if reached < lowest {
					best, lowest = move, reached
				}
			}
			d.move(move) // a move undoes itself
		}
		d.going = d.going && d.Spend(moveWork*len(d.sequence))
	}
	return best, lowest
}
