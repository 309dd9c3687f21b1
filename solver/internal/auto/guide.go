// The guide tells a beam which partial layouts are promising. It scores one by the height that it has
// cost, less the worth of its pieces. The open space under the top is not lost yet, so each of its runs
// is credited with the best row of pieces that fits it. The score is the project's own.
//
//	█ A A 2 2 2 2 2 █  top
//	█ A A 1 1 B B B █          1 and 2 are the runs
//	█ A A C C B B B █

package auto

import (
	"math/bits"
	"slices"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
)

// The work of setting a guide's weights.
const (
	rowWork   = 5  // for each entry of its rows
	worthWork = 30 // for each shape
)

const (
	// likelyRunLoss is the share of a run's loss that a piece is taken to win back at most. A child that
	// could not reach the shortlist even so is not scored.
	likelyRunLoss = 0.5
	// tieNoise, in mean pieces, orders children of equal score by their hash, and so not by their parent.
	tieNoise  = 0.003
	noiseBits = 24
)

// A guide scores the partial layouts of one problem. Worths and scores are heights of strip.
type guide struct {
	stockpile
	knapsack *bound.Knapsack

	meanW, meanFlat, meanLong float64 // of the pieces: their width, least height and longer side

	weights     weights
	worth       []float64 // of a piece, by kind
	rows        []float64 // what one line of a run is worth, by its width
	perStep     float64   // the penalty for a step of the skyline
	noise       float64   // for each unit of noiseBits
	leastChange float64   // of any shape

	values []int64 // memory that is kept from call to call
	filled []int64 // the values with which the knapsack was last filled
}

func (g *guide) setProblem(problem *grid.Problem) {
	g.knapsack, g.filled = bound.NewKnapsack(problem), g.filled[:0]
	g.problem, g.stack = problem, 0
	g.shift = bits.Len64(uint64(g.knapsack.Cell)) - 1
	g.meanW, g.meanFlat, g.meanLong = 0, 0, 0
	pieces := float64(problem.Count())
	for _, k := range problem.Kinds {
		share := float64(k.Count) / pieces
		g.meanW += float64(float64(k.W) * share)
		g.meanFlat += float64(float64(k.Flat()) * share)
		g.meanLong += float64(float64(max(k.W, k.H)) * share)
	}
}

// setWeights works out what pieces and rows are worth, and returns the work done.
func (g *guide) setWeights(w weights, prices []float64) (work int) {
	g.weights = w
	if w.stack != g.stack {
		work += g.setStack(w.stack)
	}
	problem := g.problem
	g.worth = g.worth[:0]
	for kind, k := range problem.Kinds {
		area := k.Area() / float64(problem.Width)
		g.worth = append(g.worth, area+float64(w.priceShare*(prices[kind]-area)))
	}
	g.values = g.knapsack.Values(g.values, g.worth)
	if !slices.Equal(g.values, g.filled) {
		g.knapsack.Fill(g.values)
		g.filled = append(g.filled[:0], g.values...)
		work += g.knapsack.Work()
	}
	meanPiece := problem.Area() / grid.Area(problem.Width, int64(problem.Count()))
	runLoss := w.runLoss * g.meanW / float64(problem.Width)
	g.valueRows(runLoss)
	g.valueShapes(meanPiece, runLoss)
	g.perStep = w.stepPenalty * meanPiece
	g.noise = tieNoise * meanPiece / (1 << noiseBits)
	return work + rowWork*len(g.rows) + worthWork*len(g.shapes)
}

// valueRows finds the best row of pieces for every width. A run much narrower than the mean piece
// loses all of runLoss, and a wide one little.
func (g *guide) valueRows(runLoss float64) {
	best, cell := g.knapsack.Best, g.knapsack.Cell
	g.rows = g.rows[:0]
	for entry := range int64(len(g.narrower)) {
		at := entry
		if cell > 1 {
			widest := (entry+1)<<g.shift - 1
			at = min(widest/cell, int64(len(best)-1))
		}
		loss := runLoss * g.meanW / (g.meanW + float64(2*entry<<g.shift))
		row := float64(float64(min(best[at], bound.RowValue))/bound.RowValue) - loss
		if row < 0 { // max is a call in WebAssembly
			row = 0
		}
		g.rows = append(g.rows, row)
	}
}

// valueShapes adds the bonuses to what each shape is worth.
func (g *guide) valueShapes(meanPiece, runLoss float64) {
	w := &g.weights
	g.leastChange = 0
	for i := range g.shapes {
		s := &g.shapes[i]
		lot := &g.lots[s.lot]
		k, copies := &g.problem.Kinds[lot.kind], float64(lot.copies)
		share := w.areaBonus
		if w.kindBonus != nil {
			share += w.kindBonus[lot.kind]
		}
		forArea := share * k.Area() / float64(g.problem.Width)
		forHeight := w.tallBonus * meanPiece * float64(k.Flat()) / g.meanFlat
		forLength := w.longBonus * meanPiece * float64(max(k.W, k.H)) / g.meanLong
		bonus := float64((forArea + forHeight + forLength) * copies)
		s.worth = float64(g.worth[lot.kind]*copies) + bonus
		s.leastChange = -bonus - float64(likelyRunLoss*runLoss*float64(s.H))
		g.leastChange = min(g.leastChange, s.leastChange)
	}
}
