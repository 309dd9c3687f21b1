package pdf

import (
	"slices"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver"
	"banda/solver/phrase"
)

// Sizes in the drawing, in millimetres.
const (
	rulerWidth   = 13.0
	drawingWidth = pageWidth - 2*pageMargin - rulerWidth
	captionRoom  = 11
	ticksApart   = 15
	smallestText = 1.9
	legibleSide  = 9.0 // of a piece that can carry its name and size
)

const mostDrawingPages = 200

// rounding is what a sum of floats may be off by.
const rounding = 1e-9

// room returns the length of drawing that the page can still take.
func (c *cutSheet) room() float64 { return pageBottom - c.y - captionRoom }

// scale fills the page's width, unless the whole layout fits this page with most pieces still legible.
func (c *cutSheet) scale() float64 {
	sides := make([]solver.Length, len(c.Result.Layout))
	for i, p := range c.Result.Layout {
		sides[i] = min(p.W, p.H)
	}
	slices.Sort(sides)
	length := c.Result.Height.Float()
	widest := min(drawingWidth/c.Order.Width.Float(), mostDrawingPages*c.room()/length)
	onOnePage := c.room() / length
	legible := legibleSide / sides[len(sides)/10].Float()
	return min(widest, max(onOnePage, legible))
}

// drawing draws the strip upright, one stretch to a page.
func (c *cutSheet) drawing(meter progress.Meter) {
	if c.spread.HasSheets() {
		c.sheets(meter)
		return
	}
	scale, length := c.scale(), c.Result.Height.Float()
	for from := 0.0; from < length*(1-rounding); {
		meter.At(int(100*from/length), 100)
		if from > 0 {
			c.newPage()
		}
		to := min(length, from+c.room()/scale)
		c.stretch(from, to, scale)
		from = to
	}
}

func (c *cutSheet) stretch(from, to, scale float64) {
	caption := phrase.New("From {} to {} {} along the strip, which runs up the page",
		phrase.Float(from, 1), phrase.Float(to, 1), phrase.Text(c.Order.Notation.Unit))
	c.line(bodyText, caption.In(c.Language))
	width, height := c.Order.Width.Float()*scale, (to-from)*scale
	window := draw.Rect{X: pageMargin + rulerWidth, Y: c.y + 4, W: width, H: height}
	view := draw.View{X: window.X, Y: window.Y + to*scale, Scale: scale}
	c.ruler(window, from, to, scale)
	c.stock(view, window, c.Result.Layout, c.spread.Cuts())
	c.y = window.Y + window.H
}

// ruler marks the lengths along the left of a window.
func (c *cutSheet) ruler(window draw.Rect, from, to, scale float64) {
	c.SetLineWidth(outlineWidth)
	for _, tick := range draw.Ticks(from, to, ticksApart/scale) {
		y := window.Y + (to-tick)*scale
		c.Line(window.X-1.5, y, window.X, y)
		number, size := phrase.Float(tick, 4).In(c.Language), bodyText*0.7
		c.SetFontUnitSize(size)
		c.print(window.X-2.2-c.GetStringWidth(number), y+0.8, size, number)
	}
}

// stock draws a window of a roll, or a sheet, with its pieces and cuts.
func (c *cutSheet) stock(view draw.View, window draw.Rect, layout solver.Layout, cuts []draw.Cut) {
	frame := draw.Frame{View: view, Window: window, Smallest: smallestText, Largest: bodyText, Mark: c.number}
	room := &draw.Badges{Size: badgeText}
	c.Rect(window.X, window.Y, window.W, window.H, "D")
	draw.Lay(c.Order.Subject(layout, c.Language), &frame, func(b *draw.Box) {
		part, _ := b.Clip(window)
		c.paint(b.Piece)
		c.Rect(part.X, part.Y, part.W, part.H, "FD")
		if len(b.Lines) == 0 || len(b.Lines) == 1 && b.Lines[0].Text == c.number(b.Piece) {
			c.marked[b.Piece] = true
		}
		for _, line := range b.Lines {
			c.centred(line)
			if len(cuts) > 0 {
				room.Avoid(line)
			}
		}
	})
	c.sections(view, window)
	c.cuts(view, window, cuts, room)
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
