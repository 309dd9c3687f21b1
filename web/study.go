package web

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver/generate"
	"banda/solver/phrase"
	"banda/solver/study"
)

func (p *page) studyView() app.UI {
	return el("main.view.study", p.region("setup", p.changes.all, p.studySetup), p.studyResults())
}

func (p *page) editStudy(id string, change func(*draft.StudySetup)) {
	p.s.Edit(id, func(project *draft.Project) {
		setup := p.s.StudySetup()
		change(&setup)
		project.Study = &setup
	})
}

func (p *page) studySetup() app.UI {
	s := p.s
	setup := s.StudySetup()
	design, err := s.PlanStudy()
	seeds := ""
	if err == nil {
		seeds = strconv.Itoa(design.Seeds)
	}
	return el("section.panel.stack",
		el("h2", p.text("Study")),
		field(p.t("Experiment"), p.experimentMenu(setup.Preset)),
		when(setup.Preset == "", func() app.UI { return p.ownStudy(setup) }),
		p.studyField("study-seeds", p.t("Seeds"), seeds, func(s *draft.StudySetup) *string { return &s.Seeds }),
		when(err == nil, func() app.UI { return p.studySize(design) }),
		p.fault(err),
		el("div.line",
			p.runButton("study", p.t("Run the study"), s.Study.Running(), s.RunStudy, s.Study.Stop),
			p.filePicker("instances", p.t("Add instance files"), s.AddInstances)))
}

func (p *page) experimentMenu(preset string) app.UI {
	experiments := []choice{
		{value: "small", title: p.t("The paper's Tables I–IV, small (C1, ten seeds)")},
		{value: "quick", title: p.t("The paper's Tables I–IV, quick (C1–C3)")},
		{value: "full", title: p.t("The paper's Tables I–IV, full (takes long)")},
		{value: "", title: p.t("A study of your own")},
	}
	return p.menu("experiment", preset, experiments, func(chosen string) {
		p.editStudy("", func(setup *draft.StudySetup) { setup.Preset = chosen })
	})
}

func (p *page) studySize(design *studies.Design) app.UI {
	runs := len(design.Trials(study.Shard{}))
	return el("div.stack",
		el("p", p.text("Instances: {}. Runs: {}.", phrase.Int(len(design.Instances)), phrase.Int(runs))),
		p.lookAlikeNote(design))
}

func (p *page) lookAlikeNote(design *studies.Design) app.UI {
	return when(design.LookAlikes != nil, func() app.UI {
		groups := phrase.Text(strings.Join(design.LookAlikes, ", "))
		return el("p.hint", p.text("Generated look-alikes stand in for the published instances of {}. "+
			"To use those, add OR-Library's strip1 file:", groups), app.Text(" "), orLibraryLink())
	})
}

func (p *page) ownStudy(setup draft.StudySetup) app.UI {
	rules := p.typed(el("textarea"), "study-rules", strings.Join(setup.Rules, "\n"), func(text string) {
		p.editStudy("study-rules", func(setup *draft.StudySetup) { setup.Rules = strings.Split(text, "\n") })
	})
	return el("div.stack",
		p.studyChecklist(p.t("Instances"), p.instanceSets(), func(s *draft.StudySetup) *[]string { return &s.Sets }),
		p.studyChecklist(p.t("Methods"), p.methodChoices(), func(s *draft.StudySetup) *[]string { return &s.Methods }),
		field(p.t("Stopping rules, one on each line"), rules.Attr("rows", "4")),
		el("div.fields",
			p.studyField("study-cut", p.t("Cut α"), "0.5", func(s *draft.StudySetup) *string { return &s.Cut }),
			p.studyField("study-time", p.t("Time cap, s"), "10", func(s *draft.StudySetup) *string { return &s.Time })))
}

func (p *page) instanceSets() (sets []choice) {
	for _, category := range generate.Categories() {
		sets = append(sets, choice{value: category.Name, title: category.Name})
	}
	fromFiles := p.t("Instances from files") + " (" + strconv.Itoa(len(p.s.Library)) + ")"
	return append(sets,
		choice{value: studies.SetJob, title: p.t("The open job")},
		choice{value: studies.SetShops, title: p.t("Roll jobs")},
		choice{value: studies.SetFiles, title: fromFiles})
}

// studyChecklist edits one list of the set-up, with a checkbox for each choice.
func (p *page) studyChecklist(title string, choices []choice, place func(*draft.StudySetup) *[]string) app.UI {
	setup := p.s.StudySetup()
	boxes := []app.UI{el("legend", app.Text(title))}
	for _, c := range choices {
		tick := func(on bool) {
			p.editStudy("", func(setup *draft.StudySetup) {
				list := place(setup)
				*list = slices.DeleteFunc(*list, func(v string) bool { return v == c.value })
				if on {
					*list = append(*list, c.value)
				}
			})
		}
		ticked := slices.Contains(*place(&setup), c.value)
		boxes = append(boxes, p.checkbox("study-"+c.value, c.title, ticked, tick))
	}
	return el("fieldset", boxes...)
}

func (p *page) studyField(id, title, standard string, place func(*draft.StudySetup) *string) app.UI {
	setup := p.s.StudySetup()
	input := p.input(id, *place(&setup), func(text string) {
		p.editStudy(id, func(setup *draft.StudySetup) { *place(setup) = text })
	})
	return field(title, withKeypad(input, *place(&setup), units.None).Attr("placeholder", standard))
}
