// Package guillotine makes layouts that can be cut from edge to edge.
//
//   - [Tree] holds one, and takes pieces in and out.
//   - [Lay] makes a first one, for a job of any size.
//   - [Exact] finds the shortest, for a tiny job.
package guillotine

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// The axes, which index sizes and corners.
const (
	across = 0
	along  = 1
)

// none is the index of no node.
const none = -1

// A node is a piece, or a group of two or more nodes that follow each other on an axis: a row or a stack.
// The children of a row are pieces and stacks, and those of a stack pieces and rows.
type node struct {
	size                [2]int64 // the least that holds it
	used                float64  // the area of its pieces
	parent, first, next int32
	kind                int32 // of a piece; for a group, the complement of its axis
	pieces              int32 // 0 if the node is spare
	rounds              int32 // of cuts that part its pieces
}

func groupOn(axis int) int32 { return int32(^axis) }

func (n *node) isPiece() bool { return n.kind >= 0 }

func (n *node) axis() int { return int(^n.kind) & 1 }

// A Tree is a bin that is cut from edge to edge. Its nodes have sizes and no positions, and its leftovers
// are no nodes, so all the room that a group could get by sliding the others aside is its own to fill,
// as in Fleszar's insertion heuristics (2013). A group's children are in order of their breadth, the broadest first.
//
//	█ . . . . . █             stack
//	█ c c c . . █            ╱     ╲
//	█ a a . . . █          row      c
//	█ a a b . . █         ╱   ╲
//	                     a     b
type Tree struct {
	place.BinState
	stages     int32
	firstRound [2]int32 // by the root's axis: the round that parts its children

	nodes  []node
	root   int32
	spare  int32 // the first of a list of unused nodes
	visits []visit
	loader
}

// NewTree returns an empty tree, which is a sheet if the rule has sheets, and else a band of the roll.
func NewTree(empty place.BinState, rule grid.Rule) *Tree {
	t := &Tree{BinState: empty, stages: int32(rule.Stages), firstRound: [2]int32{1, 1}}
	if rule.Sheet == 0 {
		// The first round cuts the band off. A stack is taken for the only child of a row.
		t.firstRound = [2]int32{across: 2, along: 3}
	}
	t.clear()
	return t
}

func (t *Tree) clear() {
	t.nodes = t.nodes[:0]
	t.root, t.spare = none, none
	t.sumUp()
}

func (t *Tree) sumUp() {
	t.Height, t.Pieces = 0, 0
	if t.root != none {
		root := &t.nodes[t.root]
		t.Height, t.Pieces = root.size[along], int(root.pieces)
	}
}

// CopyFrom makes the tree a copy of another.
func (t *Tree) CopyFrom(bin place.Bin) {
	other := bin.(*Tree)
	t.nodes = append(t.nodes[:0], other.nodes...)
	t.root, t.spare, t.Ceiling = other.root, other.spare, other.Ceiling
	t.sumUp()
	t.Work += len(t.nodes)
}

func (t *Tree) newNode(kind int32) int32 {
	at := t.spare
	if at == none {
		at = int32(len(t.nodes))
		t.nodes = append(t.nodes, node{})
	} else {
		t.spare = t.nodes[at].next
	}
	t.nodes[at] = node{parent: none, first: none, next: none, kind: kind}
	return at
}

func (t *Tree) newPiece(shape grid.Shape) int32 {
	at := t.newNode(int32(shape.Kind))
	n := &t.nodes[at]
	n.size = [2]int64{shape.W, shape.H}
	n.used = grid.Area(shape.W, shape.H)
	n.pieces = 1
	return at
}

func (t *Tree) release(at int32) {
	t.nodes[at].pieces = 0
	t.nodes[at].next = t.spare
	t.spare = at
}

// link makes a node a child, in its place by breadth.
func (t *Tree) link(child, parent int32) {
	nodes := t.nodes
	cross := 1 - nodes[parent].axis()
	breadth := nodes[child].size[cross]
	link := &nodes[parent].first
	for *link != none && nodes[*link].size[cross] > breadth {
		link = &nodes[*link].next
	}
	nodes[child].parent, nodes[child].next = parent, *link
	*link = child
}

// linkTo returns the link that leads to a child.
func (t *Tree) linkTo(child int32) *int32 {
	link := &t.nodes[t.nodes[child].parent].first
	for *link != child {
		link = &t.nodes[*link].next
	}
	return link
}

func (t *Tree) unlink(child int32) { *t.linkTo(child) = t.nodes[child].next }

// measure works out a group's figures from its children's.
func (t *Tree) measure(at int32) {
	nodes := t.nodes
	n := &nodes[at]
	axis := n.axis()
	var length int64
	var used float64
	var pieces, rounds int32
	for c := n.first; c != none; c = nodes[c].next {
		child := &nodes[c]
		length += child.size[axis]
		used += child.used
		pieces += child.pieces
		rounds = max(rounds, child.rounds)
	}
	n.size[axis], n.size[1-axis] = length, nodes[n.first].size[1-axis]
	n.used, n.pieces, n.rounds = used, pieces, rounds+1
}

// settle brings a group whose children have changed up to date, and then its ancestors.
func (t *Tree) settle(at int32) {
	for at != none {
		n := &t.nodes[at]
		breadth := n.size[n.axis()] // as its parent sees it
		t.measure(at)
		if n.parent != none && n.size[n.axis()] != breadth {
			t.unlink(at)
			t.link(at, n.parent)
		}
		at = n.parent
	}
	t.sumUp()
}

// Append appends the pieces, in the order in which the cuts reach them.
func (t *Tree) Append(rects []grid.Rect) []grid.Rect {
	if t.root == none {
		return rects
	}
	return t.appendNode(rects, t.root, [2]int64{})
}

func (t *Tree) appendNode(rects []grid.Rect, at int32, corner [2]int64) []grid.Rect {
	n := &t.nodes[at]
	if n.isPiece() {
		shape := grid.Shape{W: n.size[across], H: n.size[along], Kind: int(n.kind)}
		return append(rects, shape.At(corner[across], corner[along]))
	}
	for c := n.first; c != none; c = t.nodes[c].next {
		rects = t.appendNode(rects, c, corner)
		corner[n.axis()] += t.nodes[c].size[n.axis()]
	}
	return rects
}
