package scene

import (
	"testing"

	"banda/solver"
)

func TestPartOfALayoutIsMeasuredByItself(t *testing.T) {
	const one = solver.One
	job := &solver.Job{Width: 10 * one, Pieces: []solver.Piece{
		{W: 4 * one, H: 2 * one, Copies: 1}, {W: 10 * one, H: one, Copies: 2},
	}}
	layout := solver.Layout{job.Place(0, 0, 0, false), job.Place(1, 0, 2*one, false), job.Place(1, 0, 3*one, false)}
	for i, want := range []struct{ holes, above float64 }{{0, 12}, {12, 0}, {12, 0}} {
		if got := Measure(job, layout[:i+1]); got.Holes != want.holes || got.Top != want.above {
			t.Errorf("%d pieces: %+v", i+1, got.Measures)
		}
	}
}
