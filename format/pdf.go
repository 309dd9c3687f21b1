package format

import (
	"bufio"
	"cmp"
	"math"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/goregular"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

// Sizes on an A4 page, in millimetres.
const (
	pageWidth, pageHeight = 210.0, 297.0
	pageMargin            = 14.0
	rulerWidth            = 13.0
	drawingWidth          = pageWidth - 2*pageMargin - rulerWidth
	pageBottom            = pageHeight - pageMargin - 4
	bodyText              = 3.4
	smallestText          = 1.9
	rowHeight             = 5.5
	legibleSide           = 9.0 // of a piece that can carry its name and size
	mostLayoutPages       = 200
)

// A cutSheet is a PDF in the making.
type cutSheet struct {
	*fpdf.Fpdf
	*Plan
	y      float64      // where the next line goes
	marked map[int]bool // the pieces that show only their number somewhere
}

func writePDF(w *bufio.Writer, plan *Plan) error {
	c := &cutSheet{Fpdf: fpdf.New("P", "mm", "A4", ""), Plan: plan, marked: map[int]bool{}}
	title := printable(cmp.Or(plan.Order.Name, phrase.New("Cut sheet").In(c.Language)))
	c.AddUTF8FontFromBytes("text", "", goregular.TTF)
	c.SetFont("text", "", 10)
	c.SetTitle(title, true)
	c.SetAutoPageBreak(false, 0)
	c.SetFooterFunc(func() {
		c.print(pageMargin, pageHeight-pageMargin+3, bodyText*0.8, phrase.New("{} · page {}", phrase.Excerpt(title), phrase.Int(c.PageNo())).In(c.Language))
	})
	c.newPage()
	c.line(bodyText*1.8, string(phrase.Excerpt(title)))
	for _, fact := range plan.summary() {
		c.line(bodyText, fact.In(c.Language))
	}
	c.layout()
	c.partsList()
	return c.Output(w)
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

func (c *cutSheet) paint(piece int) {
	colour := draw.Palette[c.Order.Colours[piece]]
	c.SetFillColor(int(colour>>16), int(colour>>8&255), int(colour&255))
}

// scale fills the page's width, unless the whole layout fits this page with most pieces still legible.
func (c *cutSheet) scale(room float64) float64 {
	sides := make([]solver.Length, len(c.Result.Layout))
	for i, p := range c.Result.Layout {
		sides[i] = min(p.W, p.H)
	}
	slices.Sort(sides)
	length := c.Result.Height.Float()
	widest := min(drawingWidth/c.Order.Width.Float(), mostLayoutPages*room/length)
	return min(widest, max(room/length, legibleSide/sides[len(sides)/10].Float()))
}

// layout draws the strip upright, one stretch to a page.
func (c *cutSheet) layout() {
	const captionRoom = 11
	scale, length := c.scale(pageBottom-c.y-captionRoom), c.Result.Height.Float()
	for from := 0.0; from < length*(1-1e-9); {
		if from > 0 {
			c.newPage()
		}
		to := math.Min(length, from+(pageBottom-c.y-captionRoom)/scale)
		unit := phrase.Text(c.Order.Notation.Unit)
		c.line(bodyText, phrase.New("From {} to {} {} along the strip, which runs up the page", phrase.Float(from, 1), phrase.Float(to, 1), unit).In(c.Language))
		window := draw.Rect{X: pageMargin + rulerWidth, Y: c.y + 4, W: c.Order.Width.Float() * scale, H: (to - from) * scale}
		c.stretch(draw.Frame{
			View: draw.View{X: window.X, Y: window.Y + to*scale, Scale: scale}, Window: window, Smallest: smallestText, Largest: bodyText,
			Mark: c.number,
		}, from, to)
		from, c.y = to, window.Y+window.H
	}
}

func (c *cutSheet) number(piece int) string { return string(phrase.Int(c.Order.Rows[piece] + 1)) }

func (c *cutSheet) stretch(frame draw.Frame, from, to float64) {
	window := frame.Window
	c.SetLineWidth(0.15)
	for _, tick := range draw.Ticks(from, to, 15/frame.Scale) {
		_, y := frame.Point(0, tick)
		c.Line(window.X-1.5, y, window.X, y)
		c.print(pageMargin-2, y+0.8, bodyText*0.7, phrase.Float(tick, 4).In(c.Language))
	}
	c.Rect(window.X, window.Y, window.W, window.H, "D")
	draw.Lay(c.Order.Subject(c.Result.Layout, c.Language), &frame, func(b *draw.Box) {
		part, _ := b.Clip(window)
		c.paint(b.Piece)
		c.Rect(part.X, part.Y, part.W, part.H, "FD")
		if len(b.Lines) == 0 || len(b.Lines) == 1 && b.Lines[0].Text == c.number(b.Piece) {
			c.marked[b.Piece] = true
		}
		for _, line := range b.Lines {
			c.centred(line)
		}
	})
}

func (c *cutSheet) centred(line draw.Line) {
	if line.Vertical {
		c.TransformBegin()
		c.TransformRotate(90, line.X, line.Y)
		defer c.TransformEnd()
	}
	c.SetFontUnitSize(line.Size)
	c.print(line.X-c.GetStringWidth(printable(line.Text))/2, line.Y, line.Size, line.Text)
}
