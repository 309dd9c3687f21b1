package search

import (
	"slices"

	"banda/solver/internal/place"
)

// vns is variable neighbourhood search (Mladenović and Hansen), restarted whenever k passes kmax.
func vns(r *Run) {
	w := newWalk(r)
	incumbent := slices.Clone(w.sequence)
	for w.going {
		_, height := w.shuffle()
		copy(incumbent, w.sequence)
		for k := 1; k <= r.KMax && w.going; k++ {
			copy(w.sequence, incumbent)
			w.swapAtRandom(k)
			_, shaken := w.evaluate(place.Wall)
			if reached := w.descend(shaken); reached < height {
				height, k = reached, 0
				copy(incumbent, w.sequence)
			}
		}
		w.finish(height)
	}
}
