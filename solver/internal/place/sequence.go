package place

import (
	"slices"

	"banda/solver/internal/grid"
)

// A row of bits is kept in words of 64.
const (
	wordShift = 6
	wordBits  = 1 << wordShift
	wordMask  = wordBits - 1
)

// An entry is one orientation of the piece in a slot of the sequence.
type entry struct {
	grid.Shape
	wRank, hRank int
}

// A sequence is an order of pieces, indexed by size. Each slot has one entry, or two if pieces turn,
// and each index is a row of bits, one for each entry. The earliest piece with some property is
// then the lowest bit of an intersection of rows.
//
//	entries       3×5  2×4  3×4  1×4
//	ofWidth 3      1    0    1    0
//	ofHeight 4     0    1    1    1
//	both           0    0    1    0
type sequence struct {
	entries         []entry
	shift           int // an entry's slot is its index >> shift
	words           int // in a row
	widths, heights sizes
	ofWidth         []uint64 // a row for each rank of width
	upToWidth       []uint64
	ofHeight        []uint64

	free []uint64 // the entries of the pieces not yet placed
	work int
}

func newSequence(p *grid.Problem, order []grid.Shape) sequence {
	var s sequence
	if p.Turns() {
		s.shift = 1
	}
	var widths, heights []int64
	for _, shape := range p.Shapes() {
		widths = append(widths, shape.W)
		heights = append(heights, shape.H)
	}
	s.widths, s.heights = newSizes(widths), newSizes(heights)
	for _, shape := range order {
		for range 1 << s.shift {
			e := entry{Shape: shape, wRank: s.widths.exactly(shape.W), hRank: s.heights.exactly(shape.H)}
			s.entries = append(s.entries, e)
			if p.Kinds[shape.Kind].Turns {
				shape.W, shape.H = shape.H, shape.W
			}
		}
	}
	s.words = (len(s.entries) + wordBits - 1) / wordBits
	s.ofWidth = make([]uint64, s.words*len(s.widths.values))
	s.ofHeight = make([]uint64, s.words*len(s.heights.values))
	for i, e := range s.entries {
		s.toggle(s.ofWidth, e.wRank, i)
		s.toggle(s.ofHeight, e.hRank, i)
	}
	s.upToWidth = upTo(s.ofWidth, s.words)
	s.free = make([]uint64, s.words)
	s.work = indexWork*len(order) + len(s.widths.table) + len(s.heights.table)
	return s
}

// upTo returns an index in which each row has the entries of all earlier rows too.
func upTo(index []uint64, words int) []uint64 {
	sums := slices.Clone(index)
	for i := words; i < len(sums); i++ {
		sums[i] |= sums[i-words]
	}
	return sums
}

// Slots returns the length of the sequence.
func (s *sequence) Slots() int { return len(s.entries) >> s.shift }

// Spent returns the work done since the last call, roughly in nanoseconds.
func (s *sequence) Spent() int {
	work := s.work
	s.work = 0
	return work
}

func (s *sequence) freeAll() {
	for i := range s.free {
		s.free[i] = ^uint64(0)
	}
}

// bitsOf returns the bits, in their word, of an entry and of the other orientation of its piece.
func (s *sequence) bitsOf(entry int) uint64 {
	return 1<<(entry&wordMask) | 1<<((entry^s.shift)&wordMask)
}

// take uses up the piece of an entry.
func (s *sequence) take(entry int) { s.free[entry>>wordShift] &^= s.bitsOf(entry) }

func (s *sequence) toggle(index []uint64, rank, entry int) {
	index[rank*s.words+entry>>wordShift] ^= 1 << (entry & wordMask)
}

// exchange swaps two entries.
func (s *sequence) exchange(i, j int, upToHeight []uint64) {
	a, b := s.entries[i], s.entries[j]
	s.entries[i], s.entries[j] = b, a
	for _, at := range [2]int{i, j} {
		s.toggle(s.ofWidth, a.wRank, at)
		s.toggle(s.ofWidth, b.wRank, at)
		s.toggle(s.ofHeight, a.hRank, at)
		s.toggle(s.ofHeight, b.hRank, at)
	}
	s.toggleBetween(s.upToWidth, a.wRank, b.wRank, i, j)
	if upToHeight != nil {
		s.toggleBetween(upToHeight, a.hRank, b.hRank, i, j)
	}
}

// toggleBetween swaps two entries in an index by upTo. Only the rows from the lesser of their ranks
// up to the greater have one of the two and not the other.
func (s *sequence) toggleBetween(index []uint64, rankI, rankJ, i, j int) {
	for row := min(rankI, rankJ) * s.words; row < max(rankI, rankJ)*s.words; row += s.words {
		index[row+i>>wordShift] ^= 1 << (i & wordMask)
		index[row+j>>wordShift] ^= 1 << (j & wordMask)
	}
}

// A Move swaps the pieces in slots A and B. If they are the same, it turns the piece, or else flips
// the cut beside it. It undoes itself.
type Move struct {
	A, B int
	Flip bool
}

// Idle reports whether a move would leave the sequence as it is.
func (s *sequence) Idle(m Move) bool {
	a, b := &s.entries[m.A<<s.shift], &s.entries[m.B<<s.shift]
	if m.A == m.B {
		b = &s.entries[m.A<<s.shift+s.shift]
	}
	return a.Shape == b.Shape && !m.Flip
}

// apply makes a swap or a turn, also in an index by upTo of the heights, if there is one.
func (s *sequence) apply(m Move, upToHeight []uint64) {
	a, b := m.A<<s.shift, m.B<<s.shift
	if a == b {
		s.exchange(a, a+s.shift, upToHeight)
		return
	}
	for i := range 1 << s.shift {
		s.exchange(a+i, b+i, upToHeight)
	}
}

// follow makes an entry's number follow its piece through a swap.
func (s *sequence) follow(m Move, entry *int) {
	switch distance := (m.B - m.A) << s.shift; *entry >> s.shift {
	case m.A:
		*entry += distance
	case m.B:
		*entry -= distance
	}
}
