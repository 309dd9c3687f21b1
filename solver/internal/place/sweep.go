package place

import "banda/solver/internal/grid"

// A Pace is told of work done, roughly in nanoseconds, and returns false when the work must end.
type Pace func(work int) bool

// paceEvery is how many placements a decoder makes between calls to its Pace.
const paceEvery = 64

// Sweep is the skyline decoder for jobs of any size: it takes O(n log n) time and O(n) memory.
// It grades fits as Fit does, but has no target, and its sequence is of shapes rather than pieces.
type Sweep struct {
	Shapes   []grid.Shape
	problem  *grid.Problem
	byWidth  shapeTree
	byHeight shapeTree
	sky      ledges
	left     []int // pieces to place, by kind
	layout   []grid.Rect
}

// NewSweep returns a decoder for p, whose floor is flat.
func NewSweep(p *grid.Problem) *Sweep {
	s := &Sweep{Shapes: p.Shapes(), problem: p, left: make([]int, len(p.Kinds)), layout: make([]grid.Rect, 0, p.Count())}
	s.byWidth = newShapeTree(s.Shapes, func(shape grid.Shape) (int64, int64) { return shape.W, shape.H })
	s.byHeight = newShapeTree(s.Shapes, func(shape grid.Shape) (int64, int64) { return shape.H, shape.W })
	return s
}

// Decode packs the job with the shapes in the given order. The first eager shapes of the order go
// in as soon as they fit, ahead of better fits. It returns nil if the layout would pass limit,
// or pace ends it.
func (s *Sweep) Decode(order []int, eager int, limit int64, pace Pace) []grid.Rect {
	s.byWidth.fill(order)
	s.byHeight.fill(order)
	s.sky.reset(s.problem.Width)
	for i, k := range s.problem.Kinds {
		s.left[i] = k.Count
	}
	for s.layout = s.layout[:0]; len(s.layout) < cap(s.layout); {
		i := s.sky.lowest()
		e := s.sky.all[i]
		leftWall, right := s.sky.all[e.left].y, s.sky.all[e.right]
		priority := s.choose(gap{width: right.x - e.x, tall: max(leftWall, right.y) - e.y, short: min(leftWall, right.y) - e.y}, eager)
		if priority == gone {
			s.sky.lift(i, min(leftWall, right.y))
			continue
		}
		shape := s.Shapes[order[priority]]
		if e.y+shape.H > limit || len(s.layout)%paceEvery == 0 && !pace(paceEvery*250) {
			return nil
		}
		s.layout = append(s.layout, shape.At(s.sky.put(i, shape.W, e.y+shape.H, leftWall >= right.y), e.y))
		s.take(order[priority])
	}
	return s.layout
}

func (s *Sweep) choose(g gap, eager int) int32 {
	fitting := s.byWidth.upTo(g.width)
	if fitting == gone || int(fitting) < eager {
		return fitting
	}
	if filling := s.byWidth.within(g.width, 0, Wall); filling != gone {
		if level := min(s.byWidth.within(g.width, g.tall, g.tall), s.byWidth.within(g.width, g.short, g.short)); level != gone {
			return level
		}
		return filling
	}
	if level := s.byHeight.within(g.tall, 0, g.width); level != gone {
		return level
	}
	return fitting
}

// take uses up one piece of a shape. The shapes of a kind stand side by side.
func (s *Sweep) take(shape int) {
	kind := s.Shapes[shape].Kind
	if s.left[kind]--; s.left[kind] > 0 {
		return
	}
	for i := max(shape-1, 0); i < min(shape+2, len(s.Shapes)); i++ {
		if s.Shapes[i].Kind == kind {
			s.byWidth.remove(i)
			s.byHeight.remove(i)
		}
	}
}
