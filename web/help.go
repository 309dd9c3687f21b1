package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/examples"
	"banda/internal/draft"
	"banda/internal/version"
	"banda/solver/generate"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
	"banda/web/internal/state"
)

// demoRule is slow enough to watch.
const demoRule = "excess=40%..0% and stall=0s..4s"

func (p *page) openHelp() {
	p.dialog = dialog{title: phrase.New("Help"), content: p.helpDialog, live: true}
}

func (p *page) helpDialog() app.UI {
	return el("div.stack",
		p.termsHelp(),
		el("h3", p.text("How Banda knows when to stop")),
		el("p", p.text("A search could go on for ever. You would stop it when the layout is “good” and it has "+
			"been stuck for “long”. A fuzzy rule turns each such word into a degree from 0 to 1, its membership.")),
		el("p", p.text("“And” takes the smaller degree, and “or” the larger. The search stops when the result "+
			"reaches the cut: a low cut is easily content, and a high one is patient. Try it:")),
		p.demo(),
		el("p", p.lessonLink("help-learn", 0, p.text("Learn has a lesson of ten minutes on all this."))),
		p.controlsHelp(),
		el("p.hint", p.text("The rules follow Beltrán, Calderón, Cabrera, Moreno Pérez and Moreno Vega, "+
			"“Reglas de parada difusas para el Strip Packing Problem”.")),
		el("p.hint", p.text("Banda, version {}", phrase.Text(version.String()))).Attr("id", "version"))
}

func (p *page) controlsHelp() app.UI {
	if p.byTouch {
		return el("div.stack",
			el("h3", p.text("Gestures")),
			el("p.hint", p.text("One finger scrolls the page, and two zoom and pan the layout. "+
				"Tap a piece, and then drag it or turn it.")))
	}
	return el("div.stack",
		el("h3", p.text("Keys")),
		el("p.hint", p.text("Ctrl+Enter packs or stops; Ctrl+Z and Ctrl+Y undo and redo. In the table: arrows, "+
			"Tab and Enter move, Ctrl+D duplicates a row, Ctrl+Delete removes it, and Esc leaves. On the layout: "+
			"arrows pan, + and − zoom, 0 shows all, and N and P choose a piece.")))
}

// demo is a small search, whose rule can be watched while it runs.
func (p *page) demo() app.UI {
	demo := &p.s.Demo
	settings := draft.Settings{Method: "random", Stop: demoRule, Cut: p.forms.demoCut, Time: "10"}
	rule, _ := stop.Parse(demoRule)
	reading, cut := lastReading(demo.Result), state.CutOf(settings)
	leaf := func(set *stop.Set) app.UI {
		return el("div.set", p.setTitle(set, reading), p.setFigure(set, chart.Span(set), cut, reading))
	}
	run := func() {
		_, job := examples.LookAlike(generate.Categories()[2], 1)
		p.s.RunDemo(job, settings)
	}
	why := when(reading != nil, func() app.UI {
		degree := p.text("The smaller degree is {}. ", phrase.Float(rule.Membership(reading), 2))
		return el("span", el("strong", degree), p.say(demo.Result.Why()))
	})
	return el("div.stack",
		el("div.line",
			p.cutSlider("demo-cut", cut, func(cut string) { p.forms.demoCut = cut }),
			p.runButton("demo", p.t("Run the example"), demo.Running(), run, demo.Stop)),
		ruleTree{page: p, cut: cut, reading: reading, leaf: leaf}.view("demo-tree", &rule),
		el("p.why", why).Attr("id", "demo-why"),
		p.fault(demo.Err))
}
