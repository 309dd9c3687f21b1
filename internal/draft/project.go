package draft

import (
	"encoding/json"
	"slices"

	"banda/internal/limit"
	"banda/solver/phrase"
)

// The versions of project files and links. A project is written in the earliest that holds it, so that an older
// Banda opens all that it can, and refuses what it would misread.
const (
	Version        = 1 // also that of the browser's store, which holds projects of any version
	CuttingVersion = 2 // with a cutting rule
)

// A Project is a job with its settings and its layout: what a project file, a link and the browser's store hold.
type Project struct {
	Version  int         `json:"banda"`
	Job      Draft       `json:"job"`
	Settings Settings    `json:"settings"`
	Run      *Run        `json:"run,omitempty"`
	Best     *Run        `json:"best,omitempty"` // an earlier layout of the same job, if that is shorter than Run
	View     string      `json:"view,omitempty"` // of the page, if not the first
	Rolls    []Roll      `json:"rolls,omitempty"`
	Compare  []Settings  `json:"compare,omitempty"`
	Study    *StudySetup `json:"study,omitempty"`
	Origin   Origin      `json:"origin,omitzero"`
}

// A Roll is a width on offer, and perhaps its price. With a length it is a size of sheet.
type Roll struct {
	Width string `json:"width"`
	Price string `json:"price,omitempty"`
	Sheet string `json:"sheet,omitempty"`
}

// A StudySetup is a study as it was typed.
type StudySetup struct {
	Preset  string   `json:"preset,omitempty"` // a size of the paper's tables, instead of methods and rules
	Sets    []string `json:"sets,omitempty"`   // of instances
	Methods []string `json:"methods,omitempty"`
	Rules   []string `json:"rules,omitempty"`
	Seeds   string   `json:"seeds,omitempty"`
	Cut     string   `json:"cut,omitempty"`
	Time    string   `json:"time,omitempty"`
}

// mostEntries bounds the lists of a project, which the page draws whole.
const mostEntries = 200

// ErrNewer refuses a saved form that this release would misread.
var ErrNewer = phrase.New("it comes from a newer version of Banda: update this one to open it")

// Marshal returns the project as a file.
func (p Project) Marshal() []byte {
	p.Version = p.leastVersion()
	data, _ := json.Marshal(p) // it holds nothing that JSON cannot
	return append(data, '\n')
}

func (p Project) leastVersion() int {
	offersSheets := slices.ContainsFunc(p.Rolls, func(r Roll) bool { return !blank(r.Sheet) })
	if offersSheets || p.Job.Cutting.isUsed(p.Job.Unit) {
		return CuttingVersion
	}
	return Version
}

// ReadProject reads a project file. Its layout is still to be checked.
func ReadProject(data []byte) (*Project, error) {
	var p Project
	err := limit.DecodeJSON(data, &p)
	switch {
	case p.Version > CuttingVersion:
		return nil, ErrNewer
	case err != nil:
		return nil, err
	case p.Version < 1:
		return nil, phrase.New("it is not a Banda project")
	case len(p.Rolls)+len(p.Compare) > mostEntries || p.Study.entries() > mostEntries:
		return nil, phrase.New("it has more than {} rolls, searches or rules", phrase.Int(mostEntries))
	}
	p.Origin = p.Origin.With() // which keeps no more than an import does
	return &p, p.Job.validate()
}

func (s *StudySetup) entries() int {
	if s == nil {
		return 0
	}
	return len(s.Sets) + len(s.Methods) + len(s.Rules)
}
