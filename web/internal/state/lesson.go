package state

import (
	"context"
	"slices"
	"strings"

	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/internal/progress"
)

// LessonViews are the steps of the lesson. Each is a view, and a link to it is its name after a #.
var LessonViews = []string{
	"learn/puzzle", "learn/order", "learn/measures", "learn/searches", "learn/fuzzy", "learn/question",
}

// lessonStep returns the step that a view names. One of the lesson that is unknown stands for the first.
func lessonStep(view string) (step int, inLesson bool) {
	name, _, _ := strings.Cut(view, "/")
	return max(slices.Index(LessonViews, view), 0), name == "learn"
}

// LessonStep returns the step of the lesson that is on show, if one is.
func (s *State) LessonStep() (step int, inLesson bool) { return lessonStep(s.Project.View) }

// linkedLesson returns the view to which a link leads, if that is a step of the lesson.
func linkedLesson(link string) (view string, isLesson bool) {
	_, fragment, _ := strings.Cut(link, "#")
	step, isLesson := lessonStep(strings.TrimRight(fragment, "/.,)>"))
	return LessonViews[step], isLesson
}

// ExperimentSetup is the lesson's experiment: the paper's own, on its smallest category.
func ExperimentSetup() *draft.StudySetup {
	setup := firstSetup()
	setup.Preset = "small"
	return &setup
}

// RunExperiment runs it beside the user's own study, which it leaves alone.
func (s *State) RunExperiment() {
	design, _ := studies.Plan(*ExperimentSetup(), studies.Sources{}) // a preset has no faults
	s.runStudy(&s.Experiment, design, func() {})
}

// OpenFromLesson opens a project of the lesson in its view, as an example.
func (s *State) OpenFromLesson(project draft.Project) {
	s.open(false, func(ctx context.Context, meter progress.Meter) func() {
		p := s.prepare(ctx, project, meter)
		return func() {
			s.showNew(p)
			s.markSpare()
			// The experiment's results go along, but never over a study of the user's.
			if project.View == ViewStudy && s.Study.Design == nil && !s.Experiment.Running() {
				s.Study = s.Experiment
			}
		}
	})
}
