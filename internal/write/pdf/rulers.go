package pdf

import (
	"math"
	"slices"

	"banda/internal/draw"
	"banda/solver"
)

// Sizes of a ruler, in millimetres.
const (
	longTick     = 2.0
	shortTick    = 1.0
	numbersApart = 14.0
	ticksApart   = 2.0
)

// A ruler numbers its marks where they have room. The first to ask get it.
type ruler struct{ taken [][2]float64 }

func (r *ruler) take(at, extent float64) bool {
	if slices.ContainsFunc(r.taken, func(t [2]float64) bool { return math.Abs(t[0]-at) < (t[1]+extent)/2 }) {
		return false
	}
	r.taken = append(r.taken, [2]float64{at, extent})
	return true
}

func (c *cutSheet) ticks(from, to solver.Length, apart float64) []solver.Length {
	return draw.RulerTicks(from.Float(), to.Float(), apart/c.scale, c.Order.Notation)
}

func (c *cutSheet) rulers(panes []pane, stock draw.Rect) {
	c.rulerAlong(panes, stock)
	y := stock.Y + stock.H + overhang
	c.line(hairline, stock.X, y, stock.X+stock.W, y)
	for _, tick := range c.ticks(0, c.Order.Width, ticksApart) {
		x := stock.X + tick.Float()*c.scale
		c.line(hairline, x, y, x, y+shortTick)
	}
	var numbers ruler
	for _, tick := range append([]solver.Length{0, c.Order.Width}, c.ticks(0, c.Order.Width, numbersApart)...) {
		x, number := stock.X+tick.Float()*c.scale, c.number(tick)
		if numbers.take(x, smallText.size*(c.face.Width(number)+1)) {
			c.line(thinLine, x, y, x, y+longTick)
			c.text(smallText.aligned(centre), x, y+longTick+smallText.size, number)
		}
	}
}

// rulerAlong gives first the ends of the drawing, then the places where it can be cut right across,
// and then round numbers. It jumps over the part of a repeat that is not drawn.
func (c *cutSheet) rulerAlong(panes []pane, stock draw.Rect) {
	x := stock.X - shortTick
	var numbers ruler
	number := func(value solver.Length, y float64, bold bool) {
		if numbers.take(y, smallText.size*1.1) {
			s := style{size: smallText.size, align: right, bold: bold}
			c.line(thinLine, x-longTick, y, x, y)
			c.squeezed(s, x-longTick-0.5, y+s.size/3, leftRuler-shortTick-longTick-0.5, c.number(value))
		}
	}
	end := func(p pane) {
		if p.EndsRepeat() {
			number(p.Repeat.End(), p.window.Y-repeatRoom, true)
		}
		number(p.To, p.window.Y, true)
	}
	number(panes[0].From, stock.Y+stock.H, true)
	end(panes[len(panes)-1])
	for _, p := range panes {
		end(p)
	}
	for _, p := range panes {
		c.line(hairline, x, p.window.Y, x, p.window.Y+p.window.H)
		for _, tick := range c.ticks(p.From, p.To, ticksApart) {
			c.line(hairline, x-shortTick, p.level(tick), x, p.level(tick))
		}
		for _, tick := range c.ticks(p.From, p.To, numbersApart) {
			number(tick, p.level(tick), false)
		}
	}
}
