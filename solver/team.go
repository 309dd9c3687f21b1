package solver

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/lane"
	"banda/solver/internal/place"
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
	proves   bool

	mutex  sync.Mutex
	lanes  []laneState
	latest int // the lane last heard from
	best   []grid.Rect
	height int64
	bound  int64
	result Result
	broken error // a layout failed its check
	lost   error // a worker died
}

func (t *team) listener(index int) func(lane.Report) lane.News {
	first := true
	return func(report lane.Report) lane.News {
		late := 0.0
		if first {
			first, late = false, max(time.Since(t.began).Seconds()-report.Seconds, 0)
		}
		t.mutex.Lock()
		defer t.mutex.Unlock()
		t.hear(index, report)
		news := lane.News{Bound: t.bound, Late: late, Stop: t.ctx.Err() != nil && t.best != nil || t.broken != nil}
		if state := &t.lanes[index]; t.best != nil && state.height != t.height {
			news.Layout, state.height = t.best, t.height
		}
		// The paper's methods may take minutes over their first layout of a huge job.
		news.Stop = news.Stop || t.ctx.Err() != nil && !t.proves
		return news
	}
}

func (t *team) hear(index int, report lane.Report) {
	state := &t.lanes[index]
	state.iterations, state.evaluations, state.end = report.Iterations, report.Evaluations, report.End
	t.bound = max(t.bound, report.Bound)
	if report.Layout != nil {
		state.height = grid.Height(report.Layout)
		t.consider(report.Layout)
	}
	for _, reading := range report.Readings {
		state.reading, t.latest = reading, index
		t.record(reading)
	}
	if t.progress != nil && len(t.result.Trace) > 0 && t.best != nil {
		t.update()
		t.progress(t.result)
	}
}

// consider keeps a layout if it is lower than the best, or as low and smoother.
func (t *team) consider(rects []grid.Rect) {
	height := grid.Height(rects)
	if t.best != nil && height > t.height {
		return
	}
	layout := t.model.layout(rects)
	measures, _ := t.model.job.Measure(layout)
	if t.best != nil && height == t.height && measures.Top >= t.result.Measures.Top {
		return
	}
	if err := t.model.job.Check(layout); err != nil {
		t.broken = phrase.New("a fault in Banda made a layout that is not valid: {}", phrase.Of(err))
		return
	}
	t.best, t.height = slices.Clone(rects), height
	t.result.Layout, t.result.Height, t.result.Measures = layout, layout.Height(), measures
}

// record adds a reading to the trace if it shows progress, or enough time has passed.
func (t *team) record(reading stop.Reading) {
	if n := len(t.result.Trace); n > 0 {
		last := t.result.Trace[n-1]
		order := cmp.Or(cmp.Compare(reading.Height, last.Height), cmp.Compare(reading.Top, last.Top))
		if order > 0 || order == 0 && reading.Seconds < last.Seconds*traceGrowth {
			return
		}
		reading.Seconds, reading.Bound = max(reading.Seconds, last.Seconds), max(reading.Bound, last.Bound)
		reading.Iterations, reading.Evaluations = max(reading.Iterations, last.Iterations), max(reading.Evaluations, last.Evaluations)
	}
	t.result.Trace = append(t.result.Trace, reading)
}

// update brings the result's figures up to date, and returns the run's present reading.
func (t *team) update() stop.Reading {
	r := &t.result
	r.Iterations, r.Evaluations = 0, 0
	for _, state := range t.lanes {
		r.Iterations, r.Evaluations = r.Iterations+state.iterations, r.Evaluations+state.evaluations
	}
	r.Seconds, r.LowerBound = time.Since(t.began).Seconds(), Length(t.model.scale.Height(min(t.bound, t.height)))
	judged := t.lanes[t.latest].reading
	now := judged
	now.Iterations, now.Evaluations, now.Height, now.Bound = r.Iterations, r.Evaluations, r.Height.Float(), r.LowerBound.Float()
	now.Pieces, now.Width = len(r.Layout), t.model.job.Width.Float()
	now.Waste, now.Top, now.Holes, now.Rough = r.Measures.Waste, r.Measures.Top, r.Measures.Holes, r.Measures.Rough
	// Another worker's last layout may be lower and yet rougher than the one on which the rule held.
	if t.lanes[t.latest].end == lane.Rule && !r.Rule.Holds(&now, r.Cut) {
		now = judged
	}
	r.Membership = r.Rule.Membership(&now)
	return now
}

// retire notes that a worker has ended. The others go on if it died.
func (t *team) retire(index int, err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if err != nil {
		t.lost, t.lanes[index].end = err, lane.Interrupted
	}
}

func (t *team) finish() (Result, error) {
	ended := func(end lane.End) bool {
		return slices.ContainsFunc(t.lanes, func(s laneState) bool { return s.end == end })
	}
	switch interrupted := t.ctx.Err() != nil && ended(lane.Interrupted); {
	case t.broken != nil:
		return Result{}, t.broken
	case t.proves && t.best != nil && t.height <= t.bound:
		t.result.Reason = Optimal
	case interrupted:
		t.result.Reason = Interrupted
	case ended(lane.Time):
		t.result.Reason = ByTime
	case ended(lane.Rule):
		t.result.Reason = ByRule
	default:
		return Result{}, t.lost
	}
	if t.best == nil {
		t.consider(place.Shelves(t.model.problem))
	}
	t.result.Trace = append(slices.Clip(t.result.Trace), t.update())
	return t.result, t.broken
}
