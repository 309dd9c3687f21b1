package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"banda/solver/stop"
)

const trials = 500

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b), 1) }

// magnitude returns a number from a hundredth to a million, with each power of ten as likely as the next.
func magnitude(random *rand.Rand) float64 { return math.Pow(10, 8*random.Float64()-2) }

// significantDigits counts the digits of a number as the page writes it, without the zeros at either end.
func significantDigits(v float64) int {
	digits := strings.ReplaceAll(strconv.FormatFloat(v, 'f', -1, 64), ".", "")
	return len(strings.Trim(digits, "0"))
}

func setOf(t *testing.T, term string) *stop.Set {
	t.Helper()
	rule, err := stop.Parse(term)
	if err != nil {
		t.Fatal(err)
	}
	return rule.Sets()[0]
}

func TestAtMapsValuesAndKeepsThemWithinTheAxis(t *testing.T) {
	rightwards := Axis{Low: 10, High: 20, From: 100, To: 300}
	upwards := Axis{Low: 10, High: 20, From: 300, To: 100}
	logarithmic := Axis{Low: 0.1, High: 100, From: 0, To: 300, Log: true}
	cases := []struct {
		axis        Axis
		value, want float64
	}{
		{axis: rightwards, value: 10, want: 100},
		{axis: rightwards, value: 12.5, want: 150},
		{axis: rightwards, value: 20, want: 300},
		{axis: rightwards, value: -5, want: 100},
		{axis: rightwards, value: math.Inf(1), want: 300},
		{axis: upwards, value: 12.5, want: 250},
		{axis: upwards, value: 99, want: 100},
		{axis: logarithmic, value: 1, want: 100},
		{axis: logarithmic, value: 10, want: 200},
		{axis: logarithmic, value: 0, want: 0},
		{axis: logarithmic, value: 1e6, want: 300},
	}
	for _, c := range cases {
		if got := c.axis.At(c.value); !near(got, c.want) {
			t.Errorf("%+v puts %v at %v, want %v", c.axis, c.value, got, c.want)
		}
	}
}

func TestCoverSpansItsValuesWithALittleToSpare(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range trials {
		low := magnitude(random)
		high := low * (2 + magnitude(random))
		for _, log := range []bool{false, true} {
			axis := Axis{From: 0, To: 100, Log: log}.Cover(high, low, (low+high)/2)
			first, last := axis.At(low), axis.At(high)
			if first <= 0 || last >= 100 {
				t.Fatalf("%+v leaves no room around %v and %v", axis, low, high)
			}
			if last-first < 40 {
				t.Fatalf("%+v spends most of its length beyond %v and %v", axis, low, high)
			}
		}
	}
}

// A search may find its best layout at once, with no excess, and before the clock has moved.
func TestCoverGivesEqualValuesAnAxisOfSomeLength(t *testing.T) {
	for _, value := range []float64{0, 1e-9, 20, 1e12} {
		for _, log := range []bool{false, true} {
			axis := Axis{From: 0, To: 100, Log: log}.Cover(value, value)
			at := axis.At(value)
			if axis.Low >= axis.High || math.IsNaN(at) || at < 0 || at >= 100 {
				t.Errorf("%+v puts %v at %v", axis, value, at)
			}
		}
	}
}

// An interval around a small excess may reach below zero, but no excess does.
func TestCoverStopsAtZero(t *testing.T) {
	axis := Axis{From: 0, To: 100}.Cover(-3, 5)
	if axis.Low != 0 || axis.High <= 5 {
		t.Errorf("got %+v", axis)
	}
}

func TestTicksAreRound(t *testing.T) {
	cases := []struct {
		axis Axis
		want []float64
	}{
		{axis: Axis{Low: 0, High: 10, To: 200}, want: []float64{0, 2, 4, 6, 8, 10}},
		{axis: Axis{Low: 0, High: 10, From: 200}, want: []float64{0, 2, 4, 6, 8, 10}},
		{axis: Axis{Low: 0.93, High: 1.12, To: 200}, want: []float64{0.95, 1, 1.05, 1.1}},
		{axis: Axis{Low: 0.005, High: 20, To: 400, Log: true}, want: []float64{0.01, 0.1, 1, 10}},
		{axis: Axis{Low: 0.005, High: 20, To: 100, Log: true}, want: []float64{0.01, 1}},
		{axis: Axis{Low: 1.5, High: 30, To: 400, Log: true}, want: []float64{2, 5, 10, 20}},
	}
	for _, c := range cases {
		if got := c.axis.Ticks(40); !slices.EqualFunc(got, c.want, near) {
			t.Errorf("%+v has the ticks %v, want %v", c.axis, got, c.want)
		}
	}
}

