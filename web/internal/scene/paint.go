package scene

import (
	"math"
	"strconv"

	"banda/internal/draw"
	"banda/solver"
)

// A Path is the data of an SVG path. One path for each colour draws many times faster than
// one element for each piece.
type Path []byte

// number adds a number to the nearest tenth, which is much quicker than formatting a float.
func (p *Path) number(prefix byte, v float64) {
	*p = append(*p, prefix)
	tenths := int64(v*10 + 0.5)
	if v < 0 {
		*p = append(*p, '-')
		tenths = int64(0.5 - v*10)
	}
	*p = strconv.AppendInt(*p, tenths/10, 10)
	if tenths%10 != 0 {
		*p = append(*p, '.', byte('0'+tenths%10))
	}
}

// Rect adds a rectangle.
func (p *Path) Rect(r draw.Rect) {
	p.To(true, r.X, r.Y)
	p.number('h', r.W)
	p.number('v', r.H)
	p.number('h', -r.W)
	*p = append(*p, 'z')
}

// To adds a line, or a move if it is the first.
func (p *Path) To(first bool, x, y float64) {
	command := byte('L')
	if first {
		command = 'M'
	}
	p.number(command, x)
	p.number(' ', y)
}

const (
	mostLines = 160 // of text on the canvas; more take too long to draw, and to read
	outlined  = 5.0 // pixels; an outline would blot out a smaller piece
	// A piece smaller than a cell is a speck, and each cell shows one at most. Cells are of smallestCell
	// pixels, or larger where there would be more than mostSpecks, which a browser cannot draw in a frame.
	smallestCell = 2.0
	mostSpecks   = 12_000
)

// The sizes of the labels' type, in pixels: from the least that can be read to about that of the page's text.
const (
	smallestLabel = 8.5
	largestLabel  = 14
)

// A Picture is the pieces that are in view.
type Picture struct {
	Outlined, Plain [len(draw.Palette)]Path
	Marked          Path // the pieces of the marked kind
	Lines           []draw.Line
}

// A painter is a picture in the making.
type painter struct {
	Picture
	camera  *Camera
	frame   draw.Frame
	marked  int
	speck   float64
	painted []bool // the cells that have a speck, row by row
}

// Paint draws the pieces. Marked is the piece to pick out, or -1.
func Paint(subject draw.Subject, c *Camera, marked int) *Picture {
	p := &painter{camera: c, marked: marked, speck: c.cellFor(len(subject.Layout))}
	p.frame = draw.Frame{Smallest: smallestLabel, Largest: largestLabel}
	layouts := c.byPane(subject.Layout)
	for i, pane := range c.panes() {
		p.frame.View, p.frame.Window, subject.Layout = pane.View, pane.window, layouts[i]
		strip := c.stripIn(pane.View)
		draw.Lay(subject, &p.frame, func(b *draw.Box) { p.paint(b, strip) })
	}
	return &p.Picture
}

func (p *painter) paint(b *draw.Box, strip draw.Rect) {
	c, window := p.camera, p.frame.Window
	r, _ := b.Clip(grown(window))
	isSpeck := max(r.W, r.H) < p.speck
	if isSpeck {
		columns := int(c.W/p.speck) + 1
		if p.painted == nil {
			p.painted = make([]bool, columns*(int(c.H/p.speck)+1))
		}
		x, y := int(max(r.X, 0)/p.speck), int(max(r.Y, 0)/p.speck)
		if p.painted[y*columns+x] {
			return
		}
		p.painted[y*columns+x] = true
		r, _ = draw.Rect{X: float64(x) * p.speck, Y: float64(y) * p.speck, W: p.speck, H: p.speck}.Clip(strip)
	}
	if !isSpeck && min(r.W, r.H) >= outlined {
		p.Outlined[b.Colour].Rect(r)
	} else {
		p.Plain[b.Colour].Rect(r)
	}
	if b.Piece == p.marked {
		p.Marked.Rect(r)
	}
	// A piece that lies in two rows is named in one, so that it is not counted twice.
	if middle := b.X + b.W/2; !c.IsWrapped() || window.X <= middle && middle < window.X+window.W {
		p.Lines = append(p.Lines, b.Lines...)
	}
	if len(p.Lines) > mostLines {
		// Past the limit no piece has a label, rather than some: none has room for type this large.
		p.Lines = nil
		p.frame.Smallest = c.W + c.H
	}
}

// cellFor returns the size of a speck in a layout of so many pieces.
func (c *Camera) cellFor(pieces int) float64 {
	strip := c.strip()
	seen, shows := strip.Clip(c.Window())
	if c.IsWrapped() {
		seen = strip
	}
	if !shows || float64(pieces)*seen.W*seen.H <= mostSpecks*strip.W*strip.H {
		return smallestCell
	}
	return max(math.Ceil(math.Sqrt(seen.W*seen.H/mostSpecks)), smallestCell)
}

// grown reaches a little past the window, so that the outline of a clipped piece does not show.
func grown(r draw.Rect) draw.Rect {
	const by = 4 // pixels
	return draw.Rect{X: r.X - by, Y: r.Y - by, W: r.W + 2*by, H: r.H + 2*by}
}

// Area returns the path of a rectangle of the strip, as far as it is in view.
func (c *Camera) Area(x, y, w, h solver.Length) (path Path) {
	for _, pane := range c.panes() {
		if r, shows := pane.Rect(x, y, w, h).Clip(grown(pane.window)); shows {
			path.Rect(r)
		}
	}
	return path
}

// Line returns the path through points of the strip, each given as across and along.
// The lines must run across or along it.
func (c *Camera) Line(points ...[2]solver.Length) (path Path) {
	for _, pane := range c.panes() {
		window := grown(pane.window)
		for i, point := range points {
			x, y := pane.Point(point[0].Float(), point[1].Float())
			x = min(max(x, window.X), window.X+window.W)
			y = min(max(y, window.Y), window.Y+window.H)
			path.To(i == 0, x, y)
		}
	}
	return path
}

// Overlays are the paper's measures, drawn.
type Overlays struct {
	Contour, Mean Path
	Under, Above  Path // the areas on either side of the contour; the closed holes are what shows of Under
}

// Overlay draws a contour.
func Overlay(contour []solver.Segment, height solver.Length, c *Camera) (o Overlays) {
	var points [][2]solver.Length
	var mean solver.Length
	for _, s := range contour {
		points = append(points, [2]solver.Length{s.X1, s.Y}, [2]solver.Length{s.X2, s.Y})
		o.Under = append(o.Under, c.Area(s.X1, 0, s.X2-s.X1, s.Y)...)
		o.Above = append(o.Above, c.Area(s.X1, s.Y, s.X2-s.X1, height-s.Y)...)
		mean += s.Y / solver.Length(len(contour))
	}
	o.Contour = c.Line(points...)
	left, right := contour[0].X1, contour[len(contour)-1].X2
	o.Mean = c.Line([2]solver.Length{left, mean}, [2]solver.Length{right, mean})
	return o
}
