package studies

import (
	"math"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/solver/study"
)

// madeUp gives each trial of a set-up an excess over a bound of 100, or leaves it out if that is negative.
// An arm's evaluations are 100 times its number, counting from 1.
func madeUp(t *testing.T, setup draft.StudySetup, excess func(study.Trial) float64) *Results {
	t.Helper()
	design, err := Plan(setup, Sources{})
	if err != nil {
		t.Fatal(err)
	}
	var outcomes []study.Outcome
	for _, trial := range design.Trials(study.Shard{}) {
		if e := excess(trial); e >= 0 {
			outcome := study.Outcome{Trial: trial, Height: 100 + e, Evaluations: 100 * int64(trial.Arm+1)}
			outcomes = append(outcomes, outcome)
		}
	}
	bounds := make([]float64, len(design.Instances))
	for i := range bounds {
		bounds[i] = 100
	}
	return design.Results(outcomes, bounds)
}

func told(r *Results) string {
	var paragraphs []string
	for _, c := range r.Conclusions() {
		paragraphs = append(paragraphs, c.In(phrase.Language{}))
	}
	return strings.Join(paragraphs, "\n")
}

func own(seeds string, methods []string, rules ...string) draft.StudySetup {
	return draft.StudySetup{Sets: []string{"C1"}, Methods: methods, Rules: rules, Seeds: seeds}
}

func TestPairingFindsALeadThatTheInstancesWouldHide(t *testing.T) {
	r := madeUp(t, own("2", []string{"vns"}, "stall=1", "stall=2"), func(trial study.Trial) float64 {
		gain := []float64{0, 1, 2}[trial.Seed] * float64(trial.Arm)
		return 10*float64(trial.Instance+1) - gain
	})
	// The differences are 1, 2, 1, 2, 1, 2: their standard error is √(0.3/6), and t is 2.571.
	lead := r.Lead([]int{1}, []int{0})
	if lead.Pairs != 6 || math.Abs(lead.Mean-1.5) > 1e-9 || math.Abs(lead.Margin-0.5749) > 1e-4 {
		t.Errorf("got %+v", lead)
	}
	if total, _ := r.Cell(0, ""); total.Excess.Margin < 5 {
		t.Errorf("unpaired, the interval is only %+v", total.Excess)
	}
	const want = "VNS: “stall=2” is ahead of “stall=1” by 1.50 ± 0.57 points, trying 2 times as " +
		"many layouts: clear of the noise."
	if got := told(r); got != want {
		t.Errorf("got %s", got)
	}
}

func TestAStudyClaimsNoMoreThanItHasShown(t *testing.T) {
	twoRules := func(seeds string) draft.StudySetup { return own(seeds, []string{"vns"}, "stall=1", "stall=2") }
	for _, c := range []struct {
		setup  draft.StudySetup
		excess func(study.Trial) float64
		want   string
	}{
		{
			setup:  twoRules("2"),
			excess: func(t study.Trial) float64 { return 5 + []float64{0, 2, -1}[t.Seed]*float64(t.Arm) },
			want: "VNS: “stall=1” is ahead of “stall=2” by 0.50 ± 1.72 points, trying 50% as " +
				"many layouts: within the noise.",
		},
		{
			setup:  twoRules("1"),
			excess: func(t study.Trial) float64 { return float64(t.Arm) },
			want: "VNS: “stall=1” is ahead of “stall=2” by 1.00 points, trying 50% as many layouts: " +
				"too few runs to tell from the noise.",
		},
		{
			setup:  twoRules("5"),
			excess: func(study.Trial) float64 { return 3 },
			want:   "VNS: “stall=1” is level with “stall=2”, trying 50% as many layouts.",
		},
		{
			setup:  own("5", []string{"vns kmax=2"}, "stall=1"),
			excess: func(study.Trial) float64 { return 3 },
			want:   "VNS, kmax=2: “stall=1” ends 3% over the lower bound, on average.",
		},
		{setup: twoRules("5"), excess: func(t study.Trial) float64 { return -float64(t.Arm) }, want: ""},
	} {
		if got := told(madeUp(t, c.setup, c.excess)); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestTheBestRuleIsSetAgainstTheNextAndTheMethodsAgainstEachOther(t *testing.T) {
	setup := own("2", []string{"random", "grasp"}, "stall=1", "stall=2", "stall=3")
	got := told(madeUp(t, setup, func(t study.Trial) float64 { return []float64{9, 7, 8, 2, 4, 3}[t.Arm] }))
	for _, want := range []string{
		"Pure random search: “stall=2” is ahead of “stall=3” by 1.00 ± 0.00 points",
		"GRASP: “stall=1” is ahead of “stall=3” by 1.00 ± 0.00 points",
		"Each method under its best rule: GRASP is ahead of Pure random search by 5.00 ± 0.00 points",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestThePapersQuestionIsAlsoAnsweredAtEqualEffort(t *testing.T) {
	arms := study.PaperArms()
	excess := map[study.Derivation]float64{"": 6, study.Levels: 5, study.Effort: 4.5}
	setup := draft.StudySetup{Preset: "quick"}
	got := told(madeUp(t, setup, func(t study.Trial) float64 { return excess[arms[t.Arm].Derived] }))
	for _, want := range []string{
		"Pure random search: The dependent rule is ahead of “iterations=3000” by 1.00 ± 0.00 points, trying 1.5 " +
			"times as many layouts: clear of the noise. At equal effort it is behind counting by 0.50 ± 0.00 points: " +
			"clear of the noise.",
		"VNS, kmax 3: The dependent rule is ahead of “iterations=5”",
		"All methods together: The dependent rule is ahead of the longer count by 1.00 ± 0.00 points",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}
