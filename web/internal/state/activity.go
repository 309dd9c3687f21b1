package state

import (
	"context"
	"slices"
	"sync"
	"time"

	"banda/internal/draft"
	"banda/solver"
)

// liveEvery is the least time between two showings of a search's progress.
const liveEvery = 80 * time.Millisecond

// pausePerPiece lengthens that time for a large layout, which takes longer to draw.
const pausePerPiece = 5 * time.Microsecond

// An activity is work in the background. Only its latest start may change the state.
type activity struct {
	ctx    context.Context
	cancel context.CancelFunc
}

// Running reports whether the work goes on.
func (a *activity) Running() bool { return a.ctx != nil }

func (a *activity) begin() context.Context {
	a.drop()
	a.ctx, a.cancel = context.WithCancel(context.Background())
	return a.ctx
}

// Stop asks the work to end with what it has so far.
func (a *activity) Stop() {
	if a.Running() {
		a.cancel()
	}
}

// drop ends the work, and forgets it.
func (a *activity) drop() {
	if a.ctx != nil {
		a.cancel()
	}
	a.ctx = nil
}

// while returns change, made harmless if the work that began with ctx has been dropped.
func (a *activity) while(ctx context.Context, change func()) func() {
	return func() {
		if a.ctx == ctx {
			change()
		}
	}
}

// A feed holds the latest result of a search, and has it shown no more often than the page can bear.
type feed struct {
	mutex   sync.Mutex
	latest  *solver.Result
	waiting bool
	next    time.Time
}

// progress returns a function for Options.Progress.
func (f *feed) progress(tick func(func()), show func(*solver.Result)) func(solver.Result) {
	return func(r solver.Result) {
		f.mutex.Lock()
		defer f.mutex.Unlock()
		f.latest = &r
		if f.waiting || time.Now().Before(f.next) {
			return
		}
		f.waiting = true
		go tick(func() { show(f.take()) })
	}
}

// take returns the latest result, and begins the pause before the next showing.
func (f *feed) take() *solver.Result {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	pause := liveEvery + time.Duration(len(f.latest.Layout))*pausePerPiece
	f.next = time.Now().Add(pause)
	f.waiting = false
	return f.latest
}

// last returns a copy of the latest result, or nil. Its trace goes on to its last moment, as that of an ended run does.
func (f *feed) last() *solver.Result {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.latest == nil {
		return nil
	}
	r := *f.latest
	if end := r.Trace[len(r.Trace)-1]; end.Seconds < r.Seconds {
		end.Stall += r.Iterations - end.Iterations
		end.StallSeconds += r.Seconds - end.Seconds
		end.Iterations, end.Evaluations, end.Seconds = r.Iterations, r.Evaluations, r.Seconds
		r.Trace = append(slices.Clip(r.Trace), end)
	}
	return &r
}

// options reads settings, for a search on the page's workers.
func (s *State) options(settings draft.Settings) (solver.Options, error) {
	options, err := settings.Options()
	options.Runner = s.Runner
	options.Pause = s.Pause
	if options.Workers == 0 {
		options.Workers = s.Cores
	}
	return options, err
}
