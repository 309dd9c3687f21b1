package state

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"strings"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/store"
)

// OpenDraft opens a new job to try the present settings on, and packs it if it can be.
func (s *State) OpenDraft(job draft.Draft) {
	s.openNew(draft.Project{Job: job, Settings: s.Project.Settings}, func() {})
}

// OpenExample is like OpenDraft, but the job is kept only if the user goes on with it.
func (s *State) OpenExample(job draft.Draft) {
	s.openNew(draft.Project{Job: job, Settings: s.Project.Settings}, s.markSpare)
}

func (s *State) openNew(project draft.Project, then func()) {
	s.open(files.Many(len(project.Job.Rows)), func(_ context.Context, meter progress.Meter) func() {
		p := prepared{project: project, parsed: parse(project.Job, meter)}
		return func() {
			s.showNew(p)
			then()
		}
	})
}

// showNew opens a job as a new one. It is packed if it can be, unless it brings a layout or opens in another view.
func (s *State) showNew(p prepared) {
	s.show(store.NewID(), p)
	s.changed()
	if s.Faults == nil && p.packed == nil && p.project.View == ViewPack {
		s.Pack()
		s.history = history{}
	}
}

func (s *State) markSpare() {
	s.jobs.SetSpare(s.ID, true)
	s.jobs.DiscardSpares(s.ID)
}

func (s *State) emptyProject() draft.Project {
	job := draft.Draft{Name: phrase.New("New job").In(s.Language), Unit: cmp.Or(s.Project.Job.Unit, units.MM)}
	return draft.Project{Job: job, Settings: s.usualSettings()}
}

// isEmpty reports whether the open job is still what New made it, but perhaps for its roll,
// which the next list or new job is offered anyway.
func (s *State) isEmpty() bool {
	project, empty := s.Project, s.emptyProject()
	isFilled := func(r draft.Row) bool { return !r.Blank() }
	if project.Job.Name != empty.Job.Name || slices.ContainsFunc(project.Job.Rows, isFilled) {
		return false
	}
	project.Version, project.View, project.Job = 0, ViewPack, empty.Job
	return reflect.DeepEqual(project, empty)
}

// NewJob opens an empty job. It takes nothing of the last one's roll but the unit, and offers the rest.
func (s *State) NewJob() {
	earlier := s.earlier
	if job := s.Project.Job; strings.TrimSpace(job.Width) != "" && job.Unit != units.None {
		job.Rows = nil
		earlier = &job
	}
	s.openNew(s.emptyProject(), func() {
		s.markSpare()
		s.earlier = earlier
	})
}

// EarlierRoll returns the job that was open before New, while nothing of the new one's roll has been typed. Or nil.
func (s *State) EarlierRoll() *draft.Draft {
	job := s.Project.Job
	if s.earlier == nil || job.Unit != s.earlier.Unit || job.Width != "" || RollTerms(job) != nil {
		return nil
	}
	return s.earlier
}

// TakeEarlierRoll puts the job on that roll.
func (s *State) TakeEarlierRoll() {
	if earlier := s.EarlierRoll(); earlier != nil {
		job := *earlier
		s.Edit("", func(p *draft.Project) {
			job.Name, job.Rows = p.Job.Name, p.Job.Rows
			p.Job = job
		})
	}
}

// RollTerms lists all that a job says of its stock and how that is cut, beside its width and its unit.
func RollTerms(job draft.Draft) (terms phrase.List) {
	terms = withTerm(terms, phrase.New("gap"), job.Gap)
	terms = withTerm(terms, phrase.New("margin"), job.Margin)
	terms = withTerm(terms, phrase.New("trim"), job.Cutting.Trim)
	terms = withTerm(terms, phrase.New("price"), job.Price)
	switch length := cmp.Or(job.Cutting.Length, "?"); job.Cutting.Stock {
	case draft.Sections:
		terms = withTerm(terms, phrase.New("in sections of"), length)
	case draft.Sheets:
		terms = withTerm(terms, phrase.New("in sheets of"), length)
	case draft.WholeRoll:
	}
	if job.Cutting.Cuts != solver.FreeCuts {
		terms = append(terms, draft.CutsTitles[job.Cutting.Cuts])
	}
	if job.NoRotate {
		terms = append(terms, phrase.New("no piece turns"))
	}
	return terms
}

// CopyJob opens a copy of the job.
func (s *State) CopyJob() {
	s.claim() // or an example would make way for its own copy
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
