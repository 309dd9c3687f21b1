package search

import (
	"slices"
	"strconv"
	"strings"

	"banda/solver/phrase"
)

// Tuning holds the parameters of the methods.
type Tuning struct {
	Fill, Turns                     bool
	KMax, Candidates, Repack, Tries int
	Better, Lambda, Tolerance       float64
}

// A Parameter is one setting of a method: one of Choices, or else a number in Min..Max.
type Parameter struct {
	Name     string
	Title    phrase.Phrase
	Default  string
	Choices  []string
	Min, Max float64
	Whole    bool
	set      func(t *Tuning, value float64) // a choice is given by its index
}

var (
	decoder = Parameter{Name: "decoder", Title: phrase.New("Decoder: fill may use closed holes, contour may not"), Default: "fill",
		Choices: []string{"fill", "contour"}, set: func(t *Tuning, v float64) { t.Fill = v == 0 }}
	turns = Parameter{Name: "moves", Title: phrase.New("Moves of a descent"), Default: "swap",
		Choices: []string{"swap", "swap+turn"}, set: func(t *Tuning, v float64) { t.Turns = v == 1 }}
	better = Parameter{Name: "better", Title: phrase.New("Gain that is fully “better”, in % of the height (0 is crisp)"), Default: "0",
		Max: 100, set: func(t *Tuning, v float64) { t.Better = v / 100 }}
	kmax = Parameter{Name: "kmax", Title: phrase.New("Most swaps in a shake"), Default: "3",
		Min: 1, Max: 1000, Whole: true, set: func(t *Tuning, v float64) { t.KMax = int(v) }}
	candidates = Parameter{Name: "candidates", Title: phrase.New("Best fits to draw from"), Default: "3",
		Min: 1, Max: 1000, Whole: true, set: func(t *Tuning, v float64) { t.Candidates = int(v) }}
	repack = Parameter{Name: "repack", Title: phrase.New("Last pieces to repack"), Default: "6",
		Max: 8, Whole: true, set: func(t *Tuning, v float64) { t.Repack = int(v) }}
	lambda = Parameter{Name: "lambda", Title: phrase.New("λ: how acceptable a neighbour must be"), Default: "0.9",
		Max: 1, set: func(t *Tuning, v float64) { t.Lambda = v }}
	tolerance = Parameter{Name: "tolerance", Title: phrase.New("Loss that is not acceptable at all, in % of the height"), Default: "1",
		Max: 100, set: func(t *Tuning, v float64) { t.Tolerance = v / 100 }}
	tries = Parameter{Name: "tries", Title: phrase.New("Neighbours tried before an operator fails"), Default: "200",
		Min: 1, Max: 1_000_000, Whole: true, set: func(t *Tuning, v float64) { t.Tries = int(v) }}
)

// Set reads text into the parameter's place in t.
func (p Parameter) Set(t *Tuning, text string) error {
	text = strings.ToLower(strings.TrimSpace(text))
	name, given := phrase.Text(p.Name), phrase.Excerpt(text)
	if p.Choices != nil {
		choice := slices.Index(p.Choices, text)
		if choice < 0 {
			return phrase.New("{}: “{}” is not one of {}", name, given, phrase.Text(strings.Join(p.Choices, ", ")))
		}
		p.set(t, float64(choice))
		return nil
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	inRange := err == nil && value >= p.Min && value <= p.Max
	switch {
	case p.Whole && (!inRange || strings.ContainsAny(text, ".,")):
		return phrase.New("{}: “{}” is not a whole number from {} to {}", name, given, phrase.Float(p.Min, 0), phrase.Float(p.Max, 0))
	case !inRange:
		return phrase.New("{}: “{}” is not a number from {} to {}", name, given, phrase.Float(p.Min, 0), phrase.Float(p.Max, 0))
	}
	p.set(t, value)
	return nil
}
