//go:build js && wasm

package main

import (
	"context"
	"errors"
	"slices"
	"syscall/js"
	"time"

	"banda/solver"
	"banda/solver/phrase"
	"banda/wasm/internal/port"
)

// A worker that is silent for so many beats is taken for dead. Beats are counted, not timed,
// so that a page that was frozen or asleep does not blame its workers.
const (
	beat          = 250 * time.Millisecond
	startingBeats = 80
	workingBeats  = 12
	stoppingBeats = 2
	bytesPerBeat  = 10_000 // of a task: a large one has longer silences
	// largeTask is the size after which a worker is ended, since WebAssembly never gives memory back.
	largeTask = 200_000
)

var errDied = phrase.New("a worker has died")

type worker struct {
	*port.Port
	ready bool
	user  context.Context // nil while it is idle
}

// A pool keeps one worker for each core, and more only while they are all in use.
type pool struct {
	spawn   func() js.Value
	size    int
	workers []*worker
	freed   chan struct{} // closed, and replaced, whenever a worker is

	hasSearched  bool
	endRehearsal func()
}

func newPool(spawn func() js.Value, size int) *pool {
	return &pool{spawn: spawn, size: size, freed: make(chan struct{}), endRehearsal: func() {}}
}

// warm gets the workers ready for a first search, unless there has been one.
func (p *pool) warm() {
	if p.hasSearched {
		return
	}
	p.fill()
	ctx, end := context.WithCancel(context.Background())
	p.endRehearsal = end
	go rehearse(ctx, p.runOnWorker)
}

// fill starts the workers that are missing. If the browser refuses one, the next search will say so.
func (p *pool) fill() {
	for len(p.workers) < p.size {
		if _, err := p.start(); err != nil {
			return
		}
	}
}

func (p *pool) start() (*worker, error) {
	w := &worker{}
	if err := attempt(func() { w.Port = port.ToWorker(p.spawn()) }); err != nil {
		return nil, err
	}
	p.workers = append(p.workers, w)
	return w, nil
}

// run is a solver.Runner.
func (p *pool) run(ctx context.Context, data []byte, exchange solver.Exchange) error {
	p.hasSearched = true
	p.endRehearsal()
	return p.runOnWorker(ctx, data, exchange)
}

// runOnWorker replaces a worker that has died while idle without a word.
func (p *pool) runOnWorker(ctx context.Context, data []byte, exchange solver.Exchange) error {
	for {
		w, wasIdle, err := p.acquire(ctx)
		if err != nil {
			return err
		}
		w.user = ctx
		heard, err := w.do(ctx, data, exchange)
		isBloated := err == nil && len(data) > largeTask
		p.release(w, err != nil || isBloated)
		if isBloated {
			p.fill()
		}
		diedIdle := err != nil && wasIdle && !heard
		if !diedIdle || ctx.Err() != nil {
			return err
		}
	}
}

func (p *pool) acquire(ctx context.Context) (w *worker, wasIdle bool, err error) {
	for ctx.Err() == nil {
		if idle := slices.IndexFunc(p.workers, func(w *worker) bool { return w.user == nil }); idle >= 0 {
			return p.workers[idle], true, nil
		}
		// A worker that has been told to stop is free sooner than a new one is ready.
		isStopping := func(w *worker) bool { return w.user.Err() != nil }
		if len(p.workers) < p.size || !slices.ContainsFunc(p.workers, isStopping) {
			w, err = p.start()
			return w, false, err
		}
		<-p.freed
	}
	return nil, false, ctx.Err()
}

func (p *pool) release(w *worker, spent bool) {
	w.user = nil
	if spent || len(p.workers) > p.size {
		w.Terminate()
		p.workers = slices.DeleteFunc(p.workers, func(other *worker) bool { return other == w })
	}
	close(p.freed)
	p.freed = make(chan struct{})
}

// do sees a task through, and reports whether the worker answered at all.
func (w *worker) do(ctx context.Context, data []byte, exchange solver.Exchange) (heard bool, err error) {
	if w.ready {
		w.Send(port.Search, data)
	}
	for {
		switch m := w.next(ctx, len(data)); m.Kind {
		case port.Ready:
			w.ready = true
			w.Send(port.Search, data)
		case port.Report:
			heard = true
			if answer := exchange(m.Data); answer != nil {
				w.Send(port.News, answer)
			}
		case port.Done:
			if len(m.Data) > 0 {
				return true, errors.New(string(m.Data))
			}
			return true, nil
		default:
			return heard, errDied
		}
	}
}

// next waits for a message, and gives died if none comes.
func (w *worker) next(ctx context.Context, taskSize int) port.Message {
	for beats := 0; ; {
		if m, found := w.Take(); found {
			return m
		}
		patience := workingBeats + taskSize/bytesPerBeat
		if !w.ready {
			patience = startingBeats
		} else if ctx.Err() != nil {
			patience = stoppingBeats
		}
		if beats > patience {
			return port.Message{Kind: port.Died}
		}
		select {
		case <-w.Arrived:
		case <-time.After(beat):
			beats++
		}
	}
}
