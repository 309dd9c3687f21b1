// What the methods tell a watcher. Each step is put together only if there is one, and draws no random number,
// so a run is the same with a watcher and as fast without.

package paper

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
)

// tell tells of a step from one solution to the walk's sequence.
func (w *walk) tell(act search.Act, from []grid.Shape, k int) {
	if w.Watcher != nil {
		w.Watcher(search.Step{Act: act, From: from, Trial: w.sequence, K: k})
	}
}

// tellMove tells of a move that has just been made.
func (w *walk) tellMove(act search.Act, move place.Move) {
	if w.Watcher != nil {
		w.watchMove(act, move)
	}
}

func (w *walk) watchMove(act search.Act, move place.Move) {
	w.move(move)
	from := slices.Clone(w.sequence)
	w.move(move)
	w.tell(act, from, 0)
}

// tellVerdict tells of a neighbour, and of how acceptable it is.
func (f *fuzzyWalk) tellVerdict(act search.Act, operator int, degree float64) {
	if f.Watcher != nil {
		f.Watcher(search.Step{Act: act, From: f.current, Trial: f.sequence, K: operator + 1, Degree: degree})
	}
}

// tellGap tells of a gap with its candidates, or that it has none.
func (b *builder) tellGap(gap int) {
	if b.Watcher != nil {
		b.watchGap(gap)
	}
}

func (b *builder) watchGap(gap int) {
	left := b.sky.Corner(gap, 0, true)
	step := search.Step{
		Act:   search.Raised,
		Built: b.layout,
		Gap:   grid.Segment{X1: left, X2: left + b.sky.Width(gap), Y: b.sky[gap].Y},
	}
	for _, c := range b.list {
		step.Act = search.Ranked
		_, step.Candidates = lean(slices.Clone(b.sky), gap, c.shape, step.Candidates)
	}
	b.Watcher(step)
}

// tellBuilt tells of a layout, which may be only a part.
func (b *builder) tellBuilt(act search.Act, layout []grid.Rect) {
	if b.Watcher != nil {
		b.Watcher(search.Step{Act: act, Built: layout})
	}
}
