package place

import "banda/solver/internal/grid"

// A Bin is a sheet, or a stretch of a roll between two cuts right across, whose pieces can be
// taken out and put in one by one.
type Bin interface {
	// State returns the bin's figures, which it keeps up to date.
	State() *BinState
	// Load replaces the pieces by some that stand on y = 0. It may move them, and may reorder the list.
	// It is false if they cannot be cut as the bin must be.
	Load(rects []grid.Rect) bool
	// CopyFrom makes the bin a copy of another of its own type, which needs a survey.
	CopyFrom(other Bin)
	// Append appends the pieces.
	Append(rects []grid.Rect) []grid.Rect
	// Remove takes out some neighbours at random, at most so many, and appends their kinds.
	Remove(dice *Dice, most int, kinds []int32) []int32
	// Survey lists the spaces. The pieces must be under the ceiling.
	Survey()
	// Insert puts a piece in a space of the last survey.
	Insert(space *Space, shape grid.Shape)
}

// A BinState is what a search may read of a bin, and its limits.
type BinState struct {
	Width, Ceiling int64
	MinW, MinH     int64 // no piece fits a smaller space

	Height int64
	Pieces int
	Spaces []Space
	Work   int // roughly nanoseconds spent; the caller resets it
}

// State lets a bin embed its state.
func (s *BinState) State() *BinState { return s }

// EmptyBin returns the state of a bin of the problem that has no pieces and no ceiling yet.
func EmptyBin(p *grid.Problem) BinState {
	minW, minH := leastSides(p)
	return BinState{Width: p.Width, MinW: minW, MinH: minH}
}

// A Space is a place in a bin for a piece of up to W × H. Spaces overlap.
type Space struct {
	W, H           int64
	FlushW, FlushH int64 // the sizes at which a piece ends level with its neighbours
	Floor          int64 // a piece there makes the bin at least this much higher than the piece itself
	At, How        int32 // for the bin itself
}
