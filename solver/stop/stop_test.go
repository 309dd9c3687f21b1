package stop

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

var sample = Reading{
	Iterations: 600, Evaluations: 9000, Seconds: 2, Stall: 500, StallSeconds: 1,
	Pieces: 10, Width: 20, Height: 25, Bound: 20,
	Waste: 100, Top: 60, Holes: 40, Rough: 5,
	Starts: 10, Distinct: 3, Chance: 0.25,
}

func TestMemberships(t *testing.T) {
	for text, want := range map[string]float64{
		"never":                                 0,
		"iterations=600":                        1,
		"iterations=601":                        0,
		"iterations=0..1200":                    0.5,
		"evaluations=0n..1000n":                 0.9,
		"seconds=1s..5s":                        0.25,
		"effort=0..96":                          0.25,
		"effort=0..0.16s":                       0.5,
		"effort=24":                             1,
		"effort=25":                             0,
		"stall=0..2000":                         0.25,
		"stall=0n..100n":                        0.5,
		"stall=0..4s":                           0.25,
		"waste=100":                             1,
		"waste=20%":                             1,
		"waste=19.9%":                           0,
		"waste=30%..10%":                        0.5,
		"top=16%..0":                            0.25,
		"holes=80..0":                           0.5,
		"rough=25%..5%":                         0.25,
		"rough=4":                               0,
		"excess=50%..0%":                        0.5,
		"excess=5":                              1,
		"unseen=0.2..0":                         1.0 / 3,
		"chance=50%..0%":                        0.5,
		"iterations=0..1200 and stall=0..2000":  0.25,
		"iterations=0..1200 OR stall=0..2000":   0.5,
		"iterations=1 or never and never":       1,
		"( iterations = 1 or never ) and never": 0,
	} {
		rule, err := Parse(text)
		if got := rule.Membership(&sample); err != nil || math.Abs(got-want) > 1e-12 {
			t.Errorf("%s: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestTheEffortAtTheBoundIsGreatButFinite(t *testing.T) {
	atBound := sample
	atBound.Height = atBound.Bound
	if got := effort(&atBound); got != 600_000 {
		t.Errorf("got %v", got)
	}
}

func TestTheEffortIsAWholeNumberOfIterations(t *testing.T) {
	if got := effort(&Reading{Iterations: 1000, Height: 103, Bound: 100}); got != 333 {
		t.Errorf("got %v", got)
	}
}

func TestBalancedTriesThreeHundredThousandLayoutsForEachPercent(t *testing.T) {
	rule, _ := Parse("auto")
	if terms := len(rule.Sets()); terms > 3 {
		t.Errorf("the default rule has %d terms", terms)
	}
	for _, c := range []struct {
		reading Reading
		stops   bool
	}{
		{reading: Reading{Height: 101, Iterations: 299_000}},
		{reading: Reading{Height: 101, Iterations: 300_000}, stops: true},
		{reading: Reading{Height: 102, Iterations: 599_000}},
		{reading: Reading{Height: 102, Iterations: 600_000}, stops: true},
		{reading: Reading{Height: 110, Iterations: 900_000, Stall: 439_000, Seconds: 6.9}},
		{reading: Reading{Height: 110, Iterations: 900_000, Stall: 440_000}, stops: true},
		{reading: Reading{Height: 110, Seconds: 7}, stops: true},
	} {
		c.reading.Pieces, c.reading.Bound = 20, 100
		if rule.Holds(&c.reading, DefaultCut) != c.stops {
			t.Errorf("%+v: the membership is %v", c.reading, rule.Membership(&c.reading))
		}
	}
}

func TestMistakesArePointedAt(t *testing.T) {
	for text, offset := range map[string]int{
		"":                   0,
		"wast=2%":            0,
		"waste 2%":           6,
		"waste=":             6,
		"waste=-1":           6,
		"waste=2,5%":         6,
		"iterations=5%":      12,
		"waste=2% top=1%":    9,
		"waste=2% and":       12,
		"(waste=2%":          9,
		"waste=2%)":          8,
		"waste=5..1%":        9,
		"waste=2% or tpo=1%": 12,
	} {
		_, err := Parse(text)
		if mistake, ok := errors.AsType[*SyntaxError](err); !ok || mistake.Offset != offset {
			t.Errorf("%q: got %v, want a mistake at %d", text, err, offset)
		}
	}
}

func randomRule(r *rand.Rand, depth int) string {
	if depth == 0 || r.IntN(3) == 0 {
		term := terms[r.IntN(len(terms))]
		suffix := term.Scales[r.IntN(len(term.Scales))].Suffix
		return fmt.Sprintf("%s=%d%s..%d%[3]s", term.Name, r.IntN(60), suffix, r.IntN(60))
	}
	joiners := []string{" and ", " or "}
	return "(" + randomRule(r, depth-1) + joiners[r.IntN(2)] + randomRule(r, depth-1) + ")"
}

func randomTrace(r *rand.Rand) (trace []Reading) {
	now := Reading{Pieces: 5, Width: 10, Height: 60, Bound: 40, Chance: 1}
	for range 12 {
		step := 1 + r.Int64N(12)
		now.Iterations += step
		now.Evaluations += step
		now.Stall += step
		now.Seconds += float64(step) / 2
		now.StallSeconds += float64(step) / 2
		if r.IntN(2) == 0 {
			now.Height--
			now.Stall, now.StallSeconds = 0, 0
			now.Waste = 10*now.Height - 400
			now.Top = float64(r.IntN(60))
			now.Rough = float64(r.IntN(20))
		}
		trace = append(trace, now)
	}
	return trace
}

func TestFuzzyLaws(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		a, b := randomRule(r, 2), randomRule(r, 2)
		trace := randomTrace(r)
		degree := func(text string) float64 {
			rule, err := Parse(text)
			if err != nil {
				t.Fatal(err)
			}
			return rule.Membership(&trace[5])
		}
		ofA, ofB := degree(a), degree(b)
		if ofA < 0 || ofA > 1 {
			t.Fatalf("%s has the membership %v", a, ofA)
		}
		if degree(a+" and "+b) != min(ofA, ofB) || degree(a+" or "+b) != max(ofA, ofB) {
			t.Fatalf("%s with %s", a, b)
		}
		rule, _ := Parse(a)
		earliest := 0.0
		for _, cut := range []float64{0.1, 0.3, 0.5, 0.8, 1} {
			stopped, _ := rule.Replay(trace, cut)
			if stopped.Seconds < earliest-1e-6 || rule.Holds(&trace[5], cut) != (ofA >= cut-1e-9) {
				t.Fatalf("%s at the cut %v stops at %v, before %v", a, cut, stopped.Seconds, earliest)
			}
			earliest = stopped.Seconds
		}
	}
}

func TestReplayStopsBetweenReadings(t *testing.T) {
	rule, _ := Parse("stall=0s..4s")
	trace := []Reading{{Seconds: 1, Evaluations: 100, Height: 9}, {Seconds: 6, Evaluations: 600, Height: 8}}
	if at, stops := rule.Replay(trace, 0.5); !stops || math.Abs(at.Seconds-3) > 1e-6 || at.Height != 9 {
		t.Errorf("got %+v", at)
	}
}

func FuzzParse(f *testing.F) {
	for _, preset := range Presets() {
		f.Add(preset.Rule)
	}
	f.Add("((stall=1n..2n or never) and auto")
	f.Fuzz(func(t *testing.T, text string) {
		rule, err := Parse(text)
		if err != nil {
			_ = err.Error() // which slices the rule at the mistake
			return
		}
		written := rule.String()
		if len(written) > longestRule {
			return
		}
		if again, err := Parse(written); err != nil || again.Membership(&sample) != rule.Membership(&sample) {
			t.Fatalf("%q is written as %q: %v", text, written, err)
		}
	})
}

func TestTheLastingPartOfARule(t *testing.T) {
	for text, want := range map[string]string{
		"iterations=9 and waste=5%..1%":           "iterations=9 and waste=5%..1%",
		"seconds=1..2 or (excess=1% and stall=5)": "seconds=1..2 or (excess=1% and never)",
		"top=1% or evaluations=9..5":              "never or never",
		"waste=1%..5%":                            "never",
		"effort=9":                                "never",
	} {
		rule, err := Parse(text)
		if lasting := rule.Lasting(); err != nil || lasting.String() != want {
			t.Errorf("%s: got %s, %v", text, &lasting, err)
		}
	}
}
