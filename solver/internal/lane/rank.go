package lane

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/plan"
)

// A Ranker tells layouts of equal height apart, and keeps its memory from one to the next.
type Ranker struct {
	Problem *grid.Problem
	contour []grid.Segment
}

// Rank is lower for the better layout. On a free strip that is the smoother, with less area between
// its contour and its height. Under a cutting rule it is the one with less clutter.
func (r *Ranker) Rank(layout []grid.Rect) float64 {
	if !r.Problem.IsFreeStrip() {
		return float64(plan.Clutter(plan.NewMaker(r.Problem).Of(layout)))
	}
	r.contour = grid.Contour(r.contour, layout, r.Problem.Width)
	return grid.Above(r.contour, grid.Height(layout))
}
