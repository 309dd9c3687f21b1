// Package store keeps named jobs in a browser's storage, which may be blocked, full, damaged,
// or shared with another tab.
package store

import (
	"cmp"
	"crypto/rand"
	"encoding/json"
	"maps"
	"slices"
	"sort"
	"strings"
	"time"

	"banda/internal/draft"
	"banda/solver/phrase"
)

// Storage is a browser's localStorage or sessionStorage.
type Storage interface {
	Keys() []string
	Get(key string) string // "" if there is none
	Set(key, value string) error
	Remove(key string)
}

const (
	jobPrefix      = "banda.job."
	preferencesKey = "banda.preferences"
)

// An Entry describes a stored job. It is the first line of the job's value; the project follows,
// in the form [draft.AsStored].
type Entry struct {
	ID      string `json:"-"`
	Damaged bool   `json:"-"`
	Version int    `json:"banda"`
	Name    string `json:"name"`
	Saved   int64  `json:"saved"` // in Unix milliseconds
	Stamp   string `json:"stamp"` // new with each write, so that a tab can tell that another has written
	Member  Member `json:"member,omitzero"`
}

// A Member is a job's place among those that were made from the materials of one file. It belongs to
// the store, and not to the project, so that a copy of the job or a link to it stands alone.
type Member struct {
	Batch    string `json:"batch"` // the same for all of them
	List     string `json:"list"`  // the name of the file
	Material string `json:"material"`
	Place    int    `json:"place"`
}

// Jobs is one tab's view of the stored jobs.
type Jobs struct {
	storage Storage
	stamps  map[string]string // that this tab last read or wrote
	unsaved map[string]string // values that the storage refused
	members map[string]Member
}

// Open returns the jobs in a storage.
func Open(storage Storage) *Jobs {
	return &Jobs{
		storage: storage, stamps: map[string]string{}, unsaved: map[string]string{}, members: map[string]Member{},
	}
}

// NewID returns an identifier that no job has.
func NewID() string { return strings.ToLower(rand.Text()[:12]) }

func (j *Jobs) read(id string) (entry Entry, project string) {
	value := cmp.Or(j.unsaved[id], j.storage.Get(jobPrefix+id))
	header, project, _ := strings.Cut(value, "\n")
	entry.Damaged = json.Unmarshal([]byte(header), &entry) != nil || entry.Version < 1
	entry.ID = id
	return entry, project
}

// List returns the jobs, the last saved first.
func (j *Jobs) List() []Entry {
	ids := slices.Collect(maps.Keys(j.unsaved))
	for _, key := range j.storage.Keys() {
		if id, found := strings.CutPrefix(key, jobPrefix); found && j.unsaved[id] == "" {
			ids = append(ids, id)
		}
	}
	entries := make([]Entry, len(ids))
	for i, id := range ids {
		entries[i], _ = j.read(id)
	}
	sort.SliceStable(entries, func(i, j int) bool {
		a, b := entries[i], entries[j]
		return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.ID, b.ID)) < 0
	})
	return entries
}

// Load returns a job's project. One that cannot be read stays in the storage as it is.
func (j *Jobs) Load(id string) (project string, err error) {
	entry, project := j.read(id)
	if entry.Damaged {
		return "", phrase.New("it is damaged")
	}
	j.stamps[id], j.members[id] = entry.Stamp, entry.Member
	return project, nil
}

// Find returns the job that holds the very same project, or "". The job then counts as loaded.
func (j *Jobs) Find(project string) string {
	for _, entry := range j.List() {
		if _, stored := j.read(entry.ID); stored == project && !entry.Damaged {
			j.stamps[entry.ID], j.members[entry.ID] = entry.Stamp, entry.Member
			return entry.ID
		}
	}
	return ""
}

// Join makes a new job a member of a batch, from its first save on.
func (j *Jobs) Join(id string, member Member) { j.members[id] = member }

// MemberOf returns the place of a job that this tab has loaded or saved. It is empty if the job stands alone.
func (j *Jobs) MemberOf(id string) Member { return j.members[id] }

// Conflicts reports whether another tab has written the job since this one last read or wrote it.
func (j *Jobs) Conflicts(id string) bool {
	entry, text := j.read(id)
	return text != "" && entry.Stamp != j.stamps[id]
}

// Save writes a job. What the storage refuses is kept in memory, and tried again with each later save.
func (j *Jobs) Save(id, name, project string) {
	entry := Entry{Version: draft.Version, Name: name, Saved: time.Now().UnixMilli(), Stamp: NewID()}
	entry.Member = j.members[id]
	header, _ := json.Marshal(entry)
	j.unsaved[id] = string(header) + "\n" + project
	j.stamps[id] = entry.Stamp
	j.flush()
}

func (j *Jobs) flush() {
	maps.DeleteFunc(j.unsaved, func(id, value string) bool { return j.storage.Set(jobPrefix+id, value) == nil })
}

// Unsaved reports whether any job is held only in memory.
func (j *Jobs) Unsaved() bool { return len(j.unsaved) > 0 }

// Delete removes a job.
func (j *Jobs) Delete(id string) {
	j.storage.Remove(jobPrefix + id)
	delete(j.unsaved, id)
	j.flush()
}

// Preferences are the choices that hold for all jobs. An empty one follows the browser.
type Preferences struct {
	Version  int    `json:"banda"`
	Language string `json:"language,omitempty"`
	Theme    string `json:"theme,omitempty"`
	Paper    string `json:"paper,omitempty"`
}

// Preferences returns the stored preferences, or none if they are damaged.
func (j *Jobs) Preferences() (p Preferences) {
	if json.Unmarshal([]byte(j.storage.Get(preferencesKey)), &p) != nil {
		return Preferences{}
	}
	return p
}

// Prefer stores the preferences, if it can: they are not worth a warning.
func (j *Jobs) Prefer(p Preferences) {
	p.Version = draft.Version
	data, _ := json.Marshal(p)
	_ = j.storage.Set(preferencesKey, string(data))
}
