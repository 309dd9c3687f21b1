package place

import "banda/solver/internal/grid"

// An entry is one orientation of the piece in a slot of the sequence.
type entry struct {
	grid.Shape
	wRank, hRank int
}

// A sequence is an order of pieces, indexed by size. Each slot has one entry, or two if pieces turn,
// and each index is a row of bits, one for each entry. The earliest piece with some property is
// then the lowest bit of an intersection of rows.
type sequence struct {
	entries         []entry
	shift           int // an entry's slot is its index >> shift
	words           int // in a row
	widths, heights sizes
	ofWidth         []uint64 // a row for each rank of width
	upToWidth       []uint64
	ofHeight        []uint64
}

func newSequence(p *grid.Problem, order []grid.Shape) sequence {
	var s sequence
	if p.Turns() {
		s.shift = 1
	}
	var widths, heights []int64
	for _, shape := range p.Shapes() {
		widths, heights = append(widths, shape.W), append(heights, shape.H)
	}
	s.widths, s.heights = newSizes(widths), newSizes(heights)
	for _, shape := range order {
		for range 1 << s.shift {
			s.entries = append(s.entries, entry{shape, s.widths.exactly(shape.W), s.heights.exactly(shape.H)})
			if p.Kinds[shape.Kind].Turns {
				shape.W, shape.H = shape.H, shape.W
			}
		}
	}
	s.words = (len(s.entries) + 63) / 64
	s.ofWidth = make([]uint64, s.words*len(s.widths.values))
	s.upToWidth = make([]uint64, len(s.ofWidth))
	s.ofHeight = make([]uint64, s.words*len(s.heights.values))
	for i, e := range s.entries {
		s.toggle(s.ofWidth, e.wRank, i)
		s.toggle(s.ofHeight, e.hRank, i)
	}
	for i := s.words; i < len(s.upToWidth); i++ {
		s.upToWidth[i] = s.upToWidth[i-s.words] | s.ofWidth[i]
	}
	return s
}

func (s *sequence) toggle(index []uint64, rank, entry int) {
	index[rank*s.words+entry>>6] ^= 1 << (entry & 63)
}

// exchange swaps two entries.
func (s *sequence) exchange(i, j int) {
	a, b := s.entries[i], s.entries[j]
	s.entries[i], s.entries[j] = b, a
	for _, at := range [2]int{i, j} {
		s.toggle(s.ofWidth, a.wRank, at)
		s.toggle(s.ofWidth, b.wRank, at)
		s.toggle(s.ofHeight, a.hRank, at)
		s.toggle(s.ofHeight, b.hRank, at)
	}
	bitI, bitJ := uint64(1)<<(i&63), uint64(1)<<(j&63)
	for row := min(a.wRank, b.wRank) * s.words; row < max(a.wRank, b.wRank)*s.words; row += s.words {
		s.upToWidth[row+i>>6] ^= bitI
		s.upToWidth[row+j>>6] ^= bitJ
	}
}

// A Move swaps the pieces in slots A and B, or turns the piece if they are the same. It undoes itself.
type Move struct{ A, B int }

func (s *sequence) apply(m Move) {
	a, b := m.A<<s.shift, m.B<<s.shift
	if a == b {
		s.exchange(a, a+s.shift)
		return
	}
	for i := range 1 << s.shift {
		s.exchange(a+i, b+i)
	}
}
