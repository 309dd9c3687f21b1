package web

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
)

// A pictured choice has two paths on a field of 44 × 22: its pieces or its stock, and the cuts that matter.
type pictured struct {
	title, about phrase.Phrase
	shapes, cuts string
}

var cutsChoices = map[solver.Cutting]pictured{
	solver.FreeCuts: {
		title:  phrase.New("Freely"),
		about:  phrase.New("Round any corner, as scissors, a plotter or a laser can."),
		shapes: "M1 1h42v20H1z",
		cuts:   "M1 8h27M28 1v13M16 14h27M16 8v13",
	},
	solver.Guillotine: {
		title:  phrase.New("Edge to edge"),
		about:  phrase.New("Every cut runs right through its part, as with a guillotine or a panel saw."),
		shapes: "M1 1h42v20H1z",
		cuts:   "M13 1v20M13 9h30M26 9v12M26 15h17M35 15v6",
	},
	solver.ThreeStage: {
		title:  phrase.New("3 rounds"),
		about:  phrase.New("Edge to edge: cut strips, cut those into blocks, and the blocks into pieces."),
		shapes: "M1 1h42v20H1z",
		cuts:   "M21 1v20M1 11h20M21 8h22M11 11v10M32 8v13",
	},
	solver.TwoStage: {
		title:  phrase.New("2 rounds"),
		about:  phrase.New("Edge to edge: cut strips, and cut those into pieces, as with a rotary cutter."),
		shapes: "M1 1h42v20H1z",
		cuts:   "M17 1v20M31 1v20M1 11h16M17 8h14M17 14h14M31 11h12",
	},
}

const rollPicture = "M8 3h35v16H8M8 3a6 8 0 0 0 0 16 6 8 0 0 0 0-16"

var stockChoices = map[draft.Stock]pictured{
	draft.WholeRoll: {
		title:  phrase.New("Roll"),
		about:  phrase.New("One length of the roll."),
		shapes: rollPicture,
	},
	draft.Sections: {
		title:  phrase.New("Roll in sections"),
		about:  phrase.New("The roll is cut right across at least this often, so that it fits your table."),
		shapes: rollPicture,
		cuts:   "M24 0v22M34 0v22",
	},
	draft.Sheets: {
		title:  phrase.New("Sheets"),
		about:  phrase.New("Banda takes as few sheets as it can. A fixed grain runs along their length."),
		shapes: "M1 3h12v16H1zM16 3h12v16H16zM31 3h12v16H31z",
	},
}

// picturedButton is one choice of a group.
func (p *page) picturedButton(id string, c pictured, chosen bool, choose func()) app.UI {
	picture := svg("svg.picture", path("shapes", c.shapes), path("cuts", c.cuts))
	picture.Attr("viewBox", "0 0 44 22").Aria("hidden", true)
	button := p.button(id, "", choose).Body(picture, el("span", p.say(c.title)))
	return button.Aria("pressed", chosen).Attr("title", c.about.In(p.s.Language))
}

func picturedGroup(id, question string, buttons []app.UI) app.UI {
	return el("div.pictured",
		el("span", app.Text(question)).Attr("id", id),
		el("div.segments", buttons...).Role("group").Aria("labelledby", id))
}

func (p *page) cuttingForm() app.UI {
	now := p.s.Project.Job.Cutting
	var cuts, stocks []app.UI
	for _, kind := range solver.Cuttings() {
		id := "cuts-" + cmp.Or(string(kind), "free")
		cuts = append(cuts, p.picturedButton(id, cutsChoices[kind], kind == now.Cuts, func() { p.s.SetCuts(kind) }))
	}
	for _, stock := range draft.Stocks {
		id := "stock-" + cmp.Or(string(stock), "roll")
		choose := func() { p.setStock(stock) }
		stocks = append(stocks, p.picturedButton(id, stockChoices[stock], stock == now.Stock, choose))
	}
	return el("div.stack",
		picturedGroup("cuts", p.t("How do you cut?"), cuts),
		picturedGroup("stock", p.t("Roll or sheets?"), stocks),
		when(now.Stock != draft.WholeRoll, p.stockLength))
}

func (p *page) setStock(stock draft.Stock) {
	p.s.SetStock(stock)
	if stock != draft.WholeRoll && p.s.Project.Job.Cutting.Length == "" {
		p.focus = "stock-length"
	}
}

func (p *page) stockLength() app.UI {
	stock := p.s.Project.Job.Cutting.Stock
	title, which := p.t("Section length"), draft.FieldSection
	if stock == draft.Sheets {
		title, which = p.t("Sheet length"), draft.FieldSheet
	}
	length := func(d *draft.Draft) *string { return &d.Cutting.Length }
	return el("div.stock-length",
		p.stripField("stock-length", title, which, length),
		el("p.hint", p.say(stockChoices[stock].about)))
}

// methodOffer shows while the chosen method cannot keep the job's rule.
func (p *page) methodOffer() app.UI {
	return when(p.s.NeedsAuto(), func() app.UI {
		return el("div.question.urgent",
			el("p", p.text("The paper's methods are defined for free cuts on a roll in one piece, "+
				"and cannot pack this job.")).Role("status"),
			p.button("use-auto", p.t("Use the automatic method"), p.s.UseAuto))
	})
}

// ruleCost offers to find out what the cutting rule costs, and then says so.
func (p *page) ruleCost() app.UI {
	s := p.s
	return when(s.Current() != nil && s.RuleMayCost(), func() app.UI {
		verdict := s.RuleVerdict()
		title := p.t("What do these cuts cost?")
		if s.Unruled.Running() {
			title = p.t("Packing it with free cuts…")
		}
		button := p.button("rule-cost", title, s.PackUnruled).Attr("disabled", s.Running() || s.Unruled.Running())
		return el("div.stack",
			button,
			el("p.standing", when(!verdict.Empty(), func() app.UI { return p.say(verdict) })).
				Attr("id", "rule-verdict").Role("status"),
			p.fault(s.Unruled.Err))
	})
}
