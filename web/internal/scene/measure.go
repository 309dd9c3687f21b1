package scene

import (
	"slices"

	"banda/solver"
)

// Measured is the paper's view of a layout.
type Measured struct {
	solver.Measures
	Contour []solver.Segment
}

// Measure takes a layout that may lack some of the job's pieces, as in a replay. They do not count as placed.
func Measure(job *solver.Job, layout solver.Layout) (m Measured) {
	placed := *job
	placed.Pieces = slices.Clone(job.Pieces)
	for i := range placed.Pieces {
		placed.Pieces[i].Copies = 0
	}
	for _, p := range layout {
		placed.Pieces[p.Piece].Copies++
	}
	m.Measures, m.Contour = placed.Measure(layout)
	return m
}
