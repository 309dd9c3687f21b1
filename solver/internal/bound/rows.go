package bound

import (
	"cmp"
	"math/bits"
	"slices"

	"banda/solver/internal/grid"
)

// A roll that is cut in two stages is a stack of rows. Give each kind any price. If no row is worth more than
// some rate times its height, then the roll is at least as long as all the pieces are worth, over that rate.
// The best row of each height is a knapsack over the shapes that are no higher.
//
//	█ a a . . c █
//	█ a a b b c █    worth(a) + worth(b) + worth(c) ≤ rate · height

// TwoStage returns the bound that some prices give for a roll that is cut in two stages, and the work done.
func TwoStage(p *grid.Problem, prices []float64) (height int64, work int) {
	dearest := slices.Max(prices)
	if !(dearest > 0) {
		return 0, 0
	}
	worth := func(kind int) int64 { return int64(max(prices[kind], 0) / dearest * RowValue) }
	var total int64
	for kind, k := range p.Kinds {
		total += worth(kind) * int64(k.Count)
	}
	shapes := p.Shapes()
	slices.SortFunc(shapes, func(a, b grid.Shape) int { return cmp.Compare(a.H, b.H) })
	knapsack := knapsackOf(p, shapes)
	best := knapsack.Best
	height = -1
	for _, b := range knapsack.bundles {
		shape := shapes[b.shape]
		value := b.copies * worth(shape.Kind)
		for width := len(best) - 1; width >= b.cells; width-- {
			best[width] = max(best[width], best[width-b.cells]+value)
		}
		// The bound if rows of this height had the highest rate. The least of these holds.
		row, all := uint64(best[len(best)-1]), product(total, shape.H)
		if all.high < row {
			quotient, remainder := bits.Div64(all.high, all.low, row)
			if bound := int64(min(quotient, 1<<62) + min(remainder, 1)); height < 0 || bound < height {
				height = bound
			}
		}
	}
	return max(height, 0), knapsack.Work()
}
