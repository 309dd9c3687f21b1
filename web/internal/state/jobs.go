package state

import (
	"context"
	"slices"

	"banda/internal/app/examples"
	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver/phrase"
	"banda/web/internal/store"
)

// A prepared project is ready to be shown at once, however large it is.
type prepared struct {
	project      draft.Project // without its layouts
	parsed       parsed
	packed, best *Packed // those of them that are valid
	invalid      error   // why its own is not
}

func (h *Host) prepare(ctx context.Context, project draft.Project, meter progress.Meter) prepared {
	run, best := project.Run, project.Best
	project.Run, project.Best = nil, nil
	if run == nil {
		return prepared{project: project, parsed: parse(project.Job, meter)}
	}
	p := prepared{project: project, parsed: parse(project.Job, meter.Part(0, 0.3))}
	p.packed, p.invalid = h.check(ctx, p, run, meter.Part(0.3, 1))
	if best != nil {
		p.best, _ = h.check(ctx, p, best, meter.Part(1, 1)) // the job is whole without it
	}
	return p
}

func (h *Host) check(ctx context.Context, p prepared, run *draft.Run, meter progress.Meter) (*Packed, error) {
	p.project.Run = run
	saved, err := h.Files.Check(ctx, p.project, p.parsed.order, meter)
	if saved.Result == nil {
		return nil, err
	}
	return &Packed{Order: p.parsed.order, Result: saved.Result, Claimed: saved.Claimed, ByHand: run.ByHand()}, err
}

// show puts a job in the place of the open one, which is stored first.
func (s *State) show(id string, p prepared) {
	s.leave()
	s.Opening.Cancel()
	s.dropShopping()
	if s.ID != "" {
		s.Notices = nil // they were about the job that is left
	}
	if s.jobs.IsSpare(s.ID) && id != "" && id != s.ID {
		s.saver.forget(s.ID)
		s.jobs.DiscardSpares(id)
	}
	s.Compare.clear()
	s.Unruled.Clear()
	s.Piloting.drop()
	s.ID, s.Project, s.parsed, s.Packed = id, p.project, p.parsed, p.packed
	s.history, s.records = history{}, records{best: p.best}
	s.TypedIn, s.earlier, s.saver.isVisitor = units.None, nil, false
	s.Switched++
	s.Fresh++
	if p.invalid != nil {
		s.Warn(phrase.New("The job is open, but {}. Pack makes a new one.", phrase.Of(p.invalid)))
	}
	s.reread()
	s.recallStudy()
}

// showNothing shows an empty job, while another is on its way. It is stored only if it is edited.
func (s *State) showNothing() {
	nothing := draft.Draft{Unit: units.MM}
	s.show("", prepared{project: draft.Project{Job: nothing}, parsed: parse(nothing, nil)})
}

// AwaitsJob reports whether the page has no job yet, and one is on its way.
func (s *State) AwaitsJob() bool { return s.ID == "" && s.Opening.Current() != nil }

// leave ends the search of the open job, and stores it.
func (s *State) leave() {
	s.Stop()
	s.Save()
}

// open does the work of opening a job, in the place of any that was asked for earlier.
func (s *State) open(slow bool, w work) {
	s.leave()
	s.Opening.Cancel()
	s.do(&s.Opening, phrase.New("Opening the job…"), slow, w)
}

// openLast opens the tab's own job, or else the last saved one that can be read, or else an example.
func (s *State) openLast(then func()) {
	entries, own := s.Jobs(), s.Session.Get(openKey)
	if at := slices.IndexFunc(entries, func(e store.Entry) bool { return e.ID == own }); at > 0 {
		entries[0], entries[at] = entries[at], entries[0]
	}
	restoreView := s.viewRestorer()
	s.openFirstOf(entries, func() {
		restoreView()
		then()
	})
}

func (s *State) openFirstOf(entries []store.Entry, then func()) {
	if len(entries) > 0 {
		s.openStored(entries[0].ID, then, func() { s.openFirstOf(entries[1:], then) })
		return
	}
	s.OpenExample(examples.Shops[0].Draft(s.Language))
	s.giveWay()
	then()
}

// OpenStored opens a stored job, or says why it cannot.
func (s *State) OpenStored(id string) { s.openStored(id, func() {}, func() {}) }

func (s *State) openStored(id string, then, otherwise func()) {
	refuse := func(err error) {
		s.refuseStored(err)
		otherwise()
	}
	ready := func(ctx context.Context, project draft.Project, meter progress.Meter) func() {
		p := s.prepare(ctx, project, meter)
		return func() {
			s.show(id, p)
			s.rememberOpenJob()
			then()
		}
	}
	s.leave()
	if id == s.ID && files.IsLarge(s.Whole()) {
		s.showNothing() // an edit made while it is read again would be lost
	}
	if pending := s.saver.find(id); pending != nil {
		project := pending.project
		s.open(true, func(ctx context.Context, meter progress.Meter) func() { return ready(ctx, project, meter) })
		return
	}
	text, err := s.jobs.Load(id)
	if err != nil {
		refuse(err)
		return
	}
	s.openSaved(text, draft.AsStored, ready, refuse)
}

func (s *State) refuseStored(err error) {
	cause := phrase.Of(err)
	s.warnOf(ofStore, phrase.New("A saved job could not be opened: {}. It has been left as it is.", cause))
}

// OpenLink opens the job in a link, if there is one and it can be read, beside the user's own.
// A link to the lesson leaves the job as it is.
func (s *State) OpenLink(link string) {
	if view, isLesson := linkedLesson(link); isLesson {
		s.ShowView(view)
		return
	}
	s.openLink(link, func() {})
}

func (s *State) openLink(link string, otherwise func()) {
	if len(link) <= len("#") {
		otherwise()
		return
	}
	s.openSaved(link, draft.AsLink, s.adopt, func(err error) {
		s.warnOf(ofReading, phrase.New("The link could not be opened: {}.", phrase.Of(err)))
		otherwise()
	})
}

// A projectWork is a [work] on a project.
type projectWork func(ctx context.Context, project draft.Project, meter progress.Meter) (change func())

// openSaved reads a project in a saved form, and goes on with it or with its refusal.
func (s *State) openSaved(text string, form draft.Form, then projectWork, refuse func(error)) {
	const decoded = 0.4
	if files.SlowToDecode(text) {
		s.open(true, func(ctx context.Context, meter progress.Meter) func() {
			project, err := s.Files.Decode(ctx, text, form, meter.Part(0, decoded))
			if err != nil {
				return func() { refuse(err) }
			}
			return then(ctx, *project, meter.Part(decoded, 1))
		})
		return
	}
	project, err := draft.Decode(text, form)
	if err != nil {
		refuse(err)
		return
	}
	s.open(files.IsLarge(*project), func(ctx context.Context, meter progress.Meter) func() {
		return then(ctx, *project, meter)
	})
}

// adopt is the work of opening a project as a job of its own, unless the very same is stored already.
func (s *State) adopt(ctx context.Context, project draft.Project, meter progress.Meter) func() {
	p := s.prepare(ctx, project, meter.Part(0, 0.5))
	project.View = ViewPack
	text, _ := s.Files.Encode(ctx, project, draft.AsStored, meter.Part(0.5, 1)) // without it, the job is a new one
	return func() {
		s.leave()
		if id := s.jobs.Find(text); id != "" && s.saver.find(id) == nil {
			s.show(id, p)
			s.rememberOpenJob()
			return
		}
		s.show(store.NewID(), p)
		s.saver.isVisitor = true
		s.changed()
	}
}
