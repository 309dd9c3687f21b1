package solver

import (
	"context"
	"errors"
	"fmt"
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

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func randomJob(r *rand.Rand, kinds int) Job {
	unit := oneOf(r, One, One/8, 7919, 40_000*One)
	job := Job{
		Width:    Length(30+r.IntN(50)) * unit,
		Gap:      Length(r.IntN(3)) * unit / 2,
		Margin:   Length(r.IntN(3)) * unit / 3,
		NoRotate: r.IntN(3) == 0,
	}
	size := func() Length { return Length(1+r.IntN(25)) * unit }
	for range kinds {
		p := Piece{W: size(), H: size(), Copies: 1 + r.IntN(4), Grain: oneOf(r, Free, Free, Fixed, Turned)}
		job.Pieces = append(job.Pieces, p)
	}
	return job
}

// flaw returns what is wrong with the result of a run under a counted rule, or "".
func flaw(job *Job, method string, r Result) string {
	const noise = 1e-9
	proves := method == "auto"
	switch {
	case !slowlyValid(job, r.Layout) || len(r.Layout) != job.Count():
		return "the layout is not valid"
	case r.Height != r.Layout.Height():
		return "the height is not the layout's"
	case r.LowerBound > r.Height:
		return "the bound is above the height"
	case !proves && r.LowerBound < job.LowerBound():
		return "the bound is below the job's own"
	case r.Measures.Top > r.Measures.Waste*(1+noise)+noise:
		return "the waste above the contour is more than all the waste"
	case r.Reason == ByRule && r.Membership != 1:
		return "it ended by a rule that did not hold"
	case r.Reason == ByRule, r.Reason == Optimal && proves:
		return ""
	}
	return "it ended for the wrong reason"
}

func TestEveryMethodGivesValidLayoutsOfRandomJobs(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for round := range 240 {
		job := randomJob(r, 1+r.IntN(12))
		method := methods[round%len(methods)].Name
		options := Options{Method: method, Stop: "evaluations=60", Seed: r.Uint64(), Workers: 1 + r.IntN(3)}
		options.Params = []Param{
			{Name: "decoder", Value: oneOf(r, "fill", "contour")},
			{Name: "moves", Value: "swap+turn"},
		}
		if method == "auto" {
			options.Stop = "evaluations=20000"
		}
		result := solve(t, job, options)
		if flaw := flaw(&job, method, result); flaw != "" {
			t.Fatalf("%s on %+v: %s: %+v", method, job, flaw, result)
		}
	}
}

func TestProofsHoldWithGapMarginAndGrain(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 60 {
		job := randomJob(r, 2)
		proven := solve(t, job, Options{Stop: "evaluations=20000", Workers: 1})
		for _, method := range []string{"random", "grasp"} {
			other := solve(t, job, Options{Method: method, Stop: "iterations=200", Workers: 1})
			if other.Height < proven.LowerBound {
				t.Fatalf("%+v: %s reaches %v, under the bound of %v", job, method, other.Height, proven.LowerBound)
			}
		}
	}
}

func TestObviousLayoutsAreFoundAndProven(t *testing.T) {
	largest := Piece{W: MaxLength - 1, H: MaxLength, Copies: 1000, Grain: Fixed}
	for name, c := range map[string]struct {
		job  Job
		want Length
	}{
		"tenths are exact": {
			job:  Job{Width: 3 * One / 10, Pieces: []Piece{piece(0.1, 1, 3)}, NoRotate: true},
			want: One,
		},
		"no gap at the edges": {
			job:  Job{Width: 21 * One, Gap: One, Pieces: []Piece{piece(10, 10, 4)}},
			want: 21 * One,
		},
		"margins at the sides only": {
			job:  Job{Width: 21 * One, Margin: One, Pieces: []Piece{piece(10, 10, 2)}},
			want: 20 * One,
		},
		"a pinwheel": {
			job:  Job{Width: 5 * One, Pieces: []Piece{piece(3, 2, 4), piece(1, 1, 1)}},
			want: 5 * One,
		},
		"it must turn to fit": {
			job:  Job{Width: 5 * One, Pieces: []Piece{piece(9, 2, 2)}},
			want: 9 * One,
		},
		"rows of both ways round": {
			job:  Job{Width: 70 * One, Pieces: []Piece{piece(40, 30, 7)}},
			want: 120 * One,
		},
		"the largest sizes": {
			job:  Job{Width: MaxLength, Pieces: []Piece{largest}},
			want: 1000 * MaxLength,
		},
	} {
		r := solve(t, c.job, Options{Stop: "evaluations=2000000", Workers: 1})
		if r.Height != c.want || r.Reason != Optimal {
			t.Errorf("%s: got %v by %q, want %v", name, r.Height, r.Reason, c.want)
		}
	}
}

func TestAFewLargePiecesAmongManySmallOnes(t *testing.T) {
	large := []Piece{piece(300, 190, 2), piece(190, 300, 2)}
	small := []Piece{piece(5, 4, 700), piece(3, 7, 300)}
	job := Job{Width: 500 * One, NoRotate: true, Pieces: slices.Concat(large, small)}
	if r := solve(t, job, Options{Stop: "evaluations=100000", Workers: 1}); r.Excess() > 1 {
		t.Errorf("%v is %.1f%% over the bound", r.Height, r.Excess())
	}
}

func TestRunsRepeatAndCountsAreExact(t *testing.T) {
	job := randomJob(rand.New(rand.NewPCG(3, 3)), 12)
	for _, method := range Methods() {
		options := Options{Method: method.Name, Stop: "iterations=6", Seed: 7, Workers: 1}
		first, again := solve(t, job, options), solve(t, job, options)
		if !slices.Equal(first.Layout, again.Layout) {
			t.Errorf("%s: two layouts, of heights %v and %v", method.Name, first.Height, again.Height)
		}
		options.Workers = 3
		team := solve(t, job, options)
		if first.Iterations != 6 || team.Iterations != 6 {
			t.Errorf("%s: %d iterations alone, and %d in a team", method.Name, first.Iterations, team.Iterations)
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
	next := solve(t, job, Options{Method: "random", Stop: "iterations=1", Start: first.Layout})
	if next.Height > first.Height {
		t.Errorf("going on from %v gave %v", first.Height, next.Height)
	}
	capped := solve(t, job, Options{Method: "vns", Stop: "never", Time: 1})
	if capped.Reason != ByTime || job.Check(capped.Layout) != nil {
		t.Errorf("a cap gave %q", capped.Reason)
	}
}

func TestARunOutlivesAllButItsLastWorker(t *testing.T) {
	job := randomJob(rand.New(rand.NewPCG(5, 5)), 12)
	died := errors.New("died")
	var started atomic.Int32
	onlyTheSecondLives := func(_ context.Context, task []byte, exchange Exchange) error {
		if started.Add(1) != 2 {
			return died
		}
		return Work(task, exchange)
	}
	options := Options{Method: "grasp", Stop: "iterations=50", Workers: 2, Runner: onlyTheSecondLives}
	if r := solve(t, job, options); r.Iterations != 25 {
		t.Errorf("the survivor did %d iterations", r.Iterations)
	}
	if _, err := Solve(t.Context(), job, options); !errors.Is(err, died) {
		t.Errorf("with no survivor: %v", err)
	}
}

// BenchmarkFirstLayout takes a job of pieces that all differ to its first checked layout, under each rule.
func BenchmarkFirstLayout(b *testing.B) {
	for _, count := range []int{1000, MaxPieces} {
		r := rand.New(rand.NewPCG(6, 6))
		job := Job{Width: 5000 * One}
		for range count {
			job.Pieces = append(job.Pieces, piece(float64(1+r.IntN(900)), float64(1+r.IntN(900)), 1))
		}
		for name, ruled := range underEveryRule(job, 3000*One) {
			b.Run(fmt.Sprint(count, "/", name), func(b *testing.B) {
				for b.Loop() {
					if _, err := Solve(b.Context(), ruled, Options{Stop: "iterations=1", Workers: 1}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
