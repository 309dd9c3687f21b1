package lane

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/gridtest"
	"banda/solver/internal/search"
	"banda/solver/stop"
)

// The job is four bricks of 2×1 on a strip 4 wide. These are layouts of it, from the worst to the best.
//
//	d d . .
//	c c . .     d d . .     c c d d
//	b b . .     c c . .     b b . .     c c d d
//	a a . .     a a b b     a a . .     a a b b
var (
	tower   = Layout{brick.At(0, 0), brick.At(0, 1), brick.At(0, 2), brick.At(0, 3)}
	rough   = Layout{brick.At(0, 0), brick.At(2, 0), brick.At(0, 1), brick.At(0, 2)}
	smooth  = Layout{brick.At(0, 0), brick.At(0, 1), brick.At(0, 2), brick.At(2, 2)}
	perfect = Layout{brick.At(0, 0), brick.At(2, 0), brick.At(0, 1), brick.At(2, 1)}
)

var brick = grid.Shape{W: 2, H: 1}

const (
	day            = 24 * 60 * 60 // seconds: a cap that the clock does not reach by itself
	mostIterations = 1000         // after which a test's method gives up, with no End
)

func brickTask(rule string) Task {
	return Task{
		Width:   4,
		Kinds:   Kinds{{W: brick.W, H: brick.H, Count: 4}},
		Scale:   grid.Scale{Cell: grid.PerUnit, Width: 4 * grid.PerUnit, Area: 8},
		Rule:    rule,
		Cut:     stop.DefaultCut,
		Lanes:   1,
		Began:   time.Now(),
		Seconds: day,
	}
}

// offering returns a method that offers one layout in each iteration, and then the last again and again.
// Each iteration is enough work for a look at the clock, so the first layout sets off an exchange.
func offering(layouts ...Layout) search.Method {
	return search.Method{Search: func(r *search.Run) {
		for i := 0; i < mostIterations && r.Spend(clockEvery); i++ {
			r.Offer(layouts[min(i, len(layouts)-1)])
			r.Evaluated()
			r.Iterated()
		}
	}}
}

// A log is what a lane has told its team.
type log struct {
	first, last Report
	reports     []Report
	layouts     []Layout
	readings    []stop.Reading
}

func (l *log) best() Layout { return l.layouts[len(l.layouts)-1] }

func (l *log) lastReading() stop.Reading { return l.readings[len(l.readings)-1] }

func (l *log) iterations() int64 { return l.lastReading().Iterations }

