package place

import (
	"math/bits"

	"banda/solver/internal/grid"
)

// Fit is a best-fit decoder (Burke, Kendall and Whitwell 2004): it takes the lowest gap of the skyline, and looks
// for a piece to suit it. It grades the pieces by the steps that they leave, and an order settles ties, as in the
// skyline heuristics of Wei and others (2011, 2017). A gap that nothing fits is wasted up to its shorter wall.
//
//	█▒▒▒▒▒              █           █▒▒▒        █
//	█▒▒▒▒▒█             █     █     █▒▒▒  █     █     █
//	█▒▒▒▒▒█             █▒▒▒▒▒█     █▒▒▒  █     █▒▒▒  █
//	fills and levels    fills       levels      fits only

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

// checkpointEvery weighs the cost of copying a skyline against that of making choices again.
const checkpointEvery = 8

// noEntry is the choice for a gap that nothing fits.
const noEntry = -1

// The work of a Fit, roughly in nanoseconds.
const (
	indexWork  = 400 // to index a piece
	moveWork   = 60  // to make a move
	reviewWork = 2   // to see that a move leaves a choice as it is
	gapWork    = 36  // to fill a gap
	wordWork   = 2   // more for each word in a row of bits
)

// Fit is the skyline decoder. It fills the lowest gap with the piece of the best grade, the earliest
// in its sequence among equals, and leaves out whatever does not fit under a target height.
// It allocates nothing once its skylines have grown.
type Fit struct {
	sequence
	problem *grid.Problem
	target  int64
	slack   float64

	skyline Skyline

	// The record of the last decode that was kept.
	choices     []choice
	layout      []grid.Rect
	checkpoints []checkpoint
}

// NewFit returns a decoder for the pieces of p in the given order.
func NewFit(p *grid.Problem, order []grid.Shape) *Fit {
	f := &Fit{sequence: newSequence(p, order), problem: p}
	f.choices = make([]choice, 0, len(order))
	f.layout = make([]grid.Rect, 0, len(order))
	f.checkpoints = make([]checkpoint, len(order)/checkpointEvery+1)
	f.checkpoints[0].skyline = Skyline(nil).Reset(p)
	return f
}

// Aim sets the target, decodes, and returns the area left out.
func (f *Fit) Aim(target int64) float64 {
	f.target = target
	f.slack = f.problem.Slack(target)
	return f.decode(0, grid.Area(f.problem.Width, Wall), true)
}

// Layout returns the pieces that the current sequence places.
func (f *Fit) Layout() []grid.Rect { return f.layout }

// Late returns the slot of the piece that was placed the given number of places before the last.
func (f *Fit) Late(back int) int { return f.choices[len(f.choices)-1-back].entry >> f.shift }

// Try makes the move if it leaves out an area of at most limit. It takes the area left out now,
// and returns the area left out afterwards.
func (f *Fit) Try(m Move, now, limit float64) float64 {
	m = Move{A: min(m.A, m.B), B: max(m.A, m.B)}
	from := f.firstChange(m)
	f.work += moveWork + reviewWork*from
	f.apply(m, nil)
	f.renumber(m, from)
	if from == len(f.choices) {
		return now
	}
	if f.decode(from, limit, false) <= limit {
		return f.decode(from, limit, true)
	}
	f.apply(m, nil)
	f.renumber(m, from)
	return now
}

