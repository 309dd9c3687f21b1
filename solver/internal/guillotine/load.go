package guillotine

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
)

// loadWork is roughly the nanoseconds that one piece takes in one round of a load.
const loadWork = 120

// A loader is the memory of Load.
type loader struct {
	looks    []uint64 // by node: a hash that is the same for nodes that look the same
	children []int    // those of the groups that are being made
}

// Load finds the cuts of a layout, and closes it up. Layouts that differ only in the order of their parts
// give the same tree, in which equal parts lie side by side.
func (t *Tree) Load(rects []grid.Rect) bool {
	t.clear()
	if len(rects) == 0 {
		return true
	}
	t.root = t.load(rects, along)
	// A sheet that could begin either way may need fewer rounds the other way.
	if t.firstRound[along] == 1 && !t.keepsStages() {
		t.clear()
		t.root = t.load(rects, across)
	}
	t.sumUp()
	return t.keepsStages()
}

func (t *Tree) keepsStages() bool {
	if t.root == none {
		return false
	}
	root := &t.nodes[t.root]
	if root.kind == groupOn(across) {
		return t.firstRound[across]+root.rounds-1 <= t.stages
	}
	return root.rounds <= t.stages // a stack on a roll is really several bands
}

// load returns the node of some pieces, which is a group on the given axis if they can be parted on it,
// or none if no cut parts them.
func (t *Tree) load(rects []grid.Rect, axis int) int32 {
	t.Work += loadWork * len(rects)
	if len(rects) == 1 {
		r := rects[0]
		return t.withLook(t.newPiece(grid.Shape{W: r.W, H: r.H, Kind: r.Kind}), uint64(r.Kind)+grid.Mix(uint64(r.W)))
	}
	if firstPart(sortOn(rects, axis), axis) == len(rects) {
		axis = 1 - axis
		if firstPart(sortOn(rects, axis), axis) == len(rects) {
			return none
		}
	}
	first := len(t.children)
	for len(rects) > 0 {
		size := firstPart(rects, axis)
		child := t.load(rects[:size], 1-axis)
		if child == none {
			t.children = t.children[:first]
			return none
		}
		t.children = append(t.children, int(child))
		rects = rects[size:]
	}
	group := t.groupOf(t.children[first:], axis)
	t.children = t.children[:first]
	return group
}

func (t *Tree) groupOf(children []int, axis int) int32 {
	slices.SortFunc(children, func(i, j int) int {
		a, b := &t.nodes[i], &t.nodes[j]
		return cmp.Or(cmp.Compare(a.size[1-axis], b.size[1-axis]), cmp.Compare(b.pieces, a.pieces),
			cmp.Compare(a.size[axis], b.size[axis]), cmp.Compare(t.looks[i], t.looks[j]))
	})
	group := t.newNode(groupOn(axis))
	look := uint64(axis)
	for _, child := range children {
		t.link(int32(child), group) // each goes to the front
		look = grid.Mix(look + t.looks[child])
	}
	t.measure(group)
	return t.withLook(group, look)
}

// withLook notes the look of the newest node.
func (t *Tree) withLook(at int32, look uint64) int32 {
	t.looks = append(t.looks[:at], grid.Mix(look))
	return at
}

func sortOn(rects []grid.Rect, axis int) []grid.Rect {
	slices.SortFunc(rects, func(a, b grid.Rect) int {
		if axis == across {
			return cmp.Compare(a.X, b.X)
		}
		return cmp.Compare(a.Y, b.Y)
	})
	return rects
}

// firstPart returns how many pieces, in order on an axis, lie before the first cut on it.
func firstPart(rects []grid.Rect, axis int) int {
	var end int64
	for i := range rects {
		from, length := rects[i].Y, rects[i].H
		if axis == across {
			from, length = rects[i].X, rects[i].W
		}
		if i > 0 && from >= end {
			return i
		}
		end = max(end, from+length)
	}
	return len(rects)
}

// Bands sorts the pieces of a layout, and returns the stretches between its cuts right across.
func Bands(rects []grid.Rect) (bands [][]grid.Rect) {
	for rects = sortOn(rects, along); len(rects) > 0; {
		size := firstPart(rects, along)
		bands = append(bands, rects[:size])
		rects = rects[size:]
	}
	return bands
}

// Cuts counts the cuts that free the pieces from a bin of the given height.
func (t *Tree) Cuts(height int64) int {
	root := &t.nodes[t.root]
	return t.cuts(t.root, [2]int64{t.Width, height}, t.firstRound[root.axis()])
}

func (t *Tree) cuts(at int32, room [2]int64, round int32) (count int) {
	n := &t.nodes[at]
	if n.isPiece() {
		return int(min(room[across]-n.size[across], 1) + min(room[along]-n.size[along], 1))
	}
	axis := n.axis()
	if n.size[axis] == room[axis] {
		count-- // the last child ends at the edge
	}
	var trimmed int64 // the breadth of the last child, if that was a piece
	for c := n.first; c != none; c = t.nodes[c].next {
		child := &t.nodes[c]
		room[axis] = child.size[axis]
		count++
		// Equal neighbours are trimmed by one cut, if there are rounds to spare for parting them after it.
		sharesTrim := child.isPiece() && child.size[1-axis] == trimmed && round+2 <= t.stages
		if !sharesTrim {
			count += t.cuts(c, room, round+1)
		}
		trimmed = 0
		if child.isPiece() {
			trimmed = child.size[1-axis]
		}
	}
	return count
}
