package auto

import (
	"math/rand/v2"
	"slices"
	"testing"

	"banda/solver/internal/bound"
	"banda/solver/internal/grid"
)

// withSizes adds kinds whose sides lie in shortest..longest, with up to so many copies each.
func withSizes(p *grid.Problem, r *rand.Rand, kinds int, shortest, longest int64, copies int) *grid.Problem {
	side := func() int64 { return shortest + r.Int64N(longest-shortest+1) }
	for range kinds {
		p.Kinds = append(p.Kinds, grid.Kind{W: side(), H: side(), Count: 1 + r.IntN(copies)})
	}
	return p
}

// puzzle cuts a square into at least so many pieces, by cutting the largest in two or into a pinwheel.
func puzzle(r *rand.Rand, pieces int) *grid.Problem {
	const side = 180
	all := []grid.Kind{{W: side, H: side, Count: 1}}
	for len(all) < pieces {
		slices.SortStableFunc(all, func(a, b grid.Kind) int { return int(b.Area() - a.Area()) })
		w, h := all[0].W, all[0].H
		all = all[1:]
		add := func(w, h int64) { all = append(all, grid.Kind{W: w, H: h, Count: 1}) }
		x1, y1 := 1+r.Int64N(max(w/2, 1)), 1+r.Int64N(max(h/2, 1))
		x2, y2 := w-1-r.Int64N(max(w/2, 1)), h-1-r.Int64N(max(h/2, 1))
		switch {
		case x1 < x2 && y1 < y2 && r.IntN(2) == 0:
			add(x2, y1)
			add(w-x2, y2)
			add(w-x1, h-y2)
			add(x1, h-y1)
			add(x2-x1, y2-y1)
		case w > h:
			add(x1, h)
			add(w-x1, h)
		default:
			add(w, y1)
			add(w, h-y1)
		}
	}
	return &grid.Problem{Width: side, Kinds: all}
}

func banners(r *rand.Rand) *grid.Problem {
	return withSizes(&grid.Problem{Width: 137}, r, 4+r.IntN(9), 30, 130, 4)
}

func labels(r *rand.Rand) *grid.Problem {
	return withSizes(&grid.Problem{Width: 600}, r, 4+r.IntN(9), 30, 250, 40)
}

func mixed(r *rand.Rand) *grid.Problem {
	return withSizes(&grid.Problem{Width: 300}, r, 30+r.IntN(120), 5, 100, 1)
}

func tiny(r *rand.Rand) *grid.Problem {
	return withSizes(&grid.Problem{Width: 40}, r, 7+r.IntN(4), 5, 20, 1)
}

func many(r *rand.Rand) *grid.Problem {
	return withSizes(&grid.Problem{Width: 1000}, r, 300+r.IntN(600), 5, 100, 1)
}

func puzzles(r *rand.Rand) *grid.Problem { return puzzle(r, 17+r.IntN(30)) }

func dusty(r *rand.Rand) *grid.Problem {
	return withSizes(withSizes(&grid.Problem{Width: 900}, r, 25, 80, 400, 1), r, 300, 3, 25, 5)
}

// A family is a kind of job that the parts are judged on.
type family struct {
	name string
	draw func(*rand.Rand) *grid.Problem
	rule grid.Rule
}

var families = []family{
	{name: "tiny", draw: tiny},
	{name: "banners", draw: banners},
	{name: "labels", draw: labels},
	{name: "mixed", draw: mixed},
	{name: "puzzles", draw: puzzles},
	{name: "dusty", draw: dusty},
	{name: "banners-guillotine", draw: banners, rule: grid.Rule{Stages: grid.AnyStages}},
	{name: "puzzles-guillotine", draw: puzzles, rule: grid.Rule{Stages: grid.AnyStages}},
	{name: "many-guillotine", draw: many, rule: grid.Rule{Stages: grid.AnyStages}},
	{name: "labels-3-stage", draw: labels, rule: grid.Rule{Stages: 3}},
	{name: "mixed-sheets", draw: mixed, rule: grid.Rule{Sheet: 200}},
	{name: "puzzles-sheets", draw: puzzles, rule: grid.Rule{Sheet: 184}},
}

// begin lays out one job of the family, and returns its parts. The pieces of every other job may turn.
func (f family) begin(job uint64) (*portfolio, []part) {
	r := rand.New(rand.NewPCG(job, 1))
	p := portfolioOf(f.draw(r), r)
	p.Problem.Rule = f.rule
	for i, k := range p.Problem.Kinds {
		p.Problem.Kinds[i].Turns = job%2 == 0 && k.W != k.H
	}
	if f.rule.IsFreeStrip() {
		return p, p.beginFreeStrip()
	}
	first := p.layRows()
	p.Prove(bound.Quick(p.Problem))
	return p, p.partsUnderRule(first)
}

const (
	jobsOfAFamily = 16
	workOfAJob    = 400_000_000
)

func (f family) partNames() (names []string) {
	for job := range uint64(jobsOfAFamily) {
		_, parts := f.begin(job)
		for _, part := range parts {
			names = append(names, part.name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// A gain is a turn that brought the height and the bound closer.
type gain struct {
	part string
	work int // done by its end
}

// runWithout searches the family's jobs without a part. It returns the mean gap between height and bound,
// in percent, and the last gain of each job that had one.
func (f family) runWithout(name string) (meanGap float64, lastGains []gain) {
	for job := range uint64(jobsOfAFamily) {
		p, parts := f.begin(job)
		parts = slices.DeleteFunc(parts, func(part part) bool { return part.name == name })
		var last gain
		for p.work < workOfAJob && p.Height() > p.Bound() {
			part, gap := leastServed(parts), p.Height()-p.Bound()
			p.giveTurn(part)
			if p.Height()-p.Bound() < gap {
				last = gain{part: part.name, work: p.work}
			}
		}
		if last.part != "" {
			lastGains = append(lastGains, last)
		}
		meanGap += 100 * float64(p.Height()-p.Bound()) / float64(p.Bound()) / jobsOfAFamily
	}
	return meanGap, lastGains
}

// BenchmarkParts tells what each part is worth on each family: the gap without it, and with all parts, on how many
// jobs it made the last gain, and after what share of the work. Work is counted, so the figures repeat.
func BenchmarkParts(b *testing.B) {
	for _, f := range families {
		b.Run(f.name+"/all", func(b *testing.B) {
			gap, lastGains := f.runWithout("")
			b.ReportMetric(gap, "gap-%")
			jobs, work := map[string]float64{}, map[string]float64{}
			for _, g := range lastGains {
				jobs[g.part]++
				work[g.part] += float64(g.work)
			}
			for name := range jobs {
				b.ReportMetric(jobs[name], name+"-last")
				b.ReportMetric(work[name]/jobs[name]/workOfAJob, name+"-when")
			}
		})
		for _, name := range f.partNames() {
			b.Run(f.name+"/without="+name, func(b *testing.B) {
				gap, _ := f.runWithout(name)
				b.ReportMetric(gap, "gap-%")
			})
		}
	}
}
