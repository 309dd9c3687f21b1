package rules

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"banda/solver"
	"banda/solver/generate"
	"banda/solver/stop"
)

func rulesOf(presets []stop.Preset) (texts []string) {
	for _, preset := range presets {
		texts = append(texts, preset.Rule)
	}
	return texts
}

func TestPresetsTakeTheirLevelsFromThePilotAndTheirCountFromThePaper(t *testing.T) {
	got := rulesOf(Presets("vns", &Pilot{Waste: 6.25, Top: 1.31, Iterations: 12.4}))
	want := []string{
		"auto", "auto", "auto",
		"iterations=5",
		"(waste=6.25% and top=1.31%) or seconds=5",
		"(waste=9.37%..3.13% and top=1.96%..0.66%) or seconds=5",
		"(excess=3%..0% and rough=5%..1%) or stall=12..120",
		"unseen=10%..1%", "chance=2%..0.1%", "never",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if got := rulesOf(Presets("", nil)); !slices.Equal(got, rulesOf(stop.Presets())) {
		t.Errorf("with nothing to go by: %q", got)
	}
}

func TestAPilotThatEndedNoIterationStillGivesRules(t *testing.T) {
	for _, preset := range Presets("vns", &Pilot{}) {
		rule, err := stop.Parse(preset.Rule)
		untried := stop.Reading{Pieces: 9, Width: 9, Height: 9, Bound: 5, Waste: 36, Rough: 2, Chance: 1}
		if err != nil || rule.Holds(&untried, preset.Cut) {
			t.Errorf("%s holds at once, or is no rule: %v", preset.Rule, err)
		}
	}
}

func TestThePapersRuleHoldsOfWhatThePilotTypicallyFinds(t *testing.T) {
	// One piece has one layout, so the pilot's result does not depend on how fast the machine is.
	job := solver.Job{Width: 10 * solver.One, NoRotate: true}
	job.Pieces = []solver.Piece{{W: 7 * solver.One, H: 3 * solver.One, Copies: 1}}
	pilot, err := RunPilot(t.Context(), job, solver.Options{Workers: 2})
	if err != nil || pilot.Waste != 30 || pilot.Top != 30 {
		t.Fatalf("got %+v, %v", pilot, err)
	}
	for _, preset := range Presets("random", &pilot)[4:6] {
		result, err := solver.Solve(t.Context(), job, solver.Options{Method: "random", Stop: preset.Rule, Workers: 1})
		if err != nil || result.Reason != solver.ByRule || result.Evaluations != 1 {
			t.Errorf("%s ended after %d layouts: %v", preset.Rule, result.Evaluations, err)
		}
	}
}

func TestARuleThatCannotHoldIsToldWhy(t *testing.T) {
	job := solver.Job{Width: 10 * solver.One, NoRotate: true}
	job.Pieces = []solver.Piece{{W: 9 * solver.One, H: 3 * solver.One, Copies: 2}}
	for text, want := range map[string]string{
		"waste=2% and top=1%":        "wastes at least 10%",
		"waste=9.9%":                 "wastes at least 10%",
		"waste=5":                    "wastes at least 10%",
		"waste=12%..2%":              "wastes at least 10%",
		"holes=4% and top=4%":        "wastes at least 10%",
		"waste=2% or seconds=31":     "time cap of 30 s",
		"stall=20s..50s":             "time cap of 30 s",
		"seconds=40 and excess=0":    "time cap of 30 s",
		"waste=10%":                  "",
		"waste=18%..2%":              "",
		"holes=0 and top=10%":        "",
		"holes=0":                    "",
		"waste=2% or iterations=999": "",
		"waste=2%..12%":              "",
		"seconds=30":                 "",
		"unseen=1% and chance=1%":    "",
		"auto":                       "",
		"never and waste=50%":        "",
		"never or waste=5%":          "wastes at least 10%",
		"never":                      "",
	} {
		got := Futile(&job, solver.Options{Stop: text, Time: 30 * time.Second}, job.LowerBound).Error()
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestNoRuleThatHasHeldIsCalledFutile(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for seed := range uint64(60) {
		job, _, _ := generate.ZeroWaste(generate.Size{Width: 12, Height: 9, Pieces: 1 + random.IntN(6)}, true, seed)
		job.Width += solver.Length(2+random.IntN(3)) * solver.One
		job.Gap, job.Margin = solver.Length(random.IntN(3))*solver.One/2, solver.Length(random.IntN(2))*solver.One
		job.Trim = solver.Length(random.IntN(2)) * solver.One
		job.Sheet = solver.Length(random.IntN(2)) * 15 * solver.One
		r, err := solver.Solve(t.Context(), job, solver.Options{Stop: "iterations=50", Workers: 1})
		if err != nil {
			t.Fatal(err)
		}
		m := r.Measures
		text := fmt.Sprintf("waste=%f and top=%f and holes=%f", m.Waste, m.Top, m.Holes)
		if why := Futile(&job, solver.Options{Stop: text}, func() solver.Length { return r.LowerBound }); !why.Empty() {
			t.Errorf("%+v meets %s: %v", job, text, why)
		}
	}
}
