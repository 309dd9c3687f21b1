package lesson

import (
	"slices"

	"banda/solver"
)

// A Board is the puzzle as it is packed by hand. A piece that is let go falls until it rests on something.
type Board struct {
	Pieces [Count]solver.Placement
	In     [Count]bool // the piece is in the strip, and not in the tray
	Chosen int
}

// NewBoard returns a board with a layout in the strip, and the other pieces in the tray.
func NewBoard(layout solver.Layout) *Board {
	b, job := &Board{}, Puzzle()
	for i := range b.Pieces {
		b.Pieces[i] = job.Place(i, 0, 0, false)
	}
	for _, p := range layout {
		b.Pieces[p.Piece], b.In[p.Piece] = p, true
	}
	return b
}

// Layout returns the pieces that are in the strip.
func (b *Board) Layout() (layout solver.Layout) {
	for i, p := range b.Pieces {
		if b.In[i] {
			layout = append(layout, p)
		}
	}
	return layout
}

func (b *Board) hasRoomFor(p solver.Placement) bool {
	overlaps := func(q solver.Placement) bool {
		return q.Piece != p.Piece && p.X < q.X+q.W && q.X < p.X+p.W && p.Y < q.Y+q.H && q.Y < p.Y+p.H
	}
	return p.Y >= 0 && !slices.ContainsFunc(b.Layout(), overlaps)
}

// landing returns where the chosen piece comes to rest from a place: it rises until it has room, and then falls.
func (b *Board) landing(x, y solver.Length) solver.Placement {
	p := b.Pieces[b.Chosen]
	p.X, p.Y = min(max(x, 0), Width*solver.One-p.W), max(y, 0)
	for !b.hasRoomFor(p) {
		p.Y += solver.One
	}
	for lower := p; b.hasRoomFor(lower); lower.Y -= solver.One {
		p = lower
	}
	return p
}

// Drop lets go of the chosen piece at a place, in whole units.
func (b *Board) Drop(x, y solver.Length) { b.Pieces[b.Chosen], b.In[b.Chosen] = b.landing(x, y), true }

// Slide moves the chosen piece across the strip by so many units, or first puts it in.
func (b *Board) Slide(units solver.Length) {
	if !b.In[b.Chosen] {
		b.InOrOut()
		return
	}
	p := b.Pieces[b.Chosen]
	b.Drop(p.X+units*solver.One, p.Y)
}

// Turn turns the chosen piece.
func (b *Board) Turn() {
	p := turned(b.Pieces[b.Chosen])
	b.Pieces[b.Chosen] = p
	if b.In[b.Chosen] {
		b.Drop(p.X, p.Y)
	}
}

// InOrOut takes the chosen piece back to the tray, or puts it in the lowest place that there is.
func (b *Board) InOrOut() {
	if b.In[b.Chosen] {
		b.In[b.Chosen] = false
		return
	}
	lowest := b.landing(0, 0)
	for x := solver.One; x < Width*solver.One; x += solver.One {
		if p := b.landing(x, 0); p.Y < lowest.Y {
			lowest = p
		}
	}
	b.Drop(lowest.X, lowest.Y)
}