func TestTicksLieOnTheAxisAndApart(t *testing.T) {
	const apart, slack = 40, 1e-6
	random := rand.New(rand.NewPCG(2, 2))
	for range trials {
		values := []float64{magnitude(random), magnitude(random)}
		for _, empty := range []Axis{{To: 400}, {From: 400}, {To: 400, Log: true}} {
			axis := empty.Cover(values...)
			ticks := axis.Ticks(apart)
			if len(ticks) == 0 || ticks[0] < axis.Low-slack || ticks[len(ticks)-1] > axis.High+slack {
				t.Fatalf("%+v has the ticks %v", axis, ticks)
			}
			for i := 1; i < len(ticks); i++ {
				if math.Abs(axis.At(ticks[i])-axis.At(ticks[i-1])) < apart-slack {
					t.Fatalf("%+v crowds the ticks %v", axis, ticks)
				}
			}
		}
	}
}

func TestTraceDrawsLinesOrSteps(t *testing.T) {
	plot := Plot{X: Axis{High: 4, To: 40}, Y: Axis{High: 10, From: 100}}
	trace := []stop.Reading{{Seconds: 0, Height: 9}, {Seconds: 1, Height: 5}, {Seconds: 4, Height: 2}}
	height := func(r *stop.Reading) float64 { return r.Height }
	if got, want := plot.Trace(trace, false, height), "M0 10L10 50L40 80"; got != want {
		t.Errorf("as lines: got %q, want %q", got, want)
	}
	if got, want := plot.Trace(trace, true, height), "M0 10L10 10L10 50L40 50L40 80"; got != want {
		t.Errorf("as steps: got %q, want %q", got, want)
	}
	if got := plot.Trace(nil, true, height); got != "" {
		t.Errorf("with no readings: got %q", got)
	}
}

func TestSetDrawsTheMembership(t *testing.T) {
	plot := Plot{X: Axis{High: 10, To: 100}, Y: Axis{High: 1, From: 50}}
	paths := map[string]string{
		"stall=2..6": "M0 50L20 50L60 0L100 0",
		"waste=6..2": "M0 0L20 0L60 50L100 50",
		// A ramp may run against its term; a crisp set has only the term to go by.
		"stall=6..2": "M0 0L20 0L60 50L100 50",
		"stall=4":    "M0 50L40 50L40 0L100 0",
		"waste=4":    "M0 0L40 0L40 50L100 50",
	}
	for term, want := range paths {
		if got := plot.Set(setOf(t, term)); got != want {
			t.Errorf("%s: got %q, want %q", term, got, want)
		}
	}
}

func TestSpanIsRoundAndLeavesRoomPastTheRamp(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range trials {
		set := &stop.Set{From: magnitude(random), To: magnitude(random)}
		span := Span(set)
		room := span / max(set.From, set.To)
		if room < 1.25 || room > 1.5 || significantDigits(span) > 2 {
			t.Fatalf("%v..%v has the span %v", set.From, set.To, span)
		}
	}
	if span := Span(setOf(t, "waste=0")); span != 1 {
		t.Errorf("a set at zero has the span %v", span)
	}
}

// A dragged level is written into the rule's text, where 0.30000000000000004 would show.
func TestRoundStaysCloseWithFewDigits(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range trials {
		span := magnitude(random)
		value := span * random.Float64()
		rounded := Round(value, span)
		if math.Abs(rounded-value) > span/20 || significantDigits(rounded) > 2 {
			t.Fatalf("%v of %v is rounded to %v", value, span, rounded)
		}
	}
}

func TestCutFindsTheEdgeOfTheAlphaCut(t *testing.T) {
	for _, c := range []struct {
		term  string
		edge  float64
		above bool
	}{
		{term: "waste=20%..2%", edge: 15.5},
		{term: "stall=10..30", edge: 15, above: true},
		{term: "waste=2%", edge: 2},
		{term: "stall=7", edge: 7, above: true},
	} {
		if edge, above := Cut(setOf(t, c.term), 0.25); edge != c.edge || above != c.above {
			t.Errorf("%s: got %v, %v", c.term, edge, above)
		}
	}
}
