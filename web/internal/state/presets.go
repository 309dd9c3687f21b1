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
	then   func() // if set, starts a search that waits for it too

	order    *draft.Order
	settings draft.Settings
	pilot    *rules.Pilot

	// The last preset that was given a pilot's levels, and its place.
	suited   stop.Preset
	suitedAt int
}

func sameMethod(a, b draft.Settings) bool {
	return a.Method == b.Method && slices.Equal(a.Params, b.Params)
}

// Pilot returns the pilot of the job and its method as they stand, or nil.
func (s *State) Pilot() *rules.Pilot {
	p := &s.Piloting
	if p.pilot == nil || !sameMethod(p.settings, s.Project.Settings) {
		return nil
	}
	if p.order != s.Order && !sameShape(p.order, s.Order) { // each redraw asks, and a job may be long
		return nil
	}
	return p.pilot
}

// Presets returns the rules on offer for the job and its method.
func (s *State) Presets() []stop.Preset { return rules.Presets(s.Project.Settings.Method, s.Pilot()) }

// PresetInUse returns the place of the preset that the job has, or waits for, or else -1.
func (s *State) PresetInUse() int {
	if s.Piloting.Running() {
		return s.Piloting.preset
	}
	if IsPreset(s.Project.Settings, s.Piloting.suited) { // though the job may have changed since
		return s.Piloting.suitedAt
	}
	return slices.IndexFunc(s.Presets(), func(preset stop.Preset) bool { return IsPreset(s.Project.Settings, preset) })
}

// UsePreset gives the job one of its presets, after a pilot if that takes one. A job that cannot be searched
// yet gets the paper's own levels.
func (s *State) UsePreset(index int) {
	use := func() {
		preset := s.takePreset(index)
		s.Edit("", func(p *draft.Project) {
			p.Settings.Stop, p.Settings.Cut = preset.Rule, string(phrase.Float(preset.Cut, 2))
		})
	}
	s.Piloting.drop()
	if !rules.NeedsPilot(s.Presets()[index]) || !s.startPilot(index, use) {
		use()
	}
}

// takePreset returns a preset, and notes if its levels are a pilot's.
func (s *State) takePreset(index int) stop.Preset {
	preset := s.Presets()[index]
	if rules.NeedsPilot(preset) && s.Pilot() != nil {
		s.Piloting.suited, s.Piloting.suitedAt = preset, index
	}
	return preset
}

// startPilot runs a pilot for a preset, and then calls done. It reports false if there is one already,
// or if the job cannot be searched.
func (s *State) startPilot(preset int, done func()) bool {
	settings := s.Project.Settings
	options, err := s.options(draft.Settings{Method: settings.Method, Params: settings.Params})
	if s.Pilot() != nil || err != nil || s.Faults != nil || s.Order.Admits(options.Method) != nil {
		return false
	}
	p, host, order := &s.Piloting, s.Host, s.Order
	ctx := p.begin()
	p.preset, p.then = preset, nil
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
			if s.startPilot(preset, done) { // the job or the method has changed meanwhile
				p.then = then
				return
			}
			done()
			if then != nil {
				then()
			}
		}))
	}()
	return true
}

// Searching reports whether the job is being packed, or will be once its pilot has ended.
func (s *State) Searching() bool {
	return s.Running() || s.Piloting.Running() && s.Piloting.then != nil
}

// awaitsPilot reports whether a search must wait for its rule's levels, and if so has start called then.
// Levels that a pilot gave for another job or method are taken anew.
func (s *State) awaitsPilot(start func()) bool {
	p := &s.Piloting
	resuit := func() {
		s.Project.Settings.Stop = s.takePreset(p.suitedAt).Rule
		s.changed()
	}
	isSuited := p.suited.Rule != "" && s.Project.Settings.Stop == p.suited.Rule
	if !p.Running() && (!isSuited || !s.startPilot(p.suitedAt, resuit)) {
		return false
	}
	p.then = func() {
		isUntouched := s.jobs.IsSpare(s.ID)
		start()
		if isUntouched { // an example that has only been opened stays one
			s.history = history{}
			s.markSpare()
		}
	}
	return true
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
