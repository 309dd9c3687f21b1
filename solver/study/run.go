package study

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"banda/solver"
	"banda/solver/phrase"
)

const (
	// levelsCap is how many times the earlier arm's evaluations a dependent rule may take.
	levelsCap = 3
	// stages is the longest chain of arms: a count, the levels that it sets, and their effort.
	stages = 3
)

// A Session runs the trials of a plan.
type Session struct {
	Plan    *Plan
	Shard   Shard
	Workers int
	Runner  solver.Runner // if runs go elsewhere than to goroutines
	Done    []Outcome     // not run again; new outcomes are added
	Report  func(Outcome) // told of each new outcome, one call at a time
}

// Run does the trials that are not done yet. If ctx ends first, what has ended stays in Done.
func (s *Session) Run(ctx context.Context) error {
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	done := map[Trial]bool{}
	for _, outcome := range s.Done {
		done[outcome.Trial] = true
	}
	var mutex sync.Mutex
	for stage := range stages {
		earlier := s.Plan.byCell(s.Done)
		queue := make(chan Trial)
		var workers sync.WaitGroup
		for range max(s.Workers, 1) {
			workers.Go(func() {
				for trial := range queue {
					outcome, err := s.try(ctx, trial, earlier)
					if err != nil {
						fail(err)
						continue
					}
					mutex.Lock()
					s.Done = append(s.Done, outcome)
					if s.Report != nil {
						s.Report(outcome)
					}
					mutex.Unlock()
				}
			})
		}
		for _, trial := range s.Plan.Trials(s.Shard) {
			if _, steps := s.Plan.root(trial.Arm); steps == stage && !done[trial] && ctx.Err() == nil {
				queue <- trial
			}
		}
		close(queue)
		workers.Wait()
	}
	return context.Cause(ctx)
}

func (s *Session) try(ctx context.Context, trial Trial, earlier map[cellKey][]Outcome) (Outcome, error) {
	arm := s.Plan.Arms[trial.Arm]
	instance := s.Plan.Instances[trial.Instance]
	options := arm.Options
	options.Seed = uint64(trial.Seed)
	options.Workers = 1
	options.Runner = s.Runner
	limit := ""
	if arm.Derived != "" {
		// Fresh seeds, or the runs would repeat those that set their levels.
		options.Seed += uint64(s.Plan.Seeds)
		options.Stop, limit = derive(arm.Derived, earlier[cellKey{group: instance.Group, arm: arm.From}])
	}
	outcome := Outcome{Trial: trial, Rule: options.Stop}
	options.Stop += limit
	r, err := solver.Solve(ctx, instance.Job, options)
	if err != nil {
		return outcome, phrase.New("{}: {}", phrase.Excerpt(instance.Name), phrase.Of(err))
	}
	if r.Reason == solver.Interrupted {
		return outcome, ctx.Err()
	}
	whole := instance.Job.Width.Float() * r.Height.Float()
	outcome.Height = r.Height.Float()
	outcome.Waste = 100 * r.Measures.Waste / whole
	outcome.Top = 100 * r.Measures.Top / whole
	outcome.Iterations = r.Iterations
	outcome.Evaluations = r.Evaluations
	outcome.Seconds = r.Seconds
	// The levels are two sets, and their limit is one.
	byLimit := limit != "" && len(r.Rule.Deciding(&r.Trace[len(r.Trace)-1])) == 1
	outcome.Capped = r.Reason == solver.ByTime || byLimit
	return outcome, nil
}

// derive returns a rule from earlier outcomes, and the cap to add to it.
func derive(how Derivation, earlier []Outcome) (rule, limit string) {
	effort := math.Ceil(estimate(earlier, func(o Outcome) float64 { return float64(o.Evaluations) }).Mean)
	if how == Effort {
		return fmt.Sprintf("evaluations=%.0f", effort), ""
	}
	waste, top := LevelsOf(earlier)
	rule = fmt.Sprintf("waste=%.2f%% and top=%.2f%%", waste, top)
	limit = fmt.Sprintf(" or evaluations=%.0f", levelsCap*effort)
	return rule, limit
}

// LevelsOf returns the α1 and α2 that [Levels] takes from one or more outcomes, in percent.
func LevelsOf(outcomes []Outcome) (waste, top float64) {
	const noise = 1e-9 // by which the median may have been rounded down
	waste = median(outcomes, func(o Outcome) float64 { return o.Waste })
	good := slices.DeleteFunc(slices.Clone(outcomes), func(o Outcome) bool { return o.Waste > waste+noise })
	return waste, median(good, func(o Outcome) float64 { return o.Top })
}

// median returns the lower median, rounded up to two decimals.
func median(outcomes []Outcome, value func(Outcome) float64) float64 {
	values := make([]float64, len(outcomes))
	for i, o := range outcomes {
		values[i] = value(o)
	}
	slices.Sort(values)
	const noise = 1e-9 // must not round up a value that has just two decimals
	middle := values[(len(values)-1)/2]
	return max(math.Ceil(float64(middle*100)-noise)/100, 0)
}
