package state

import (
	"slices"
	"strings"

	"banda/internal/app/rolls"
	"banda/internal/draft"
	"banda/solver/phrase"
)

// A RollChoice is the job packed on several widths.
type RollChoice struct {
	activity
	Offers []rolls.Offer
	ByCost bool
}

func (r *RollChoice) clear() {
	r.drop()
	r.Offers = nil
}

// RollsOnOffer returns the project's rolls, or else the job's own.
func (s *State) RollsOnOffer() []draft.Roll {
	if s.Project.Rolls != nil {
		return s.Project.Rolls
	}
	return []draft.Roll{s.Project.Job.Roll()}
}

// RankRolls packs the job on each roll.
func (s *State) RankRolls() {
	s.Stop()
	options, err := s.options(s.Project.Settings)
	ctx := s.Rolls.begin()
	job := s.Project.Job
	blank := func(r draft.Roll) bool { return strings.TrimSpace(r.Width) == "" }
	offered := slices.DeleteFunc(slices.Clone(s.RollsOnOffer()), blank)
	s.Rolls.Offers = nil
	go func() {
		var choice RollChoice
		if err == nil {
			choice.Offers, choice.ByCost, err = rolls.Rank(ctx, job, offered, options)
		}
		s.Post(s.Rolls.while(ctx, func() {
			s.Rolls.drop()
			if err != nil {
				s.Warn(phrase.New("The search cannot start: {}.", phrase.Of(err)))
			}
			s.Rolls = choice
		}))
	}()
}

// TakeRoll puts the job on an offer's roll, with its layout.
func (s *State) TakeRoll(offer rolls.Offer) {
	offered := s.RollsOnOffer()
	s.Edit("", func(p *draft.Project) {
		p.Job = p.Job.On(offer.Roll)
		p.Rolls = offered
	})
	s.Packed = &Packed{Order: &offer.Order, Result: offer.Result}
	s.Fresh++
	s.reread()
}
