package solver

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// tinyJob has up to four pieces, and so few positions that all can be tried.
func tinyJob(r *rand.Rand) Job {
	for {
		job := Job{Width: Length(3 + r.IntN(4)), Gap: oneOf[Length](r, 0, 0, 1), Margin: oneOf[Length](r, 0, 0, 1)}
		job = withRandomRule(r, job, 1, 2, 7)
		for job.Count() < 3 {
			w, h := Length(1+r.IntN(4)), Length(1+r.IntN(3))
			grain := oneOf(r, Free, Fixed, Turned)
			job.Pieces = append(job.Pieces, Piece{W: w, H: h, Copies: 1 + r.IntN(2), Grain: grain})
		}
		if job.Validate() == nil {
			return job
		}
	}
}

func TestTinyJobsGetTheOptimumAndBoundsThatHold(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for range 400 {
		job := tinyJob(r)
		result := solve(t, job, Options{Stop: "evaluations=30000", Seed: r.Uint64(), Workers: 1})
		if !slowlyKeepsRule(&job, result.Layout) {
			t.Fatalf("%+v: %v breaks the rule", job, result.Layout)
		}
		if better := slowlyBeaten(&job, result.Height, nil); better != nil {
			t.Fatalf("%+v: got %v with a bound of %v, but there is %v", job, result.Height, result.LowerBound, better)
		}
		if job.LowerBound() > result.Height || job.Cuts != FreeCuts && result.Reason != Optimal {
			t.Fatalf("%+v: the bound is %v, and %v ended by %q", job, job.LowerBound(), result.Height, result.Reason)
		}
	}
}

func TestRandomJobsGetValidLayoutsUnderEveryRule(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for round := range 300 {
		job := randomJob(r, 1+r.IntN(oneOf(r, 4, 12, 12, 150)))
		job = withRandomRule(r, job, job.Width/30, 30, 90)
		options := Options{Stop: "evaluations=1500", Seed: r.Uint64(), Workers: 1 + round%2}
		first := solve(t, job, options)
		followCuts(t, &job, first.Layout)

		options.Start, options.Bound = first.Layout, first.LowerBound
		options.Seed++
		next := solve(t, job, options)
		if next.Height > first.Height || next.LowerBound < first.LowerBound || first.LowerBound > first.Height {
			t.Fatalf("%+v: %v..%v, and then %v..%v", job, first.LowerBound, first.Height, next.LowerBound, next.Height)
		}
	}
}

// A stricter rule has no layout that a freer one lacks, so its layouts test the freer one's bounds.
func TestNoBoundPassesALayoutUnderAStricterRule(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	for range 60 {
		job := randomJob(r, 2+r.IntN(4))
		job = withRandomRule(r, job, job.Width/30, 30, 60)
		var bound Length
		for _, job.Cuts = range Cuttings() {
			result := solve(t, job, Options{Stop: "evaluations=3000", Workers: 1})
			again := solve(t, job, Options{Stop: "evaluations=3000", Workers: 1, Seed: 1})
			bound = max(bound, result.LowerBound)
			if min(result.Height, again.Height) < bound {
				t.Fatalf("%+v: %v or %v is under the bound of %v", job, result.Height, again.Height, bound)
			}
		}
	}
}

// A layout that was moved by hand is not on the grid.
func TestASearchGoesOnFromAnyValidLayout(t *testing.T) {
	r := rand.New(rand.NewPCG(10, 10))
	for range 6000 {
		job, layout := scattered(r)
		for i, p := range layout {
			job.Pieces[i].W, job.Pieces[i].H = 3*p.W, 3*p.H
			layout[i] = job.Place(i, 3*p.X+Length(r.IntN(2)), 3*p.Y+Length(r.IntN(2)), false)
		}
		job.Width, job.Gap, job.Section, job.Sheet = 3*job.Width+1, 3*job.Gap, 3*job.Section, 3*job.Sheet
		if job.Check(layout) != nil {
			continue
		}
		result := solve(t, job, Options{Stop: "evaluations=1", Start: layout, Workers: 1})
		if result.Height > layout.Height() {
			t.Fatalf("%+v: from %v to %v", job, layout.Height(), result.Height)
		}
	}
}

