package reloop

import (
	"slices"
)

// counter is the local that holds the program counter.
const counter = 0

// none is the jump or the exit of a step that makes none.
const none = -1

// A step is an instruction of a segment, or a branch out of it.
type step struct {
	instruction
	nesting int // in the segment's own blocks
	jump    int // the segment to go to
	exit    int // the block around the segments to leave, counted from the innermost
}

// A segment is a stretch of code that is entered only at its start.
type segment struct {
	steps   []step
	resumes bool // a goroutine may wake here
}

// endsInCall reports whether the segment ends with the branch that unwinds the stack after a call.
func (s segment) endsInCall() bool { return len(s.steps) > 0 && s.steps[len(s.steps)-1].exit != none }

// runsOn reports whether the next segment may follow without a jump.
func (s segment) runsOn() bool {
	return !slices.ContainsFunc(s.steps, step.leaves)
}

// leaves reports whether nothing after the step in its segment is ever run.
func (s step) leaves() bool {
	return s.nesting == 0 && (s.op == opBr || s.op == opReturn || s.op == opUnreachable)
}

// isDeadEnd reports whether the segment only traps, as those do that follow a call to panic.
func (s segment) isDeadEnd() bool {
	first := slices.IndexFunc(s.steps, func(s step) bool { return s.op != opNop })
	return first >= 0 && s.steps[first].op == opUnreachable
}

// A function is a row of segments, which Go enters through a table:
//
//	block loop block block block
//	  br_table counter   end
//	  segment 0          end
//	  segment 1          end
//	  segment 2      end end
//
// A jump sets the counter and branches to the loop. A call ends its segment with a branch out of the outer
// block, which is taken to put the goroutine to sleep. It wakes with the counter set to the next segment.
type function struct {
	before, after []byte
	frame         []instruction // what before and after hold
	looped        bool          // without jumps, Go writes no loop
	table         []int         // the segment for each value of the counter
	segments      []segment
}

// parse returns nil unless the body has that shape.
func parse(body []byte) *function {
	r := reader{data: body}
	for groups := r.number(); groups > 0 && !r.broken; groups-- {
		r.number() // so many locals
		r.byte()   // of this type
	}
	f := &function{before: slices.Clone(body[:len(body)-len(r.data)])}
	if !f.parseHead(&r) {
		return nil
	}
	for later := slices.Max(f.table); later >= 0; later-- {
		if !f.parseSegment(&r, later) {
			return nil
		}
	}
	for at := range f.segments {
		s := &f.segments[at]
		s.resumes = at == 0 || f.segments[at-1].endsInCall() && !s.isDeadEnd()
	}
	if last := &f.segments[len(f.segments)-1]; last.runsOn() { // into the trap that ends every function
		trap := instruction{op: opUnreachable, code: []byte{opUnreachable}}
		last.steps = append(last.steps, step{instruction: trap, jump: none, exit: none})
	}
	f.after = append([]byte{opEnd}, r.data...)
	for len(r.data) > 0 {
		f.frame = append(f.frame, r.next())
	}
	if r.broken {
		return nil
	}
	return f
}

// parseHead reads up to the first segment.
func (f *function) parseHead(r *reader) bool {
	var head []instruction
	for f.table == nil && !r.broken {
		in := r.next()
		head = append(head, in)
		f.table = in.table
	}
	if r.next().op != opEnd || r.broken || f.table[0] != 0 || !slices.IsSorted(f.table) {
		return false
	}
	// The head ends with a block for each segment, the counter, and the table.
	operand := len(head) - 2
	firstBlock := operand - (slices.Max(f.table) + 1)
	if firstBlock < 0 || head[operand].op != opLocalGet || head[operand].value != counter {
		return false
	}
	for _, in := range head[firstBlock:operand] {
		if in.op != opBlock {
			return false
		}
	}
	f.frame = head[:firstBlock]
	for _, in := range f.frame {
		if f.looped {
			return false // a branch to a loop further out would pass for an exit, and yet look at the counter
		}
		f.before = append(f.before, in.code...)
		f.looped = in.op == opLoop
	}
	return true
}

// parseSegment reads up to the end of a segment that has the given number of others after it.
func (f *function) parseSegment(r *reader, later int) bool {
	var steps []step
	nesting := 0
	for !r.broken {
		s := step{instruction: r.next(), nesting: nesting, jump: none, exit: none}
		switch s.op {
		case opBlock, opLoop, opIf:
			nesting++
		case opEnd:
			if nesting == 0 {
				f.segments = append(f.segments, segment{steps: steps})
				return true
			}
			nesting--
		case opBrTable:
			return false
		case opBr, opBrIf:
			outwards := s.value - nesting - later
			switch {
			case s.value < nesting: // it stays in the segment
			case outwards < 0:
				return false
			case outwards > 0 || !f.looped:
				s.exit = outwards
			case s.op == opBr && endsInSetting(steps):
				value := steps[len(steps)-2].value
				s.jump = f.table[min(value, len(f.table)-1)]
				steps = steps[:len(steps)-2]
			default:
				return false
			}
		}
		steps = append(steps, s)
	}
	return false
}

// endsInSetting reports whether the last two steps set the counter to a constant.
func endsInSetting(steps []step) bool {
	n := len(steps)
	return n >= 2 && steps[n-2].op == opI32Const && steps[n-1].op == opLocalSet && steps[n-1].value == counter
}

// defers reports whether the function defers calls. After a panic it then resumes where no call has ended.
func (f *function) defers(names map[int]string) bool {
	runsDeferred := func(s step) bool { return s.op == opCall && names[s.value] == "runtime.deferreturn" }
	return slices.ContainsFunc(f.segments, func(s segment) bool { return slices.ContainsFunc(s.steps, runsDeferred) })
}
