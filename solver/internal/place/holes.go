package place

import "banda/solver/internal/grid"

// The free space is kept as the list of its maximal rectangles, as in Jylänki, A Thousand Ways to Pack
// the Bin (2010). A piece cuts each one that it overlaps into four, which overlap at the corners:
//
//	a . . . . b    c c c c c c
//	a ▒▒▒▒▒▒▒ b    . ▒▒▒▒▒▒▒ .
//	a . . . . b    d d d d d d

// A hole is a free rectangle that cannot grow in any direction. Holes overlap.
type hole struct{ x1, y1, x2, y2 int64 }

func (h hole) holds(other hole) bool {
	return h.x1 <= other.x1 && h.y1 <= other.y1 && other.x2 <= h.x2 && other.y2 <= h.y2
}

func (h hole) area() float64 { return grid.Area(h.x2-h.x1, h.y2-h.y1) }

// holes is all the free space of a strip. The deepest, leftmost position of a piece is
// the corner of one of its holes.
type holes struct {
	stacked[hole]
	minW, minH      int64  // no piece fits a smaller hole
	parts, touching []hole // the memory of carve
}

func newHoles(p *grid.Problem) *holes {
	h := &holes{}
	h.minW, h.minH = leastSides(p)
	h.now = []hole{{0, 0, p.Width, Wall}}
	return h
}

// leastSides returns the least width and the least height that any piece can have.
func leastSides(p *grid.Problem) (w, h int64) {
	w, h = Wall, Wall
	for _, shape := range p.Shapes() {
		w = min(w, shape.W)
		h = min(h, shape.H)
	}
	return w, h
}

func (h *holes) put(shape grid.Shape) grid.Rect {
	x, y := int64(0), int64(Wall)
	for i := range h.now {
		o := &h.now[i]
		if o.x2-o.x1 < shape.W || o.y2-o.y1 < shape.H {
			continue
		}
		if o.y1 < y || o.y1 == y && o.x1 < x {
			x, y = o.x1, o.y1
		}
	}
	h.carve(hole{x, y, x + shape.W, y + shape.H})
	return shape.At(x, y)
}

// carve replaces each hole that the piece overlaps by its parts on the piece's four sides.
func (h *holes) carve(piece hole) {
	h.parts, h.touching = h.parts[:0], h.touching[:0]
	for i := len(h.now) - 1; i >= 0; i-- {
		o := &h.now[i]
		if o.y2 < piece.y1 || o.x2 < piece.x1 || o.x1 > piece.x2 || o.y1 > piece.y2 {
			continue
		}
		if o.y2 == piece.y1 || o.x2 == piece.x1 || o.x1 == piece.x2 || o.y1 == piece.y2 {
			h.touching = append(h.touching, *o)
			continue
		}
		h.addPart(hole{o.x1, o.y1, piece.x1, o.y2})
		h.addPart(hole{piece.x2, o.y1, o.x2, o.y2})
		h.addPart(hole{o.x1, o.y1, o.x2, piece.y1})
		h.addPart(hole{o.x1, piece.y2, o.x2, o.y2})
		*o = h.now[len(h.now)-1]
		h.now = h.now[:len(h.now)-1]
	}
	// Every part touches the piece, so only a hole that touches it too can hold one.
	for i, part := range h.parts {
		if !anyHolds(h.touching, part) && !anyHolds(h.parts[i+1:], part) {
			h.now = append(h.now, part)
			h.touching = append(h.touching, part)
		}
	}
}

func (h *holes) addPart(part hole) {
	if part.x2-part.x1 >= h.minW && part.y2-part.y1 >= h.minH {
		h.parts = append(h.parts, part)
	}
}

func anyHolds(holes []hole, part hole) bool {
	for _, o := range holes {
		if o.holds(part) {
			return true
		}
	}
	return false
}
