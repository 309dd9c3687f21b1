package lane

import (
	"cmp"
	"slices"

	"banda/solver/stop"
)

// traceGrowth is how much later than the last a reading without progress must be to enter the trace.
const traceGrowth = 1.02

// A Judge joins the lanes' readings into the run's, and says when the run is over: as soon as the rule
// holds of that one reading, or its layout is proven. Then its clock stands.
type Judge struct {
	rule   stop.Rule
	cut    float64
	proves bool

	lanes  []stop.Reading // the last of each
	starts pooledSample
	now    stop.Reading
	trace  []stop.Reading
	over   bool
}

// NewJudge returns the judge of a task's lanes. Proves tells whether a proof ends their method.
func NewJudge(task Task, rule stop.Rule, proves bool) *Judge {
	return &Judge{
		rule:   rule,
		cut:    task.Cut,
		proves: proves,
		lanes:  make([]stop.Reading, task.Lanes),
		starts: newPooledSample(task.Lanes),
	}
}

// Now returns the run's present reading.
func (j *Judge) Now() stop.Reading { return j.now }

// Trace returns the readings at each improvement, and now and then between. Once the run is over,
// the last is the present one.
func (j *Judge) Trace() []stop.Reading {
	if !j.over {
		return j.trace
	}
	return append(slices.Clip(j.trace), j.now)
}

// Over reports whether the lanes are to stop.
func (j *Judge) Over() bool { return j.over }

// Admits reports whether a lane's report still counts. One that was on its way when the run ended does,
// unless it would undo the reason for the end. Leads tells whether its layout would be the run's best.
func (j *Judge) Admits(lane int, report Report, leads bool) bool {
	if !j.over {
		return true
	}
	if len(report.Readings) == 0 {
		return false
	}
	run := j.joined(lane, report.Readings[len(report.Readings)-1], leads)
	return j.ends(&run)
}

// Hear takes in a report that counts. Height is that of the run's best layout, on the grid.
func (j *Judge) Hear(lane int, report Report, leads bool, height int64) {
	for i, own := range report.Readings {
		isLast := i == len(report.Readings)-1
		j.now = j.joined(lane, own, leads)
		j.lanes[lane] = own
		if isLast && len(j.lanes) > 1 && !j.over {
			j.starts.take(lane, report.Sample)
			j.starts.read(&j.now, height)
		}
		if isLast && j.ends(&j.now) {
			j.over = true
		}
		// A reading on which the run would have ended, had the team heard of it in time, is left out.
		if !j.over && !j.rule.Holds(&j.now, j.cut) {
			j.record()
		}
	}
}

// AsSeenBy returns the present reading with the counts by which one lane judged it.
func (j *Judge) AsSeenBy(lane int) stop.Reading {
	run, own := j.now, j.lanes[lane]
	run.Iterations = asIfInTurn(own.Iterations, lane, len(j.lanes))
	run.Evaluations = asIfInTurn(own.Evaluations, lane, len(j.lanes))
	return run
}

// Close ends a run that the rule has not.
func (j *Judge) Close() { j.over = true }

// ends reports whether a reading ends the run. A rule waits until something has been tried.
func (j *Judge) ends(run *stop.Reading) bool {
	return j.proves && run.Height <= run.Bound || run.Evaluations > 0 && j.rule.Holds(run, j.cut)
}

// joined returns the run's reading, if one lane's were own.
func (j *Judge) joined(lane int, own stop.Reading, leads bool) stop.Reading {
	if len(j.lanes) == 1 && !j.over {
		return own
	}
	run, isFirst := j.now, j.now.Pieces == 0
	if isFirst {
		run = own
	}
	if !j.over && own.Seconds > run.Seconds {
		run.StallSeconds += own.Seconds - run.Seconds
		run.Seconds = own.Seconds
	}
	if leads && own.Height < run.Height {
		run.StallSeconds = max(own.StallSeconds+run.Seconds-own.Seconds, 0)
	}
	if leads && own.Height <= run.Height {
		run.Height, run.Waste = own.Height, own.Waste
		run.Top, run.Holes, run.Rough = own.Top, own.Holes, own.Rough
	}
	run.Bound = min(max(run.Bound, own.Bound), run.Height)

	run.Iterations, run.Evaluations, run.Stall = 0, 0, 0
	for i, other := range j.lanes {
		if i == lane {
			other = own
		}
		run.Iterations += other.Iterations
		run.Evaluations += other.Evaluations
		// A lane that has not heard of the best height has not yet tried to beat it.
		if other.Height == run.Height {
			run.Stall += other.Stall
		}
	}
	return run
}

// record adds the present reading to the trace if it shows progress, or enough time has passed.
func (j *Judge) record() {
	if n := len(j.trace); n > 0 {
		last, now := &j.trace[n-1], &j.now
		change := cmp.Or(now.Height-last.Height, now.Top-last.Top, now.Bound-last.Bound)
		if change == 0 && now.Seconds < last.Seconds*traceGrowth {
			return
		}
	}
	j.trace = append(j.trace, j.now)
}
