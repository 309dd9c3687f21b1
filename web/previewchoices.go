package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/read/importer"
	"banda/internal/read/table"
	"banda/internal/read/text"
	"banda/internal/units"
	"banda/internal/write"
	"banda/solver/phrase"
	"banda/web/internal/state"
)

// correcting makes a handler that changes the preview, and has it read again.
func correcting[T any](p *page, change func(*state.Preview, T)) func(T) {
	return func(value T) { p.s.Correct(func(v *state.Preview) { change(v, value) }) }
}

func (p *page) previewChoices(v *state.Preview) app.UI {
	width := p.sizeInput("import-width", v.Width(), v.Unit(), correcting(p, (*state.Preview).SetWidth))
	lacksWidth := slices.ContainsFunc(v.Jobs, func(job importer.Job) bool { return job.Draft.Width == "" })
	if lacksWidth {
		width.Attr("placeholder", p.t("needed to pack"))
	}
	return el("div.fields",
		when(len(v.Tables) > 1, func() app.UI { return p.tableMenu(v) }),
		when(len(v.Materials) > 1, func() app.UI { return p.materialMenu(v) }),
		field(p.t("Strip width"), width.Aria("invalid", lacksWidth && v.Width() == "")),
		when(!asksForUnit(v), func() app.UI { return field(p.t("Unit"), p.importUnitMenu(v)) }),
		when(v.Ambiguous || v.Choice.Mark != units.Unknown, func() app.UI { return p.markMenu(v) }),
		when(v.Encoding != "", func() app.UI { return p.encodingMenu(v) }))
}

// rollChoice shows what the list would take from the open job, which the file has no say in.
func (p *page) rollChoice(v *state.Preview) app.UI {
	terms, keep := v.RollTerms(), correcting(p, (*state.Preview).KeepRoll)
	return when(v.OnUsualRoll, func() app.UI {
		return el("div",
			el("p.hint", p.text("The list does not say how wide the roll is, so check the width.")),
			when(terms != nil, func() app.UI {
				return p.checkbox("keep-roll", p.t("As in the open job: {}", terms), v.KeepsRoll, keep)
			}))
	})
}

func (p *page) importUnitMenu(v *state.Preview) element {
	return p.unitMenu("import-unit", v.Unit(), correcting(p, (*state.Preview).SetUnit))
}

func asksForUnit(v *state.Preview) bool { return v.NamesNoUnit && !v.IsInstance() }

// unitQuestion stands apart, and shows a piece in the chosen unit, since a wrong unit misreads every number.
func (p *page) unitQuestion(v *state.Preview) app.UI {
	example := app.Text("")
	if job := v.Jobs[0].Draft; len(job.Rows) > 0 && job.Rows[0].W != "" {
		w, h := phrase.Excerpt(job.Rows[0].W), phrase.Excerpt(table.WithUnit(job.Rows[0].H, job.Unit))
		example = p.text("The first piece is {} × {}.", w, h)
	}
	return el("div.question",
		field(p.t("The file names no unit. Its sizes are in"), p.importUnitMenu(v)).Class("inline"),
		el("p.hint", example))
}

func (p *page) columnsQuestion(v *state.Preview) app.UI {
	confirm := func() { p.s.Correct(func(v *state.Preview) { v.Table().Settle() }) }
	return el("div.question.urgent",
		el("p",
			el("strong", p.text("Which column is which?")), app.Text(" "), p.sentence(v.Table().Doubt), app.Text(". "),
			p.text("Below is a guess: correct it in the menus, or confirm it.")).Role("alert"),
		p.button("confirm-columns", p.t("The columns are right"), confirm))
}

// previewRolls lets each material have a roll of its own.
func (p *page) previewRolls(v *state.Preview) app.UI {
	var fields []app.UI
	for i, job := range v.Jobs {
		material := job.Material
		setRoll := correcting(p, func(v *state.Preview, width string) {
			v.SetRoll(importer.Roll{Material: material, Width: width})
		})
		width := p.sizeInput("import-roll-"+strconv.Itoa(i), v.RollOf(material), v.Unit(), setRoll)
		title := string(phrase.Excerpt(write.MaterialTitle(material).In(p.s.Language)))
		fields = append(fields, field(title, width.Attr("placeholder", job.Draft.Width)))
	}
	return el("fieldset",
		el("legend", p.text("Each material becomes a job. If its roll has another width, type it here:")),
		el("div.fields", fields...))
}

func (p *page) tableMenu(v *state.Preview) app.UI {
	var names []string
	for _, t := range v.Tables {
		names = append(names, t.Name)
	}
	choose := correcting(p, func(v *state.Preview, i int) { v.At = i })
	return field(p.t("Instance or sheet"), p.indexMenu("table", v.At, names, choose))
}

func (p *page) materialMenu(v *state.Preview) app.UI {
	const most = 200
	materials := v.Materials[:min(len(v.Materials), most)]
	var names []string
	for _, material := range materials {
		names = append(names, write.MaterialTitle(material.Title).In(p.s.Language))
	}
	at := slices.IndexFunc(materials, func(m importer.Material) bool { return m.Title == v.Choice.Material })
	if v.Choice.All {
		at = len(materials)
	}
	if len(v.Materials) <= importer.MostMaterials {
		names = append(names, p.t("All {} materials", phrase.Int(len(materials))))
	}
	choose := correcting(p, func(v *state.Preview, i int) {
		v.Choice.All = i == len(materials)
		if !v.Choice.All {
			v.Choice.Material = materials[i].Title
		}
	})
	return field(p.t("Material"), p.indexMenu("material", at, names, choose))
}

func (p *page) encodingMenu(v *state.Preview) app.UI {
	var choices []choice
	for _, encoding := range text.Encodings {
		choices = append(choices, choice{value: string(encoding.Name), title: encoding.Title.In(p.s.Language)})
	}
	choose := func(name string) { p.s.ChooseEncoding(text.Encoding(name)) }
	return field(p.t("Encoding"), p.menu("encoding", string(v.Encoding), choices, choose)).Class("long")
}

func (p *page) markMenu(v *state.Preview) app.UI {
	marks := []choice{
		{value: string(units.Unknown), title: "?"},
		{value: string(units.Point), title: "1,200.5"},
		{value: string(units.Comma), title: "1.200,5"},
	}
	choose := correcting(p, func(v *state.Preview, mark string) { v.Choice.Mark = units.Mark(mark) })
	return field(p.t("Numbers are written as"), p.menu("mark", string(v.Choice.Mark), marks, choose))
}
