package stock

import (
	"cmp"
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/guillotine"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
)

// AsBands returns a run in which a job on sheets is a roll, whose bands are no longer than a sheet.
// That suits sheets of very many pieces: they are slow to take apart, and their thin bands stack with little loss.
func AsBands(r *search.Run) *search.Run {
	roll := *r
	roll.Problem = r.Problem.Under(grid.Rule{Stages: r.Problem.Stages, Section: r.Problem.Sheet})
	roll.Monitor = stacker{Monitor: r.Monitor, sheet: r.Problem.Sheet}
	return &roll
}

// A stacker is the monitor of such a roll. It offers its layouts on sheets, and shows it none of the job's.
type stacker struct {
	search.Monitor
	sheet int64
}

func (s stacker) Best() ([]grid.Rect, int64) { return nil, place.Wall }

// Prove does nothing: a sheet may begin with a cut along it, which a roll may not.
func (s stacker) Prove(int64) {}

// Offer puts each band, the highest first, on the first sheet that has room for it.
func (s stacker) Offer(layout []grid.Rect) {
	bands := guillotine.Bands(layout)
	heightOf := func(band []grid.Rect) int64 { return grid.Height(band) - band[0].Y }
	heights, order := make([]int64, len(bands)), make([]int, len(bands))
	for i, band := range bands {
		heights[i], order[i] = heightOf(band), i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(heights[b], heights[a]), a-b) })
	var filled []int64 // by sheet
	for _, i := range order {
		sheet := slices.IndexFunc(filled, func(height int64) bool { return height+heights[i] <= s.sheet })
		if sheet < 0 {
			sheet = len(filled)
			filled = append(filled, 0)
		}
		shift := int64(sheet)*s.sheet + filled[sheet] - bands[i][0].Y
		for j := range bands[i] {
			bands[i][j].Y += shift
		}
		filled[sheet] += heights[i]
	}
	s.Monitor.Offer(layout)
}
