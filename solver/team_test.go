package solver

import (
	"slices"
	"testing"

	"banda/solver/internal/grid"
	"banda/solver/internal/lane"
)

// On the grid the strip is one gap wider, so a contour that is smoother there may be rougher in the job.
func TestALanesLastLayoutWinsWhicheverOthersTheTeamHeardOf(t *testing.T) {
	job := Job{Width: 8 * One, Gap: 2 * One, Pieces: []Piece{
		{W: 1 * One, H: 20 * One, Copies: 1, Grain: Fixed},
		{W: 2 * One, H: 3 * One, Copies: 1, Grain: Fixed},
	}}
	tall, short := grid.Shape{W: 3, H: 22, Kind: 0}, grid.Shape{W: 4, H: 5, Kind: 1}
	earlier := []grid.Rect{tall.At(0, 0), short.At(3, 5)}
	last := []grid.Rect{tall.At(0, 0), short.At(6, 6)}

	whole, partial := team{model: newModel(&job, nil)}, team{model: newModel(&job, nil)}
	ranker := lane.Ranker{Problem: whole.model.problem}
	whole.consider(earlier, ranker.Rank(earlier))
	earlierTop := whole.result.Measures.Top
	whole.consider(last, ranker.Rank(last))
	partial.consider(last, ranker.Rank(last))
	if whole.broken != nil || earlierTop >= partial.result.Measures.Top {
		t.Fatalf("the layouts do not make the case: %v", whole.broken)
	}
	if !slices.Equal(whole.result.Layout, partial.result.Layout) {
		t.Errorf("got %v, and without the earlier layout %v", whole.result.Layout, partial.result.Layout)
	}
}
