package study

import (
	"cmp"
	"math"
	"slices"
)

// An Estimate is a mean with the half-width of its 95% confidence interval, which is 0 for one run.
type Estimate struct{ Mean, Margin float64 }

// A Cell sums up one arm on one group, or on all of them if Group is empty.
type Cell struct {
	Group        string
	Arm          int
	Rule         string // as it was run
	Runs, Capped int
	Height       Estimate
	Excess       Estimate // over each instance's lower bound, in percent
	Evaluations  float64
	Seconds      float64
	Published    float64 // the paper's mean height, or 0
}

// allGroups is the group of the cell that sums up a whole arm.
const allGroups = ""

type cellKey struct {
	group string
	arm   int
}

// byCell sorts outcomes into cells, in an order that does not depend on when they ended.
func (p *Plan) byCell(outcomes []Outcome) map[cellKey][]Outcome {
	cells := map[cellKey][]Outcome{}
	inPlanOrder := func(a, b Outcome) int { return cmp.Or(a.Instance-b.Instance, a.Seed-b.Seed) }
	for _, o := range slices.SortedFunc(slices.Values(outcomes), inPlanOrder) {
		for _, group := range []string{p.Instances[o.Instance].Group, allGroups} {
			key := cellKey{group: group, arm: o.Arm}
			cells[key] = append(cells[key], o)
		}
	}
	return cells
}

// Bounds returns the lower bound of each instance, from which [Plan.Summarise] measures excess.
func (p *Plan) Bounds() []float64 {
	bounds := make([]float64, len(p.Instances))
	for i := range p.Instances {
		bounds[i] = p.Instances[i].Job.LowerBound().Float()
	}
	return bounds
}

// Summarise returns, arm by arm, a cell for each group that has outcomes and then one for them all.
func (p *Plan) Summarise(outcomes []Outcome, bounds []float64) []Cell {
	var cells []Cell
	sorted := p.byCell(outcomes)
	for arm := range p.Arms {
		for _, group := range append(p.Groups(), allGroups) {
			runs := sorted[cellKey{group: group, arm: arm}]
			if runs == nil {
				continue
			}
			cell := Cell{
				Group:       group,
				Arm:         arm,
				Rule:        runs[0].Rule,
				Runs:        len(runs),
				Published:   p.Arms[arm].Published[group],
				Height:      estimate(runs, func(o Outcome) float64 { return o.Height }),
				Excess:      estimate(runs, func(o Outcome) float64 { return 100 * (o.Height/bounds[o.Instance] - 1) }),
				Evaluations: estimate(runs, func(o Outcome) float64 { return float64(o.Evaluations) }).Mean,
				Seconds:     estimate(runs, func(o Outcome) float64 { return o.Seconds }).Mean,
			}
			for _, o := range runs {
				if o.Capped {
					cell.Capped++
				}
			}
			cells = append(cells, cell)
		}
	}
	return cells
}

func estimate(outcomes []Outcome, value func(Outcome) float64) Estimate {
	values := make([]float64, len(outcomes))
	for i, o := range outcomes {
		values[i] = value(o)
	}
	return EstimateOf(values)
}

// EstimateOf returns the mean of one or more independent values, with its interval by Student's t.
func EstimateOf(values []float64) Estimate {
	var mean, squares float64
	n := float64(len(values))
	for _, v := range values {
		mean += v
	}
	mean /= n
	if n < 2 {
		return Estimate{Mean: mean}
	}
	for _, v := range values {
		squares += (v - mean) * (v - mean)
	}
	standardError := math.Sqrt(squares / (n - 1) / n)
	return Estimate{Mean: mean, Margin: student(len(values)-1) * standardError}
}

// student returns the 97.5% point of Student's t. Past its table it uses the Cornish–Fisher series.
func student(freedom int) float64 {
	points := []float64{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306}
	if freedom <= len(points) {
		return points[freedom-1]
	}
	n := float64(freedom)
	return 1.959964 + 2.372272/n + 2.822499/(n*n) + 2.555850/(n*n*n)
}
