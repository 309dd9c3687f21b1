package draw

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"banda/internal/units"
)

func TestTicksAreTheClosestRoundNumbersThatKeepApart(t *testing.T) {
	for _, c := range []struct {
		low, high, apart float64
		want             []float64
	}{
		{low: 0, high: 3, apart: 1, want: []float64{0, 1, 2, 3}},
		{low: 1, high: 7, apart: 1.1, want: []float64{2, 4, 6}},
		{low: -60, high: 60, apart: 21, want: []float64{-50, 0, 50}},
		{low: 0, high: 2500, apart: 501, want: []float64{0, 1000, 2000}},
		{low: 0.1, high: 0.3, apart: 0.1, want: []float64{0.1, 0.2, 0.3}}, // 3 × 0.1 is over 0.3 in floats
		{low: 0.07, high: 0.08, apart: 0.01, want: []float64{0.07, 0.08}}, // and 0.07 / 0.01 is over 7
		{low: 11, high: 19, apart: 10},
		{low: 5, high: 0, apart: 1},
	} {
		if got := Ticks(c.low, c.high, c.apart); !slices.EqualFunc(got, c.want, near) {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestTicksCoverTheirRangeAtAnyScale(t *testing.T) {
	const widestStep = 2.5 // times the distance asked for: from just over 2 to 5
	r := rand.New(rand.NewPCG(4, 4))
	for range 1000 {
		apart := math.Pow(10, 12*r.Float64()-6)
		low := apart * (200*r.Float64() - 100)
		high := low + apart*(6+40*r.Float64())
		ticks := Ticks(low, high, apart)
		step := ticks[1] - ticks[0]
		before, after := ticks[0]-low, high-ticks[len(ticks)-1]
		if step < apart || step > widestStep*apart || min(before, after) < 0 || max(before, after) >= step {
			t.Fatalf("from %v to %v, %v apart: got %v", low, high, apart, ticks)
		}
	}
}

func TestTicksEndOnAnAxisWithNoScale(t *testing.T) {
	for _, apart := range []float64{0, 1e-300, -1, math.NaN(), math.Inf(1)} {
		if got := Ticks(0, 10, apart); len(got) > 200 {
			t.Errorf("%v apart: %d ticks", apart, len(got))
		}
	}
}

func TestARulerIsDividedAsItsJobIsWritten(t *testing.T) {
	for notation, want := range map[units.Notation]string{
		{Unit: units.In, Fractions: true}: "2, 2 1/4, 2 1/2, 2 3/4, ",
		{Unit: units.In}:                  "2, 2.2, 2.4, 2.6, 2.8, ",
	} {
		got := ""
		for _, tick := range RulerTicks(1.9, 2.9, 0.15, notation) {
			got += string(notation.Number(tick)) + ", "
		}
		if got != want {
			t.Errorf("%+v: got %s", notation, got)
		}
	}
}
