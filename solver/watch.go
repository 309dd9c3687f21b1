package solver

import (
	"context"

	"banda/solver/internal/grid"
	"banda/solver/internal/paper"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// An Act is a kind of [Step]. Later releases may have more.
type Act string

// The acts of the paper's methods.
const (
	Drew = Act(search.Drew) // a random solution, to start from

	Tried     = Act(search.Tried)     // a neighbour, in a descent
	Descended = Act(search.Descended) // to the lowest neighbour
	Stuck     = Act(search.Stuck)     // no neighbour is better, so the descent ends

	Shook    = Act(search.Shook)    // VNS has made K random swaps
	Improved = Act(search.Improved) // and its descent has ended lower than it began
	Failed   = Act(search.Failed)   // or has not

	Ranked   = Act(search.Ranked)   // GRASP has listed the candidates for a gap
	Placed   = Act(search.Placed)   // one of them
	Raised   = Act(search.Raised)   // a gap that nothing fits
	Unpacked = Act(search.Unpacked) // the last pieces
	Repacked = Act(search.Repacked) // them, lower

	Accepted = Act(search.Accepted) // FANS has moved to a neighbour
	Refused  = Act(search.Refused)  // or has not
	Switched = Act(search.Switched) // away from an operator that has failed
)

// A Step is one thing that a search does. Its layouts are in the order of placing, and must not be changed.
type Step struct {
	Act   Act
	From  Layout // the solution in hand, if there is one
	Trial Layout // the one that is being tried, or as much as GRASP has built
	Best  Layout // so far, if any is whole

	K          int     // the swaps in VNS's shake, or FANS's operator, counting from 1
	Degree     float64 // to which FANS finds the trial acceptable
	Gap        Segment // that GRASP is filling
	Candidates Layout  // for the gap, the best first, each where it would go
}

// Watch is like [Solve] on one worker of this program, and shows each step of one of the paper's methods to see.
// The search is the very same as without it, only slower. The automatic method shows no steps.
func Watch(ctx context.Context, job Job, options Options, see func(Step)) (Result, error) {
	options.Workers, options.Runner = 1, nil
	return runTeam(ctx, job, options, see)
}

// watched returns a method that shows its steps.
func (m *model) watched(method search.Method, see func(Step)) search.Method {
	unwatched := method.Search
	method.Search = func(r *search.Run) {
		decode := m.decoder(paper.Fills(r.Tuning))
		r.Watcher = func(told search.Step) {
			best, _ := r.Best()
			step := Step{
				Act: Act(told.Act), From: decode(told.From), Trial: decode(told.Trial), Best: m.layout(best),
				K: told.K, Degree: told.Degree, Gap: m.segment(told.Gap), Candidates: m.layout(told.Candidates),
			}
			if told.Trial == nil {
				step.Trial = m.layout(told.Built)
			}
			see(step)
		}
		unwatched(r)
	}
	return method
}

// segment returns a gap of the grid in the job's lengths.
func (m *model) segment(gap grid.Segment) Segment {
	if gap.X1 == gap.X2 {
		return Segment{}
	}
	at := m.scale.Real(grid.Rect{X: gap.X1, Y: gap.Y, W: gap.X2 - gap.X1})
	return Segment{X1: Length(at.X), X2: Length(at.X + at.W), Y: Length(at.Y)}
}

// decoder returns a function that decodes a whole sequence, where a search would give up on a high one.
func (m *model) decoder(fill bool) func([]grid.Shape) Layout {
	bottomLeft := place.NewBottomLeft(m.problem, fill, func(int) bool { return true })
	return func(sequence []grid.Shape) Layout {
		if sequence == nil {
			return nil
		}
		rects, _ := bottomLeft.Decode(sequence, place.Wall)
		return m.layout(rects)
	}
}

// BottomLeft lays out the pieces of a layout anew, in its order and turned as they are: each goes as deep as it
// can, and then as far left. Only their places are ignored. Pieces of equal size may come back in another order.
func (j *Job) BottomLeft(order Layout) (Layout, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	if !j.IsFreeStrip() || len(order) != j.Count() {
		return nil, phrase.New("bottom-left takes every piece once, with free cuts on a roll in one piece")
	}
	m := newModel(j, nil)
	sequence := make([]grid.Shape, len(order))
	for i, p := range order {
		if p.Piece < 0 || p.Piece >= len(j.Pieces) || !j.lies(j.Pieces[p.Piece], p.Rotated) {
			return nil, phrase.New("place {} of the order has no piece that may lie so", phrase.Int(i+1))
		}
		w, h := j.Pieces[p.Piece].sides(p.Rotated)
		sequence[i] = grid.Shape{W: m.cells(w), H: m.cells(h), Kind: m.kindOf[p.Piece]}
	}
	layout := m.decoder(true)(sequence)
	return layout, j.Check(layout)
}
