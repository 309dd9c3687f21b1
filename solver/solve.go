// Package solver packs rectangles into a strip of fixed width, as short as it can, and stops
// by a fuzzy rule. It does no I/O.
package solver

import (
	"context"
	"sync"
	"time"

	"banda/solver/internal/bound"
	"banda/solver/internal/lane"
	"banda/solver/phrase"
)

// Solve searches for the shortest layout of a job. If ctx ends first, it returns the best layout
// so far, with the reason [Interrupted]. The layout has passed [Job.Check].
//
// With one worker, a seed and a rule that reads no clock always give the same layout.
func Solve(ctx context.Context, job Job, options Options) (Result, error) {
	return runTeam(ctx, job, options, nil)
}

// runTeam is [Solve]. It shows the steps of the search to see, if that is set.
func runTeam(ctx context.Context, job Job, options Options, see func(Step)) (Result, error) {
	began := time.Now()
	if err := job.Validate(); err != nil {
		return Result{}, err
	}
	task, rule, err := options.task()
	if err != nil {
		return Result{}, err
	}
	if err := job.Admits(options.Method); err != nil {
		return Result{}, err
	}
	var pause pause
	if job.Count() > pauseEvery { // the work on a smaller job is over within a frame
		pause = options.Pause
	}
	m := newModel(&job, pause)
	task.Width, task.Kinds, task.Scale = m.problem.Width, m.problem.Kinds, m.scale
	task.Cutting = m.problem.Rule
	task.Bound = max(bound.Simple(m.problem), m.scale.Cells(int64(options.Bound)))
	task.Began = began
	method := methods[task.Method]
	if see != nil {
		method = m.watched(method, see)
	}
	working, dismiss := context.WithCancel(ctx)
	defer dismiss()
	t := &team{
		ctx:      ctx,
		dismiss:  dismiss,
		model:    m,
		began:    began,
		progress: options.Progress,
		pause:    pause,
		proves:   method.Proves,
		judge:    lane.NewJudge(task, rule, method.Proves),
		lanes:    make([]laneState, task.Lanes),
		bound:    task.Bound,
		result:   Result{Seed: options.Seed, Rule: rule, Cut: task.Cut},
	}
	if options.Start != nil {
		if err := job.check(options.Start, pause); err != nil {
			return Result{}, phrase.New("the layout to start from is not valid: {}", phrase.Of(err))
		}
		task.Start = m.rects(options.Start)
		pause.now()
		ranker := lane.Ranker{Problem: m.problem}
		t.consider(task.Start, ranker.Rank(task.Start))
	}
	var workers sync.WaitGroup
	for i := range task.Lanes {
		own := task
		own.Lane = i
		workers.Go(func() {
			if err := options.Runner.run(working, own, method, t.listener(i), pause); err != nil {
				t.lose(i, err)
			}
		})
	}
	workers.Wait()
	return t.finish()
}

// LowerBound returns a height that no layout of a valid job can beat, without a search.
func (j *Job) LowerBound() Length {
	m := newModel(j, nil)
	return Length(m.scale.Height(bound.Quick(m.problem)))
}
