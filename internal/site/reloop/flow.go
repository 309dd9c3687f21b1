package reloop

import "slices"

// A flow is a function with its loops found.
//
// A goroutine resumes in the middle of a function, and a goto may enter a loop in its middle. For these
// the counter is still used: the function, and each such loop, first looks whether it is set, and the
// segment that it leads to clears it. It must be zero at every other look.
type flow struct {
	*function
	loopEnd []int  // for a segment that begins a loop, the segment after the loop; else 0
	entered []bool // a segment that is found through the counter
}

func newFlow(parsed *function) *flow {
	count := len(parsed.segments)
	f := &flow{function: parsed, loopEnd: make([]int, count), entered: make([]bool, count)}
	f.eachJump(func(from, to int) {
		if to <= from {
			f.loopEnd[to] = max(f.loopEnd[to], from+1)
		}
	})
	for start := count - 1; start >= 0; start-- {
		// Loops must nest, so one grows to hold all that begin inside it.
		for inner := start + 1; inner < f.loopEnd[start]; inner++ {
			f.loopEnd[start] = max(f.loopEnd[start], f.loopEnd[inner])
		}
		f.entered[start] = f.segments[start].resumes
	}
	f.eachJump(func(from, to int) {
		if f.gate(from, to) != to {
			f.entered[to] = true
		}
	})
	return f
}

func (f *function) eachJump(visit func(from, to int)) {
	for from, segment := range f.segments {
		for _, s := range segment.steps {
			if s.jump != none {
				visit(from, s.jump)
			}
		}
	}
}

// gate returns the start of the outermost loop that a jump goes into, or else the jump's target.
func (f *flow) gate(from, to int) int {
	for start := from + 1; start < to; start++ {
		if f.loopEnd[start] > to {
			return start
		}
	}
	return to
}

// anyEntered reports whether a segment from start up to end is found through the counter.
func (f *flow) anyEntered(start, end int) bool { return slices.Contains(f.entered[start:end], true) }
