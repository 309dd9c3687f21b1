package web

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// A settingsForm edits one set of settings: the job's own, or a contender's.
type settingsForm struct {
	*page
	prefix    string // of its ids
	value     draft.Settings
	edit      func(id string, change func(*draft.Settings))
	setMethod func(name string)
}

// setting edits one text of the settings. Standard is what an empty text stands for.
func (f settingsForm) setting(id, title, standard string, place func(*draft.Settings) *string) app.UI {
	input := f.input(f.prefix+id, *place(&f.value), func(text string) {
		f.edit(f.prefix+id, func(s *draft.Settings) { *place(s) = text })
	})
	if id != "stop" { // all but the rule are numbers
		withKeypad(input, *place(&f.value), units.None)
	}
	return field(title, input.Attr("placeholder", standard))
}

func (p *page) methodChoices() (choices []choice) {
	for _, m := range solver.Methods() {
		choices = append(choices, choice{value: m.Name, title: m.Title.In(p.s.Language)})
	}
	return choices
}

func (f settingsForm) method() app.UI {
	methods := solver.Methods()
	chosen := methods[0]
	if at := slices.IndexFunc(methods, func(m solver.Method) bool { return m.Name == f.value.Method }); at >= 0 {
		chosen = methods[at]
	}
	var parameters []app.UI
	for _, parameter := range chosen.Parameters {
		title := parameter.Title.In(f.s.Language)
		parameters = append(parameters, field(title, f.parameterControl(parameter)).Class("inline"))
	}
	return el("div.stack",
		field(f.t("Method"), f.menu(f.prefix+"method", chosen.Name, f.methodChoices(), f.setMethod)),
		el("p.hint", f.say(chosen.About)),
		el("div.stack", parameters...))
}

func (f settingsForm) parameterControl(parameter solver.Parameter) app.UI {
	id := f.prefix + parameter.Name
	value := f.value.Param(parameter.Name)
	set := func(text string) { f.edit(id, func(s *draft.Settings) { s.SetParam(parameter.Name, text) }) }
	if parameter.Choices == nil {
		return f.input(id, value, set).Attr("placeholder", parameter.Default)
	}
	at := slices.Index(parameter.Choices, cmp.Or(value, parameter.Default))
	return f.indexMenu(id, at, parameter.Choices, func(i int) { set(parameter.Choices[i]) })
}

func (f settingsForm) limits(more ...app.UI) app.UI {
	fields := []app.UI{
		f.setting("time", f.t("Time cap, s"), "60", func(s *draft.Settings) *string { return &s.Time }),
		f.setting("seed", f.t("Seed"), "1", func(s *draft.Settings) *string { return &s.Seed }),
	}
	return el("div.fields", append(fields, more...)...)
}

func (p *page) settings() app.UI {
	f := settingsForm{page: p, value: p.s.Project.Settings, edit: p.editSettings, setMethod: p.s.SetMethod}
	_, err := f.value.Options()
	open := &p.forms.settingsOpen
	content := func() app.UI { return p.unfoldedSettings(f, err) }
	return el("div.settings",
		p.folded("settings", p.t("Method and stopping rule"), open, content),
		when(err != nil && !*open, func() app.UI { return el("p.error", p.sentence(phrase.Of(err))) }))
}

func (p *page) unfoldedSettings(f settingsForm, err error) app.UI {
	if _, inRule := errors.AsType[*stop.SyntaxError](err); inRule {
		err = nil // the rule's editor shows it
	}
	workers := func(s *draft.Settings) *string { return &s.Workers }
	return el("div.stack",
		f.method(),
		p.ruleEditor(f),
		f.limits(f.setting("workers", p.t("Workers"), strconv.Itoa(p.s.Cores), workers)),
		p.fault(err))
}
