package web

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/state"
)

// longLink is the length past which mail and chat programs begin to cut links.
const longLink = 8000

func (p *page) openShare() {
	p.forms.shared = state.Private{}
	show := func() {
		p.focus = "link"
		p.open(phrase.New("Share"), p.shareDialog)
	}
	if _, inLesson := p.s.LessonStep(); inLesson {
		p.forms.link, p.forms.copied = pageAddress()+"#"+p.lessonView(), false
		show()
		return
	}
	p.makeLink(show)
}

func pageAddress() string {
	address, _, _ := strings.Cut(app.Window().Get("location").Get("href").String(), "#")
	return address
}

// makeLink leaves no link to copy until the new one is ready.
func (p *page) makeLink(then func()) {
	f, project := &p.forms, p.s.Shared(p.forms.shared)
	f.link, f.copied, f.linkHasLayout = "", false, project.Run != nil
	p.s.Link(project, func(fragment string) {
		f.link = pageAddress() + fragment
		then()
	})
}

// privateChoice offers to put in the link something that the job has, and a link leaves out.
func (p *page) privateChoice(id, title string, has bool, asked *bool) app.UI {
	return when(has, func() app.UI {
		return p.checkbox(id, title, *asked, func(on bool) {
			*asked = on
			p.makeLink(func() {})
		})
	})
}

func (p *page) copyLink() {
	byHand := func() { p.focus = "link" }
	if clipboard := app.Window().Get("navigator").Get("clipboard"); clipboard.Truthy() {
		p.await(clipboard.Call("writeText", p.forms.link), func(app.Value) { p.forms.copied = true }, byHand)
	} else {
		focusOn("link")
		p.forms.copied = document().Call("execCommand", "copy").Truthy()
	}
}

func (p *page) shareDialog() app.UI {
	link := p.forms.link
	shown := bind(el("input").Attr("type", "text").Attr("readonly", true), "link", link).Aria("label", p.t("Link"))
	holds := p.text("The link holds the job, its settings and its layout. Nothing is uploaded.")
	if !p.forms.linkHasLayout {
		holds = p.text("The link holds the job and its settings, but no layout: it has none yet. Nothing is uploaded.")
	}
	leftOut := p.t("Include the text of the rows left out at import")
	has, asked := state.PrivateIn(p.s.Project), &p.forms.shared
	_, inLesson := p.s.LessonStep()
	if inLesson {
		holds, has = p.text("The link opens this step of the lesson."), state.Private{}
	}
	return el("div.stack",
		el("p", holds),
		el("div.line", shown, p.button("copy", p.t("Copy"), p.copyLink).Class("primary").Attr("disabled", link == "")),
		p.privateChoice("share-prices", p.t("Include my prices"), has.Prices, &asked.Prices),
		p.privateChoice("share-left-out", leftOut, has.LeftOut, &asked.LeftOut),
		el("p.hint", when(p.forms.copied, func() app.UI { return p.text("Copied.") })).Role("status"),
		when(len(link) > longLink, func() app.UI {
			return el("p.hint", p.text("It has {} characters, and some programs cut long links. "+
				"A project file from Export is safer.", phrase.Int(len(link))))
		}),
		when(strings.HasPrefix(link, "file:") && !inLesson, func() app.UI {
			return el("p.hint", p.text("It points at a file on this computer. "+
				"Others can paste it into Import in their own copy of Banda."))
		}))
}
