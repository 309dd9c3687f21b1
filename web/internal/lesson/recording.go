package lesson

import (
	"slices"
	"strconv"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/generate"
	"banda/solver/stop"
)

// RecordedTries is the length of the recorded run, in layouts tried.
const RecordedTries = 4000

// recordedSettings give a run that improves often, and to its end, so that a stop has many places to move to.
var recordedSettings = draft.Settings{Method: "multistart", Seed: "2", Workers: "1"}

// A Stage is how much of the rule is in play.
type Stage int

// The stages, each with one idea more.
const (
	Crisp Stage = iota
	Ramp
	And
	Or
)

// A Recording is one run, and a rule to try on it.
type Recording struct {
	Job     solver.Job
	Trace   []stop.Reading // at each improvement, and at the end
	layouts []solver.Layout

	Stage        Stage
	Cut          float64
	crisp, fuzzy stop.Rule
}

// Record runs the search.
func Record() (*Recording, error) {
	r := &Recording{Cut: stop.DefaultCut}
	r.Job, _, _ = generate.ZeroWaste(generate.Size{Width: 100, Height: 100, Pieces: 16}, false, 1) // a valid size
	r.crisp, _ = stop.Parse("waste=2%")
	r.fuzzy, _ = stop.Parse("(waste=20%..2% and top=6%..0%) or evaluations=2000..4000")
	settings := recordedSettings
	settings.Stop = "evaluations=" + strconv.Itoa(RecordedTries)
	var tries int64
	var best solver.Layout
	err := watch(r.Job, settings, func(step solver.Step) {
		if step.Act == solver.Drew || step.Act == solver.Tried {
			tries++
		}
		if !slices.Equal(step.Best, best) {
			best = step.Best
			r.note(best, tries)
		}
	})
	r.note(best, tries)
	return r, err
}

func (r *Recording) note(best solver.Layout, tries int64) {
	measures, _ := r.Job.Measure(best)
	r.layouts = append(r.layouts, best)
	r.Trace = append(r.Trace, stop.Reading{
		Evaluations: tries, Width: r.Job.Width.Float(), Height: best.Height().Float(),
		Waste: measures.Waste, Top: measures.Top,
	})
}

// Rule returns the rule of the stage. Its sets may be changed, and stay so in the other stages.
func (r *Recording) Rule() *stop.Rule {
	if r.Stage == Crisp {
		return &r.crisp
	}
	rule := &r.fuzzy
	for range Or - r.Stage {
		parts, _ := rule.Parts()
		rule = &parts[0]
	}
	return rule
}

// At returns the state of the run after so many tries, and its best layout.
func (r *Recording) At(tries int64) (stop.Reading, solver.Layout) {
	latest := 0
	for latest+1 < len(r.Trace) && r.Trace[latest+1].Evaluations <= tries {
		latest++
	}
	reading := r.Trace[latest]
	reading.Evaluations = tries
	return reading, r.layouts[latest]
}

// Stop returns the tries after which the rule would have stopped the run, and whether it would have.
func (r *Recording) Stop() (tries int64, stops bool) {
	reading, stops := r.Rule().Replay(r.Trace, r.Cut)
	return reading.Evaluations, stops
}

// Settings returns those of the same run under the rule. If the rule may never hold, the time cap ends it.
func (r *Recording) Settings() draft.Settings {
	settings := recordedSettings
	settings.Stop, settings.Cut, settings.Time = r.Rule().String(), strconv.FormatFloat(r.Cut, 'f', -1, 64), "10"
	return settings
}
