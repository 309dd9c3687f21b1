package place

import (
	"slices"

	"banda/solver/internal/grid"
)

// contour is the space above the skyline. A piece may bridge lower steps, which are then lost.
//
//	▒▒▒▒▒▒▒
//	██   ██
type contour struct{ stacked[Step] }

func (c *contour) put(shape grid.Shape) grid.Rect {
	sky := c.now
	width := sky[len(sky)-1].X
	first, end, y := 0, 0, int64(Wall)
	for i := 1; sky[i].X+shape.W <= width; i++ {
		rest, j := sky[i].Y, i+1
		for ; rest < y && sky[j].X < sky[i].X+shape.W; j++ {
			rest = max(rest, sky[j].Y)
		}
		if rest < y {
			first, end, y = i, j, rest
		}
	}
	r := shape.At(sky[first].X, y)
	if r.X+r.W < sky[end].X {
		sky = slices.Replace(sky, first+1, end, Step{r.X + r.W, sky[end-1].Y})
	} else {
		sky = slices.Delete(sky, first+1, end)
	}
	c.now = Skyline(sky).Lift(first, y+shape.H)
	return r
}
