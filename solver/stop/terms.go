package stop

import "banda/solver/phrase"

// A Term is a quantity that a rule can judge.
type Term struct {
	Name    string
	Title   phrase.Phrase // the fuzzy set, such as "little waste"
	Rising  bool          // more of it is a reason to stop
	Scales  []Scale
	Example string // a ramp to start from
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
	{"iterations", phrase.New("enough iterations"), true, counted(func(r *Reading) int64 { return r.Iterations }), "500..1500"},
	{"evaluations", phrase.New("enough evaluations"), true, counted(func(r *Reading) int64 { return r.Evaluations }), "5000..15000"},
	{"seconds", phrase.New("a reasonable time"), true,
		[]Scale{{"", phrase.New("seconds"), func(r *Reading) float64 { return r.Seconds }}}, "1..5"},
	{"stall", phrase.New("a long stall"), true, []Scale{
		{"", phrase.New("iterations"), func(r *Reading) float64 { return float64(r.Stall) }},
		{"n", phrase.New("iterations per piece"), func(r *Reading) float64 { return float64(r.Stall) / float64(r.Pieces) }},
		{"s", phrase.New("seconds"), func(r *Reading) float64 { return r.StallSeconds }},
	}, "2000..20000"},
	{"waste", phrase.New("little waste"), false, area(func(r *Reading) float64 { return r.Waste }), "10%..2%"},
	{"holes", phrase.New("few closed holes"), false, area(func(r *Reading) float64 { return r.Holes }), "5%..1%"},
	{"top", phrase.New("little waste above the contour"), false, area(func(r *Reading) float64 { return r.Top }), "5%..1%"},
	{"rough", phrase.New("a smooth contour"), false, []Scale{
		{"", phrase.New("length"), func(r *Reading) float64 { return r.Rough }},
		{"%", phrase.New("% of the length"), func(r *Reading) float64 { return 100 * r.Rough / r.Height }},
	}, "5%..1%"},
	{"excess", phrase.New("little excess over the bound"), false, []Scale{
		{"", phrase.New("length"), func(r *Reading) float64 { return r.Height - r.Bound }},
		{"%", phrase.New("% of the bound"), func(r *Reading) float64 { return 100 * (r.Height - r.Bound) / r.Bound }},
	}, "3%..0%"},
	{"unseen", phrase.New("few unseen optima"), false, probability(unseen), "10%..1%"},
	{"chance", phrase.New("little chance of better"), false, probability(func(r *Reading) float64 { return r.Chance }), "2%..0.1%"},
}

func counted(count func(*Reading) int64) []Scale {
	return []Scale{
		{"", phrase.New("count"), func(r *Reading) float64 { return float64(count(r)) }},
		{"n", phrase.New("count per piece"), func(r *Reading) float64 { return float64(count(r)) / float64(r.Pieces) }},
	}
}

func area(read func(*Reading) float64) []Scale {
	return []Scale{
		{"", phrase.New("area"), read},
		{"%", phrase.New("% of the area used"), func(r *Reading) float64 { return 100 * read(r) / (r.Width * r.Height) }},
	}
}

func probability(read func(*Reading) float64) []Scale {
	return []Scale{
		{"", phrase.New("probability"), read},
		{"%", phrase.New("probability in %"), func(r *Reading) float64 { return 100 * read(r) }},
	}
}

// unseen is Boender and Rinnooy Kan's estimate of the share of starts that lead to an optimum
// not yet seen: w(w+1) / n(n−1), after n starts have found w distinct ones.
func unseen(r *Reading) float64 {
	n, w := float64(r.Starts), float64(r.Distinct)
	if n < w+2 {
		return 1
	}
	return w * (w + 1) / (n * (n - 1))
}
