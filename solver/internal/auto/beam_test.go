package auto

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/gridtest"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/internal/search/searchtest"
)

func portfolioOf(p *grid.Problem, r *rand.Rand) *portfolio {
	return &portfolio{Run: &search.Run{Monitor: searchtest.NewMonitor(), Problem: p, Rand: r}}
}

// randomBeam returns a beam of a random problem, with random weights.
func randomBeam(r *rand.Rand) *beam {
	p := gridtest.Random(r, 30, 8, 9)
	b := &beam{portfolio: portfolioOf(p, r)}
	b.setProblem(p)
	w := drawWeights(b.portfolio.Run)
	w.stack = 1 + r.IntN(3)
	b.setWeights(w, bound.AreaPrices(p))
	return b
}

func TestABeamsLayoutIsValidAndUnderItsTarget(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	found := 0
	for range 500 {
		b := randomBeam(r)
		target := grid.Height(place.Shelves(b.problem)) + int64(r.IntN(9)) - 2
		layout, leftOut := b.search(1+r.IntN(20), target)
		if layout == nil {
			if leftOut <= 0 || leftOut > b.problem.Area() {
				t.Fatalf("%+v: no layout, and an area of %v left out", b.problem, leftOut)
			}
			continue
		}
		found++
		if err := gridtest.Check(b.problem, layout); err != nil || grid.Height(layout) > target {
			t.Fatalf("%+v: %v, with a height of %d under %d", b.problem, err, grid.Height(layout), target)
		}
	}
	if found < 250 {
		t.Errorf("only %d layouts were found", found)
	}
}

// openScore is the guide's score of a skyline, line by line: the height paid for, less the rows that still fit.
func openScore(g *guide, sky place.Skyline) float64 {
	steps := sky[1 : len(sky)-1]
	top := slices.MaxFunc(steps, func(a, b place.Step) int { return int(a.Y - b.Y) }).Y
	score := float64(top) + g.perStep*float64(len(steps)-1)
	for y := range top {
		run := int64(0)
		for i := 1; i < len(sky); i++ {
			if sky[i].Y <= y {
				run += sky.Width(i)
			} else {
				score, run = score-g.rows[run], 0
			}
		}
	}
	return score
}

func TestAScoreFromLayersIsThatOfTheWholeSkyline(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		b := randomBeam(r)
		b.start(math.MaxInt32)
		for range min(b.moves, 12) {
			b.children.reset(5)
			for i := range b.now.nodes {
				b.branch(i)
			}
			b.children.prune()
			b.build()
			for _, n := range b.now.nodes {
				want := openScore(&b.guide, b.now.steps[n.from:n.to])
				for at := n.last; at >= 0; at = b.placements[at].previous {
					want -= b.shapes[b.placements[at].shape].worth
				}
				if math.Abs(n.score-want) > 1e-6 {
					t.Fatalf("%+v with %+v: a score of %v, want %v", b.problem, b.weights, n.score, want)
				}
			}
		}
	}
}

func TestAShortlistKeepsTheBestOfEachClass(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	var list shortlist
	for range 300 {
		width := 1 + r.IntN(12)
		list.reset(width)
		// These classes share no entry of the table.
		best := slices.Repeat([]float64{math.Inf(1)}, len(list.table))
		for range r.IntN(200) {
			class, rank := r.IntN(len(best)), r.Float64()
			best[class] = min(best[class], rank)
			if rank >= list.threshold {
				continue
			}
			if c := list.slot(uint64(class)<<tableShift, rank); c != nil {
				*c = child{rank: rank, class: uint64(class) << tableShift}
			}
		}
		list.prune()
		var got []float64
		for _, c := range list.all {
			got = append(got, c.rank)
		}
		slices.Sort(got)
		slices.Sort(best)
		want := slices.DeleteFunc(best[:width], func(rank float64) bool { return math.IsInf(rank, 1) })
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

func TestThePerfectSearchAloneSolvesASmallPuzzle(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for range 5 {
		p := portfolioOf(puzzle(r, 13), r)
		p.Prove(bound.Simple(p.Problem))
		perfect := newPerfectSearch(p, p.Problem)
		for steps := 0; steps < 14 && p.Height() > p.Bound(); steps++ {
			perfect.step()
		}
		if layout, height := p.Best(); height != p.Bound() || gridtest.Check(p.Problem, layout) != nil {
			t.Fatalf("%+v: a height of %d over a bound of %d", p.Problem, height, p.Bound())
		}
	}
}

func TestSchedulingNeverPassesTheOptimum(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	raised := 0
	for range 300 {
		p := portfolioOf(gridtest.Random(r, 7, 4, 2), r)
		if p.Problem.Count() > 5 {
			continue
		}
		p.Offer(place.Shelves(p.Problem))
		p.Prove(bound.Quick(p.Problem))
		pricing := newPricing(p, p.Problem)
		for more := true; more; {
			more = pricing.step()
		}
		priced, scheduling := p.Bound(), newScheduling(p, pricing)
		for more := true; more; {
			more = scheduling.step()
		}
		if optimum := gridtest.Optimum(p.Problem); p.Bound() > optimum {
			t.Fatalf("%+v: a bound of %d over an optimum of %d", p.Problem, p.Bound(), optimum)
		}
		if p.Bound() > priced {
			raised++
		}
	}
	if raised == 0 {
		t.Error("it never raised a bound")
	}
}
