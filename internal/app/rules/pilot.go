// Package rules suits stopping rules to a job and a method, and tells when one cannot hold.
package rules

import (
	"context"
	"math"
	"strconv"
	"strings"
	"time"

	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/solver/study"
)

// A pilot is short enough not to be waited for, and has an odd number of runs, so that its median is one of them.
const (
	PilotRuns = 5
	PilotTime = 200 * time.Millisecond
)

// netSeconds ends a run whose levels never hold, as a shorter layout with a rougher contour may bring about.
const netSeconds = 5

// A Pilot is what a method typically reaches on a job in a short run.
type Pilot struct {
	Waste, Top float64 // the paper's α1 and α2, in percent, as a study takes them
	Iterations float64
}

// RunPilot runs the method of some options a few times, on their workers.
func RunPilot(ctx context.Context, job solver.Job, options solver.Options) (Pilot, error) {
	arm := solver.Options{Method: options.Method, Params: options.Params, Stop: "never", Time: PilotTime}
	arm.Pause = options.Pause
	instance := study.Instance{Name: "pilot", Job: job}
	plan := study.Plan{Instances: []study.Instance{instance}, Arms: []study.Arm{{Options: arm}}, Seeds: PilotRuns}
	session := study.Session{Plan: &plan, Workers: options.Workers, Runner: options.Runner}
	if err := session.Run(ctx); err != nil {
		return Pilot{}, err
	}
	var pilot Pilot
	pilot.Waste, pilot.Top = study.LevelsOf(session.Done)
	for _, outcome := range session.Done {
		pilot.Iterations += float64(outcome.Iterations) / PilotRuns
	}
	return pilot, nil
}

// NeedsPilot reports whether a preset has levels that depend on the job or on the speed of the method.
func NeedsPilot(preset stop.Preset) bool {
	return strings.Contains(preset.Rule, "waste=") || strings.Contains(preset.Rule, "stall=")
}

// Presets returns [stop.Presets] for a method, with the levels of a pilot if there is one.
func Presets(method string, pilot *Pilot) []stop.Preset {
	presets := stop.Presets()
	for i := range presets {
		preset := &presets[i]
		switch {
		case strings.HasPrefix(preset.Rule, "iterations="):
			count := papersCount(method)
			preset.Rule = "iterations=" + strconv.Itoa(count)
			preset.Title = phrase.New("Paper: {} iterations", phrase.Int(count))
		case NeedsPilot(*preset) && pilot != nil:
			preset.Rule = pilot.suit(preset.Rule)
		}
	}
	return presets
}

// papersCount returns the first count that the paper's experiment gives a method, or else that of random search.
func papersCount(method string) int {
	arms := study.PaperArms()
	first := arms[0]
	for _, arm := range arms {
		if arm.Options.Method == method {
			first = arm
			break
		}
	}
	count, _ := strconv.Atoi(strings.TrimPrefix(first.Rule, "iterations="))
	return count
}

// suit gives a rule the pilot's levels.
func (p *Pilot) suit(text string) string {
	const longStall = 10 // times a pilot's run
	rule, _ := stop.Parse(text)
	needsNet := false
	for _, set := range rule.Sets() {
		switch set.Term.Name {
		case "waste":
			centre(set, p.Waste)
			needsNet = true
		case "top":
			centre(set, p.Top)
		case "stall":
			set.From = twoDigits(p.Iterations)
			set.To = max(twoDigits(longStall*p.Iterations), set.From+1)
		}
	}
	if needsNet {
		return "(" + rule.String() + ") or seconds=" + strconv.Itoa(netSeconds)
	}
	return rule.String()
}

// centre moves a set so that its membership at a level is 1, or a half if it is a ramp.
func centre(set *stop.Set, level float64) {
	hundredths, spread := math.Round(100*level), 0.0
	if set.From != set.To {
		spread = math.Floor(hundredths / 2)
	}
	set.From, set.To = (hundredths+spread)/100, (hundredths-spread)/100
}

// twoDigits rounds a count to what is worth reading.
func twoDigits(count float64) float64 {
	step := 1.0
	for count >= 100*step {
		step *= 10
	}
	return math.Round(count/step) * step
}
