package scene

import (
	"math"
	"slices"

	"banda/internal/draw"
	"banda/solver"
)

// A Hand moves one placement of a layout, and leaves the others where they are. It works in the layout's
// own positions, and takes only distances from the spread.
type Hand struct {
	*draw.Spread
	Layout solver.Layout
	Index  int
}

// Hit returns the placement at a point of the strip, or -1.
func Hit(layout solver.Layout, across, along float64) int {
	x, y := solver.Length(across*float64(solver.One)), solver.Length(along*float64(solver.One))
	return slices.IndexFunc(layout, func(p solver.Placement) bool {
		return p.Y <= y && y < p.Y+p.H && p.X <= x && x < p.X+p.W
	})
}

// HitSpread is like Hit, for a point of the layout's spread.
func HitSpread(s *draw.Spread, layout solver.Layout, across, along float64) int {
	panel := s.Nearest(across, along)
	along -= panel.Y.Float()
	if along < 0 || along >= panel.Length.Float() {
		return -1
	}
	return Hit(layout, across-panel.X.Float(), along+(solver.Length(panel.Sheet)*s.Job.Sheet).Float())
}

// With returns a copy of the layout with the placement changed. Within a sheet, it changes on all that are
// shown as one. If it leaves a sheet empty, that is taken out.
func (h Hand) With(p solver.Placement) solver.Layout {
	layout := slices.Clone(h.Layout)
	layout[h.Index] = p
	from := h.Layout[h.Index]
	sheet := h.sheetOf(from)
	if h.sheetOf(p) == sheet {
		panel := h.PanelOf(sheet)
		for i, q := range h.Layout {
			shift := solver.Length(h.sheetOf(q)-sheet) * h.Job.Sheet
			q.Y -= shift
			if q == from && h.PanelOf(h.sheetOf(h.Layout[i])) == panel {
				layout[i] = h.Job.Place(p.Piece, p.X, p.Y+shift, p.Rotated)
			}
		}
	} else if !slices.ContainsFunc(layout, func(q solver.Placement) bool { return h.sheetOf(q) == sheet }) {
		for i, q := range layout {
			if h.sheetOf(q) > sheet {
				layout[i].Y -= h.Job.Sheet
			}
		}
	}
	return layout
}

func (h Hand) sheetOf(p solver.Placement) int {
	sheet, _ := h.Job.OnSheet(p.Y)
	return sheet
}

// ends returns the least and the most y of a placement on a sheet, or on the roll.
func (h Hand) ends(sheet int, p solver.Placement) (least, most solver.Length) {
	if !h.HasSheets() {
		return h.Job.Trim, math.MaxInt64
	}
	start := solver.Length(sheet) * h.Job.Sheet
	return start + h.Job.Trim, start + h.Job.Sheet - h.Job.Trim - p.H
}

func closer(p, q solver.Placement, than solver.Length) bool {
	return p.Y < q.Y+q.H+than && q.Y < p.Y+p.H+than && p.X < q.X+q.W+than && q.X < p.X+p.W+than
}

// Free reports whether p is on the stock, and a gap away from all the others.
func (h Hand) Free(p solver.Placement) bool {
	sheet := h.sheetOf(p)
	for i, q := range h.Layout {
		if closer(p, q, h.Job.Gap) && i != h.Index && h.sheetOf(q) == sheet {
			return false
		}
	}
	least, most := h.ends(sheet, p)
	onStock := !h.HasSheets() || sheet < h.Job.Sheets(h.Layout.Height())
	return onStock && least <= p.Y && p.Y <= most && p.X >= h.Job.Margin && p.X+p.W <= h.Job.Width-h.Job.Margin
}
