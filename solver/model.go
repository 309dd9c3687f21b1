package solver

import "banda/solver/internal/grid"

// A model is a job on the coarsest grid that holds it exactly, with equal pieces merged into kinds.
type model struct {
	job     *Job
	problem *grid.Problem
	scale   grid.Scale
	kindOf  []int   // by piece
	pieces  [][]int // by kind
}

func newModel(job *Job) *model {
	var cell int64
	for _, p := range job.Pieces {
		cell = grid.GCD(grid.GCD(cell, int64(p.W+job.Gap)), int64(p.H+job.Gap))
	}
	m := &model{job: job, scale: job.scale(cell), kindOf: make([]int, len(job.Pieces))}
	m.problem = &grid.Problem{Width: m.cells(job.Width - 2*job.Margin)}
	kinds := make(map[grid.Kind]int, len(job.Pieces))
	for i, p := range job.Pieces {
		turned := !job.lies(p, false)
		w, h := p.sides(turned)
		kind := grid.Kind{W: m.cells(w), H: m.cells(h), Turns: !turned && w != h && job.lies(p, true)}
		index, known := kinds[kind]
		if !known {
			index = len(kinds)
			kinds[kind], m.problem.Kinds, m.pieces = index, append(m.problem.Kinds, kind), append(m.pieces, nil)
		}
		m.problem.Kinds[index].Count += p.Copies
		m.kindOf[i], m.pieces[index] = index, append(m.pieces[index], i)
	}
	return m
}

// cells returns a size on the grid, one gap included.
func (m *model) cells(size Length) int64 { return int64(size+m.job.Gap) / m.scale.Cell }

// rects moves a valid layout onto the grid. Sizes are whole cells, so rounding every position
// down keeps the pieces apart.
func (m *model) rects(layout Layout) []grid.Rect {
	var rects []grid.Rect
	for _, p := range layout {
		x, y := int64(p.X-m.job.Margin)/m.scale.Cell, int64(p.Y)/m.scale.Cell
		rects = append(rects, grid.Rect{X: x, Y: y, W: m.cells(p.W), H: m.cells(p.H), Kind: m.kindOf[p.Piece]})
	}
	return rects
}

// layout deals the rectangles of each kind out to its pieces, and keeps their order.
func (m *model) layout(rects []grid.Rect) Layout {
	layout := make(Layout, len(rects))
	next, dealt := make([]int, len(m.pieces)), make([]int, len(m.kindOf))
	for i, r := range rects {
		pieces := m.pieces[r.Kind]
		piece := pieces[min(next[r.Kind], len(pieces)-1)]
		if dealt[piece]++; dealt[piece] == m.job.Pieces[piece].Copies {
			next[r.Kind]++
		}
		at, p := m.scale.Real(r), m.job.Pieces[piece]
		layout[i] = Placement{piece, Length(at.X), Length(at.Y), Length(at.W), Length(at.H), Length(at.W) != p.W || p.Grain == Turned}
	}
	return layout
}
