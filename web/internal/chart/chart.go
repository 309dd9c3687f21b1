// Package chart scales figures into the page's small plots.
package chart

import (
	"math"

	"banda/internal/draw"
	"banda/solver/stop"
	"banda/web/internal/scene"
)

// An Axis maps values from Low to High onto positions from From to To.
type Axis struct {
	Low, High float64
	From, To  float64
	Log       bool
}

// Cover returns the axis, made to span the values with a little to spare.
func (a Axis) Cover(values ...float64) Axis {
	a.Low, a.High = math.Inf(1), math.Inf(-1)
	for _, v := range values {
		a.Low, a.High = min(a.Low, v), max(a.High, v)
	}
	if a.Log {
		const (
			least = 1e-3 // a logarithmic axis cannot reach zero
			spare = 1.5  // a factor, at each end
		)
		a.Low = max(a.Low, least) / spare
		a.High = max(a.High, 10*least) * spare
		return a
	}
	const (
		shareOfRange = 0.08
		shareOfHigh  = 0.002 // for values that are all the same
		leastSpare   = 1e-6  // for values that are all zero
	)
	spare := max((a.High-a.Low)*shareOfRange, a.High*shareOfHigh, leastSpare)
	a.Low, a.High = max(a.Low-spare, 0), a.High+spare
	return a
}

// At returns the position of a value, kept within the axis.
func (a Axis) At(v float64) float64 {
	v = min(max(v, a.Low), a.High)
	if a.Log {
		return a.From + (a.To-a.From)*math.Log(v/a.Low)/math.Log(a.High/a.Low)
	}
	return a.From + (a.To-a.From)*(v-a.Low)/(a.High-a.Low)
}

// Ticks returns round values that lie at least the given distance apart.
func (a Axis) Ticks(apart float64) []float64 {
	if a.Log {
		return a.logTicks(apart)
	}
	return draw.Ticks(a.Low, a.High, (a.High-a.Low)*apart/math.Abs(a.To-a.From))
}

func (a Axis) logTicks(apart float64) (ticks []float64) {
	const twoDecades = 100 // a shorter axis may hold only one power of ten, or none
	factors := []float64{1}
	if a.High/a.Low < twoDecades {
		factors = []float64{1, 2, 5}
	}
	for power := math.Floor(math.Log10(a.Low)); power <= math.Log10(a.High); power++ {
		for _, factor := range factors {
			v := factor * math.Pow(10, power)
			onAxis := v >= a.Low && v <= a.High
			hasRoom := ticks == nil || a.At(v)-a.At(ticks[len(ticks)-1]) >= apart
			if onAxis && hasRoom {
				ticks = append(ticks, v)
			}
		}
	}
	return ticks
}

// A Plot is a pair of axes.
type Plot struct{ X, Y Axis }

// Trace draws one figure of a run against time, as steps if it changes only by jumps.
func (p Plot) Trace(trace []stop.Reading, steps bool, value func(*stop.Reading) float64) string {
	var path scene.Path
	for i := range trace {
		x := p.X.At(trace[i].Seconds)
		if steps && i > 0 {
			path.To(false, x, p.Y.At(value(&trace[i-1])))
		}
		path.To(i == 0, x, p.Y.At(value(&trace[i])))
	}
	return string(path)
}

// Set draws a membership function.
func (p Plot) Set(set *stop.Set) string {
	var path scene.Path
	before, after := 1.0, 0.0
	if rises(set) {
		before, after = 0, 1
	}
	path.To(true, p.X.From, p.Y.At(before))
	path.To(false, p.X.At(min(set.From, set.To)), p.Y.At(before))
	path.To(false, p.X.At(max(set.From, set.To)), p.Y.At(after))
	path.To(false, p.X.To, p.Y.At(after))
	return string(path)
}

// Cut returns the value at which a set's membership reaches a level, and whether its α-cut lies above that.
func Cut(set *stop.Set, level float64) (edge float64, above bool) {
	return set.From + level*(set.To-set.From), rises(set)
}

func rises(set *stop.Set) bool { return set.To > set.From || (set.To == set.From && set.Term.Rising) }

// Span returns a round upper end for the axis of a membership function.
func Span(set *stop.Set) float64 {
	const room = 1.4 // past the ramp, so that its end can be dragged outwards
	if reach := max(set.From, set.To) * room; reach > 0 {
		return Round(reach, reach)
	}
	return 1
}

// Round rounds a value to few digits, in steps of between a hundredth and a tenth of span.
func Round(value, span float64) float64 {
	digits := math.Floor(math.Log10(span)) - 1
	if digits < 0 {
		// A negative power of ten is not exact, and multiplying by it would leave stray digits.
		return math.Round(value*math.Pow(10, -digits)) / math.Pow(10, -digits)
	}
	return math.Round(value/math.Pow(10, digits)) * math.Pow(10, digits)
}
