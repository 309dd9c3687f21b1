package studies

import (
	"math"
	"slices"

	"banda/solver/phrase"
)

// A Conclusion is what a study says of one method, or of all.
type Conclusion struct {
	About     phrase.Phrase
	Sentences []phrase.Phrase
}

// In words the conclusion as one paragraph.
func (c Conclusion) In(language phrase.Language) string {
	text := c.About.In(language) + ":"
	for _, sentence := range c.Sentences {
		text += " " + sentence.In(language)
	}
	return text
}

// Conclusions says which rule has won for each method, and then how the methods compare. It leaves out what
// has not been run yet.
func (r *Results) Conclusions() []Conclusion {
	var all []Conclusion
	methods := r.Methods()
	for _, m := range methods {
		all = append(all, Conclusion{About: m.Title, Sentences: r.judgeRules(m)})
	}
	if r.IsThePapers() {
		all = append(all, Conclusion{About: phrase.New("All methods together"), Sentences: r.judgeLooking(methods...)})
	} else {
		about := phrase.New("Each method under its best rule")
		all = append(all, Conclusion{About: about, Sentences: r.judgeMethods(methods)})
	}
	return slices.DeleteFunc(all, func(c Conclusion) bool { return c.Sentences == nil })
}

func (r *Results) judgeRules(m Method) []phrase.Phrase {
	switch {
	case m.Dependent >= 0:
		return r.judgeLooking(m)
	case len(m.Arms) == 1:
		if cell, ran := r.Cell(m.Arms[0], ""); ran {
			rule, excess := r.RuleTitle(cell.Arm), phrase.Float(cell.Excess.Mean, 2)
			return []phrase.Phrase{phrase.New("“{}” ends {}% over the lower bound, on average.", rule, excess)}
		}
		return nil
	}
	first, second := r.bestTwo(m.Arms)
	return versus(quoted(r.RuleTitle(first)), quoted(r.RuleTitle(second)), r.Lead([]int{first}, []int{second}))
}

func quoted(title phrase.Phrase) phrase.Phrase { return phrase.New("“{}”", title) }

// bestTwo returns the two arms that are ahead of the rest. Two that have not both run keep their order.
func (r *Results) bestTwo(arms []int) (first, second int) {
	first, second = arms[0], -1
	leads := func(arm, other int) bool { return r.Lead([]int{arm}, []int{other}).Mean > 0 }
	for _, arm := range arms[1:] {
		switch {
		case leads(arm, first):
			first, second = arm, first
		case second < 0 || leads(arm, second):
			second = arm
		}
	}
	return first, second
}

func (r *Results) judgeMethods(methods []Method) []phrase.Phrase {
	if len(methods) < 2 {
		return nil
	}
	var winners []int
	for _, m := range methods {
		winner, _ := r.bestTwo(m.Arms)
		winners = append(winners, winner)
	}
	first, second := r.bestTwo(winners)
	return versus(methodTitle(r.Arms[first]), methodTitle(r.Arms[second]), r.Lead([]int{first}, []int{second}))
}

// Looking returns the lead of the paper's dependent rule over its longer count, and over a count of equal effort.
func (r *Results) Looking(methods ...Method) (overCount, overEqual Lead) {
	var counts, dependent, equal []int
	for _, m := range methods {
		counts, dependent, equal = append(counts, m.Count), append(dependent, m.Dependent), append(equal, m.EqualEffort)
	}
	return r.Lead(dependent, counts), r.Lead(dependent, equal)
}

func (r *Results) judgeLooking(methods ...Method) []phrase.Phrase {
	overCount, overEqual := r.Looking(methods...)
	looking, count := phrase.New("The dependent rule"), phrase.New("the longer count")
	if len(methods) == 1 {
		count = quoted(r.RuleTitle(methods[0].Count))
	}
	overEqual.Effort = 1 // by design, but for rounding
	return append(versus(looking, count, overCount),
		versus(phrase.New("At equal effort it"), phrase.New("counting"), overEqual)...)
}

// versus says how one side has done against another, and whether that is clear of the noise.
func versus(side, other phrase.Phrase, lead Lead) []phrase.Phrase {
	if lead.Pairs == 0 {
		return nil
	}
	size := TwoDecimals(math.Abs(lead.Mean))
	points := phrase.New("{} points", size)
	if lead.Pairs >= leastPairs {
		points = phrase.New("{} ± {} points", size, TwoDecimals(lead.Margin))
	}
	var outcome phrase.Phrase
	switch {
	case size == "0.00":
		return []phrase.Phrase{phrase.New("{}.", withEffort(phrase.New("{} is level with {}", side, other), lead))}
	case lead.Mean > 0:
		outcome = phrase.New("{} is ahead of {} by {}", side, other, points)
	default:
		outcome = phrase.New("{} is behind {} by {}", side, other, points)
	}
	return []phrase.Phrase{phrase.New("{}: {}.", withEffort(outcome, lead), noise(lead))}
}

// TwoDecimals keeps a number's last zeros, so that figures line up and compare.
func TwoDecimals(v float64) phrase.Number { return phrase.Number(number(v, 2)) }

func withEffort(outcome phrase.Phrase, lead Lead) phrase.Phrase {
	const noticeable = 1.05
	switch {
	case lead.Effort >= noticeable:
		return phrase.New("{}, trying {} times as many layouts", outcome, phrase.Float(lead.Effort, 1))
	case lead.Effort > 0 && lead.Effort <= 1/noticeable:
		return phrase.New("{}, trying {}% as many layouts", outcome, phrase.Float(max(100*lead.Effort, 0.1), 1))
	}
	return outcome
}

func noise(lead Lead) phrase.Phrase {
	switch {
	case lead.Pairs < leastPairs:
		return phrase.New("too few runs to tell from the noise")
	case lead.IsClear():
		return phrase.New("clear of the noise")
	}
	return phrase.New("within the noise")
}
