package pdf

import (
	"slices"
	"sort"

	"banda/internal/draw"
	"banda/internal/write/pdf/bands"
	"banda/solver"
)

// A figure is one drawing: a stock, or as much of it as a page takes.
type figure struct {
	stock *bands.Stock
	bands []bands.Band
	page  int // once it is drawn
}

func (f figure) from() solver.Length { return f.bands[0].From }

// to returns the end of all that the figure stands for.
func (f figure) to() solver.Length {
	last := f.bands[len(f.bands)-1]
	if last.EndsRepeat() {
		return last.Repeat.End()
	}
	return last.To
}

func (f figure) isWhole() bool { return f.from() == 0 && f.to() == f.stock.Length }

// Sizes around a drawing, in millimetres.
const (
	titleRoom   = 12.0
	leftRuler   = 16.0
	bottomRuler = 10.0
	bracketRoom = 11.0 // on the right, for the count of a repeat
	repeatRoom  = 7.0  // above a repeat, which stands for the rest of it
	legendRoom  = 9.0  // at the foot of the page
	sliverSize  = 14.0 // a piece that shows less of itself has no room for its label
)

// figureRoom is the height of a page that figures and their lists may take.
func (c *cutSheet) figureRoom() float64 { return c.bottom - legendRoom - pageMargin }

func (c *cutSheet) drawingHeight(of []bands.Band) float64 {
	height := titleRoom + bottomRuler
	for i, band := range of {
		height += (band.To - band.From).Float() * c.scale
		if i > 0 {
			height += gapBefore(of[i-1], band).Float() * c.scale
		}
		if band.EndsRepeat() {
			height += repeatRoom
		}
	}
	return height
}

// gapBefore returns the kerf between two bands. That after a repeat is not drawn.
func gapBefore(previous, band bands.Band) solver.Length {
	if previous.EndsRepeat() {
		return 0
	}
	return band.From - previous.To
}

func (c *cutSheet) drawingWidth() float64 { return c.Order.Width.Float()*c.scale + c.sideRoom() }

// sideRoom is what a drawing needs at its sides. A sheet has all of its rows drawn, and so no brackets.
func (c *cutSheet) sideRoom() float64 {
	if c.Order.Sheet > 0 {
		return leftRuler + blockSpace
	}
	return leftRuler + bracketRoom
}

// heightWith returns what a drawing takes with some tables, and whether they stand beside it or below.
func (c *cutSheet) heightWith(of []bands.Band, tables []table) (height float64, beside bool) {
	spare := c.width - c.drawingWidth()
	beside = !slices.ContainsFunc(tables, func(t table) bool { return t.width() > spare })
	drawing := c.drawingHeight(of)
	ifBeside, ifBelow := titleRoom, drawing
	for _, t := range tables {
		ifBeside += t.height(spare)
		ifBelow += t.height(c.width)
	}
	if beside && ifBeside < ifBelow {
		return max(drawing, ifBeside), true
	}
	return ifBelow, false
}

// fitsWith reports whether a page has room for a figure with some tables.
func (c *cutSheet) fitsWith(f figure, tables []table) bool {
	height, _ := c.heightWith(f.bands, tables)
	return height <= c.figureRoom()
}

// fitsWithLists makes no lists for a drawing that is too long by itself.
func (c *cutSheet) fitsWithLists(f figure) bool {
	return c.fitsWith(f, nil) && c.fitsWith(f, c.tables(f))
}

func (c *cutSheet) fitsWithKey(f figure) bool { return c.fitsWith(f, nil) && c.fitsWith(f, c.key(f)) }

// paginate divides the stocks into figures that each fit a page.
func (c *cutSheet) paginate() (figures []figure) {
	for i := range c.stocks {
		rest := figure{stock: &c.stocks[i], bands: slices.Clone(c.stocks[i].Bands)}
		for len(rest.bands) > 0 {
			var next figure
			next, rest = c.firstFigure(rest)
			figures = append(figures, next)
			if c.Order.Sheet > 0 && len(rest.bands) == 1 && rest.bands[0].IsEmpty() {
				break // what is left of a long sheet needs no pages
			}
		}
	}
	return figures
}

// firstFigure takes as many whole bands as fit a page with their lists. It breaks a section, a sheet or
// another band only if no page has room for its drawing and key, and then where the fewest pieces cross.
func (c *cutSheet) firstFigure(all figure) (first, rest figure) {
	part := func(of ...bands.Band) figure { return figure{stock: all.stock, bands: of} }
	whole := sort.Search(len(all.bands), func(i int) bool {
		return !c.fitsWithLists(part(all.bands[:i+1]...))
	})
	taken, others := all.bands[:whole:whole], all.bands[whole:]
	if len(others) == 0 || c.Order.Section > 0 && all.isWhole() && c.fitsWithKey(all) {
		return all, figure{}
	}
	if c.fitsWithKey(part(others[0])) {
		whole = max(whole, 1)
		return part(all.bands[:whole]...), part(all.bands[whole:]...)
	}
	return c.breakBand(all.stock, taken, others)
}

// breakBand returns a figure of the bands taken and the start of the next, unless that would be a short one.
func (c *cutSheet) breakBand(stock *bands.Stock, taken, others []bands.Band) (first, rest figure) {
	part := func(of ...bands.Band) figure { return figure{stock: stock, bands: of} }
	next := others[0]
	sliver := solver.Length(sliverSize / c.scale * float64(solver.One))
	at := func(millimetres int) solver.Length {
		return next.From + max(solver.Length(float64(millimetres)/c.scale*float64(solver.One)), 1)
	}
	room := int(c.figureRoom())
	reach := sort.Search(room, func(millimetres int) bool {
		start, _ := next.Split(at(millimetres+1), sliver)
		return start.To >= next.To || !c.fitsWithLists(part(append(taken, start)...))
	})
	if len(taken) > 0 && reach < room/2 {
		return part(taken...), part(others...)
	}
	// Among very many pieces a list runs over, rather than leave the drawing a thin slice.
	most := min(at(max(reach, room/4)), next.To-1)
	least := most - (most-next.From)*2/5
	ticks := draw.RulerTicks(least.Float(), most.Float(), ticksApart/c.scale, c.Order.Notation)
	if len(ticks) == 0 || most <= next.From {
		return part(append(taken, next)...), part(others[1:]...)
	}
	start, end := next.Split(next.Break(least, min(ticks[len(ticks)-1], most)), sliver)
	others[0] = end
	return part(append(taken, start)...), part(others...)
}
