package studies

import (
	"math"

	"banda/solver/study"
)

// leastPairs is how many pairs it takes to say anything of the noise. Heights move in steps,
// so fewer may well agree by chance, and would then have an interval of no width.
const leastPairs = 5

// Results are the outcomes of a design, summed up.
type Results struct {
	*Design
	Cells []study.Cell

	runs map[study.Trial]run
}

type run struct{ excess, evaluations float64 }

// Results sums up outcomes. Bounds are those of [study.Plan.Bounds].
func (d *Design) Results(outcomes []study.Outcome, bounds []float64) *Results {
	r := &Results{Design: d, Cells: d.Summarise(outcomes, bounds), runs: map[study.Trial]run{}}
	for _, o := range outcomes {
		r.runs[o.Trial] = run{excess: 100 * (o.Height/bounds[o.Instance] - 1), evaluations: float64(o.Evaluations)}
	}
	return r
}

// Cell returns the cell of an arm on a group, or on all of them if that is "".
func (r *Results) Cell(arm int, group string) (study.Cell, bool) {
	for _, c := range r.Cells {
		if c.Arm == arm && c.Group == group {
			return c, true
		}
	}
	return study.Cell{}, false
}

// A Lead is how far some arms are ahead of others, in points of excess. It compares runs of the same
// instance and seed, so that how hard each instance is drops out.
type Lead struct {
	study.Estimate
	Pairs  int
	Effort float64 // their evaluations, as a multiple of the others'
}

// IsClear reports whether the lead, or the lag, is more than chance would give.
func (l Lead) IsClear() bool { return l.Pairs >= leastPairs && math.Abs(l.Mean) > l.Margin }

// Lead compares arms with as many others. Each instance and seed that all of them have run gives one
// difference, of their means.
func (r *Results) Lead(arms, others []int) Lead {
	var differences []float64
	var effort, otherEffort float64
	for instance := range r.Instances {
		for seed := 1; seed <= r.Seeds; seed++ {
			own, ran := r.meanRun(arms, instance, seed)
			other, otherRan := r.meanRun(others, instance, seed)
			if ran && otherRan {
				differences = append(differences, other.excess-own.excess)
				effort += own.evaluations
				otherEffort += other.evaluations
			}
		}
	}
	if differences == nil {
		return Lead{}
	}
	return Lead{Estimate: study.EstimateOf(differences), Pairs: len(differences), Effort: effort / max(otherEffort, 1)}
}

func (r *Results) meanRun(arms []int, instance, seed int) (mean run, allRan bool) {
	for _, arm := range arms {
		one, ran := r.runs[study.Trial{Instance: instance, Arm: arm, Seed: seed}]
		if !ran {
			return run{}, false
		}
		mean.excess += one.excess / float64(len(arms))
		mean.evaluations += one.evaluations / float64(len(arms))
	}
	return mean, true
}
