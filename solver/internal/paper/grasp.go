// Greedy randomised adaptive search, after Beltrán et al. The paper leaves the details to a companion
// paper, so this is built from its outline. It places pieces itself, and uses no decoder.
//
//	repeat
//	    until every piece is placed
//	        rank the pieces left by how well they fit the lowest gap
//	        place one of the best, drawn at random, or raise the gap if none fits
//	    take the last pieces off, and put them back in every order
//
// A piece leans on the taller wall. It fits well if it leaves little width spare, and then if its top
// is a small step from the top of either wall.
//
//	██
//	██▒▒▒▒▒▒           ↕ step
//	██▒▒▒▒▒▒         ██
//	██▒▒▒▒▒▒← spare →██

package paper

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// GRASP is the greedy randomised adaptive search procedure.
var GRASP = search.Method{
	Name:  "grasp",
	Title: phrase.New("GRASP"),
	About: phrase.New("After Beltrán et al. One iteration fills the lowest gaps with good fits drawn at random, " +
		"then repacks the last pieces."),
	Parameters: []search.Parameter{candidates, repack},
	Search:     grasp,
}

var candidates = search.Parameter{
	Name:    "candidates",
	Title:   phrase.New("Best fits to draw from"),
	Default: "3",
	Min:     1,
	Max:     1000,
	Whole:   true,
}

var repack = search.Parameter{
	Name:    "repack",
	Title:   phrase.New("Last pieces to repack"),
	Default: "6",
	Max:     8, // n pieces go back in up to n!·2ⁿ ways
	Whole:   true,
}

// Work, roughly in nanoseconds.
const (
	rankWork   = 3   // of filling one gap, for each shape and each step of the skyline
	repackWork = 100 // of one node of the repacking, for each piece of the tail
)

func grasp(r *search.Run) {
	b := newBuilder(r)
	for b.construct() {
		b.improve()
		r.Sampled(b.height)
		r.Evaluated()
		if !r.Iterated() {
			return
		}
	}
}

// A candidate is a shape with its misfit in a gap.
type candidate struct {
	shape       grid.Shape
	spare, step int64
}

func (c candidate) beats(other candidate) bool {
	return c.spare < other.spare || c.spare == other.spare && c.step < other.step
}

// A builder makes one layout after another, in the same memory.
type builder struct {
	*search.Run
	shapes   []grid.Shape
	pieces   int
	listSize int // of the restricted candidate list
	tailSize int // the number of last pieces that are repacked

	left   []int // the pieces not yet placed, by kind
	sky    place.Skyline
	list   []candidate // the best fits for the lowest gap, best first
	layout []grid.Rect
	height int64 // the lowest of this iteration

	tail     []grid.Shape
	skylines []place.Skyline // before each piece of the tail, and after the last
}

func newBuilder(r *search.Run) *builder {
	pieces := r.Problem.Count()
	tailSize := min(r.Tuning.Whole(repack), pieces)
	return &builder{
		Run:      r,
		shapes:   r.Problem.Shapes(),
		pieces:   pieces,
		listSize: r.Tuning.Whole(candidates),
		tailSize: tailSize,
		left:     make([]int, len(r.Problem.Kinds)),
		skylines: make([]place.Skyline, tailSize+1),
	}
}

// construct builds a layout and offers it. It returns false if the search ends first.
func (b *builder) construct() bool {
	for kind, k := range b.Problem.Kinds {
		b.left[kind] = k.Count
	}
	b.sky = b.sky.Reset(b.Problem)
	b.layout = b.layout[:0]
	for len(b.layout) < b.pieces {
		if !b.Spend(rankWork * (len(b.shapes) + len(b.sky))) {
			return false
		}
		if len(b.layout) == b.pieces-b.tailSize {
			b.skylines[0] = append(b.skylines[0][:0], b.sky...)
		}
		gap := b.sky.Lowest()
		b.rank(gap)
		b.tellGap(gap)
		if len(b.list) == 0 {
			b.sky = b.sky.Lift(gap, b.sky.Brim(gap))
			continue
		}
		shape := b.list[b.Below(len(b.list))].shape
		b.left[shape.Kind]--
		b.sky, b.layout = lean(b.sky, gap, shape, b.layout)
		b.tellBuilt(search.Placed, b.layout)
	}
	b.height = grid.Height(b.layout)
	b.Offer(b.layout)
	return true
}

// rank lists the best fits for a gap, which is a step of the skyline.
func (b *builder) rank(gap int) {
	width, floor := b.sky.Width(gap), b.sky[gap].Y
	leftWall, rightWall := b.sky[gap-1].Y-floor, b.sky[gap+1].Y-floor
	b.list = b.list[:0]
	for _, shape := range b.shapes {
		if shape.W > width || b.left[shape.Kind] == 0 {
			continue
		}
		step := min(distance(shape.H, leftWall), distance(shape.H, rightWall))
		c := candidate{shape: shape, spare: width - shape.W, step: step}
		at := len(b.list)
		for at > 0 && c.beats(b.list[at-1]) {
			at--
		}
		if at < b.listSize {
			kept := min(len(b.list), b.listSize-1)
			b.list = slices.Insert(b.list[:kept], at, c)
		}
	}
}

func distance(a, b int64) int64 { return max(a-b, b-a) }

// lean puts a shape in a gap, against its taller wall.
func lean(sky place.Skyline, gap int, shape grid.Shape, layout []grid.Rect) (place.Skyline, []grid.Rect) {
	onLeft := sky[gap-1].Y >= sky[gap+1].Y
	x, y := sky.Corner(gap, shape.W, onLeft), sky[gap].Y
	return sky.Put(gap, shape.W, y+shape.H, onLeft), append(layout, shape.At(x, y))
}

// improve takes the tail off the layout, and offers each lower way to put it back.
func (b *builder) improve() {
	kept := b.pieces - b.tailSize
	b.tail = b.tail[:0]
	for _, r := range b.layout[kept:] {
		b.tail = append(b.tail, b.Problem.Shape(r.Kind, false))
	}
	b.tellBuilt(search.Unpacked, b.layout[:kept])
	b.putBack(0, b.layout[:kept], grid.Height(b.layout[:kept]))
}

// putBack adds the pieces of the tail from depth on to a layout, in every order and orientation that may be lower.
func (b *builder) putBack(depth int, layout []grid.Rect, height int64) {
	if height >= b.height || !b.Spend(repackWork*b.tailSize) {
		return
	}
	if depth == b.tailSize {
		b.height = height
		b.Offer(layout)
		b.tellBuilt(search.Repacked, layout)
		return
	}
	for next := depth; next < b.tailSize; next++ {
		b.tail[depth], b.tail[next] = b.tail[next], b.tail[depth]
		for _, turned := range [...]bool{false, true} {
			shape := b.Problem.Shape(b.tail[depth].Kind, turned)
			if turned && shape == b.tail[depth] {
				break // it may not turn
			}
			sky := append(b.skylines[depth+1][:0], b.skylines[depth]...)
			gap := sky.Lowest()
			for sky.Width(gap) < shape.W {
				sky = sky.Lift(gap, sky.Brim(gap))
				gap = sky.Lowest()
			}
			top := sky[gap].Y + shape.H
			sky, longer := lean(sky, gap, shape, layout)
			b.skylines[depth+1] = sky
			b.putBack(depth+1, longer, max(height, top))
		}
		b.tail[depth], b.tail[next] = b.tail[next], b.tail[depth]
	}
}
