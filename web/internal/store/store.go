// Package store keeps named jobs in a browser's storage, which may be blocked, full, damaged,
// or shared with another tab.
package store

import (
	"cmp"
	"crypto/rand"
	"encoding/json"
	"hash/maphash"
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

const jobPrefix = "banda.job."

// An Entry describes a stored job. It is the first line of the job's value; the project follows,
// in the form [draft.AsStored].
type Entry struct {
	ID      string `json:"-"`
	Damaged bool   `json:"-"`
	Deleted bool   `json:"-"`
	Version int    `json:"banda"`
	Name    string `json:"name"`
	Saved   int64  `json:"saved"` // in Unix milliseconds
	Stamp   string `json:"stamp"` // new with each write, so that a tab can tell that another has written
	Member  Member `json:"member,omitzero"`
	// Spare marks an example or an empty job that holds none of the user's work. It is kept only for a reload.
	Spare bool `json:"spare,omitempty"`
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
	known   map[string]known
	unsaved map[string]string // values that the storage refused
	deleted map[string]string // values of deleted jobs for which the storage has no room
}

// known is what a tab has of a job beside its project.
type known struct {
	member Member
	spare  bool
	stamp  string  // that this tab last read or wrote
	stored content // likewise
}

// A content stands for a stored project, which may be too long to keep a second time.
type content struct {
	hash  uint64
	spare bool
}

var seed = maphash.MakeSeed()

func contentOf(project string, spare bool) content {
	return content{hash: maphash.String(seed, project), spare: spare}
}

// Open returns the jobs in a storage.
func Open(storage Storage) *Jobs {
	j := &Jobs{storage: storage, known: map[string]known{}, unsaved: map[string]string{}, deleted: map[string]string{}}
	j.forgetLongDeleted()
	return j
}

// NewID returns an identifier that no job has.
func NewID() string { return strings.ToLower(rand.Text()[:12]) }

func (j *Jobs) value(id string) string { return cmp.Or(j.unsaved[id], j.storage.Get(jobPrefix+id)) }

func (j *Jobs) read(id string) (entry Entry, project string) { return split(id, j.value(id)) }

func split(id, value string) (entry Entry, project string) {
	header, project, _ := strings.Cut(value, "\n")
	entry.Damaged = json.Unmarshal([]byte(header), &entry) != nil || entry.Version < 1
	entry.ID = id
	return entry, project
}

func join(entry Entry, project string) string {
	header, _ := json.Marshal(entry) // it holds nothing that JSON cannot
	return string(header) + "\n" + project
}

// ids lists the keys with a prefix, and those of the values that are held in their place.
func (j *Jobs) ids(prefix string, held map[string]string) []string {
	ids := slices.Collect(maps.Keys(held))
	for _, key := range j.storage.Keys() {
		if id, found := strings.CutPrefix(key, prefix); found && held[id] == "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// List returns the jobs, the last saved first.
func (j *Jobs) List() []Entry {
	entries, _ := j.all()
	return entries
}

// all gives each job with its project, the last saved first. It reads each value once.
func (j *Jobs) all() (entries []Entry, projects map[string]string) {
	projects = map[string]string{}
	for _, id := range j.ids(jobPrefix, j.unsaved) {
		entry, project := j.read(id)
		entries, projects[id] = append(entries, entry), project
	}
	Sort(entries)
	return entries, projects
}

// Sort puts the last saved first.
func Sort(entries []Entry) {
	sort.SliceStable(entries, func(i, j int) bool {
		a, b := entries[i], entries[j]
		return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.ID, b.ID)) < 0
	})
}

func (j *Jobs) see(entry Entry, project string) {
	stored := contentOf(project, entry.Spare)
	j.known[entry.ID] = known{member: entry.Member, spare: entry.Spare, stamp: entry.Stamp, stored: stored}
}

// Load returns a job's project. One that cannot be read stays in the storage as it is.
func (j *Jobs) Load(id string) (project string, err error) {
	entry, project := j.read(id)
	if entry.Damaged {
		return "", phrase.New("it is damaged")
	}
	j.see(entry, project)
	return project, nil
}

// Find returns the job that holds the very same project, or "". The job then counts as loaded.
func (j *Jobs) Find(project string) string {
	entries, projects := j.all()
	for _, entry := range entries {
		if projects[entry.ID] == project && !entry.Damaged {
			j.see(entry, project)
			return entry.ID
		}
	}
	return ""
}

// Join makes a new job a member of a batch, from its first save on.
func (j *Jobs) Join(id string, member Member) { j.known[id] = known{member: member} }

// MemberOf returns the place of a job that this tab has loaded or saved. It is empty if the job stands alone.
func (j *Jobs) MemberOf(id string) Member { return j.known[id].member }

// SetSpare says whether a job is spare, from its next save on.
func (j *Jobs) SetSpare(id string, spare bool) {
	k := j.known[id]
	k.spare = spare
	j.known[id] = k
}

// IsSpare reports whether a job that this tab has loaded or saved is spare.
func (j *Jobs) IsSpare(id string) bool { return j.known[id].spare }

// DiscardSpares removes every spare job but one. A tab that has such a job open stores it again if it is edited.
func (j *Jobs) DiscardSpares(except string) {
	for _, entry := range j.List() {
		if entry.Spare && entry.ID != except {
			j.remove(entry.ID)
		}
	}
}

// Unchanged reports whether a project is the one that this tab last read or wrote as the job.
func (j *Jobs) Unchanged(id, project string) bool {
	k := j.known[id]
	return k.stored == contentOf(project, k.spare)
}

// Conflicts reports whether another tab has written the job since this one last read or wrote it.
// What a tab writes into a spare job is nobody's work.
func (j *Jobs) Conflicts(id string) bool {
	entry, text := j.read(id)
	return text != "" && entry.Stamp != j.known[id].stamp && !entry.Spare
}

// Save writes a job. What the storage refuses is kept in memory, and tried again with each later save.
func (j *Jobs) Save(id, name, project string) {
	entry := Entry{ID: id, Version: draft.Version, Name: name, Saved: time.Now().UnixMilli(), Stamp: NewID()}
	entry.Member, entry.Spare = j.MemberOf(id), j.IsSpare(id)
	j.unsaved[id] = join(entry, project)
	j.see(entry, project)
	j.flush()
}

// flush writes what is held in memory. A job has more right to the room than those that were deleted.
func (j *Jobs) flush() {
	written := func(id, value string) bool { return j.storage.Set(jobPrefix+id, value) == nil }
	maps.DeleteFunc(j.unsaved, written)
	if j.Unsaved() {
		j.holdDeleted()
		maps.DeleteFunc(j.unsaved, written)
	}
	j.storeDeleted()
}

// Unsaved reports whether any job is held only in memory.
func (j *Jobs) Unsaved() bool { return len(j.unsaved) > 0 }

func (j *Jobs) remove(id string) {
	j.storage.Remove(jobPrefix + id)
	delete(j.unsaved, id)
}
