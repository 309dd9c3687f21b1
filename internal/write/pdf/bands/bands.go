// Package bands divides a layout as a cut sheet shows it: into what goes on the table in one piece, and that into
// bands that a page may break between. What repeats is kept once, with its count.
//
//	█ c c c . █ ┐ a band that no cut right across divides
//	█ c c c b █ ┘
//	█ a a a a █ ┐
//	█ a a a a █ ┘ two equal rows: one band, twice
package bands

import (
	"cmp"
	"slices"

	"banda/internal/draw"
	"banda/solver"
)

// A Stock is the roll, a section or a sheet, and stands for the equal ones that follow it.
// Its positions are from its own start.
type Stock struct {
	First, Count int           // the first is counted from 1
	Start        solver.Length // in the layout
	Length       solver.Length
	CutOff       int // the number of the cut that frees a section, if cuts are listed and it is not the last
	Bands        []Band
}

// A Band is a stretch of stock.
type Band struct {
	From, To solver.Length
	Cuts     []draw.Cut // that may show in it
	Steps    []draw.Cut // that are listed with it, in order. The one that ends the layout has no number
	Repeat   *Repeat    // if it is, or is part of, what repeats

	own     solver.Layout // the placements that begin in it, by their y
	carried solver.Layout // those that begin before it
	head    solver.Length // see Counts
}

// A Repeat is a stretch that is cut several times in a row.
type Repeat struct {
	Times    int
	From, To solver.Length // of the first time
	Pitch    solver.Length
	// The numbers of the first and the last cut of the first time, and of all the others.
	Cuts, LaterCuts [2]int
}

// End returns where the last time ends.
func (r *Repeat) End() solver.Length { return r.To + solver.Length(r.Times-1)*r.Pitch }

// Times returns how often the band is cut.
func (b Band) Times() int {
	if b.Repeat == nil {
		return 1
	}
	return b.Repeat.Times
}

// EndsRepeat reports whether the rest of a repeat follows the band, undrawn.
func (b Band) EndsRepeat() bool { return b.Repeat != nil && b.To == b.Repeat.To }

// InOrder returns a copy of a layout in the order of the lists: along the stock, and then across it.
func InOrder(layout solver.Layout) solver.Layout {
	sorted := slices.Clone(layout)
	slices.SortFunc(sorted, func(a, b solver.Placement) int {
		return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X))
	})
	return sorted
}

// Of divides a valid layout.
func Of(job *solver.Job, layout solver.Layout) []Stock {
	spread := draw.NewSpread(job, layout, true)
	sorted := InOrder(layout)
	if spread.HasSheets() {
		return sheets(spread, sorted)
	}
	stocks := sections(rows(spread, sorted), spread.Sections)
	for i := range stocks {
		stocks[i].Bands = fold(stocks[i].Bands)
	}
	return stocks
}

func sheets(spread *draw.Spread, sorted solver.Layout) (stocks []Stock) {
	length, cuts := spread.Job.Sheet, spread.Cuts()
	for _, panel := range spread.Panels {
		start := solver.Length(panel.Sheet) * length
		own := 0
		for own < len(cuts) && cuts[own].Sheet == panel.Sheet {
			own++
		}
		band := Band{From: start, To: start + length, Cuts: cuts[:own], Steps: slices.Clone(cuts[:own])}
		first, end := before(sorted, band.From), before(sorted, band.To)
		band.own, sorted = sorted[first:end], sorted[end:]
		band.shift(start)
		stock := Stock{First: panel.Sheet + 1, Count: panel.Count, Start: start, Length: length, Bands: []Band{band}}
		stocks, cuts = append(stocks, stock), cuts[own:]
	}
	return stocks
}

// before counts the placements of a sorted layout that begin before y.
func before(sorted solver.Layout, y solver.Length) int {
	count, _ := slices.BinarySearchFunc(sorted, y, func(p solver.Placement, y solver.Length) int {
		return cmp.Compare(p.Y, y)
	})
	return count
}

// rows divides a roll wherever it can be cut right across. Stock with no piece on it is a band too.
func rows(spread *draw.Spread, sorted solver.Layout) (bands []Band) {
	gap := spread.Job.Gap
	var start solver.Length
	for len(sorted) > 0 {
		from, to, count := sorted[0].Y, sorted[0].Y+sorted[0].H, 1
		for ; count < len(sorted) && sorted[count].Y < to+gap; count++ {
			to = max(to, sorted[count].Y+sorted[count].H)
		}
		if from > start {
			bands = append(bands, Band{From: start, To: from})
		}
		bands = append(bands, Band{From: from, To: to, own: sorted[:count]})
		sorted, start = sorted[count:], to+gap
	}
	if job := spread.Job; job.Cuts != solver.FreeCuts {
		last := &bands[len(bands)-1]
		end := solver.Cut{Stage: 1, Y1: last.To, X2: job.Width, Y2: last.To, Size: last.To - last.From}
		last.Steps = []draw.Cut{{Cut: end}}
	}
	for _, cut := range spread.Cuts() {
		at, _ := slices.BinarySearchFunc(bands, cut.Y2, func(b Band, y solver.Length) int {
			return cmp.Compare(b.To, y)
		})
		bands[at].Cuts = append(bands[at].Cuts, cut)
		bands[at].Steps = append(bands[at].Steps, cut)
	}
	return bands
}

// sections groups the rows of a roll by the cuts between its sections, and keeps equal sections once.
func sections(bands []Band, cuts []solver.Length) (stocks []Stock) {
	for number := 1; len(bands) > 0; number++ {
		count := len(bands)
		if number <= len(cuts) {
			count = 1 + slices.IndexFunc(bands, func(b Band) bool { return b.To == cuts[number-1] })
		}
		stock := Stock{First: number, Count: 1, Start: bands[0].From, Bands: bands[:count]}
		bands = bands[count:]
		for i := range stock.Bands {
			stock.Bands[i].shift(stock.Start)
		}
		last := &stock.Bands[count-1]
		stock.Length = last.To
		if cuts != nil && last.Steps != nil { // a section is cut off before any cut within it
			stock.CutOff, last.Steps = last.Steps[0].Number, last.Steps[1:]
		}
		if stocks != nil && slices.EqualFunc(stocks[len(stocks)-1].Bands, stock.Bands, alike) {
			stocks[len(stocks)-1].Count++
		} else {
			stocks = append(stocks, stock)
		}
	}
	return stocks
}

// shift moves a band back by a length.
func (b *Band) shift(by solver.Length) {
	b.From -= by
	b.To -= by
	for i := range b.own {
		b.own[i].Y -= by
	}
	for _, cuts := range [][]draw.Cut{b.Cuts, b.Steps} {
		for i := range cuts {
			cuts[i].Y1 -= by
			cuts[i].Y2 -= by
		}
	}
}
