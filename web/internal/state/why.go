package state

import (
	"math"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
)

// Why says how the current layout came to be.
func (s *State) Why() phrase.Phrase {
	switch r := s.Packed.Result; {
	case s.Packed.ByHand:
		return phrase.New("Arranged by hand. “Keep going” searches on from here.")
	case r.Reason == "" && !s.Running():
		seconds := phrase.Float(r.Seconds, 2)
		return phrase.New("The search was cut short after {} s; {}.", seconds, leftToGain(s.Order, r))
	}
	return whyStopped(s.Order, s.Packed.Result)
}

// whyStopped says in a shop's words why a search ended, and what going on could still gain.
// [solver.Result.Why] says it in those of the rule.
func whyStopped(order *draft.Order, r *solver.Result) phrase.Phrase {
	seconds, gain := phrase.Float(r.Seconds, 2), leftToGain(order, r)
	switch r.Reason {
	case solver.Optimal:
		return r.Why()
	case solver.Interrupted:
		return phrase.New("Stopped by you after {} s; {}.", seconds, gain)
	case solver.ByTime:
		return phrase.New("Stopped after {} s. {}, and {}.", seconds, phrase.New("The time was up"), gain)
	case solver.ByRule:
		return phrase.New("Stopped after {} s. {}, and {}.", seconds, ruleCause(r), gain)
	}
	return phrase.New("Searching for {} s; {}.", phrase.Float(r.Seconds, 0), gain)
}

func ruleCause(r *solver.Result) phrase.Phrase {
	const noticeable = 0.1 // seconds
	last := &r.Trace[len(r.Trace)-1]
	cause := phrase.New("The layout was good enough")
	for _, set := range r.Rule.Deciding(last) {
		switch {
		case set.Term.Name == "stall" && last.StallSeconds >= noticeable:
			return phrase.New("Nothing shorter turned up for {} s", phrase.Float(last.StallSeconds, 1))
		case set.Term.Name == "stall":
			return phrase.New("Nothing shorter turned up in the last tries")
		case set.Term.Name == "effort":
			return phrase.New("The layout was good enough for the time spent")
		case set.Term.Rising:
			cause = phrase.New("It had searched for as long as it was asked to")
		}
	}
	return cause
}

func leftToGain(order *draft.Order, r *solver.Result) phrase.Phrase {
	spare := order.Sheets(r.Height) - order.Sheets(r.LowerBound)
	switch {
	case r.Optimal():
		return phrase.New("nothing is left to gain")
	case spare > 0:
		return phrase.New("at most {} could be saved", draft.SheetCount(spare))
	case order.Sheet > 0:
		return phrase.New("fewer sheets cannot do")
	}
	const noise = 1e-9
	percent := math.Ceil(10*r.Excess()-noise) / 10 // rounded up, so that the claim is true
	return phrase.New("at most {}% is left to gain", phrase.Float(max(percent, 0.1), 1))
}
