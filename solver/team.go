package solver

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/lane"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// traceGrowth is how much later than the last a reading without progress must be to enter the trace.
const traceGrowth = 1.02

// A laneState is what a team knows of one worker.
type laneState struct {
	iterations, evaluations int64
	height                  int64 // of the best layout that it has
	reading                 stop.Reading
	end                     lane.End
}

// A team gathers its workers' reports into one result, and passes the best layout round.
type team struct {
	ctx      context.Context
	model    *model
	began    time.Time
	progress func(Result)
	pause    pause
	proves   bool

	mutex  sync.Mutex
	lanes  []laneState
	latest int // the lane last heard from
	best   []grid.Rect
	height int64
	rank   float64 // of the best layout, which breaks ties of height
	bound  int64
	result Result
	broken error // a layout failed its check
	lost   error // a worker died
}

// listener returns the team's end of one lane's exchange.
func (t *team) listener(index int) func(lane.Report) lane.News {
	first := true
	return func(report lane.Report) lane.News {
		late := 0.0
		if first {
			first = false
			late = max(time.Since(t.began).Seconds()-report.Seconds, 0)
		}
		t.mutex.Lock()
		defer t.mutex.Unlock()
		t.hear(index, report)
		news := lane.News{Bound: t.bound, Late: late, Stop: t.mustStop()}
		if state := &t.lanes[index]; t.best != nil && state.height != t.height {
			news.Layout = t.best
			state.height = t.height
		}
		return news
	}
}

// mustStop reports whether the lanes are to end. An interrupted run waits for the automatic method's
// first layout, but the paper's methods may take minutes over theirs on a huge job.
func (t *team) mustStop() bool {
	awaitsFirstLayout := t.proves && t.best == nil
	return t.broken != nil || t.ctx.Err() != nil && !awaitsFirstLayout
}

// hear takes in a lane's report, and tells of the progress.
func (t *team) hear(index int, report lane.Report) {
	state := &t.lanes[index]
	state.iterations, state.evaluations = report.Iterations, report.Evaluations
	state.end = report.End
	t.bound = max(t.bound, report.Bound)
	if report.Layout != nil {
		state.height = grid.Height(report.Layout)
		t.consider(report.Layout, report.Rank)
	}
	for _, reading := range report.Readings {
		state.reading = reading
		t.latest = index
		t.record(reading)
	}
	if t.progress != nil && len(t.result.Trace) > 0 && t.best != nil {
		t.update()
		t.progress(t.result)
	}
}

// consider keeps a layout if it is lower than the best, or as low and of a lower rank. That is just what
// a lane does: which of a lane's layouts reach the team depends on the clock, and its last must win.
func (t *team) consider(rects []grid.Rect, rank float64) {
	height := grid.Height(rects)
	if t.best != nil && cmp.Or(cmp.Compare(height, t.height), cmp.Compare(rank, t.rank)) >= 0 {
		return
	}
	t.pause.now()
	layout := t.model.layout(rects)
	t.pause.now()
	measures, _ := t.model.job.Measure(layout)
	t.pause.now()
	if err := t.model.job.check(layout, t.pause); err != nil {
		t.broken = phrase.New("a fault in Banda made a layout that is not valid: {}", phrase.Of(err))
		return
	}
	t.best = slices.Clone(rects)
	t.height, t.rank = height, rank
	t.result.Layout = layout
	t.result.Height = layout.Height()
	t.result.Measures = measures
}

// record adds a reading to the trace if it shows progress, or enough time has passed.
func (t *team) record(reading stop.Reading) {
	if n := len(t.result.Trace); n > 0 {
		last := t.result.Trace[n-1]
		order := cmp.Or(cmp.Compare(reading.Height, last.Height), cmp.Compare(reading.Top, last.Top))
		worse, same := order > 0, order == 0
		if worse || same && reading.Seconds < last.Seconds*traceGrowth {
			return
		}
		// One lane may be behind another, but the trace never runs backwards.
		reading.Seconds = max(reading.Seconds, last.Seconds)
		reading.Bound = max(reading.Bound, last.Bound)
		reading.Iterations = max(reading.Iterations, last.Iterations)
		reading.Evaluations = max(reading.Evaluations, last.Evaluations)
	}
	t.result.Trace = append(t.result.Trace, reading)
}

// update brings the result's figures up to date, and returns the run's present reading.
func (t *team) update() stop.Reading {
	r := &t.result
	r.Iterations, r.Evaluations = 0, 0
	for _, state := range t.lanes {
		r.Iterations += state.iterations
		r.Evaluations += state.evaluations
	}
	r.Seconds = time.Since(t.began).Seconds()
	r.LowerBound = Length(t.model.scale.Height(min(t.bound, t.height)))

	latest := &t.lanes[t.latest]
	now := t.withResult(latest.reading)
	// Another worker's last layout may be lower and yet rougher than the one on which the rule held.
	if latest.end == lane.Rule && !r.Rule.Holds(&now, r.Cut) {
		now = latest.reading
	}
	r.Membership = r.Rule.Membership(&now)
	return now
}

// withResult returns a lane's reading with the team's counts, bound and layout in the place of its own.
func (t *team) withResult(reading stop.Reading) stop.Reading {
	r := &t.result
	reading.Iterations, reading.Evaluations = r.Iterations, r.Evaluations
	reading.Pieces = len(r.Layout)
	reading.Width = t.model.job.Width.Float()
	reading.Height = r.Height.Float()
	reading.Bound = r.LowerBound.Float()
	m := r.Measures
	reading.Waste, reading.Top, reading.Holes, reading.Rough = m.Waste, m.Top, m.Holes, m.Rough
	return reading
}

// lose notes that a worker has died. The others go on.
func (t *team) lose(index int, err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.lost = err
	t.lanes[index].end = lane.Interrupted
}

// ended reports whether any lane ended in the given way.
func (t *team) ended(end lane.End) bool {
	return slices.ContainsFunc(t.lanes, func(s laneState) bool { return s.end == end })
}

// finish returns the result, once every lane has ended.
func (t *team) finish() (Result, error) {
	switch {
	case t.broken != nil:
		return Result{}, t.broken
	case t.proves && t.best != nil && t.height <= t.bound:
		t.result.Reason = Optimal
	case t.ctx.Err() != nil && t.ended(lane.Interrupted):
		t.result.Reason = Interrupted
	case t.ended(lane.Time):
		t.result.Reason = ByTime
	case t.ended(lane.Rule):
		t.result.Reason = ByRule
	default:
		return Result{}, t.lost
	}
	if t.best == nil {
		t.consider(lane.LastResort(t.model.problem), 0)
	}
	last := t.update()
	t.result.Trace = append(slices.Clip(t.result.Trace), last)
	return t.result, t.broken
}
