// Fuzzy adaptive neighbourhood search (Blanco, Pelta and Verdegay). "Acceptable" is a fuzzy set of
// neighbours: 1 for a better one, falling to 0 at a tolerance above the best of this start.
//
//	repeat
//	    x ← a random solution
//	    take the first operator
//	    until every operator has failed in a row
//	        if it finds a neighbour y that is acceptable to degree λ, then x ← y
//	        else take the next operator

package paper

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// FANS is fuzzy adaptive neighbourhood search.
var FANS = search.Method{
	Name:  "fans",
	Title: phrase.New("FANS"),
	About: phrase.New("One iteration looks for an acceptable neighbour. " +
		"It changes operator when there is none, and restarts when all fail."),
	Parameters: []search.Parameter{decoder, lambda, tolerance, tries},
	Search:     fans,
}

var lambda = search.Parameter{
	Name:    "lambda",
	Title:   phrase.New("λ: how acceptable a neighbour must be"),
	Default: "0.9",
	Max:     1,
}

var tolerance = search.Parameter{
	Name:    "tolerance",
	Title:   phrase.New("Loss that is not acceptable at all, in % of the height"),
	Default: "1",
	Max:     100,
}

var tries = search.Parameter{
	Name:    "tries",
	Title:   phrase.New("Neighbours tried before an operator fails"),
	Default: "200",
	Min:     1,
	Max:     1_000_000,
	Whole:   true,
}

// operators are the neighbourhoods, from the boldest to the finest.
var operators = []func(*walk){
	func(w *walk) { w.swapAtRandom(3) },
	func(w *walk) { w.swapAtRandom(2) },
	(*walk).shiftAtRandom,
	func(w *walk) { w.swapAtRandom(1) },
	(*walk).turnAtRandom,
}

func fans(r *search.Run) {
	f := newFuzzyWalk(r)
	for f.going {
		f.restart()
		operator, failures := 0, 0
		for failures < len(operators) && f.going {
			moved := f.step(operator)
			if moved {
				failures = 0
			} else {
				f.tellVerdict(search.Switched, operator, 0)
				failures++
				operator = (operator + 1) % len(operators)
			}
			f.going = f.going && f.Iterated()
		}
		if f.going {
			f.Sampled(f.lowestHeight)
		}
	}
}

// A fuzzyWalk keeps its current solution apart, and tries neighbours in the walk's sequence.
type fuzzyWalk struct {
	*walk
	lambda    float64
	tolerance float64 // as a share of the cost
	tries     int

	current      []grid.Shape
	currentCost  float64
	lowestCost   float64 // of this start
	lowestHeight int64   // of this start
}

func newFuzzyWalk(r *search.Run) *fuzzyWalk {
	w := newWalk(r)
	return &fuzzyWalk{
		walk:      w,
		lambda:    r.Tuning.Number(lambda),
		tolerance: r.Tuning.Number(tolerance) / 100,
		tries:     r.Tuning.Whole(tries),
		current:   slices.Clone(w.sequence),
	}
}

func (f *fuzzyWalk) restart() {
	layout, height := f.randomSolution()
	cost := f.cost(layout, height)
	f.lowestCost, f.lowestHeight = cost, height
	f.accept(cost, height)
}

// step moves to the first neighbour that is acceptable enough, and reports whether it found one.
func (f *fuzzyWalk) step(operator int) bool {
	// The limit follows the best of this start, not the current solution, or the walk would drift up.
	limit := float64(f.lowestCost * (1 + f.tolerance))
	for try := 0; try < f.tries && f.going; try++ {
		copy(f.sequence, f.current)
		operators[operator](f.walk)
		layout, height := f.evaluate(int64(limit) + 1)
		if layout == nil {
			f.tellVerdict(search.Refused, operator, 0)
			continue
		}
		// A neighbour of the very same cost is no move; taking it would keep an operator from ever failing.
		cost := f.cost(layout, height)
		degree := acceptable(cost, f.currentCost, limit)
		if cost != f.currentCost && degree >= f.lambda {
			f.tellVerdict(search.Accepted, operator, degree)
			f.accept(cost, height)
			return true
		}
		f.tellVerdict(search.Refused, operator, degree)
	}
	return false
}

// accept makes the sequence the current solution.
func (f *fuzzyWalk) accept(cost float64, height int64) {
	copy(f.current, f.sequence)
	f.currentCost = cost
	f.lowestCost = min(f.lowestCost, cost)
	f.lowestHeight = min(f.lowestHeight, height)
}

// acceptable is 1 for a cost below the current one, and falls to 0 at limit.
func acceptable(cost, current, limit float64) float64 {
	switch {
	case cost < current:
		return 1
	case cost >= limit:
		return 0
	}
	return (limit - cost) / (limit - current)
}

// cost is the height, less the unused share of the top row, which grades the many layouts of equal height.
func (f *fuzzyWalk) cost(layout []grid.Rect, height int64) float64 {
	unused := f.Problem.Width
	for _, r := range layout {
		if r.Y+r.H == height {
			unused -= r.W
		}
	}
	return float64(height) - float64(unused)/float64(f.Problem.Width)
}
