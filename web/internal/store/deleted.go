package store

import (
	"cmp"
	"maps"
	"time"

	"banda/internal/draft"
)

// A deleted job moves to a key of its own. Its value gains a first line, an [Entry] whose Saved is when it was deleted.
const deletedPrefix = "banda.deleted."

// KeptDays is how long a deleted job can be brought back.
const KeptDays = 30

// Delete puts a job among the deleted ones.
func (j *Jobs) Delete(id string) {
	if value := j.value(id); value != "" {
		j.deleted[id] = join(Entry{Version: draft.Version, Saved: time.Now().UnixMilli()}, value)
	}
	j.remove(id)
	j.flush()
}

func (j *Jobs) readDeleted(id string) (deletion Entry, value string) {
	return split(id, cmp.Or(j.deleted[id], j.storage.Get(deletedPrefix+id)))
}

// Deleted returns the jobs that can be brought back, the last saved first.
func (j *Jobs) Deleted() (entries []Entry) {
	for _, id := range j.ids(deletedPrefix, j.deleted) {
		_, value := j.readDeleted(id)
		entry, _ := split(id, value)
		entry.Deleted = true
		entries = append(entries, entry)
	}
	Sort(entries)
	return entries
}

// Undelete brings a job back, and returns its id: a new one if another tab has gone on with the job meanwhile.
// It returns "" if there is no such job.
func (j *Jobs) Undelete(id string) string {
	_, value := j.readDeleted(id)
	if value == "" {
		return ""
	}
	j.forgetDeleted(id)
	if j.value(id) != "" {
		id = NewID()
	}
	if entry, project := split(id, value); entry.Spare { // whoever brings it back wants it kept
		entry.Spare = false
		value = join(entry, project)
	}
	j.unsaved[id] = value
	j.flush()
	return id
}

// ForgetDeleted removes the deleted jobs for good.
func (j *Jobs) ForgetDeleted() {
	for _, id := range j.ids(deletedPrefix, j.deleted) {
		j.forgetDeleted(id)
	}
}

func (j *Jobs) forgetLongDeleted() {
	since := time.Now().AddDate(0, 0, -KeptDays).UnixMilli()
	for _, id := range j.ids(deletedPrefix, j.deleted) {
		if deletion, _ := j.readDeleted(id); deletion.Saved < since {
			j.forgetDeleted(id)
		}
	}
}

func (j *Jobs) forgetDeleted(id string) {
	j.storage.Remove(deletedPrefix + id)
	delete(j.deleted, id)
}

// holdDeleted takes the deleted jobs out of the storage, into memory.
func (j *Jobs) holdDeleted() {
	for _, id := range j.ids(deletedPrefix, nil) {
		j.deleted[id] = cmp.Or(j.deleted[id], j.storage.Get(deletedPrefix+id))
		j.storage.Remove(deletedPrefix + id)
	}
}

// storeDeleted puts back those for which there is room.
func (j *Jobs) storeDeleted() {
	maps.DeleteFunc(j.deleted, func(id, value string) bool { return j.storage.Set(deletedPrefix+id, value) == nil })
}
