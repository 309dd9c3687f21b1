package stop

import (
	"math"

	"banda/solver/phrase"
)

// A Term is a quantity that a rule can judge.
type Term struct {
	Name    string
	Title   phrase.Phrase // the fuzzy set, such as "little waste"
	Rising  bool          // more of it is a reason to stop
	Scales  []Scale       // the first has no suffix
	Example string        // a ramp to start from
	lasts   bool          // it moves one way only, towards a stop
}

// A Scale is one way to measure a term, marked by a suffix on its levels.
type Scale struct {
	Suffix string
	Title  phrase.Phrase
	read   func(*Reading) float64
}

// Terms lists every term. The parser, the page and the help all read this table.
func Terms() []Term { return append([]Term(nil), terms...) }

var terms = []Term{
	{
		Name:    "iterations",
		Title:   phrase.New("enough iterations"),
		Rising:  true,
		Scales:  counted(func(r *Reading) int64 { return r.Iterations }),
		Example: "500..1500",
		lasts:   true,
	},
	{
		Name:    "evaluations",
		Title:   phrase.New("enough evaluations"),
		Rising:  true,
		Scales:  counted(func(r *Reading) int64 { return r.Evaluations }),
		Example: "5000..15000",
		lasts:   true,
	},
	{
		Name:   "seconds",
		Title:  phrase.New("a reasonable time"),
		Rising: true,
		Scales: []Scale{
			{Title: phrase.New("seconds"), read: func(r *Reading) float64 { return r.Seconds }},
		},
		Example: "1..5",
		lasts:   true,
	},
	{
		Name:   "effort",
		Title:  phrase.New("a long search for what is left to gain"),
		Rising: true,
		Scales: []Scale{
			{Title: phrase.New("iterations per % of excess"), read: effort},
			{Suffix: "s", Title: phrase.New("seconds per % of excess"), read: effortInSeconds},
		},
		Example: "50000..500000",
		// Not marked as lasting, or the fastest worker would end alone at its share of the iterations.
	},
	{
		Name:   "stall",
		Title:  phrase.New("a long stall"),
		Rising: true,
		Scales: []Scale{
			{Title: phrase.New("iterations"), read: func(r *Reading) float64 { return float64(r.Stall) }},
			{Suffix: "n", Title: phrase.New("iterations per piece"), read: stallPerPiece},
			{Suffix: "s", Title: phrase.New("seconds"), read: func(r *Reading) float64 { return r.StallSeconds }},
		},
		Example: "2000..20000",
	},
	{
		Name:    "waste",
		Title:   phrase.New("little waste"),
		Scales:  area(func(r *Reading) float64 { return r.Waste }),
		Example: "10%..2%",
		lasts:   true,
	},
	{
		Name:    "holes",
		Title:   phrase.New("few closed holes"),
		Scales:  area(func(r *Reading) float64 { return r.Holes }),
		Example: "5%..1%",
	},
	{
		Name:    "top",
		Title:   phrase.New("little waste above the contour"),
		Scales:  area(func(r *Reading) float64 { return r.Top }),
		Example: "5%..1%",
	},
	{
		Name:  "rough",
		Title: phrase.New("a smooth contour"),
		Scales: []Scale{
			{Title: phrase.New("length"), read: func(r *Reading) float64 { return r.Rough }},
			{Suffix: "%", Title: phrase.New("% of the length"), read: roughPercent},
		},
		Example: "5%..1%",
	},
	{
		Name:  "excess",
		Title: phrase.New("little excess over the bound"),
		Scales: []Scale{
			{Title: phrase.New("length"), read: excess},
			{Suffix: "%", Title: phrase.New("% of the bound"), read: excessPercent},
		},
		Example: "3%..0%",
		lasts:   true,
	},
	{
		Name:    "unseen",
		Title:   phrase.New("few unseen optima"),
		Scales:  probability(unseen),
		Example: "10%..1%",
	},
	{
		Name:    "chance",
		Title:   phrase.New("little chance of better"),
		Scales:  probability(func(r *Reading) float64 { return r.Chance }),
		Example: "2%..0.1%",
	},
}

func counted(count func(*Reading) int64) []Scale {
	total := func(r *Reading) float64 { return float64(count(r)) }
	perPiece := func(r *Reading) float64 { return float64(count(r)) / float64(r.Pieces) }
	return []Scale{
		{Title: phrase.New("count"), read: total},
		{Suffix: "n", Title: phrase.New("count per piece"), read: perPiece},
	}
}

func area(read func(*Reading) float64) []Scale {
	percent := func(r *Reading) float64 { return 100 * read(r) / (r.Width * r.Height) }
	return []Scale{
		{Title: phrase.New("area"), read: read},
		{Suffix: "%", Title: phrase.New("% of the area used"), read: percent},
	}
}

func probability(read func(*Reading) float64) []Scale {
	percent := func(r *Reading) float64 { return 100 * read(r) }
	return []Scale{
		{Title: phrase.New("probability"), read: read},
		{Suffix: "%", Title: phrase.New("probability in %"), read: percent},
	}
}

func stallPerPiece(r *Reading) float64 { return float64(r.Stall) / float64(r.Pieces) }
func roughPercent(r *Reading) float64  { return 100 * r.Rough / r.Height }
func excess(r *Reading) float64        { return r.Height - r.Bound }
func excessPercent(r *Reading) float64 { return 100 * excess(r) / r.Bound }

// leastExcess, in percent, keeps the effort finite for a layout at its bound.
const leastExcess = 0.001

func effort(r *Reading) float64          { return math.Round(float64(r.Iterations) / leftToGain(r)) }
func effortInSeconds(r *Reading) float64 { return r.Seconds / leftToGain(r) }
func leftToGain(r *Reading) float64      { return max(excessPercent(r), leastExcess) }

// unseen is Boender and Rinnooy Kan's estimate of the share of starts that lead to an optimum
// not yet seen: w(w+1) / n(n−1), after n starts have found w distinct ones.
func unseen(r *Reading) float64 {
	n, w := float64(r.Starts), float64(r.Distinct)
	if n < w+2 {
		return 1
	}
	return w * (w + 1) / (n * (n - 1))
}
