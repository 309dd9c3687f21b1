// Package generate makes seeded jobs that have a layout with no waste.
package generate

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"banda/solver"
	"banda/solver/phrase"
)

// A Size describes a job: a rectangle that is cut into pieces with whole sides.
type Size struct{ Width, Height, Pieces int }

// A Category is the size of one of Hopper and Turton's categories. Jobs generated with it
// look like theirs, but are not the published instances.
type Category struct {
	Name string
	Size
}

// Categories lists C1 to C7.
func Categories() []Category {
	return []Category{
		{"C1", Size{20, 20, 16}}, {"C2", Size{40, 15, 25}}, {"C3", Size{60, 30, 28}}, {"C4", Size{60, 60, 49}},
		{"C5", Size{60, 90, 73}}, {"C6", Size{80, 120, 97}}, {"C7", Size{160, 240, 196}},
	}
}

// CategoryOf tells a job's category by its width, count and area. It returns "" for any other job.
func CategoryOf(job *solver.Job) string {
	for _, c := range Categories() {
		count, area := job.Count()-c.Pieces, job.Area()/float64(c.Width*c.Height)
		if job.Width == solver.Length(c.Width)*solver.One && -1 <= count && count <= 1 && 0.98 < area && area <= 1 {
			return c.Name
		}
	}
	return ""
}

// A tile is a rectangle that may be cut further. The one of the highest rank is next.
type tile struct {
	x, y, w, h int
	rank       float64
}

// ZeroWaste cuts a rectangle into pieces, and returns them shuffled, with the layout that they came from.
// Unless guillotine is set, some cuts are pinwheels, which no straight cut can take apart.
func ZeroWaste(size Size, guillotine bool, seed uint64) (solver.Job, solver.Layout, error) {
	switch longest := int(solver.MaxLength / solver.One); {
	case min(size.Width, size.Height, size.Pieces) < 1 || max(size.Width, size.Height) > longest || size.Pieces > solver.MaxPieces:
		return solver.Job{}, nil, phrase.New("the sides must be whole numbers from 1 to {}, and the pieces from 1 to {}", phrase.Int(longest), phrase.Int(solver.MaxPieces))
	case int64(size.Pieces) > int64(size.Width)*int64(size.Height):
		return solver.Job{}, nil, phrase.New("{} × {} cannot be cut into {} pieces with whole sides", phrase.Int(size.Width), phrase.Int(size.Height), phrase.Int(size.Pieces))
	}
	c := &cutter{Rand: rand.New(rand.NewPCG(seed, uint64(size.Pieces))), tiles: []tile{{w: size.Width, h: size.Height, rank: 1}}}
	for len(c.tiles) < size.Pieces {
		// Each round cuts the first eighth, so that sorting takes O(n log n) in all.
		slices.SortStableFunc(c.tiles, func(a, b tile) int { return cmp.Compare(b.rank, a.rank) })
		for i := range 1 + len(c.tiles)/8 {
			switch t, room := c.tiles[i], size.Pieces-len(c.tiles); {
			case room == 0 || t.rank == 0:
			case !guillotine && room >= 4 && min(t.w, t.h) >= 3 && (len(c.tiles) == 1 || c.IntN(3) == 0):
				c.replace(i, c.pinwheel(t))
			default:
				c.replace(i, c.halves(t))
			}
		}
	}
	c.Shuffle(len(c.tiles), func(i, j int) { c.tiles[i], c.tiles[j] = c.tiles[j], c.tiles[i] })
	length := func(n int) solver.Length { return solver.Length(n) * solver.One }
	job, layout := solver.Job{Width: length(size.Width)}, solver.Layout{}
	for i, t := range c.tiles {
		job.Pieces = append(job.Pieces, solver.Piece{W: length(t.w), H: length(t.h), Copies: 1})
		layout = append(layout, job.Place(i, length(t.x), length(t.y), false))
	}
	return job, layout, nil
}

type cutter struct {
	*rand.Rand
	tiles []tile
}

// replace puts parts in the place of a tile. Large tiles are likely, not sure, to be cut next.
func (c *cutter) replace(index int, parts []tile) {
	for i, part := range parts {
		luck := 0.05 + c.Float64()
		parts[i].rank = float64(int64(part.w)*int64(part.h)-1) * luck * luck
	}
	c.tiles[index] = parts[0]
	c.tiles = append(c.tiles, parts[1:]...)
}

// within draws a cut of a side, away from its ends where there is room.
func (c *cutter) within(side int) int {
	edge := max(side/6, 1)
	return edge + c.IntN(side-2*edge+1)
}

func (c *cutter) halves(t tile) []tile {
	if c.IntN(t.w+t.h-2) < t.w-1 {
		cut := c.within(t.w)
		return []tile{{x: t.x, y: t.y, w: cut, h: t.h}, {x: t.x + cut, y: t.y, w: t.w - cut, h: t.h}}
	}
	cut := c.within(t.h)
	return []tile{{x: t.x, y: t.y, w: t.w, h: cut}, {x: t.x, y: t.y + cut, w: t.w, h: t.h - cut}}
}

// pinwheel cuts a tile into five.
//
//	d c c
//	d e b
//	a a b
func (c *cutter) pinwheel(t tile) []tile {
	x1, y1 := c.within(t.w/2+1), c.within(t.h/2+1)
	x2, y2 := x1+c.within(t.w-x1), y1+c.within(t.h-y1)
	part := func(left, bottom, right, top int) tile {
		return tile{x: t.x + left, y: t.y + bottom, w: right - left, h: top - bottom}
	}
	return []tile{part(0, 0, x2, y1), part(x2, 0, t.w, y2), part(x1, y2, t.w, t.h), part(0, y1, x1, t.h), part(x1, y1, x2, y2)}
}
