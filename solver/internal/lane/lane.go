// Package lane runs one worker's share of a search: it joins a method to a rule, and trades
// layouts with its team.
//
// The team's [Judge] ends the run. It hears of a lane only every few hundredths of a second, so the lane
// watches the rule too, as if all lanes took turns: lane i of L counts its kth iteration as the run's (kL+i)th.
// When the rule holds of that, the lane reports at once. If it is alone, or no news could undo it,
// it also ends, and so a counted rule gives the same total on any number of workers.
package lane

import (
	"math/rand/v2"
	"time"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
	"banda/solver/internal/guillotine"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/stop"
)

const (
	clockEvery = 200_000 // work between looks at the clock, which is slow to read in a browser
	offerWork  = 30      // of ranking a layout, for each piece

	reportedSteps = 200 // a report has at most these first improvements, and the last
)

// Between exchanges a lane searches for a few times as long as the last one took, within limits.
const (
	exchangeShare    = 4
	shortestInterval = 0.02 // seconds
	longestInterval  = 0.04
)

// A lane is the search.Monitor of one worker.
type lane struct {
	task     Task
	rule     stop.Rule
	lasting  stop.Rule // the part of the rule that no later layout can undo
	proves   bool
	exchange func(Report) News
	ruler    grid.Ruler
	ranker   Ranker
	sample   Sample

	best   []grid.Rect
	height int64
	rank   float64 // of the best layout, which breaks ties of height
	bound  int64
	unsent bool // the team has not heard of the best layout

	iterations, evaluations int64
	improvedAt              int64   // in iterations
	improvedWhen            float64 // in seconds
	reading                 stop.Reading
	steps                   []stop.Reading // at each improvement since the last report
	held                    bool           // the rule held when it was last judged
	closed                  bool           // it has ended by a rule that one more layout could undo
	end                     End

	began        time.Time // the run's start, on this lane's monotonic clock
	work         int       // since the last look at the clock
	nextExchange float64   // in seconds
}

// Run searches by a method until the rule, the cap or the team ends the lane. It calls exchange every few
// hundredths of a second, and a last time with the report's End set.
func Run(task Task, method search.Method, exchange func(Report) News) error {
	rule, err := stop.Parse(task.Rule)
	if err != nil {
		return err
	}
	problem := &grid.Problem{Width: task.Width, Kinds: task.Kinds, Rule: task.Cutting}
	now := time.Now()
	l := &lane{
		task:     task,
		rule:     rule,
		lasting:  rule.Lasting(),
		proves:   method.Proves,
		exchange: exchange,
		ruler:    grid.Ruler{Scale: task.Scale},
		ranker:   Ranker{Problem: problem},
		height:   place.Wall,
		began:    now.Add(-max(now.Sub(task.Began), 0)),
		reading:  stop.Reading{Pieces: problem.Count(), Width: grid.Units(task.Scale.Width), Chance: 1},
	}
	l.Prove(task.Bound)
	if !method.Proves { // one that proves finds this bound itself, after its first layout
		l.Prove(bound.Quick(problem))
	}
	if task.Start != nil {
		l.Offer(task.Start)
	}
	method.Search(&search.Run{
		Monitor: l,
		Tuning:  task.Tuning,
		Problem: problem,
		Rand:    rand.New(rand.NewPCG(task.Seed, uint64(task.Lane))),
		Lane:    task.Lane,
	})
	if l.best == nil {
		l.Offer(LastResort(problem))
	}
	l.report(l.end)
	return nil
}

// LastResort returns a layout for a run that ended before it had one.
func LastResort(p *grid.Problem) []grid.Rect {
	if p.IsFreeStrip() {
		return place.Shelves(p)
	}
	return guillotine.Lay(p, true)
}

func (l *lane) Best() ([]grid.Rect, int64) { return l.best, l.height }

func (l *lane) Bound() int64 { return l.bound }

func (l *lane) Spend(work int) bool {
	l.work += work
	if l.work >= clockEvery && l.end == "" {
		l.work = 0
		l.keepTime()
	}
	return l.end == ""
}

// keepTime does what the clock says is due.
func (l *lane) keepTime() {
	l.readClock()
	// The automatic method's first layout comes soon, and is far better than the last resort.
	awaitsFirstLayout := l.proves && l.best == nil
	switch {
	case l.reading.Seconds >= l.task.Seconds && !awaitsFirstLayout:
		l.end = Time
	case l.reading.Seconds >= l.nextExchange:
		l.trade()
	}
	l.watchRule()
}

