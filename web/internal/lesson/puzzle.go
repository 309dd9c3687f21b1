// Package lesson is what the figures of the Learn view know and do, in plain Go that needs no browser.
// Their layouts, measures and searches all come from the solver.
package lesson

import (
	"context"
	"slices"

	"banda/solver"
)

// The puzzle has Count pieces, which can fill a square of Width.
const (
	Count = 8
	Width = 10
)

// Puzzle returns the job of the first four steps. No two of its pieces are alike, so each keeps its letter.
func Puzzle() solver.Job {
	job := solver.Job{Width: Width * solver.One}
	for i, size := range [Count][2]solver.Length{{4, 7}, {6, 3}, {3, 5}, {4, 3}, {3, 3}, {4, 2}, {2, 3}, {2, 2}} {
		piece := solver.Piece{Label: Letter(i), W: size[0] * solver.One, H: size[1] * solver.One, Copies: 1}
		job.Pieces = append(job.Pieces, piece)
	}
	return job
}

// Letter names a piece.
func Letter(piece int) string { return string(rune('A' + piece)) }

// Solutions counts the orders of the puzzle's pieces, with each way to turn them.
func Solutions() int {
	count := 1
	for i, piece := range Puzzle().Pieces {
		count *= i + 1
		if piece.W != piece.H {
			count *= 2
		}
	}
	return count
}

// Best has the automatic method solve the puzzle, which takes it a moment.
func Best() (solver.Result, error) {
	return solver.Solve(context.Background(), Puzzle(), solver.Options{Workers: 1, Seed: 1})
}

// turned returns a placement turned about its lower left corner. A square stays as it is.
func turned(p solver.Placement) solver.Placement {
	p.Rotated = p.W != p.H && !p.Rotated
	p.W, p.H = p.H, p.W
	return p
}

// PlaceOf returns where in a layout's order a piece is, or -1.
func PlaceOf(layout solver.Layout, piece int) int {
	return slices.IndexFunc(layout, func(p solver.Placement) bool { return p.Piece == piece })
}
