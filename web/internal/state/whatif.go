package state

import (
	"cmp"
	"time"

	"banda/internal/app/rules"
	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// MethodToRecord returns the method that was chosen, or else one that still gains after seconds.
// The automatic one ends as soon as it has a proof, but no other keeps a cutting rule.
func (s *State) MethodToRecord(chosen string) string {
	if !s.Order.IsFreeStrip() {
		return cmp.Or(chosen, "auto")
	}
	return cmp.Or(chosen, "vns")
}

// Record runs a method with no rule for the given time, after a pilot that suits the presets to it.
func (s *State) Record(method string, length time.Duration) {
	if !s.ready() {
		return
	}
	options, _ := s.options(draft.Settings{Method: method, Stop: "never"})
	recording, host, job := &s.Compare.Recording, s.Host, s.Order.Job
	recording.Clear()
	ctx := recording.begin()
	go func() {
		pilot, err := rules.RunPilot(ctx, job, options)
		if ctx.Err() != nil {
			host.Post(recording.while(ctx, recording.drop))
			return
		}
		presets := rules.Presets(method, &pilot)
		if err != nil { // the recording will say what is wrong
			presets = rules.Presets(method, nil)
		}
		host.Post(recording.while(ctx, func() { s.Compare.presets = presets }))
		options.Workers, options.Time = 1, length
		recording.run(ctx, host, job, options)
	}()
}

// A Hindsight is what a rule would have done on the recorded run.
type Hindsight struct {
	stop.Preset
	At          stop.Reading
	Stops       bool
	Saved, Lost float64 // in percent, of the time and of the final height
}

// WhatIf tries the presets, and a rule of the user's if it is valid, on the recorded run.
func (s *State) WhatIf(own draft.Settings) (all []Hindsight) {
	const leastSeconds = 1e-9 // a coarse clock may give a whole run no time at all
	trace := s.Compare.Recording.Result.Trace
	for _, preset := range append(ownRule(own), s.Compare.presets...) {
		rule, _ := stop.Parse(preset.Rule)
		if rule.Sets() == nil {
			continue
		}
		end := trace[len(trace)-1]
		at, stops := rule.Replay(trace, preset.Cut)
		all = append(all, Hindsight{
			Preset: preset,
			At:     at,
			Stops:  stops,
			Saved:  100 * (1 - at.Seconds/max(end.Seconds, leastSeconds)),
			Lost:   100 * (at.Height/end.Height - 1),
		})
	}
	return all
}

func ownRule(own draft.Settings) []stop.Preset {
	options, err := own.Options()
	if err != nil || options.Stop == "" {
		return nil
	}
	return []stop.Preset{{Title: phrase.New("Your rule"), Rule: options.Stop, Cut: CutOf(own)}}
}
