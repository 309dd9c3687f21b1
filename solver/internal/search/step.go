package search

import "banda/solver/internal/grid"

// An Act is a kind of step. Package solver says what each one is.
type Act string

// The acts of the paper's methods.
const (
	Drew Act = "drew"

	Tried     Act = "tried"
	Descended Act = "descended"
	Stuck     Act = "stuck"

	Shook    Act = "shook"
	Improved Act = "improved"
	Failed   Act = "failed"

	Ranked   Act = "ranked"
	Placed   Act = "placed"
	Raised   Act = "raised"
	Unpacked Act = "unpacked"
	Repacked Act = "repacked"

	Accepted Act = "accepted"
	Refused  Act = "refused"
	Switched Act = "switched"
)

// A Step is one thing that a method does, as it tells whoever watches. Its lists hold only during that call.
type Step struct {
	Act         Act
	From, Trial []grid.Shape // the solution in hand, and the one that is being tried
	K           int          // the swaps in VNS's shake, or FANS's operator, counting from 1
	Degree      float64      // to which FANS finds the trial acceptable

	// GRASP builds a layout, and has no sequence.
	Built      []grid.Rect
	Gap        grid.Segment
	Candidates []grid.Rect // each where it would go
}
