package studies

import (
	"slices"
	"strings"

	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/study"
)

// A Method is the arms of a design that search in one way, and differ in their rules.
type Method struct {
	Title phrase.Phrase
	Arms  []int
	// Of the paper's experiment: the arms of the longer count, of the dependent rule and of equal effort. Or -1.
	Count, Dependent, EqualEffort int
}

// Methods lists the design's methods in their order.
func (d *Design) Methods() (methods []Method) {
	for i, arm := range d.Arms {
		if i == 0 || arm.Method != d.Arms[i-1].Method {
			methods = append(methods, Method{Title: methodTitle(arm), Count: -1, Dependent: -1, EqualEffort: -1})
		}
		m := &methods[len(methods)-1]
		m.Arms = append(m.Arms, i)
		switch arm.Derived {
		case study.Levels:
			m.Count, m.Dependent = arm.From, i
		case study.Effort:
			m.EqualEffort = i
		}
	}
	return methods
}

// IsThePapers reports whether the design is the paper's experiment.
func (d *Design) IsThePapers() bool {
	return slices.ContainsFunc(d.Arms, func(arm study.Arm) bool { return arm.Derived == study.Levels })
}

// methodTitle gives the method's name in words, and its parameters as they were typed.
func methodTitle(arm study.Arm) phrase.Phrase {
	name, parameters, hasParameters := strings.Cut(arm.Method, " ")
	for _, method := range solver.Methods() {
		switch {
		case method.Name == name && hasParameters:
			return phrase.New("{}, {}", method.Title, phrase.Excerpt(parameters))
		case method.Name == name:
			return method.Title
		}
	}
	return phrase.Quote(string(phrase.Excerpt(arm.Method)))
}

// RuleTitle names an arm's rule.
func (d *Design) RuleTitle(arm int) phrase.Phrase {
	switch d.Arms[arm].Derived {
	case study.Levels:
		return phrase.New("dependent")
	case study.Effort:
		return phrase.New("equal effort")
	}
	return phrase.Quote(string(phrase.Excerpt(d.Arms[arm].Rule)))
}
