// Package draw lays out the picture of a layout, for the page and for every export.
package draw

import (
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Rect is a rectangle in a picture, where y runs down.
type Rect struct{ X, Y, W, H float64 }

// Clip returns the part of r inside window, and whether there is any.
func (r Rect) Clip(window Rect) (Rect, bool) {
	x, y := max(r.X, window.X), max(r.Y, window.Y)
	right, bottom := min(r.X+r.W, window.X+window.W), min(r.Y+r.H, window.Y+window.H)
	part := Rect{X: x, Y: y, W: right - x, H: bottom - y}
	return part, part.W > 0 && part.H > 0
}

// A View maps the strip into a picture. Lying down is upright turned clockwise, so neither is a mirror image.
//
//	upright  ↑ along      lying  ┌→ along
//	         └→ across           ↓ across
type View struct {
	X, Y  float64 // where the strip's corner is in the picture
	Scale float64 // of the picture, to one unit of the job
	Lying bool
}

// Point returns where a point of the strip is in the picture.
func (v View) Point(across, along float64) (x, y float64) {
	if v.Lying {
		return v.X + along*v.Scale, v.Y + across*v.Scale
	}
	return v.X + across*v.Scale, v.Y - along*v.Scale
}

// Strip is the inverse of Point.
func (v View) Strip(x, y float64) (across, along float64) {
	if v.Lying {
		return (y - v.Y) / v.Scale, (x - v.X) / v.Scale
	}
	return (x - v.X) / v.Scale, (v.Y - y) / v.Scale
}

// Rect returns where a rectangle of the strip is in the picture.
func (v View) Rect(x, y, w, h solver.Length) Rect {
	left, top := v.Point(x.Float(), y.Float())
	if v.Lying {
		return Rect{X: left, Y: top, W: h.Float() * v.Scale, H: w.Float() * v.Scale}
	}
	return Rect{X: left, Y: top - h.Float()*v.Scale, W: w.Float() * v.Scale, H: h.Float() * v.Scale}
}

// A Subject is what a picture shows.
type Subject struct {
	Job      *solver.Job
	Layout   solver.Layout
	Name     func(piece int) string
	Colours  []int // for each piece, its place in the [Palette]
	Notation units.Notation
	Language phrase.Language
}

// A Frame says how to show it.
type Frame struct {
	View
	Window            Rect    // what lies outside is left out
	Smallest, Largest float64 // sizes of text
	// Measure, if set, is [Width] for a picture whose font is known.
	Measure func(text string) float64
}

// A Box is a placement in the picture.
type Box struct {
	Rect
	Piece, Colour int
	Lines         []Line // its name and size, or less if there is no room
}

// Colours gives each piece a place in the [Palette]. Pieces of the same name and size share one.
func Colours(pieces []solver.Piece, meter progress.Meter) []int {
	colours := make([]int, len(pieces))
	seen := make(map[solver.Piece]int, len(pieces))
	for i, p := range pieces {
		meter.Step(i, len(pieces))
		p.Copies = 0
		p.Grain = solver.Free
		colour, known := seen[p]
		if !known {
			colour = len(seen) % len(Palette)
			seen[p] = colour
		}
		colours[i] = colour
	}
	return colours
}

// Palette is Paul Tol's light scheme, which stays distinct for colour-blind readers and takes black text.
var Palette = [...]uint32{0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33, 0xdddddd, 0xaaaa00}

// Lay visits the box of each placement that shows in the frame. The box is valid during the call,
// which may change the frame's sizes of text.
func Lay(s Subject, f *Frame, visit func(*Box)) {
	var box Box
	for _, p := range s.Layout {
		box = Box{Rect: f.Rect(p.X, p.Y, p.W, p.H), Piece: p.Piece, Colour: s.Colours[p.Piece], Lines: box.Lines[:0]}
		part, shows := box.Clip(f.Window)
		if !shows {
			continue
		}
		if min(part.W, part.H) >= f.Smallest*lineHeight {
			piece := s.Job.Pieces[p.Piece]
			name := OneLine(s.Name(p.Piece))
			size := s.Notation.Size(piece.W, piece.H).In(s.Language)
			box.Lines = f.label(box.Lines, part, name, size)
		}
		visit(&box)
	}
}
