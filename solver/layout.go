package solver

import "banda/solver/internal/grid"

// A Placement is one copy of a piece on the strip. X runs across the strip, and W and H are as placed.
type Placement struct {
	Piece   int // its index in the job
	X, Y    Length
	W, H    Length
	Rotated bool
}

// Place returns a placement of one of the job's pieces.
func (j *Job) Place(piece int, x, y Length, rotated bool) Placement {
	w, h := j.Pieces[piece].sides(rotated)
	return Placement{Piece: piece, X: x, Y: y, W: w, H: h, Rotated: rotated}
}

// A Layout has one placement for each copy of each piece. Sheets lie end to end in it: see [Job.OnSheet].
type Layout []Placement

// Height returns the length of strip that the layout takes.
func (l Layout) Height() Length {
	var height Length
	for _, p := range l {
		height = max(height, p.Y+p.H)
	}
	return height
}

// A Segment is a level stretch of a contour.
type Segment struct{ X1, X2, Y Length }

// Measures are the paper's measures of a layout of height h, in the job's unit.
type Measures struct {
	Waste float64 `json:"waste"` // D: w·h less the area of the pieces
	Top   float64 `json:"top"`   // D1: the area between the contour and h
	Holes float64 `json:"holes"` // D2: D − D1
	Rough float64 `json:"rough"` // S: h less the mean level of the contour's segments
}

// Measure returns the measures of a layout and its contour, the upper envelope of its pieces.
// The contour runs between the margins, and bridges the gap beside each piece.
func (j *Job) Measure(layout Layout) (Measures, []Segment) {
	ruler := grid.Ruler{Scale: j.scale(1)}
	rects := make([]grid.Rect, len(layout))
	for i, p := range layout {
		rects[i] = grid.Rect{X: int64(p.X), Y: int64(p.Y), W: int64(p.W), H: int64(p.H)}
	}
	outline := ruler.Outline(rects)
	contour := make([]Segment, len(outline))
	for i, s := range outline {
		contour[i] = Segment{X1: Length(s.X1), X2: Length(s.X2), Y: Length(s.Y)}
	}
	return Measures(ruler.MeasureContour(outline)), contour
}

func (j *Job) scale(cell int64) grid.Scale {
	scale := grid.Scale{
		Cell:   cell,
		Width:  int64(j.Width),
		Gap:    int64(j.Gap),
		Margin: int64(j.Margin),
		Trim:   int64(j.Trim),
		Sheet:  int64(j.Sheet),
		Area:   j.Area(),
	}
	if j.Sheet > 0 {
		scale.SheetCells = int64(j.usableLength()+j.Gap) / cell
	}
	return scale
}
