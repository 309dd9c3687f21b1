package search

import "banda/solver/internal/place"

// betterCut is the membership of "better" at which a descent takes a step.
const betterCut = 0.5

// descend moves to the best neighbour for as long as that is better, and returns the height reached.
func (w *walk) descend(height int64) int64 {
	for w.going {
		move, reached := w.bestNeighbour(height)
		if betterness(height, reached, w.Better) < betterCut {
			break
		}
		w.move(move)
		height = reached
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
func (w *walk) bestNeighbour(height int64) (best place.Move, reached int64) {
	reached = height
	for a := 0; a < len(w.sequence) && w.going; a++ {
		for b := a; b < len(w.sequence) && w.going; b++ {
			if a == b && !w.Turns {
				continue
			}
			m := place.Move{A: a, B: b}
			if w.move(m) {
				if _, h := w.evaluate(reached - 1); h < reached {
					best, reached = m, h
				}
			}
			w.move(m)
		}
		w.going = w.going && w.Spend(10*len(w.sequence))
	}
	return best, reached
}
