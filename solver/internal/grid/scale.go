package grid

// PerUnit is the number of exact steps in one unit of a job.
const PerUnit = 1_000_000

// A Scale ties the grid to a job's lengths, all of which it holds in millionths of the unit.
//
// On the grid each piece is one gap wider and higher, and the strip is one gap wider and
// without its margins, so that pieces which touch there are one gap apart in the job.
//
//	job     |mm▒▒▒▒g▒▒▒▒▒▒mm|     m is margin, g is gap
//	grid      |▒▒▒▒g▒▒▒▒▒▒g|
//
// Along the strip it is the same for each sheet, with its trims in the place of the margins.
type Scale struct {
	Cell               int64 // the length of one step of the grid
	Width, Gap, Margin int64
	Trim, Sheet        int64
	SheetCells         int64   // the length of a sheet on the grid
	Area               float64 // of the pieces, in square units
}

// along returns where in the job a place along the grid is.
func (s Scale) along(y int64) int64 {
	if s.Sheet == 0 {
		return s.Trim + y*s.Cell
	}
	return y/s.SheetCells*s.Sheet + s.Trim + y%s.SheetCells*s.Cell
}

// Cells returns a height of the job on the grid, rounded down.
func (s Scale) Cells(height int64) int64 {
	if s.Sheet == 0 {
		return max(height-s.Trim+s.Gap, 0) / s.Cell
	}
	before := max(height-1, 0) / s.Sheet
	onLast := max(height-before*s.Sheet-s.Trim+s.Gap, 0) / s.Cell
	return before*s.SheetCells + min(onLast, s.SheetCells)
}

// Height returns the job's height for a height on the grid.
func (s Scale) Height(height int64) int64 { return s.along(height-1) + s.Cell - s.Gap }

// Units returns a length in the job's unit.
func Units(millionths int64) float64 { return float64(millionths) / PerUnit }

// Measures are the paper's measures of a layout, in the job's unit.
type Measures struct {
	Waste float64 // the area up to the layout's height that no piece covers
	Top   float64 // the part of that above the contour
	Holes float64 // the rest of it
	Rough float64 // the mean drop from the layout's height to a segment of the contour
}

// A Ruler measures layouts, and keeps its memory from one to the next.
type Ruler struct {
	Scale
	rects   []Rect
	contour []Segment
}

// Outline returns the contour of pieces given in the job's lengths, which it overwrites.
// The contour runs between the margins and bridges the gap beside each piece: nothing
// can go there, and the slots would otherwise count as roughness.
func (r *Ruler) Outline(rects []Rect) []Segment {
	for i := range rects {
		rects[i].X -= r.Margin
		rects[i].W += r.Gap
	}
	r.contour = Contour(r.contour, rects, r.Width-2*r.Margin)
	for i := range r.contour {
		r.contour[i].X1 += r.Margin
		r.contour[i].X2 += r.Margin
	}
	return r.contour
}

// Real returns a rectangle of the grid in the job's lengths.
func (s Scale) Real(r Rect) Rect {
	return Rect{
		X:    r.X*s.Cell + s.Margin,
		Y:    s.along(r.Y),
		W:    r.W*s.Cell - s.Gap,
		H:    r.H*s.Cell - s.Gap,
		Kind: r.Kind,
	}
}

// Measure returns the measures of a layout on the grid.
func (r *Ruler) Measure(layout []Rect) Measures {
	r.rects = r.rects[:0]
	for _, rect := range layout {
		r.rects = append(r.rects, r.Real(rect))
	}
	return r.MeasureContour(r.Outline(r.rects))
}

// MeasureContour returns the measures of the layout that has the given outline.
func (s Scale) MeasureContour(contour []Segment) Measures {
	var height int64
	for _, segment := range contour {
		height = max(height, segment.Y)
	}
	var m Measures
	for _, segment := range contour {
		drop := Units(height - segment.Y)
		m.Top += float64(Units(segment.X2-segment.X1) * drop)
		m.Rough += drop
	}
	m.Rough /= float64(len(contour))
	whole := float64(Units(s.Width) * Units(height))
	m.Waste = beyondNoise(whole-s.Area, whole)
	m.Holes = beyondNoise(m.Waste-m.Top, whole)
	return m
}

// noise is a share of an area that is well above what float64 loses in a sum, and far below any real waste.
const noise = 1e-12

// beyondNoise returns 0 for a difference of areas that only rounding has left.
func beyondNoise(difference, whole float64) float64 {
	if difference < whole*noise {
		return 0
	}
	return difference
}