// firstChange returns the first choice that the move may alter: the one that took the piece
// in slot A, or one that the piece from slot B would now win.
func (f *Fit) firstChange(m Move) int {
	first, second := &f.entries[m.B<<f.shift], &f.entries[m.B<<f.shift+f.shift]
	contends := true // the piece from slot B is still to be placed
	for i := range f.choices {
		c := &f.choices[i]
		switch slot := c.entry >> f.shift; {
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
	for i := range f.choices[:count] {
		f.follow(m, &f.choices[i].entry)
	}
}

// rewind restores the last checkpoint before a choice, and returns its number of choices and its waste.
func (f *Fit) rewind(to int) (placed int, waste float64) {
	saved := &f.checkpoints[to/checkpointEvery]
	placed = to / checkpointEvery * checkpointEvery
	f.skyline = append(f.skyline[:0], saved.skyline...)
	f.freeAll()
	for i := range f.choices[:placed] {
		f.take(f.choices[i].entry)
	}
	return placed, saved.waste
}

// decode runs from a choice to the end, or until the area left out is sure to pass limit.
// That area is the waste beyond the slack, since pieces and waste fill the strip up to the target.
func (f *Fit) decode(from int, limit float64, record bool) float64 {
	placed, waste := f.rewind(from)
	if record {
		f.choices = f.choices[:placed]
		f.layout = f.layout[:placed]
	}
	sky := f.skyline
	target := f.target
	slots := f.Slots()
	steps := 0
	for ; placed < slots && waste-f.slack <= limit; steps++ {
		i := sky.Lowest()
		y := sky[i].Y
		if y >= target {
			break
		}
		leftWall, rightWall := min(sky[i-1].Y, target), min(sky[i+1].Y, target)
		c := choice{gap: gap{
			width: sky.Width(i),
			tall:  max(leftWall, rightWall) - y,
			short: min(leftWall, rightWall) - y,
			room:  target - y,
		}}
		c.entry, c.grade = f.choose(&c.gap)
		if c.entry == noEntry {
			waste += grid.Area(c.width, c.short)
			sky = sky.Lift(i, y+c.short)
			continue
		}
		e := &f.entries[c.entry]
		f.take(c.entry)
		left := leftWall >= rightWall // the piece goes against the taller wall
		x := sky.Corner(i, e.W, left)
		sky = sky.Put(i, e.W, y+e.H, left)
		placed++
		if record {
			f.choices = append(f.choices, c)
			f.layout = append(f.layout, e.At(x, y))
			if placed%checkpointEvery == 0 {
				saved := &f.checkpoints[placed/checkpointEvery]
				saved.skyline = append(saved.skyline[:0], sky...)
				saved.waste = waste
			}
		}
	}
	f.skyline = sky
	f.work += steps * (gapWork + wordWork*f.words)
	if placed == slots {
		return 0
	}
	return max(waste-f.slack, 1)
}

// choose returns the best entry for a gap, or noEntry.
func (f *Fit) choose(g *gap) (int, grade) {
	rank := f.widths.atMost(g.width)
	if rank == 0 {
		return noEntry, fitsOnly
	}
	// Where the rows of bits begin. The row of a height that no piece has is the first, and is empty.
	widthRow := rank * f.words
	tallRow := f.heights.only(f.heights.atMost(g.tall), g.tall) * f.words
	if f.widths.values[rank] == g.width {
		if filling := f.first(f.ofWidth[widthRow:], g.room); filling != noEntry {
			shortRow := f.heights.only(f.heights.atMost(g.short), g.short) * f.words
			for word := filling >> wordShift; word < f.words; word++ {
				level := f.ofHeight[tallRow+word] | f.ofHeight[shortRow+word]
				if set := f.free[word] & f.ofWidth[widthRow+word] & level; set != 0 {
					return word<<wordShift + bits.TrailingZeros64(set), fillsAndLevels
				}
			}
			return filling, fills
		}
	}
	if tallRow != 0 {
		for word, free := range f.free {
			if set := free & f.upToWidth[widthRow+word] & f.ofHeight[tallRow+word]; set != 0 {
				return word<<wordShift + bits.TrailingZeros64(set), levels
			}
		}
	}
	return f.first(f.upToWidth[widthRow:], g.room), fitsOnly
}

// first returns the earliest free entry of a row that is no higher than room, or noEntry.
func (f *Fit) first(row []uint64, room int64) int {
	for word, free := range f.free {
		for set := free & row[word]; set != 0; set &= set - 1 {
			if e := word<<wordShift + bits.TrailingZeros64(set); f.entries[e].H <= room {
				return e
			}
		}
	}
	return noEntry
}
