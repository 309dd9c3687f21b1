package reloop

import "slices"

// A label is a block that ends just before a segment, or a loop that begins with it.
type label struct {
	segment int
	loop    bool
}

type writer struct {
	*flow
	out    []byte
	labels []label // those that are open, from the outermost in
}

// restructure returns the function's body with a loop for each jump back, and a block for each jump ahead.
func (f *flow) restructure() []byte {
	w := &writer{flow: f, out: slices.Clone(f.before)}
	w.region(0, len(f.segments), false)
	return append(w.out, f.after...)
}

// region writes the segments from start to end: the whole function, or the inside of a loop.
func (w *writer) region(start, end int, inLoop bool) {
	isLoop := func(at int) bool { return w.loopEnd[at] > 0 && (at > start || !inLoop) }
	var starts []int // of its parts, which are loops and single segments
	for at := start; at < end; at++ {
		starts = append(starts, at)
		if isLoop(at) {
			at = w.loopEnd[at] - 1
		}
	}
	for _, at := range slices.Backward(starts) {
		w.open(opBlock, at)
	}
	w.dispatch(starts, end)
	for _, at := range starts {
		w.close()
		if isLoop(at) {
			w.open(opLoop, at)
			w.region(at, w.loopEnd[at], true)
			w.close()
		} else {
			w.segment(at)
		}
	}
}

func (w *writer) open(op byte, segment int) {
	w.out = append(w.out, op, noResult)
	w.labels = append(w.labels, label{segment: segment, loop: op == opLoop})
}

func (w *writer) close() {
	w.out = append(w.out, opEnd)
	w.labels = w.labels[:len(w.labels)-1]
}

// dispatch goes to the part that holds the counter's segment. Starts has the parts' first segments.
func (w *writer) dispatch(starts []int, end int) {
	if len(starts) == 1 || !w.anyEntered(starts[1], end) {
		return
	}
	// The counter is that of a segment in one of these parts, so its values are told apart from the highest down.
	type route struct{ least, part int }
	var routes []route
	for value, at := range slices.Backward(w.table) {
		if at < starts[0] || at >= end || !w.entered[at] {
			continue
		}
		part, isStart := slices.BinarySearch(starts, at)
		if !isStart {
			part--
		}
		if len(routes) == 0 || routes[len(routes)-1].part != part {
			routes = append(routes, route{part: part})
		}
		routes[len(routes)-1].least = value
	}
	w.out = append(w.out, opLocalGet, counter, opIf, noResult)
	for _, r := range routes {
		w.out = append(w.out, opLocalGet, counter)
		w.constant(r.least)
		w.out = append(w.out, opI32AtLeast)
		w.branch(opBrIf, 1+w.depth(label{segment: starts[r.part]})) // and out of the if
	}
	w.out = append(w.out, opEnd)
}

func (w *writer) segment(at int) {
	if w.entered[at] {
		w.setCounter(0)
	}
	for _, s := range w.segments[at].steps {
		switch {
		case s.exit != none:
			w.branch(s.op, s.nesting+len(w.labels)+s.exit)
		case s.jump != none:
			gate := w.gate(at, s.jump)
			if gate != s.jump {
				w.setCounter(slices.Index(w.table, s.jump))
			}
			w.branch(opBr, s.nesting+w.depth(label{segment: gate, loop: s.jump <= at}))
		case s.op == opCallIndirect:
			w.out = append(w.out, s.code...)
			w.setCounter(0) // it has served as scratch
		default:
			w.out = append(w.out, s.code...)
		}
	}
}

func (w *writer) depth(l label) int { return len(w.labels) - 1 - slices.Index(w.labels, l) }

func (w *writer) branch(op byte, depth int) { w.out = appendNumber(append(w.out, op), depth) }

func (w *writer) constant(value int) { w.out = appendSigned(append(w.out, opI32Const), value) }

func (w *writer) setCounter(value int) {
	w.constant(value)
	w.out = append(w.out, opLocalSet, counter)
}
