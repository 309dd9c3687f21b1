package state

import (
	"slices"

	"banda/internal/app/rules"
	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// A Piloting is the pilot that suits the presets to the job and its method.
type Piloting struct {
	activity
	preset int    // that waits for it
	then   func() // starts a search that waits for it too

	order    *draft.Order
	settings draft.Settings
	pilot    *rules.Pilot
}

func sameMethod(a, b draft.Settings) bool {
	return a.Method == b.Method && slices.Equal(a.Params, b.Params)
}

// Pilot returns the pilot of the job and its method as they stand, or nil.
func (s *State) Pilot() *rules.Pilot {
	if p := &s.Piloting; p.pilot != nil && sameShape(p.order, s.Order) && sameMethod(p.settings, s.Project.Settings) {
		return p.pilot
	}
	return nil
}

// Presets returns the rules on offer for the job and its method.
func (s *State) Presets() []stop.Preset { return rules.Presets(s.Project.Settings.Method, s.Pilot()) }

// PresetInUse returns the place of the preset that the job has, or waits for, or else -1.
func (s *State) PresetInUse() int {
	if s.Piloting.Running() {
		return s.Piloting.preset
	}
	return slices.IndexFunc(s.Presets(), func(preset stop.Preset) bool { return IsPreset(s.Project.Settings, preset) })
}

// UsePreset gives the job one of its presets, after a pilot if that takes one. A job that cannot be searched
// yet gets the paper's own levels.
func (s *State) UsePreset(index int) {
	preset, settings := s.Presets()[index], s.Project.Settings
	options, err := s.options(draft.Settings{Method: settings.Method, Params: settings.Params})
	canSearch := err == nil && s.Faults == nil && s.Order.Admits(options.Method) == nil
	if !rules.NeedsPilot(preset) || s.Pilot() != nil || !canSearch {
		s.Piloting.drop()
		s.Edit("", func(p *draft.Project) {
			p.Settings.Stop, p.Settings.Cut = preset.Rule, string(phrase.Float(preset.Cut, 2))
		})
		return
	}
	p, host, order := &s.Piloting, s.Host, s.Order
	ctx := p.begin()
	p.preset, p.then = index, func() {}
	go func() {
		pilot, err := rules.RunPilot(ctx, order.Job, options)
		host.Post(p.while(ctx, func() {
			p.drop()
			if err != nil {
				s.Warn(phrase.New("The search cannot start: {}.", phrase.Of(err)))
				return
			}
			p.order, p.settings, p.pilot = order, settings, &pilot
			then := p.then
			s.UsePreset(index) // which runs another pilot, if the job or the method has changed meanwhile
			then()
		}))
	}()
}

// SetMethod changes the job's method. A preset that is in use is suited to the new one.
func (s *State) SetMethod(name string) {
	preset := s.PresetInUse()
	s.Edit("", func(p *draft.Project) { p.Settings.Method, p.Settings.Params = name, nil })
	if preset >= 0 && (s.PresetInUse() != preset || rules.NeedsPilot(s.Presets()[preset])) {
		s.UsePreset(preset)
	}
}

// Futile says why the rule of some settings cannot hold on the job, or nothing.
func (s *State) Futile(settings draft.Settings) phrase.Phrase {
	options, err := settings.Options()
	if err != nil || s.Faults != nil {
		return phrase.Phrase{}
	}
	return rules.Futile(&s.Order.Job, options, s.lowerBound)
}

// lowerBound returns the best bound that has been proven here.
func (s *State) lowerBound() solver.Length {
	if packed := s.Current(); packed != nil && !packed.Claimed {
		return packed.Result.LowerBound
	}
	if s.bounded != s.Order {
		s.bounded, s.bound = s.Order, s.Order.LowerBound()
	}
	return s.bound
}
