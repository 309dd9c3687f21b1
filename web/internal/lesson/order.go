package lesson

import (
	"slices"

	"banda/solver"
)

// An Order is the puzzle as a search sees it: a list of the pieces, which bottom-left lays out.
type Order struct {
	Layout solver.Layout // in the order
	Shown  int           // how many of the pieces have been placed
	Chosen int           // a piece
}

// NewOrder returns an order whose layout has holes, a rough contour and much to gain.
func NewOrder() *Order {
	o, job := &Order{}, Puzzle()
	for _, piece := range [Count]int{7, 4, 1, 6, 3, 0, 5, 2} {
		o.Layout = append(o.Layout, job.Place(piece, 0, 0, false))
	}
	o.decode(o.Layout)
	return o
}

func (o *Order) decode(order solver.Layout) {
	job := Puzzle()
	o.Layout, _ = job.BottomLeft(order) // every piece of the puzzle fits both ways
	o.Shown = Count
}

// Place returns where in the order the chosen piece is.
func (o *Order) Place() int { return PlaceOf(o.Layout, o.Chosen) }

// MoveTo takes the chosen piece out of the order, and puts it back at a place.
func (o *Order) MoveTo(place int) {
	from := o.Place()
	others := slices.Delete(slices.Clone(o.Layout), from, from+1)
	o.decode(slices.Insert(others, min(max(place, 0), Count-1), o.Layout[from]))
}

// Turn turns the chosen piece.
func (o *Order) Turn() {
	order := slices.Clone(o.Layout)
	order[o.Place()] = turned(order[o.Place()])
	o.decode(order)
}
