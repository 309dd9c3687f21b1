// Subset sums in a bit set, for the waste bound: letting a piece in is one shift and one "or".

package auto

import "math/bits"

// longestSum is the longest line for which sums are worked out; beyond it they cost more than they cut.
const longestSum = 1 << 12

// Bit n of a set is bit n&wordMask of word n>>wordShift.
const (
	wordShift = 6
	wordBits  = 1 << wordShift
	wordMask  = wordBits - 1
)

// A sumSet has a bit for each length that a row of pieces can have. It is empty if the lengths are too long.
type sumSet []uint64

// reset leaves only the sum of no pieces, with room for sums up to limit.
func (s *sumSet) reset(limit int64) {
	*s = (*s)[:0]
	if limit > longestSum {
		return
	}
	*s = append(*s, 1)
	for range limit >> wordShift {
		*s = append(*s, 0)
	}
}

// add lets in a piece that counts as a or as b.
func (s *sumSet) add(a, b int64) {
	set := *s
	for word := len(set) - 1; word >= 0; word-- {
		if a == b {
			set[word] |= shifted(set, word, a)
		} else {
			set[word] |= shifted(set, word, a) | shifted(set, word, b)
		}
	}
}

// shifted returns one word of the set as it would be if every sum were larger by the given length.
func shifted(set []uint64, word int, by int64) uint64 {
	from, offset := word-int(by>>wordShift), uint(by&wordMask)
	switch {
	case from < 0:
		return 0
	case from == 0:
		return set[0] << offset
	}
	// Two shifts, each known to be under 64, spare the test that one shift by 64−offset would need.
	return set[from]<<offset | set[from-1]>>1>>(wordMask-offset)
}

// shortfall returns how far the best row falls short of length.
func (s *sumSet) shortfall(length int64) int64 {
	if len(*s) == 0 {
		return 0
	}
	word := length >> wordShift
	sums := (*s)[word] & (2<<(length&wordMask) - 1) // those up to length
	for sums == 0 {
		word--
		sums = (*s)[word]
	}
	return length - word<<wordShift - int64(bits.Len64(sums)-1)
}
