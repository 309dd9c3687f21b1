package store

import (
	"bytes"
	"encoding/json"
	"unicode/utf8"

	"banda/internal/draft"
	"banda/internal/limit"
	"banda/solver/phrase"
)

// A backupHeader is the first line of a backup, which has one more line of JSON for each job.
type backupHeader struct {
	Version int `json:"banda_backup"`
	Jobs    int `json:"jobs"`
}

// A backedUp job has its project as it was stored, so a backup also carries those that this release cannot open.
type backedUp struct {
	Name    string `json:"name"`
	Saved   int64  `json:"saved"`
	Member  Member `json:"member,omitzero"`
	Project string `json:"project"`
}

// mostBackedUp is more jobs than anyone keeps in a browser.
const mostBackedUp = 10_000

var byteOrderMark = []byte("\ufeff")

// Backup returns a file with every job that holds any work.
func (j *Jobs) Backup() []byte {
	lines := [][]byte{nil}
	entries, projects := j.all()
	for _, entry := range entries {
		if project := projects[entry.ID]; !entry.Spare && project != "" {
			job := backedUp{Name: entry.Name, Saved: entry.Saved, Member: entry.Member, Project: project}
			line, _ := json.Marshal(job) // it holds nothing that JSON cannot
			lines = append(lines, line)
		}
	}
	lines[0], _ = json.Marshal(backupHeader{Version: draft.Version, Jobs: len(lines) - 1})
	return append(bytes.Join(lines, []byte("\n")), '\n')
}

// IsBackup reports whether a file begins as a backup does.
func IsBackup(data []byte) bool {
	const longestHeader = 200
	header, _ := splitBackup(data[:min(len(data), longestHeader)])
	return header.Version > 0
}

// splitBackup gives the version 0 to a file that is no backup.
func splitBackup(data []byte) (header backupHeader, rest []byte) {
	first, rest, _ := bytes.Cut(bytes.TrimSpace(bytes.TrimPrefix(data, byteOrderMark)), []byte("\n"))
	_ = limit.DecodeJSON(first, &header) // a later version may have other fields
	return header, rest
}

func readBackup(data []byte) (jobs []backedUp, err error) {
	header, rest := splitBackup(data)
	switch {
	case header.Version > draft.Version:
		return nil, draft.ErrNewer
	case header.Version < 1:
		return nil, phrase.New("it is not a backup of Banda's jobs")
	case bytes.Count(rest, []byte("\n")) >= mostBackedUp:
		return nil, phrase.New("it has more than {} jobs", phrase.Int(mostBackedUp))
	}
	number := 1
	for line := range bytes.Lines(rest) {
		number++
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		var job backedUp
		if !utf8.Valid(line) || limit.DecodeJSON(line, &job) != nil || job.Project == "" {
			return nil, phrase.New("line {} is damaged or cut short", phrase.Int(number))
		}
		jobs = append(jobs, job)
	}
	if len(jobs) < header.Jobs {
		found, all := phrase.Int(len(jobs)), phrase.Int(header.Jobs)
		return nil, phrase.New("it is cut short, and has {} of its {} jobs", found, all)
	}
	return jobs, nil
}

// Restore adds the jobs of a backup that are not here already, and changes none that is.
// It returns how many it added, and how many the backup has.
func (j *Jobs) Restore(data []byte) (added, all int, err error) {
	jobs, err := readBackup(data)
	if err != nil {
		return 0, 0, err
	}
	here, taken := map[string]bool{}, map[Member]bool{}
	entries, projects := j.all()
	for _, entry := range entries {
		project := projects[entry.ID]
		here[project], taken[entry.Member] = here[project] || !entry.Spare, true
	}
	for _, job := range jobs {
		if here[job.Project] {
			continue
		}
		entry := Entry{Version: draft.Version, Name: job.Name, Saved: job.Saved, Stamp: NewID()}
		if !taken[job.Member] { // or its material would be bought twice
			entry.Member = job.Member
		}
		j.unsaved[NewID()] = join(entry, job.Project)
		added++
	}
	j.flush()
	return added, len(jobs), nil
}
