package place

import (
	"math/bits"

	"banda/solver/internal/grid"
)

// A grade is how well a piece suits a gap; lower is better.
type grade uint8

const (
	fillsAndLevels grade = iota // as wide as the gap, and ends level with a wall
	fills
	levels // narrower, and ends level with the taller wall
	fitsOnly
)

// A gap is the lowest step of the skyline, with its walls and ceiling measured from its floor.
type gap struct{ width, tall, short, room int64 }

// A choice records one placement, so that a move can be tested against it.
type choice struct {
	gap
	grade grade
	entry int
}

// A checkpoint is the state of a decode before one of its choices.
type checkpoint struct {
	skyline Skyline
	waste   float64
}

const checkpointEvery = 8

// Fit is the skyline decoder. It fills the lowest gap with the piece of the best grade, the earliest
// in its sequence among equals, and leaves out whatever does not fit under a target height.
// It allocates nothing once its skylines have grown.
type Fit struct {
	sequence
	problem *grid.Problem
	target  int64
	slack   float64

	skyline Skyline
	free    []uint64 // the entries of the pieces not yet placed

	// The record of the last decode that was kept.
	choices     []choice
	layout      []grid.Rect
	checkpoints []checkpoint

	Work int // roughly nanoseconds spent; the caller resets it
}

// NewFit returns a decoder for the pieces of p in the given order.
func NewFit(p *grid.Problem, order []grid.Shape) *Fit {
	f := &Fit{sequence: newSequence(p, order), problem: p}
	f.free = make([]uint64, f.words)
	f.choices = make([]choice, 0, len(order))
	f.layout = make([]grid.Rect, 0, len(order))
	f.checkpoints = make([]checkpoint, len(order)/checkpointEvery+1)
	f.checkpoints[0].skyline = Skyline(nil).Reset(p)
	f.Work = 400*len(order) + len(f.widths.table) + len(f.heights.table)
	return f
}

// Aim sets the target, decodes, and returns the area left out.
func (f *Fit) Aim(target int64) float64 {
	f.target, f.slack = target, f.problem.Slack(target)
	return f.decode(0, grid.Area(f.problem.Width, Wall), true)
}

// Layout returns the pieces that the current sequence places.
func (f *Fit) Layout() []grid.Rect { return f.layout }

// Slots returns the length of the sequence.
func (f *Fit) Slots() int { return len(f.entries) >> f.shift }

// Late returns the slot of the piece that was placed the given number of places before the last.
func (f *Fit) Late(back int) int { return f.choices[len(f.choices)-1-back].entry >> f.shift }

// Idle reports whether a move would leave the sequence as it is.
func (f *Fit) Idle(m Move) bool {
	a, b := &f.entries[m.A<<f.shift], &f.entries[m.B<<f.shift]
	if m.A == m.B {
		b = &f.entries[m.A<<f.shift+f.shift]
	}
	return a.Shape == b.Shape
}

// Try makes the move if it leaves out an area of at most limit. It takes the area left out now,
// and returns the area left out afterwards.
func (f *Fit) Try(m Move, now, limit float64) float64 {
	m = Move{min(m.A, m.B), max(m.A, m.B)}
	from := f.firstChange(m)
	f.Work += 60 + 2*from
	f.apply(m)
	f.renumber(m, from)
	if from == len(f.choices) {
		return now
	}
	if f.decode(from, limit, false) <= limit {
		return f.decode(from, limit, true)
	}
	f.apply(m)
	f.renumber(m, from)
	return now
}

// firstChange returns the first choice that the move may alter: the one that took the piece
// in slot A, or one that the piece from slot B would now win.
func (f *Fit) firstChange(m Move) int {
	first, second := &f.entries[m.B<<f.shift], &f.entries[m.B<<f.shift+f.shift]
	contends := true
	for i := range f.choices {
		switch c, slot := &f.choices[i], f.choices[i].entry>>f.shift; {
		case slot == m.A:
			return i
		case slot == m.B:
			contends = false
		case contends && m.A < slot && slot < m.B && (f.earns(first, c) || f.earns(second, c)):
			return i
		}
	}
	return len(f.choices)
}

// earns reports whether e has the grade that won a choice.
func (f *Fit) earns(e *entry, c *choice) bool {
	if e.W > c.width || e.H > c.room {
		return false
	}
	switch c.grade {
	case fillsAndLevels:
		return e.W == c.width && (e.H == c.tall || e.H == c.short)
	case fills:
		return e.W == c.width
	case levels:
		return e.H == c.tall
	default:
		return true
	}
}

