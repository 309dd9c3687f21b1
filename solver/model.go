package solver

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
)

// A model is a job on the coarsest grid that holds it exactly, with equal pieces merged into kinds.
type model struct {
	job     *Job
	problem *grid.Problem
	scale   grid.Scale
	kindOf  []int   // by piece
	pieces  [][]int // by kind
}

func newModel(job *Job, pause pause) *model {
	var cell int64
	for _, p := range job.Pieces {
		cell = grid.GCD(cell, int64(p.W+job.Gap))
		cell = grid.GCD(cell, int64(p.H+job.Gap))
	}
	m := &model{job: job, scale: job.scale(cell), kindOf: make([]int, len(job.Pieces))}
	m.problem = &grid.Problem{Width: m.cells(job.usableWidth())}
	m.problem.Stages = job.Cuts.stages()
	m.problem.Sheet = m.scale.SheetCells
	if job.Section > 0 {
		m.problem.Section = m.cells(job.Section)
	}
	indexes := make(map[grid.Kind]int, len(job.Pieces))
	for i, p := range job.Pieces {
		pause.at(i)
		kind := m.kind(p)
		index, known := indexes[kind]
		if !known {
			index = len(indexes)
			indexes[kind] = index
			m.problem.Kinds = append(m.problem.Kinds, kind)
			m.pieces = append(m.pieces, nil)
		}
		m.problem.Kinds[index].Count += p.Copies
		m.pieces[index] = append(m.pieces[index], i)
		m.kindOf[i] = index
	}
	return m
}

// kind returns a piece on the grid, without its count. It lies as given unless it must turn.
func (m *model) kind(p Piece) grid.Kind {
	mustTurn := !m.job.lies(p, false)
	w, h := p.sides(mustTurn)
	liesBothWays := !mustTurn && m.job.lies(p, true)
	return grid.Kind{W: m.cells(w), H: m.cells(h), Turns: liesBothWays && w != h}
}

// cells returns a size on the grid, one gap included.
func (m *model) cells(size Length) int64 { return int64(size+m.job.Gap) / m.scale.Cell }

// rects moves a valid layout onto the grid. Sizes are whole cells, so rounding every position
// down keeps the pieces apart, and keeps every cut clear.
func (m *model) rects(layout Layout) []grid.Rect {
	along := m.alongOnGrid(layout)
	var rects []grid.Rect
	for _, p := range layout {
		x := int64(p.X-m.job.Margin) / m.scale.Cell
		rects = append(rects, grid.Rect{X: x, Y: along(p.Y), W: m.cells(p.W), H: m.cells(p.H), Kind: m.kindOf[p.Piece]})
	}
	return rects
}

// alongOnGrid returns the function that rounds a placement's y. It counts from the start of the placement's
// sheet or block, or else the rounding could make a section one cell too long.
func (m *model) alongOnGrid(layout Layout) func(y Length) int64 {
	if m.job.Section == 0 {
		return func(y Length) int64 {
			sheet, along := m.job.OnSheet(y)
			return int64(sheet)*m.scale.SheetCells + int64(along-m.job.Trim)/m.scale.Cell
		}
	}
	blocks := m.job.blocks(layout)
	floors := make([]int64, len(blocks)+1)
	for i, b := range blocks {
		floors[i+1] = floors[i] + m.cells(b.to-b.from)
	}
	return func(y Length) int64 {
		i, _ := slices.BinarySearchFunc(blocks, y+1, func(b block, end Length) int { return cmp.Compare(b.to, end) })
		return floors[i] + int64(y-blocks[i].from)/m.scale.Cell
	}
}

// layout deals the rectangles of each kind out to its pieces, and keeps their order.
func (m *model) layout(rects []grid.Rect) Layout {
	layout := make(Layout, len(rects))
	next := make([]int, len(m.pieces))  // by kind: which of its pieces is being dealt to
	dealt := make([]int, len(m.kindOf)) // by piece
	for i, r := range rects {
		pieces := m.pieces[r.Kind]
		// Rectangles to spare go to the last piece, where the check finds them.
		piece := pieces[min(next[r.Kind], len(pieces)-1)]
		dealt[piece]++
		if dealt[piece] == m.job.Pieces[piece].Copies {
			next[r.Kind]++
		}
		layout[i] = m.placement(piece, r)
	}
	return layout
}

func (m *model) placement(piece int, r grid.Rect) Placement {
	at, p := m.scale.Real(r), &m.job.Pieces[piece]
	return Placement{
		Piece:   piece,
		X:       Length(at.X),
		Y:       Length(at.Y),
		W:       Length(at.W),
		H:       Length(at.H),
		Rotated: Length(at.W) != p.W || p.Grain == Turned, // only its grain tells that a square is turned
	}
}
