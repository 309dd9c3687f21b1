package stock

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/plan"
	"banda/solver/internal/search"
)

// A layout that is proven optimal ends the run, so it first gets dives for less clutter.
const (
	neatenWork   = 20_000_000
	neatenPieces = 5000 // a larger one would take longer than that to take apart
)

// Tidy is a monitor that closes up each layout, and orders it for cutting, on its way to another.
type Tidy struct {
	search.Monitor
	run *search.Run
}

// NewTidy returns a monitor that passes all on to the run's.
func NewTidy(r *search.Run) *Tidy { return &Tidy{Monitor: r.Monitor, run: r} }

// Offer shows a layout, which may have room between its sheets or bands.
func (t *Tidy) Offer(layout []grid.Rect) {
	maker := plan.NewMaker(t.run.Problem)
	patterns := maker.Of(layout)
	t.Spend(maker.Work)
	if patterns == nil { // a decoder has passed even [grid.AnyStages]
		return
	}
	layout = maker.Layout(patterns)
	if grid.Height(layout) <= t.Bound() {
		layout = t.neaten(layout)
	}
	t.Monitor.Offer(layout)
}

// Prove reports a bound.
func (t *Tidy) Prove(height int64) {
	if best, bestHeight := t.Best(); height >= bestHeight && t.Bound() < bestHeight {
		t.Monitor.Offer(t.neaten(best))
	}
	t.Monitor.Prove(height)
}

func (t *Tidy) neaten(layout []grid.Rect) []grid.Rect {
	if len(layout) > neatenPieces {
		return layout
	}
	aside := *t.run
	aside.Monitor = &allowance{Monitor: t.Monitor, height: grid.Height(layout), work: neatenWork}
	p := NewPlanner(&aside, layout)
	const divesPerPiece = 4 // a tiny job has few plans
	dive := p.Dive()
	for dives := 0; p.going && dives < divesPerPiece*len(layout); dives++ {
		dive()
	}
	return p.maker.Layout(p.plan)
}

// An allowance lets a search do some work on a layout that is optimal, and passes only the work on.
type allowance struct {
	search.Monitor
	height int64
	work   int
}

func (a *allowance) Spend(work int) bool {
	a.work -= work
	return a.Monitor.Spend(work) && a.work > 0
}

func (a *allowance) Evaluated() bool            { return true }
func (a *allowance) Iterated() bool             { return true }
func (a *allowance) Offer([]grid.Rect)          {}
func (a *allowance) Prove(int64)                {}
func (a *allowance) Best() ([]grid.Rect, int64) { return nil, a.height }
func (a *allowance) Bound() int64               { return a.height }
