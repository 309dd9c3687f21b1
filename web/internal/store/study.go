package store

import (
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/internal/limit"
	"banda/solver/study"
)

// The value at studyKey is an [Entry], and on the next line a [Study] in JSON, zlib and base64.
const studyKey = "banda.study"

// A study takes no more than a fifth of what a browser gives, and is written while the page waits.
const (
	mostStudyBytes    = 1 << 20
	mostStudyOutcomes = 20_000
)

// A Study is the last one that was run, with its instances, so that it can be shown without their files.
type Study struct {
	Design   *studies.Design `json:"design"`
	Outcomes []study.Outcome `json:"outcomes"`
}

// KeepStudy stores a study in the place of the last, and reports whether there was room.
func (j *Jobs) KeepStudy(s Study) bool {
	j.storage.Remove(studyKey)
	if len(s.Outcomes) > mostStudyOutcomes {
		return false
	}
	var text strings.Builder
	encoder := base64.NewEncoder(base64.StdEncoding, &text)
	packer := zlib.NewWriter(encoder)
	data, err := json.Marshal(s)
	_, _ = packer.Write(data) // a builder takes everything
	_, _ = packer.Close(), encoder.Close()
	if err != nil || len(data) > limit.Bytes || text.Len() > mostStudyBytes {
		return false
	}
	return j.storage.Set(studyKey, join(Entry{Version: draft.Version}, text.String())) == nil
}

// Study returns the stored study, if there is one that can be read.
func (j *Jobs) Study() (s Study, found bool) {
	entry, text := split("", j.storage.Get(studyKey))
	unpacker, err := zlib.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(text)))
	if err != nil || entry.Version != draft.Version {
		return Study{}, false
	}
	data, err := io.ReadAll(io.LimitReader(unpacker, limit.Bytes))
	if err != nil || json.Unmarshal(data, &s) != nil || !s.isSound() {
		return Study{}, false
	}
	return s, true
}

// isSound reports whether the study can be summed up.
func (s Study) isSound() bool {
	if s.Design == nil {
		return false
	}
	for i, arm := range s.Design.Arms {
		if arm.Derived != "" && (arm.From < 0 || arm.From >= i) {
			return false
		}
	}
	isInvalid := func(instance study.Instance) bool { return instance.Job.Validate() != nil }
	isStray := func(outcome study.Outcome) bool { return !s.Design.Has(outcome.Trial) }
	return !slices.ContainsFunc(s.Design.Instances, isInvalid) && !slices.ContainsFunc(s.Outcomes, isStray)
}
