package stop

// bisections places a stop between two readings to a billionth of their distance.
const bisections = 30

// Replay returns the reading at which the rule would have stopped a recorded run, and whether
// it would have. If not, it returns the last reading.
//
// A trace has a reading at each improvement, so between two readings only counts and times move.
// They are taken to move evenly.
func (r *Rule) Replay(trace []Reading, cut float64) (Reading, bool) {
	var last Reading
	for i := range trace {
		if end := between(&last, &trace[i], 1); i > 0 && r.Holds(&end, cut) {
			early, late := 0.0, 1.0
			for range bisections {
				if middle := between(&last, &trace[i], (early+late)/2); r.Holds(&middle, cut) {
					late = (early + late) / 2
				} else {
					early = (early + late) / 2
				}
			}
			if stopped := between(&last, &trace[i], late); stopped.Evaluations < trace[i].Evaluations {
				return stopped, true
			}
		}
		if last = trace[i]; r.Holds(&last, cut) {
			return last, true
		}
	}
	return last, false
}

// between returns the state a share of the way from a to b, before whatever changed at b.
func between(a, b *Reading, share float64) Reading {
	r := *a
	iterations, seconds := int64(float64(max(b.Iterations-a.Iterations, 0))*share), (b.Seconds-a.Seconds)*share
	r.Evaluations += int64(float64(b.Evaluations-a.Evaluations) * share)
	r.Iterations, r.Stall = r.Iterations+iterations, r.Stall+iterations
	r.Seconds, r.StallSeconds = r.Seconds+seconds, r.StallSeconds+seconds
	return r
}
