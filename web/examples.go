package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/examples"
	"banda/internal/draft"
	"banda/solver/generate"
	"banda/solver/phrase"
)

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
	return p.button("example-"+id, title, p.closing(func() { p.s.OpenExample(makeJob()) }))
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
