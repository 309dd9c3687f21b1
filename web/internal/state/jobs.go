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

// openKey names the open job in the tab's own storage.
const openKey = "banda.open"

// A prepared project is ready to be shown at once, however large it is.
type prepared struct {
	project draft.Project
	parsed  parsed
	saved   files.Saved // its layout, if it has one that is valid
	invalid error       // why it is not
}

func (h *Host) prepare(ctx context.Context, project draft.Project, meter progress.Meter) prepared {
	if project.Run == nil {
		return prepared{project: project, parsed: parse(project.Job, meter)}
	}
	p := prepared{project: project, parsed: parse(project.Job, meter.Part(0, 0.3))}
	p.saved, p.invalid = h.Files.Check(ctx, project, p.parsed.order, meter.Part(0.3, 1))
	return p
}

// show puts a job in the place of the open one, which is stored first.
func (s *State) show(id string, p prepared) {
	s.leave()
	s.Opening.Cancel()
	s.dropShopping()
	if s.ID != "" {
		s.Notices = nil // they were about the job that is left
	}
	s.ID, s.Project, s.parsed = id, p.project, p.parsed
	s.Project.Run = nil
	s.Packed, s.TypedIn = nil, units.None
	s.history = history{}
	s.Switched++
	s.Fresh++
	if result := p.saved.Result; result != nil {
		s.Packed = &Packed{Order: p.parsed.order, Result: result, Claimed: p.saved.Claimed, ByHand: result.Reason == ""}
	}
	if p.invalid != nil {
		s.Warn(phrase.New("The job is open, but {}. Pack makes a new one.", phrase.Of(p.invalid)))
	}
	s.reread()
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

func (s *State) rememberOpenJob() {
	_ = s.Session.Set(openKey, s.ID) // without it, a reload opens the last job saved
}

// openLast opens the tab's own job, or else the last saved one that can be read, or else an example.
func (s *State) openLast() {
	entries, own := s.Jobs(), s.Session.Get(openKey)
	if at := slices.IndexFunc(entries, func(e store.Entry) bool { return e.ID == own }); at > 0 {
		entries[0], entries[at] = entries[at], entries[0]
	}
	s.openFirstOf(entries)
}

func (s *State) openFirstOf(entries []store.Entry) {
	if len(entries) > 0 {
		s.openStored(entries[0].ID, func() {}, func() { s.openFirstOf(entries[1:]) })
		return
	}
	s.OpenDraft(examples.Shops[0].Draft(s.Language))
	s.giveWay()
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
	s.Warn(phrase.New("A saved job could not be opened: {}. It has been left as it is.", phrase.Of(err)))
}

// OpenLink opens the job in a link, if there is one and it can be read, beside the user's own.
func (s *State) OpenLink(link string) { s.openLink(link, func() {}) }

func (s *State) openLink(link string, otherwise func()) {
	if len(link) <= len("#") {
		otherwise()
		return
	}
	s.openSaved(link, draft.AsLink, s.adopt, func(err error) {
		s.Warn(phrase.New("The link could not be opened: {}.", phrase.Of(err)))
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
	text, _ := s.Files.Encode(ctx, project, draft.AsStored, meter.Part(0.5, 1)) // without it, the job is a new one
	return func() {
		s.leave()
		if id := s.jobs.Find(text); id != "" && s.saver.find(id) == nil {
			s.show(id, p)
			s.rememberOpenJob()
			return
		}
		s.show(store.NewID(), p)
		s.changed()
	}
}

// OpenDraft opens a new job under the present settings, and packs it if it can be.
func (s *State) OpenDraft(job draft.Draft) { s.openDraft(job, draft.Origin{}, func() {}) }

func (s *State) openDraft(job draft.Draft, origin draft.Origin, then func()) {
	s.open(files.Many(len(job.Rows)), func(_ context.Context, meter progress.Meter) func() {
		p := parse(job, meter)
		return func() {
			s.showNew(p, origin)
			then()
		}
	})
}

func (s *State) showNew(p parsed, origin draft.Origin) {
	project := draft.Project{Job: p.job, Settings: s.Project.Settings, Origin: origin}
	s.show(store.NewID(), prepared{project: project, parsed: p})
	s.changed()
	if s.Faults == nil {
		s.Pack()
		s.history = history{}
	}
}

// NewJob opens an empty job on the same roll.
func (s *State) NewJob() {
	job := s.Project.Job
	if job.Unit == units.None {
		job = draft.Draft{Unit: units.MM}
	}
	job.Name, job.Rows = phrase.New("New job").In(s.Language), nil
	s.OpenDraft(job)
}

// CopyJob opens a copy of the job.
func (s *State) CopyJob() {
	s.leave()
	project := s.Whole()
	project.Job.Name = s.copyName(project.Job.Name)
	s.open(files.IsLarge(project), func(ctx context.Context, meter progress.Meter) func() {
		p := s.prepare(ctx, project, meter)
		return func() {
			s.show(store.NewID(), p)
			s.changed()
		}
	})
}

// DeleteJob removes a stored job. If it is open, another takes its place.
func (s *State) DeleteJob(id string) {
	s.saver.forget(id)
	s.jobs.Delete(id)
	if id == s.ID {
		s.Stop()
		s.saver.due = false
		s.showNothing()
		s.openLast()
	}
}
