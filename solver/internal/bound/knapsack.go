package bound

import "banda/solver/internal/grid"

// The most valuable row of pieces is a bounded knapsack, solved by dynamic programming over the width.
// It is the step that finds a new column in Gilmore and Gomory's method, which Slices follows.
// The copies of a shape are tied in bundles of 1, 2, 4, …, each of which is taken or left.

// mostCells is the finest division of the strip's width in a knapsack.
const mostCells = 3000

// A Knapsack finds the most valuable row of pieces for every width. On a wide grid it rounds
// widths down to cells, which lets in more rows and so keeps its values upper bounds.
type Knapsack struct {
	Shapes []grid.Shape
	Cell   int64
	Best   []int64 // the best value of a row of each number of cells

	bundles []bundle
	taken   []bool // by bundle and width
}

// A bundle is some copies of a shape, taken or left together.
type bundle struct {
	shape  int
	copies int64
	cells  int
}

// NewKnapsack returns a knapsack over the shapes of p.
func NewKnapsack(p *grid.Problem) *Knapsack { return knapsackOf(p, p.Shapes()) }

// knapsackOf keeps the order of the shapes in its bundles.
func knapsackOf(p *grid.Problem, shapes []grid.Shape) *Knapsack {
	k := &Knapsack{Shapes: shapes, Cell: (p.Width + mostCells - 1) / mostCells}
	k.Best = make([]int64, p.Width/k.Cell+1)
	for i, s := range k.Shapes {
		inRow := min(int64(p.Kinds[s.Kind].Count), p.Width/s.W)
		for copies := range grid.Bundles(inRow) {
			k.bundles = append(k.bundles, bundle{shape: i, copies: copies, cells: int(copies * s.W / k.Cell)})
		}
	}
	return k
}

// Work is roughly the nanoseconds that Fill takes.
func (k *Knapsack) Work() int { return len(k.bundles) * len(k.Best) }

// Fill fills Best for the given value of each shape.
func (k *Knapsack) Fill(values []int64) {
	best := k.Best
	clear(best)
	for _, b := range k.bundles {
		value := b.copies * values[b.shape]
		for width := len(best) - 1; value > 0 && width >= b.cells; width-- {
			best[width] = max(best[width], best[width-b.cells]+value)
		}
	}
}

// solve is like Fill, but also notes the best whole row, and returns its value.
func (k *Knapsack) solve(values []int64) int64 {
	best := k.Best
	clear(best)
	k.taken = append(k.taken[:0], make([]bool, k.Work())...)
	for i, b := range k.bundles {
		value := b.copies * values[b.shape]
		taken := k.taken[i*len(best):][:len(best)]
		for width := len(best) - 1; value > 0 && width >= b.cells; width-- {
			if with := best[width-b.cells] + value; with > best[width] {
				best[width] = with
				taken[width] = true
			}
		}
	}
	return best[len(best)-1]
}

// row visits the shapes of the best whole row of the last solve.
func (k *Knapsack) row(visit func(shape grid.Shape, copies int64)) {
	width := len(k.Best) - 1
	for i := len(k.bundles) - 1; i >= 0; i-- {
		if k.taken[i*len(k.Best)+width] {
			b := k.bundles[i]
			visit(k.Shapes[b.shape], b.copies)
			width -= b.cells
		}
	}
}

// RowValue is the value of a row that the prices deem exactly full.
const RowValue = 1 << 30

// mostRows caps the value of one shape, in full rows, so that sums of values fit in 64 bits.
const mostRows = 1 << 10

// Values turns the price of each kind, a height, into the value of each shape on one line.
func (k *Knapsack) Values(values []int64, prices []float64) []int64 {
	values = values[:0]
	for _, s := range k.Shapes {
		rows := max(prices[s.Kind], 0) / float64(s.H)
		values = append(values, int64(min(rows, mostRows)*RowValue))
	}
	return values
}
