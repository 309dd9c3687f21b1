// Scheduling raises the lower bound of a job with few pieces to a line (bound.Schedule). It asks about
// a height some way over the bound: further after each quick proof, and less far after each failure.

package auto

import "banda/solver/internal/bound"

const (
	firstStrides    = 16 // the first stride is one part in this many of the way from the bound to the best height
	turnsForAStride = 4  // after which a height is given up for a lower
)

// scheduling is a part that makes no layouts. It draws nothing at random, so only the first lane has it.
type scheduling struct {
	*portfolio
	pricing  *pricing
	schedule *bound.Schedule
	ceiling  int64 // the height of the lowest schedule or layout, which no bound can pass
	stride   int64
	turns    int // spent on this stride
}

func newScheduling(p *portfolio, pricing *pricing) *scheduling {
	return &scheduling{portfolio: p, pricing: pricing, ceiling: bound.MostScheduled}
}

func (s *scheduling) step() bool {
	if !s.pricing.done {
		s.pricing.step()
		return true
	}
	if s.schedule == nil {
		if s.Height() > s.ceiling {
			return false
		}
		s.schedule = bound.NewSchedule(s.Problem, s.pricing.prices)
		s.stride = (s.Height() - s.Bound()) / firstStrides
	}
	s.ceiling = min(s.ceiling, s.Height())
	if s.Bound() >= s.ceiling {
		return false
	}
	s.stride = min(s.stride, s.ceiling-1-s.Bound())
	target := s.Bound() + s.stride
	height, decided := s.schedule.Decide(target, turnWork)
	s.spend(s.schedule.Work)
	s.schedule.Work = 0
	s.turns++
	switch {
	case decided && height > target:
		s.Prove(bound.Reachable(s.Problem, min(height, s.ceiling)))
		if s.turns == 1 {
			s.stride = 2*s.stride + 1
		}
		s.turns = 0
	case decided:
		s.ceiling = height
		s.stride, s.turns = s.stride/2, 0
	case s.turns%turnsForAStride == 0:
		s.stride /= 2
	}
	return true
}
