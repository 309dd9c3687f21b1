package pdf

import (
	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// drawFigures puts the figures on pages of their own, as many to a page as fit. Without lists they stand abreast.
func (c *cutSheet) drawFigures(meter progress.Meter) {
	c.newPage()
	x, top := pageMargin, c.y
	for i := range c.figures {
		meter.At(i, len(c.figures))
		f := &c.figures[i]
		near, later := c.tables(*f), []table(nil)
		height, beside := c.heightWith(f.bands, near)
		if near != nil && !c.fitsWith(*f, near[:1]) {
			near, later = c.key(*f), near
			_, beside = c.heightWith(f.bands, near)
		}
		if c.hasLists() || x+c.drawingWidth() > pageMargin+c.width+noise {
			x, top = pageMargin, c.y
		}
		if top > pageMargin && top+height > pageMargin+c.figureRoom()+noise {
			c.legend()
			c.newPage()
			x, top = pageMargin, c.y
		}
		f.page = c.pdf.PageNo()
		c.figureTitle(*f, x, top)
		c.drawing(*f, x+leftRuler, top+titleRoom)
		c.y = max(c.y, top+c.drawingHeight(f.bands))
		x += c.drawingWidth()
		if beside {
			c.lists(*f, near, draw.Rect{X: x, Y: top + titleRoom, W: pageMargin + c.width - x})
		} else {
			c.lists(*f, near, draw.Rect{X: pageMargin, Y: c.y, W: c.width})
		}
		c.lists(*f, later, draw.Rect{X: pageMargin, Y: c.y, W: c.width})
	}
	c.legend()
}

// lists writes a figure's tables from a place on. Any that run on to another page say whose they are.
func (c *cutSheet) lists(f figure, tables []table, place draw.Rect) {
	drawingEnd := c.y
	c.y = place.Y
	c.bottom -= legendRoom
	for _, t := range tables {
		t.owner = c.say(c.caption(f))
		if c.pdf.PageNo() != f.page {
			place = draw.Rect{X: pageMargin, W: c.width}
		}
		c.flow(t, place, nil)
	}
	c.bottom += legendRoom
	if c.pdf.PageNo() == f.page {
		c.y = max(c.y, drawingEnd)
	} else {
		c.revisit(f.page, c.legend)
	}
}

// figureTitle names a figure. One that stands for several stocks has a box to tick for each.
func (c *cutSheet) figureTitle(f figure, x, top float64) {
	const mostBoxes = 12
	title, baseline := c.say(c.caption(f)), top+headingText.size+1
	if !c.hasLists() {
		c.squeezed(headingText, x, baseline, c.drawingWidth()-blockSpace, title)
		return
	}
	boxes := f.stock.Count
	if boxes == 1 || boxes > mostBoxes {
		boxes = 0
	}
	room := c.width - float64(boxes+1)*boxRoom
	c.squeezed(headingText, x, baseline, room, title)
	x += min(headingText.size*c.face.Width(title), room)
	for i := range boxes {
		c.box(draw.Rect{X: x + float64(i+1)*boxRoom, Y: baseline - boxSize, W: boxSize, H: boxSize}, thinLine, white)
	}
}

func (c *cutSheet) caption(f figure) phrase.Phrase {
	stock := f.stock
	from, to := c.Order.Notation.Number(f.from()), c.length(f.to())
	first, last, count := phrase.Int(stock.First), phrase.Int(stock.First+stock.Count-1), phrase.Int(stock.Count)
	var title phrase.Phrase
	switch {
	case c.Order.Sheet > 0:
		title = draw.Panel{Sheet: stock.First - 1, Count: stock.Count}.Title()
	case c.Order.Section == 0:
		return phrase.New("The roll from {} to {}", from, to)
	case stock.Count == 1:
		title = phrase.New("Section {}: {} long", first, c.length(stock.Length))
	default:
		title = phrase.New("Sections {}–{}: {} alike, each {} long", first, last, count, c.length(stock.Length))
	}
	if f.isWhole() {
		return title
	}
	return phrase.New("{}, from {} to {}", title, from, to)
}
