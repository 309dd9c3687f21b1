package scene

import (
	"cmp"
	"math"
	"slices"

	"banda/solver"
	"banda/solver/phrase"
)

// stops returns the positions at which p would touch an edge, or a piece that is within reach of an area.
func (h Hand) stops(area, p solver.Placement, reach solver.Length) (xs, ys []solver.Length) {
	gap := h.Job.Gap
	xs = []solver.Length{h.Job.Margin, h.Job.Width - h.Job.Margin - p.W}
	for _, panel := range h.Panels {
		least, most := h.ends(panel.Sheet, p)
		ys = append(ys, least)
		if h.HasSheets() {
			ys = append(ys, most)
		}
	}
	for i, q := range h.Layout {
		if _, shows := h.Show(q); closer(area, q, reach+gap) && i != h.Index && shows {
			// After q, before it, and in line with it.
			xs = append(xs, q.X+q.W+gap, q.X-gap-p.W, q.X)
			ys = append(ys, q.Y+q.H+gap, q.Y-gap-p.H, q.Y)
		}
	}
	return xs, ys
}

// nearest keeps the few stops that are nearest to a position, and within reach.
func nearest(stops []solver.Length, to, reach solver.Length) []solver.Length {
	const most = 12 // each pair of stops may cost a pass over the layout
	distance := func(l solver.Length) solver.Length { return max(l-to, to-l) }
	stops = slices.DeleteFunc(stops, func(l solver.Length) bool { return distance(l) > reach })
	slices.SortFunc(stops, func(a, b solver.Length) int {
		return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(a, b))
	})
	stops = slices.Compact(stops)
	return stops[:min(len(stops), most)]
}

var (
	errOverlap = phrase.New("pieces cannot overlap")
	errNoTurn  = phrase.New("it may not turn, or would not fit")
	errNoRoom  = phrase.New("there is no room to turn it")
)

// A trial tries the places of one move, and keeps the first reason why the cutting rule refused one.
type trial struct {
	Hand
	checks int // that are left: each is of the whole layout
	breach error
}

func (h Hand) newTrial() trial {
	const piecesChecked = 4000
	return trial{Hand: h, checks: 1 + piecesChecked/len(h.Layout)}
}

// allows reports whether a place is free, and keeps the rule.
func (t *trial) allows(p solver.Placement) bool {
	if t.checks == 0 || !t.Free(p) {
		return false
	}
	if t.Job.Cuts == solver.FreeCuts && t.Job.Section == 0 {
		return true
	}
	t.checks--
	err := t.Job.Check(t.With(p))
	if t.breach == nil {
		t.breach = err
	}
	return err == nil
}

// snap returns the place on a sheet, within reach of p, that touches its neighbours most closely and keeps the rule.
// If there is none, it returns p and the reason.
func (h Hand) snap(p solver.Placement, sheet int, reach solver.Length) (solver.Placement, error) {
	least, most := h.ends(sheet, p)
	p.X = max(min(p.X, h.Job.Width-h.Job.Margin-p.W), h.Job.Margin)
	p.Y = max(min(p.Y, most), least)
	xs, ys := h.stops(p, p, reach)
	xs = append(nearest(xs, p.X, reach), p.X)
	ys = append(nearest(ys, p.Y, reach), p.Y)
	trial := h.newTrial()
	// Pairs are tried by the sum of their places in the two lists, so the nearest stops come first.
	for rank := range len(xs) + len(ys) - 1 {
		for i := max(rank-len(ys)+1, 0); i <= min(rank, len(xs)-1); i++ {
			snapped := h.Job.Place(p.Piece, xs[i], ys[rank-i], p.Rotated)
			if h.sheetOf(snapped) == sheet && trial.allows(snapped) {
				return snapped, nil
			}
		}
	}
	if trial.breach == nil {
		return p, errOverlap
	}
	return p, trial.breach
}

// Drag returns the place for the placement, moved by a distance on a canvas of the given scale, and why it may not
// go there, if it may not. Where nothing snaps, its position is rounded to about a pixel.
func (h Hand) Drag(across, along, scale float64) (solver.Placement, error) {
	const reach = 10 // pixels
	pixel := float64(solver.One) / scale
	step := math.Max(math.Pow(10, math.Round(math.Log10(pixel))), 1)
	round := func(l solver.Length, by float64) solver.Length {
		return solver.Length(math.Round((float64(l)+by*float64(solver.One))/step) * step)
	}
	p, _ := h.Show(h.Layout[h.Index])
	panel := h.Nearest((p.X+p.W/2).Float()+across, (p.Y+p.H/2).Float()+along)
	p.X = round(p.X-panel.X, across)
	p.Y = round(p.Y-panel.Y, along) + solver.Length(panel.Sheet)*h.Job.Sheet
	return h.snap(p, panel.Sheet, solver.Length(reach*pixel))
}

// Turn turns the placement where it is, or nearby, or else at the end of the roll.
func (h Hand) Turn() (solver.Placement, error) {
	p := h.Layout[h.Index]
	p = h.Job.Place(p.Piece, p.X, p.Y, !p.Rotated)
	sheet := h.sheetOf(p)
	least, most := h.ends(sheet, p)
	if !h.Job.Allows(h.Job.Pieces[p.Piece], p.Rotated) || p.W > h.Job.Width-2*h.Job.Margin || most < least {
		return p, errNoTurn
	}
	near, err := h.snap(p, sheet, max(p.W, p.H))
	switch {
	case err == nil || phrase.Of(err).Template != errOverlap.Template:
		return near, err
	case h.HasSheets():
		return p, errNoRoom
	}
	p.Y = h.Layout.Height() + h.Job.Gap
	return h.snap(p, sheet, 0)
}

// Slide moves the placement across or along, by the signs given, to the next free place where it
// touches something and keeps the rule. It passes over other pieces. If there is no such place, it stays,
// and the error is that of the first place that broke the rule.
func (h Hand) Slide(across, along int) (solver.Placement, error) {
	p := h.Layout[h.Index]
	var (
		position *solver.Length // the coordinate of p that changes
		sign     solver.Length
		stops    []solver.Length
	)
	swept := p // all that p could pass over
	if across == 0 {
		position = &p.Y
		sign = solver.Length(along)
		swept.Y, swept.H = 0, h.Layout.Height()
		_, stops = h.stops(swept, p, 0)
	} else {
		position = &p.X
		sign = solver.Length(across)
		swept.X, swept.W = 0, h.Job.Width
		stops, _ = h.stops(swept, p, 0)
	}
	slices.SortFunc(stops, func(a, b solver.Length) int { return cmp.Compare(sign*a, sign*b) })
	start := *position
	trial := h.newTrial()
	for _, next := range slices.Compact(stops) {
		*position = next
		if sign*(next-start) > 0 && trial.allows(p) {
			return p, nil
		}
	}
	return h.Layout[h.Index], trial.breach
}
