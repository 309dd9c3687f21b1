// Package stop holds fuzzy stopping rules. A rule gives each state of a search a membership
// from 0 to 1, and the search stops when that reaches a cut.
package stop

import (
	"math"
	"strconv"
	"strings"
)

// DefaultCut is the membership at which a search stops unless told otherwise.
const DefaultCut = 0.5

// rounding is the relative error that is forgiven at a level, so that 2% of 400 is at most 8.
const rounding = 1e-12

// A Set is a fuzzy set over one term: membership 0 at From, 1 at To, and a straight ramp between.
// It is crisp if they are equal. Sets come from [Parse]; their levels may be changed afterwards.
type Set struct {
	Term     *Term
	Scale    *Scale
	From, To float64
}

// Value returns the quantity that the set judges.
func (s *Set) Value(r *Reading) float64 { return s.Scale.read(r) }

// At returns the membership of a value.
func (s *Set) At(value float64) float64 {
	if s.From != s.To {
		return max(0, min(1, (value-s.From)/(s.To-s.From)))
	}
	passed := s.Term.Rising == (value > s.To)
	if passed || math.Abs(value-s.To) <= s.To*rounding {
		return 1
	}
	return 0
}

func (s *Set) String() string {
	level := func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) + s.Scale.Suffix }
	if s.From == s.To {
		return s.Term.Name + "=" + level(s.To)
	}
	return s.Term.Name + "=" + level(s.From) + ".." + level(s.To)
}

// A Rule is one fuzzy set, or several rules joined by "and" (their minimum) or "or" (their maximum).
// The zero Rule never stops a search.
type Rule struct {
	set   *Set
	all   bool // the parts are joined by "and"
	parts []Rule
}

// Membership returns how far the rule holds, from 0 to 1.
func (r *Rule) Membership(reading *Reading) float64 {
	if r.set != nil {
		return r.set.At(r.set.Value(reading))
	}
	membership := 0.0
	for i := range r.parts {
		m := r.parts[i].Membership(reading)
		lower := m < membership
		if i == 0 || r.all && lower || !r.all && !lower {
			membership = m
		}
	}
	return membership
}

// Holds reports whether the rule's membership reaches cut.
func (r *Rule) Holds(reading *Reading, cut float64) bool {
	if r.set != nil {
		return r.set.At(r.set.Value(reading)) >= cut*(1-rounding)
	}
	// One part that fails settles an "and", and one that holds settles an "or".
	for i := range r.parts {
		if r.parts[i].Holds(reading, cut) != r.all {
			return !r.all
		}
	}
	return r.all
}

// Sets returns the rule's sets from left to right. Changing one changes the rule.
func (r *Rule) Sets() []*Set {
	if r.set != nil {
		return []*Set{r.set}
	}
	var sets []*Set
	for i := range r.parts {
		sets = append(sets, r.parts[i].Sets()...)
	}
	return sets
}

// Parts returns the rules that this one joins, and whether by "and". One set has no parts.
func (r *Rule) Parts() (parts []Rule, all bool) { return r.parts, r.all }

// Deciding returns the sets that give the rule its membership: every side of an "and",
// and the strongest side of an "or".
func (r *Rule) Deciding(reading *Reading) []*Set {
	if r.set != nil {
		return []*Set{r.set}
	}
	var sets []*Set
	membership := r.Membership(reading)
	for i := range r.parts {
		if r.all {
			sets = append(sets, r.parts[i].Deciding(reading)...)
		} else if r.parts[i].Membership(reading) == membership {
			return r.parts[i].Deciding(reading)
		}
	}
	return sets
}

// Lasting returns the part of the rule that, once it holds, holds whatever the search goes on to find.
// Time and counts only grow, and waste and excess only fall, but a stall may end and a contour grow rough.
func (r *Rule) Lasting() Rule {
	if s := r.set; s != nil {
		isReversed := s.From != s.To && s.Term.Rising != (s.To > s.From)
		if !s.Term.lasts || isReversed {
			return Rule{}
		}
		return *r
	}
	parts := make([]Rule, len(r.parts))
	for i := range r.parts {
		parts[i] = r.parts[i].Lasting()
	}
	return join(r.all, parts)
}

// Without returns the rule with one of its sets taken out.
func (r *Rule) Without(set *Set) Rule {
	if r.set != nil && r.set != set {
		return *r
	}
	var parts []Rule
	for i := range r.parts {
		if r.parts[i].set != set {
			parts = append(parts, r.parts[i].Without(set))
		}
	}
	return join(r.all, parts)
}

func join(all bool, parts []Rule) Rule {
	switch len(parts) {
	case 0:
		return Rule{}
	case 1:
		return parts[0]
	}
	return Rule{all: all, parts: parts}
}

// String returns the rule in the language that [Parse] reads.
func (r *Rule) String() string {
	if r.set != nil {
		return r.set.String()
	}
	if len(r.parts) == 0 {
		return "never"
	}
	texts := make([]string, len(r.parts))
	for i := range r.parts {
		texts[i] = r.parts[i].String()
		if len(r.parts[i].parts) > 0 {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	if r.all {
		return strings.Join(texts, " and ")
	}
	return strings.Join(texts, " or ")
}
