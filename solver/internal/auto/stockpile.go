// A beam draws its pieces from a stockpile. Where a kind has many copies, most of them are piled into
// stacks, each of which goes in with one move. The others stay single, to fill holes and to level the top.

package auto

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
)

const (
	singleShare = 0.15 // of a kind's copies, at least
	pileWork    = 300  // of making a stockpile, for each shape
)

// A lot is some equal stacks of a kind's pieces. A single piece is a stack of one.
type lot struct {
	kind   int
	copies int   // in a stack
	count  int   // of stacks
	flat   int64 // the least height of one
}

// A lotShape is one way for a lot's stacks to lie.
type lotShape struct {
	W, H        int64
	worth       float64 // by the guide
	leastChange float64 // that it is likely to make to a score, apart from the skyline's steps
	hash        uint64  // of its lot
	lot         int
	turned      int // the other shape of its lot, or itself
}

// A stockpile is the pieces of a problem in the orders that a beam needs.
type stockpile struct {
	problem *grid.Problem
	stack   int        // the copies in each stack
	lots    []lot      // tallest first
	moves   int        // the stacks of all lots
	shapes  []lotShape // narrowest first
	words   int        // in a set of shapes
	highest int64      // of the shapes

	shift    int     // tables by width have an entry for each 1<<shift
	narrower []int32 // by width: how many shapes are no wider
}

// setStack piles the pieces anew, and returns the work done.
func (s *stockpile) setStack(stack int) (work int) {
	s.stack = stack
	s.makeLots()
	s.makeShapes()
	s.narrower = s.narrower[:0]
	count := 0
	for entry := range s.problem.Width>>s.shift + 1 {
		for count < len(s.shapes) && s.shapes[count].W <= entry<<s.shift {
			count++
		}
		s.narrower = append(s.narrower, int32(count))
	}
	return pileWork * len(s.shapes)
}

func (s *stockpile) makeLots() {
	s.lots, s.moves = s.lots[:0], 0
	for kind, k := range s.problem.Kinds {
		stacks := 0
		if s.stack > 1 {
			stacks = int(float64(k.Count)*(1-singleShare)) / s.stack
		}
		if stacks > 0 {
			s.lots = append(s.lots, lot{kind: kind, copies: s.stack, count: stacks, flat: k.Flat() * int64(s.stack)})
		}
		singles := k.Count - stacks*s.stack
		s.lots = append(s.lots, lot{kind: kind, copies: 1, count: singles, flat: k.Flat()})
		s.moves += stacks + singles
	}
	slices.SortStableFunc(s.lots, func(a, b lot) int { return cmp.Compare(b.flat, a.flat) })
}

func (s *stockpile) makeShapes() {
	shapes := s.shapes[:0]
	for i, l := range s.lots {
		k, hash := s.problem.Kinds[l.kind], grid.Mix(grid.Mix(uint64(i)))
		shapes = append(shapes, lotShape{W: k.W, H: k.H * int64(l.copies), lot: i, hash: hash})
		if k.Turns {
			shapes = append(shapes, lotShape{W: k.H, H: k.W * int64(l.copies), lot: i, hash: hash})
		}
	}
	slices.SortStableFunc(shapes, func(a, b lotShape) int { return cmp.Compare(a.W, b.W) })
	s.shapes, s.words, s.highest = shapes, len(shapes)>>wordShift+1, 0
	earlier := slices.Repeat([]int{-1}, len(s.lots)) // the shape of each lot that has been met
	for i, shape := range shapes {
		s.highest = max(s.highest, shape.H)
		shapes[i].turned = i
		if other := earlier[shape.lot]; other >= 0 {
			shapes[i].turned, shapes[other].turned = other, i
		}
		earlier[shape.lot] = i
	}
}

// upTo counts the shapes that are no wider than width.
func (s *stockpile) upTo(width int64) int {
	count := int(s.narrower[width>>(s.shift&wordMask)])
	for count < len(s.shapes) && s.shapes[count].W <= width {
		count++
	}
	return count
}
