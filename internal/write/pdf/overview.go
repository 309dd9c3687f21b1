package pdf

import (
	"math"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

// Sizes of the overview, in millimetres.
const (
	overviewHeight = 72.0 // at most
	captionRoom    = 5.0  // above each of its rows
)

// reserveOverview keeps a place for the overview, which is drawn once the figures' pages are known.
func (c *cutSheet) reserveOverview() draw.Rect {
	c.heading(phrase.New("Overview"))
	place := draw.Rect{X: pageMargin, Y: c.y, W: c.width, H: overviewHeight}
	if c.Order.Sheet > 0 {
		columns, scale, space := c.sheetGrid(place)
		c.y += math.Ceil(float64(len(c.stocks))/float64(columns)) * (c.Order.Width.Float()*scale + space)
	} else {
		rowLength, scale := c.wrapping(place)
		c.y += math.Ceil(c.Result.Height.Float()/rowLength-noise) * (c.Order.Width.Float()*scale + captionRoom)
	}
	return place
}

// overview shows all of the stock lying down, and on which page each part of it is drawn.
func (c *cutSheet) overview(place draw.Rect) {
	if c.Order.Sheet > 0 {
		c.overviewOfSheets(place)
	} else {
		c.overviewOfRoll(place)
	}
}

func (c *cutSheet) wrapping(place draw.Rect) (rowLength, scale float64) {
	rowLength = draw.RowLength(c.Order.Width.Float(), c.Result.Height.Float(), place, captionRoom)
	return rowLength, place.W / rowLength
}

func (c *cutSheet) overviewOfRoll(place draw.Rect) {
	rowLength, scale := c.wrapping(place)
	width, length := c.Order.Width.Float()*scale, c.Result.Height.Float()
	for row := 0.0; row < length/rowLength-noise; row++ {
		window := draw.Rect{X: place.X, Y: place.Y + captionRoom + row*(width+captionRoom), H: width}
		window.W = min(rowLength, length-row*rowLength) * scale
		view := draw.View{X: place.X - row*rowLength*scale, Y: window.Y, Scale: scale, Lying: true}
		c.speck(window, white)
		for _, p := range c.Result.Layout {
			c.miniature(view, window, p)
		}
		c.pageMarks(view, window)
	}
}

func (c *cutSheet) miniature(view draw.View, window draw.Rect, p solver.Placement) {
	if r, shows := view.Rect(p.X, p.Y, p.W, p.H).Clip(window); shows {
		c.speck(r, c.tint(p.Piece))
	}
}

// speck leaves out an outline that would blot out its rectangle.
func (c *cutSheet) speck(r draw.Rect, colour uint32) {
	if min(r.W, r.H) < 5*hairline {
		c.patch(r, colour)
	} else {
		c.box(r, hairline, colour)
	}
}

// pageMarks marks where each page's drawings begin in a row of the overview.
func (c *cutSheet) pageMarks(view draw.View, window draw.Rect) {
	free := window.X - noise // of captions, from here on
	for i, f := range c.figures {
		x, _ := view.Point(0, (f.stock.Start + f.from()).Float())
		if i > 0 && c.figures[i-1].page == f.page || x < free || x >= window.X+window.W-noise {
			continue
		}
		caption := c.say(pageOf(f))
		width := smallText.size * c.face.Width(caption)
		c.line(heavyLine, x, window.Y-smallText.size-1, x, window.Y)
		if x+width < pageMargin+c.width {
			c.text(smallText, x+1, window.Y-1, caption)
		}
		free = x + width + 2
	}
}

func pageOf(f figure) phrase.Phrase { return phrase.New("p. {}", phrase.Int(f.page)) }

// sheetGrid returns how many sheets stand in a row when they are largest, their scale, and the space between them.
func (c *cutSheet) sheetGrid(place draw.Rect) (columns int, scale, space float64) {
	count := len(c.stocks)
	space = min(captionRoom, place.H/math.Sqrt(float64(count))/3)
	for n := 1; n <= count; n++ {
		rows := float64((count + n - 1) / n)
		cell := draw.Rect{W: (place.W+space)/float64(n) - space, H: place.H/rows - space}
		fits := min(cell.W/c.Order.Sheet.Float(), cell.H/c.Order.Width.Float())
		if n == 1 || fits > scale {
			columns, scale = n, fits
		}
	}
	return columns, scale, space
}

func (c *cutSheet) overviewOfSheets(place draw.Rect) {
	columns, scale, space := c.sheetGrid(place)
	sheet := draw.Rect{W: c.Order.Sheet.Float() * scale, H: c.Order.Width.Float() * scale}
	cell := -1
	for _, f := range c.figures {
		if f.from() > 0 {
			continue
		}
		cell++
		sheet.X = place.X + float64(cell%columns)*(sheet.W+space)
		sheet.Y = place.Y + space + float64(cell/columns)*(sheet.H+space)
		c.speck(sheet, white)
		for p := range f.stock.Bands[0].Pieces() {
			c.miniature(draw.View{X: sheet.X, Y: sheet.Y, Scale: scale, Lying: true}, sheet, p)
		}
		title := draw.Panel{Sheet: f.stock.First - 1, Count: f.stock.Count}.Title()
		for _, caption := range []phrase.Phrase{phrase.New("{} · {}", title, pageOf(f)), pageOf(f)} {
			if text := c.say(caption); space > smallText.size && c.face.Width(text)*smallestName < sheet.W {
				c.squeezed(smallText, sheet.X, sheet.Y-1, sheet.W, text)
				break
			}
		}
	}
}
