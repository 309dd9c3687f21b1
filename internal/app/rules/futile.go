package rules

import (
	"cmp"
	"math"

	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// Futile says why the rule of some valid options cannot hold on a job, or nothing if it may. It claims only what
// is certain. Bound returns a lower bound of the job, and is called only if the rule judges an area.
func Futile(job *solver.Job, options solver.Options, bound func() solver.Length) phrase.Phrase {
	rule, _ := stop.Parse(cmp.Or(options.Stop, "auto"))
	cut, limit := cmp.Or(options.Cut, stop.DefaultCut), cmp.Or(options.Time, solver.DefaultTime).Seconds()
	judgesArea := false
	for _, set := range rule.Sets() {
		if set.From != set.To && set.Term.Rising != (set.To > set.From) {
			return phrase.Phrase{} // a ramp that runs backwards does not ask for the best
		}
		judgesArea = judgesArea || set.Term.Name == "waste" || set.Term.Name == "holes" || set.Term.Name == "top"
	}
	best := stop.Reading{Pieces: job.Count(), Width: job.Width.Float(), Height: 1, Bound: 1}
	if judgesArea {
		best.Height = bound().Float()
		best.Bound = best.Height
		best.Waste = max(best.Width*best.Height-job.Area(), 0)
	}
	perfect := best
	perfect.Waste = 0
	switch {
	case mayHold(&rule, cut, best, limit):
		return phrase.Phrase{}
	case !mayHold(&rule, cut, perfect, math.Inf(1)): // as "never" does, which is meant
		return phrase.Phrase{}
	case mayHold(&rule, cut, best, math.Inf(1)):
		return phrase.New("This rule cannot hold before the time cap of {} s.", phrase.Float(limit, 3))
	}
	least := math.Floor(100*100*best.Waste/(best.Width*best.Height)) / 100 // rounded down, so that the claim is true
	return phrase.New("This rule cannot hold: every layout of this job wastes at least {}%. "+
		"A rule on “excess” can be met.", phrase.Float(least, 2))
}

// mayHold reports whether a rule holds of the best layout that there could be, after any count of tries.
func mayHold(rule *stop.Rule, cut float64, best stop.Reading, seconds float64) bool {
	const (
		countless = 1 << 60
		slices    = 100
		noise     = 1e-9 // of the area, by which a sum may be out
	)
	best.Iterations, best.Evaluations, best.Stall, best.Starts = countless, countless, countless, countless
	best.Seconds, best.StallSeconds = seconds, seconds
	best.Waste = max(best.Waste-noise*best.Width*best.Height, 0)
	// The waste is shared between the top and the holes. Each slice of the shares gets the least of both.
	for slice := range slices {
		best.Top = best.Waste * float64(slice) / slices
		best.Holes = best.Waste * float64(slices-slice-1) / slices
		if rule.Holds(&best, cut) {
			return true
		}
	}
	return false
}
