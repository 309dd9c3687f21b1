// Package pdf writes the cut sheet: what to buy, the drawings with their lists to tick off, and labels.
// Its library and font are large, so the page loads it on demand.
package pdf

import (
	"bufio"
	"cmp"

	"banda/internal/progress"
	"banda/internal/write"
	"banda/internal/write/pdf/bands"
	"banda/solver"
	"banda/solver/phrase"
)

// The shares of the time at which the drawings and the lists end. The library takes the rest.
const (
	drawingsDone = 0.5
	listsDone    = 0.8
)

// mostListed is how many drawn pieces get lists to tick off. Those of more would fill hundreds of pages.
const mostListed = 10_000

// fewParts is how many kinds of piece are listed before the drawings. A longer list would bury those.
const fewParts = 60

// A cutSheet is the pages of one plan.
type cutSheet struct {
	*document
	*write.Plan
	title    string
	material string   // or "" if it has no name
	names    []string // of the pieces; "" where there is none to print
	unnamed  []int    // the pieces whose names cannot be printed
	stocks   []bands.Stock
	drawn    int     // pieces
	scale    float64 // of the drawings, in millimetres to one unit of the job
	figures  []figure
	signs    signs // of the page that is being drawn
}

// Write is a [write.BatchFunc]. Several materials get a first page that says what to buy of each.
func Write(w *bufio.Writer, batch write.Batch, meter progress.Meter) error {
	d, err := newDocument(batch.Plans[0])
	if err != nil {
		return err
	}
	var sheets []*cutSheet
	for i, plan := range batch.Plans {
		sheets = append(sheets, d.newCutSheet(plan, i))
	}
	title := sheets[0].title
	if len(sheets) > 1 {
		title = d.titleOf(batch.Name)
		d.purchases(title, batch, sheets)
	}
	for i, c := range sheets {
		c.write(len(sheets) == 1, meter.Part(0, listsDone).Of(i, len(sheets)))
	}
	d.footers()
	for _, c := range sheets {
		if c.Print.Labels {
			c.labels()
		}
	}
	d.pdf.SetTitle(title, true)
	return d.pdf.Output(w)
}

func (d *document) newCutSheet(plan *write.Plan, place int) *cutSheet {
	c := &cutSheet{document: d, Plan: plan, title: d.titleOf(plan.Order.Name)}
	if material := cmp.Or(plan.Material, plan.Project.Origin.Material); material != "" {
		title := write.MaterialTitle(material).In(d.language)
		c.material = d.printable(title, phrase.New("Material {}", phrase.Int(place+1)))
	}
	c.readNames()
	c.stocks = bands.Of(&plan.Order.Job, plan.Result.Layout)
	for _, stock := range c.stocks {
		for _, band := range stock.Bands {
			c.drawn += len(band.Counted())
		}
	}
	return c
}

// write leaves the rows that were left out to a batch's first page, unless the sheet stands alone.
func (c *cutSheet) write(alone bool, meter progress.Meter) {
	c.chooseScale()
	c.figures = c.paginate()
	c.begin(c.title)
	c.whatToBuy()
	cover, overview := c.pdf.PageNo(), c.reserveOverview()
	if alone {
		c.leftOut(c.Project.Origin)
	}
	c.caveats()
	listsPartsFirst := len(c.Order.Pieces) <= fewParts
	if listsPartsFirst {
		c.parts(nil)
	}
	c.drawFigures(meter.Part(0, drawingsDone/listsDone))
	if !listsPartsFirst {
		c.newPage()
		c.parts(meter.Part(drawingsDone/listsDone, 1))
	}
	c.revisit(cover, func() { c.overview(overview) })
}

// hasLists reports whether the drawings have keys, and lists to tick off.
func (c *cutSheet) hasLists() bool { return c.drawn <= mostListed }

// length spells a length with its unit, and number without.
func (c *cutSheet) length(l solver.Length) phrase.Number { return c.Order.Notation.Length(l) }

func (c *cutSheet) number(l solver.Length) string { return c.say(c.Order.Notation.Number(l)) }

func (c *cutSheet) size(w, h solver.Length) string { return c.say(c.Order.Notation.Size(w, h)) }

// inUnit adds the job's unit to the title of some bare numbers.
func (c *cutSheet) inUnit(title phrase.Phrase) phrase.Phrase {
	if c.Order.Notation.Unit == "" {
		return title
	}
	return phrase.New("{} ({})", title, phrase.Text(c.Order.Notation.Unit))
}
