package format

import (
	"encoding/json"
	"slices"

	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// Version is the version of project files, links and the browser's store.
const Version = 1

// A Project is a job with its settings and its layout: what a project file, a link and the browser's store hold.
type Project struct {
	Version  int         `json:"banda"`
	Job      Draft       `json:"job"`
	Settings Settings    `json:"settings"`
	Run      *Run        `json:"run,omitempty"`
	View     string      `json:"view,omitempty"` // of the page, if not the first
	Rolls    []Roll      `json:"rolls,omitempty"`
	Compare  []Settings  `json:"compare,omitempty"`
	Study    *StudySetup `json:"study,omitempty"`
}

// A Roll is a width on offer, and perhaps its price.
type Roll struct {
	Width string `json:"width"`
	Price string `json:"price,omitempty"`
}

// A StudySetup is a study as it was typed.
type StudySetup struct {
	Preset  string   `json:"preset,omitempty"` // "quick" or "full": the paper's tables, instead of methods and rules
	Sets    []string `json:"sets,omitempty"`   // of instances
	Methods []string `json:"methods,omitempty"`
	Rules   []string `json:"rules,omitempty"`
	Seeds   string   `json:"seeds,omitempty"`
	Cut     string   `json:"cut,omitempty"`
	Time    string   `json:"time,omitempty"`
}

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
		LowerBound: r.LowerBound, Reason: r.Reason, Rule: r.Rule.String(), Cut: r.Cut, Membership: r.Membership, Seed: r.Seed,
		Iterations: r.Iterations, Evaluations: r.Evaluations, Seconds: r.Seconds, Layout: make([][4]solver.Length, len(r.Layout)),
	}
	for i, p := range r.Layout {
		if run.Layout[i] = [4]solver.Length{solver.Length(p.Piece) * solver.One, p.X, p.Y}; p.Rotated {
			run.Layout[i][3] = solver.One
		}
	}
	var falls []stop.Reading
	for i, reading := range r.Trace {
		if i == 0 || reading.Height < r.Trace[i-1].Height || i == len(r.Trace)-1 {
			falls = append(falls, reading)
		}
	}
	for i := len(falls) - 1; i >= 0; i -= 1 + len(falls)/savedReadings {
		run.Trace = append(run.Trace, falls[i])
	}
	slices.Reverse(run.Trace)
	return run
}

// Result checks the layout against a job and measures it anew. The lower bound stays as it was
// saved, since a proof cannot be checked: a new search must not be given it.
func (run *Run) Result(job *solver.Job) (*solver.Result, error) {
	r := &solver.Result{
		Reason: run.Reason, Cut: run.Cut, Membership: run.Membership, Seed: run.Seed,
		Iterations: run.Iterations, Evaluations: run.Evaluations, Seconds: run.Seconds,
	}
	for _, spot := range run.Layout {
		if piece := spot[0] / solver.One; piece >= 0 && piece < solver.Length(len(job.Pieces)) {
			r.Layout = append(r.Layout, job.Place(int(piece), spot[1], spot[2], spot[3] != 0))
		} else {
			r.Layout = append(r.Layout, solver.Placement{Piece: -1})
		}
	}
	if err := job.Check(r.Layout); err != nil {
		return nil, phrase.New("the saved layout is not valid: {}", phrase.Of(err))
	}
	r.Height = r.Layout.Height()
	r.Measures, _ = job.Measure(r.Layout)
	if r.LowerBound = run.LowerBound; r.LowerBound <= 0 || r.LowerBound > r.Height {
		r.LowerBound = job.LowerBound()
	}
	var err error
	r.Rule, err = stop.Parse(run.Rule)
	unsound := func(reading stop.Reading) bool {
		return min(reading.Height, reading.Bound, reading.Width) <= 0 || reading.Pieces <= 0
	}
	ended := slices.Contains([]solver.Reason{solver.ByRule, solver.ByTime, solver.Interrupted}, r.Reason) || r.Reason == solver.Optimal && r.Optimal()
	if err != nil || !ended || len(run.Trace) == 0 || slices.ContainsFunc(run.Trace, unsound) {
		r.Reason = ""
	} else {
		r.Trace = run.Trace
	}
	return r, nil
}

// Marshal returns the project as a file.
func (p Project) Marshal() []byte {
	p.Version = Version
	data, _ := json.Marshal(p) // it holds nothing that JSON cannot
	return append(data, '\n')
}

// ReadProject reads a project file. Its layout is still to be checked.
func ReadProject(data []byte) (*Project, error) {
	var p Project
	err := unmarshal(data, &p)
	switch {
	case p.Version > Version:
		return nil, errNewer
	case err != nil:
		return nil, err
	case p.Version < 1:
		return nil, phrase.New("it is not a Banda project")
	case len(p.Rolls)+len(p.Compare) > mostColumns || p.Study != nil && len(p.Study.Sets)+len(p.Study.Methods)+len(p.Study.Rules) > mostColumns:
		return nil, phrase.New("it has more than {} rolls, searches or rules", phrase.Int(mostColumns))
	}
	return &p, p.Job.validate()
}

var errNewer = phrase.New("it comes from a newer version of Banda: update this one to open it")
