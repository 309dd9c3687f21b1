package place

import "banda/solver/internal/grid"

// The work of a FreeBin, roughly in nanoseconds.
const (
	carveWork = 60 // to put a piece among the holes
	holeWork  = 12 // more for each hole
	pairWork  = 3  // to compare two pieces
)

// A FreeBin is a bin whose pieces may lie anywhere. Its spaces are its maximal free rectangles.
type FreeBin struct {
	BinState
	rects []grid.Rect
	free  holes
	// The ceiling for which the holes were found, or -1 if pieces have moved since.
	holesUnder int64
}

// Load lets the pieces slide down and to the left.
func (b *FreeBin) Load(rects []grid.Rect) bool {
	b.rects = append(b.rects[:0], rects...)
	b.slideDown()
	b.slideLeft()
	b.slideDown()
	b.sumUp()
	return true
}

func (b *FreeBin) sumUp() {
	b.Height, b.Pieces = grid.Height(b.rects), len(b.rects)
	b.holesUnder = -1
}

// CopyFrom makes the bin a copy of another.
func (b *FreeBin) CopyFrom(bin Bin) {
	other := bin.(*FreeBin)
	b.Ceiling, b.Height, b.Pieces = other.Ceiling, other.Height, other.Pieces
	b.rects = append(b.rects[:0], other.rects...)
	b.free.now = append(b.free.now[:0], other.free.now...)
	b.holesUnder = other.holesUnder
}

// Append appends the pieces.
func (b *FreeBin) Append(rects []grid.Rect) []grid.Rect { return append(rects, b.rects...) }

// Remove takes out a piece and those nearest to it, and then slides the rest to one of the four sides,
// so that the room that they leave comes together.
func (b *FreeBin) Remove(dice *Dice, most int, kinds []int32) []int32 {
	centre := b.rects[dice.Below(len(b.rects))]
	for range min(1+dice.Below(most), len(b.rects)) {
		nearest, last := b.nearest(centre), len(b.rects)-1
		kinds = append(kinds, int32(b.rects[nearest].Kind))
		b.rects[nearest] = b.rects[last]
		b.rects = b.rects[:last]
	}
	// To slide right or up, the bin is mirrored.
	const sides = 4
	side := dice.Below(sides)
	for i := range b.rects {
		switch r := &b.rects[i]; side {
		case 2:
			r.X = b.Width - r.X - r.W
		case 3:
			r.Y = b.Height - r.Y - r.H
		}
	}
	if side%2 == 0 {
		b.slideLeft()
	} else {
		b.slideDown()
	}
	b.sumUp()
	return kinds
}

func (b *FreeBin) nearest(to grid.Rect) (nearest int) {
	least := int64(Wall)
	for i := range b.rects {
		r := &b.rects[i]
		dx, dy := 2*(r.X-to.X)+r.W-to.W, 2*(r.Y-to.Y)+r.H-to.H // twice those between the centres
		if distance := max(dx, -dx) + max(dy, -dy); distance < least {
			nearest, least = i, distance
		}
	}
	return nearest
}

// slideDown lets each piece drop as far as it can, the lowest first.
func (b *FreeBin) slideDown() {
	rects := b.rects
	for i, r := range rects {
		at := i
		for ; at > 0 && rects[at-1].Y > r.Y; at-- {
			rects[at] = rects[at-1]
		}
		rects[at] = r
	}
	for i := range rects {
		r := &rects[i]
		r.Y = 0
		for j := range i {
			if under := &rects[j]; under.X < r.X+r.W && r.X < under.X+under.W {
				r.Y = max(r.Y, under.Y+under.H)
			}
		}
	}
	b.Work += pairWork * len(rects) * len(rects)
}

func (b *FreeBin) slideLeft() {
	b.transpose()
	b.slideDown()
	b.transpose()
}

func (b *FreeBin) transpose() {
	for i := range b.rects {
		r := &b.rects[i]
		r.X, r.Y, r.W, r.H = r.Y, r.X, r.H, r.W
	}
}

// Survey lists the spaces.
func (b *FreeBin) Survey() {
	b.free.minW, b.free.minH = b.MinW, b.MinH
	if b.holesUnder != b.Ceiling {
		b.holesUnder = b.Ceiling
		b.free.now = append(b.free.now[:0], hole{0, 0, b.Width, b.Ceiling})
		for i := range b.rects {
			b.carve(&b.rects[i])
		}
	}
	b.Spaces = b.Spaces[:0]
	for i, o := range b.free.now {
		w, h := o.x2-o.x1, o.y2-o.y1
		b.Spaces = append(b.Spaces, Space{W: w, H: h, FlushW: w, FlushH: b.Height - o.y1, Floor: o.y1, At: int32(i)})
	}
}

func (b *FreeBin) carve(r *grid.Rect) {
	b.free.carve(hole{r.X, r.Y, r.X + r.W, r.Y + r.H})
	b.Work += carveWork + holeWork*len(b.free.now)
}

// Insert puts a piece on the floor of a space: on its left, or else against the bin's right edge.
func (b *FreeBin) Insert(space *Space, shape grid.Shape) {
	o := b.free.now[space.At]
	r := shape.At(o.x1, o.y1)
	if o.x1 > 0 && o.x2 == b.Width {
		r.X = o.x2 - r.W
	}
	b.rects = append(b.rects, r)
	b.carve(&r)
	b.Height = max(b.Height, r.Y+r.H)
	b.Pieces++
}
