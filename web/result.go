package web

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/state"
)

// figures returns the result to show, which follows a piece while it is dragged, or nil.
func (p *page) figures() *solver.Result {
	if packed := p.s.Current(); packed != nil {
		return cmp.Or(p.canvas.preview, packed.Result)
	}
	return nil
}

func (p *page) packOrStop() {
	if p.s.Searching() {
		p.s.Stop()
	} else {
		p.s.Pack()
	}
}

func (p *page) result() app.UI {
	r := p.figures()
	isExplained := r != nil && len(r.Trace) > 0 && (r.Reason != "" || p.s.Running())
	return el("div.result",
		el("p.job-name", app.Text(p.s.Project.Job.Name)).Attr("id", "job-name"),
		el("div.answer", p.headline(r), el("div.line.actions", p.packButton(), p.keepGoingButton(r))),
		p.methodOffer(),
		p.caveats(),
		p.efforts(),
		p.whyLine(r),
		when(isExplained, func() app.UI { return p.ruleDetails(r) }),
		p.ruleCost(),
		p.button("rolls", p.t("Which roll?"), func() { p.open(phrase.New("Which roll?"), p.rollsDialog) }),
		p.shoppingButton("shopping"))
}

// packButton both starts and stops, so that it keeps the focus.
func (p *page) packButton() app.UI {
	if p.s.Searching() {
		return p.button("stop", p.t("Stop"), p.s.Stop).Class("primary", "busy")
	}
	return p.button("pack", p.t("Pack"), p.packOrStop).Class("primary")
}

func (p *page) keepGoingButton(r *solver.Result) app.UI {
	s := p.s
	proven := r != nil && r.Optimal() && !s.Packed.Claimed
	return p.button("keep-going", p.t("Keep going"), s.KeepGoing).Attr("disabled", r == nil || proven || s.Searching())
}

// headline leads with what to ask for in a shop. On a roll that has a unit, the exact length stands beside it.
func (p *page) headline(r *solver.Result) app.UI {
	order := p.s.Order
	title := p.text("To buy")
	if order.Notation.Unit == units.None && order.Sheet == 0 {
		title = p.text("Length needed")
	}
	if r == nil {
		return el("div.headline", el("h2", title), el("p.length", app.Text("–")))
	}
	standing := write.StandingOf(order, r)
	if p.s.Packed.Claimed {
		standing = phrase.New("{}, by the saved search", standing)
	}
	purchase := order.ToBuy(r.Height)
	exact := el("span", p.say(order.Amount(r.Height))).Attr("id", "length")
	amount := el("p.length", exact)
	if order.Sheet == 0 && order.Notation.Unit != units.None {
		bought := el("span", p.say(purchase.Amount)).Attr("id", "buy")
		amount = el("p.length", bought, app.Text(" "), el("small", p.text("exactly"), app.Text(" "), exact))
	}
	caveat := p.t("No layout can be shorter than the lower bound. The best possible one may be longer than it.")
	return el("div.headline",
		el("h2", title),
		amount,
		el("p.used",
			p.text("{}% of the material used", phrase.Float(order.Used(r.Height), 1)),
			when(order.Price > 0, func() app.UI { return p.text(" · cost {}", order.Currency.Spell(purchase.Cost)) })),
		el("p.standing", p.sentence(standing)).Attr("title", caveat),
		when(order.Section > 0 || order.Cuts != solver.FreeCuts, p.cutCounts))
}

// cutCounts says how many sections and cuts the layout on show has, if they are known.
func (p *page) cutCounts() app.UI {
	spread := p.spread()
	var counts phrase.List
	if spread.Job.Section > 0 {
		counts = append(counts, phrase.New("sections: {}", phrase.Int(len(spread.Sections)+1)))
	}
	if cuts := p.cuts(); p.replaysCuts() && cuts != nil {
		total := 0
		for _, cut := range cuts {
			total += spread.PanelOf(cut.Sheet).Count
		}
		counts = append(counts, phrase.New("cuts: {}", phrase.Int(total)))
	}
	return el("p.standing", p.sentence(phrase.Phrase{Template: "{}", Args: []phrase.Arg{counts}})).Attr("id", "counts")
}

func (p *page) whyLine(r *solver.Result) app.UI {
	live := "polite"
	if p.s.Running() {
		live = "off" // or a screen reader would speak at every step of the search
	}
	return el("p.why", when(r != nil, p.why)).Attr("id", "why").Aria("live", live)
}

func (p *page) why() app.UI {
	if p.canvas.preview != nil {
		return p.text("Arranged by hand. “Keep going” searches on from here.")
	}
	return p.say(p.s.Why())
}

// ruleDetails has the same in the rule's own words, with its memberships.
func (p *page) ruleDetails(r *solver.Result) app.UI {
	return p.folded("details", p.t("How the rule judged it"), &p.forms.detailsOpen, func() app.UI {
		return el("div.stack",
			el("p.hint", p.say(r.Why())).Attr("id", "memberships"),
			when(len(r.Trace) > 1, func() app.UI { return p.runChart(r) }))
	})
}

func (p *page) editSettings(id string, change func(*draft.Settings)) {
	p.s.Edit(id, func(project *draft.Project) { change(&project.Settings) })
}

// efforts offers the first presets.
func (p *page) efforts() app.UI {
	var buttons []app.UI
	for i, effort := range stop.Efforts() {
		button := p.button("effort-"+strconv.Itoa(i), effort.Title.In(p.s.Language), func() { p.s.UsePreset(i) })
		buttons = append(buttons, button.Aria("pressed", state.IsPreset(p.s.Project.Settings, effort)))
	}
	return segments(p.t("How long to search"), buttons)
}
