package web

import (
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/state"
)

// recordingTime is long enough for most rules to stop within it, and short enough to wait for.
const recordingTime = 5 * time.Second

func (p *page) whatIf() app.UI {
	recording := &p.s.Compare.Recording
	var ruleErr error
	if strings.TrimSpace(p.forms.ownRule) != "" {
		_, ruleErr = stop.Parse(p.forms.ownRule)
	}
	return el("section.panel.stack",
		el("h2", p.text("What if it had stopped earlier?")),
		el("p.hint", p.text("Record one run with no rule, and see where each rule would have stopped it.")),
		p.recordingForm(),
		p.fault(ruleErr),
		p.fault(recording.Err),
		when(recording.Result != nil && recording.Result.Reason == solver.Optimal, func() app.UI {
			return el("p.caveat", p.text("This run ended early, on a proof that no layout is shorter. "+
				"Another method, or a larger job, leaves the rules more to decide."))
		}),
		when(recording.Result != nil, p.hindsights))
}

func (p *page) recordingForm() app.UI {
	recording, f := &p.s.Compare.Recording, &p.forms
	recorded := p.s.MethodToRecord(f.recorded)
	method := p.menu("recorded", recorded, p.methodChoices(), func(name string) {
		f.recorded = name
		recording.Clear()
	})
	rule := p.input("own-rule", f.ownRule, func(text string) { f.ownRule = text })
	title := p.t("Record {} s", phrase.Float(recordingTime.Seconds(), 0))
	record := func() { p.s.Record(recorded, recordingTime) }
	return el("div.fields.wide",
		field(p.t("Method"), method),
		field(p.t("Your rule"), rule.Attr("placeholder", "stall=0s..2s")),
		p.runButton("record", title, recording.Running(), record, recording.Stop))
}

func (p *page) hindsights() app.UI {
	all := p.s.WhatIf(draft.Settings{Stop: p.forms.ownRule})
	var rows []app.UI
	var key phrase.List
	for i, h := range all {
		rows = append(rows, p.hindsightRow(i+1, h).Attr("title", h.Rule))
		if h.Stops {
			key = append(key, phrase.New("{}. {}", phrase.Int(i+1), h.Title))
		}
	}
	recorded := []*solver.Result{p.s.Compare.Recording.Result}
	marks := func(f figure) []app.UI { return hindsightMarks(f, all) }
	head := []string{p.t("Rule"), p.t("Stops at, s"), p.t("Length"), p.t("Time saved, %"), p.t("Length lost, %")}
	return el("div.beside.hindsights",
		el("div.figure", p.racesChart("hindsights", recorded, marks, el("p.hint", p.say(key)))),
		p.grid(p.t("Where each rule would have stopped"), head, rows))
}

func (p *page) hindsightRow(number int, h state.Hindsight) element {
	name := phrase.New("{}. {}", phrase.Int(number), h.Title)
	length := phrase.Float(h.At.Height, 3)
	if !h.Stops {
		return p.row(name, phrase.New("not yet"), length, phrase.Int(0), phrase.Int(0))
	}
	return p.row(name, phrase.Float(h.At.Seconds, 3), length, phrase.Float(h.Saved, 1), phrase.Float(h.Lost, 2))
}

// hindsightMarks puts a numbered dot where each rule stops.
func hindsightMarks(f figure, all []state.Hindsight) (marks []app.UI) {
	var taken []draw.Rect
	for i, h := range all {
		if !h.Stops {
			continue
		}
		x, y, number := f.X.At(h.At.Seconds), f.Y.At(h.At.Height), strconv.Itoa(i+1)
		box := f.Beside(x, y, number, taken)
		taken = append(taken, box)
		marks = append(marks, dot("stop", x, y), svgText("middle.strong", x, box.Y+box.H/2+halfDigit, number))
	}
	return marks
}
