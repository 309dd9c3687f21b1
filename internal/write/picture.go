package write

import (
	"math"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// The sizes of text in a cutting file, as parts of the strip's width.
const (
	smallestTextParts = 5000
	largestTextParts  = 40
)

// A Picture is a whole plan, standing up. Machines read the numbers in its labels too, so they are in no language.
type Picture struct {
	draw.Frame
	plan   *Plan
	spread *draw.Spread
}

// Picture returns the plan at one unit of the picture to one of the job. Only one for the eye should fold
// equal sheets into one: a machine cuts what it is given.
func (p *Plan) Picture(folds bool) *Picture {
	picture := &Picture{plan: p, spread: draw.NewSpread(&p.Order.Job, p.Result.Layout, folds)}
	picture.spread.ArrangeForFile()
	picture.Rescale(1)
	return picture
}

// Rescale sets the units of the picture to one of the job.
func (p *Picture) Rescale(scale float64) {
	strip := p.plan.Order.Width.Float() * scale
	width := p.spread.Width.Float() * scale
	height := (p.spread.Length + p.spread.Space).Float() * scale // with room for the titles of sheets
	p.Frame = draw.Frame{
		View:     draw.View{Y: height, Scale: scale},
		Window:   draw.Rect{W: width, H: height},
		Smallest: strip / smallestTextParts,
		Largest:  strip / largestTextParts,
	}
}

// DropText leaves out the labels, and the room for the titles of sheets.
func (p *Picture) DropText() {
	p.Smallest = math.Inf(1)
	p.Window.H = p.spread.Length.Float() * p.Scale
	p.Y = p.Window.H
}

// Lay visits the box of each placement.
func (p *Picture) Lay(meter progress.Meter, visit func(*draw.Box)) {
	layout := p.spread.Shown(p.plan.Result.Layout)
	done := 0
	draw.Lay(p.plan.Order.Subject(layout, phrase.Language{}), &p.Frame, func(b *draw.Box) {
		meter.Step(done, len(layout))
		done++
		visit(b)
	})
}

// Stock returns the outline of the roll, or of each sheet.
func (p *Picture) Stock() (outlines []draw.Rect) {
	for _, panel := range p.spread.Panels {
		outlines = append(outlines, p.spread.Outline(p.View, panel))
	}
	return outlines
}

// Titles returns the one over each sheet. A roll has none.
func (p *Picture) Titles() (titles []draw.Line) {
	if !p.spread.HasSheets() {
		return nil
	}
	space := p.spread.Space.Float() * p.Scale
	for i, outline := range p.Stock() {
		text := p.spread.Panels[i].Title().In(p.plan.Language)
		size := min(space/2, outline.W/draw.Width(text))
		titles = append(titles, draw.Line{Text: text, X: outline.X + outline.W/2, Y: outline.Y - space/5, Size: size})
	}
	return titles
}

// Sections returns the cuts between sections.
func (p *Picture) Sections() (strokes []draw.Stroke) {
	for _, y := range p.spread.Sections {
		strokes = append(strokes, p.spread.SectionStroke(p.View, y))
	}
	return strokes
}

// Cuts returns the cuts from edge to edge, in order.
func (p *Picture) Cuts() (strokes []draw.Stroke) {
	for _, cut := range p.spread.Cuts() {
		strokes = append(strokes, p.spread.Stroke(p.View, cut))
	}
	return strokes
}

// Marks are the outlines or strokes of one kind that a cutting rule adds to a picture.
type Marks struct {
	Layer, Colour string
	Weight        float64 // how many times thicker than the outline of a piece
	Rects         []draw.Rect
}

// Marks returns every kind, in the order of painting.
func (p *Picture) Marks() []Marks {
	var outlines []draw.Rect
	if p.spread.HasSheets() {
		outlines = p.Stock()
	}
	return []Marks{
		{Layer: "stock", Colour: "#666666", Weight: 2, Rects: outlines},
		{Layer: "cuts", Colour: "#b3261e", Weight: 2, Rects: p.Cuts()},
		{Layer: "sections", Colour: "#1d5c96", Weight: 6, Rects: p.Sections()},
	}
}
