// Package state is what the page knows and does, in plain Go that needs no browser.
// All of it runs on one goroutine; searches and tasks come back to it through Host.Post.
package state

import (
	"slices"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/study"
	"banda/web/internal/lang"
	"banda/web/internal/store"
)

// A Host is the browser, as far as the state needs it.
type Host struct {
	Local, Session store.Storage
	Languages      []string
	Runner         solver.Runner
	Cores          int
	// Warm, if set, gets the Runner's workers ready for a search.
	Warm func()
	// Scripted is closed once a script has asked for a search.
	Scripted <-chan struct{}
	// Post runs a change on the page's goroutine, and redraws.
	Post func(func())
	// Tick is like Post, for a change that shows only in the live parts of the page.
	Tick func(func())
	// Advance is like Post, for a change that shows only in the progress of tasks.
	Advance func(func())
	// Files reads and writes.
	Files files.Desk
	// Persist, if set, asks the browser not to clear the storage when it runs short of room.
	Persist func()
	// Pause, if set, lets the browser draw when work beside the page has kept it from that for a while.
	Pause func()
}

// A Packed is a layout with the job that it was made for, which may since have been edited.
type Packed struct {
	Order  *draft.Order
	Result *solver.Result
	// Claimed marks a lower bound that came with a saved layout, and has not been proven here.
	Claimed bool
	ByHand  bool
}

// of returns the layout as that of an order of the same shape, whose names or price may differ.
func (p Packed) of(order *draft.Order) *Packed {
	p.Order = order
	return &p
}

// State is the whole page.
type State struct {
	Host
	Preferences  store.Preferences
	LanguageCode string
	Language     phrase.Language
	Labels       bool // a cut sheet ends with them

	ID      string // of the open job
	Project draft.Project
	Order   *draft.Order
	Faults  []draft.Fault
	Packed  *Packed
	Stale   bool // the layout is of the job as it was before an edit
	// TypedIn is the unit that the job had until just now, while its numbers can still be converted from that.
	TypedIn units.Unit
	// Switched counts the times that another job was opened, and Fresh those that a layout began anew.
	Switched, Fresh int

	Notices    []Notice
	Library    []study.Instance // that the user or the host has brought for studies
	Preview    *Preview
	Compare    Comparison
	Study      Study
	Experiment Study // of the lesson
	Rolls      RollChoice
	Piloting   Piloting
	Demo       Trial
	Unruled    Trial // the job with free cuts, beside its own layout
	Shopping   Shopping
	// The work on files and large jobs. Opening holds what replaces or changes the open job.
	Reading, Opening, Writing, Sharing Queue

	parsed      parsed
	jobs        *store.Jobs
	saver       saver
	history     history
	records     records
	earlier     *draft.Draft // the roll of the job before this new one
	deletedOpen string       // the job that was open when it was deleted
	packing     activity
	feed        *feed
	ruledHeight solver.Length // of the layout that Unruled started from
	bounded     *draft.Order  // the job whose lower bound was last worked out, and that bound
	bound       solver.Length
}

// New returns the state with the link, the last job or an example open, in that order of choice.
func New(host Host, link string) *State {
	s := &State{Host: host, jobs: store.Open(host.Local)}
	s.Prefer(s.jobs.Preferences())
	s.showNothing()
	if view, isLesson := linkedLesson(link); isLesson {
		s.Project.View = view // a large job takes a while to open
		s.openLast(func() { s.ShowView(view) })
		return s
	}
	s.openLink(link, func() { s.openLast(func() {}) })
	return s
}

// Prefer sets the language, the theme and the paper.
func (s *State) Prefer(p store.Preferences) {
	if p.Language != s.Preferences.Language || p.Theme != s.Preferences.Theme || p.Paper != s.Preferences.Paper {
		s.jobs.Prefer(p)
	}
	s.Preferences = p
	// The browser's own tag for the chosen language knows the region.
	tags := slices.DeleteFunc(slices.Clone(s.Languages), func(tag string) bool {
		return p.Language != "" && tag[:min(len(tag), 2)] != p.Language
	})
	s.LanguageCode, s.Language = lang.Choose(append(tags, p.Language))
}

// Current returns the layout if it is of the job as it stands, or nil.
func (s *State) Current() *Packed {
	if s.Stale {
		return nil
	}
	return s.Packed
}

// Whole returns the project with its current layout, and with the best one if that is another.
func (s *State) Whole() draft.Project {
	project := s.Project
	if _, inLesson := s.LessonStep(); inLesson { // which is no view of the job
		project.View = ViewPack
	}
	shown, shorter := s.Current(), s.Shorter()
	if shorter != nil && (shown == nil || s.Running()) { // a search that has yet to catch up is not worth keeping
		shown, shorter = shorter, nil
	}
	if shown != nil {
		project.Run = draft.RunOf(shown.Result)
	}
	if shorter != nil {
		project.Best = draft.RunOf(shorter.Result)
	}
	return project
}

// A parsed job is a draft with what it reads as. Reading a long one is slow, so tasks do it beforehand.
type parsed struct {
	job    draft.Draft
	order  *draft.Order
	faults []draft.Fault
}

func parse(job draft.Draft, meter progress.Meter) parsed {
	order, faults := job.MeteredOrder(meter)
	return parsed{job: job, order: &order, faults: faults}
}

// canBePacked reports whether the job has no fault but in its price.
func (p parsed) canBePacked() bool {
	return !slices.ContainsFunc(p.faults, func(f draft.Fault) bool { return f.Field != draft.FieldPrice })
}

// reread brings all that follows from the draft up to date.
func (s *State) reread() {
	if !s.parsed.job.Equal(&s.Project.Job) {
		s.parsed = parse(s.Project.Job, nil)
	}
	order, canBePacked := s.parsed.order, s.parsed.canBePacked()
	if s.Order != nil && (!canBePacked || !sameShape(s.Order, order)) {
		s.cutShort()
		s.Compare.clear()
		s.Unruled.Clear()
	}
	s.Order, s.Faults = order, s.parsed.faults
	s.Stale = s.Packed != nil && (!canBePacked || !sameShape(s.Packed.Order, order))
	s.records.turnTo(order, canBePacked)
	if s.Stale && s.records.best != nil { // the job is back as it once was
		s.Packed, s.Stale = s.records.best, false
		s.Fresh++
	}
	if s.Current() != nil {
		s.Packed = s.Packed.of(order)
		s.records.offer(s.Packed)
	}
	s.dropOutdated()
}

// dropOutdated lets go of each result whose inputs have been edited since.
func (s *State) dropOutdated() {
	s.dropOutdatedRanking()
	s.dropOutdatedTrials()
}

// sameShape reports whether two orders have the same layouts.
func sameShape(a, b *draft.Order) bool {
	return a.Width == b.Width && a.Gap == b.Gap && a.Margin == b.Margin && a.NoRotate == b.NoRotate &&
		a.Cuts == b.Cuts && a.Section == b.Section && a.Sheet == b.Sheet && a.Trim == b.Trim &&
		slices.EqualFunc(a.Pieces, b.Pieces, func(p, q solver.Piece) bool {
			p.Label = q.Label
			return p == q
		})
}
