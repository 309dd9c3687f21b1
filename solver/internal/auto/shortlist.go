package auto

import "math"

// A child is a node of a beam that has been scored but not built.
type child struct {
	rank   float64 // its score, with a little noise
	score  float64
	key    uint64
	class  uint64 // a hash, which children share if only one of them is wanted
	parent int32
	shape  int32
	lifts  int16 // gaps given up before the piece is placed
	onLeft bool
}

// A shortlist is pruned when it is twice as long as its beam is wide, and a little more.
const (
	childrenPerWidth = 2
	spareChildren    = 2
)

// tableShift drops the low bits of a class, which are not well mixed.
const tableShift = 40

// A shortlist keeps the best children of a level, one of each class. It is cheaper than a heap,
// since most children need only be compared with the threshold.
type shortlist struct {
	all       []child
	width     int
	threshold float64 // the rank that a child must beat

	// The table gives the place of a class in all. It is never cleared, since each entry is checked.
	// Of two classes with one entry the earlier is forgotten, and may then come twice.
	table []int32
	ranks []float64
}

func (s *shortlist) reset(width int) {
	s.all, s.width, s.threshold = s.all[:0], width, math.MaxFloat64
	size := 1
	for size < 2*s.room() {
		size *= 2
	}
	if size != len(s.table) {
		s.table = append(s.table[:0], make([]int32, size)...)
	}
}

func (s *shortlist) room() int { return childrenPerWidth*s.width + spareChildren }

func (s *shortlist) entry(class uint64) *int32 {
	return &s.table[int(class>>tableShift)&(len(s.table)-1)]
}

// slot returns the place for a child, or nil if one of its class is as good.
func (s *shortlist) slot(class uint64, rank float64) *child {
	if len(s.all) >= s.room() {
		s.prune()
		for i := range s.all {
			*s.entry(s.all[i].class) = int32(i)
		}
	}
	at := s.entry(class)
	if int(*at) < len(s.all) && s.all[*at].class == class {
		if s.all[*at].rank <= rank {
			return nil
		}
		return &s.all[*at]
	}
	*at = int32(len(s.all))
	s.all = append(s.all, child{})
	return &s.all[*at]
}

// prune keeps the best children, as many as the width.
func (s *shortlist) prune() {
	all := s.all
	if len(all) <= s.width {
		return
	}
	if cap(s.ranks) < len(all) {
		s.ranks = make([]float64, 2*len(all))
	}
	ranks := s.ranks[:len(all)]
	for i := range all {
		ranks[i] = all[i].rank
	}
	threshold := nthLeast(ranks, s.width-1)
	kept := 0
	for i := range all {
		all[kept] = all[i]
		if all[i].rank <= threshold {
			kept++
		}
	}
	s.all, s.threshold = all[:min(kept, s.width)], threshold
}

// nthLeast counts from 0. It is Hoare's selection, with Lomuto's partition, which needs no branch.
// It reorders the values.
func nthLeast(values []float64, n int) float64 {
	for len(values) > 1 {
		last := len(values) - 1
		pivot := values[last/2]
		values[last/2] = values[last]
		less := 0
		for i, v := range values[:last] {
			values[i] = values[less]
			values[less] = v
			if v < pivot {
				less++
			}
		}
		switch {
		case n < less:
			values = values[:less]
		case n == less:
			return pivot
		default:
			values, n = values[less:last], n-less-1
		}
	}
	return values[0]
}