func TestLayoutsWorkedOutOnPaper(t *testing.T) {
	squares := []Piece{piece(5, 5, 2)}
	pinwheel := []Piece{piece(3, 2, 4), piece(1, 1, 1)}
	for name, c := range map[string]struct {
		job  Job
		want Length
	}{
		"no knife cuts a pinwheel": {job: Job{Cuts: Guillotine, Pieces: pinwheel}, want: 6},
		"a pinwheel fills a sheet": {job: Job{Sheet: 5 * One, Pieces: pinwheel}, want: 5},
		"a third stage stacks pieces": {
			job: Job{Cuts: ThreeStage, NoRotate: true, Pieces: []Piece{piece(3, 4, 1), piece(2, 2, 2)}}, want: 4},
		"two stages do not": {
			job: Job{Cuts: TwoStage, NoRotate: true, Pieces: []Piece{piece(3, 4, 1), piece(2, 2, 2)}}, want: 6},
		"but on a sheet they may begin along": {
			job:  Job{Cuts: TwoStage, Sheet: 4 * One, NoRotate: true, Pieces: []Piece{piece(3, 4, 1), piece(2, 2, 2)}},
			want: 4},
		"the trim counts":                {job: Job{Trim: 2 * One, Pieces: squares}, want: 12},
		"a kerf lies between sections":   {job: Job{Section: 5 * One, Gap: One, Pieces: squares}, want: 11},
		"but not between sheets":         {job: Job{Sheet: 5 * One, Gap: One, Pieces: squares}, want: 10},
		"the last sheet counts as used":  {job: Job{Sheet: 9 * One, Trim: One, Pieces: squares}, want: 15},
		"a piece turns to fit a section": {job: Job{Section: 2 * One, Pieces: []Piece{piece(2, 3, 2)}}, want: 4},
	} {
		c.job.Width = 5 * One
		r := solve(t, c.job, Options{Stop: "evaluations=50000", Workers: 1})
		if r.Height != c.want*One {
			t.Errorf("%s: got %v, want %v", name, r.Height, c.want*One)
		}
	}
}

func TestTheBoundOnSheetsSeesWhatAreaDoesNot(t *testing.T) {
	job := Job{Width: 10 * One, Sheet: 10 * One, Pieces: []Piece{piece(6, 6, 300), piece(1, 1, 50)}}
	if got := job.Sheets(job.LowerBound()); got != 300 {
		t.Errorf("at least %d sheets, want 300", got)
	}
}

func TestEqualSheetsComeTogetherAndOften(t *testing.T) {
	job := Job{Width: 1220 * One, Sheet: 2440 * One, Gap: 3 * One, Cuts: ThreeStage}
	job.Pieces = []Piece{piece(560, 720, 300), piece(300, 764, 450), piece(396, 716, 300)}
	result := solve(t, job, Options{Stop: "evaluations=30000", Workers: 1})
	sheets := make([]Layout, job.Sheets(result.Height))
	for _, p := range result.Layout {
		var sheet int
		sheet, p.Y = job.OnSheet(p.Y)
		sheets[sheet] = append(sheets[sheet], p)
	}
	if runs := slices.CompactFunc(slices.Clone(sheets), slices.Equal); len(runs) > 12 {
		t.Errorf("%d sheets come in %d runs", len(sheets), len(runs))
	}
}

func TestAmongEqualLengthsEqualPiecesShareARow(t *testing.T) {
	job := Job{Width: 12 * One, Cuts: TwoStage, NoRotate: true}
	job.Pieces = []Piece{piece(4, 5, 30), piece(2, 5, 60), piece(6, 5, 20)}
	for seed := range uint64(5) {
		result := solve(t, job, Options{Stop: "evaluations=5000", Seed: seed, Workers: 1})
		changes := slices.CompactFunc(result.Layout, func(a, b Placement) bool { return a.Piece == b.Piece })
		if result.Reason != Optimal || len(changes) != len(job.Pieces) {
			t.Errorf("seed %d ended by %q, with %d runs of equal pieces", seed, result.Reason, len(changes))
		}
	}
}

func TestThePapersMethodsOfferAutoUnderARule(t *testing.T) {
	for name, job := range underEveryRule(Job{Width: 9 * One, Trim: One, Pieces: []Piece{piece(2, 3, 4)}}, 9*One) {
		_, err := Solve(t.Context(), job, Options{Method: "vns", Stop: "iterations=1"})
		offersAuto := err != nil && strings.Contains(err.Error(), "“vns”") && strings.Contains(err.Error(), "“auto”")
		if offersAuto == job.IsFreeStrip() {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestASearchClosesUpALayoutThatWasLeftLoose(t *testing.T) {
	job := withPieces(Job{Width: 100 * One, Cuts: ThreeStage}, batch{sizes: 40, shortest: 8, longest: 60, copies: 1})
	tight := solve(t, job, Options{Stop: "evaluations=30000", Workers: 1})
	loose := slices.Clone(tight.Layout)
	for i := range loose {
		loose[i].Y += One
	}
	if got := solve(t, job, Options{Stop: "evaluations=20", Start: loose, Workers: 1}); got.Height > tight.Height {
		t.Errorf("got %v, where %v closes up to %v", got.Height, loose.Height(), tight.Height)
	}
}
