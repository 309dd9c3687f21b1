// The exact search asks a tree search (tree.go) about two heights in turn: the lower bound, where so little
// may be wasted that the tree is narrow, and one under the best height, where failure proves that height
// optimal. It restarts in a new order each time, after the lengths of Luby, Sinclair and Zuckerman.

package auto

import (
	"cmp"
	"slices"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
)

// exactArea is the largest area that a float64 holds exactly, as a proof needs.
const exactArea = 1 << 53

// orderNoise is the most by which a shape's size is shrunk for sorting, so that each restart goes a new way.
const orderNoise = 0.5

// An exactSearch is the part for small jobs: it finds their proofs.
type exactSearch struct {
	*portfolio
	tree     *tree
	restarts int
}

func newExactSearch(p *portfolio) *exactSearch { return &exactSearch{portfolio: p} }

func (e *exactSearch) step() bool {
	if e.tree == nil {
		e.tree = newTree(e.portfolio, e.Problem)
	}
	target := e.Bound()
	tooFine := e.tree.corners == nil || grid.Area(e.Problem.Width, e.Height()) > exactArea
	if tooFine || target >= e.Height() {
		return false
	}
	e.restarts++
	// While the bound allows a perfect packing, it gets every restart.
	if e.restarts%2 == 0 && e.Problem.Slack(target) > 0 {
		target = e.target()
	}
	e.reorder()
	switch e.tree.decide(target, turnWork*luby(e.restarts/2+1)) {
	case packed:
		e.Offer(e.tree.layout)
	case impossible:
		e.Prove(bound.Reachable(e.Problem, target+1))
	case undecided:
	}
	return true
}

// reorder puts the tree's large shapes first, roughly.
func (e *exactSearch) reorder() {
	shapes := e.tree.shapes
	measure := sizeMeasures[e.Below(len(sizeMeasures))]
	sizes := make(map[grid.Shape]float64, len(shapes))
	for _, s := range shapes {
		sizes[s] = measure(float64(s.W), float64(s.H)) * e.Between(1-orderNoise, 1)
	}
	slices.SortStableFunc(shapes, func(a, b grid.Shape) int { return cmp.Compare(sizes[b], sizes[a]) })
}

// luby returns the nth term of 1, 1, 2, 1, 1, 2, 4, …
func luby(n int) int {
	length := 1
	for 2*length-1 < n {
		length *= 2
	}
	if n == 2*length-1 {
		return length
	}
	return luby(n - length + 1)
}
