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
	js.Value
	*inbox
	ready bool
	user  context.Context // nil while it is idle
}

// A pool keeps one worker for each core, and more only while they are all in use.
type pool struct {
	spawn   func() js.Value
	size    int
	workers []*worker
	freed   chan struct{} // closed, and replaced, whenever a worker is
}

func newPool(spawn func() js.Value, size int) *pool {
	return &pool{spawn: spawn, size: size, freed: make(chan struct{})}
}

// run is a solver.Runner. A worker that has died while idle is replaced without a word.
func (p *pool) run(ctx context.Context, data []byte, exchange solver.Exchange) error {
	for {
		w, err := p.acquire(ctx)
		if err != nil {
			return err
		}
		used := w.ready
		heard, err := w.do(ctx, data, exchange)
		if p.release(w, err != nil || len(data) > largeTask); err == nil || heard || !used || ctx.Err() != nil {
			return err
		}
	}
}

func (p *pool) acquire(ctx context.Context) (*worker, error) {
	for ctx.Err() == nil {
		if idle := slices.IndexFunc(p.workers, func(w *worker) bool { return w.user == nil }); idle >= 0 {
			p.workers[idle].user = ctx
			return p.workers[idle], nil
		}
		// A worker that has been told to stop is free sooner than a new one is ready.
		if len(p.workers) < p.size || !slices.ContainsFunc(p.workers, func(w *worker) bool { return w.user.Err() != nil }) {
			w := &worker{user: ctx}
			if err := attempt(func() { w.Value = p.spawn() }); err != nil {
				return nil, err
			}
			w.inbox, p.workers = listen(w.Value), append(p.workers, w)
			w.Set("onerror", w.hear)
			return w, nil
		}
		<-p.freed
	}
	return nil, ctx.Err()
}

func (p *pool) release(w *worker, spent bool) {
	if w.user = nil; spent || len(p.workers) > p.size {
		w.Set("onmessage", js.Null())
		w.Set("onerror", js.Null())
		w.Call("terminate")
		w.hear.Release()
		p.workers = slices.DeleteFunc(p.workers, func(other *worker) bool { return other == w })
	}
	close(p.freed)
	p.freed = make(chan struct{})
}

// do sees a task through, and reports whether the worker answered at all.
func (w *worker) do(ctx context.Context, data []byte, exchange solver.Exchange) (heard bool, err error) {
	if w.ready {
		send(w.Value, task, data)
	}
	for {
		switch m := w.next(ctx, len(data)); m.kind {
		case ready:
			w.ready = true
			send(w.Value, task, data)
		case report:
			heard = true
			if answer := exchange(m.data); answer != nil {
				send(w.Value, news, answer)
			}
		case done:
			if len(m.data) > 0 {
				return true, errors.New(string(m.data))
			}
			return true, nil
		default:
			return heard, errDied
		}
	}
}

// next waits for a message, and gives died if none comes.
func (w *worker) next(ctx context.Context, taskSize int) message {
	for beats := 0; ; {
		if m, found := w.take(); found {
			return m
		}
		patience := workingBeats + taskSize/bytesPerBeat
		if !w.ready {
			patience = startingBeats
		} else if ctx.Err() != nil {
			patience = stoppingBeats
		}
		if beats > patience {
			return message{kind: died}
		}
		select {
		case <-w.arrived:
		case <-time.After(beat):
			beats++
		}
	}
}
