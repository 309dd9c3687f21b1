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

// A laneState is what a team knows of one worker.
type laneState struct {
	height int64 // of the best layout that it has
	end    lane.End
}

// A team gathers its workers' reports into one result, and passes the best layout round.
type team struct {
	ctx      context.Context
	dismiss  func() // lets the Runner give up on the workers
	model    *model
	began    time.Time
	progress func(Result)
	pause    pause
	proves   bool

	mutex  sync.Mutex
	judge  *lane.Judge
	lanes  []laneState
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
	return func(report lane.Report) lane.News {
		t.mutex.Lock()
		defer t.mutex.Unlock()
		t.hear(index, report)
		if t.mustStop() {
			return lane.News{Stop: true}
		}
		news := lane.News{Bound: t.bound}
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
	return t.broken != nil || t.judge.Over() || t.ctx.Err() != nil && !awaitsFirstLayout
}

// hear takes in a lane's report, and tells of the progress.
func (t *team) hear(index int, report lane.Report) {
	state := &t.lanes[index]
	state.end = report.End
	leads := report.Layout != nil && t.isBetter(report.Layout, report.Rank)
	if t.broken != nil || !t.judge.Admits(index, report, leads) {
		return
	}
	t.bound = max(t.bound, report.Bound)
	if report.Layout != nil {
		state.height = grid.Height(report.Layout)
		t.consider(report.Layout, report.Rank)
	}
	t.judge.Hear(index, report, leads, t.height)
	if t.judge.Over() {
		t.dismiss()
	}
	if t.progress != nil && t.broken == nil && len(t.judge.Trace()) > 0 {
		t.update()
		t.progress(t.result)
	}
}

// isBetter reports whether a layout is lower than the best, or as low and of a lower rank. That is just what
// a lane asks: which of a lane's layouts reach the team depends on the clock, and its last must win.
func (t *team) isBetter(rects []grid.Rect, rank float64) bool {
	return t.best == nil || cmp.Or(cmp.Compare(grid.Height(rects), t.height), cmp.Compare(rank, t.rank)) < 0
}

// consider keeps a layout if it is better than the best, and passes its check.
func (t *team) consider(rects []grid.Rect, rank float64) {
	if !t.isBetter(rects, rank) {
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
	t.height, t.rank = grid.Height(rects), rank
	t.result.Layout = layout
	t.result.Height = layout.Height()
	t.result.Measures = measures
}

// update brings the result up to the judge's reading.
func (t *team) update() {
	r, now := &t.result, t.judge.Now()
	r.Iterations, r.Evaluations, r.Seconds = now.Iterations, now.Evaluations, now.Seconds
	r.LowerBound = Length(t.model.scale.Height(min(t.bound, t.height)))
	r.Membership = r.Rule.Membership(&now)
	r.Trace = t.judge.Trace()
}

// lose notes that a worker has died. The others go on.
func (t *team) lose(index int, err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.lost = err
	t.lanes[index].end = lane.Interrupted
}

// firstToEnd returns a lane that ended in the given way, or -1.
func (t *team) firstToEnd(end lane.End) int {
	return slices.IndexFunc(t.lanes, func(s laneState) bool { return s.end == end })
}

// finish returns the result, once every lane has ended.
func (t *team) finish() (Result, error) {
	switch {
	case t.broken != nil:
		return Result{}, t.broken
	case t.proves && t.best != nil && t.height <= t.bound:
		t.result.Reason = Optimal
	case t.judge.Over():
		t.result.Reason = ByRule
	case t.ctx.Err() != nil && t.firstToEnd(lane.Interrupted) >= 0:
		t.result.Reason = Interrupted
	case t.firstToEnd(lane.Time) >= 0:
		t.result.Reason = ByTime
	case t.firstToEnd(lane.Rule) >= 0:
		t.result.Reason = ByRule
	default:
		return Result{}, t.lost
	}
	if t.best == nil {
		t.consider(lane.LastResort(t.model.problem), 0)
	}
	if t.judge.Now().Pieces == 0 {
		t.judge.Hear(0, lane.Report{Readings: []stop.Reading{t.readingWithoutLanes()}}, true, t.height)
	}
	fellShort := t.result.Reason == ByRule && !t.judge.Over()
	t.judge.Close()
	t.update()
	if fellShort { // of a count, since a worker has died
		end := t.judge.AsSeenBy(t.firstToEnd(lane.Rule))
		t.result.Trace[len(t.result.Trace)-1] = end
		t.result.Membership = t.result.Rule.Membership(&end)
	}
	return t.result, t.broken
}

// readingWithoutLanes describes a run that was stopped before any lane had reported a layout.
func (t *team) readingWithoutLanes() stop.Reading {
	r, m := &t.result, t.result.Measures
	return stop.Reading{
		Seconds: time.Since(t.began).Seconds(),
		Pieces:  len(r.Layout),
		Width:   t.model.job.Width.Float(),
		Height:  r.Height.Float(),
		Bound:   Length(t.model.scale.Height(t.bound)).Float(),
		Waste:   m.Waste,
		Top:     m.Top,
		Holes:   m.Holes,
		Rough:   m.Rough,
		Chance:  1,
	}
}
