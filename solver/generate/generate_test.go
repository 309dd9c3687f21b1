package generate

import (
	"slices"
	"testing"

	"banda/solver"
)

// separable reports whether cuts from edge to edge take a layout apart.
func separable(layout solver.Layout) bool {
	for _, at := range layout {
		for _, span := range []func(solver.Placement) (from, to solver.Length){
			func(p solver.Placement) (from, to solver.Length) { return p.X - at.X, p.X + p.W - at.X },
			func(p solver.Placement) (from, to solver.Length) { return p.Y - at.Y, p.Y + p.H - at.Y },
		} {
			before := slices.DeleteFunc(slices.Clone(layout), func(p solver.Placement) bool { _, to := span(p); return to > 0 })
			after := slices.DeleteFunc(slices.Clone(layout), func(p solver.Placement) bool { from, _ := span(p); return from < 0 })
			if len(before) > 0 && len(before)+len(after) == len(layout) {
				return separable(before) && separable(after)
			}
		}
	}
	return len(layout) == 1
}

func TestJobsHaveNoWasteAndTheCutsAskedFor(t *testing.T) {
	for _, c := range append(Categories(), Category{"", Size{5, 4, 20}}) {
		for seed := range uint64(12) {
			job, layout, err := ZeroWaste(c.Size, seed%2 == 0, seed)
			if err != nil || job.Check(layout) != nil || len(layout) != c.Pieces || job.Area() != float64(c.Width*c.Height) || layout.Height().Float() != float64(c.Height) {
				t.Fatalf("%v, seed %d: %v", c, seed, err)
			}
			if c.Name != "" && separable(layout) != (seed%2 == 0) || CategoryOf(&job) != c.Name {
				t.Errorf("%v, seed %d: separable %v, category %q", c, seed, separable(layout), CategoryOf(&job))
			}
			if again, _, _ := ZeroWaste(c.Size, seed%2 == 0, seed); !slices.Equal(again.Pieces, job.Pieces) {
				t.Error("a seed gave two jobs")
			}
		}
	}
	if _, _, err := ZeroWaste(Size{3, 3, 10}, true, 1); err == nil {
		t.Error("nine cells gave ten pieces")
	}
}
