package auto

import (
	"fmt"
	"maps"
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

// families make the kinds of job that the parts are judged on.
var families = map[string]func(r *rand.Rand) *grid.Problem{
	"banners": func(r *rand.Rand) *grid.Problem {
		return withSizes(&grid.Problem{Width: 137}, r, 4+r.IntN(9), 30, 130, 4)
	},
	"labels": func(r *rand.Rand) *grid.Problem {
		return withSizes(&grid.Problem{Width: 600}, r, 4+r.IntN(9), 30, 250, 40)
	},
	"mixed": func(r *rand.Rand) *grid.Problem {
		return withSizes(&grid.Problem{Width: 300}, r, 30+r.IntN(90), 5, 100, 1)
	},
	"puzzles": func(r *rand.Rand) *grid.Problem { return puzzle(r, 17+r.IntN(30)) },
	"dusty": func(r *rand.Rand) *grid.Problem {
		return withSizes(withSizes(&grid.Problem{Width: 900}, r, 25, 80, 400, 1), r, 300, 3, 25, 5)
	},
}

// A finding is what one part has done in some runs.
type finding struct {
	lastGains int // the runs in which it made the last gain
	when      int // the work by then, in all
}

// runWithout searches for so much work without one part, or with all, and notes which made the last gain.
func runWithout(p *portfolio, without string, work int, findings map[string]*finding) {
	construction := newConstruction(p)
	construction.step()
	p.Prove(bound.Quick(p.Problem))
	parts := slices.DeleteFunc(p.chooseParts(construction), func(part part) bool { return part.name == without })
	last, when := "construction", 0
	for p.work < work && p.Height() > p.Bound() {
		part, gap := leastServed(parts), p.Height()-p.Bound()
		p.giveTurn(part)
		if p.Height()-p.Bound() < gap {
			last, when = part.name, p.work
		}
	}
	if findings[last] == nil {
		findings[last] = &finding{}
	}
	findings[last].lastGains++
	findings[last].when += when
}

// BenchmarkParts tells what each part is worth on each family: the gap between height and bound without it,
// and with all parts, how often and when it made the last gain. Half of the jobs may turn. Work is counted,
// so the figures repeat.
func BenchmarkParts(b *testing.B) {
	const jobs, work = 16, 400_000_000
	names := []string{
		"none", "construction", "pricing", "beam", "tail", "perfect", "exact", "scheduling", "upright", "core",
	}
	for _, family := range slices.Sorted(maps.Keys(families)) {
		for _, without := range names {
			b.Run(fmt.Sprintf("%s/without=%s", family, without), func(b *testing.B) {
				gap, findings := 0.0, map[string]*finding{}
				for job := range uint64(jobs) {
					r := rand.New(rand.NewPCG(job, 1))
					p := portfolioOf(families[family](r), r)
					for i := range p.Problem.Kinds {
						k := &p.Problem.Kinds[i]
						k.Turns = job%2 == 0 && k.W != k.H
					}
					runWithout(p, without, work, findings)
					gap += 100 * float64(p.Height()-p.Bound()) / float64(p.Bound()) / jobs
				}
				b.ReportMetric(gap, "gap-%")
				for name, f := range findings {
					if without == "none" {
						b.ReportMetric(float64(f.lastGains), name+"-last")
						b.ReportMetric(float64(f.when)/float64(f.lastGains)/work, name+"-when")
					}
				}
			})
		}
	}
}
