package web

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
)

// A ruleTree draws a rule as it is judged. Each set's membership flows up to the “and” or the “or” over it,
// and the branch that gives the whole rule its membership is marked.
type ruleTree struct {
	*page
	cut     float64
	reading *stop.Reading // or nil, if there is nothing to judge
	leaf    func(*stop.Set) app.UI
}

func (t ruleTree) view(id string, rule *stop.Rule) app.UI {
	return when(rule.Sets() != nil, func() app.UI {
		return t.savable(id, t.t("The rule and its memberships"), el("div.tree", t.node(rule, true, true)))
	})
}

func (t ruleTree) node(rule *stop.Rule, isRoot, decides bool) app.UI {
	parts, all := rule.Parts()
	switch {
	case parts == nil && rule.Sets() == nil:
		return el("div.set", el("code", app.Text("never")))
	case parts == nil:
		return t.leaf(rule.Sets()[0])
	}
	joiner := "or"
	if all {
		joiner = "and"
	}
	deciding := -1
	if decides && t.reading != nil {
		deciding = decider(rule, t.reading)
	}
	var branches []app.UI
	for i := range parts {
		passesUp := i == deciding
		branch := el("div.branch",
			when(i > 0, func() app.UI { return el("p.joiner", app.Text(joiner)) }),
			when(passesUp, func() app.UI { return el("p.verdict", t.text("↑ decides")) }),
			t.node(&parts[i], false, passesUp))
		if passesUp {
			branch.Class("deciding")
		}
		branches = append(branches, branch)
	}
	return el("div.node", t.join(rule, joiner, isRoot), el("div.branches", branches...))
}

// decider returns the first part of a rule whose membership is the rule's own. Of an “or” that nothing
// has raised from 0, no part decides.
func decider(rule *stop.Rule, reading *stop.Reading) int {
	parts, all := rule.Parts()
	membership := rule.Membership(reading)
	if membership == 0 && !all {
		return -1
	}
	return slices.IndexFunc(parts, func(part stop.Rule) bool { return part.Membership(reading) == membership })
}

// join is the head of an “and” or an “or”, with the membership that has come up to it.
func (t ruleTree) join(rule *stop.Rule, joiner string, isRoot bool) app.UI {
	how := t.text("the largest membership below")
	if joiner == "and" {
		how = t.text("the smallest membership below")
	}
	degree := func() app.UI {
		level := ""
		if isRoot {
			level = "α"
		}
		return t.degreeBar(rule.Membership(t.reading), t.cut, level)
	}
	return el("div.join",
		el("p.title", el("strong", app.Text(joiner+": ")), how),
		when(t.reading != nil, degree))
}

// degreeBar shows a membership as a bar from 0 to 1, and the level that it must reach, if that has a name.
func (p *page) degreeBar(degree, level float64, name string) app.UI {
	const width, height, right, middle, half = 260, 16, 30, 8, 7 // pixels
	scale := chart.Axis{High: 1, From: 2, To: width - right}
	number := phrase.Float(degree, 2).In(p.s.Language)
	mark := func() app.UI {
		x := scale.At(level)
		label := svgText("strong", x+3, middle+halfDigit, name)
		if level > 0.5 { // away from the number
			label = svgText("end.strong", x-3, middle+halfDigit, name)
		}
		return svg("g", line("level", x, middle-half, x, middle+half), label)
	}
	picture := svg("svg.chart.degree",
		line("track", scale.From, middle, scale.To, middle),
		line("filled", scale.From, middle, scale.At(degree), middle),
		when(name != "", mark),
		svgText("end.strong", width, middle+halfDigit, number))
	return picture.Attr("viewBox", viewBox(width, height)).Role("img").Aria("label", p.t("membership")+" "+number)
}