func (l *lane) Evaluated() bool {
	l.evaluations++
	return l.watchRule()
}

func (l *lane) Iterated() bool {
	l.iterations++
	return l.watchRule()
}

func (l *lane) Sampled(height int64) {
	l.sample.add(height)
	l.sample.read(&l.reading, l.height)
}

func (l *lane) Prove(height int64) {
	l.bound = max(l.bound, height)
	l.reading.Bound = grid.Units(l.task.Scale.Height(l.bound))
	l.checkProof()
}

func (l *lane) checkProof() {
	if l.proves && l.height <= l.bound {
		l.end = Optimal
	}
}

// Offer keeps a layout if it is lower than the best, or as low and of a lower rank.
func (l *lane) Offer(layout []grid.Rect) {
	height := grid.Height(layout)
	if height > l.height || l.closed {
		return
	}
	l.work += offerWork * len(layout)
	rank := l.ranker.Rank(layout)
	if height == l.height && rank >= l.rank {
		return
	}
	l.readClock()
	if height < l.height {
		l.improvedAt, l.improvedWhen, l.reading.StallSeconds = l.iterations, l.reading.Seconds, 0
	}
	if l.best == nil {
		l.reportSoon()
	}
	l.best = append(l.best[:0], layout...)
	l.height, l.rank = height, rank
	l.unsent = true
	l.recordStep()
	l.checkProof()
}

// recordStep makes the reading describe the best layout, and keeps a copy for the next report.
func (l *lane) recordStep() {
	r := &l.reading
	measures := l.ruler.Measure(l.best)
	r.Height = grid.Units(l.task.Scale.Height(l.height))
	r.Waste, r.Top, r.Holes, r.Rough = measures.Waste, measures.Top, measures.Holes, measures.Rough
	r.Chance = l.sample.chanceBelow(l.height)
	kept := min(len(l.steps), reportedSteps)
	l.steps = append(l.steps[:kept], l.ownReading())
}

func (l *lane) readClock() {
	l.reading.Seconds = time.Since(l.began).Seconds()
	l.reading.StallSeconds = l.reading.Seconds - l.improvedWhen
}

// ownReading returns the reading with the lane's own counts, which the judge adds up.
func (l *lane) ownReading() stop.Reading {
	own := l.reading
	own.Iterations, own.Evaluations, own.Stall = l.iterations, l.evaluations, l.iterations-l.improvedAt
	return own
}

// asIfInTurn returns the count of a whole run in which one lane has reached its own.
func asIfInTurn(own int64, lane, lanes int) int64 { return own*int64(lanes) + int64(lane) }

// watchRule applies the rule, once the lane has tried something, and reports whether the search goes on.
func (l *lane) watchRule() bool {
	if l.end != "" || l.best == nil || l.evaluations == 0 {
		return l.end == ""
	}
	r, task := &l.reading, &l.task
	r.Iterations = asIfInTurn(l.iterations, task.Lane, task.Lanes)
	r.Evaluations = asIfInTurn(l.evaluations, task.Lane, task.Lanes)
	r.Stall = (l.iterations - l.improvedAt) * int64(task.Lanes)
	holds := l.rule.Holds(r, task.Cut)
	switch {
	case holds && l.lasting.Holds(r, task.Cut):
		l.end = Rule
	case holds && task.Lanes == 1:
		l.end, l.closed = Rule, true
	case holds && !l.held:
		l.reportSoon()
	}
	l.held = holds
	return l.end == ""
}

// reportSoon makes the next work that is spent set off an exchange.
func (l *lane) reportSoon() { l.work, l.nextExchange = clockEvery, 0 }

// trade reports to the team, and takes in its news.
func (l *lane) trade() {
	sent := l.reading.Seconds
	news := l.report("")
	l.Prove(news.Bound)
	if news.Layout != nil && grid.Height(news.Layout) < l.height {
		l.Offer(news.Layout)
		l.unsent = false
	}
	if news.Stop && l.end == "" {
		l.end = Interrupted
	}
	l.readClock()
	took := l.reading.Seconds - sent
	l.nextExchange = l.reading.Seconds + max(shortestInterval, min(exchangeShare*took, longestInterval))
}

func (l *lane) report(end End) News {
	report := Report{Bound: l.bound, Sample: l.sample, End: end}
	if l.unsent {
		report.Layout, report.Rank = l.best, l.rank
	}
	if l.best != nil {
		report.Readings = append(l.steps, l.ownReading())
		l.sample.Fresh = nil
	}
	l.unsent = false
	l.steps = nil
	return l.exchange(report)
}
