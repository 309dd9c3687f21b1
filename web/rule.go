package web

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/rules"
	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
	"banda/web/internal/state"
)

func (p *page) ruleEditor(f settingsForm) app.UI {
	text := cmp.Or(f.value.Stop, "auto")
	rule, err := stop.Parse(text)
	cut := state.CutOf(f.value)
	setCut := func(cut string) { f.edit("cut", func(s *draft.Settings) { s.Cut = cut }) }
	return el("div.stack.rule",
		field(p.t("Stopping rule"), p.presetMenu()),
		p.ruleText(f).Aria("invalid", err != nil),
		p.fault(err),
		p.futility(f.value),
		p.pilotNote(),
		when(text == "auto", func() app.UI { return el("p.hint", el("code", app.Text("auto = "+stop.Auto))) }),
		p.cutSlider("cut", cut, setCut),
		p.editableTree(f, &rule, cut),
		when(err == nil, func() app.UI { return p.termAdder(f, &rule) }))
}

func (f settingsForm) setRule(id, text string) {
	f.edit(id, func(s *draft.Settings) { s.Stop = text })
}

// presetMenu offers the presets, after one entry that stands for any other rule.
func (p *page) presetMenu() app.UI {
	titles := []string{p.t("Your rule")}
	for _, preset := range p.s.Presets() {
		titles = append(titles, preset.Title.In(p.s.Language))
	}
	return p.indexMenu("preset", p.s.PresetInUse()+1, titles, func(i int) {
		if i > 0 {
			p.s.UsePreset(i - 1)
		}
	})
}

// pilotNote says where a preset's levels come from.
func (p *page) pilotNote() app.UI {
	note, preset := app.Text(""), p.s.PresetInUse()
	switch {
	case p.s.Piloting.Running():
		note = p.text("A short pilot is finding the levels…")
	case preset >= 0 && p.s.Pilot() != nil && rules.NeedsPilot(p.s.Presets()[preset]):
		note = p.text("The levels come from a pilot: {} runs of {} s, of this method on this job.",
			phrase.Int(rules.PilotRuns), phrase.Float(rules.PilotTime.Seconds(), 1))
	}
	return el("p.hint", note).Attr("id", "pilot").Role("status")
}

func (p *page) ruleText(f settingsForm) element {
	area := p.typed(el("textarea"), "rule", f.value.Stop, func(text string) { f.setRule("rule", text) })
	return area.Attr("placeholder", "auto").Attr("rows", "3").Aria("label", p.t("Text of the rule"))
}

func (p *page) cutSlider(id string, cut float64, change func(string)) app.UI {
	const step = 0.05 // and the least, since every rule reaches a cut of 0 at once
	slider := p.slider(id, cut, step, 1, step, func(v float64) { change(string(phrase.Float(v, 2))) })
	return field(p.t("Cut α: stop at a membership of {}", phrase.Float(cut, 2)), slider)
}

func (p *page) editableTree(f settingsForm, rule *stop.Rule, cut float64) app.UI {
	commit := func(id string) { f.setRule(id, rule.String()) }
	sets, reading := rule.Sets(), lastReading(p.figures())
	leaf := func(set *stop.Set) app.UI {
		id := "set-" + strconv.Itoa(slices.Index(sets, set))
		remove := p.iconButton(id+"-remove", "close", p.t("Remove the term"), func() {
			*rule = rule.Without(set)
			commit("")
		})
		editor := setEditor{page: p, id: id, set: set, span: chart.Span(set), commit: commit}
		return editor.view(cut, reading, remove)
	}
	return ruleTree{page: p, cut: cut, reading: reading, leaf: leaf}.view("tree", rule)
}

func (p *page) termAdder(f settingsForm, rule *stop.Rule) app.UI {
	terms := stop.Terms()
	var titles []string
	for _, term := range terms {
		titles = append(titles, term.Title.In(p.s.Language))
	}
	add := func(joiner string) app.UI {
		return p.button("add-"+joiner, "+ "+joiner, func() {
			if longer, err := withTerm(rule, joiner, terms[p.forms.term]); err == nil {
				f.setRule("", longer.String())
			}
		})
	}
	menu := p.indexMenu("term", p.forms.term, titles, func(i int) { p.forms.term = i })
	return el("div.line", menu.Aria("label", p.t("Term to add")), add("and"), add("or"))
}

// withTerm returns a rule joined, by "and" or "or", to a term's example.
func withTerm(rule *stop.Rule, joiner string, term stop.Term) (stop.Rule, error) {
	text := term.Name + "=" + term.Example
	switch parts, all := rule.Parts(); {
	case parts != nil && all == (joiner == "and"): // one more branch, and not one more level
		text = rule.String() + " " + joiner + " " + text
	case rule.Sets() != nil:
		text = "(" + rule.String() + ") " + joiner + " " + text
	}
	return stop.Parse(text)
}
