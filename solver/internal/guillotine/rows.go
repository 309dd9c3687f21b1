package guillotine

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// LayWork is roughly the nanoseconds that Lay takes for each piece.
const LayWork = 2000

// A layer lays rows, each begun by the tallest piece left and filled with the tallest that fit: first fit
// by decreasing height (Coffman and others 1980). Where the rule has a third round, it fills the room over each
// piece in the same way, with the widest first. It takes O(n log n) time.
//
//	█ a a d d e . █
//	█ a a b b c c █
//	█ a a b b c c █
type layer struct {
	problem *grid.Problem
	finders [2]finder // by the axis on which their shapes are the largest first
	left    []int     // pieces to place, by kind
	layout  []grid.Rect
}

// Lay returns a layout under the problem's rule. Pieces that may turn all stand up, or all lie flat,
// unless only the other way fits.
func Lay(p *grid.Problem, flat bool) []grid.Rect {
	r := &layer{problem: p, layout: make([]grid.Rect, 0, p.Count())}
	for _, k := range p.Kinds {
		r.left = append(r.left, k.Count)
	}
	var preferred, others []grid.Shape
	for kind, k := range p.Kinds {
		turned := k.H > k.W == flat
		preferred = append(preferred, p.Shape(kind, turned))
		if k.Turns {
			others = append(others, p.Shape(kind, !turned))
		}
	}
	openers := newFinder(preferred, along)
	shapes := append(others, preferred...)
	r.finders = [2]finder{newFinder(shapes, across), newFinder(shapes, along)}
	for y := int64(0); len(r.layout) < cap(r.layout); {
		room := [2]int64{p.Width, place.Wall}
		if p.Sheet > 0 {
			room[along] = p.Sheet - y%p.Sheet
		}
		opener, found := openers.find(room, r.left)
		if !found {
			opener, found = r.finders[along].find(room, r.left)
		}
		if !found {
			y += room[along]
			continue
		}
		r.put(opener, [2]int64{0, y})
		r.fill([2]int64{opener.W, y}, [2]int64{p.Width - opener.W, opener.H}, across, 2)
		y += opener.H
	}
	return r.layout
}

func (r *layer) put(shape grid.Shape, corner [2]int64) {
	r.layout = append(r.layout, shape.At(corner[across], corner[along]))
	r.left[shape.Kind]--
}

// fill puts pieces one after another on an axis of some room, to be parted in the given round.
func (r *layer) fill(corner, room [2]int64, axis, round int) {
	cross := 1 - axis
	for {
		shape, found := r.finders[cross].find(room, r.left)
		if !found {
			return
		}
		r.put(shape, corner)
		size := [2]int64{shape.W, shape.H}
		if round < cmp.Or(r.problem.Stages, grid.AnyStages) {
			overCorner, over := corner, size
			overCorner[cross] += size[cross]
			over[cross] = room[cross] - size[cross]
			r.fill(overCorner, over, cross, round+1)
		}
		corner[axis] += size[axis]
		room[axis] -= size[axis]
	}
}

// A finder finds the shape that is largest on one axis, of those that fit some room. It is a tree
// of the least sizes on the other axis, over the shapes in that order.
type finder struct {
	axis   int
	shapes []grid.Shape
	least  []int64 // node n holds the lesser of nodes 2n and 2n+1, and the second half are the shapes
}

func sizeOn(axis int, s grid.Shape) int64 {
	if axis == across {
		return s.W
	}
	return s.H
}

func newFinder(shapes []grid.Shape, axis int) finder {
	f := finder{axis: axis, shapes: slices.Clone(shapes)}
	slices.SortFunc(f.shapes, func(a, b grid.Shape) int {
		if sizeA, sizeB := sizeOn(axis, a), sizeOn(axis, b); sizeA != sizeB {
			return cmp.Compare(sizeB, sizeA)
		}
		return cmp.Or(cmp.Compare(sizeOn(1-axis, b), sizeOn(1-axis, a)), a.Kind-b.Kind)
	})
	leaves := 1
	for leaves <= len(shapes) {
		leaves *= 2
	}
	f.least = slices.Repeat([]int64{place.Wall}, 2*leaves)
	for i, s := range f.shapes {
		f.least[leaves+i] = sizeOn(1-axis, s)
	}
	for n := leaves - 1; n > 0; n-- {
		f.least[n] = min(f.least[2*n], f.least[2*n+1])
	}
	return f
}

// find passes over, for good, the shapes of which no piece is left.
func (f *finder) find(room [2]int64, left []int) (grid.Shape, bool) {
	first, _ := slices.BinarySearchFunc(f.shapes, room[f.axis], func(s grid.Shape, size int64) int {
		return cmp.Compare(size, sizeOn(f.axis, s))
	})
	for {
		at := f.firstWithin(first, min(room[1-f.axis], place.Wall-1))
		if at < 0 {
			return grid.Shape{}, false
		}
		if left[f.shapes[at].Kind] > 0 {
			return f.shapes[at], true
		}
		n := len(f.least)/2 + at
		f.least[n] = place.Wall
		for n /= 2; n > 0; n /= 2 {
			f.least[n] = min(f.least[2*n], f.least[2*n+1])
		}
	}
}

// firstWithin returns the first shape, from the given one on, whose other size is within a limit, or -1.
func (f *finder) firstWithin(from int, limit int64) int {
	leaves := len(f.least) / 2
	n := leaves + from
	for f.least[n] > limit {
		for n%2 == 1 {
			n /= 2
		}
		if n == 0 {
			return -1
		}
		n++
	}
	for n < leaves {
		n *= 2
		if f.least[n] > limit {
			n++
		}
	}
	return n - leaves
}
