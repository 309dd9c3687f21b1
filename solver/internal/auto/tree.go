// The tree search decides whether the pieces fit under a target, depth first. Its branching is the project's own.
//
// If they do, they also fit with every piece pushed down and left, where each x is a sum of widths.
// In such a layout any valley of the skyline either has a leftmost piece on its floor, with
// nothing in the pocket before that piece, or is empty up to its lower wall. The search tries both.
//
//	█░░▒▒▒▒    █      █
//	█░░▒▒▒▒    █      █░░░░░░░░░░█
//	█▁▁▁▁▁▁▁▁▁▁█      █▁▁▁▁▁▁▁▁▁▁█

package auto

import (
	"slices"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// A verdict is what a tree search has found out about a height.
type verdict int

const (
	undecided verdict = iota
	impossible
	packed
)

// memoSize is the number of dead ends that a tree search remembers.
const memoSize = 1 << 18

const (
	treeNodeWork  = 250
	treeShapeWork = 12 // more for each shape, which the waste bound looks at
	cornerWork    = 2  // of trying one shape at one corner
)

// A tree is the depth-first search of one problem.
type tree struct {
	portfolio *portfolio
	problem   *grid.Problem
	pieces    int
	shapes    []grid.Shape // in the order in which they are tried
	corners   []int64      // every sum of widths, or nil if they are too many
	memo      []uint64     // hashes of dead ends
	waste     wasteBound

	target   int64
	deadline int   // in the portfolio's work
	left     []int // the pieces not yet placed, by kind
	layout   []grid.Rect
	skylines []place.Skyline // by depth
}

func newTree(p *portfolio, problem *grid.Problem) *tree {
	return &tree{
		portfolio: p,
		problem:   problem,
		pieces:    problem.Count(),
		shapes:    problem.Shapes(),
		corners:   bound.Across(problem),
		memo:      make([]uint64, memoSize),
		layout:    make([]grid.Rect, 0, problem.Count()),
	}
}

// decide searches until the work is spent. Dead ends are kept from call to call.
func (t *tree) decide(target int64, work int) verdict {
	t.target = target
	t.deadline = t.portfolio.work + work
	t.layout = t.layout[:0]
	t.left = t.left[:0]
	for _, k := range t.problem.Kinds {
		t.left = append(t.left, k.Count)
	}
	floor := place.Skyline(nil).Reset(t.problem)
	return t.explore(0, floor, t.problem.Slack(target), grid.Mix(uint64(target)))
}

// explore decides one node. Slack is the area that may still be wasted, and placed is a hash
// of the target and of the pieces placed, whatever their order.
func (t *tree) explore(depth int, sky place.Skyline, slack float64, placed uint64) verdict {
	if len(t.layout) == t.pieces {
		return packed
	}
	key := sky.Hash(placed)
	if t.memo[key%memoSize] == key {
		return impossible
	}
	going := t.portfolio.tried(treeNodeWork + treeShapeWork*len(t.shapes))
	if !going || t.portfolio.work > t.deadline {
		return undecided
	}
	if !t.waste.allows(t.problem, t.left, sky, t.target, slack) {
		return impossible
	}
	if depth == len(t.skylines) {
		t.skylines = append(t.skylines, nil)
	}
	v := t.branch(depth, sky, slack, placed)
	if v == impossible {
		t.memo[key%memoSize] = key
	}
	return v
}

// branch tries every shape at every corner of one valley, and then leaves the valley empty.
func (t *tree) branch(depth int, sky place.Skyline, slack float64, placed uint64) verdict {
	valley := narrowestValley(sky, t.target)
	start, end := sky[valley].X, sky[valley+1].X
	floor := sky[valley].Y
	first, _ := slices.BinarySearch(t.corners, start)
	for _, corner := range t.corners[first:] {
		pocketWidth := corner - start
		if corner >= end || grid.Area(pocketWidth, 1) > slack {
			break
		}
		t.portfolio.work += cornerWork * len(t.shapes)
		for _, shape := range t.shapes {
			top := floor + shape.H
			if t.left[shape.Kind] == 0 || corner+shape.W > end || top > t.target {
				continue
			}
			pocketTop := min(sky[valley-1].Y, top)
			waste := grid.Area(pocketWidth, pocketTop-floor)
			if waste > slack {
				continue
			}
			next := append(t.skylines[depth][:0], sky...)
			step := valley
			if pocketWidth > 0 {
				next = next.Put(valley, pocketWidth, pocketTop, true)
				step = stepAt(next, corner)
			}
			next = next.Put(step, shape.W, top, true)
			t.skylines[depth] = next

			t.layout = append(t.layout, shape.At(corner, floor))
			t.left[shape.Kind]--
			v := t.explore(depth+1, next, slack-waste, placed+grid.Mix(uint64(shape.Kind)))
			if v != impossible {
				return v
			}
			t.left[shape.Kind]++
			t.layout = t.layout[:len(t.layout)-1]
		}
	}

	brim := min(sky.Brim(valley), t.target)
	waste := grid.Area(end-start, brim-floor)
	if waste > slack {
		return impossible
	}
	t.skylines[depth] = append(t.skylines[depth][:0], sky...).Lift(valley, brim)
	return t.explore(depth+1, t.skylines[depth], slack-waste, placed)
}

// narrowestValley returns the step, lower than both its neighbours, that leaves the fewest choices.
func narrowestValley(sky place.Skyline, target int64) int {
	best := sky.Lowest()
	for i := 1; i < len(sky)-1; i++ {
		if sky[i].Y < min(sky.Brim(i), target) && sky.Width(i) < sky.Width(best) {
			best = i
		}
	}
	return best
}

// stepAt returns the step that begins at x.
func stepAt(sky place.Skyline, x int64) int {
	i := 1
	for sky[i].X != x {
		i++
	}
	return i
}
