package scene

import (
	"math"

	"banda/internal/draw"
	"banda/solver"
)

// A roll that is too long to read in one line lies wrapped in rows, like text. The rows run from the left ruler
// to the canvas's edge, so a piece that goes on in the next row is seen open.

// rowSpace is the least between two rows, in pixels.
const rowSpace = 12

// A pane is a part of the canvas with a view of its own: a row, or else all of it.
type pane struct {
	draw.View
	window draw.Rect
}

// IsWrapped reports whether the strip lies in rows.
func (c *Camera) IsWrapped() bool { return c.rows != nil }

func (c *Camera) panes() []pane {
	if c.IsWrapped() {
		return c.rows
	}
	return []pane{{View: c.View, window: c.Window()}}
}

// rowLength is a round number, so that the rulers add up at a glance.
func (c *Camera) rowLength() float64 {
	room := c.Window()
	room.H = max(room.H-rowSpace, 1)
	least := draw.RowLength(c.width, c.length, room, rowSpace)
	step := math.Pow(10, math.Floor(math.Log10(least))-1)
	return math.Ceil(least/step) * step
}

func (c *Camera) wrap() {
	window, length := c.Window(), c.rowLength()
	count := math.Ceil(c.length / length)
	c.Lying, c.Scale = true, window.W/length
	height := c.width * c.Scale
	pitch := min((window.H-rowSpace)/count, height+2*rowSpace)
	top := window.Y + (window.H-count*pitch)/2
	for row := range int(count) {
		own := draw.Rect{X: window.X, Y: top + float64(row)*pitch, W: window.W, H: pitch}
		view := draw.View{X: own.X - float64(row)*own.W, Y: own.Y + (pitch-height)/2, Scale: c.Scale, Lying: true}
		c.rows = append(c.rows, pane{View: view, window: own})
	}
	c.View = c.rows[0].View
}

// Strip returns the point of the strip that is at a point of the canvas.
func (c *Camera) Strip(x, y float64) (across, along float64) {
	panes := c.panes()
	row := int((y - panes[0].window.Y) / panes[0].window.H)
	return panes[min(max(row, 0), len(panes)-1)].Strip(x, y)
}

// closeUp shows the strip's whole width, with a place along it in the middle if its ends allow.
func (c *Camera) closeUp(along float64) {
	c.Fit, c.rows = Wide, nil
	c.Scale = c.fittedScale()
	c.centre()
	_, room := c.room(c.Lying)
	c.Pan(-min(max(along*c.Scale-room/2, 0), max(c.length*c.Scale-room, 0)), 0)
}

// byPane returns the placements that may show in each pane.
func (c *Camera) byPane(layout solver.Layout) []solver.Layout {
	if !c.IsWrapped() {
		return []solver.Layout{layout}
	}
	layouts := make([]solver.Layout, len(c.rows))
	for i := range layouts {
		layouts[i] = make(solver.Layout, 0, len(layout)/len(layouts))
	}
	perRow := max(solver.Length(math.Ceil(c.rowLength()*float64(solver.One))), 1)
	for _, p := range layout {
		for row, last := p.Y/perRow, min((p.Y+p.H)/perRow, solver.Length(len(layouts)-1)); row <= last; row++ {
			layouts[row] = append(layouts[row], p)
		}
	}
	return layouts
}
