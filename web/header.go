package web

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/state"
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
	views := el("nav.tabs",
		tab("view-pack", state.ViewPack, p.t("Pack")),
		tab("view-compare", state.ViewCompare, p.t("Compare")),
		tab("view-study", state.ViewStudy, p.t("Study")),
		tab("view-learn", p.lessonView(), p.t("Learn")))
	_, inLesson := s.LessonStep() // where the job does not show
	export := func() { p.open(phrase.New("Export"), p.exportDialog) }
	return el("header",
		el("h1", app.Text("Banda")),
		views.Aria("label", p.t("Views")),
		el("div.tools",
			p.iconButton("undo", "undo", p.t("Undo"), s.Undo).Attr("disabled", !s.CanUndo() || inLesson),
			p.iconButton("redo", "redo", p.t("Redo"), s.Redo).Attr("disabled", !s.CanRedo() || inLesson),
			p.button("share", p.t("Share"), p.openShare),
			p.button("export", p.t("Export"), export).Attr("disabled", inLesson),
			p.button("help", p.t("Help"), p.openHelp).Class("plain")),
		el("div.tools.preferences",
			p.languageSwitch(),
			p.iconButton("theme", "theme", p.t("Light or dark"), p.switchTheme)))
}

// languageSwitch offers the other language, by its own name.
func (p *page) languageSwitch() app.UI {
	code, name := "es", "Español"
	if p.s.LanguageCode == "es" {
		code, name = "en", "English"
	}
	other := p.s.Preferences
	other.Language = code
	button := p.button("language", strings.ToUpper(code), func() { p.s.Prefer(other) })
	return button.Class("plain").Attr("lang", code).Attr("title", name)
}

// switchTheme goes to the other theme, and back to following the browser if that is the browser's.
func (p *page) switchTheme() {
	preferences := p.s.Preferences
	opposite := "dark"
	if matches("(prefers-color-scheme: dark)") {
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
		dismiss := p.iconButton("dismiss-"+strconv.Itoa(i), "close", p.t("Dismiss"), func() {
			if i < len(s.Notices) {
				s.Notices = slices.Delete(s.Notices, i, i+1)
			}
		})
		item := el("p.notice", el("span", p.say(notice.Text)), dismiss)
		if notice.Bad {
			item.Class("bad")
		}
		list = append(list, item)
	}
	if s.Unsaved() {
		warning := p.text("This browser's storage is full or blocked, " +
			"so your work lasts only while this tab is open. Export a project file to keep it.")
		list = append(list, el("p.notice.bad", el("span", warning)))
	}
	if p.updated {
		update := p.button("update", p.t("Reload to update"), func() {
			s.SaveNow()
			boot().Call("update")
		})
		list = append(list, el("p.notice", el("span", p.text("A new version of Banda is ready.")), update))
	}
	if p.dropping {
		list = append(list, el("p.drop", p.text("Drop the file to open it")))
	}
	return el("aside.notices", list...).Aria("live", "polite").Aria("label", p.t("Messages"))
}
