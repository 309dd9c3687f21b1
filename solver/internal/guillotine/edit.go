package guillotine

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// editWork is roughly the nanoseconds that it takes to put a piece in, or to take a node out.
const editWork = 100

// Insert puts a piece in a space of the last survey.
func (t *Tree) Insert(space *place.Space, shape grid.Shape) {
	t.Work += editWork
	piece := t.newPiece(shape)
	axis := int(space.How &^ bridges)
	switch {
	case t.root == none:
		t.root = piece
		t.sumUp()
	case space.How&bridges != 0:
		t.join(t.support(space.At, t.nodes[piece].size[1-axis]), piece, axis)
	default:
		t.join(space.At, piece, axis)
	}
}

// join puts a new piece after a node, on an axis.
func (t *Tree) join(at, piece int32, axis int) {
	parent := t.nodes[at].parent
	switch {
	case t.nodes[at].kind == groupOn(axis):
	case parent != none && t.nodes[parent].kind == groupOn(axis):
		at = parent
	default:
		at = t.wrap(at, axis)
	}
	t.link(piece, at)
	t.settle(at)
}

// wrap puts a node in a new group, which takes its place and awaits a second child.
func (t *Tree) wrap(at int32, axis int) int32 {
	group := t.newNode(groupOn(axis))
	if parent := t.nodes[at].parent; parent == none {
		t.root = group
	} else {
		t.unlink(at)
		t.link(group, parent)
	}
	t.link(at, group)
	return group
}

// support returns the node that a piece of some length is to lie on: a child, with as many of
// the siblings after it as that length needs.
//
//	█ a N N N . █
//	█ a b b c d █    b and c become a row of their own
func (t *Tree) support(first int32, length int64) int32 {
	parent := t.nodes[first].parent
	axis := t.nodes[parent].axis()
	last := first
	length -= t.nodes[first].size[axis]
	for length > 0 && t.nodes[last].next != none {
		last = t.nodes[last].next
		length -= t.nodes[last].size[axis]
	}
	after := t.nodes[last].next
	switch {
	case last == first:
		return first
	case t.nodes[parent].first == first && after == none:
		return parent
	}
	group := t.newNode(groupOn(axis))
	*t.linkTo(first) = group
	t.nodes[last].next = none
	t.nodes[group].parent, t.nodes[group].first, t.nodes[group].next = parent, first, after
	for c := first; c != none; c = t.nodes[c].next {
		t.nodes[c].parent = group
	}
	t.measure(group)
	return t.wrap(group, 1-axis)
}

// Remove takes out a random node. If that has too many pieces, it goes down towards a random one of them.
func (t *Tree) Remove(dice *place.Dice, most int, kinds []int32) []int32 {
	t.Work += editWork
	nodes := t.nodes
	at := int32(dice.Below(len(nodes)))
	for nodes[at].pieces == 0 {
		at = int32(dice.Below(len(nodes)))
	}
	for int(nodes[at].pieces) > most {
		skip := int32(dice.Below(int(nodes[at].pieces)))
		for at = nodes[at].first; skip >= nodes[at].pieces; at = nodes[at].next {
			skip -= nodes[at].pieces
		}
	}
	parent := nodes[at].parent
	if parent != none {
		t.unlink(at)
	}
	kinds = t.releaseAll(at, kinds)
	switch {
	case parent == none:
		t.clear()
	case nodes[nodes[parent].first].next == none:
		t.dissolve(parent)
	default:
		t.settle(parent)
	}
	return kinds
}

func (t *Tree) releaseAll(at int32, kinds []int32) []int32 {
	if t.nodes[at].isPiece() {
		kinds = append(kinds, t.nodes[at].kind)
	}
	for c := t.nodes[at].first; c != none; {
		next := t.nodes[c].next
		kinds = t.releaseAll(c, kinds)
		c = next
	}
	t.release(at)
	return kinds
}

// dissolve puts the only child of a group in its place. If that is a group too, its own children move up.
func (t *Tree) dissolve(group int32) {
	child, parent := t.nodes[group].first, t.nodes[group].parent
	if parent != none {
		t.unlink(group)
	}
	t.release(group)
	switch {
	case parent == none:
		t.root = child
		t.nodes[child].parent = none
	case t.nodes[child].isPiece():
		t.link(child, parent)
	default:
		for c := t.nodes[child].first; c != none; {
			next := t.nodes[c].next
			t.link(c, parent)
			c = next
		}
		t.release(child)
	}
	t.settle(parent)
}
