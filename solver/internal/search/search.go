// Package search holds what every family of methods shares. A method knows no stopping rule:
// it reports to a Monitor, and returns when that says so.
package search

import (
	"math/rand/v2"

	"banda/solver/internal/grid"
)

// A Monitor hears of a search's progress. Its bool results are false once the search must end.
type Monitor interface {
	// Spend reports work, roughly in nanoseconds. Work is counted, not timed, so that runs repeat.
	Spend(work int) bool
	// Evaluated reports that one solution was decoded.
	Evaluated() bool
	// Iterated reports the end of one iteration.
	Iterated() bool
	// Sampled reports the height in which one start ended.
	Sampled(height int64)
	// Offer shows a whole layout, which is copied if it is the best.
	Offer(layout []grid.Rect)
	// Prove reports that no layout is lower than height.
	Prove(height int64)
	// Best returns the best layout known, if any, and its height.
	Best() (layout []grid.Rect, height int64)
	// Bound returns the best lower bound known.
	Bound() int64
}

// A Run is one worker's search of a problem.
type Run struct {
	Monitor
	Tuning  Tuning
	Problem *grid.Problem
	Rand    *rand.Rand
	Lane    int        // this worker's number in its team
	Watcher func(Step) // if set, it is told of each step of one of the paper's methods
}

// Height returns the height of the best layout known.
func (r *Run) Height() int64 {
	_, height := r.Best()
	return height
}
