package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver/phrase"
)

// caveats says, beside the length, whatever may have made it longer than the user would think.
func (p *page) caveats() app.UI {
	// The rule's editor says it too, where the rule is typed.
	futility := when(!p.forms.settingsOpen, func() app.UI { return p.futility(p.s.Project.Settings) })
	return el("div.caveats", p.shorterOffer(), p.unusualSearch(), p.spacingDoubt(), futility)
}

func (p *page) shorterOffer() app.UI {
	shorter := p.s.Shorter()
	return when(shorter != nil && !p.s.Running(), func() app.UI {
		order, height := p.s.Order, shorter.Result.Height
		text := p.text("An earlier layout of this job takes only {}.", order.Amount(height))
		now := p.s.Current()
		if order.Sheet > 0 && now != nil && order.Sheets(now.Result.Height) == order.Sheets(height) {
			text = p.text("An earlier layout of this job leaves more of the last sheet.")
		}
		return el("p.caveat", text, p.button("shorter", p.t("Go back to it"), p.s.TakeShorter).Class("link"))
	})
}

func (p *page) unusualSearch() app.UI {
	differences := p.s.Unusual()
	return when(differences != nil && !p.s.NeedsAuto(), func() app.UI {
		return el("p.caveat",
			p.text("Not the usual search: {}.", differences),
			p.button("usual", p.t("Use the usual one"), p.s.UseUsual).Class("link")).Attr("id", "unusual")
	})
}

func (p *page) futility(settings draft.Settings) app.UI {
	why := p.s.Futile(settings)
	return when(!why.Empty(), func() app.UI { return el("p.caveat.futile", p.say(why)).Role("status") })
}

func (p *page) spacingDoubt() app.UI {
	order := p.s.Order
	return when(p.s.Current() != nil && order.IsWidelySpaced(), func() app.UI {
		var spaces phrase.List
		if order.Gap > 0 {
			spaces = append(spaces, phrase.New("{} {}", phrase.New("gap"), order.Notation.Length(order.Gap)))
		}
		if order.Margin > 0 {
			spaces = append(spaces, phrase.New("{} {}", phrase.New("margin"), order.Notation.Length(order.Margin)))
		}
		text := p.text("Spacing takes over half of the material ({}). Is it right?", spaces)
		return el("p.caveat", text).Attr("id", "spacing")
	})
}
