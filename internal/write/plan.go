package write

import (
	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Plan is a packed job, ready to be written.
type Plan struct {
	Project  draft.Project // its run is taken from Result
	Order    *draft.Order
	Result   *solver.Result
	Language phrase.Language // of the cut sheet
	Material string          // in a batch
	Print    Print
	Warn     func(phrase.Phrase) // if set, it is told what a file could not hold
}

// Facts lists those of a plan's layout.
func (p *Plan) Facts() []phrase.Phrase {
	o, r := p.Order, p.Result
	spell := o.Notation.Length
	used := phrase.Float(o.Used(r.Height), 1)
	area := o.Notation.Area(o.Width.Float() * o.Bought(r.Height).Float())
	facts := []phrase.Phrase{
		phrase.New("Length: {}, {}", spell(r.Height), StandingOf(o, r)),
		phrase.New("Strip width: {}; gap {}; margin {}", spell(o.Width), spell(o.Gap), spell(o.Margin)),
	}
	if o.Sheet > 0 {
		count := phrase.Int(o.Sheets(r.Height))
		facts[0] = phrase.New("Sheets: {} of {}; {}", count, o.StockSize(), StandingOf(o, r))
	}
	facts = append(facts, p.ruleFacts()...)
	return append(facts, phrase.New("Pieces: {}; material used: {}% of {}", phrase.Int(len(r.Layout)), used, area))
}

// summary adds the cost of the exact length, and what to buy unless the lengths have no unit.
func (p *Plan) summary() []phrase.Phrase {
	o, facts := p.Order, p.Facts()
	if o.Price > 0 {
		facts = append(facts, phrase.New("Cost: {}", o.Money(p.Result.Height)))
	}
	if o.Notation.Unit != units.None || o.Sheet > 0 {
		facts = append(facts, p.toBuy())
	}
	return facts
}

// toBuy says what to ask for in a shop, and what that costs.
func (p *Plan) toBuy() phrase.Phrase {
	purchase := p.Order.ToBuy(p.Result.Height)
	if p.Order.Price == 0 {
		return phrase.New("To buy: {}", purchase.Amount)
	}
	return phrase.New("To buy: {}, for {}", purchase.Amount, p.Order.Currency.Spell(purchase.Cost))
}

// ruleFacts is empty for a job without a cutting rule.
func (p *Plan) ruleFacts() (facts []phrase.Phrase) {
	o, layout := p.Order, p.Result.Layout
	if o.Section > 0 {
		count := phrase.Int(len(o.SectionsOf(layout)) + 1)
		facts = append(facts, phrase.New("Sections: {}, each of at most {}", count, o.Notation.Length(o.Section)))
	}
	if o.Trim > 0 {
		facts = append(facts, phrase.New("Trim: {}", o.Notation.Length(o.Trim)))
	}
	if o.Cuts != solver.FreeCuts {
		facts = append(facts, phrase.New("Cuts: {}, {}", phrase.Int(len(o.CutsOf(layout))), draft.CutsTitles[o.Cuts]))
	}
	return facts
}

// StandingOf says how close a result is to the best possible under its order's rule.
func StandingOf(o *draft.Order, r *solver.Result) phrase.Phrase {
	switch {
	case o.Sheet > 0:
		return sheetStanding(o, r)
	case r.Optimal() && !o.IsFreeStrip():
		return phrase.New("optimal: no layout that is cut this way can be shorter")
	}
	return Standing(r, o.Notation)
}

// Standing says how close a result on a roll is to the best possible.
func Standing(r *solver.Result, notation units.Notation) phrase.Phrase {
	if r.Optimal() {
		return phrase.New("optimal: no layout can be shorter")
	}
	const roundUp = 0.00499 // so that the claim is true
	excess := phrase.Float(r.Excess()+roundUp, 2)
	return phrase.New("within {}% of the best possible (lower bound {})", excess, notation.Length(r.LowerBound))
}

// sheetStanding also says how much of the last sheet is used.
func sheetStanding(o *draft.Order, r *solver.Result) phrase.Phrase {
	sheets, least := o.Sheets(r.Height), o.Sheets(r.LowerBound)
	onLast := o.Notation.Length(r.Height - solver.Length(sheets-1)*o.Sheet)
	switch {
	case r.Optimal():
		return phrase.New("{} of the last is used; optimal for these cuts", onLast)
	case sheets == least:
		return phrase.New("{} of the last is used; fewer sheets cannot do", onLast)
	}
	return phrase.New("{} of the last is used; the lower bound is {}", onLast, draft.SheetCount(least))
}

func decimal(v float64) string { return string(phrase.Float(v, 6)) }
