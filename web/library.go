package web

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/examples"
	"banda/internal/draft"
	"banda/solver/generate"
	"banda/solver/phrase"
	"banda/web/internal/store"
)

func (p *page) jobsDialog() app.UI {
	var list []app.UI
	for _, entry := range p.s.Jobs() {
		list = append(list, p.storedJob(entry))
	}
	return el("div.stack",
		el("p.hint", p.text("Jobs are kept in this browser only.")),
		el("ul.stack", list...),
		el("div.line",
			p.button("new-job", p.t("New job"), p.closing(p.s.NewJob)),
			p.button("copy-job", p.t("Copy the open job"), p.closing(p.s.CopyJob))))
}

func (p *page) storedJob(entry store.Entry) app.UI {
	name := cmp.Or(entry.Name, p.t("(no name)"))
	saved := app.Window().Get("Date").New(entry.Saved).Call("toLocaleString", p.s.LanguageCode).String()
	if entry.Damaged {
		name = p.t("(damaged)")
		saved = ""
	}
	open := p.button("open-"+entry.ID, "", p.closing(func() { p.s.OpenStored(entry.ID) }))
	open.Body(el("strong", app.Text(name)), el("span.hint", app.Text(saved)))
	open.Class("entry").Aria("current", entry.ID == p.s.ID)
	return el("li.line", open, p.deleteJobButton(entry.ID, name))
}

// deleteJobButton deletes a stored job at the second press.
func (p *page) deleteJobButton(jobID, name string) app.UI {
	id := "delete-" + jobID
	if p.forms.deleting == jobID {
		return p.button(id, p.t("Delete for good"), func() { p.s.DeleteJob(jobID) }).Class("danger")
	}
	return p.iconButton(id, "close", p.t("Delete “{}”", phrase.Excerpt(name)), func() { p.forms.deleting = jobID })
}

func (p *page) examplesDialog() app.UI {
	return el("div.stack",
		el("h3", p.text("Roll jobs")),
		el("div.choices", p.shopExamples()...),
		el("h3", p.text("Puzzles with no waste")),
		el("p.hint", p.text("Generated look-alikes with the sizes of Hopper and Turton's categories. "+
			"They are not the published instances.")),
		el("div.choices.small", p.puzzleExamples()...),
		when(len(p.s.Library) > 0, func() app.UI {
			return el("div.stack",
				el("h3", p.text("Instances from files")),
				el("div.choices.small", p.libraryExamples()...))
		}))
}

// exampleButton opens a job, which is made only when it is chosen.
func (p *page) exampleButton(id, title string, makeJob func() draft.Draft) app.UI {
	return p.button("example-"+id, title, p.closing(func() { p.s.OpenDraft(makeJob()) }))
}

func (p *page) shopExamples() (buttons []app.UI) {
	for _, shop := range slices.Concat(examples.Shops, examples.Workshops) {
		makeJob := func() draft.Draft { return shop.Draft(p.s.Language) }
		buttons = append(buttons, p.exampleButton(shop.Key, shop.Title.In(p.s.Language), makeJob))
	}
	return buttons
}

func (p *page) puzzleExamples() (buttons []app.UI) {
	for _, category := range generate.Categories() {
		name := phrase.Text(category.Name)
		title := p.t("{}: {} pieces", name, phrase.Int(category.Pieces))
		makeJob := func() draft.Draft {
			_, job := examples.LookAlike(category, 1)
			return draft.Of(p.t("{} look-alike", name), job)
		}
		buttons = append(buttons, p.exampleButton(category.Name, title, makeJob))
	}
	return buttons
}

func (p *page) libraryExamples() (buttons []app.UI) {
	for i, instance := range p.s.Library {
		makeJob := func() draft.Draft { return draft.Of(instance.Name, instance.Job) }
		buttons = append(buttons, p.exampleButton(strconv.Itoa(i), instance.Name, makeJob))
	}
	return buttons
}
