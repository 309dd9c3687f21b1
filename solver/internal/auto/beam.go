// A beam searches partial layouts breadth first, one move to a level, and keeps the best of each level
// by its guide (guide.go). It branches on kinds, not pieces, so it never tries equal pieces in two orders.
// A child is scored without being built (branch.go), and only those that stay on the shortlist are built.

package auto

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

const (
	buildWork   = 90     // of building a node
	lotsPerWork = 8      // that are copied for each unit more
	reportWork  = 20_000 // is done between reports to the portfolio
)

// nodesPerTry is how many nodes count as one layout tried. An annealer's move places about as many pieces.
const nodesPerTry = 16

// A node is a partial layout. Its skyline and its pieces left are stretches of its level's buffers.
type node struct {
	score    float64
	waste    float64 // the area given up
	top      int64
	pieces   uint64 // a hash of those placed, whatever their order
	key      uint64 // a hash of that and of the skyline
	from, to int32  // in steps
	last     int32  // its last placement, or -1
	// The first and the last lot of which a stack is left.
	tallest, shortest int32
}

// A level holds the nodes that have placed the same number of stacks.
type level struct {
	nodes []node
	steps place.Skyline
	left  []int32  // for each node, its stacks left by lot
	free  []uint64 // for each node, a bit for each shape of which a stack is left
}

// A placement is one stack of a node, with a link to the one before it.
type placement struct {
	x, y            int64
	shape, previous int32
}

// A beam keeps its memory from one search to the next. Its guide holds the problem.
type beam struct {
	guide
	portfolio *portfolio
	target    int64
	slack     float64 // the area that may be wasted under the target
	work      int     // not yet reported
	built     int     // nodes that have not yet counted as a try

	now, next  level
	children   shortlist
	placements []placement
	sky        place.Skyline // of the node in hand, once a gap of it is given up
	layers     []layer
}

// search returns a layout under the target, if the beam finds one, and the area that it left out if not.
func (b *beam) search(width int, target int64) (layout []grid.Rect, leftOut float64) {
	b.start(target)
	for range b.moves {
		b.children.reset(width)
		for i := range b.now.nodes {
			b.branch(i)
			if b.work >= reportWork && !b.report() {
				return nil, 0
			}
		}
		b.children.prune()
		if len(b.children.all) == 0 {
			b.report()
			return nil, b.leastLeftOut()
		}
		b.build()
	}
	b.report()
	lowest := slices.MinFunc(b.now.nodes, func(x, y node) int { return cmp.Compare(x.top, y.top) })
	return b.layoutOf(lowest), 0
}

// report spends the work done, and returns whether the search goes on.
func (b *beam) report() bool {
	work := b.work
	b.work = 0
	for ; b.built >= nodesPerTry; b.built -= nodesPerTry {
		b.portfolio.tried(0)
	}
	return b.portfolio.spend(work)
}

// start makes the first level, whose one node is the problem's floor.
func (b *beam) start(target int64) {
	b.target, b.slack = target, b.problem.Slack(target)
	b.placements = b.placements[:0]
	b.now.steps = b.now.steps.Reset(b.problem)
	root := node{to: int32(len(b.now.steps)), last: -1, shortest: int32(len(b.lots) - 1)}
	for _, segment := range b.problem.Floor {
		root.top = max(root.top, segment.Y)
	}
	b.now.nodes = append(b.now.nodes[:0], root)
	b.now.left = b.now.left[:0]
	for _, l := range b.lots {
		b.now.left = append(b.now.left, int32(l.count))
	}
	b.now.free = append(b.now.free[:0], make([]uint64, b.words)...)
	for s := range b.shapes {
		b.now.free[s>>wordShift] |= 1 << (s & wordMask)
	}
}

