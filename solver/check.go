package solver

import (
	"cmp"
	"slices"

	"banda/solver/phrase"
)

// farthest is the end of the longest layout that the limits allow.
const farthest = 2 * MaxLength * MaxPieces

// Check returns why a layout is not a layout of the job, or breaks its cutting rule, if it does.
// It shares no code with the searches, and takes O(n log n) time, and O(n) more for each round of cuts.
func (j *Job) Check(layout Layout) error { return j.check(layout, nil) }

func (j *Job) check(layout Layout, pause pause) error {
	if err := j.Validate(); err != nil {
		return err
	}
	copies := make([]int, len(j.Pieces))
	for _, p := range layout {
		if p.Piece < 0 || p.Piece >= len(j.Pieces) {
			return phrase.New("the layout has a piece that is not in the job")
		}
		copies[p.Piece]++
		switch {
		case p != j.Place(p.Piece, p.X, p.Y, p.Rotated):
			return phrase.New("{} has the wrong size", j.name(p.Piece))
		case !j.Allows(j.Pieces[p.Piece], p.Rotated):
			return phrase.New("{} lies against its grain", j.name(p.Piece))
		case p.X < j.Margin || p.X > j.Width-j.Margin-p.W || p.Y < 0 || p.Y > farthest:
			return phrase.New("{} is outside the usable strip", j.name(p.Piece))
		}
		if err := j.checkEnds(p); err != nil {
			return err
		}
	}
	for i, piece := range j.Pieces {
		if copies[i] != piece.Copies {
			placed, wanted := phrase.Int(copies[i]), phrase.Int(piece.Copies)
			return phrase.New("{} is placed {} times, not {}", j.name(i), placed, wanted)
		}
	}
	if err := j.checkSheets(layout); err != nil {
		return err
	}
	if err := j.checkApart(j.sheetsApart(layout), pause); err != nil {
		return err
	}
	if err := j.checkSections(layout); err != nil || j.Cuts == FreeCuts {
		return err
	}
	return newSaw(j, layout, pause).cutAll()
}

func (j *Job) name(piece int) phrase.Phrase { return pieceName(piece, j.Pieces[piece].Label) }

// An edge is a coordinate of one placement.
type edge struct {
	at    Length
	index int
}

func sortedEdges(layout Layout, at func(Placement) Length) []edge {
	edges := make([]edge, len(layout))
	for i, p := range layout {
		edges[i] = edge{at: at(p), index: i}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.at, b.at) })
	return edges
}

// edgesBefore counts the sorted edges that are less than at.
func edgesBefore(edges []edge, at Length) int {
	count, _ := slices.BinarySearchFunc(edges, at, func(e edge, at Length) int { return cmp.Compare(e.at, at) })
	return count
}

// checkApart sweeps a line along the strip. Among the pieces that start left of a newcomer's
// right edge, a tree of maxima finds the last that the line still crosses; as those do not overlap
// each other, only that one can overlap the newcomer.
func (j *Job) checkApart(layout Layout, pause pause) error {
	pause.now()
	byX := sortedEdges(layout, func(p Placement) Length { return p.X })
	rank := make([]int, len(layout))
	for i, e := range byX {
		rank[e.index] = i
	}
	pause.now()
	tops := newMaxTree(len(layout)) // of the pieces that the line has met, by their rank
	for i, e := range sortedEdges(layout, func(p Placement) Length { return p.Y }) {
		pause.at(i)
		p := layout[e.index]
		leftOfEdge := edgesBefore(byX, p.X+p.W+j.Gap)
		if last := tops.lastAbove(leftOfEdge, p.Y); last >= 0 {
			if q := layout[byX[last].index]; q.X+q.W+j.Gap > p.X {
				return phrase.New("{} and {} overlap, or are closer than the gap", j.name(q.Piece), j.name(p.Piece))
			}
		}
		tops.raise(rank[e.index], p.Y+p.H+j.Gap)
	}
	return nil
}

// A maxTree has its leaves in its second half. Node n holds the larger of nodes 2n and 2n+1, and 1 is the root.
type maxTree []Length

// newMaxTree returns a tree with more than count leaves, all 0.
func newMaxTree(count int) maxTree {
	leaves := 1
	for leaves <= count {
		leaves *= 2
	}
	return make(maxTree, 2*leaves)
}

// raise makes a leaf at least value.
func (t maxTree) raise(leaf int, value Length) {
	for node := len(t)/2 + leaf; node > 0 && t[node] < value; node /= 2 {
		t[node] = value
	}
}

// lastAbove returns the last leaf before end whose value is above y, or -1.
func (t maxTree) lastAbove(end int, y Length) int {
	leaves := len(t) / 2
	// Climb to a node whose left sibling has such a leaf.
	node := leaves + end
	for node%2 == 0 || node > 1 && t[node-1] <= y {
		node /= 2
	}
	if node == 1 {
		return -1
	}
	// Go down from that sibling, to the right where possible.
	node--
	for node < leaves {
		node = 2*node + 1
		if t[node] <= y {
			node--
		}
	}
	return node - leaves
}
