package web

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/state"
)

// mostContenders is as many as the chart has colours for.
const mostContenders = 6

func (p *page) compareView() app.UI {
	var results []*solver.Result
	var key []app.UI
	for i, trial := range p.s.Compare.Trials {
		results = append(results, trial.Result)
		if trial.Result != nil {
			key = append(key, el("span."+series(i), p.text("{}. {}", phrase.Int(i+1), phrase.Excerpt(trial.Title))))
		}
	}
	var cards []app.UI
	for i := range p.s.Contenders() {
		cards = append(cards, el("div.card.panel.stack",
			p.region("outcome", p.changes.all+p.changes.live, func() app.UI { return p.contenderResult(i) }),
			p.region("contender", p.changes.all, func() app.UI { return p.contenderForm(i) })))
	}
	noMarks := func(figure) []app.UI { return nil }
	race := p.racesChart("race", results, noMarks, el("p.key", key...))
	return el("main.view",
		el("section.beside", p.compareControls(), el("div.race", race)),
		el("div.cards", cards...),
		p.whatIf())
}

func (p *page) compareControls() app.UI {
	s := p.s
	full := len(s.Contenders()) >= mostContenders
	return el("div.stack",
		el("h2", p.text("Compare searches on “{}”", phrase.Excerpt(s.Project.Job.Name))),
		el("p.hint", p.text("Each search runs on one worker, so that their times compare.")),
		el("div.line",
			p.runButton("compare", p.t("Run them all"), s.Compare.Running(), s.RunComparison, s.Compare.Stop),
			p.button("add-contender", p.t("Add a search"), p.addContender).Attr("disabled", full)))
}

func (p *page) addContender() {
	p.s.EditContenders("", func(all []draft.Settings) []draft.Settings {
		added := draft.Settings{Method: "vns", Stop: "iterations=5", Time: "10"}
		if !p.s.Order.IsFreeStrip() {
			added = draft.Settings{Method: "auto", Stop: "seconds=1", Time: "10"}
		}
		return append(all, added)
	})
}

func (p *page) contenderResult(i int) app.UI {
	s := p.s
	title := el("h3.key", el("span."+series(i), p.text("Search {}", phrase.Int(i+1))))
	remove := p.iconButton("remove-"+strconv.Itoa(i), "close", p.t("Remove the search"), func() {
		s.RemoveContender(i)
	})
	hasRun := i < len(s.Compare.Trials) && s.Compare.Trials[i].Title != ""
	return el("div.stack",
		el("div.line", title, remove.Attr("disabled", len(s.Contenders()) == 1)),
		when(hasRun, func() app.UI { return p.trialOutcome(s.Compare.Trials[i]) }))
}

func (p *page) trialOutcome(trial *state.Trial) app.UI {
	s, r := p.s, trial.Result
	layout := func() app.UI {
		return el("div.stack",
			p.thumbnail(s.Order.Subject(r.Layout, s.Language), s.Compare.Longest()),
			el("p.length", p.say(s.Order.Amount(r.Height))),
			el("p.why", p.say(r.Why())))
	}
	return el("div.stack",
		el("p.hint", el("code", app.Text(trial.Title))),
		when(r != nil, layout),
		p.fault(trial.Err))
}

func (p *page) contenderForm(i int) app.UI {
	edit := func(id string, change func(*draft.Settings)) {
		p.s.EditContenders(id, func(all []draft.Settings) []draft.Settings {
			change(&all[i])
			return all
		})
	}
	f := settingsForm{page: p, prefix: "contender-" + strconv.Itoa(i) + "-", value: p.s.Contenders()[i], edit: edit}
	f.setMethod = func(name string) { edit("", func(s *draft.Settings) { s.Method, s.Params = name, nil }) }
	_, err := f.value.Options()
	return el("div.stack",
		f.method(),
		f.setting("stop", p.t("Stopping rule"), "auto", func(s *draft.Settings) *string { return &s.Stop }),
		f.limits(f.setting("cut", p.t("Cut α"), "0.5", func(s *draft.Settings) *string { return &s.Cut })),
		p.futility(f.value),
		p.fault(err))
}
