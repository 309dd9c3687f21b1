// Package plan sees a layout under a cutting rule as a list of patterns: its sheets, or the bands
// between its cuts right across. The order of patterns changes no length, so it is chosen for the eye.
package plan

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/guillotine"
	"banda/solver/internal/place"
)

// MostFree is the most pieces in a pattern of free cuts that a bin can handle: its work grows with their square.
const MostFree = 150

// A Portion is some pieces of one kind.
type Portion struct{ Kind, Count int32 }

// A Pattern is one sheet or band. It never changes.
type Pattern struct {
	Rects    []grid.Rect // on y = 0
	Portions []Portion
	Height   int64
	Used     float64 // area
	Cuts     int     // that free its pieces; if cuts are free, one for each
	Key      uint64  // a hash of its pieces, wherever they lie

	largest grid.Rect
}

// A Maker makes the patterns of one problem, and keeps the best for each set of pieces.
type Maker struct {
	Problem *grid.Problem
	Work    int // roughly nanoseconds spent; the caller resets it

	known       map[uint64]*Pattern // by key
	knownPieces int
	empty       place.BinState
	bin         place.Bin
	rects       []grid.Rect
	counts      []int32 // by kind; all 0 between calls
}

// NewMaker returns a maker that knows no pattern.
func NewMaker(p *grid.Problem) *Maker {
	m := &Maker{Problem: p, known: map[uint64]*Pattern{}, empty: place.EmptyBin(p)}
	m.bin = m.NewBin()
	m.counts = make([]int32, len(p.Kinds))
	return m
}

// NewBin returns an empty bin that keeps the problem's rule.
func (m *Maker) NewBin() place.Bin {
	if m.Problem.Stages == 0 {
		return &place.FreeBin{BinState: m.empty}
	}
	return guillotine.NewTree(m.empty, m.Problem.Rule)
}

// Make returns the best pattern known of the given pieces: the lowest, and then the one of the fewest cuts.
// It returns nil if the pieces break the rule.
func (m *Maker) Make(rects []grid.Rect) *Pattern {
	const pieceWork = 60
	m.Work += pieceWork * len(rects)
	if !m.closeUp(rects) {
		return nil
	}
	made := Pattern{Height: grid.Height(m.rects), Cuts: len(rects)}
	if tree, isTree := m.bin.(*guillotine.Tree); isTree {
		made.Cuts = tree.Cuts(m.Takes(&made))
	}
	for _, r := range m.rects {
		made.Key += grid.Mix(grid.Mix(uint64(r.Kind)))
	}
	known := m.known[made.Key]
	if known != nil && cmp.Or(cmp.Compare(known.Height, made.Height), known.Cuts-made.Cuts) <= 0 {
		return known
	}
	pattern := m.filledIn(made)
	m.known[made.Key] = pattern
	m.knownPieces += len(rects)
	return pattern
}

// Prune forgets all patterns if they take much memory.
func (m *Maker) Prune() {
	const mostPieces = 300_000
	if m.knownPieces > mostPieces {
		clear(m.known)
		m.knownPieces = 0
	}
}

// closeUp puts the pieces in the maker's own list, as a bin would lay them.
func (m *Maker) closeUp(rects []grid.Rect) bool {
	floor := rects[0].Y
	for _, r := range rects {
		floor = min(floor, r.Y)
	}
	m.rects = m.rects[:0]
	for _, r := range rects {
		r.Y -= floor
		m.rects = append(m.rects, r)
	}
	if m.Problem.Stages == 0 && len(rects) > MostFree {
		return true
	}
	loaded := m.bin.Load(m.rects)
	m.rects = m.bin.Append(m.rects[:0])
	m.Work += m.bin.State().Work
	m.bin.State().Work = 0
	return loaded
}

func (m *Maker) filledIn(p Pattern) *Pattern {
	p.Rects = slices.Clone(m.rects)
	for _, r := range p.Rects {
		p.Used += grid.Area(r.W, r.H)
		if grid.Area(r.W, r.H) > grid.Area(p.largest.W, p.largest.H) {
			p.largest = r
		}
		if m.counts[r.Kind] == 0 {
			p.Portions = append(p.Portions, Portion{Kind: int32(r.Kind)})
		}
		m.counts[r.Kind]++
	}
	for i, portion := range p.Portions {
		p.Portions[i].Count = m.counts[portion.Kind]
		m.counts[portion.Kind] = 0
	}
	return &p
}

// Takes returns the length of stock that a pattern takes, unless it is the last sheet.
func (m *Maker) Takes(p *Pattern) int64 { return cmp.Or(m.Problem.Sheet, p.Height) }
