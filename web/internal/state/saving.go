package state

import (
	"slices"
	"time"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/web/internal/store"
)

// A save waits for a pause in typing, and longer for a job that is slow to write.
const (
	saveDelay       = 250 * time.Millisecond
	saveDelayPerRow = 100 * time.Microsecond
)

type saver struct {
	due     bool
	timer   *time.Timer
	pending []*pendingSave
	// isVisitor marks a job that came whole in a link or a file, and has only been looked at.
	isVisitor bool
	persisted bool // the browser has been asked to keep the storage
}

// A pendingSave is a large job that a worker is putting into its stored form.
type pendingSave struct {
	activity
	id      string
	project draft.Project
	asked   time.Time
	renewed bool // the project is newer than the one that the worker has
}

func (sv *saver) find(id string) *pendingSave {
	for _, p := range sv.pending {
		if p.id == id {
			return p
		}
	}
	return nil
}

func (sv *saver) forget(id string) {
	if p := sv.find(id); p != nil {
		p.drop()
		sv.pending = slices.DeleteFunc(sv.pending, func(other *pendingSave) bool { return other == p })
	}
}

// changed schedules a save.
func (s *State) changed() {
	s.saver.due = true
	if s.saver.timer != nil {
		s.saver.timer.Stop()
	}
	delay := saveDelay + time.Duration(len(s.Project.Job.Rows))*saveDelayPerRow
	s.saver.timer = time.AfterFunc(delay, func() { s.Post(s.Save) })
}

// Save stores the job, if it has changed. A large one takes a moment.
func (s *State) Save() {
	if !s.saver.due {
		return
	}
	s.saver.due = false
	if s.ID == "" {
		s.ID = store.NewID()
	}
	if s.isEmpty() {
		s.jobs.SetSpare(s.ID, true)
	}
	s.save(s.ID, s.Whole())
}

// claim marks the open job as the user's own work.
func (s *State) claim() {
	if s.jobs.IsSpare(s.ID) {
		s.jobs.SetSpare(s.ID, false)
		s.changed()
	}
	s.saver.isVisitor = false
}

// persist asks for storage that lasts, once. Some browsers put the question to the user, so it waits for work to keep.
func (s *State) persist() {
	if !s.saver.persisted && s.Persist != nil {
		s.Persist()
	}
	s.saver.persisted = true
}

// SaveNow stores all that is not yet stored, however long that takes: the tab may be about to go.
func (s *State) SaveNow() {
	s.Save()
	s.keepStudy()
	for len(s.saver.pending) > 0 {
		p := s.saver.pending[0]
		s.saver.forget(p.id)
		s.store(p.id, p.project, storedForm(p.project))
	}
}

func storedForm(project draft.Project) string {
	text, _ := project.Encode(draft.AsStored) // only a link can fail
	return text
}

func (s *State) save(id string, project draft.Project) {
	project.View = ViewPack
	if !files.IsLarge(project) {
		s.saver.forget(id)
		s.store(id, project, storedForm(project))
		return
	}
	if p := s.saver.find(id); p != nil {
		p.project, p.renewed = project, true
		return
	}
	p := &pendingSave{id: id, project: project, asked: time.Now()}
	s.saver.pending = append(s.saver.pending, p)
	ctx, host := p.begin(), s.Host
	go func() {
		text, err := host.Files.Encode(ctx, project, draft.AsStored, func(float64) { host.pause() })
		host.Post(p.while(ctx, func() {
			s.saver.forget(id)
			switch {
			case err != nil: // the worker has died, and the job must not go with it
				s.store(id, p.project, storedForm(p.project))
			case p.renewed:
				s.save(id, p.project)
			default:
				s.store(id, project, text)
			}
		}))
	}()
}

// store writes a job, unless that would change nothing. If another tab has changed it too, this one's becomes a copy.
func (s *State) store(id string, project draft.Project, text string) {
	if s.jobs.Unchanged(id, text) {
		return
	}
	if s.jobs.Conflicts(id) {
		s.fork(id, project)
		return
	}
	s.jobs.Save(id, project.Job.Name, text)
	if id == s.ID {
		s.rememberOpenJob()
	}
	if !s.jobs.IsSpare(id) && !s.saver.isVisitor {
		s.persist()
	}
}

func (s *State) fork(id string, project draft.Project) {
	if s.jobs.IsSpare(id) {
		return // nothing of the user's is in this version
	}
	copyID := store.NewID()
	project.Job.Name = s.copyName(project.Job.Name)
	if id == s.ID {
		s.ID, s.Project.Job.Name = copyID, s.copyName(s.Project.Job.Name)
		s.reread()
	}
	text := phrase.New("Another tab changed this job too. Both versions are kept: this one is now a copy.")
	s.notify(Notice{Text: text, topic: ofStore})
	s.save(copyID, project)
}

func (s *State) copyName(name string) string {
	return phrase.New("{} (copy)", phrase.Text(name)).In(s.Language)
}

// Unsaved reports whether some job would be lost with the tab.
func (s *State) Unsaved() bool { return s.jobs.Unsaved() }
