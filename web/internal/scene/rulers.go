package scene

import (
	"math"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
)

// A Tick is a mark on a ruler.
type Tick struct {
	At    float64
	Value solver.Length
	Top   bool // or else at the left
}

// The least pixels between two marks. Numbers side by side need more room than one above another.
const (
	topTicksApart  = 60
	leftTicksApart = 40
)

// Rulers returns the marks along the top and the left of the canvas.
func (c *Camera) Rulers(notation units.Notation) []Tick {
	if c.IsWrapped() {
		return c.rowRulers(notation)
	}
	seen, shows := c.strip().Clip(c.Window())
	if !shows {
		return nil
	}
	across1, along1 := c.Strip(seen.X, seen.Y)
	across2, along2 := c.Strip(seen.X+seen.W, seen.Y+seen.H)
	across := c.ruler(across1, across2, c.sheet[0], !c.Lying, notation)
	along := c.ruler(min(along1, along2), max(along1, along2), c.sheet[1], c.Lying, notation)
	return append(across, along...)
}

// rowRulers gives where each row starts at the left, and the length along a row at the top.
func (c *Camera) rowRulers(notation units.Notation) []Tick {
	length := c.rowLength()
	ticks := c.ruler(0, length-topTicksApart/2/c.Scale, 0, true, notation)
	for i, row := range c.rows {
		start := solver.Length(math.Round(float64(i) * length * float64(solver.One)))
		ticks = append(ticks, Tick{At: row.window.Y + row.window.H/2, Value: start})
	}
	return ticks
}

// ruler returns the marks of the top or the left ruler, between two lengths.
// If sheets of some size follow each other on it, it begins anew with each.
func (c *Camera) ruler(low, high, sheet float64, top bool, notation units.Notation) (ticks []Tick) {
	apart := leftTicksApart / c.Scale
	if top {
		apart = topTicksApart / c.Scale
	}
	add := func(start, from, to float64) {
		for _, value := range draw.RulerTicks(from, to, apart, notation) {
			x, y := c.Point(start+value.Float(), start+value.Float())
			tick := Tick{At: y, Value: value, Top: top}
			if top {
				tick.At = x
			}
			ticks = append(ticks, tick)
		}
	}
	if sheet == 0 {
		add(0, low, high)
		return ticks
	}
	pitch := sheet + c.space
	last := min(sheet, pitch-apart*0.6) // so that it does not run into the next sheet's 0
	for start := math.Floor(low/pitch) * pitch; start < high && last > 0; start += pitch {
		add(start, max(low-start, 0), min(high-start, last))
	}
	return ticks
}
