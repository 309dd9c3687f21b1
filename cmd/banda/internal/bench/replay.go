package bench

import (
	"context"
	"fmt"

	"banda/solver/stop"
)

// A Recording is the trace of one run, on which rules can be judged without running again.
type Recording struct {
	Set       string         `json:"set"`
	Name      string         `json:"name"`
	AreaBound float64        `json:"area_bound"` // a length, as the trace's heights are, on sheets too
	Trace     []stop.Reading `json:"trace"`
}

// Record runs a case in this program, and keeps its trace.
func (c *Case) Record(ctx context.Context) (Recording, error) {
	if err := c.task.Solve(ctx); err != nil {
		return Recording{}, c.blame(err)
	}
	return Recording{Set: c.Set, Name: c.Name, AreaBound: c.areaLength(), Trace: c.task.Result.Trace}, nil
}

// Replay returns the total time and the mean excess that a rule would have given.
func Replay(recordings []Recording, rule stop.Rule, cut float64) (seconds, meanExcess float64) {
	for _, r := range recordings {
		stopped, _ := rule.Replay(r.Trace, cut)
		seconds += stopped.Seconds
		meanExcess += excess(stopped.Height, r.AreaBound) / float64(len(recordings))
	}
	return seconds, meanExcess
}

// Judge sets a rule beside the whole runs, and beside the fixed time limit that takes as long in all.
func Judge(recordings []Recording, rule stop.Rule, cut float64) [][]string {
	var never stop.Rule
	wholeSeconds, wholeExcess := Replay(recordings, never, 1)
	row := func(name string, rule stop.Rule, cut float64) []string {
		seconds, meanExcess := Replay(recordings, rule, cut)
		return []string{
			name,
			fmt.Sprintf("%.1f", seconds),
			fmt.Sprintf("%.3f", seconds/wholeSeconds),
			fmt.Sprintf("%.3f", meanExcess),
			fmt.Sprintf("%.3f", meanExcess-wholeExcess),
		}
	}
	ruleSeconds, _ := Replay(recordings, rule, cut)
	fixed := limitTaking(recordings, ruleSeconds, wholeSeconds)
	return [][]string{
		{"stop", "seconds", "share of the time", "mean excess %", "points lost"},
		row("as recorded", never, 1),
		row("the rule", rule, cut),
		row(fixed.String(), fixed, 1),
	}
}

// limitTaking finds by bisection the time limit, up to longest, under which the runs take total seconds in all.
func limitTaking(recordings []Recording, total, longest float64) stop.Rule {
	const precision = 1e-4
	var limit stop.Rule
	low, high := 0.0, longest
	for high-low > precision {
		middle := (low + high) / 2
		limit, _ = stop.Parse(fmt.Sprintf("seconds=%.4f", middle))
		if seconds, _ := Replay(recordings, limit, 1); seconds < total {
			low = middle
		} else {
			high = middle
		}
	}
	return limit
}
