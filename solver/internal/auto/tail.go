// Tail repacking keeps the bottom of a good layout and packs its top again, as a small problem that
// stands on the contour of the rest. It takes layouts of equal height too, and turns them upside down,
// so that in time every piece comes to the top. The idea is the project's own.
//
//	█ t t . . . █
//	█ t t u u . █        █ u u . t t █      t and u are the tail
//	█ A A A . . █   →    █ A A A t t █
//	█ A A A B B █        █ A A A B B █

package auto

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
)

// A tail's size is drawn from n to 2n pieces, where n is a power of two, so that short tails come as often as long.
const (
	shortestTail = 8
	tailScales   = 6 // values of n
	longestTail  = 2 * shortestTail << (tailScales - 1)
)

// flipOneIn is the chance that a step first turns the layout upside down.
const flipOneIn = 4

// levelOneIn is the chance that a step aims at the layout's own height, and so looks for another as good.
const levelOneIn = 3

const (
	tailWork = 100_000 // allowed for each piece of a tail
	cutWork  = 40      // of cutting a tail off, for each piece of the layout
	sortWork = 150     // of sorting the layout, for each piece

	// What a beam is expected to spend on a node, from which follows the width that a tail can afford.
	tailNodeWork  = 400
	tailShapeWork = 8 // more for each shape
)

// tailRepacking is the part that improves the best layout, whichever part made it.
type tailRepacking struct {
	*portfolio
	pricing *pricing
	beam    beam
	layout  []grid.Rect // from the bottom up
	height  int64
}

func newTailRepacking(p *portfolio, pricing *pricing) *tailRepacking {
	return &tailRepacking{portfolio: p, pricing: pricing, beam: beam{portfolio: p}}
}

func (t *tailRepacking) step() bool {
	t.chooseLayout()
	cut := t.drawCut()
	if len(t.layout)-cut > longestTail {
		return true
	}
	problem, kinds := t.problemAbove(cut)
	target := t.height - 1
	if t.OneIn(levelOneIn) {
		target++
	}
	if problem.Slack(target) < 0 {
		return true
	}
	if tail := t.pack(problem, kinds, target); tail != nil {
		t.replace(cut, tail, kinds)
	}
	return true
}

// chooseLayout takes the best layout if that is lower than the part's own, and else may turn its own over.
func (t *tailRepacking) chooseLayout() {
	best, height := t.Best()
	switch {
	case t.layout == nil || height < t.height:
		t.layout = append(t.layout[:0], best...)
		t.height = height
		t.sort()
	case t.OneIn(flipOneIn):
		for i, r := range t.layout {
			t.layout[i].Y = t.height - r.Y - r.H
		}
		t.sort()
	}
}

func (t *tailRepacking) sort() {
	slices.SortFunc(t.layout, func(a, b grid.Rect) int { return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X)) })
	t.spend(sortWork * len(t.layout))
}

// drawCut returns the place in the layout at which the tail begins.
func (t *tailRepacking) drawCut() int {
	pieces := len(t.layout)
	scale := shortestTail << t.Below(tailScales)
	for scale > pieces {
		scale = shortestTail << t.Below(tailScales)
	}
	threeQuarters := pieces * 3 / 4 // more would be the whole job again, which other parts search
	cut := pieces - min(scale+t.Below(scale), threeQuarters)
	for i, r := range t.layout[:cut] {
		// A piece that reaches the top must move, however low it starts.
		if r.Y+r.H == t.height {
			cut = i
			break
		}
	}
	t.spend(cutWork * pieces)
	return cut
}

// problemAbove returns the problem of the pieces from cut on, and the job's kind for each of its kinds.
func (t *tailRepacking) problemAbove(cut int) (*grid.Problem, []int) {
	problem, kinds := t.Problem.Part(t.layout[cut:])
	problem.Floor = grid.Contour(nil, t.layout[:cut], problem.Width)
	return problem, kinds
}

// pack looks for a layout of a tail under the target, with one beam of fresh weights.
func (t *tailRepacking) pack(problem *grid.Problem, kinds []int, target int64) []grid.Rect {
	prices := make([]float64, len(kinds))
	for i, kind := range kinds {
		prices[i] = t.pricing.prices[kind]
	}
	t.beam.setProblem(problem)
	t.spend(t.beam.setWeights(drawWeights(t.Run), prices))
	width := 1 + tailWork/(tailNodeWork+tailShapeWork*len(t.beam.shapes))
	layout, _ := t.beam.search(width, target)
	return layout
}

// replace puts a new tail in the place of the pieces from cut on, and offers the layout if it is the lowest.
func (t *tailRepacking) replace(cut int, tail []grid.Rect, kinds []int) {
	for i, r := range tail {
		r.Kind = kinds[r.Kind]
		t.layout[cut+i] = r
	}
	t.height = grid.Height(t.layout)
	if t.height <= t.target() {
		t.Offer(t.layout)
	}
	t.sort()
}