// run runs a lane whose team answers its first layout with the news, and has no other.
func run(t *testing.T, task Task, method search.Method, news News) *log {
	t.Helper()
	l := &log{}
	err := Run(task, method, func(report Report) News {
		report.Layout = slices.Clone(report.Layout) // the lane reuses its memory
		l.last = report
		l.reports = append(l.reports, report)
		l.readings = append(l.readings, report.Readings...)
		if report.Layout == nil {
			return News{}
		}
		l.layouts = append(l.layouts, report.Layout)
		if len(l.layouts) > 1 {
			return News{}
		}
		l.first = report
		return news
	})
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestACountedRuleGivesTheSameTotalOnAnyNumberOfLanes(t *testing.T) {
	for _, term := range []string{"iterations", "evaluations"} {
		for lanes := 1; lanes <= 7; lanes++ {
			for count := int64(lanes); count <= 30; count++ {
				task := brickTask(fmt.Sprintf("%s=%d", term, count))
				task.Lanes = lanes
				var iterations, evaluations int64
				for lane := range lanes {
					task.Lane = lane
					last := run(t, task, offering(tower), News{}).lastReading()
					iterations += last.Iterations
					evaluations += last.Evaluations
				}
				if iterations != count || evaluations != count {
					t.Fatalf("%s on %d lanes: %d iterations, %d evaluations", task.Rule, lanes, iterations, evaluations)
				}
			}
		}
	}
}

func TestAStallCountsFromTheLastFallInHeight(t *testing.T) {
	// The height falls during the third iteration. The fourth is only smoother.
	l := run(t, brickTask("stall=5"), offering(tower, tower, rough, smooth), News{})
	if l.last.End != Rule || l.iterations() != 7 {
		t.Errorf("ended by %q after %d iterations", l.last.End, l.iterations())
	}
}

func TestTheBestLayoutIsTheLowestAndThenTheSmoothest(t *testing.T) {
	l := run(t, brickTask("iterations=6"), offering(tower, rough, smooth, rough, tower), News{})
	if !slices.Equal(l.best(), smooth) {
		t.Errorf("the best is %v", l.best())
	}
	if r := l.lastReading(); r.Height != 3 || r.Bound != 2 || r.Waste != 4 || r.Top != 0 || r.Holes != 4 {
		t.Errorf("the reading is %+v", r)
	}
}

func TestARuleWaitsUntilTheLaneHasTriedSomething(t *testing.T) {
	task := brickTask("waste=100%")
	task.Start = rough
	l := run(t, task, offering(tower), News{})
	if l.last.End != Rule || l.lastReading().Evaluations != 1 || !slices.Equal(l.best(), rough) {
		t.Errorf("ended by %q after %d evaluations, with %v", l.last.End, l.lastReading().Evaluations, l.best())
	}
}

func TestARuleThatCannotBeReadIsRefused(t *testing.T) {
	if err := Run(brickTask("soon"), offering(tower), nil); err == nil {
		t.Error("it ran")
	}
}

func TestAtTheCapALaneWithNoLayoutSendsTheLastResort(t *testing.T) {
	task := brickTask("never")
	task.Began = time.Now().Add(-day * time.Second)
	l := run(t, task, offering(tower), News{})
	if l.last.End != Time || l.lastReading().Evaluations != 0 {
		t.Errorf("ended by %q after %d evaluations", l.last.End, l.lastReading().Evaluations)
	}
	if err := gridtest.Check(&grid.Problem{Width: task.Width, Kinds: task.Kinds}, l.last.Layout); err != nil {
		t.Error(err)
	}
}

func TestTheCapWaitsForTheFirstLayoutOfAMethodThatProves(t *testing.T) {
	task := brickTask("never")
	task.Began = time.Now().Add(-day * time.Second)
	method := offering(tower, rough)
	method.Proves = true
	l := run(t, task, method, News{})
	if l.last.End != Time || !slices.Equal(l.best(), tower) {
		t.Errorf("ended by %q with %v", l.last.End, l.best())
	}
}

func TestALateStartCountsTowardsTheClockAndNotTheStall(t *testing.T) {
	task := brickTask("stall=1800s or iterations=9")
	task.Began = time.Now().Add(-time.Hour)
	l := run(t, task, offering(tower), News{})
	if first := l.readings[0]; first.Seconds < time.Hour.Seconds() || l.iterations() != 9 {
		t.Errorf("the first reading is at %v s, and the last after %d iterations", first.Seconds, l.iterations())
	}
}

func TestOneLaneOfSeveralReportsARuleThatNewsCouldUndoAndGoesOn(t *testing.T) {
	task := brickTask("stall=10 or iterations=40")
	task.Lanes = 2
	l := run(t, task, offering(tower), News{})
	atItsShare := func(r Report) bool { return r.Readings != nil && r.Readings[len(r.Readings)-1].Stall == 5 }
	if !slices.ContainsFunc(l.reports, atItsShare) || l.last.End != Rule || l.iterations() != 20 {
		t.Errorf("ended by %q after %d iterations, with the readings %+v", l.last.End, l.iterations(), l.readings)
	}
}

func TestALayoutAfterTheEndCannotUndoTheRule(t *testing.T) {
	method := search.Method{Search: func(r *search.Run) {
		offering(tower).Search(r)
		r.Offer(perfect)
	}}
	for rule, want := range map[string]Layout{"stall=3": tower, "iterations=3": perfect} {
		if got := run(t, brickTask(rule), method, News{}).best(); !slices.Equal(got, want) {
			t.Errorf("%s: the best is %v", rule, got)
		}
	}
}

func TestAProofEndsOnlyAMethodThatProves(t *testing.T) {
	task := brickTask("iterations=9")
	task.Bound = 2
	for proves, want := range map[bool]struct {
		end        End
		iterations int64
	}{
		true:  {end: Optimal, iterations: 2},
		false: {end: Rule, iterations: 9},
	} {
		method := offering(tower, perfect)
		method.Proves = proves
		l := run(t, task, method, News{})
		if l.last.End != want.end || l.iterations() != want.iterations {
			t.Errorf("proves %v: ended by %q after %d iterations", proves, l.last.End, l.iterations())
		}
	}
}

func TestABoundFromTheTeamIsAProofToo(t *testing.T) {
	method := offering(rough)
	method.Proves = true
	last := run(t, brickTask("never"), method, News{Bound: 3}).last
	if last.End != Optimal || last.Bound != 3 {
		t.Errorf("ended by %q with a bound of %d", last.End, last.Bound)
	}
}

func TestTheFirstLayoutIsSentAtOnce(t *testing.T) {
	l := run(t, brickTask("iterations=9"), offering(tower, rough), News{})
	if l.first.End != "" || l.first.Readings[1].Iterations != 1 || !slices.Equal(l.first.Layout, tower) {
		t.Errorf("the first report with a layout is %+v", l.first)
	}
}

func TestALowerLayoutFromTheTeamIsTakenAndNotSentBack(t *testing.T) {
	l := run(t, brickTask("iterations=9"), offering(tower, rough), News{Layout: perfect})
	if height := l.lastReading().Height; height != 2 {
		t.Errorf("the lane's height is %v", height)
	}
	if len(l.layouts) != 1 {
		t.Errorf("the lane sent %v", l.layouts)
	}
}

func TestALayoutFromTheTeamThatIsNoLowerIsIgnored(t *testing.T) {
	l := run(t, brickTask("iterations=9"), offering(rough), News{Layout: smooth})
	if top := l.lastReading().Top; top != 4 {
		t.Errorf("the waste above the contour is %v, which is not that of the lane's own layout", top)
	}
}

func TestTheTeamCanStopALane(t *testing.T) {
	l := run(t, brickTask("never"), offering(tower), News{Stop: true})
	if l.last.End != Interrupted || l.iterations() != 1 {
		t.Errorf("ended by %q after %d iterations", l.last.End, l.iterations())
	}
}

func TestEachSeedAndLaneHasItsOwnDraws(t *testing.T) {
	firstDraw := func(seed uint64, lane int) (draw uint64) {
		task := brickTask("never")
		task.Seed = seed
		task.Lane = lane
		run(t, task, search.Method{Search: func(r *search.Run) { draw = r.Rand.Uint64() }}, News{})
		return draw
	}
	draw := firstDraw(1, 0)
	if firstDraw(1, 0) != draw {
		t.Error("a lane does not repeat")
	}
	if firstDraw(2, 0) == draw || firstDraw(1, 1) == draw {
		t.Error("two lanes draw the same")
	}
}

func TestStartsReachTheReading(t *testing.T) {
	method := search.Method{Search: func(r *search.Run) {
		r.Offer(rough)
		for _, height := range []int64{3, 4, 4, 3, 4, 4} {
			r.Sampled(height)
		}
	}}
	r := run(t, brickTask("never"), method, News{}).lastReading()
	if r.Starts != 6 || r.Distinct != 2 || r.Chance <= 0 || r.Chance > 0.05 {
		t.Errorf("%d starts, %d distinct, a chance of %v", r.Starts, r.Distinct, r.Chance)
	}
}
