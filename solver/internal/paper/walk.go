// The paper's solutions: an order of the pieces, with a rotation for each. A solution is decoded
// bottom-left, each piece in turn going as deep as it can, and then as far left.
//
//	█ 4 4 4 4 4 █      The fill decoder would put a small fifth piece
//	█ 1 . . . 3 █      in the closed hole under 4. The contour decoder
//	█ 1 2 2 2 3 █      would put it on top.

package paper

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

var decoder = search.Parameter{
	Name:    "decoder",
	Title:   phrase.New("Decoder: fill may use closed holes, contour may not"),
	Default: "fill",
	Choices: []string{"fill", "contour"},
}

// Fills reports whether the decoder may put a piece in a closed hole.
func Fills(tuning search.Tuning) bool { return tuning.Choice(decoder) == "fill" }

// A walk is a search that holds one solution, and changes it move by move.
type walk struct {
	*search.Run
	decoder  *place.BottomLeft
	sequence []grid.Shape
	going    bool // false once the monitor has ended the search
}

func newWalk(r *search.Run) *walk {
	w := &walk{Run: r, decoder: place.NewBottomLeft(r.Problem, Fills(r.Tuning), r.Spend), going: true}
	for _, kind := range r.Problem.Pieces() {
		w.sequence = append(w.sequence, r.Problem.Shape(kind, false))
	}
	return w
}

// randomSolution draws an order and its rotations, and evaluates them.
func (w *walk) randomSolution() ([]grid.Rect, int64) {
	w.Rand.Shuffle(len(w.sequence), func(i, j int) { w.move(place.Move{A: i, B: j}) })
	for i, shape := range w.sequence {
		w.sequence[i] = w.Problem.Shape(shape.Kind, w.OneIn(2))
	}
	layout, height := w.evaluate(place.Wall)
	w.tell(search.Drew, nil, 0)
	return layout, height
}

// move swaps two positions, or turns a piece if they are the same. It reports whether that changed anything.
func (w *walk) move(m place.Move) bool {
	a, b := &w.sequence[m.A], &w.sequence[m.B]
	if m.A != m.B {
		*a, *b = *b, *a
		return *a != *b
	}
	turns := w.Problem.Kinds[a.Kind].Turns
	if turns {
		a.W, a.H = a.H, a.W
	}
	return turns
}

// swapAtRandom makes k nested swaps.
func (w *walk) swapAtRandom(k int) {
	for range k {
		a, b := w.Pair(len(w.sequence))
		w.move(place.Move{A: a, B: b})
	}
}

// shiftAtRandom takes one piece out of the order and puts it back elsewhere.
func (w *walk) shiftAtRandom() {
	from, to := w.Pair(len(w.sequence))
	shape := w.sequence[from]
	w.sequence = slices.Delete(w.sequence, from, from+1)
	w.sequence = slices.Insert(w.sequence, to, shape)
}

// turnAtRandom draws a piece, and turns it if it may turn.
func (w *walk) turnAtRandom() {
	i := w.Below(len(w.sequence))
	w.move(place.Move{A: i, B: i})
}

// evaluate decodes the sequence and offers its layout. A layout higher than both limit and
// the best so far is of no use: its decode is cut short, and its height is given as place.Wall.
func (w *walk) evaluate(limit int64) ([]grid.Rect, int64) {
	if !w.going {
		return nil, place.Wall
	}
	layout, height := w.decoder.Decode(w.sequence, max(limit, w.Height()))
	if layout == nil {
		height = place.Wall
	} else {
		w.Offer(layout)
	}
	w.going = w.Evaluated()
	return layout, height
}

// endStart ends an iteration that was one whole start. One that was cut short does not count.
func (w *walk) endStart(height int64) {
	if w.going {
		w.Sampled(height)
		w.going = w.Iterated()
	}
}
