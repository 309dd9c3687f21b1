package state

import (
	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// SetCuts changes how the job is cut.
func (s *State) SetCuts(cuts solver.Cutting) { s.editCutting(func(c *draft.Cutting) { c.Cuts = cuts }) }

// SetStock changes what the job is cut from.
func (s *State) SetStock(stock draft.Stock) {
	wasOnSheets := s.Project.Job.Cutting.Stock == draft.Sheets
	s.editCutting(func(c *draft.Cutting) { c.Stock = stock })
	price, err := units.ParsePrice(s.Project.Job.Price)
	if err != nil || price.Per != units.None || price.PerSheet || wasOnSheets == (stock == draft.Sheets) {
		return
	}
	if amount := phrase.Excerpt(s.Project.Job.Price); wasOnSheets {
		s.Tell(phrase.New("The price of {} now counts for a length of the roll, and not for a sheet.", amount))
	} else {
		s.Tell(phrase.New("The price of {} now counts for a whole sheet.", amount))
	}
}

// editCutting packs again at once if a layout was on show: to choose a rule is to ask what it looks like.
func (s *State) editCutting(change func(*draft.Cutting)) {
	s.Edit("", func(p *draft.Project) { change(&p.Job.Cutting) })
	if s.Packed != nil && s.Stale && s.Faults == nil && !s.NeedsAuto() && !s.Running() {
		s.Pack()
	}
}

// NeedsAuto reports whether the chosen method is one that cannot keep the job's rule.
func (s *State) NeedsAuto() bool {
	_, err := s.Project.Settings.Options()
	return err == nil && s.Order.Admits(s.Project.Settings.Method) != nil
}

// UseAuto goes over to the automatic method, and packs the job. The stopping rule goes too:
// one that counts the iterations of another method would end it at once.
func (s *State) UseAuto() {
	s.Edit("", func(p *draft.Project) {
		p.Settings = draft.Settings{Time: p.Settings.Time, Seed: p.Settings.Seed, Workers: p.Settings.Workers}
	})
	s.Pack()
}

// RuleMayCost reports whether the job has a rule that another tool or a longer table would lift.
// Sheets and a trim are the stock's own.
func (s *State) RuleMayCost() bool { return s.Order.Cuts != solver.FreeCuts || s.Order.Section > 0 }

// PackUnruled searches, beside the job's own layout, for the best with free cuts and no sections.
// It starts from that layout, so it cannot end longer.
func (s *State) PackUnruled() {
	options, err := s.options(draft.Settings{Cut: s.Project.Settings.Cut, Time: s.Project.Settings.Time})
	packed := s.Current()
	s.Unruled.Err = err
	if err != nil || packed == nil {
		return
	}
	job := s.Order.Job
	job.Cuts, job.Section = solver.FreeCuts, 0
	options.Start = packed.Result.Layout
	s.Unruled.Result, s.ruledHeight = nil, packed.Result.Height
	go s.Unruled.run(s.Unruled.begin(), s.Host, job, options)
}

// RuleVerdict says what the rule costs the current layout, or nothing until that has been found out.
func (s *State) RuleVerdict() phrase.Phrase {
	if s.Unruled.Result == nil || s.Unruled.Running() || s.Current() == nil {
		return phrase.Phrase{}
	}
	if s.Current().Result.Height != s.ruledHeight { // the rule is not to blame for what has happened since
		return phrase.Phrase{}
	}
	o, ruled, free := s.Order, s.Current().Result.Height, s.Unruled.Result.Height
	percent := phrase.Float(100*(ruled-free).Float()/free.Float(), 2)
	switch more := o.Sheets(ruled) - o.Sheets(free); {
	case ruled <= free:
		return phrase.New("Nothing, it seems: free cutting found no shorter layout.")
	case more > 0:
		return phrase.New("{} more than free cutting, which takes {}.", draft.SheetCount(more), o.Amount(free))
	case o.Sheet > 0:
		return phrase.New("No more sheets than free cutting, but {} more of the last.", o.Notation.Length(ruled-free))
	}
	return phrase.New("{}% longer than free cutting, which takes {}.", percent, o.Notation.Length(free))
}
