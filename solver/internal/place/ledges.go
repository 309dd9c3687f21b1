package place

// A ledge is a step of a skyline that is held as a linked list.
type ledge struct {
	x, y        int64
	left, right int32
}

// A mark is a ledge as it stood when it was queued.
type mark struct {
	y, x  int64
	ledge int32
}

func (m mark) before(other mark) bool { return m.y < other.y || m.y == other.y && m.x < other.x }

// ledges is a skyline whose lowest step is found in logarithmic time, for strips that are
// thousands of pieces wide. Its heap is written out because container/heap allocates.
type ledges struct {
	all   []ledge
	queue []mark
}

func (l *ledges) reset(width int64) {
	l.all = append(l.all[:0], ledge{0, Wall, -1, 1}, ledge{0, 0, 0, 2}, ledge{width, Wall, 1, -1})
	l.queue = l.queue[:0]
	l.push(1)
}

// lowest takes the lowest ledge off the queue. It must then be lifted or split.
func (l *ledges) lowest() int32 {
	for {
		if m := l.pop(); l.all[m.ledge].y == m.y {
			return m.ledge
		}
	}
}

// lift raises ledge i to top and merges it with level neighbours.
func (l *ledges) lift(i int32, top int64) {
	l.all[i].y = top
	if right := l.all[i].right; l.all[right].y == top {
		l.unlink(right)
	}
	if l.all[l.all[i].left].y == top {
		l.unlink(i)
	} else {
		l.push(i)
	}
}

func (l *ledges) unlink(i int32) {
	e := &l.all[i]
	l.all[e.left].right, l.all[e.right].left, e.y = e.right, e.left, -1
}

// put lifts a stretch of width w at one end of ledge i to top, and returns the stretch's x.
func (l *ledges) put(i int32, w, top int64, left bool) int64 {
	e := l.all[i]
	end := l.all[e.right].x
	if e.x+w == end {
		l.lift(i, top)
		return e.x
	}
	added := int32(len(l.all))
	lifted, rest, x, cut := i, added, e.x, e.x+w
	if !left {
		lifted, rest, x, cut = added, i, end-w, end-w
	}
	l.all = append(l.all, ledge{cut, e.y, i, e.right})
	l.all[i].right, l.all[e.right].left = added, added
	l.push(rest)
	l.lift(lifted, top)
	return x
}

func (l *ledges) push(i int32) {
	m := mark{l.all[i].y, l.all[i].x, i}
	l.queue = append(l.queue, m)
	at := len(l.queue) - 1
	for ; at > 0 && m.before(l.queue[(at-1)/2]); at = (at - 1) / 2 {
		l.queue[at] = l.queue[(at-1)/2]
	}
	l.queue[at] = m
}

func (l *ledges) pop() mark {
	first, size := l.queue[0], len(l.queue)-1
	last, at := l.queue[size], 0
	for child := 1; child < size; at, child = child, 2*child+1 {
		if child+1 < size && l.queue[child+1].before(l.queue[child]) {
			child++
		}
		if !l.queue[child].before(last) {
			break
		}
		l.queue[at] = l.queue[child]
	}
	l.queue[at] = last
	l.queue = l.queue[:size]
	return first
}
