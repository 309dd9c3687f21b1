package state

import (
	"slices"

	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/units"
)

// The history is cut to this many steps, or fewer if they hold this many rows and placements.
const (
	mostSteps      = 200
	mostRemembered = 2_000_000
)

// A snapshot shares memory with the state, so nothing in a project or a layout is ever changed in place.
type snapshot struct {
	project draft.Project
	packed  *Packed
}

type history struct {
	past, future []snapshot
	typing       string // the field of the last edit
}

func (s *State) snapshot() snapshot { return snapshot{project: s.Project, packed: s.Packed} }

// remember makes the present a step to come back to. Edits in a row to one named field are one step.
func (s *State) remember(field string) {
	s.claim()
	s.withdraw(ofJob)
	h := &s.history
	h.future = nil
	if field != "" && field == h.typing {
		return
	}
	h.typing = field
	h.past = append(h.past, s.snapshot())
	stepSize := 1 + len(s.Project.Job.Rows) + min(s.Order.Count(), mostRemembered)
	kept := max(min(mostSteps, mostRemembered/stepSize), 1)
	h.past = slices.Delete(h.past, 0, max(len(h.past)-kept, 0))
}

// Edit changes the project, as a step that can be undone. The change may write to the project's lists.
func (s *State) Edit(field string, change func(*draft.Project)) {
	s.remember(field)
	s.TypedIn = units.None
	p := &s.Project
	before, settings := p.Job, p.Settings
	p.Job.Rows, p.Rolls, p.Compare = slices.Clone(p.Job.Rows), slices.Clone(p.Rolls), slices.Clone(p.Compare)
	if p.Study != nil {
		setup := *p.Study
		setup.Sets = slices.Clone(setup.Sets)
		setup.Methods = slices.Clone(setup.Methods)
		setup.Rules = slices.Clone(setup.Rules)
		p.Study = &setup
	}
	change(p)
	if p.Settings.Stop != settings.Stop || p.Settings.Cut != settings.Cut {
		s.Piloting.drop() // its rule would come over this later one
	}
	if !p.Job.Equal(&before) {
		s.reread()
	}
	s.dropOutdated()
	s.changed()
}

// prepareEdit is the slow part of an edit: it reads the job as the change will leave it. It returns
// the edit itself, which reads the job again only if that has been edited meanwhile.
func (s *State) prepareEdit(job draft.Draft, meter progress.Meter, change func(*draft.Draft)) (edit func()) {
	job.Rows = slices.Clone(job.Rows)
	change(&job)
	expected := parse(job, meter)
	return func() {
		s.parsed = expected
		s.Edit("", func(p *draft.Project) { change(&p.Job) })
	}
}

// CanUndo reports whether there is a step to undo.
func (s *State) CanUndo() bool { return len(s.history.past) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *State) CanRedo() bool { return len(s.history.future) > 0 }

// Undo takes back the last change.
func (s *State) Undo() { s.travel(&s.history.past, &s.history.future) }

// Redo makes the last undone change again.
func (s *State) Redo() { s.travel(&s.history.future, &s.history.past) }

func (s *State) travel(from, to *[]snapshot) {
	if len(*from) == 0 {
		return
	}
	s.Stop()
	s.Piloting.drop()
	s.claim()
	s.withdraw(ofJob)
	step := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, s.snapshot())
	step.project.View = s.Project.View
	s.Project, s.Packed = step.project, step.packed
	s.history.typing, s.TypedIn = "", units.None
	s.reread()
	s.changed()
}
