package pdf

import (
	"math"
	"slices"

	"banda/solver"
)

// legibleSide is that of a piece that can carry its number, name and size, in millimetres.
const legibleSide = 7.0

// chooseScale fills the page's width, but shrinks the drawings if that spares them breaks through pieces,
// or keeps their lists on their pages. Shrinking costs little while the pieces stay legible.
func (c *cutSheet) chooseScale() {
	const manyPieces = 1000 // for which each trial takes a while
	c.scale = (c.width - c.sideRoom()) / c.Order.Width.Float()
	c.keepToMostPages()
	if !c.hasLists() {
		return
	}
	step := 0.96
	if c.drawn > manyPieces {
		step = 0.88
	}
	widest, chosen, best := c.scale, c.scale, math.Inf(1)
	legible := min(widest, legibleSide/c.smallSide())
	least := 0.45 * widest
	if c.Order.Sheet+c.Order.Section > 0 { // which may be long and narrow, and are best seen whole
		least = max(min(least, legible), 0.15*widest)
	}
	for ; c.scale >= least; c.scale *= step {
		loss := math.Sqrt(widest/c.scale) * math.Pow(max(legible/c.scale, 1), 1.5)
		if loss >= best {
			break
		}
		if cost := loss * float64(1+c.faults()); cost < best {
			best, chosen = cost, c.scale
		}
	}
	c.scale = chosen
}

// faults counts the figures that end in the middle of a piece, or are parted from their lists.
// One that ends in the middle of a sheet or a section counts as several.
func (c *cutSheet) faults() (count int) {
	const brokenStock = 4
	for _, f := range c.paginate() {
		switch {
		case c.Order.Sheet+c.Order.Section > 0 && f.to() < f.stock.Length:
			count += brokenStock
		case f.bands[len(f.bands)-1].IsOpen() || !c.fitsWithLists(f):
			count++
		}
	}
	return count
}

// smallSide returns the shorter side that nine pieces in ten reach.
func (c *cutSheet) smallSide() float64 {
	sides := make([]solver.Length, len(c.Result.Layout))
	for i, p := range c.Result.Layout {
		sides[i] = min(p.W, p.H)
	}
	slices.Sort(sides)
	return sides[len(sides)/10].Float()
}

// keepToMostPages shrinks a scale at which the drawings would fill too many pages, for as long as that helps.
func (c *cutSheet) keepToMostPages() {
	const step, mostUnlisted, fewPages = 0.9, 200, 10
	most := float64(mostUnlisted)
	if c.hasLists() {
		most = float64(fewPages + c.drawn)
	}
	for ; ; c.scale *= step {
		var height, drawn float64 // with and without titles and rulers
		for _, stock := range c.stocks {
			height += c.drawingHeight(stock.Bands)
			for _, band := range stock.Bands {
				drawn += (band.To - band.From).Float() * c.scale
			}
		}
		abreast := 1.0
		if !c.hasLists() {
			abreast = math.Floor(c.width/c.drawingWidth() + noise)
		}
		if height/abreast <= most*c.figureRoom() || drawn < height/2 {
			return
		}
	}
}
