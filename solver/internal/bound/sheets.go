package bound

import (
	"slices"
	"sort"

	"banda/solver/internal/grid"
)

// On sheets, a dual feasible function may be used on the lengths as well as on the widths. The bound
// is then a number of sheets and a share of one more, since a filler piece could take what is left of the last.
//
//	█ f f f f f █    the filler
//	█ a a . b b █

const (
	sheetFractions  = 4  // on either axis
	sheetThresholds = 24 // at most, on either axis; fewer for a job of many sizes
	sheetBudget     = 2_000_000
)

// onSheets returns the best bound from pairs of dual feasible functions.
func onSheets(p *grid.Problem) int64 {
	thresholds := sheetThresholds
	for thresholds > 0 && (thresholds+sheetFractions+1)*(thresholds+sheetFractions+1)*len(p.Kinds) > sheetBudget {
		thresholds--
	}
	widths := duals(p.Width, sides(p, func(s grid.Shape) int64 { return s.W }), sheetFractions, thresholds)
	lengths := duals(p.Sheet, sides(p, func(s grid.Shape) int64 { return s.H }), sheetFractions, thresholds)
	var best int64
	for _, along := range lengths {
		var need int64
		for _, across := range widths {
			area := func(s grid.Shape) (int64, int64) { return across.of(s.W), along.of(s.H) }
			need = max(need, weighedBoth(p, across.capacity(), area))
		}
		if need == 0 {
			continue
		}
		full := (need - 1) / along.capacity()
		need -= full * along.capacity()
		onLast := sort.Search(int(p.Sheet), func(height int) bool {
			return along.capacity()-along.of(p.Sheet-int64(height)) >= need
		})
		best = max(best, full*p.Sheet+int64(onLast))
	}
	return best
}

// sides returns the distinct sizes of the shapes on one axis, in order.
func sides(p *grid.Problem, side func(grid.Shape) int64) (sizes []int64) {
	for _, s := range p.Shapes() {
		sizes = append(sizes, side(s))
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
}
