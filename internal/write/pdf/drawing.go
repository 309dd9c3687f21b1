package pdf

import (
	"banda/internal/draw"
	"banda/internal/write/pdf/bands"
	"banda/solver"
	"banda/solver/phrase"
)

const badgeText = 2.3

// A pane is where a band is drawn.
type pane struct {
	bands.Band
	view   draw.View
	window draw.Rect
}

func (p pane) level(y solver.Length) float64 {
	_, level := p.view.Point(0, y.Float())
	return level
}

// panes stacks a figure's bands from the bottom up.
func (c *cutSheet) panes(f figure, x, top float64) (panes []pane) {
	y := top + c.drawingHeight(f.bands) - titleRoom - bottomRuler
	for i, band := range f.bands {
		if i > 0 {
			y -= gapBefore(f.bands[i-1], band).Float() * c.scale
		}
		view := draw.View{X: x, Y: y + band.From.Float()*c.scale, Scale: c.scale}
		window := view.Rect(0, band.From, c.Order.Width, band.To-band.From)
		panes = append(panes, pane{Band: band, view: view, window: window})
		y = window.Y
		if band.EndsRepeat() {
			y -= repeatRoom
		}
	}
	return panes
}

// drawing draws a figure's stock upright, with its top left corner at a point.
func (c *cutSheet) drawing(f figure, x, top float64) {
	c.signs.drawing = true
	panes := c.panes(f, x, top)
	stock := panes[0].window
	stock.Y, stock.H = top, stock.Y+stock.H-top
	c.hatch(stock)
	c.edges(stock, f.from() == 0, f.to() == f.stock.Length)
	room := &draw.Badges{Size: badgeText}
	for _, p := range panes {
		if p.Repeat != nil {
			c.repeat(p)
		}
		for at := range p.Pieces() {
			c.piece(p, at, room)
		}
	}
	c.cuts(panes, room)
	c.rulers(panes, stock)
}

// edges outlines a stock or a piece. An end that is only a break between two drawings has no line.
func (c *cutSheet) edges(r draw.Rect, starts, ends bool) {
	far, bottom := r.X+r.W, r.Y+r.H
	c.line(thinLine, r.X, r.Y, r.X, bottom)
	c.line(thinLine, far, r.Y, far, bottom)
	if starts {
		c.line(thinLine, r.X, bottom, far, bottom)
	}
	if ends {
		c.line(thinLine, r.X, r.Y, far, r.Y)
	}
}

// repeat brackets a pane with its count. Above its last, a strip stands for the times that are not drawn.
func (c *cutSheet) repeat(p pane) {
	const hook = 1.2
	w, r := p.window, p.Repeat
	x, bottom := w.X+w.W+2*hook, w.Y+w.H
	c.line(thinLine, x, w.Y, x, bottom)
	c.line(thinLine, x-hook, w.Y, x, w.Y)
	c.line(thinLine, x-hook, bottom, x, bottom)
	count := c.say(phrase.New("× {}", phrase.Int(r.Times)))
	c.squeezed(bodyText.inBold(), x+hook/2, w.Y+w.H/2+bodyText.size/3, bracketRoom-3*hook, count)
	if !p.EndsRepeat() {
		return
	}
	strip := draw.Rect{X: w.X, Y: w.Y - repeatRoom, W: w.W, H: repeatRoom}
	c.patch(draw.Rect{X: strip.X - hook, Y: strip.Y - thinLine, W: strip.W + 2*hook, H: strip.H}, white)
	c.dashed(func() { c.box(strip, thinLine, white) })
	text := c.say(phrase.New("↓ the same {}, up to {}", moreTimes(r), c.length(r.End())))
	c.squeezed(listText.aligned(centre), w.X+w.W/2, w.Y-repeatRoom/2+listText.size/3, w.W-2*hook, text)
}

// cuts draws those that show, with their numbers where there is room.
func (c *cutSheet) cuts(panes []pane, room *draw.Badges) {
	var badges []draw.Badge
	for _, p := range panes {
		window := draw.Rect{X: p.window.X, Y: p.window.Y - noise, W: p.window.W, H: p.window.H + 2*noise}
		for _, cut := range p.Cuts {
			stroke, shows := draw.ClipStroke(p.view.Rect(cut.X1, cut.Y1, cut.X2-cut.X1, cut.Y2-cut.Y1), window)
			if !shows || cut.Y2 <= p.From || !cut.RunsAcross() && cut.Y1 >= p.To {
				continue
			}
			c.line(min(heavyLine, max(cut.Size.Float()*c.scale/2, hairline)),
				stroke.X, stroke.Y, stroke.X+stroke.W, stroke.Y+stroke.H)
			if !c.hasLists() { // which the numbers refer to
				continue
			}
			c.signs.cut = true
			if badge, fits := room.Place(stroke, cut.Number); fits {
				badges = append(badges, badge)
			}
		}
	}
	for _, badge := range badges {
		c.box(badge.Rect, thinLine, white)
		c.centred(badge.Line, false)
	}
}
