package state

import (
	"time"

	"banda/solver"
	"banda/solver/phrase"
)

// Running reports whether the job is being packed.
func (s *State) Running() bool { return s.packing.Running() }

// Pack searches from scratch.
func (s *State) Pack() {
	if !s.awaitsPilot(s.Pack) {
		s.search(nil)
	}
}

// KeepGoing searches on from the current layout.
func (s *State) KeepGoing() {
	if !s.awaitsPilot(s.KeepGoing) {
		s.search(s.Current())
	}
}

// ready reports whether the job can be packed, and says why if not.
func (s *State) ready() bool {
	if s.Faults != nil {
		s.Warn(phrase.New("The job cannot be packed yet: {}.", s.Project.Job.Explain(s.Faults[0])))
	}
	return s.Faults == nil
}

func (s *State) search(from *Packed) {
	s.Stop()
	s.withdraw(ofJob)
	options, err := s.options(s.Project.Settings)
	if err == nil {
		err = s.Order.Admits(options.Method)
	}
	if err != nil {
		s.Warn(phrase.New("The search cannot start: {}.", phrase.Of(err)))
	}
	if err != nil || !s.ready() {
		return
	}
	if from != nil {
		// The same seed would only retrace the last search.
		options.Seed = max(from.Result.Seed, options.Seed) + 1
		options.Start = from.Result.Layout
		if !from.Claimed {
			options.Bound = from.Result.LowerBound
		}
	} else {
		s.Fresh++
	}
	s.remember("")
	ctx, job := s.packing.begin(), s.Order.Job
	s.feed = &feed{}
	options.Progress = s.feed.progress(s.Tick, func(r *solver.Result) { s.packing.while(ctx, func() { s.keep(r) })() })
	go func() {
		result, err := solver.Solve(ctx, job, options)
		s.Post(s.packing.while(ctx, func() {
			if err != nil {
				s.cutShort()
				cause := phrase.Of(err)
				s.Warn(phrase.New("The search broke off: {}. The job and the best layout so far are kept.", cause))
				return
			}
			s.packing.drop()
			s.keep(&result)
			s.changed()
		}))
	}()
}

func (s *State) keep(r *solver.Result) {
	s.take(&Packed{Order: s.Order, Result: r})
	s.saver.due = true
}

// Stop ends the search at once, with the best layout that has been heard of. The workers follow by themselves.
func (s *State) Stop() {
	s.Piloting.then = nil
	s.endSearch(solver.Interrupted)
}

// cutShort is like Stop, where the user has not asked for it.
func (s *State) cutShort() { s.endSearch("") }

func (s *State) endSearch(reason solver.Reason) {
	if !s.Running() {
		return
	}
	s.packing.drop()
	if r := s.feed.last(); r != nil {
		r.Reason = reason
		s.keep(r)
		s.changed()
	}
}

// Rearrange takes a layout that was changed by hand, if it is valid, and reports whether it was.
// Changes in a row with the same name are one step to undo.
func (s *State) Rearrange(gesture string, layout solver.Layout) bool {
	s.Stop()
	old := s.Current()
	if old == nil || s.Order.Check(layout) != nil {
		return false
	}
	s.remember(gesture)
	s.take(&Packed{Order: s.Order, Result: s.Measured(layout), Claimed: old.Claimed, ByHand: true})
	s.changed()
	return true
}

// Measured returns the figures of a variant of the current layout.
func (s *State) Measured(layout solver.Layout) *solver.Result {
	old := s.Packed.Result
	r := &solver.Result{Layout: layout, Height: layout.Height(), LowerBound: old.LowerBound, Seed: old.Seed}
	r.Measures, _ = s.Order.Measure(layout)
	if r.LowerBound > r.Height {
		r.LowerBound = s.Order.LowerBound() // the claim was false
	}
	return r
}

// giveWay ends a search that nobody asked for when a script needs the cores, but not before it has a layout.
func (s *State) giveWay() {
	ctx, f := s.packing.ctx, s.feed
	if ctx == nil {
		return
	}
	go func() {
		select {
		case <-ctx.Done():
		case <-s.Scripted:
			for ctx.Err() == nil && f.last() == nil {
				time.Sleep(liveEvery)
			}
			s.Post(s.packing.while(ctx, s.cutShort))
		}
	}()
}
