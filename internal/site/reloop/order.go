package reloop

import (
	"math"
	"slices"
)

// Go lays a function out for a processor: a loop's test stands at its foot, and a rare branch at the end of
// the function, from where it jumps back. Read in that order, nearly every loop is entered in its middle.
// So the segments are first put in Bourdoncle's weak topological order (1993), in which each loop is one
// stretch that begins at its head, and every other jump goes ahead.

// inLoopOrder returns the function with its segments in that order, less those that cannot be reached.
func (f *function) inLoopOrder() *function {
	order := loopOrder(f)
	places := slices.Repeat([]int{none}, len(f.segments))
	for place, old := range order {
		places[old] = place
	}
	sorted := *f
	sorted.segments, sorted.table = nil, nil
	for _, old := range f.table {
		sorted.table = append(sorted.table, places[old])
	}
	for place, old := range order {
		moved := f.segments[old]
		moved.steps = slices.Clone(moved.steps)
		for i, s := range moved.steps {
			if s.jump != none {
				moved.steps[i].jump = places[s.jump]
			}
		}
		if moved.runsOn() && places[old+1] != place+1 {
			moved.steps = append(moved.steps, step{instruction: instruction{op: opBr}, jump: places[old+1], exit: none})
		}
		sorted.segments = append(sorted.segments, moved)
	}
	return &sorted
}

// successors returns the segments that may follow one.
func (f *function) successors(at int) (next []int) {
	for _, s := range f.segments[at].steps {
		if s.jump != none {
			next = append(next, s.jump)
		}
	}
	if f.segments[at].runsOn() {
		next = append(next, at+1)
	}
	return next
}

// A sorter is Tarjan's search for strongly connected components, which it repeats inside each, less its head.
type sorter struct {
	*function
	numbers   []int // of each segment, in the order of the search
	count     int
	open      []int // the segments whose component is not yet whole
	backwards []int // the order so far, from its end
}

// The numbers of segments that are not open.
const (
	unseen = 0
	placed = math.MaxInt
)

func loopOrder(f *function) []int {
	s := sorter{function: f, numbers: make([]int, len(f.segments))}
	s.visit(0)
	slices.Reverse(s.backwards)
	return s.backwards
}

// visit returns the least number of an open segment that can be reached from this one.
func (s *sorter) visit(at int) (earliest int) {
	s.count++
	s.numbers[at] = s.count
	depth := len(s.open)
	s.open = append(s.open, at)
	earliest = s.count
	for _, next := range s.successors(at) {
		reached := s.numbers[next]
		if reached == unseen {
			reached = s.visit(next)
		}
		earliest = min(earliest, reached)
	}
	if earliest == s.numbers[at] {
		s.place(at, depth)
	}
	return earliest
}

// place adds a component to the order. Its segments are the open ones from depth on.
func (s *sorter) place(head, depth int) {
	for _, at := range s.open[depth:] {
		s.numbers[at] = unseen
	}
	s.open = s.open[:depth]
	s.numbers[head] = placed
	for _, next := range s.successors(head) {
		if s.numbers[next] == unseen {
			s.visit(next)
		}
	}
	s.backwards = append(s.backwards, head)
}
