package solver

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"slices"
)

// The slow answers here follow the definitions word for word, on jobs whose sizes are a few millionths.

// underEveryRule names and yields a job with each way of cutting, on a roll, in sections and on sheets.
func underEveryRule(job Job, length Length) iter.Seq2[string, Job] {
	return func(yield func(string, Job) bool) {
		for _, cuts := range Cuttings() {
			job.Cuts = cuts
			roll, sections, sheets := job, job, job
			sections.Section, sheets.Sheet = length, length
			name := string(cmp.Or(cuts, "free"))
			if !yield(name, roll) || !yield(name+",sections", sections) || !yield(name+",sheets", sheets) {
				return
			}
		}
	}
}

// withRandomRule gives a job a rule, whose lengths are in the given unit.
func withRandomRule(r *rand.Rand, job Job, unit Length, shortest, longest int) Job {
	job.Cuts = oneOf(r, Cuttings()...)
	job.Trim = oneOf[Length](r, 0, 0, 1, 2) * unit
	switch length := Length(shortest+r.IntN(longest-shortest+1)) * unit; r.IntN(3) {
	case 0:
		job.Section = length
	case 1:
		job.Sheet = length
	}
	return job
}

// slowlyKeepsRule takes a layout whose pieces are all there, or the start of one.
func slowlyKeepsRule(job *Job, layout Layout) bool {
	sheets := make([]Layout, max(job.Sheets(layout.Height()), 1))
	for _, p := range layout {
		sheet, y := job.OnSheet(p.Y)
		if y < job.Trim || job.Sheet > 0 && y+p.H > job.Sheet-job.Trim {
			return false
		}
		sheets[sheet] = append(sheets[sheet], p)
	}
	for _, sheet := range sheets {
		if len(sheet) == 0 || !slowlyValid(job, sheet) || !slowlyInSections(job, sheet) {
			return false
		}
		stages := min(job.Cuts.stages(), len(layout)+1)
		eitherWay := job.Sheet > 0 && slowlyCut(job, sheet, false, stages)
		if job.Cuts != FreeCuts && !slowlyCut(job, sheet, true, stages) && !eitherWay {
			return false
		}
	}
	return true
}

// halves yields the pieces on either side of each cut that could part them.
func halves(job *Job, layout Layout, runsAcross bool) iter.Seq2[Layout, Layout] {
	span := func(p Placement) (from, to Length) {
		if runsAcross {
			return p.Y, p.Y + p.H
		}
		return p.X, p.X + p.W
	}
	return func(yield func(Layout, Layout) bool) {
		for _, edge := range layout {
			_, at := span(edge)
			var before, after Layout
			for _, p := range layout {
				if from, to := span(p); to <= at {
					before = append(before, p)
				} else if from >= at+job.Gap {
					after = append(after, p)
				}
			}
			if len(after) > 0 && len(before)+len(after) == len(layout) && !yield(before, after) {
				return
			}
		}
	}
}

// slowlyCut tries every cut of the present round, and going on to the next round.
func slowlyCut(job *Job, layout Layout, runsAcross bool, rounds int) bool {
	if len(layout) == 1 || rounds == 0 {
		return len(layout) == 1
	}
	for before, after := range halves(job, layout, runsAcross) {
		if slowlyCut(job, before, runsAcross, rounds) && slowlyCut(job, after, runsAcross, rounds) {
			return true
		}
	}
	return slowlyCut(job, layout, !runsAcross, rounds-1)
}

func slowlyInSections(job *Job, layout Layout) bool {
	first := slices.MinFunc(layout, func(a, b Placement) int { return cmp.Compare(a.Y, b.Y) })
	if job.Section == 0 || layout.Height()-first.Y <= job.Section {
		return true
	}
	for before, after := range halves(job, layout, true) {
		if slowlyInSections(job, before) && slowlyInSections(job, after) {
			return true
		}
	}
	return false
}

// slowlyBeaten tries every position of every piece, and returns a layout under the height, if there is one.
func slowlyBeaten(job *Job, height Length, placed Layout) Layout {
	piece, copies := 0, len(placed)
	for ; piece < len(job.Pieces) && copies >= job.Pieces[piece].Copies; piece++ {
		copies -= job.Pieces[piece].Copies
	}
	if piece == len(job.Pieces) {
		if slowlyKeepsRule(job, placed) {
			return placed
		}
		return nil
	}
	for _, turned := range []bool{false, true} {
		p := job.Place(piece, 0, 0, turned)
		for p.Y = job.Trim; p.Y+p.H < height && job.Allows(job.Pieces[piece], turned); p.Y++ {
			for p.X = job.Margin; p.X+p.W <= job.Width-job.Margin; p.X++ {
				if slices.ContainsFunc(placed, func(q Placement) bool { return overlap(p, q) }) {
					continue
				}
				if layout := slowlyBeaten(job, height, append(placed, p)); layout != nil {
					return layout
				}
			}
		}
	}
	return nil
}

func overlap(p, q Placement) bool {
	return p.X < q.X+q.W && q.X < p.X+p.W && p.Y < q.Y+q.H && q.Y < p.Y+p.H
}
