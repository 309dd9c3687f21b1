package solver_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"banda/solver"
	"banda/solver/generate"
)

// smallJob has pieces of different sizes, so that each keeps its number in every layout.
func smallJob() solver.Job {
	job := solver.Job{Width: 12 * solver.One, Gap: solver.One / 2, Margin: solver.One / 4}
	for _, size := range [][2]solver.Length{{2, 3}, {2, 7}, {3, 4}, {3, 6}, {4, 5}, {5, 6}, {1, 8}} {
		job.Pieces = append(job.Pieces, solver.Piece{W: size[0] * solver.One, H: size[1] * solver.One, Copies: 1})
	}
	return job
}

func watch(t *testing.T, method string, params ...solver.Param) (steps []solver.Step) {
	t.Helper()
	options := solver.Options{Method: method, Params: params, Stop: "evaluations=400", Seed: 3}
	see := func(step solver.Step) { steps = append(steps, step) }
	if _, err := solver.Watch(t.Context(), smallJob(), options, see); err != nil {
		t.Fatal(err)
	}
	return steps
}

func TestAWatchedSearchIsTheSameSearch(t *testing.T) {
	job, _, _ := generate.ZeroWaste(generate.Size{Width: 30, Height: 30, Pieces: 12}, false, 1)
	for _, method := range solver.Methods()[1:] {
		for _, decoder := range []string{"fill", "contour"} {
			options := solver.Options{Method: method.Name, Stop: "evaluations=300", Seed: 5, Workers: 1}
			options.Params = []solver.Param{{Name: "decoder", Value: decoder}, {Name: "repack", Value: "3"}}
			plain, _ := solver.Solve(t.Context(), job, options)
			var last solver.Step
			watched, err := solver.Watch(t.Context(), job, options, func(step solver.Step) { last = step })
			isSame := slices.Equal(plain.Layout, watched.Layout) && plain.Iterations == watched.Iterations
			if err != nil || !isSame || !slices.Equal(last.Best, plain.Layout) {
				t.Errorf("%s, %s: %v\n%v\n%v\n%v", method.Name, decoder, err, plain.Layout, watched.Layout, last.Best)
			}
		}
	}
}

// moved counts the places of the order that a step changes.
func moved(step solver.Step) (count int) {
	for i, p := range step.Trial {
		if p.Piece != step.From[i].Piece {
			count++
		}
	}
	return count
}

func TestADescentShowsEverySwapAndTakesTheLowest(t *testing.T) {
	const swaps = 7 * 6 / 2
	job := smallJob()
	var tried []solver.Length
	rounds := 0
	for _, step := range watch(t, "multistart") {
		if err := job.Check(step.Trial); err != nil {
			t.Fatal(err)
		}
		switch height := step.Trial.Height(); step.Act {
		case solver.Tried:
			tried = append(tried, height)
			if moved(step) != 2 {
				t.Errorf("%v is no swap of %v", step.Trial, step.From)
			}
		case solver.Descended:
			if height != slices.Min(tried) || height >= step.From.Height() {
				t.Errorf("it went to %v, out of %v", height, tried)
			}
			tried = nil
		case solver.Stuck:
			if len(tried) != swaps || slices.Min(tried) < height {
				t.Errorf("it was stuck at %v after %v", height, tried)
			}
			tried = nil
			rounds++
		}
	}
	if rounds < 2 {
		t.Errorf("only %d descents ended", rounds)
	}
}

func TestVNSShowsItsK(t *testing.T) {
	k, largest := 1, 0
	for _, step := range watch(t, "vns") {
		switch step.Act {
		case solver.Drew, solver.Improved:
			k = 1
		case solver.Failed:
			k++
		case solver.Shook:
			largest = max(largest, k)
			if step.K != k || moved(step) > 2*k {
				t.Errorf("a shake of %d moved %d pieces, where k is %d", step.K, moved(step), k)
			}
		}
	}
	if largest != 3 {
		t.Errorf("k reached %d", largest)
	}
}

func TestGRASPPlacesOneOfTheCandidatesThatItShows(t *testing.T) {
	steps := watch(t, "grasp", solver.Param{Name: "repack", Value: "2"})
	for i, step := range steps[1:] {
		if before := steps[i]; step.Act == solver.Placed {
			p, gap := step.Trial[len(step.Trial)-1], before.Gap
			inGap := p.Y == gap.Y && gap.X1 <= p.X && p.X+p.W <= gap.X2
			if !inGap || len(before.Candidates) > 3 || !slices.Contains(before.Candidates, p) {
				t.Fatalf("%v is not one of %v in %v", p, before.Candidates, gap)
			}
		}
	}
}

func TestFANSMovesToWhatIsAcceptableEnough(t *testing.T) {
	params := []solver.Param{{Name: "lambda", Value: "0.5"}, {Name: "tolerance", Value: "20"}}
	var current solver.Layout
	partly := 0
	for _, step := range watch(t, "fans", params...) {
		if step.Act != solver.Drew && !slices.Equal(step.From, current) {
			t.Fatalf("it is at %v, and tries from %v", current, step.From)
		}
		if step.Act == solver.Drew || step.Act == solver.Accepted {
			current = step.Trial
		}
		if step.Act == solver.Accepted && step.Degree < 1 {
			partly++
		}
		if step.Act == solver.Accepted && step.Degree < 0.5 {
			t.Errorf("it accepted a degree of %v", step.Degree)
		}
	}
	if partly == 0 {
		t.Error("it took no step uphill")
	}
}

func TestBottomLeftDecodesAsTheSearchesDo(t *testing.T) {
	job := smallJob()
	random := rand.New(rand.NewPCG(1, 1))
	for _, step := range watch(t, "random") {
		order := slices.Clone(step.Trial)
		for i := range order {
			order[i].X, order[i].Y = solver.Length(random.Int64()), 0
		}
		if layout, err := job.BottomLeft(order); err != nil || !slices.Equal(layout, step.Trial) {
			t.Fatalf("got %v, %v; want %v", layout, err, step.Trial)
		}
	}
}

func TestBottomLeftRefusesWhatIsNoOrderOfTheJob(t *testing.T) {
	for name, spoil := range map[string]func(*solver.Job, solver.Layout) solver.Layout{
		"a piece too few": func(_ *solver.Job, l solver.Layout) solver.Layout { return l[1:] },
		"a piece twice":   func(_ *solver.Job, l solver.Layout) solver.Layout { return append(l[1:], l[1]) },
		"no such piece": func(_ *solver.Job, l solver.Layout) solver.Layout {
			return append(l[1:], solver.Placement{Piece: 9})
		},
		"turned against the grain": func(j *solver.Job, l solver.Layout) solver.Layout {
			j.NoRotate, l[0].Rotated = true, true
			return l
		},
		"a cutting rule": func(j *solver.Job, l solver.Layout) solver.Layout {
			j.Cuts = solver.Guillotine
			return l
		},
	} {
		job := smallJob()
		order := spoil(&job, slices.Clone(watch(t, "random")[0].Trial))
		if _, err := job.BottomLeft(order); err == nil {
			t.Errorf("%s was taken", name)
		}
	}
}
