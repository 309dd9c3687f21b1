package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/state"
)

// A dialog is what is shown over the page. The zero dialog is closed.
type dialog struct {
	title   phrase.Phrase
	content func() app.UI
	live    bool // it follows a search
}

// forms holds what is typed and chosen outside the project.
type forms struct {
	settingsOpen  bool
	detailsOpen   bool
	term          int
	pasted        string
	link          string
	linkHasLayout bool
	copied        bool
	shared        state.Private // what the link is asked to carry
	jobs          jobsForm
	puzzle        puzzleForm
	demoCut       string
	recorded      string // a method, once one has been chosen
	ownRule       string
}

func newForms() forms {
	return forms{
		puzzle:  puzzleForm{width: "60", height: "60", pieces: "49", seed: "1"},
		demoCut: "0.5",
	}
}

func (p *page) open(title phrase.Phrase, content func() app.UI) {
	p.dialog = dialog{title: title, content: content}
}

func (p *page) dialogOpen() bool { return p.shownDialog().content != nil }

func (p *page) closeDialog() {
	p.dialog = dialog{}
	p.s.ClosePreview()
	p.s.CloseShopping()
	p.s.Demo.Stop()
	p.s.Rolls.Stop()
}

// closing returns an action that first closes the dialog.
func (p *page) closing(act func()) func() {
	return func() {
		p.closeDialog()
		act()
	}
}

// dialogVersion changes whenever the dialog may look different.
func (p *page) dialogVersion() int {
	switch c := p.changes; {
	case p.s.Preview != nil, p.s.Shopping.Items != nil:
		return c.all + c.tasks
	case p.dialog.live:
		return c.all + c.live
	default:
		return c.all
	}
}

// shownDialog returns the one that the state calls for, or else the one that was opened.
func (p *page) shownDialog() dialog {
	switch {
	case p.s.Preview != nil:
		return dialog{title: phrase.New("Check the import"), content: p.previewDialog}
	case p.s.Shopping.Items != nil:
		return dialog{title: phrase.New("What to buy"), content: p.shoppingDialog}
	}
	return p.dialog
}

func (p *page) dialogBox() app.UI {
	shown := p.shownDialog()
	cancel, scope := p.on("dialog", func(app.Event) { p.closeDialog() })
	return el("dialog", when(shown.content != nil, func() app.UI {
		// A region of its own name, so that no element of one dialog lives on in the next.
		return p.region(string(shown.title.Template), p.dialogVersion(), func() app.UI {
			title := el("h2", p.say(shown.title)).Attr("id", "dialog-title")
			closer := p.iconButton("close", "close", p.t("Close"), p.closeDialog)
			return el("div.stack", el("div.line", title, closer), shown.content())
		})
	})).Attr("id", "dialog").Aria("labelledby", "dialog-title").On("cancel", cancel, scope)
}
