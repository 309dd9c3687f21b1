package state

import (
	"testing"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/stop"
)

func TestASearchSaysWhyItStoppedInAShopsWords(t *testing.T) {
	const opening = "Stopped after 3.5 s. "
	for _, c := range []struct {
		reason       solver.Reason
		rule         string
		sheet, bound solver.Length
		want         string
	}{
		{
			reason: solver.ByRule, rule: "excess=2%..0% and stall=1s..5s", bound: 10_000,
			want: opening + "Nothing shorter turned up for 3 s, and at most 0.6% is left to gain.",
		},
		{
			reason: solver.ByRule, rule: "iterations=9 or stall=9s", sheet: 1000, bound: 10_000,
			want: opening + "It had searched for as long as it was asked to, and at most 1 sheet could be saved.",
		},
		{
			reason: solver.ByRule, rule: "effort=0s..4s or seconds=0..8", bound: 10_000,
			want: opening + "The layout was good enough for the time spent, and at most 0.6% is left to gain.",
		},
		{
			reason: solver.ByRule, rule: "excess=1%", sheet: 1000, bound: 10_001,
			want: opening + "The layout was good enough, and fewer sheets cannot do.",
		},
		{reason: solver.ByTime, bound: 10_050, want: opening + "The time was up, and at most 0.1% is left to gain."},
		{reason: solver.Interrupted, bound: 10_051, want: "Stopped by you after 3.5 s; nothing is left to gain."},
		{bound: 8000, want: "Searching for 4 s; at most 25.7% is left to gain."},
	} {
		rule, _ := stop.Parse(c.rule)
		last := stop.Reading{Iterations: 9, Seconds: 3.5, StallSeconds: 3.01, Height: 10_051, Bound: 10_000}
		r := &solver.Result{
			Height: 10_051, LowerBound: c.bound, Seconds: 3.5, Reason: c.reason, Rule: rule,
			Trace: []stop.Reading{last},
		}
		order := &draft.Order{Job: solver.Job{Sheet: c.sheet}}
		if got := whyStopped(order, r).Error(); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}
