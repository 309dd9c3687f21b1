package bound

import "banda/solver/internal/grid"

// A row of pieces is as wide as a sum of their widths, and a stack as high as a sum of their heights.
// So the strip narrows to the largest such sum that it holds, and a bound rises to the next one.
//
//	█ a a a b b b c c c   █    pieces 3 wide use only 9 of 10

// sumsBudget caps the steps spent on one list of sums.
const sumsBudget = 1_000_000

// Across returns, in order from 0, a list that has every width of a row of pieces,
// or nil if they are too many to list.
func Across(p *grid.Problem) []int64 {
	return subsetSums(p, p.Width, func(s grid.Shape) int64 { return s.W })
}

// subsetSums lists the sums of sides up to limit. Both orientations of a piece count as pieces,
// which can only add sums.
func subsetSums(p *grid.Problem, limit int64, side func(grid.Shape) int64) []int64 {
	sums := []int64{0}
	var spare []int64
	spent := 0
	for _, s := range p.Shapes() {
		most := min(int64(p.Kinds[s.Kind].Count), limit/side(s))
		for copies := range grid.Bundles(most) {
			spent += len(sums)
			if spent > sumsBudget {
				return nil
			}
			spare = mergeShifted(spare[:0], sums, copies*side(s), limit)
			sums, spare = spare, sums
			if int64(len(sums)) > limit { // every number is a sum
				return sums
			}
		}
	}
	return sums
}

// mergeShifted appends the union of sums and sums + shift, up to limit.
func mergeShifted(out, sums []int64, shift, limit int64) []int64 {
	plain := 0
	for _, sum := range sums {
		sum += shift
		if sum > limit {
			break
		}
		for ; plain < len(sums) && sums[plain] <= sum; plain++ {
			if sums[plain] < sum {
				out = append(out, sums[plain])
			}
		}
		out = append(out, sum)
	}
	return append(out, sums[plain:]...)
}
