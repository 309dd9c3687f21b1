package bench

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// optimum is the peer whose heights are proven.
const optimum = "optimum"

func (s Score) amount() float64 { return s.Case.amount(s.Height) }

func (s Score) bound() float64 { return s.Case.amount(s.LowerBound) }

func (s Score) excess() float64 { return excess(s.amount(), s.Case.areaBound()) }

func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

// Details returns a header and a row for each score.
func Details(scores []Score, reference *Reference) [][]string {
	peers := reference.peers(scores[0].Case.rotates())
	header := []string{"set", "name", "pieces", "height", "lower bound", "excess %", "seconds"}
	if scores[0].Case.onSheets() {
		header[3] = "sheets"
	}
	rows := [][]string{append(header, peers...)}
	for _, s := range scores {
		row := []string{
			s.Case.Set,
			s.Case.Name,
			strconv.Itoa(s.Case.task.Order.Count()),
			number(s.amount()),
			number(s.bound()),
			fmt.Sprintf("%.2f", s.excess()),
			fmt.Sprintf("%.2f", s.Seconds),
		}
		for _, peer := range peers {
			cell := ""
			if known := reference.height(s.Case, peer); known > 0 {
				cell = number(known)
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return rows
}

// Summary returns a header and a row for each set. Under each peer stand our mean height, or number
// of sheets, over the peer's, and on how many of its instances ours is no longer.
func Summary(scores []Score, reference *Reference) [][]string {
	peers := reference.peers(scores[0].Case.rotates())
	header := []string{"set", "instances", "mean height", "mean excess %", "proven", "evaluations/s"}
	if scores[0].Case.onSheets() {
		header[2] = "total sheets"
	}
	rows := [][]string{append(header, peers...)}
	for _, set := range bySet(scores) {
		row := sumUp(set)
		for _, peer := range peers {
			row = append(row, against(set, reference, peer))
		}
		rows = append(rows, row)
	}
	return rows
}

// bySet groups scores, with the sets in the order of their first instances.
func bySet(scores []Score) [][]Score {
	var sets [][]Score
	for _, s := range scores {
		at := slices.IndexFunc(sets, func(set []Score) bool { return set[0].Case.Set == s.Case.Set })
		if at < 0 {
			sets = append(sets, []Score{s})
		} else {
			sets[at] = append(sets[at], s)
		}
	}
	return sets
}

func sumUp(set []Score) []string {
	var heights, excesses, evaluations, seconds float64
	proven := 0
	for _, s := range set {
		heights += s.amount()
		excesses += s.excess()
		evaluations += float64(s.Evaluations)
		seconds += s.Seconds
		if s.amount() == s.bound() {
			proven++
		}
	}
	count := float64(len(set))
	amount := fmt.Sprintf("%.2f", heights/count)
	if set[0].Case.onSheets() {
		amount = number(heights)
	}
	return []string{
		set[0].Case.Set,
		strconv.Itoa(len(set)),
		amount,
		fmt.Sprintf("%.3f", excesses/count),
		strconv.Itoa(proven),
		fmt.Sprintf("%.0f", evaluations/seconds),
	}
}

func against(set []Score, reference *Reference, peer string) string {
	var ours, theirs float64
	var count, matched int
	for _, s := range set {
		if known := reference.height(s.Case, peer); known > 0 {
			ours += s.amount()
			theirs += known
			count++
			if s.amount() <= known {
				matched++
			}
		}
	}
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("%.4f, %d of %d", ours/theirs, matched, count)
}

// Contradictions returns an error for each score that a known optimum shows to be wrong.
func Contradictions(scores []Score, reference *Reference) error {
	var errs []error
	for _, s := range scores {
		known := reference.height(s.Case, optimum)
		// A known optimum is that of a free strip, which a layout under a rule may not reach, but cannot beat.
		passesOptimum := known < s.LowerBound.Float() && s.Case.task.Order.IsFreeStrip() && s.Case.task.Order.Trim == 0
		if known > 0 && (passesOptimum || known > s.Height.Float()) {
			err := fmt.Errorf("the optimum of %v is outside %s..%s", known, s.LowerBound, s.Height)
			errs = append(errs, s.Case.blame(err))
		}
	}
	return errors.Join(errs...)
}
