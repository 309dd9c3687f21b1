package draw

import (
	"math"
	"strconv"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Cut is one of a spread's cuts, still in the layout's own positions.
type Cut struct {
	solver.Cut
	Number int // from 1 on each sheet
}

// Cuts returns the cuts of the panels, in order. It is empty if cuts are free.
func (s *Spread) Cuts() []Cut {
	if s.cuts != nil {
		return s.cuts
	}
	s.cuts = []Cut{}
	number, sheet := 0, 0
	for _, cut := range s.Job.CutsOf(s.layout) {
		if cut.Sheet != sheet {
			number, sheet = 0, cut.Sheet
		}
		number++
		if s.PanelOf(sheet).Sheet == sheet {
			s.cuts = append(s.cuts, Cut{Cut: cut, Number: number})
		}
	}
	return s.cuts
}

// RunsAcross reports whether the cut runs across the strip, and not along it.
func (c Cut) RunsAcross() bool { return c.Y1 == c.Y2 }

// Instruction says how to make a cut.
func (c Cut) Instruction(notation units.Notation) phrase.Phrase {
	number, stage, size := phrase.Int(c.Number), phrase.Int(c.Stage), notation.Length(c.Size)
	if c.RunsAcross() {
		return phrase.New("Cut {}, round {}: across, {} from the end", number, stage, size)
	}
	return phrase.New("Cut {}, round {}: along, {} from the side", number, stage, size)
}

// A Stroke is a line in a picture that runs right or down, as a rectangle of no height or no width.
type Stroke = Rect

// Stroke returns where a cut is in a picture of the spread.
func (s *Spread) Stroke(v View, c Cut) Stroke {
	x, y, _ := s.shift(c.Sheet)
	return v.Rect(c.X1+x, c.Y1+y, c.X2-c.X1, c.Y2-c.Y1)
}

// Outline returns where a panel is in a picture.
func (s *Spread) Outline(v View, p Panel) Rect { return v.Rect(p.X, p.Y, s.Job.Width, p.Length) }

// SectionStroke returns where the cut that ends a section is in a picture.
func (s *Spread) SectionStroke(v View, y solver.Length) Stroke { return v.Rect(0, y, s.Job.Width, 0) }

// ClipStroke returns the part of a stroke inside a window, and whether there is any.
func ClipStroke(stroke Stroke, window Rect) (Stroke, bool) {
	part, _ := stroke.Clip(window)
	return part, part.W >= 0 && part.H >= 0 && part.W+part.H > 0
}

// A Badge is the number of a cut, in a box on its line.
type Badge struct {
	Rect
	Line
}

// Badges finds room for the numbers of cuts, so that none covers another or a text. The first to ask get it.
type Badges struct {
	Size  float64           // of their text
	taken map[[2]int][]Rect // by the cells of a grid that they touch
}

// badgePlaces are the shares of a cut's length at which its number is tried. Names of pieces are in the middle,
// and other cuts meet it at its ends.
var badgePlaces = []float64{0.2, 0.8, 0.5, 0.35, 0.65, 0.1, 0.9}

// Place returns the badge of a cut whose stroke has been clipped, if it has room.
func (b *Badges) Place(stroke Stroke, number int) (Badge, bool) {
	text := strconv.Itoa(number)
	w, h := b.Size*max(Width(text)+padding, lineHeight), b.Size*lineHeight
	if stroke.W < 2*w && stroke.H < 2*h {
		return Badge{}, false
	}
	for _, share := range badgePlaces {
		x, y := stroke.X+share*stroke.W, stroke.Y+share*stroke.H
		if box := (Rect{X: x - w/2, Y: y - h/2, W: w, H: h}); b.isFree(box) {
			b.take(box)
			return Badge{Rect: box, Line: Line{Text: text, X: x, Y: y + b.Size*midHeight, Size: b.Size}}, true
		}
	}
	return Badge{}, false
}

// Avoid keeps badges off a text.
func (b *Badges) Avoid(line Line) {
	const capitalHeight = 2 * midHeight
	length, height := Width(line.Text)*line.Size, capitalHeight*line.Size
	if line.Vertical {
		b.take(Rect{X: line.X - height, Y: line.Y - length/2, W: height, H: length})
	} else {
		b.take(Rect{X: line.X - length/2, Y: line.Y - height, W: length, H: height})
	}
}

func (b *Badges) take(box Rect) {
	if b.taken == nil {
		b.taken = map[[2]int][]Rect{}
	}
	for _, cell := range b.cellsOf(box) {
		b.taken[cell] = append(b.taken[cell], box)
	}
}

func (b *Badges) isFree(box Rect) bool {
	for _, cell := range b.cellsOf(box) {
		for _, other := range b.taken[cell] {
			if _, overlap := box.Clip(other); overlap {
				return false
			}
		}
	}
	return true
}

func (b *Badges) cellsOf(box Rect) (cells [][2]int) {
	const cellSize = 8 // in sizes of the text
	cell := func(at float64) int { return int(math.Floor(at / b.Size / cellSize)) }
	for x := cell(box.X); x <= cell(box.X+box.W); x++ {
		for y := cell(box.Y); y <= cell(box.Y+box.H); y++ {
			cells = append(cells, [2]int{x, y})
		}
	}
	return cells
}
