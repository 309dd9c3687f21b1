package format

import (
	"banda/internal/draft"
	"banda/solver"
)

// Version is the version of project files, links and the browser's store. A project with a cutting rule
// is written as version 2.
const Version = draft.Version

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

func projectFrom(p *draft.Project) *Project {
	if p == nil {
		return nil
	}
	return &Project{
		Version:  p.Version,
		Job:      draftFrom(p.Job),
		Settings: Settings(p.Settings),
		Run:      (*Run)(p.Run),
		Best:     (*Run)(p.Best),
		View:     p.View,
		Rolls:    converted(p.Rolls, func(r draft.Roll) Roll { return Roll(r) }),
		Compare:  converted(p.Compare, func(s draft.Settings) Settings { return Settings(s) }),
		Study:    (*StudySetup)(p.Study),
		Origin:   Origin(p.Origin),
	}
}

func (p Project) inner() draft.Project {
	return draft.Project{
		Version:  p.Version,
		Job:      *p.Job.inner(),
		Settings: draft.Settings(p.Settings),
		Run:      (*draft.Run)(p.Run),
		Best:     (*draft.Run)(p.Best),
		View:     p.View,
		Rolls:    converted(p.Rolls, func(r Roll) draft.Roll { return draft.Roll(r) }),
		Compare:  converted(p.Compare, func(s Settings) draft.Settings { return draft.Settings(s) }),
		Study:    (*draft.StudySetup)(p.Study),
		Origin:   draft.Origin(p.Origin),
	}
}

// Marshal returns the project as a file.
func (p Project) Marshal() []byte { return p.inner().Marshal() }

// ReadProject reads a project file. Its layout is still to be checked, by [Run.Result].
func ReadProject(data []byte) (*Project, error) {
	project, err := draft.ReadProject(data)
	return projectFrom(project), err
}

// Fragment returns the part of a link that carries the project, with its #.
func (p Project) Fragment() (string, error) { return p.inner().Fragment() }

// IsLink reports whether text is an address, or a fragment with its #, that carries a project.
func IsLink(text string) bool { return draft.IsLink(text) }

// ReadLink reads a whole link, or its fragment. The layout is still to be checked, by [Run.Result].
func ReadLink(link string) (*Project, error) {
	project, err := draft.ReadLink(link)
	return projectFrom(project), err
}

// Settings are the options of a search as they were typed: Method, Params, Stop, Cut, Time, Seed and
// Workers, which mean what the flags of banda solve do. An empty one has its default.
type Settings draft.Settings

// Options reads and checks the settings.
func (s Settings) Options() (solver.Options, error) { return draft.Settings(s).Options() }

// Param returns the value given to a parameter, or "".
func (s Settings) Param(name string) string { return draft.Settings(s).Param(name) }

// SetParam gives a parameter a value, or its default if that is empty. Copies of s keep theirs.
func (s *Settings) SetParam(name, value string) { (*draft.Settings)(s).SetParam(name, value) }

// A Roll is a Width on offer, and perhaps its Price and the length of a Sheet, all as they were typed.
type Roll draft.Roll

// A StudySetup is a study as it was typed: a Preset of the paper's, or Sets, Methods and Rules;
// and its Seeds, Cut and Time.
type StudySetup draft.StudySetup

// An Origin is what a job's list held besides the job, for the cut sheet: its Material, and the rows left out.
type Origin draft.Origin

// A Run is a saved result. It is not trusted: [Run.Result] checks it.
type Run draft.Run

// RunOf returns a result in the form in which it is saved.
func RunOf(r *solver.Result) *Run { return (*Run)(draft.RunOf(r)) }

// Result checks the layout against a job and measures it anew. The lower bound stays as it was
// saved, since a proof cannot be checked: a new search must not be given it.
func (run *Run) Result(job *solver.Job) (*solver.Result, error) { return (*draft.Run)(run).Result(job) }
