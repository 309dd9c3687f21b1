package state

import (
	"reflect"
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

	// What the ranking was asked for.
	job      draft.Draft
	settings draft.Settings
	rolls    []draft.Roll
}

func (s *State) dropOutdatedRanking() {
	r := &s.Rolls
	if r.rolls == nil {
		return
	}
	sameSearch := reflect.DeepEqual(r.settings, s.Project.Settings)
	if !sameSearch || !slices.Equal(r.rolls, s.filledRolls()) || !r.job.Equal(&s.Project.Job) {
		r.drop()
		*r = RollChoice{}
	}
}

// filledRolls returns the rolls on offer that have a width.
func (s *State) filledRolls() []draft.Roll {
	blank := func(r draft.Roll) bool { return strings.TrimSpace(r.Width) == "" }
	return slices.DeleteFunc(slices.Clone(s.RollsOnOffer()), blank)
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
	s.withdraw(ofJob)
	options, err := s.options(s.Project.Settings)
	r, job, offered := &s.Rolls, s.Project.Job, s.filledRolls()
	ctx := r.begin()
	r.Offers, r.job, r.settings, r.rolls = nil, job, s.Project.Settings, offered
	go func() {
		var ranked RollChoice
		if err == nil {
			ranked.Offers, ranked.ByCost, err = rolls.Rank(ctx, job, offered, options)
		}
		s.Post(r.while(ctx, func() {
			r.drop()
			if err != nil {
				s.Warn(phrase.New("The search cannot start: {}.", phrase.Of(err)))
			}
			r.Offers, r.ByCost = ranked.Offers, ranked.ByCost
		}))
	}()
}

// TakeRoll puts the job on the roll at a place of the ranking, with its layout.
func (s *State) TakeRoll(place int) {
	if place >= len(s.Rolls.Offers) || s.Rolls.Offers[place].Result == nil {
		return
	}
	offer, offered := s.Rolls.Offers[place], s.RollsOnOffer()
	s.Stop()
	s.Edit("", func(p *draft.Project) {
		p.Job = p.Job.On(offer.Roll)
		p.Rolls = offered
	})
	s.take(&Packed{Order: s.Order, Result: offer.Result})
	s.Fresh++
}
