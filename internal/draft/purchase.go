package draft

import (
	"math"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// Bought returns the length of stock that a layout of some length takes: on sheets, all of the last one too.
func (o *Order) Bought(length solver.Length) solver.Length {
	return max(length, solver.Length(o.Sheets(length))*o.Sheet)
}

// StockSize spells the width of the roll, or the size of a sheet.
func (o *Order) StockSize() phrase.Arg {
	if o.Sheet > 0 {
		sides := []phrase.Arg{o.Notation.Number(o.Width), o.Notation.Length(o.Sheet)}
		return phrase.Phrase{Template: "{} × {}", Args: sides}
	}
	return o.Notation.Length(o.Width)
}

// Amount spells the stock for a layout of some length: that length, or a number of sheets.
func (o *Order) Amount(length solver.Length) phrase.Arg {
	if o.Sheet > 0 {
		return SheetCount(o.Sheets(length))
	}
	return o.Notation.Length(length)
}

// Cost returns the price of the stock for a layout of some length.
func (o *Order) Cost(length solver.Length) float64 {
	if o.Sheet > 0 {
		return o.Price * float64(o.Sheets(length))
	}
	return o.Price * length.Float() * o.Notation.Unit.Bulk().Per(o.Notation.Unit)
}

// IsPricedIn reports whether the order has a price that is in no other currency.
func (o *Order) IsPricedIn(currency units.Currency) bool {
	return o.Price > 0 && (o.Currency.Sign == "" || o.Currency.Sign == currency.Sign)
}

// Money spells the cost of a length of the strip.
func (o *Order) Money(length solver.Length) phrase.Phrase { return o.Currency.Spell(o.Cost(length)) }

// Used returns the share of the stock for a layout of some length that the pieces take, in percent.
func (o *Order) Used(length solver.Length) float64 {
	return 100 * o.Area() / (o.Width.Float() * o.Bought(length).Float())
}

// IsWidelySpaced reports whether gaps and margins would take half of any roll, as when they are in the wrong unit.
func (o *Order) IsWidelySpaced() bool {
	if o.Gap+o.Margin == 0 || o.Count() < 2 {
		return false
	}
	spaced := 0.0
	for _, p := range o.Pieces {
		spaced += (p.W + o.Gap).Float() * (p.H + o.Gap).Float() * float64(p.Copies)
	}
	usable := (o.Width - 2*o.Margin + o.Gap).Float() / o.Width.Float()
	return o.Area()/spaced*usable < 0.5
}

// A Purchase is what to ask for in a shop.
type Purchase struct {
	Amount phrase.Arg // a number of sheets, or a length that is rounded up in the unit in which the roll is sold
	Cost   float64    // of that amount, and so perhaps more than that of the exact length
}

// ToBuy returns the purchase for a layout of some length.
func (o *Order) ToBuy(length solver.Length) Purchase {
	if o.Sheet > 0 {
		return Purchase{Amount: o.Amount(length), Cost: o.Cost(length)}
	}
	roll := o.Notation.ToBuy(length)
	cost := o.Price * roll.Amount.Float() * o.Notation.Unit.Bulk().Per(roll.Unit)
	const noise = 1e-6 // a shop rounds half a cent up, where a float may lie just below it
	return Purchase{Amount: roll.Spell(), Cost: math.Round(100*cost+noise) / 100}
}
