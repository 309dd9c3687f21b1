package draft

import (
	"slices"

	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// A Run is a saved result. It is not trusted: [Run.Result] checks it.
type Run struct {
	Layout      [][4]solver.Length `json:"layout"` // piece, x, y, and 1 if it is turned
	LowerBound  solver.Length      `json:"lower_bound"`
	Reason      solver.Reason      `json:"reason,omitempty"`
	Rule        string             `json:"rule,omitempty"`
	Cut         float64            `json:"cut,omitempty"`
	Membership  float64            `json:"membership,omitempty"`
	Seed        uint64             `json:"seed,omitempty"`
	Iterations  int64              `json:"iterations,omitempty"`
	Evaluations int64              `json:"evaluations,omitempty"`
	Seconds     float64            `json:"seconds,omitempty"`
	Trace       []stop.Reading     `json:"trace,omitempty"`
}

// savedReadings is about how many readings of a trace are saved, which keeps links short.
const savedReadings = 10

// RunOf returns a result in the form in which it is saved.
func RunOf(r *solver.Result) *Run {
	run := &Run{
		Layout:      make([][4]solver.Length, len(r.Layout)),
		LowerBound:  r.LowerBound,
		Reason:      r.Reason,
		Rule:        r.Rule.String(),
		Cut:         r.Cut,
		Membership:  r.Membership,
		Seed:        r.Seed,
		Iterations:  r.Iterations,
		Evaluations: r.Evaluations,
		Seconds:     r.Seconds,
		Trace:       thinned(r.Trace),
	}
	for i, p := range r.Layout {
		var turned solver.Length
		if p.Rotated {
			turned = solver.One
		}
		run.Layout[i] = [4]solver.Length{solver.Length(p.Piece) * solver.One, p.X, p.Y, turned}
	}
	return run
}

// thinned keeps the last reading of a trace, and some of those at which the height fell.
func thinned(trace []stop.Reading) []stop.Reading {
	var falls, kept []stop.Reading
	for i, reading := range trace {
		if i == 0 || reading.Height < trace[i-1].Height || i == len(trace)-1 {
			falls = append(falls, reading)
		}
	}
	stride := 1 + len(falls)/savedReadings
	for i := len(falls) - 1; i >= 0; i -= stride {
		kept = append(kept, falls[i])
	}
	slices.Reverse(kept)
	return kept
}

// Result checks the layout against a job and measures it anew. The lower bound stays as it was
// saved, since a proof cannot be checked: a new search must not be given it.
func (run *Run) Result(job *solver.Job) (*solver.Result, error) {
	layout := run.layout(job)
	if err := job.Check(layout); err != nil {
		return nil, phrase.New("the saved layout is not valid: {}", phrase.Of(err))
	}
	r := &solver.Result{
		Layout:      layout,
		Height:      layout.Height(),
		LowerBound:  run.LowerBound,
		Cut:         run.Cut,
		Membership:  run.Membership,
		Seed:        run.Seed,
		Iterations:  run.Iterations,
		Evaluations: run.Evaluations,
		Seconds:     run.Seconds,
	}
	r.Measures, _ = job.Measure(layout)
	if r.LowerBound <= 0 || r.LowerBound > r.Height {
		r.LowerBound = job.LowerBound()
	}
	var err error
	r.Rule, err = stop.Parse(run.Rule)
	if err == nil && run.explains(r) {
		r.Reason, r.Trace = run.Reason, run.Trace
	}
	return r, nil
}

// ByHand reports whether the run has nothing of a search. One that was saved while it searched has no reason either.
func (run *Run) ByHand() bool {
	return run.Reason == "" && run.Trace == nil && run.Evaluations == 0 && run.Seconds == 0
}

// layout leaves it to the check to refuse a piece that is not in the job.
func (run *Run) layout(job *solver.Job) (layout solver.Layout) {
	for _, saved := range run.Layout {
		placement := solver.Placement{Piece: -1}
		if piece := saved[0] / solver.One; piece >= 0 && piece < solver.Length(len(job.Pieces)) {
			placement = job.Place(int(piece), saved[1], saved[2], saved[3] != 0)
		}
		layout = append(layout, placement)
	}
	return layout
}

// explains reports whether the run's reason and trace can be shown beside a result.
func (run *Run) explains(r *solver.Result) bool {
	unsound := func(reading stop.Reading) bool {
		return min(reading.Height, reading.Bound, reading.Width) <= 0 || reading.Pieces <= 0
	}
	if len(run.Trace) == 0 || slices.ContainsFunc(run.Trace, unsound) {
		return false
	}
	switch run.Reason {
	case solver.ByRule, solver.ByTime, solver.Interrupted:
		return true
	case solver.Optimal:
		return r.Optimal()
	}
	return false
}
