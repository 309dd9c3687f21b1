package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
)

// The views, as a project names them.
const (
	viewPack    = ""
	viewCompare = "compare"
	viewStudy   = "study"
)

func (p *page) header() app.UI {
	s := p.s
	tab := func(id, view, title string) app.UI {
		button := p.button(id, title, func() { s.ShowView(view) })
		if s.Project.View == view {
			button.Aria("current", "page")
		}
		return button
	}
	other := s.Preferences
	other.Language = map[string]string{"en": "es", "es": "en"}[s.LanguageCode]
	return el("header",
		el("h1", app.Text("Banda")),
		el("nav.tabs", tab("view-pack", viewPack, p.t("Pack")), tab("view-compare", viewCompare, p.t("Compare")), tab("view-study", viewStudy, p.t("Study"))).
			Aria("label", p.t("Views")),
		el("div.tools",
			p.iconButton("undo", "undo", p.t("Undo"), s.Undo).Attr("disabled", !s.CanUndo()),
			p.iconButton("redo", "redo", p.t("Redo"), s.Redo).Attr("disabled", !s.CanRedo()),
			p.button("share", p.t("Share"), p.openShare),
			p.button("export", p.t("Export"), func() { p.open(phrase.New("Export"), p.exportDialog) }),
			p.button("help", p.t("Help"), p.openHelp).Class("plain")),
		el("div.tools.preferences",
			p.button("language", map[string]string{"en": "EN", "es": "ES"}[other.Language], func() { s.Prefer(other) }).Class("plain").
				Attr("lang", other.Language).Attr("title", map[string]string{"en": "English", "es": "Español"}[other.Language]),
			p.iconButton("theme", "theme", p.t("Light or dark"), p.switchTheme)))
}

// switchTheme goes to the other theme, and back to following the browser if that is the browser's.
func (p *page) switchTheme() {
	preferences := p.s.Preferences
	opposite := "dark"
	if app.Window().Call("matchMedia", "(prefers-color-scheme: dark)").Get("matches").Bool() {
		opposite = "light"
	}
	if preferences.Theme == opposite {
		opposite = ""
	}
	preferences.Theme = opposite
	p.s.Prefer(preferences)
}

func (p *page) notices() app.UI {
	s := p.s
	var list []app.UI
	for i, notice := range s.Notices {
		item := el("p.notice", el("span", p.say(notice.Text)),
			p.iconButton("dismiss-"+strconv.Itoa(i), "close", p.t("Dismiss"), func() { s.Notices = slices.Delete(s.Notices, min(i, len(s.Notices)), min(i+1, len(s.Notices))) }))
		if notice.Bad {
			item.Class("bad")
		}
		list = append(list, item)
	}
	if s.Unsaved() {
		list = append(list, el("p.notice.bad", el("span", p.text("This browser's storage is full or blocked, so your work lasts only while this tab is open. Export a project file to keep it."))))
	}
	if p.updated {
		list = append(list, el("p.notice", el("span", p.text("A new version of Banda is ready.")), p.button("update", p.t("Reload to update"), func() {
			s.Save()
			boot().Call("update")
		})))
	}
	if p.dropping {
		list = append(list, el("p.drop", p.text("Drop the file to open it")))
	}
	return el("aside.notices", list...).Aria("live", "polite").Aria("label", p.t("Messages"))
}
