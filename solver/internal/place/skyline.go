package place

import (
	"math"

	"banda/solver/internal/grid"
)

// Wall is the height of the strip's edges. It leaves room to add a length without overflow.
const Wall = math.MaxInt64 / 2

// A Step is where a level stretch of a skyline begins. It ends at the next step.
type Step struct{ X, Y int64 }

// A Skyline is a contour under construction. Its first and last steps are the strip's edges,
// so that every other step has two neighbours.
//
//	█           ▒▒▒▒█
//	█▒▒▒▒▒      ▒▒▒▒█
//	█▒▒▒▒▒▁▁▁▁▁▁▒▒▒▒█
//	01    2     3   4
type Skyline []Step

// Reset makes s the floor of p.
func (s Skyline) Reset(p *grid.Problem) Skyline {
	s = append(s[:0], Step{0, Wall})
	if p.Floor == nil {
		s = append(s, Step{0, 0})
	}
	for _, segment := range p.Floor {
		s = append(s, Step{segment.X1, segment.Y})
	}
	return append(s, Step{p.Width, Wall})
}

// Lowest returns the lowest step, the leftmost among equals.
func (s Skyline) Lowest() int {
	lowest, y := 1, s[1].Y
	for i := 2; i < len(s)-1; i++ {
		if s[i].Y < y {
			lowest, y = i, s[i].Y
		}
	}
	return lowest
}

// Width returns the width of step i.
func (s Skyline) Width(i int) int64 { return s[i+1].X - s[i].X }

// Brim returns the height of the lower wall of step i.
func (s Skyline) Brim(i int) int64 { return min(s[i-1].Y, s[i+1].Y) }

// Corner returns the x of a piece of width w at one end of step i.
func (s Skyline) Corner(i int, w int64, left bool) int64 {
	if left {
		return s[i].X
	}
	return s[i+1].X - w
}

// Put lifts a stretch of width w, at one end of step i, to top.
//
//	█         █      █▒▒▒      █
//	█         █  →   █▒▒▒      █
//	█▁▁▁▁▁▁▁▁▁█      █▒▒▒▁▁▁▁▁▁█
func (s Skyline) Put(i int, w, top int64, left bool) Skyline {
	here, next := s[i], s[i+1]
	switch {
	case w == next.X-here.X:
		return s.Lift(i, top)
	case left && s[i-1].Y == top:
		s[i].X += w
		return s
	case !left && next.Y == top:
		s[i+1].X -= w
		return s
	}
	s = append(s, Step{})
	for j := len(s) - 1; j > i+1; j-- {
		s[j] = s[j-1]
	}
	if left {
		s[i].Y = top
		s[i+1] = Step{here.X + w, here.Y}
	} else {
		s[i+1] = Step{next.X - w, top}
	}
	return s
}

// Lift raises the whole of step i to top, and merges it with level neighbours.
func (s Skyline) Lift(i int, top int64) Skyline {
	s[i].Y = top
	to, from := i+1, i+1
	if s[i+1].Y == top {
		from++
	}
	if s[i-1].Y == top {
		to--
	}
	if to == from {
		return s
	}
	for ; from < len(s); to, from = to+1, from+1 {
		s[to] = s[from]
	}
	return s[:to]
}

// Hash mixes the skyline into seed.
func (s Skyline) Hash(seed uint64) uint64 {
	for _, step := range s[1 : len(s)-1] {
		seed = grid.Mix(grid.Mix(seed+uint64(step.X)) + uint64(step.Y))
	}
	return seed
}

// Narrowest returns the narrowest step that is lower than both its neighbours, the leftmost among equals.
func (s Skyline) Narrowest() int {
	narrowest, width := 1, int64(Wall)
	for i := 1; i < len(s)-1; i++ {
		w := s[i+1].X - s[i].X
		if s[i].Y >= min(s[i-1].Y, s[i+1].Y) {
			w = Wall
		}
		if w < width {
			narrowest, width = i, w
		}
	}
	return narrowest
}
