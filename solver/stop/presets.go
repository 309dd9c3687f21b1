package stop

import "banda/solver/phrase"

// Auto is the rule that the word "auto" stands for. It searches in proportion to what is left to gain. Where a loose
// bound overstates that, it stops after a stall that is long for the job's size, or at last by the clock.
const Auto = "effort=50000..550000 or stall=4000n..40000n or seconds=1..13"

// A Preset is a rule and a cut that are worth a name.
type Preset struct {
	Title phrase.Phrase
	Rule  string
	Cut   float64
}

// Efforts returns three cuts of the default rule, from the quickest up.
func Efforts() []Preset {
	return []Preset{
		{Title: phrase.New("Quick"), Rule: "auto", Cut: 0.15},
		{Title: phrase.New("Balanced"), Rule: "auto", Cut: DefaultCut},
		{Title: phrase.New("Thorough"), Rule: "auto", Cut: 1},
	}
}

// Presets returns the efforts, the paper's rules, and one rule of each other family.
func Presets() []Preset {
	return append(Efforts(), []Preset{
		{
			Title: phrase.New("Paper: 1,000 iterations"),
			Rule:  "iterations=1000",
			Cut:   DefaultCut,
		},
		{
			Title: phrase.New("Paper: little waste, smooth contour"),
			Rule:  "waste=2% and top=1%",
			Cut:   DefaultCut,
		},
		{
			Title: phrase.New("The paper's rule with ramps"),
			Rule:  "waste=12%..2% and top=6%..1%",
			Cut:   DefaultCut,
		},
		{
			Title: phrase.New("Near the bound, or a long stall"),
			Rule:  "(excess=3%..0% and rough=5%..1%) or stall=2000..20000",
			Cut:   0.8,
		},
		{
			Title: phrase.New("Bayesian: few unseen optima"),
			Rule:  "unseen=10%..1%",
			Cut:   DefaultCut,
		},
		{
			Title: phrase.New("Little chance of a better result"),
			Rule:  "chance=2%..0.1%",
			Cut:   DefaultCut,
		},
		{
			Title: phrase.New("Never: run to the time cap"),
			Rule:  "never",
			Cut:   DefaultCut,
		},
	}...)
}
