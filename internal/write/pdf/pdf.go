// Package pdf writes the cut sheet. Its library and font are large, so the page loads it on demand.
package pdf

import (
	"bufio"
	"cmp"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/goregular"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/internal/write"
	"banda/solver/phrase"
)

// Sizes on an A4 page, in millimetres.
const (
	pageWidth, pageHeight = 210.0, 297.0
	pageMargin            = 14.0
	pageBottom            = pageHeight - pageMargin - 4
	footerBaseline        = pageHeight - pageMargin + 3
	bodyText              = 3.4
)

// The shares of the time at which the drawing and the lists end. The library takes the rest.
const (
	drawingDone = 0.45
	listsDone   = 0.8
)

// A cutSheet is a PDF in the making.
type cutSheet struct {
	*fpdf.Fpdf
	*write.Plan // that is being written
	spread      *draw.Spread
	title       string       // of the page
	y           float64      // where the next line goes
	marked      map[int]bool // the pieces that show only their number somewhere
}

// Write is a [write.BatchFunc]. Several materials get a first page that says what to buy.
func Write(w *bufio.Writer, batch write.Batch, meter progress.Meter) error {
	c := &cutSheet{Fpdf: fpdf.New("P", "mm", "A4", ""), Plan: batch.Plans[0]}
	untitled := phrase.New("Cut sheet").In(c.Language)
	c.AddUTF8FontFromBytes("text", "", goregular.TTF)
	c.SetFont("text", "", 10)
	c.SetTitle(printable(cmp.Or(batch.Name, c.Order.Name, untitled)), true)
	c.SetAutoPageBreak(false, 0)
	c.SetFooterFunc(func() {
		footer := phrase.New("{} · page {}", phrase.Excerpt(c.title), phrase.Int(c.PageNo()))
		c.print(pageMargin, footerBaseline, bodyText*0.8, footer.In(c.Language))
	})
	if len(batch.Plans) > 1 {
		c.begin(cmp.Or(batch.Name, untitled))
		c.purchases(batch)
	}
	for i, plan := range batch.Plans {
		c.Plan, c.marked = plan, map[int]bool{}
		c.spread = draw.NewSpread(&plan.Order.Job, plan.Result.Layout, true)
		c.begin(cmp.Or(plan.Order.Name, untitled))
		if len(batch.Plans) > 1 {
			c.line(bodyText*1.2, phrase.New("Material: {}", write.MaterialTitle(plan.Material)).In(c.Language))
		}
		for _, fact := range plan.Summary() {
			c.line(bodyText, fact.In(c.Language))
		}
		own := meter.Part(0, listsDone).Of(i, len(batch.Plans))
		c.drawing(own.Part(0, drawingDone/listsDone))
		c.lists(own.Part(drawingDone/listsDone, 1))
	}
	return c.Output(w)
}

// begin starts a page under a new title. The page before it keeps the old one in its footer.
func (c *cutSheet) begin(title string) {
	c.newPage()
	c.title = printable(title)
	c.line(bodyText*1.8, string(phrase.Excerpt(c.title)))
}

// printable keeps to the characters that the PDF library can encode.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xffff {
			return '?'
		}
		return r
	}, draw.OneLine(text))
}

func (c *cutSheet) newPage() {
	c.AddPage()
	c.y = pageMargin
}

func (c *cutSheet) print(x, y, size float64, text string) {
	c.SetFontUnitSize(size)
	c.SetFillColor(0, 0, 0)
	c.Text(x, y, printable(text))
}

func (c *cutSheet) line(size float64, text string) {
	c.y += size * 1.5
	c.print(pageMargin, c.y, size, text)
}

// paint fills what follows with a piece's colour.
func (c *cutSheet) paint(piece int) {
	colour := draw.Palette[c.Order.Colours[piece]]
	c.SetFillColor(int(colour>>16), int(colour>>8&255), int(colour&255))
}

// number returns the number by which the page's table knows a piece.
func (c *cutSheet) number(piece int) string { return string(phrase.Int(c.Order.Rows[piece] + 1)) }
