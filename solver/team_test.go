package solver

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/lane"
	"banda/solver/stop"
)

// On the grid the strip is one gap wider, so a contour that is smoother there may be rougher in the job.
func TestALanesLastLayoutWinsWhicheverOthersTheTeamHeardOf(t *testing.T) {
	job := Job{Width: 8 * One, Gap: 2 * One, Pieces: []Piece{
		{W: 1 * One, H: 20 * One, Copies: 1, Grain: Fixed},
		{W: 2 * One, H: 3 * One, Copies: 1, Grain: Fixed},
	}}
	tall, short := grid.Shape{W: 3, H: 22, Kind: 0}, grid.Shape{W: 4, H: 5, Kind: 1}
	earlier := []grid.Rect{tall.At(0, 0), short.At(3, 5)}
	last := []grid.Rect{tall.At(0, 0), short.At(6, 6)}

	whole, partial := team{model: newModel(&job, nil)}, team{model: newModel(&job, nil)}
	ranker := lane.Ranker{Problem: whole.model.problem}
	whole.consider(earlier, ranker.Rank(earlier))
	earlierTop := whole.result.Measures.Top
	whole.consider(last, ranker.Rank(last))
	partial.consider(last, ranker.Rank(last))
	if whole.broken != nil || earlierTop >= partial.result.Measures.Top {
		t.Fatalf("the layouts do not make the case: %v", whole.broken)
	}
	if !slices.Equal(whole.result.Layout, partial.result.Layout) {
		t.Errorf("got %v, and without the earlier layout %v", whole.result.Layout, partial.result.Layout)
	}
}

// disagreement returns how a result that ended by its rule differs from its own trace, or "".
func disagreement(r *Result) string {
	const noise = 1e-9
	end := r.Trace[len(r.Trace)-1]
	holds := func(reading stop.Reading) bool { return r.Rule.Holds(&reading, r.Cut) }
	byTime := func(a, b stop.Reading) int { return cmp.Compare(a.Seconds, b.Seconds) }
	switch {
	case r.Reason != ByRule:
		return "it did not end by the rule"
	case slices.IndexFunc(r.Trace, holds) != len(r.Trace)-1:
		return "the rule does not first hold at the end of the trace"
	case !slices.IsSortedFunc(r.Trace, byTime):
		return "the trace runs backwards"
	case end.Seconds != r.Seconds || end.Iterations != r.Iterations || end.Evaluations != r.Evaluations:
		return "the trace ends at another time or count"
	case end.Height != r.Height.Float() || end.Bound != r.LowerBound.Float():
		return "the trace ends at another height or bound"
	case math.Abs(end.Top-r.Measures.Top) > noise*end.Waste || math.Abs(end.Rough-r.Measures.Rough) > noise*end.Height:
		return "the trace ends with another contour"
	case r.Membership != r.Rule.Membership(&end):
		return "the membership is not that of the trace"
	}
	return ""
}

func TestARunEndsWhereItsTraceFirstReachesTheCut(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	encoded := func(_ context.Context, task []byte, exchange Exchange) error { return Work(task, exchange) }
	rules := []string{
		"stall=0..400", "stall=0s..0.04s", "seconds=0.01..0.05", "iterations=100..900", "unseen=90%..50%",
		"chance=9%..1%", "waste=99% and stall=50", "(top=30% and rough=30%) or iterations=500", "effort=0..40",
	}
	for round := range 48 {
		job := randomJob(r, 25)
		options := Options{Method: oneOf(r, "random", "grasp"), Stop: rules[round%len(rules)], Workers: 1 + round%3}
		if r.IntN(2) == 0 {
			options.Runner = encoded
		}
		result := solve(t, job, options)
		if flaw := disagreement(&result); flaw != "" {
			t.Fatalf("%+v: %s: %+v", options, flaw, result.Trace)
		}
	}
}

func TestACountIsExactBesideOtherTerms(t *testing.T) {
	job := randomJob(rand.New(rand.NewPCG(8, 8)), 12)
	for _, rule := range []string{"iterations=301 or stall=3600s", "waste=100% and iterations=2..600"} {
		if r := solve(t, job, Options{Method: "random", Stop: rule, Workers: 3}); r.Iterations != 301 {
			t.Errorf("%s: %d iterations", rule, r.Iterations)
		}
	}
}

func TestARunDoesNotWaitForAWorkerThatHasNotStarted(t *testing.T) {
	var started atomic.Int32
	secondNeverStarts := func(ctx context.Context, task []byte, exchange Exchange) error {
		if started.Add(1) == 2 {
			<-ctx.Done()
			return ctx.Err()
		}
		return Work(task, exchange)
	}
	options := Options{Method: "random", Stop: "stall=0s..0.02s", Workers: 2, Runner: secondNeverStarts}
	r := solve(t, randomJob(rand.New(rand.NewPCG(9, 9)), 12), options)
	if flaw := disagreement(&r); flaw != "" {
		t.Error(flaw)
	}
}

func TestTheTimeThatAWorkerTakesToStartIsInTheTrace(t *testing.T) {
	const delay = 30 * time.Millisecond
	slow := func(_ context.Context, task []byte, exchange Exchange) error {
		time.Sleep(delay)
		return Work(task, exchange)
	}
	options := Options{Method: "random", Stop: "iterations=20", Workers: 1, Runner: slow}
	r := solve(t, randomJob(rand.New(rand.NewPCG(10, 10)), 12), options)
	if flaw := disagreement(&r); flaw != "" || r.Trace[0].Seconds < delay.Seconds() {
		t.Errorf("%s; the trace begins at %v s", flaw, r.Trace[0].Seconds)
	}
}
