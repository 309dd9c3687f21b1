package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/rolls"
	"banda/internal/draft"
	"banda/solver/phrase"
)

// mostRolls bounds the wait, since each roll takes a search of its own.
const mostRolls = 12

func (p *page) rollsDialog() app.UI {
	s := p.s
	offered := s.RollsOnOffer()
	var list []app.UI
	for i := range offered {
		list = append(list, p.rollForm(offered, i))
	}
	add := func() {
		p.keepRolls("", append(slices.Clone(offered), draft.Roll{}))
		p.focus = rollID(len(offered)) + "-width"
	}
	return el("div.stack",
		el("p", p.text("Banda packs the job on each width, and ranks them by cost, or by area if a price is missing. "+
			"Give a length too for a size of sheet.")),
		el("div.stack", list...),
		when(s.Unusual() != nil, func() app.UI {
			return el("p.hint", p.text("Not the usual search: {}.", s.Unusual()))
		}),
		el("div.line",
			p.button("add-roll", p.t("Add a roll"), add).Attr("disabled", len(offered) >= mostRolls),
			p.runButton("rank", p.t("Rank the rolls"), s.Rolls.Running(), s.RankRolls, s.Rolls.Stop)),
		p.offers())
}

func rollID(i int) string { return "roll-" + strconv.Itoa(i) }

func (p *page) keepRolls(id string, edited []draft.Roll) {
	p.s.Edit(id, func(project *draft.Project) { project.Rolls = edited })
}

// rollForm edits one of the rolls on offer. It changes copies, since the steps to undo share the list.
func (p *page) rollForm(offered []draft.Roll, i int) app.UI {
	text := func(id, title string, place func(*draft.Roll) *string) app.UI {
		return field(title, p.sizeInput(id, *place(&offered[i]), p.s.Project.Job.Unit, func(text string) {
			edited := slices.Clone(offered)
			*place(&edited[i]) = text
			p.keepRolls(id, edited)
		}))
	}
	remove := func() { p.keepRolls("", slices.Delete(slices.Clone(offered), i, i+1)) }
	id, isSheet := rollID(i), offered[i].Sheet != ""
	return el("div.line.roll",
		text(id+"-width", p.widthTitle(isSheet), func(r *draft.Roll) *string { return &r.Width }),
		text(id+"-sheet", p.t("Sheet length"), func(r *draft.Roll) *string { return &r.Sheet }),
		text(id+"-price", p.priceTitle(offered[i].Price, isSheet), func(r *draft.Roll) *string { return &r.Price }),
		p.iconButton(id+"-remove", "close", p.t("Remove the roll"), remove).Attr("disabled", len(offered) == 1))
}

func (p *page) offers() app.UI {
	var list []app.UI
	for i, offer := range p.s.Rolls.Offers {
		if offer.Result == nil {
			list = append(list, p.failedOffer(offer))
		} else {
			list = append(list, p.packedOffer(i, offer))
		}
	}
	return when(list != nil, func() app.UI {
		title := phrase.New("From the least area up")
		if p.s.Rolls.ByCost {
			title = phrase.New("From the cheapest up")
		}
		return el("div.stack", el("h3", p.say(title)), el("ol.offers", list...))
	})
}

func (p *page) failedOffer(offer rolls.Offer) app.UI {
	width := phrase.Arg(phrase.Excerpt(offer.Roll.Width))
	if offer.Order.Width > 0 {
		width = offer.Order.StockSize()
	}
	return el("li", el("strong", p.say(width)), el("p.error", p.sentence(offer.Fault)))
}

func (p *page) packedOffer(i int, offer rolls.Offer) app.UI {
	notation := offer.Order.Notation
	summary := el("p",
		el("strong", p.say(offer.Order.StockSize())),
		p.text(": {}, area {}", offer.Amount(), notation.Area(offer.Area)),
		when(offer.Cost > 0, func() app.UI { return p.text(" · cost {}", offer.Order.Money(offer.Result.Height)) }))
	use := p.button("take-"+strconv.Itoa(i), p.t("Use"), p.closing(func() { p.s.TakeRoll(i) }))
	return el("li", el("div.line", summary, use))
}
