package bands

import (
	"slices"

	"banda/internal/draw"
	"banda/solver"
)

// longestPeriod is the most rows that are looked at as one pattern, as in a, b, a, b.
const longestPeriod = 8

// alike reports whether two whole bands have the same pieces in the same places.
func alike(a, b Band) bool {
	return a.To-a.From == b.To-b.From && slices.EqualFunc(a.own, b.own, func(p, q solver.Placement) bool {
		return p.Piece == q.Piece && p.X == q.X && p.W == q.W && p.Y-a.From == q.Y-b.From
	})
}

// fold makes one band of each run of equal rows, or of equal groups of rows.
func fold(rows []Band) (bands []Band) {
	for len(rows) > 0 {
		period, times := longestRun(rows)
		if times == 1 {
			bands = append(bands, rows[0])
		} else {
			bands = append(bands, repeated(rows[:period*times], period))
		}
		rows = rows[period*times:]
	}
	return bands
}

// longestRun returns the pattern at the start of some rows that covers the most of them.
func longestRun(rows []Band) (period, times int) {
	period, times = 1, 1
	for p := 1; p <= longestPeriod; p++ {
		covered := p
		for covered < len(rows) && alike(rows[covered], rows[covered-p]) {
			covered++
		}
		if n := covered / p; n > 1 && n*p > period*times {
			period, times = p, n
		}
	}
	return period, times
}

func repeated(rows []Band, period int) Band {
	band := Band{From: rows[0].From, To: rows[period-1].To}
	for _, row := range rows[:period] {
		band.own = append(band.own, row.own...)
		band.Cuts = append(band.Cuts, row.Cuts...)
		band.Steps = append(band.Steps, row.Steps...)
	}
	var later []draw.Cut
	for _, row := range rows[period:] {
		later = append(later, row.Steps...)
	}
	band.Repeat = &Repeat{
		Times: len(rows) / period, From: band.From, To: band.To, Pitch: rows[period].From - band.From,
		Cuts: numbers(band.Steps), LaterCuts: numbers(later),
	}
	return band
}

// numbers returns the first and the last number of some cuts, or zeros.
func numbers(cuts []draw.Cut) (span [2]int) {
	for _, cut := range cuts {
		if span[0] == 0 {
			span[0] = cut.Number
		}
		span[1] = max(span[1], cut.Number)
	}
	return span
}
