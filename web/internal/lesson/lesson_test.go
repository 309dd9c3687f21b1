package lesson

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"banda/solver"
	"banda/solver/phrase"
)

func TestThePuzzleHasAProvenLayoutWithNoWaste(t *testing.T) {
	best, err := Best()
	if err != nil || best.Reason != solver.Optimal || best.Height != Width*solver.One || best.Measures.Waste != 0 {
		t.Errorf("got %+v, %v", best, err)
	}
	if got := Solutions(); got != 40320*64 {
		t.Errorf("it has %d solutions", got)
	}
}

func TestWhateverTheHandDoesTheBoardIsALayout(t *testing.T) {
	random, job := rand.New(rand.NewPCG(1, 1)), Puzzle()
	b := NewBoard(NewOrder().Layout)
	anywhere := func() solver.Length { return solver.Length(random.IntN(30)-8) * solver.One }
	moves := []func(){
		b.Turn,
		func() { b.Slide(1) },
		func() { b.Slide(-1) },
		func() { b.Drop(anywhere(), anywhere()) },
		func() { b.InOrOut(); b.Turn(); b.InOrOut() },
	}
	for range 2000 {
		b.Chosen = random.IntN(Count)
		moves[random.IntN(len(moves))]()
		lower := b.Pieces[b.Chosen]
		lower.Y -= solver.One
		if err := job.Check(b.Layout()); err != nil || b.hasRoomFor(lower) {
			t.Fatalf("%v: piece %d floats, or %v", b.Layout(), b.Chosen, err)
		}
	}
}

func TestTheBestLayoutCanBeBuiltWithTheKeysAlone(t *testing.T) {
	best, _ := Best()
	slices.SortFunc(best.Layout, func(p, q solver.Placement) int { return int(p.Y - q.Y) })
	b := NewBoard(nil)
	for _, goal := range best.Layout {
		b.Chosen = goal.Piece
		if goal.Rotated {
			b.Turn()
		}
		b.InOrOut()
		for b.Pieces[b.Chosen].X != goal.X {
			b.Slide(min(max(goal.X-b.Pieces[b.Chosen].X, -1), 1))
		}
	}
	if got := b.Layout(); len(got) != Count || got.Height() != best.Height {
		t.Errorf("got %v", got)
	}
}

func TestAnOrderIsLaidOutAnewAtEachChange(t *testing.T) {
	o, job := NewOrder(), Puzzle()
	if measures, _ := job.Measure(o.Layout); measures.Holes == 0 || measures.Top == 0 {
		t.Errorf("the first layout has nothing to show: %+v", measures)
	}
	o.Chosen = 0
	o.MoveTo(-3)
	o.Turn()
	want := solver.Placement{Piece: 0, W: 7 * solver.One, H: 4 * solver.One, Rotated: true}
	if err := job.Check(o.Layout); err != nil || o.Layout[0] != want {
		t.Errorf("got %v, %v", o.Layout, err)
	}
	o.MoveTo(99)
	if o.Place() != Count-1 {
		t.Errorf("got %v", o.Layout)
	}
}

func TestEachStepHasOneLineOfCodeAndAStoryAndTheFirstFilmShowsEveryLine(t *testing.T) {
	for _, search := range Searches() {
		for seed := 1; seed <= 12; seed++ {
			if dial := search.Dial; dial.Name != "" && seed > 1 {
				search.Settings.SetParam(dial.Name, string(phrase.Float([]float64{dial.Low, dial.High}[seed%2], 1)))
			}
			film, err := NewFilm(search, strconv.Itoa(seed))
			if err != nil {
				t.Fatal(err)
			}
			shown := map[int]bool{}
			for at, step := range film.Steps {
				film.Seek(at)
				marked := slices.IndexFunc(search.Code, func(l Line) bool { return slices.Contains(l.Acts, step.Act) })
				if marked < 0 || film.Story().Empty() {
					t.Fatalf("%s has nothing for %q", search.Short, step.Act)
				}
				shown[marked] = true
			}
			for i, l := range search.Code {
				if seed == 1 && l.Acts != nil && !shown[i] {
					t.Errorf("%s never comes to “%s”", search.Short, l.Text)
				}
			}
		}
	}
}

func TestSkippingPassesOverTriesOnly(t *testing.T) {
	film, _ := NewFilm(vns(), "1")
	var acts []solver.Act
	for range 3 {
		film.Skip()
		acts = append(acts, film.Step().Act)
	}
	if acts[0] != solver.Shook || slices.Contains(acts, solver.Tried) || film.K() != 1 || film.At < 28 {
		t.Errorf("it came by %v to step %d, with k = %d", acts, film.At, film.K())
	}
}

func TestARuleStopsTheRecordingWhereItStopsARealRun(t *testing.T) {
	r, err := Record()
	if err != nil {
		t.Fatal(err)
	}
	if _, stops := r.Stop(); stops {
		t.Error("the crisp rule should never hold, which is the lesson's reason for a ramp")
	}
	var places []int64
	for r.Stage = Ramp; r.Stage <= Or; r.Stage++ {
		for _, cut := range []float64{0.1, 0.3, 0.5, 0.7, 0.9} {
			r.Cut = cut
			tries, stops := r.Stop()
			if !stops {
				continue
			}
			options, _ := r.Settings().Options()
			run, err := solver.Solve(t.Context(), r.Job, options)
			if _, layout := r.At(tries); err != nil || run.Evaluations != tries || !slices.Equal(run.Layout, layout) {
				t.Errorf("%s at %v stops after %d, and not %d: %v", r.Rule(), cut, run.Evaluations, tries, err)
			}
			places = append(places, tries)
		}
	}
	slices.Sort(places)
	if len(slices.Compact(places)) < 6 {
		t.Errorf("the stop hardly moves: %v", places)
	}
}
