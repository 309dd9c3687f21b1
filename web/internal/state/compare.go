package state

import (
	"cmp"
	"context"
	"reflect"
	"slices"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/stop"
)

// A Trial is a search that leaves the job's own layout alone.
type Trial struct {
	activity
	Title  string
	Result *solver.Result
	Err    error

	settings draft.Settings // of a contender, when it was started
}

// run does the search, and returns when it has ended.
func (t *Trial) run(ctx context.Context, host Host, job solver.Job, options solver.Options) {
	options.Progress = new(feed).progress(host.Tick, func(r *solver.Result) {
		keep := t.while(ctx, func() { t.Result = r })
		keep()
	})
	result, err := solver.Solve(ctx, job, options)
	host.Post(t.while(ctx, func() {
		t.drop()
		if err == nil {
			t.Result = &result
		}
		t.Err = err
	}))
}

// Clear ends the search, and forgets it.
func (t *Trial) Clear() {
	t.drop()
	t.Result, t.Err = nil, nil
}

// trialOptions reads settings for a search on one worker, whose time can be compared with another's.
func (s *State) trialOptions(settings draft.Settings) (solver.Options, error) {
	options, err := s.options(settings)
	options.Workers = 1
	return options, err
}

// RunDemo starts the search of the help's live example.
func (s *State) RunDemo(job solver.Job, settings draft.Settings) {
	options, err := s.trialOptions(settings)
	s.Demo.Err = err
	if err != nil {
		return
	}
	ctx := s.Demo.begin()
	go s.Demo.run(ctx, s.Host, job, options)
}

// A Comparison is several searches of the job, and one that is recorded for rules to be tried on.
type Comparison struct {
	Trials    []*Trial
	Recording Trial

	presets []stop.Preset // suited to the recording's method
}

func (c *Comparison) clear() {
	for _, t := range c.Trials {
		t.drop()
	}
	c.Trials = nil
	c.Recording.Clear()
}

// Running reports whether any of the trials goes on.
func (c *Comparison) Running() bool {
	for _, t := range c.Trials {
		if t.Running() {
			return true
		}
	}
	return false
}

// Stop ends the trials.
func (c *Comparison) Stop() {
	for _, t := range c.Trials {
		t.Stop()
	}
}

// Contenders returns the searches to compare: the project's, or else three to start from.
func (s *State) Contenders() []draft.Settings {
	if s.Project.Compare != nil {
		return s.Project.Compare
	}
	if !s.Order.IsFreeStrip() { // only the automatic method keeps a cutting rule
		return []draft.Settings{
			{Method: "auto", Stop: "iterations=3000", Time: "10"},
			{Method: "auto", Stop: "auto", Cut: "0.15", Time: "10"},
			{Method: "auto", Stop: "auto", Time: "10"},
		}
	}
	return []draft.Settings{
		{Method: "random", Stop: "iterations=3000", Time: "10"},
		{Method: "grasp", Stop: "stall=200..2000", Time: "10"},
		{Method: "auto", Stop: "auto", Time: "10"},
	}
}

// EditContenders changes a copy of the contenders, and keeps what change returns.
func (s *State) EditContenders(field string, change func([]draft.Settings) []draft.Settings) {
	s.Edit(field, func(p *draft.Project) { p.Compare = change(slices.Clone(s.Contenders())) })
}

// RemoveContender removes a search, and its result.
func (s *State) RemoveContender(i int) {
	if i < len(s.Compare.Trials) {
		s.Compare.Trials[i].drop()
		s.Compare.Trials = slices.Delete(s.Compare.Trials, i, i+1)
	}
	s.EditContenders("", func(all []draft.Settings) []draft.Settings { return slices.Delete(all, i, i+1) })
}

// dropOutdatedTrials empties each trial whose contender is no longer the one that was run.
func (s *State) dropOutdatedTrials() {
	contenders := s.Contenders()
	for i, t := range s.Compare.Trials {
		if i >= len(contenders) || !reflect.DeepEqual(t.settings, contenders[i]) {
			t.Clear()
			t.Title = ""
		}
	}
	s.Compare.Trials = s.Compare.Trials[:min(len(s.Compare.Trials), len(contenders))]
}

// Longest returns the greatest height among the trials.
func (c *Comparison) Longest() (longest solver.Length) {
	for _, t := range c.Trials {
		if t.Result != nil {
			longest = max(longest, t.Result.Height)
		}
	}
	return longest
}

// RunComparison runs each contender on one worker, as many at once as there are cores, so that their times compare.
func (s *State) RunComparison() {
	if !s.ready() {
		return
	}
	for _, t := range s.Compare.Trials {
		t.drop()
	}
	s.Compare.Trials = nil
	var searches []func()
	for _, settings := range s.Contenders() {
		options, err := s.trialOptions(settings)
		t := &Trial{Title: trialTitle(settings), Err: err}
		t.settings = settings
		s.Compare.Trials = append(s.Compare.Trials, t)
		if err == nil {
			ctx := t.begin()
			host, job := s.Host, s.Order.Job // copied here, since the search runs on another goroutine
			searches = append(searches, func() { t.run(ctx, host, job, options) })
		}
	}
	go inTurn(searches, s.Cores)
}

// trialTitle names a search by its method and rule, and by its cut where that is not the usual one.
func trialTitle(settings draft.Settings) string {
	title := cmp.Or(settings.Method, "auto") + " · " + cmp.Or(settings.Stop, "auto")
	if CutOf(settings) != stop.DefaultCut {
		title += " · α = " + settings.Cut
	}
	return title
}

func inTurn(tasks []func(), atOnce int) {
	places := make(chan struct{}, atOnce)
	for _, task := range tasks {
		places <- struct{}{}
		go func() {
			task()
			<-places
		}()
	}
}
