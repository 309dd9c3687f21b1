package lane

import (
	"math"

	"banda/solver/stop"
)

const (
	fewestStarts     = 5        // the smallest sample to which a normal distribution is fitted
	roundingVariance = 1.0 / 12 // of the error in rounding to a whole number
)

// A Sample sums up the heights in which starts ended.
type Sample struct {
	Count         int64
	Mean, Squares float64 // Welford's running sums
	Fresh         []int64 // the heights that were first seen since the last report
	seen          map[int64]struct{}
}

func (s *Sample) add(height int64) {
	if s.see(height) {
		s.Fresh = append(s.Fresh, height)
	}
	s.Count++
	deviation := float64(height) - s.Mean
	s.Mean += deviation / float64(s.Count)
	s.Squares += float64(deviation * (float64(height) - s.Mean))
}

// see notes a height, and reports whether it is new.
func (s *Sample) see(height int64) bool {
	if s.seen == nil {
		s.seen = map[int64]struct{}{}
	}
	known := len(s.seen)
	s.seen[height] = struct{}{}
	return len(s.seen) > known
}

// merge adds the sums of another sample, by the formula of Chan, Golub and LeVeque.
func (s *Sample) merge(other Sample) {
	if other.Count == 0 {
		return
	}
	share := float64(other.Count) / float64(s.Count+other.Count)
	deviation := other.Mean - s.Mean
	s.Squares += other.Squares + float64(deviation*deviation*float64(s.Count)*share)
	s.Mean += float64(deviation * share)
	s.Count += other.Count
}

// read puts the sample into a reading whose best layout has the given height.
func (s *Sample) read(into *stop.Reading, best int64) {
	into.Starts, into.Distinct, into.Chance = s.Count, int64(len(s.seen)), s.chanceBelow(best)
}

// chanceBelow estimates the chance that the next start ends lower than best, from a normal fit.
// Heights are whole, so "lower" is below best − ½, and the spread includes that of rounding.
func (s *Sample) chanceBelow(best int64) float64 {
	if s.Count < fewestStarts {
		return 1
	}
	variance := s.Squares / float64(s.Count-1)
	spread := math.Sqrt(variance + roundingVariance)
	return math.Erfc((s.Mean-float64(best)+0.5)/(spread*math.Sqrt2)) / 2
}

// A pooledSample is the starts of all lanes.
type pooledSample struct {
	Sample
	lanes []Sample
}

func newPooledSample(lanes int) pooledSample { return pooledSample{lanes: make([]Sample, lanes)} }

// take puts a lane's latest sample in the place of its last.
func (p *pooledSample) take(lane int, sample Sample) {
	for _, height := range sample.Fresh {
		p.see(height)
	}
	p.lanes[lane] = sample
	p.Count, p.Mean, p.Squares = 0, 0, 0
	for _, own := range p.lanes {
		p.merge(own)
	}
}
