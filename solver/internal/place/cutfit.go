package place

import (
	"cmp"

	"banda/solver/internal/grid"
)

// A piece goes in the corner of an offcut, and one cut from edge to edge parts what is left into two more.
// The cut keeps the wider leftover whole, unless the piece is flipped.
//
//	█ 2 2 2 2 2 █      █ 1 1 2 2 2 █
//	█ 2 2 2 2 2 █  or  █ 1 1 2 2 2 █    the smaller offcut is filled first
//	█ a a 1 1 1 █      █ a a 2 2 2 █

// An offcut is a rectangle of stock that has been cut loose.
type offcut struct{ x, y, w, h int64 }

// A cutChoice records one placement, so that a move can be tested against it.
type cutChoice struct {
	w, h  int64 // of the offcut
	grade cutGrade
	entry int
}

// A cutCheckpoint is the state of a decode before one of its choices.
type cutCheckpoint struct {
	offcuts []offcut
	waste   float64
}

// The work of a CutFit beyond that of a Fit, roughly in nanoseconds.
const (
	cutWordWork = 1 // for each word of a row of bits, in each offcut
	rewindWork  = 2 // for each choice that a decode starts after
)

// CutFit is to cuts from edge to edge what Fit is to free ones. It fills one offcut after another with the piece
// of the best grade, the earliest in its sequence among equals, and leaves out whatever has no room under
// a target height. The first offcuts are the sheets or sections, if there are any.
type CutFit struct {
	sequence
	upToHeight []uint64 // a row for each rank of height
	flipped    []bool   // by slot
	problem    *grid.Problem
	slack      float64
	offcuts    []offcut // the next one last

	// The record of the last decode that was kept.
	choices     []cutChoice
	layout      []grid.Rect
	checkpoints []cutCheckpoint
}

// NewCutFit returns a decoder for the pieces of p in the given order.
func NewCutFit(p *grid.Problem, order []grid.Shape) *CutFit {
	f := &CutFit{sequence: newSequence(p, order), problem: p}
	f.upToHeight = upTo(f.ofHeight, f.words)
	f.flipped = make([]bool, len(order))
	f.checkpoints = make([]cutCheckpoint, len(order)/checkpointEvery+1)
	return f
}

// Aim sets the target, decodes, and returns the area left out.
func (f *CutFit) Aim(target int64) float64 {
	f.slack = f.problem.Slack(target)
	length := cmp.Or(f.problem.Length(), target)
	first := &f.checkpoints[0]
	first.offcuts = first.offcuts[:0]
	for y := (target - 1) / length * length; y >= 0; y -= length {
		first.offcuts = append(first.offcuts, offcut{0, y, f.problem.Width, min(length, target-y)})
	}
	return f.decode(0, grid.Area(f.problem.Width, Wall), true)
}

// Layout returns the pieces that the current sequence places.
func (f *CutFit) Layout() []grid.Rect { return f.layout }

// Late returns the slot of the piece that was placed the given number of places before the last.
func (f *CutFit) Late(back int) int { return f.choices[len(f.choices)-1-back].entry >> f.shift }

// Try is like Fit's.
func (f *CutFit) Try(m Move, now, limit float64) float64 {
	m.A, m.B = min(m.A, m.B), max(m.A, m.B)
	from := f.firstChange(m)
	f.work += moveWork + reviewWork*from
	f.make(m, from)
	if from == len(f.choices) {
		return now
	}
	if f.decode(from, limit, false) <= limit {
		return f.decode(from, limit, true)
	}
	f.make(m, from)
	return now
}

// make applies a move, or undoes it, and lets so many of the first choices follow their pieces through it.
func (f *CutFit) make(m Move, choices int) {
	if m.Flip {
		f.flipped[m.A] = !f.flipped[m.A]
		return
	}
	f.apply(m, f.upToHeight)
	f.flipped[m.A], f.flipped[m.B] = f.flipped[m.B], f.flipped[m.A]
	for i := range f.choices[:choices] {
		f.follow(m, &f.choices[i].entry)
	}
}

// firstChange returns the first choice that the move may alter. A move that only changes which pieces are tried
// for a pair is not seen, which costs nothing but a chance: the layout that is kept stays valid.
func (f *CutFit) firstChange(m Move) int {
	first, second := &f.entries[m.B<<f.shift], &f.entries[m.B<<f.shift+f.shift]
	contends := true // the piece from slot B is still to be placed
	for i := range f.choices {
		c := &f.choices[i]
		switch slot := c.entry >> f.shift; {
		case slot == m.A && m.Flip && c.grade != leavesTwo:
			return len(f.choices)
		case slot == m.A:
			return i
		case slot == m.B:
			contends = false
		case contends && m.A < slot && slot < m.B && (c.mayGoTo(first) || c.mayGoTo(second)):
			return i
		}
	}
	return len(f.choices)
}

// decode runs from a choice to the end, or until the area left out is sure to pass limit.
func (f *CutFit) decode(from int, limit float64, record bool) float64 {
	saved := &f.checkpoints[from/checkpointEvery]
	placed, waste := from/checkpointEvery*checkpointEvery, saved.waste
	offcuts := append(f.offcuts[:0], saved.offcuts...)
	f.freeAll()
	for i := range f.choices[:placed] {
		f.take(f.choices[i].entry)
	}
	f.work += rewindWork * placed
	if record {
		f.choices, f.layout = f.choices[:placed], f.layout[:placed]
	}
	slots := f.Slots()
	for placed < slots && waste-f.slack <= limit && len(offcuts) > 0 {
		f.work += gapWork + cutWordWork*f.words
		o := offcuts[len(offcuts)-1]
		offcuts = offcuts[:len(offcuts)-1]
		c := cutChoice{w: o.w, h: o.h}
		c.entry, c.grade = f.choose(o.w, o.h)
		if c.entry == noEntry {
			waste += grid.Area(o.w, o.h)
			continue
		}
		e := &f.entries[c.entry]
		f.take(c.entry)
		offcuts = appendLeftovers(offcuts, o, e.W, e.H, f.flipped[c.entry>>f.shift])
		placed++
		if record {
			f.choices = append(f.choices, c)
			f.layout = append(f.layout, e.At(o.x, o.y))
			if placed%checkpointEvery == 0 {
				next := &f.checkpoints[placed/checkpointEvery]
				next.offcuts, next.waste = append(next.offcuts[:0], offcuts...), waste
			}
		}
	}
	f.offcuts = offcuts
	if placed == slots {
		return 0
	}
	return max(waste-f.slack, 1)
}

// appendLeftovers appends what a piece leaves of an offcut.
func appendLeftovers(offcuts []offcut, o offcut, w, h int64, flipped bool) []offcut {
	beside, over := offcut{o.x + w, o.y, o.w - w, h}, offcut{o.x, o.y + h, w, o.h - h}
	switch {
	case beside.w == 0 && over.h == 0:
		return offcuts
	case beside.w == 0:
		return append(offcuts, over)
	case over.h == 0:
		return append(offcuts, beside)
	case beside.w < over.h != flipped:
		over.w = o.w
	default:
		beside.h = o.h
	}
	if grid.Area(over.w, over.h) < grid.Area(beside.w, beside.h) {
		return append(offcuts, beside, over)
	}
	return append(offcuts, over, beside)
}
