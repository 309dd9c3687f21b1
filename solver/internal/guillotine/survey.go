package guillotine

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// A space's How is the axis on which its piece follows the node At. With this bit the piece may
// reach over the siblings after that node too.
const bridges = 2

// The work of a survey, roughly in nanoseconds.
const (
	surveyWork = 50
	childWork  = 18 // more for each node that it looks at
)

// A visit is a group whose spaces are still to be listed.
type visit struct {
	room  [2]int64 // the most that it may take
	at    int32
	round int32 // that parts its children
}

// Survey lists the spaces: the one at the end of each group, and the one over each child.
//
//	█ a 1 1 1 1 █      █ a . . 2 2 █      █ a . . . 3 █
//	█ a b b . . █      █ a b b 2 2 █      █ a b b . 3 █
//	█ a b b c . █      █ a b b c . █      █ a b b c 3 █
func (t *Tree) Survey() {
	t.Work += surveyWork
	t.Spaces = t.Spaces[:0]
	whole := [2]int64{t.Width, t.Ceiling}
	if t.root == none {
		t.addSpace(whole, whole, none, across)
		return
	}
	root := &t.nodes[t.root]
	for axis := range whole {
		size, flush := whole, root.size
		size[axis] -= root.size[axis]
		flush[axis] = size[axis]
		if root.kind != groupOn(axis) && t.firstRound[axis]+root.rounds <= t.stages {
			t.addSpace(size, flush, t.root, axis)
		}
	}
	if !root.isPiece() {
		t.surveyGroups(visit{room: whole, at: t.root, round: t.firstRound[root.axis()]})
	}
}

func (t *Tree) surveyGroups(root visit) {
	nodes := t.nodes
	visits := append(t.visits[:0], root)
	for len(visits) > 0 {
		v := visits[len(visits)-1]
		visits = visits[:len(visits)-1]
		group := &nodes[v.at]
		axis := group.axis()
		cross := 1 - axis
		slack := v.room[axis] - group.size[axis]

		var size, flush [2]int64
		size[axis], size[cross] = slack, v.room[cross]
		flush[axis], flush[cross] = slack, group.size[cross]
		t.addSpace(size, flush, v.at, axis)

		mayBridge := v.round+group.rounds+1 <= t.stages // the children under a bridge are parted two rounds later
		rest := v.room[axis]
		for c := group.first; c != none; c = nodes[c].next {
			t.Work += childWork
			child := &nodes[c]
			size[axis], size[cross] = child.size[axis]+slack, v.room[cross]-child.size[cross]
			flush[axis], flush[cross] = child.size[axis], group.size[cross]-child.size[cross]
			// Within a child that has no waste, every space is part of one beside the child.
			isFull := mayBridge && child.used == grid.Area(child.size[across], child.size[along])
			if !child.isPiece() && !isFull {
				inner := visit{room: v.room, at: c, round: v.round + 1}
				inner.room[axis] = size[axis]
				visits = append(visits, inner)
			}
			switch {
			case mayBridge:
				size[axis] = rest
				t.addSpace(size, flush, c, cross|bridges)
			case child.isPiece() && v.round < t.stages:
				t.addSpace(size, flush, c, cross)
			}
			rest -= child.size[axis]
		}
	}
	t.visits = visits
}

func (t *Tree) addSpace(size, flush [2]int64, at int32, how int) {
	if size[across] >= t.MinW && size[along] >= t.MinH {
		t.Spaces = append(t.Spaces, place.Space{
			W: size[across], H: size[along], FlushW: flush[across], FlushH: flush[along],
			Floor: t.Ceiling - size[along], At: at, How: int32(how),
		})
	}
}
