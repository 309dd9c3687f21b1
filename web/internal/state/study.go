package state

import (
	"context"
	"errors"
	"slices"
	"time"

	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/solver/study"
	"banda/web/internal/store"
)

// studyEvery is the least time between two showings of a study's outcomes. Redrawing takes a core from the runs.
const studyEvery = 400 * time.Millisecond

// A Study is the last study that was run. Its outcomes stay when it is cancelled, when another job is opened,
// and after a reload.
type Study struct {
	activity
	Design   *studies.Design
	Outcomes []study.Outcome
	Total    int
	Unkept   bool // the storage has no room for it

	fingerprint string
	bounds      []float64
	results     *studies.Results
	summed      int // outcomes in the results
	kept        int // outcomes in the storage
	recalled    bool
}

func studyOf(design *studies.Design) Study {
	return Study{
		Design:      design,
		Total:       len(design.Trials(study.Shard{})),
		fingerprint: design.Fingerprint(),
		bounds:      design.Bounds(),
	}
}

// IsOf reports whether the study is the one that a design would run.
func (st *Study) IsOf(design *studies.Design) bool {
	return design != nil && design.Fingerprint() == st.fingerprint
}

// recallStudy brings back the stored study, when its view is first shown.
func (s *State) recallStudy() {
	if s.Project.View != ViewStudy || s.Study.Design != nil || s.Study.recalled {
		return
	}
	if stored, found := s.jobs.Study(); found {
		s.Study = studyOf(stored.Design)
		s.Study.Outcomes, s.Study.kept = stored.Outcomes, len(stored.Outcomes)
	}
	s.Study.recalled = true
}

// keepStudy stores the outcomes, if there are new ones.
func (s *State) keepStudy() {
	if st := &s.Study; len(st.Outcomes) > st.kept {
		st.kept = len(st.Outcomes)
		st.Unkept = !s.jobs.KeepStudy(store.Study{Design: st.Design, Outcomes: st.Outcomes})
		s.persist()
	}
}

// Results sums up the outcomes so far. It returns nil if there are none.
func (st *Study) Results() *studies.Results {
	if st.summed != len(st.Outcomes) {
		st.results = st.Design.Results(st.Outcomes, st.bounds)
		st.summed = len(st.Outcomes)
	}
	return st.results
}

// StudySetup returns the project's set-up, or else the quick size of the paper's tables.
func (s *State) StudySetup() draft.StudySetup {
	if s.Project.Study != nil {
		return *s.Project.Study
	}
	return firstSetup()
}

func firstSetup() draft.StudySetup {
	return draft.StudySetup{
		Preset:  "quick",
		Sets:    []string{"C1", "C2", "C3"},
		Methods: []string{"random", "grasp"},
		Rules:   []string{"iterations=1000", "waste=12%..2% or iterations=5000"},
		Time:    "10",
	}
}

// PlanStudy reads the set-up.
func (s *State) PlanStudy() (*studies.Design, error) {
	sources := studies.Sources{Files: s.Library}
	if s.Faults == nil {
		sources.Job = s.Order
	}
	return studies.Plan(s.StudySetup(), sources)
}

// RunStudy runs the study on all workers. It goes on from where the same study was cancelled.
func (s *State) RunStudy() {
	s.withdraw(ofJob)
	s.withdraw(ofStudy)
	design, err := s.PlanStudy()
	if err != nil {
		s.Warn(phrase.New("The search cannot start: {}.", phrase.Of(err)))
		return
	}
	s.runStudy(&s.Study, design, s.keepStudy)
}

// runStudy runs a design as one of the page's studies, and calls ended when that is done or cancelled.
func (s *State) runStudy(st *Study, design *studies.Design, ended func()) {
	resumes := st.IsOf(design) && len(st.Outcomes) != st.Total
	if !resumes {
		st.drop()
		*st = studyOf(design)
	}
	ctx := st.begin()
	session := study.Session{Plan: &design.Plan, Workers: s.Cores, Runner: s.Runner, Done: slices.Clone(st.Outcomes)}
	var shown time.Time
	// The outcomes are taken on the session's goroutine, and the change is run on the page's.
	outcomesSoFar := func() (change func()) {
		done := slices.Clip(session.Done)
		return st.while(ctx, func() { st.Outcomes = done })
	}
	session.Report = func(study.Outcome) {
		if time.Since(shown) > studyEvery {
			shown = time.Now()
			s.Tick(outcomesSoFar())
		}
	}
	go func() {
		err := session.Run(ctx)
		s.Post(outcomesSoFar())
		s.Post(st.while(ctx, func() {
			st.drop()
			ended()
			if err != nil && !errors.Is(err, context.Canceled) {
				cause := phrase.Of(err)
				s.warnOf(ofStudy, phrase.New("The study broke off: {}. Its results so far are kept.", cause))
			}
		}))
	}()
}
