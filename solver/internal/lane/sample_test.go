package lane

import (
	"math"
	"math/rand/v2"
	"testing"

	"banda/solver/stop"
)

func TestTooFewStartsLeaveEveryChance(t *testing.T) {
	var s Sample
	for range fewestStarts {
		if chance := s.chanceBelow(20); chance != 1 {
			t.Errorf("after %d starts the chance is %v", s.Count, chance)
		}
		s.add(20)
	}
	// Only rounding spreads these, and 19½ is √3 of its deviations below them.
	const want = 0.0416
	if chance := s.chanceBelow(20); math.Abs(chance-want) > 0.0001 {
		t.Errorf("after %d equal starts the chance is %v, want %v", s.Count, chance, want)
	}
}

func TestTheChanceIsTheShareOfNormalStartsThatEndLower(t *testing.T) {
	const starts, mean, deviation = 20_000, 1_000_000_000, 4
	r := rand.New(rand.NewPCG(1, 1))
	var s Sample
	ended := map[int64]int{}
	for range starts {
		height := mean + int64(math.Round(deviation*r.NormFloat64()))
		s.add(height)
		ended[height]++
	}
	lower := 0
	for best := int64(mean - 10*deviation); best <= mean+10*deviation; best++ {
		share := float64(lower) / starts
		if chance := s.chanceBelow(best); math.Abs(chance-share) > 0.01 {
			t.Errorf("below %d: a chance of %.3f, but a share of %.3f", best, chance, share)
		}
		lower += ended[best]
	}
}

func TestAPooledSampleIsThatOfAllStarts(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	var whole Sample
	lanes, pooled := make([]Sample, 3), newPooledSample(3)
	for range 50 {
		lane := r.IntN(len(lanes))
		for range r.IntN(4) {
			height := int64(100 + 5*lane + r.IntN(30))
			whole.add(height)
			lanes[lane].add(height)
		}
		pooled.take(lane, lanes[lane])
		lanes[lane].Fresh = nil

		var got, want stop.Reading
		pooled.read(&got, 105)
		whole.read(&want, 105)
		if got.Starts != want.Starts || got.Distinct != want.Distinct || math.Abs(got.Chance-want.Chance) > 1e-9 {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}
