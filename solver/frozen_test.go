package solver

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
)

const frozenFile = "testdata/frozen.txt"

var update = flag.Bool("update", false, "rewrite "+frozenFile+", after a deliberate change to a search")

// A batch is a number of sizes to draw, with sides in shortest..longest.
type batch struct{ sizes, shortest, longest, copies int }

// withPieces returns a job with the pieces of each batch added.
func withPieces(job Job, batches ...batch) Job {
	r := rand.New(rand.NewPCG(uint64(job.Width), 1))
	for _, b := range batches {
		side := func() Length { return Length(b.shortest+r.IntN(b.longest-b.shortest+1)) * One }
		for range b.sizes {
			job.Pieces = append(job.Pieces, Piece{W: side(), H: side(), Copies: b.copies})
		}
	}
	return job
}

// frozenJobs differ enough that every part of the automatic method takes turns on some of them.
func frozenJobs() map[string]Job {
	return map[string]Job{
		"tiny": withPieces(Job{Width: 23 * One},
			batch{sizes: 8, shortest: 3, longest: 14, copies: 1}),
		"provable": withPieces(Job{Width: 31 * One},
			batch{sizes: 7, shortest: 6, longest: 20, copies: 1}),
		"small": withPieces(Job{Width: 100 * One},
			batch{sizes: 24, shortest: 8, longest: 60, copies: 1}),
		"spaced": withPieces(Job{Width: 90 * One, Gap: One / 2, Margin: 2 * One, NoRotate: true},
			batch{sizes: 10, shortest: 5, longest: 40, copies: 2}),
		"mid": withPieces(Job{Width: 9000 * One, NoRotate: true},
			batch{sizes: 130, shortest: 300, longest: 3000, copies: 1}),
		"roll": withPieces(Job{Width: 1370 * One, Gap: 3 * One, Margin: 10 * One},
			batch{sizes: 9, shortest: 90, longest: 600, copies: 35}),
		"mixed": withPieces(Job{Width: 700 * One},
			batch{sizes: 14, shortest: 120, longest: 400, copies: 1},
			batch{sizes: 30, shortest: 3, longest: 12, copies: 15}),
		"knife": withPieces(Job{Width: 200 * One, Cuts: Guillotine},
			batch{sizes: 120, shortest: 8, longest: 70, copies: 1}),
		"rows": withPieces(Job{Width: 1370 * One, Gap: 3 * One, Cuts: TwoStage, Section: 900 * One, Trim: 20 * One},
			batch{sizes: 9, shortest: 90, longest: 600, copies: 15}),
		"panels": withPieces(Job{Width: 1220 * One, Gap: 3 * One, Cuts: ThreeStage, Sheet: 2440 * One},
			batch{sizes: 12, shortest: 150, longest: 900, copies: 8}),
		"boards": withPieces(Job{Width: 100 * One, Sheet: 100 * One},
			batch{sizes: 50, shortest: 8, longest: 60, copies: 1}),
		"labels": withPieces(Job{Width: 700 * One, Sheet: 1000 * One, Cuts: TwoStage},
			batch{sizes: 4, shortest: 15, longest: 45, copies: 500}),
		"many": withPieces(Job{Width: 2000 * One},
			batch{sizes: 700, shortest: 20, longest: 500, copies: 2}),
	}
}

// A frozenRun is a counted run of one of the frozenJobs.
type frozenRun struct {
	job, method string
	params      []Param
	evaluations int
}

func frozenRuns() []frozenRun {
	runs := []frozenRun{
		{job: "tiny", method: "auto", evaluations: 200_000},
		{job: "provable", method: "auto", evaluations: 200_000},
		{job: "small", method: "auto", evaluations: 200_000},
		{job: "spaced", method: "auto", evaluations: 200_000},
		{job: "mid", method: "auto", evaluations: 30_000},
		{job: "roll", method: "auto", evaluations: 30_000},
		{job: "mixed", method: "auto", evaluations: 60_000},
		{job: "many", method: "auto", evaluations: 5000},
		{job: "knife", method: "auto", evaluations: 30_000},
		{job: "rows", method: "auto", evaluations: 20_000},
		{job: "panels", method: "auto", evaluations: 20_000},
		{job: "boards", method: "auto", evaluations: 30_000},
		{job: "labels", method: "auto", evaluations: 3000},
	}
	contour := Param{Name: "decoder", Value: "contour"}
	turns := Param{Name: "moves", Value: "swap+turn"}
	better := Param{Name: "better", Value: "4"}
	fewTries := Param{Name: "tries", Value: "15"}
	lenient := []Param{{Name: "lambda", Value: "0.5"}, {Name: "tolerance", Value: "3"}}
	for _, run := range []frozenRun{
		{method: "random", evaluations: 500},
		{method: "random", evaluations: 500, params: []Param{contour}},
		{method: "multistart", evaluations: 3000},
		{method: "multistart", evaluations: 3000, params: []Param{contour, turns, better}},
		{method: "vns", evaluations: 5000},
		{method: "vns", evaluations: 5000, params: []Param{contour, turns, better, {Name: "kmax", Value: "2"}}},
		{method: "grasp", evaluations: 50},
		{method: "grasp", evaluations: 50, params: []Param{{Name: "candidates", Value: "5"}}},
		{method: "grasp", evaluations: 50, params: []Param{{Name: "repack", Value: "0"}}},
		{method: "fans", evaluations: 3000},
		{method: "fans", evaluations: 3000, params: []Param{contour, fewTries}},
		{method: "fans", evaluations: 3000, params: lenient},
	} {
		for _, job := range []string{"tiny", "small", "spaced"} {
			run.job = job
			runs = append(runs, run)
		}
	}
	return runs
}

// outcome does the run, and describes it in one line. The starts and the stall tell apart
// two runs that reach the same layout in different ways.
func (run frozenRun) outcome(t *testing.T, job Job) string {
	rule := fmt.Sprintf("evaluations=%d", run.evaluations)
	options := Options{Method: run.method, Params: run.params, Stop: rule, Seed: 1, Workers: 1}
	result := solve(t, job, options)
	last := result.Trace[len(result.Trace)-1]
	digest := sha256.Sum256(fmt.Append(nil, result.Layout))
	return fmt.Sprintf("%s %s %v: height %v, bound %v, iterations %d, evaluations %d, starts %d, stall %d, layout %x",
		run.job, run.method, run.params, result.Height, result.LowerBound,
		result.Iterations, result.Evaluations, last.Starts, last.Stall, digest[:8])
}

func TestCountedRunsAreFrozen(t *testing.T) {
	jobs := frozenJobs()
	var got []string
	for _, run := range frozenRuns() {
		got = append(got, run.outcome(t, jobs[run.job]))
	}
	if *update {
		if err := os.WriteFile(frozenFile, []byte(strings.Join(got, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile(frozenFile)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(strings.TrimSpace(string(stored)), "\n")
	if len(got) != len(want) {
		t.Fatalf("%d runs, but %d are stored; if that is meant, use -update", len(got), len(want))
	}
	for i := range got {
		if line := strings.TrimSpace(want[i]); got[i] != line {
			t.Errorf("a search has changed; if that is meant, use -update\n got %s\nwant %s", got[i], line)
		}
	}
}
