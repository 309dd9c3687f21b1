package typed

import (
	"slices"
	"sort"

	"banda/internal/read/words"
	"banda/internal/units"
)

// withSquares adds a chain for each square that is given by one side, as in `(10) 5" squares` and "18 squares 4 7/8".
func (ts tokens) withSquares(chains []chain) []chain {
	for i, c := range chains {
		// In `20 x 5" squares` the first number counts.
		if len(c) == 2 && c[0].mayCount() && c[0].value != c[1].bareValue() && ts.isSquare(c.last()+1) {
			chains[i] = chain{c[1], c[1]}
		}
	}
	for at := range ts {
		if !ts.isSquare(at) {
			continue
		}
		from, to := ts.stretchAround(at)
		hasChain := slices.ContainsFunc(chains, func(c chain) bool { return c.last() >= from && c.first() < to })
		if side := ts.sideOfSquare(from, at, to); side >= 0 && !hasChain {
			l := link{token: &ts[side], at: side, first: side, last: side}
			chains = append(chains, chain{l, l})
		}
	}
	sort.SliceStable(chains, func(i, j int) bool { return chains[i].first() < chains[j].first() })
	return chains
}

func (l *link) bareValue() float64 { return l.value / units.MM.Per(l.unit) }

// isSquare reports whether a token is the word for a square, and not that of "12 square metres".
func (ts tokens) isSquare(at int) bool {
	next := at + 1
	if ts.at(next).is(".") {
		next++
	}
	isArea := ts.at(next).shape == word && units.Named(ts.at(next).text) != units.None && ts.at(next).text != "in"
	return ts.at(at).kinds.Has(words.Square) && !isArea
}

// stretchAround returns the tokens around one as far as a sign or a word that may part two pieces.
// It reaches over such a sign if no number has come yet, as in `4 squares, 5"`.
func (ts tokens) stretchAround(at int) (from, to int) {
	parts := func(t *token) bool { return t.is(",;+&") || t.kinds.Has(words.And|words.Subcut|words.Into) }
	from, to = at, at+1
	for from > 0 && !parts(ts.at(from-1)) {
		from--
	}
	hasSide := slices.ContainsFunc(ts[from:at], func(t token) bool { return t.isPlainlyLength() })
	for to < len(ts) && (!parts(ts.at(to)) || to == at+1 && !hasSide) {
		to++
	}
	return from, to
}

func (t *token) isPlainlyLength() bool {
	return t.shape == number && !t.isWhole() && !t.kinds.Has(words.FullWidth)
}

// sideOfSquare returns the number that gives a square's side, or -1. A bare whole number before the word is its count,
// unless another count stands before that.
func (ts tokens) sideOfSquare(from, square, to int) int {
	for at := square - 1; at >= from; at-- {
		if ts[at].isPlainlyLength() && (at == square-1 || !ts.isThickness(at)) {
			return at
		}
	}
	for at := square + 1; at < to; at++ {
		if ts[at].isPlainlyLength() || at == square+1 && ts[at].isWhole() && ts.at(square-1).isWhole() {
			return at
		}
	}
	if ts.at(square-1).isWhole() && slices.ContainsFunc(ts[from:square-1], func(t token) bool { return t.isWhole() }) {
		return square - 1
	}
	return -1
}