// build makes the children the next level.
func (b *beam) build() {
	now, next := &b.now, &b.next
	count, lots, words := len(b.children.all), len(b.lots), b.words
	next.nodes = slices.Grow(next.nodes[:0], count)[:count]
	next.left = slices.Grow(next.left[:0], count*lots)[:count*lots]
	next.free = slices.Grow(next.free[:0], count*words)[:count*words]
	next.steps = next.steps[:0]
	for i := range b.children.all {
		c := &b.children.all[i]
		n := &next.nodes[i]
		b.place(n, c)

		left, free := next.left[i*lots:][:lots], next.free[i*words:][:words]
		copy(left, now.left[int(c.parent)*lots:])
		for word := range free {
			free[word] = now.free[int(c.parent)*words+word]
		}
		shape := &b.shapes[c.shape]
		left[shape.lot]--
		if left[shape.lot] > 0 {
			continue
		}
		free[c.shape>>wordShift] &^= 1 << (c.shape & wordMask)
		free[shape.turned>>wordShift] &^= 1 << (shape.turned & wordMask)
		for int(n.tallest) < lots-1 && left[n.tallest] == 0 {
			n.tallest++
		}
		for n.shortest > 0 && left[n.shortest] == 0 {
			n.shortest--
		}
	}
	b.work += count * (buildWork + lots/lotsPerWork)
	b.built += count
	b.now, b.next = b.next, b.now
}

// place gives a node of the next level the figures and the skyline of a child.
func (b *beam) place(n *node, c *child) {
	parent, shape := &b.now.nodes[c.parent], &b.shapes[c.shape]
	n.score, n.key, n.waste, n.pieces = c.score, c.key, parent.waste, parent.pieces+shape.hash
	n.tallest, n.shortest = parent.tallest, parent.shortest

	// The skyline is changed where it lies, with room for the one step that a piece may add.
	first := len(b.next.steps)
	steps := append(append(b.next.steps, b.now.steps[parent.from:parent.to]...), place.Step{})
	sky := steps[first : len(steps)-1]
	gap := b.gapOf(sky)
	for range c.lifts {
		brim := sky.Brim(gap)
		n.waste += grid.Area(sky.Width(gap), brim-sky[gap].Y)
		sky = sky.Lift(gap, brim)
		gap = b.gapOf(sky)
	}
	x, y := sky.Corner(gap, shape.W, c.onLeft), sky[gap].Y
	top := y + shape.H
	n.top = max(parent.top, top)
	if b.target-top < b.lots[parent.shortest].flat { // nothing fits over it
		n.waste += grid.Area(shape.W, b.target-top)
		top = b.target
	}
	sky = sky.Put(gap, shape.W, top, c.onLeft)
	b.next.steps = steps[:first+len(sky)]
	n.from, n.to = int32(first), int32(first+len(sky))
	n.last = int32(len(b.placements))
	b.placements = append(b.placements, placement{x: x, y: y, shape: c.shape, previous: parent.last})
}

// layoutOf returns the pieces of a node, from the last placed to the first.
func (b *beam) layoutOf(n node) (layout []grid.Rect) {
	for at := n.last; at >= 0; at = b.placements[at].previous {
		p := b.placements[at]
		shape := &b.shapes[p.shape]
		lot := &b.lots[shape.lot]
		h := shape.H / int64(lot.copies)
		for y := p.y; y < p.y+shape.H; y += h {
			layout = append(layout, grid.Rect{X: p.x, Y: y, W: shape.W, H: h, Kind: lot.kind})
		}
	}
	return layout
}

// leastLeftOut returns the least area that a node of the level has yet to place.
func (b *beam) leastLeftOut() float64 {
	least := b.problem.Area()
	for i := range b.now.nodes {
		area := 0.0
		for l, count := range b.now.left[i*len(b.lots):][:len(b.lots)] {
			lot := &b.lots[l]
			area += float64(float64(int(count)*lot.copies) * b.problem.Kinds[lot.kind].Area())
		}
		least = min(least, area)
	}
	return least
}