// renumber makes the first choices follow their pieces through a swap.
func (f *Fit) renumber(m Move, count int) {
	distance := (m.B - m.A) << f.shift
	for i := range f.choices[:count] {
		switch c := &f.choices[i]; c.entry >> f.shift {
		case m.A:
			c.entry += distance
		case m.B:
			c.entry -= distance
		}
	}
}

// rewind restores the last checkpoint before a choice, and returns its number of choices and its waste.
func (f *Fit) rewind(to int) (placed int, waste float64) {
	saved := &f.checkpoints[to/checkpointEvery]
	placed = to / checkpointEvery * checkpointEvery
	f.skyline = append(f.skyline[:0], saved.skyline...)
	for i := range f.free {
		f.free[i] = ^uint64(0)
	}
	for i := range f.choices[:placed] {
		f.take(f.choices[i].entry)
	}
	return placed, saved.waste
}

func (f *Fit) take(entry int) {
	f.free[entry>>6] &^= 1<<(entry&63) | 1<<((entry^f.shift)&63)
}

// decode runs from a choice to the end, or until the area left out is sure to pass limit.
// That area is the waste beyond the slack, since pieces and waste fill the strip up to the target.
func (f *Fit) decode(from int, limit float64, record bool) float64 {
	placed, waste := f.rewind(from)
	if record {
		f.choices, f.layout = f.choices[:placed], f.layout[:placed]
	}
	sky, target, slots, steps := f.skyline, f.target, f.Slots(), 0
	for ; placed < slots && waste-f.slack <= limit; steps++ {
		i := sky.Lowest()
		y, leftWall, rightWall := sky[i].Y, min(sky[i-1].Y, target), min(sky[i+1].Y, target)
		if y >= target {
			break
		}
		c := choice{gap: gap{sky.Width(i), max(leftWall, rightWall) - y, min(leftWall, rightWall) - y, target - y}}
		if c.entry, c.grade = f.choose(&c.gap); c.entry < 0 {
			waste += grid.Area(c.width, c.short)
			sky = sky.Lift(i, y+c.short)
			continue
		}
		e, left := &f.entries[c.entry], leftWall >= rightWall
		f.take(c.entry)
		x := sky.Corner(i, e.W, left)
		sky = sky.Put(i, e.W, y+e.H, left)
		if placed++; record {
			f.choices, f.layout = append(f.choices, c), append(f.layout, e.At(x, y))
			if placed%checkpointEvery == 0 {
				saved := &f.checkpoints[placed/checkpointEvery]
				saved.skyline, saved.waste = append(saved.skyline[:0], sky...), waste
			}
		}
	}
	f.skyline = sky
	f.Work += steps * (36 + 2*f.words)
	if placed == slots {
		return 0
	}
	return max(waste-f.slack, 1)
}

// choose returns the best entry for a gap, or -1.
func (f *Fit) choose(g *gap) (int, grade) {
	rank := f.widths.atMost(g.width)
	if rank == 0 {
		return -1, fitsOnly
	}
	tall := f.heights.only(f.heights.atMost(g.tall), g.tall) * f.words
	if f.widths.values[rank] == g.width {
		if e := f.first(f.ofWidth[rank*f.words:], g.room); e >= 0 {
			short := f.heights.only(f.heights.atMost(g.short), g.short) * f.words
			for word := e >> 6; word < f.words; word++ {
				if set := f.free[word] & f.ofWidth[rank*f.words+word] & (f.ofHeight[tall+word] | f.ofHeight[short+word]); set != 0 {
					return word<<6 + bits.TrailingZeros64(set), fillsAndLevels
				}
			}
			return e, fills
		}
	}
	if tall != 0 {
		for word, free := range f.free {
			if set := free & f.upToWidth[rank*f.words+word] & f.ofHeight[tall+word]; set != 0 {
				return word<<6 + bits.TrailingZeros64(set), levels
			}
		}
	}
	return f.first(f.upToWidth[rank*f.words:], g.room), fitsOnly
}

// first returns the earliest free entry of a row that is no higher than room, or -1.
func (f *Fit) first(row []uint64, room int64) int {
	for word, free := range f.free {
		for set := free & row[word]; set != 0; set &= set - 1 {
			if e := word<<6 + bits.TrailingZeros64(set); f.entries[e].H <= room {
				return e
			}
		}
	}
	return -1
}
