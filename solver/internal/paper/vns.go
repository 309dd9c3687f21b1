// Variable neighbourhood search (Mladenović and Hansen), restarted whenever k passes kmax, as in the paper.
//
//	repeat
//	    x ← a random solution
//	    k ← 1
//	    while k ≤ kmax
//	        y ← x, shaken by k random swaps
//	        descend from y
//	        if y is lower than x, then x ← y and k ← 1
//	        else k ← k + 1

package paper

import (
	"slices"

	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// VNS is variable neighbourhood search.
var VNS = search.Method{
	Name:       "vns",
	Title:      phrase.New("VNS"),
	About:      phrase.New("One iteration shakes a solution ever harder, and descends after each shake."),
	Parameters: []search.Parameter{decoder, kmax, moves, better},
	Search:     vns,
}

var kmax = search.Parameter{
	Name:    "kmax",
	Title:   phrase.New("Most swaps in a shake"),
	Default: "3",
	Min:     1,
	Max:     1000,
	Whole:   true,
}

func vns(r *search.Run) {
	d := newDescent(r)
	mostSwaps := r.Tuning.Whole(kmax)
	incumbent := slices.Clone(d.sequence)
	for d.going {
		_, height := d.randomSolution()
		copy(incumbent, d.sequence)
		for k := 1; k <= mostSwaps && d.going; {
			copy(d.sequence, incumbent)
			d.swapAtRandom(k)
			_, shaken := d.evaluate(place.Wall)
			d.tell(search.Shook, incumbent, k)
			reached := d.descend(shaken)
			if reached < height {
				d.tell(search.Improved, incumbent, k)
				copy(incumbent, d.sequence)
				height = reached
				k = 1
			} else {
				d.tell(search.Failed, incumbent, k)
				k++
			}
		}
		d.endStart(height)
	}
}
