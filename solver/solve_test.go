package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
)

func solve(t *testing.T, job Job, options Options) Result {
	t.Helper()
	result, err := Solve(t.Context(), job, options)
	if err != nil {
		t.Fatalf("%+v with %+v: %v", job, options, err)
	}
	return result
}

func randomJob(r *rand.Rand, kinds int) Job {
	unit := []Length{One, One / 8, 7919, 40_000 * One}[r.IntN(4)]
	job := Job{Width: Length(30+r.IntN(50)) * unit, Gap: Length(r.IntN(3)) * unit / 2, Margin: Length(r.IntN(3)) * unit / 3, NoRotate: r.IntN(3) == 0}
	for range kinds {
		size := func() Length { return Length(1+r.IntN(25)) * unit }
		job.Pieces = append(job.Pieces, Piece{W: size(), H: size(), Copies: 1 + r.IntN(4), Grain: []Grain{Free, Free, Fixed, Turned}[r.IntN(4)]})
	}
	return job
}

func TestEveryMethodGivesValidLayoutsOfRandomJobs(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for round := range 240 {
		job, method := randomJob(r, 1+r.IntN(12)), Methods()[round%len(Methods())].Name
		options := Options{Method: method, Stop: "evaluations=60", Seed: r.Uint64(), Workers: 1 + r.IntN(3)}
		if options.Params = []Param{{"decoder", []string{"fill", "contour"}[r.IntN(2)]}, {"moves", "swap+turn"}}; method == "auto" {
			options.Stop = "evaluations=20000"
		}
		result := solve(t, job, options)
		m := result.Measures
		if !slowlyValid(&job, result.Layout) || len(result.Layout) != job.Count() || result.Height != result.Layout.Height() ||
			result.LowerBound > result.Height || result.LowerBound < job.LowerBound() && method != "auto" || m.Top > m.Waste*(1+1e-9)+1e-9 {
			t.Fatalf("%s on %+v: %+v", method, job, result)
		}
		if result.Reason != ByRule && (result.Reason != Optimal || method != "auto") || result.Reason == ByRule && result.Membership != 1 {
			t.Fatalf("%s ended by %q at %v", method, result.Reason, result.Membership)
		}
	}
}

func TestProofsHoldWithGapMarginAndGrain(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 60 {
		job := randomJob(r, 2)
		proven := solve(t, job, Options{Stop: "evaluations=20000", Workers: 1})
		for _, method := range []string{"random", "grasp"} {
			if other := solve(t, job, Options{Method: method, Stop: "iterations=200", Workers: 1}); other.Height < proven.LowerBound {
				t.Fatalf("%+v: %s reaches %v, under the bound of %v", job, method, other.Height, proven.LowerBound)
			}
		}
	}
}

func TestObviousLayoutsAreFoundAndProven(t *testing.T) {
	for name, c := range map[string]struct {
		job  Job
		want Length
	}{
		"tenths are exact":          {Job{Width: 3 * One / 10, Pieces: []Piece{piece(0.1, 1, 3)}, NoRotate: true}, One},
		"no gap at the edges":       {Job{Width: 21 * One, Gap: One, Pieces: []Piece{piece(10, 10, 4)}}, 21 * One},
		"margins at the sides only": {Job{Width: 21 * One, Margin: One, Pieces: []Piece{piece(10, 10, 2)}}, 20 * One},
		"a pinwheel":                {Job{Width: 5 * One, Pieces: []Piece{piece(3, 2, 4), piece(1, 1, 1)}}, 5 * One},
		"it must turn to fit":       {Job{Width: 5 * One, Pieces: []Piece{piece(9, 2, 2)}}, 9 * One},
		"rows of both ways round":   {Job{Width: 70 * One, Pieces: []Piece{piece(40, 30, 7)}}, 120 * One},
		"the largest sizes":         {Job{Width: MaxLength, Pieces: []Piece{{W: MaxLength - 1, H: MaxLength, Copies: 1000, Grain: Fixed}}}, 1000 * MaxLength},
	} {
		if r := solve(t, c.job, Options{Stop: "evaluations=2000000", Workers: 1}); r.Height != c.want || r.Reason != Optimal {
			t.Errorf("%s: got %v by %q, want %v", name, r.Height, r.Reason, c.want)
		}
	}
}

func TestAFewLargePiecesAmongManySmallOnes(t *testing.T) {
	job := Job{Width: 500 * One, NoRotate: true, Pieces: []Piece{piece(300, 190, 2), piece(190, 300, 2), piece(5, 4, 700), piece(3, 7, 300)}}
	if r := solve(t, job, Options{Stop: "evaluations=20000", Workers: 1}); r.Excess() > 1 {
		t.Errorf("%v is %.1f%% over the bound", r.Height, r.Excess())
	}
}

func TestRunsRepeatAndCountsAreExact(t *testing.T) {
	job := randomJob(rand.New(rand.NewPCG(3, 3)), 12)
	for _, method := range Methods() {
		options := Options{Method: method.Name, Stop: "iterations=6", Seed: 7, Workers: 1}
		first, again := solve(t, job, options), solve(t, job, options)
		options.Workers = 3
		if team := solve(t, job, options); !slices.Equal(first.Layout, again.Layout) || first.Iterations != 6 || team.Iterations != 6 {
			t.Errorf("%s: %d and %d iterations, heights %v and %v", method.Name, first.Iterations, team.Iterations, first.Height, again.Height)
		}
	}
}

func TestAnInterruptedRunKeepsItsBestAndGoesOn(t *testing.T) {
	job := randomJob(rand.New(rand.NewPCG(4, 4)), 40)
	ctx, cancel := context.WithCancel(t.Context())
	first, err := Solve(ctx, job, Options{Stop: "never", Progress: func(Result) { cancel() }})
	if err != nil || first.Reason != Interrupted || job.Check(first.Layout) != nil {
		t.Fatalf("%v, %q", err, first.Reason)
	}
	if next := solve(t, job, Options{Method: "random", Stop: "iterations=1", Start: first.Layout}); next.Height > first.Height {
		t.Errorf("going on from %v gave %v", first.Height, next.Height)
	}
	if capped := solve(t, job, Options{Method: "vns", Stop: "never", Time: 1}); capped.Reason != ByTime || job.Check(capped.Layout) != nil {
		t.Errorf("a cap gave %q", capped.Reason)
	}
}

func TestARunOutlivesAllButItsLastWorker(t *testing.T) {
	job, died := randomJob(rand.New(rand.NewPCG(5, 5)), 12), errors.New("died")
	var started atomic.Int32
	options := Options{Method: "grasp", Stop: "iterations=50", Workers: 2, Runner: func(_ context.Context, task []byte, exchange Exchange) error {
		if started.Add(1) != 2 {
			return died
		}
		return Work(task, exchange)
	}}
	if r := solve(t, job, options); r.Iterations != 25 {
		t.Errorf("the survivor did %d iterations", r.Iterations)
	}
	if _, err := Solve(t.Context(), job, options); !errors.Is(err, died) {
		t.Errorf("with no survivor: %v", err)
	}
}

// BenchmarkFirstLayout takes a job of pieces that all differ to its first checked layout.
func BenchmarkFirstLayout(b *testing.B) {
	for name, count := range map[string]int{"1000": 1000, "100000": MaxPieces} {
		r, job := rand.New(rand.NewPCG(6, 6)), Job{Width: 5000 * One}
		for range count {
			job.Pieces = append(job.Pieces, piece(float64(1+r.IntN(900)), float64(1+r.IntN(900)), 1))
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Solve(b.Context(), job, Options{Stop: "iterations=1", Workers: 1}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
