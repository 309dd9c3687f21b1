package stock

import "banda/solver/internal/grid"

// Moving pieces one by one seldom fills a row of many small ones to the last cell. A knapsack does,
// over columns of equal pieces that are tied in bundles of 1, 2, 4, … columns.
//
//	█ a a . . c c c █
//	█ a a b b c c c █
//	█ a a b b c c c █

const (
	mostCells    = 1500 // the finest division of the width; on a finer grid, widths are rounded up
	tallestStack = 8    // pieces in the column that sets a row's height
	rowsPerSheet = 8    // tried
)

// A bundle is some equal columns, taken or left together.
type bundle struct {
	shape         grid.Shape
	high, columns int64 // pieces in a column, and columns
	cells         int
}

// A rowMaker is the memory of the knapsack.
type rowMaker struct {
	left    []int64 // by row of the programme: the pieces that are still in demand
	bundles []bundle
	best    []float64 // by width
	taken   []bool    // by bundle and width
}

// lay appends the dearest row of a random height, or on a sheet several, under a limit if there is one.
func (m *rowMaker) lay(c *cover, rects []grid.Rect, limit int64) []grid.Rect {
	m.left = m.left[:0]
	for _, kind := range c.kinds {
		m.left = append(m.left, int64(c.demand[kind]))
	}
	var y int64
	for range rowsPerSheet {
		shape := c.drawShape()
		height := shape.H
		if c.Problem.Stages != 2 {
			tallest := 1 + c.Dice.Below(int(min(c.demand[shape.Kind], tallestStack)))
			height *= int64(1 + c.Dice.Below(tallest))
		}
		if limit > 0 && y+height > limit {
			continue
		}
		m.tie(c, height)
		rects = m.appendBest(c, rects, y)
		if c.Problem.Sheet == 0 || len(rects) > c.most {
			break
		}
		y = grid.Height(rects)
	}
	return rects
}

func cellOf(p *grid.Problem) int64 { return (p.Width + mostCells - 1) / mostCells }

// tie lists the bundles for a row of some height.
func (m *rowMaker) tie(c *cover, height int64) {
	p := c.Problem
	cell := cellOf(p)
	m.bundles = m.bundles[:0]
	for row, kind := range c.kinds {
		for _, turned := range [2]bool{false, true} {
			shape := p.Shape(int(kind), turned)
			high := min(height/shape.H, m.left[row])
			if p.Stages == 2 {
				high = min(high, 1)
			}
			if high == 0 || c.price(kind) <= 0 || turned && !p.Kinds[kind].Turns {
				continue
			}
			for columns := range grid.Bundles(min(m.left[row]/high, p.Width/shape.W)) {
				cells := int((columns*shape.W + cell - 1) / cell)
				m.bundles = append(m.bundles, bundle{shape: shape, high: high, columns: columns, cells: cells})
			}
		}
	}
}

// appendBest solves the knapsack. A kind that turns may be chosen both ways, and then runs out early.
func (m *rowMaker) appendBest(c *cover, rects []grid.Rect, y int64) []grid.Rect {
	widths := int(c.Problem.Width/cellOf(c.Problem)) + 1
	m.best = append(m.best[:0], make([]float64, widths)...)
	m.taken = append(m.taken[:0], make([]bool, widths*len(m.bundles))...)
	for i, b := range m.bundles {
		worth := float64(c.price(int32(b.shape.Kind)) * float64(b.high*b.columns))
		best, taken := m.best, m.taken[i*widths:][:widths]
		for width := widths - 1; width >= b.cells; width-- {
			if with := best[width-b.cells] + worth; with > best[width] {
				best[width], taken[width] = with, true
			}
		}
	}
	c.spend(len(m.taken))
	var x int64
	for i, width := len(m.bundles)-1, widths-1; i >= 0; i-- {
		b := m.bundles[i]
		if !m.taken[i*widths+width] {
			continue
		}
		width -= b.cells
		left := &m.left[c.rowOf[b.shape.Kind]]
		for piece := range min(b.high*b.columns, *left) {
			rects = append(rects, b.shape.At(x+piece/b.high*b.shape.W, y+piece%b.high*b.shape.H))
			*left--
		}
		x += b.columns * b.shape.W
	}
	return rects
}
