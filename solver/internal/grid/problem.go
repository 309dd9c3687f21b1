// Package grid is a job as the searches see it: whole numbers, with gap and margin folded into the sizes.
//
// Areas are float64, since they can pass 64 bits. They rank layouts; they never decide a fit.
package grid

import (
	"iter"
	"slices"
)

// A Kind is a set of equal pieces. W×H fits the strip; H×W is allowed too, and fits, if Turns.
type Kind struct {
	W, H  int64
	Count int
	Turns bool
}

// Area is the area of one piece.
func (k Kind) Area() float64 { return Area(k.W, k.H) }

// Area returns w·h. The conversion keeps a processor from fusing the product into a later sum,
// which would round otherwise than WebAssembly does.
func Area(w, h int64) float64 { return float64(float64(w) * float64(h)) }

// Flat returns the least height that a piece can take.
func (k Kind) Flat() int64 {
	if k.Turns {
		return min(k.W, k.H)
	}
	return k.H
}

// A Shape is a kind in one orientation.
type Shape struct {
	W, H int64
	Kind int
}

// At places the shape.
func (s Shape) At(x, y int64) Rect { return Rect{X: x, Y: y, W: s.W, H: s.H, Kind: s.Kind} }

// A Rect is a placed piece.
type Rect struct {
	X, Y, W, H int64
	Kind       int
}

// Height returns the top of the highest rectangle.
func Height(rects []Rect) int64 {
	var height int64
	for _, r := range rects {
		height = max(height, r.Y+r.H)
	}
	return height
}

// A Problem is a strip and the pieces to put in it.
type Problem struct {
	Width int64
	Kinds []Kind
	Floor []Segment // what the pieces stand on, if not the strip's flat end
	Rule
}

// Count returns the number of pieces.
func (p *Problem) Count() int {
	count := 0
	for _, k := range p.Kinds {
		count += k.Count
	}
	return count
}

// Area returns the area of all pieces.
func (p *Problem) Area() float64 {
	area := 0.0
	for _, k := range p.Kinds {
		area += float64(k.Area() * float64(k.Count))
	}
	return area
}

// Slack returns the area that may be wasted in a layout of the given height.
func (p *Problem) Slack(height int64) float64 {
	slack := Area(p.Width, height) - p.Area()
	for _, s := range p.Floor {
		slack -= Area(s.X2-s.X1, s.Y)
	}
	return slack
}

// Shape returns a kind as given, or turned if it may turn.
func (p *Problem) Shape(kind int, turned bool) Shape {
	k := p.Kinds[kind]
	if turned && k.Turns {
		return Shape{W: k.H, H: k.W, Kind: kind}
	}
	return Shape{W: k.W, H: k.H, Kind: kind}
}

// Shapes returns every kind in every orientation that it may take.
func (p *Problem) Shapes() []Shape {
	shapes := make([]Shape, 0, 2*len(p.Kinds))
	for i, k := range p.Kinds {
		shapes = append(shapes, p.Shape(i, false))
		if k.Turns {
			shapes = append(shapes, p.Shape(i, true))
		}
	}
	return shapes
}

// Pieces returns the kind of each piece.
func (p *Problem) Pieces() []int {
	pieces := make([]int, 0, p.Count())
	for i, k := range p.Kinds {
		for range k.Count {
			pieces = append(pieces, i)
		}
	}
	return pieces
}

// Turns reports whether any piece may turn.
func (p *Problem) Turns() bool {
	return slices.ContainsFunc(p.Kinds, func(k Kind) bool { return k.Turns })
}

// Upright returns the problem with turning forbidden. Its layouts are layouts of p.
func (p *Problem) Upright() *Problem {
	upright := &Problem{Width: p.Width, Kinds: slices.Clone(p.Kinds), Floor: p.Floor, Rule: p.Rule}
	for i := range upright.Kinds {
		upright.Kinds[i].Turns = false
	}
	return upright
}

// Under returns the problem under another cutting rule.
func (p *Problem) Under(rule Rule) *Problem {
	return &Problem{Width: p.Width, Kinds: p.Kinds, Floor: p.Floor, Rule: rule}
}

// Part returns the problem of packing some pieces again, with no floor, and p's kind for each of its kinds.
func (p *Problem) Part(rects []Rect) (part *Problem, kinds []int) {
	part = &Problem{Width: p.Width, Rule: p.Rule}
	indexes := map[int]int{}
	for _, r := range rects {
		at, known := indexes[r.Kind]
		if !known {
			at = len(kinds)
			indexes[r.Kind] = at
			kinds = append(kinds, r.Kind)
			part.Kinds = append(part.Kinds, p.Kinds[r.Kind])
			part.Kinds[at].Count = 0
		}
		part.Kinds[at].Count++
	}
	return part, kinds
}

// Bundles splits count into 1, 2, 4, … and a rest, so that every smaller count is a sum of some.
func Bundles(count int64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for size := int64(1); count > 0 && yield(min(size, count)); size *= 2 {
			count -= size
		}
	}
}

// GCD returns the greatest common divisor of a and b; GCD(0, b) is b.
func GCD(a, b int64) int64 {
	for a != 0 {
		a, b = b%a, a
	}
	return b
}
