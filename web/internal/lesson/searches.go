package lesson

import (
	"strconv"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
)

// A Search is one of the methods that the lesson shows.
type Search struct {
	Short, Name, Idea phrase.Phrase
	Code              []Line
	Dial              Dial
	Settings          draft.Settings // of a run that is long enough to show each line, on a puzzle so small
}

// A Line is a line of pseudocode, with the acts that it stands for.
type Line struct {
	Depth int
	Text  phrase.Phrase
	Acts  []solver.Act
}

// A Dial is the parameter that there is to play with. A search without one has the zero Dial.
type Dial struct {
	Name            string
	Title           phrase.Phrase
	Low, High, Step float64
}

// Level returns the value that the search's dial is set to.
func (s Search) Level() float64 {
	level, _ := strconv.ParseFloat(s.Settings.Param(s.Dial.Name), 64)
	return level
}

func line(depth int, text phrase.Phrase, acts ...solver.Act) Line {
	return Line{Depth: depth, Text: text, Acts: acts}
}

func repeat() Line { return line(0, phrase.New("repeat until the rule says stop")) }

func draw() Line { return line(1, phrase.New("x ← a random order"), solver.Drew) }

// Searches lists the paper's four, and FANS.
func Searches() []Search { return []Search{random(), multistart(), vns(), grasp(), fans()} }

func random() Search {
	return Search{
		Short: phrase.New("Random"),
		Name:  phrase.New("Pure random search"),
		Idea: phrase.New("Shuffle the pieces, lay them out, and keep the best so far. It learns nothing from one try " +
			"to the next, so it is the mark that any other search must beat."),
		Code:     []Line{repeat(), draw(), line(1, phrase.New("keep x if it is the best so far"))},
		Settings: draft.Settings{Method: "random", Stop: "iterations=100"},
	}
}

func multistart() Search {
	return Search{
		Short: phrase.New("Multistart"),
		Name:  phrase.New("Multistart local search"),
		Idea: phrase.New("Swap two pieces of the order, and you have a *neighbour*. A *descent* moves to the best " +
			"neighbour again and again, until none is shorter: a *local optimum*. Multistart then throws that order " +
			"away, and starts afresh."),
		Code: []Line{
			repeat(),
			draw(),
			line(1, phrase.New("try every swap of x"), solver.Tried),
			line(2, phrase.New("if one is shorter: x ← the best, and try again"), solver.Descended),
			line(2, phrase.New("else: this start is over"), solver.Stuck),
		},
		Settings: draft.Settings{Method: "multistart", Stop: "iterations=6"},
	}
}

func vns() Search {
	params := []solver.Param{{Name: "kmax", Value: "3"}}
	return Search{
		Short: phrase.New("VNS"),
		Name:  phrase.New("Variable neighbourhood search (VNS)"),
		Idea: phrase.New("Where multistart throws a local optimum away, VNS keeps it. It *shakes* the order by k " +
			"random swaps, and descends from there. If that fails it shakes harder, and if it succeeds k goes back " +
			"to 1. Only when k passes kmax does it start afresh."),
		Code: []Line{
			repeat(),
			line(1, phrase.New("x ← a random order; k ← 1"), solver.Drew),
			line(1, phrase.New("while k ≤ kmax")),
			line(2, phrase.New("y ← x, shaken by k random swaps"), solver.Shook),
			line(2, phrase.New("try every swap of y"), solver.Tried),
			line(3, phrase.New("if one is shorter: y ← the best, and try again"), solver.Descended),
			line(3, phrase.New("else: the descent is over"), solver.Stuck),
			line(2, phrase.New("if y is shorter than x: x ← y; k ← 1"), solver.Improved),
			line(2, phrase.New("else: k ← k + 1"), solver.Failed),
		},
		Dial:     Dial{Name: "kmax", Title: phrase.New("kmax, the hardest shake"), Low: 1, High: 5, Step: 1},
		Settings: draft.Settings{Method: "vns", Stop: "iterations=2", Params: params},
	}
}

func grasp() Search {
	params := []solver.Param{{Name: "candidates", Value: "3"}, {Name: "repack", Value: "3"}}
	return Search{
		Short: phrase.New("GRASP"),
		Name:  phrase.New("Greedy randomised adaptive search procedure (GRASP)"),
		Idea: phrase.New("GRASP needs no order: it builds a layout by filling the lowest gap. Always taking the best " +
			"fit would give the same layout every time, so it draws from a short list of *candidates*."),
		Code: []Line{
			repeat(),
			line(1, phrase.New("until every piece is placed")),
			line(2, phrase.New("list the best fits for the lowest gap"), solver.Ranked),
			line(2, phrase.New("place one of them, drawn at random"), solver.Placed),
			line(2, phrase.New("if nothing fits: give the gap up"), solver.Raised),
			line(1, phrase.New("take the last pieces off"), solver.Unpacked),
			line(1, phrase.New("put them back in every order; keep the shortest"), solver.Repacked),
		},
		Dial:     Dial{Name: "candidates", Title: phrase.New("Candidates on the list"), Low: 1, High: 5, Step: 1},
		Settings: draft.Settings{Method: "grasp", Stop: "iterations=8", Params: params},
	}
}

func fans() Search {
	// One unit is a tenth of this puzzle's length, so the usual tolerance of 1% would let nothing through.
	params := []solver.Param{
		{Name: "lambda", Value: "0.7"}, {Name: "tolerance", Value: "15"}, {Name: "tries", Value: "5"},
	}
	return Search{
		Short: phrase.New("FANS"),
		Name:  phrase.New("Fuzzy adaptive neighbourhood search (FANS)"),
		Idea: phrase.New("FANS does not ask whether a neighbour is better, but how *acceptable* it is: 1 if it is " +
			"better, and less the worse it is. It takes any that reaches λ, so it can climb out of a local optimum. " +
			"The paper names it as a forerunner, and does not test it."),
		Code: []Line{
			repeat(),
			draw(),
			line(1, phrase.New("until every kind of move has failed in a row")),
			line(2, phrase.New("if a random neighbour is acceptable to λ: x ← it"), solver.Accepted),
			line(2, phrase.New("else: try another"), solver.Refused),
			line(2, phrase.New("if several in a row fail: change the kind of move"), solver.Switched),
		},
		Dial:     Dial{Name: "lambda", Title: phrase.New("λ, how acceptable is enough"), Low: 0.1, High: 1, Step: 0.1},
		Settings: draft.Settings{Method: "fans", Stop: "evaluations=200", Params: params},
	}
}
