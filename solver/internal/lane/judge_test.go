package lane

import (
	"math"
	"testing"

	"banda/solver/stop"
)

func judgeOfTwo(t *testing.T, text string) *Judge {
	t.Helper()
	rule, err := stop.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return NewJudge(Task{Lanes: 2, Cut: stop.DefaultCut}, rule, true)
}

// A moment is the last reading of a lane's report.
type moment struct {
	lane              int
	seconds, height   float64
	stalled           float64 // seconds
	iterations, stall int64
}

// tell gives the judge a report, as a team does, and returns whether that counted.
func tell(j *Judge, m moment) bool {
	report := Report{Readings: []stop.Reading{{
		Pieces: 1, Width: 1, Bound: 10, Height: m.height, Seconds: m.seconds, StallSeconds: m.stalled,
		Iterations: m.iterations, Evaluations: m.iterations, Stall: m.stall,
	}}}
	leads := j.Now().Pieces == 0 || m.height < j.Now().Height
	if !j.Admits(m.lane, report, leads) {
		return false
	}
	j.Hear(m.lane, report, leads, 0)
	return true
}

func TestOneLanesStallDoesNotEndARunThatAnotherImproves(t *testing.T) {
	j := judgeOfTwo(t, "stall=1s")
	tell(j, moment{lane: 0, seconds: 0.1, height: 20, iterations: 1})
	tell(j, moment{lane: 1, seconds: 1, height: 19, stalled: 0.2, iterations: 50})
	tell(j, moment{lane: 0, seconds: 1.1, height: 20, stalled: 1, iterations: 60})
	if now := j.Now(); j.Over() || now.Height != 19 || math.Abs(now.StallSeconds-0.3) > 1e-9 {
		t.Fatalf("over %v at %+v", j.Over(), now)
	}
	tell(j, moment{lane: 0, seconds: 1.8, height: 19, stalled: 0.7, iterations: 90})
	if now := j.Now(); !j.Over() || now.Seconds != 1.8 || now.Iterations != 140 {
		t.Errorf("over %v at %+v", j.Over(), now)
	}
}

func TestAStallCountsTheLanesThatKnowTheBestHeight(t *testing.T) {
	j := judgeOfTwo(t, "stall=100")
	tell(j, moment{lane: 0, seconds: 1, height: 19, iterations: 70, stall: 60})
	tell(j, moment{lane: 1, seconds: 1, height: 20, iterations: 90, stall: 80})
	if j.Over() || j.Now().Stall != 60 {
		t.Fatalf("over %v at %+v", j.Over(), j.Now())
	}
	tell(j, moment{lane: 1, seconds: 2, height: 19, iterations: 140, stall: 40})
	if !j.Over() || j.Now().Stall != 100 {
		t.Errorf("over %v at %+v", j.Over(), j.Now())
	}
}

func TestALateReportCountsUnlessItUndoesTheRule(t *testing.T) {
	for _, c := range []struct {
		rule         string
		late, height float64
	}{
		{rule: "seconds=2", late: 19, height: 19},
		{rule: "stall=1s", late: 19, height: 20},
		{rule: "stall=1s", late: 20, height: 20},
		{rule: "stall=1s", late: 10, height: 10}, // a proof is a better reason
	} {
		j := judgeOfTwo(t, c.rule)
		tell(j, moment{lane: 0, seconds: 0.5, height: 20, iterations: 1})
		tell(j, moment{lane: 0, seconds: 2, height: 20, stalled: 1.5, iterations: 9})
		counted := tell(j, moment{lane: 1, seconds: 2.5, height: c.late, iterations: 9})
		trace := j.Trace()
		end := trace[len(trace)-1]
		if counted != (c.late == c.height) || end.Height != c.height || end.Seconds != 2 || len(trace) != 2 {
			t.Errorf("%+v: counted %v, with the trace %+v", c, counted, trace)
		}
	}
}

func TestTheClockNeverRunsBackwards(t *testing.T) {
	j := judgeOfTwo(t, "never")
	tell(j, moment{lane: 0, seconds: 2, height: 20, iterations: 1})
	tell(j, moment{lane: 1, seconds: 1.5, height: 19, iterations: 1})
	if now := j.Now(); now.Seconds != 2 || now.Height != 19 || now.StallSeconds != 0.5 {
		t.Errorf("the reading is %+v", now)
	}
}
