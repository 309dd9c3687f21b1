package state

import (
	"slices"

	"banda/solver/phrase"
	"banda/web/internal/store"
)

// Jobs lists the jobs, the last saved first.
func (s *State) Jobs() []store.Entry {
	s.Save()
	entries := slices.DeleteFunc(s.jobs.List(), func(e store.Entry) bool { return s.saver.find(e.ID) != nil })
	for _, p := range s.saver.pending {
		entry := store.Entry{ID: p.id, Name: p.project.Job.Name, Saved: p.asked.UnixMilli()}
		entry.Member, entry.Spare = s.jobs.MemberOf(p.id), s.jobs.IsSpare(p.id)
		entries = slices.Insert(entries, 0, entry)
	}
	return entries
}

// DeletedJobs lists those that can be brought back.
func (s *State) DeletedJobs() []store.Entry { return s.jobs.Deleted() }

// DeleteJob puts a stored job among the deleted ones. If it is open, another takes its place.
func (s *State) DeleteJob(id string) {
	if id == s.ID {
		s.Stop()
	}
	s.SaveNow() // so that it comes back as it was
	s.jobs.Delete(id)
	if id == s.ID {
		s.deletedOpen = id
		s.showNothing()
		s.openLast(func() {})
	}
}

// UndeleteJob brings a job back, and opens it if it was open.
func (s *State) UndeleteJob(id string) {
	if back := s.jobs.Undelete(id); back != "" && id == s.deletedOpen {
		s.deletedOpen = ""
		s.OpenStored(back)
	}
}

// ForgetDeletedJobs removes them for good.
func (s *State) ForgetDeletedJobs() { s.jobs.ForgetDeleted() }

// Backup returns a file with all the jobs.
func (s *State) Backup() []byte {
	s.SaveNow()
	return s.jobs.Backup()
}

// Restore adds the jobs of a backup to those that are here, and says how many. If it cannot, it warns and says nothing.
func (s *State) Restore(name string, data []byte) (outcome phrase.Phrase) {
	s.SaveNow()
	added, all, err := s.jobs.Restore(data)
	if err != nil {
		s.Refuse(name, err)
		return phrase.Phrase{}
	}
	s.withdraw(ofReading)
	s.persist()
	return phrase.New("Jobs restored: {}. Already here: {}.", phrase.Int(added), phrase.Int(all-added))
}
