package web

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver/phrase"
	"banda/web/internal/state"
)

// draftEditor edits one text of the job.
func (p *page) draftEditor(id string, place func(*draft.Draft) *string) func(string) {
	return func(text string) { p.s.Edit(id, func(project *draft.Project) { *place(&project.Job) = text }) }
}

func (p *page) unitMenu(id string, unit units.Unit, change func(units.Unit)) element {
	choices := []choice{{value: "", title: "–"}}
	for _, u := range units.All {
		choices = append(choices, choice{value: string(u), title: string(u)})
	}
	return p.menu(id, string(unit), choices, func(value string) { change(units.Named(value)) })
}

func (p *page) widthTitle(onSheets bool) string {
	if onSheets {
		return p.t("Sheet width")
	}
	return p.t("Strip width")
}

// priceTitle says what length a price is for.
func (p *page) priceTitle(text string, onSheets bool) string {
	price, _ := units.ParsePrice(text)
	if price.PerSheet || onSheets && price.Per == units.None {
		return p.t("Price per sheet")
	}
	if per := cmp.Or(price.Per, p.s.Project.Job.Unit.Bulk()); per != units.None {
		return p.t("Price per {}", phrase.Text(per))
	}
	return p.t("Price per unit")
}

// stripField edits one text of the job, and shows its first fault.
func (p *page) stripField(id, title string, which draft.Field, place func(*draft.Draft) *string) element {
	var cause phrase.Phrase
	at := slices.IndexFunc(p.s.Faults, func(f draft.Fault) bool { return f.Field == which })
	job := &p.s.Project.Job
	isYetToCome := len(job.Rows) == 0 && *place(job) == "" // a new job should not begin with a reproach
	if at >= 0 && !isYetToCome {
		cause = p.s.Faults[at].Cause
	}
	return p.checked(title, id, p.sizeInput(id, *place(job), job.Unit, p.draftEditor(id, place)), cause)
}

func (p *page) unitField() app.UI {
	menu := p.unitMenu("unit", p.s.Project.Job.Unit, p.s.SetUnit)
	return field(p.t("Unit"), menu).Attr("title", p.t("The unit of every size that does not name its own"))
}

func (p *page) conversionOffer() app.UI {
	from, to := phrase.Text(p.s.TypedIn), phrase.Text(p.s.Project.Job.Unit)
	return el("div.question",
		el("p", p.text("The numbers are as they were. Convert them ({} → {})?", from, to)).Role("status"),
		el("div.line",
			p.button("convert", p.t("Convert"), p.s.ConvertNumbers),
			p.button("keep-numbers", p.t("Keep the numbers"), p.s.KeepNumbers)))
}

func (p *page) earlierRollOffer() app.UI {
	job := *p.s.EarlierRoll()
	width := phrase.New("{} {}", phrase.New("width"), phrase.Excerpt(job.Width))
	terms := append(phrase.List{width}, state.RollTerms(job)...)
	take := func() {
		p.s.TakeEarlierRoll()
		p.focus = cellID(0, draft.FieldLabel)
	}
	return el("p.hint.offer",
		p.button("same-roll", p.t("Same as the last job:"), take).Class("link").Aria("describedby", "same-terms"),
		el("span", p.say(terms)).Attr("id", "same-terms"))
}

func (p *page) rotateCheckbox() app.UI {
	return p.checkbox("rotate", p.t("Pieces may turn"), !p.s.Project.Job.NoRotate, func(on bool) {
		p.s.Edit("", func(project *draft.Project) { project.Job.NoRotate = !on })
	})
}

func (p *page) stripForm() app.UI {
	name := func(d *draft.Draft) *string { return &d.Name }
	width := func(d *draft.Draft) *string { return &d.Width }
	price := func(d *draft.Draft) *string { return &d.Price }
	gap := func(d *draft.Draft) *string { return &d.Gap }
	margin := func(d *draft.Draft) *string { return &d.Margin }
	trim := func(d *draft.Draft) *string { return &d.Cutting.Trim }
	job := &p.s.Project.Job
	onSheets := job.Cutting.Stock == draft.Sheets
	return el("div.strip",
		el("div.line",
			p.input("name", job.Name, p.draftEditor("name", name)).Class("name").Aria("label", p.t("Name of the job")),
			p.button("jobs", p.t("My jobs"), p.openJobs)),
		el("div.fields",
			p.stripField("width", p.widthTitle(onSheets), draft.FieldWidth, width),
			p.unitField(),
			p.stripField("price", p.priceTitle(job.Price, onSheets), draft.FieldPrice, price).
				Attr("title", p.t("A price may have a currency and a length, as in $12/yd or 4 €/m"))),
		el("div.fields.spaces",
			p.stripField("gap", p.t("Gap between"), draft.FieldGap, gap).
				Attr("title", p.t("Kept between pieces. For a saw, it is the blade's kerf")),
			p.stripField("margin", p.t("Edge margin"), draft.FieldMargin, margin),
			p.stripField("trim", p.t("End trim"), draft.FieldTrim, trim).
				Attr("title", p.t("Kept clear at the start of the roll, or at both ends of a sheet")),
			p.rotateCheckbox()),
		when(p.s.EarlierRoll() != nil, p.earlierRollOffer),
		when(p.s.TypedIn != units.None, p.conversionOffer),
		p.cuttingForm())
}

// packFromBelow shows only where the job lies below the result, which it then goes up to.
func (p *page) packFromBelow() app.UI {
	return p.button("pack-below", p.t("Pack"), func() {
		p.s.Pack()
		scrollToTop()
	}).Class("primary", "below")
}

func (p *page) sources() app.UI {
	ways := p.t("Paste cells from a spreadsheet, or drop a file anywhere.")
	if p.byTouch {
		ways = p.t("Import opens a file or a pasted list.")
	}
	return el("div.sources",
		when(p.s.Current() == nil && p.s.Faults == nil && !p.s.Running(), p.packFromBelow),
		el("p.hint", p.text("Width runs across the strip, and length along it."), app.Text(" "+ways)),
		el("div.line",
			p.button("import", p.t("Import"), func() { p.open(phrase.New("Import a cut list"), p.importDialog) }),
			p.button("examples", p.t("Examples"), func() { p.open(phrase.New("Examples"), p.examplesDialog) }),
			p.button("generate", p.t("Generate"), func() { p.open(phrase.New("Generate a puzzle"), p.generateDialog) }),
			p.button("new", p.t("New"), func() {
				p.s.NewJob()
				p.focus = "width"
			})))
}
