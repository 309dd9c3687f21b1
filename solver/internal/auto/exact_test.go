package auto

import (
	"math/rand/v2"
	"testing"

	"banda/solver/internal/bound"
	"banda/solver/internal/gridtest"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/internal/search/searchtest"
)

func TestTheExactSearchAloneFindsAndProvesTheOptimum(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		p := gridtest.Random(r, 6, 4, 2)
		if p.Count() > 5 {
			continue
		}
		run := &search.Run{Monitor: searchtest.NewMonitor(), Problem: p, Rand: r}
		run.Offer(place.Shelves(p))
		run.Prove(bound.Simple(p))
		exact := newExactSearch(&portfolio{Run: run})
		for more := true; more; {
			more = exact.step()
		}
		layout, height := run.Best()
		optimum := gridtest.Optimum(p)
		if height != optimum || run.Bound() > optimum || gridtest.Check(p, layout) != nil {
			t.Fatalf("%+v: height %d, bound %d, optimum %d", p, height, run.Bound(), optimum)
		}
	}
}
