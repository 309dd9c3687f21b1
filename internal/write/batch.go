package write

import (
	"bufio"
	"cmp"
	"io"
	"slices"

	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver/phrase"
)

// A Batch is the plans of one list, with one for each of its materials.
type Batch struct {
	Name  string
	Plans []*Plan // at least one
}

// A BatchFunc is a [Func] for a batch.
type BatchFunc func(w *bufio.Writer, batch Batch, meter progress.Meter) error

// HoldsBatch reports whether one file of the export can hold several materials. A drawing for a cutter holds one.
func (e Export) HoldsBatch() bool { return e.IsPDF() || e.writeBatch != nil }

// WriteBatch checks the layouts of a batch, and writes them into one file.
func (wr Writer) WriteBatch(w io.Writer, e Export, batch Batch, meter progress.Meter) error {
	switch {
	case e.IsPDF():
		return checkAndWrite(w, wr.PDF, batch, meter)
	case e.HoldsBatch():
		return checkAndWrite(w, e.writeBatch, batch, meter)
	}
	return phrase.New("a file of the kind {} holds one material", phrase.Text(e.Name))
}

// MaterialTitle names a material for a reader. One that is known by its thickness alone says so.
func MaterialTitle(material string) phrase.Phrase {
	switch {
	case material == "":
		return phrase.New("(no name)")
	case units.IsLength(material):
		return phrase.New("{} thick", phrase.Text(material))
	}
	return phrase.Quote(material)
}

// JobName names the job of one material of a list.
func JobName(list, material string, language phrase.Language) string {
	if list == "" {
		return MaterialTitle(material).In(language)
	}
	return list + " · " + MaterialTitle(material).In(language)
}

// PurchaseTitles head the columns of a table of what to buy.
var PurchaseTitles = []phrase.Arg{
	phrase.New("Material"), phrase.New("To buy"), phrase.New("Strip width"), phrase.New("Length"),
	phrase.New("Pieces"), phrase.New("Cost"),
}

// Purchase returns the plan's row in that table. Its length is the layout's, or that of a sheet.
func (p *Plan) Purchase() []phrase.Arg {
	o, length := p.Order, p.Result.Height
	purchase := o.ToBuy(length)
	cost := phrase.Quote("–")
	if o.Price > 0 {
		cost = o.Currency.Spell(purchase.Cost)
	}
	if o.Sheet > 0 {
		length = o.Sheet
	}
	spell := o.Notation.Length
	return []phrase.Arg{
		MaterialTitle(p.Material), purchase.Amount, spell(o.Width), spell(length), phrase.Int(o.Count()), cost,
	}
}

// Cost returns that of all there is to buy. It is known if every material has a price, and all in one currency.
func (b Batch) Cost() (total float64, currency units.Currency, known bool) {
	for _, plan := range b.Plans {
		currency = cmp.Or(currency, plan.Order.Currency)
		total += plan.Order.ToBuy(plan.Result.Height).Cost
	}
	unpriced := func(plan *Plan) bool { return !plan.Order.IsPricedIn(currency) }
	return total, currency, !slices.ContainsFunc(b.Plans, unpriced)
}

// Total words that cost, or is empty.
func (b Batch) Total() phrase.Phrase {
	total, currency, known := b.Cost()
	if !known {
		return phrase.Phrase{}
	}
	return phrase.New("Total cost: {}", currency.Spell(total))
}
