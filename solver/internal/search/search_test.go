package search

import (
	"math/rand/v2"
	"testing"

	"banda/solver/internal/grid"
	"banda/solver/internal/gridtest"
	"banda/solver/internal/place"
)

// A tally is a monitor that never ends a search by itself.
type tally struct {
	layout        []grid.Rect
	height, bound int64
	evaluations   int
}

func (m *tally) Spend(int) bool             { return true }
func (m *tally) Evaluated() bool            { m.evaluations++; return true }
func (m *tally) Iterated() bool             { return true }
func (m *tally) Sampled(int64)              {}
func (m *tally) Prove(height int64)         { m.bound = max(m.bound, height) }
func (m *tally) Best() ([]grid.Rect, int64) { return m.layout, m.height }
func (m *tally) Bound() int64               { return m.bound }
func (m *tally) Offer(layout []grid.Rect) {
	if height := grid.Height(layout); height < m.height {
		m.layout, m.height = append(m.layout[:0], layout...), height
	}
}

func TestTheExactSearchAloneFindsAndProvesTheOptimum(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		p := gridtest.Random(r, 6, 4, 2)
		if p.Count() > 5 {
			continue
		}
		m := &tally{height: place.Wall}
		m.Offer(place.Shelves(p))
		e := newProving(&portfolio{Run: &Run{Monitor: m, Problem: p, Rand: r}, going: true}, p)
		for more := true; more; {
			more = e.turn()
		}
		if optimum := gridtest.Optimum(p); m.height != optimum || m.bound > optimum || gridtest.Check(p, m.layout) != nil {
			t.Fatalf("%+v: height %d, bound %d, optimum %d", p, m.height, m.bound, optimum)
		}
	}
}

func TestADescentEndsWhereNoSwapIsBetter(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 50 {
		p := gridtest.Random(r, 12, 8, 2)
		w := newWalk(&Run{Monitor: &tally{height: place.Wall}, Tuning: Tuning{Fill: true}, Problem: p, Rand: r})
		_, start := w.shuffle()
		reached := w.descend(start)
		for a := range w.sequence {
			for b := range a {
				w.move(place.Move{A: a, B: b})
				if _, height := w.evaluate(place.Wall); height < reached || reached > start {
					t.Fatalf("from %d to %d, but a swap gives %d", start, reached, height)
				}
				w.move(place.Move{A: a, B: b})
			}
		}
	}
}

func TestBetterAndAcceptableAreRamps(t *testing.T) {
	got := [...]float64{betterness(100, 100, 0), betterness(100, 99, 0), betterness(100, 99, 0.04), betterness(100, 90, 0.04),
		acceptable(99, 100, 104), acceptable(101, 100, 104), acceptable(105, 100, 104)}
	if want := [...]float64{0, 1, 0.25, 1, 1, 0.75, 0}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
