package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/state"
)

func (p *page) importDialog() app.UI {
	f := &p.forms
	pasted := p.typed(el("textarea"), "pasted", f.pasted, func(text string) { f.pasted = text }).Attr("rows", "6")
	readPasted := p.button("read", p.t("Read the text"), func() { p.takeFile("", []byte(f.pasted)) })
	return el("div.stack",
		el("p", p.text("Open a cut list (CSV, XLSX, ODS or plain text), a benchmark instance or a project file. "+
			"It is read here, and not uploaded.")),
		el("div.line", p.filePicker("file", p.t("Choose a file"), p.takeFile).Class("primary")),
		field(p.t("Or paste cells, a link, or lines such as “3 x 600x400 shelf”"), pasted),
		el("div.line", readPasted.Attr("disabled", f.pasted == "")))
}

func (p *page) previewDialog() app.UI {
	v := p.s.Preview
	if v == nil {
		return el("div")
	}
	return el("div.stack.preview",
		p.previewChoices(v),
		p.rollChoice(v),
		when(asksForUnit(v), func() app.UI { return p.unitQuestion(v) }),
		when(len(v.Jobs) > 1, func() app.UI { return p.previewRolls(v) }),
		when(v.Asks(), func() app.UI { return p.columnsQuestion(v) }),
		scrollingTable(p.t("Rows of the file"), p.previewHeader(v), p.previewBody(v)),
		p.fault(v.Err),
		p.previewNotes(v),
		el("p", p.text("Good rows: {}. Rows with mistakes: {}.", phrase.Int(v.Good), phrase.Int(v.Bad))).Role("status"),
		when(v.Bad > 0, func() app.UI {
			title := p.t("Keep the rows with mistakes, to mend them in the table")
			return p.checkbox("keep-bad", title, v.KeepBad, p.keepBad)
		}),
		p.acceptLine(v))
}

func (p *page) acceptLine(v *state.Preview) app.UI {
	title := p.t("Open as a new job")
	if len(v.Jobs) > 1 {
		title = p.t("Open as {} jobs", phrase.Int(len(v.Jobs)))
	}
	openNew := p.button("accept", title, func() { p.accept(false) }).Attr("disabled", !v.CanAccept())
	addRows := p.button("append", p.t("Add to the open job"), func() { p.accept(true) })
	addRows.Attr("disabled", !v.CanAccept() || len(v.Jobs) > 1)
	if v.ForOpenJob && len(v.Jobs) == 1 {
		addRows.Class("primary")
	} else {
		openNew.Class("primary")
	}
	rereading := v.Rereading.Current()
	return el("div.line", openNew, addRows, when(rereading != nil, func() app.UI { return p.progress(rereading) }))
}

// previewNotes lists what the user should know about the reading. A long list scrolls.
func (p *page) previewNotes(v *state.Preview) app.UI {
	const most = 100
	var notes []app.UI
	for _, note := range v.Notes[:min(len(v.Notes), most)] {
		if !v.Asks() || note.Template != v.Table().Doubt.Template {
			notes = append(notes, el("li", p.sentence(note)))
		}
	}
	if len(v.Notes) > most {
		notes = append(notes, el("li", p.text("and {} more", phrase.Int(len(v.Notes)-most))))
	}
	return when(notes != nil, func() app.UI {
		return el("div.notes", el("ul", notes...)).TabIndex(0).Role("region").Aria("label", p.t("Notes on the reading"))
	})
}

// keepBad does not hold on to a preview, which a handler would keep in memory long after it is closed.
func (p *page) keepBad(on bool) {
	if p.s.Preview != nil {
		p.s.Preview.KeepBad = on
	}
}

func (p *page) accept(add bool) {
	v := p.s.Preview
	if v == nil || !v.CanAccept() {
		return
	}
	width := v.Jobs[0].Draft.Width
	if add {
		width = p.s.Project.Job.Width
	}
	if width == "" && len(v.Jobs) == 1 {
		p.focus = "width"
	}
	p.s.Accept(add)
}
