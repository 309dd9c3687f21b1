package state

import (
	"slices"
	"testing"

	"banda/internal/draft"
	"banda/solver/study"
	"banda/web/internal/store/storetest"
)

// These links are in people's notes and course pages, so they stay as they are.
func TestALinkOpensItsStepOfTheLessonOverTheUsersOwnJob(t *testing.T) {
	local := storetest.Empty()
	newTab(local, "").openSquares("Mine")
	for link, want := range map[string]int{
		"#learn": 0, "#learn/puzzle": 0, "#learn/order": 1, "#learn/measures": 2, "#learn/searches": 3,
		"#learn/fuzzy": 4, "#learn/question": 5, "#learn/fuzzy).": 4, "#learn/unknown": 0,
	} {
		b := newTab(local, link)
		step, inLesson := b.LessonStep()
		if !inLesson || step != want || b.Project.Job.Name != "Mine" || b.Notices != nil {
			t.Errorf("%s shows %q of %q, with %v", link, b.Project.View, b.Project.Job.Name, b.Notices)
		}
		if view := b.Whole().View; view != ViewPack {
			t.Errorf("a project file would open in %q", view)
		}
	}
	if b := newTab(local, "#learner"); b.Project.View != ViewPack || b.Notices == nil {
		t.Errorf("a damaged link shows %q", b.Project.View)
	}
}

func TestTheLessonLeavesTheUsersJobAndStudyAlone(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("Mine")
	setup := draft.StudySetup{Sets: []string{"C1"}, Methods: []string{"random"}, Rules: []string{"iterations=1"}}
	b.Edit("", func(p *draft.Project) { p.Study = &setup })
	b.RunStudy()
	b.wait(b.Study.Running)
	own := b.Study.Design

	b.RunExperiment()
	b.wait(func() bool { return b.Experiment.Outcomes == nil })
	b.Experiment.Stop()
	b.wait(b.Experiment.Running)
	b.OpenFromLesson(draft.Project{Job: awkward("puzzle"), View: ViewStudy, Study: ExperimentSetup()})
	if design, _ := b.PlanStudy(); b.Study.Design != own || !b.Experiment.IsOf(design) || b.Running() {
		t.Errorf("the study has %d runs", len(b.Study.Design.Trials(study.Shard{})))
	}
	b.OpenFromLesson(draft.Project{Job: awkward("another"), View: ViewCompare})
	b.SaveNow()
	if names := b.names(); len(names) != 2 || !slices.Contains(names, "Mine") {
		t.Errorf("the jobs are %q", names)
	}
}
