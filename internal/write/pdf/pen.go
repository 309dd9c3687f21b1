package pdf

import (
	"codeberg.org/go-pdf/fpdf"

	"banda/internal/draw"
	"banda/internal/write/pdf/face"
)

// A pen draws in millimetres from the top left of a page. It sets only what has changed, which keeps files small.
type pen struct {
	pdf  *fpdf.Fpdf
	face *face.Face
	inUse
}

// inUse is what a page was last told. Zeros stand for nothing yet.
type inUse struct {
	size, weight float64
	fill         uint32
}

// The weights of lines.
const (
	hairline  = 0.1
	thinLine  = 0.2
	heavyLine = 0.45
)

const white = 0xffffff

// An align is the share of a text that lies before its point.
type align float64

const (
	left   align = 0
	centre align = 0.5
	right  align = 1
)

// A style is a way to set text.
type style struct {
	size     float64
	align    align
	bold     bool
	vertical bool // it reads upwards
}

func (s style) aligned(a align) style {
	s.align = a
	return s
}

func (s style) inBold() style {
	s.bold = true
	return s
}

// turnTo goes to a page that has been begun.
func (p *pen) turnTo(page int) {
	p.pdf.SetPage(page)
	p.inUse = inUse{}
	p.fillWith(white)
}

func (p *pen) fillWith(colour uint32) {
	if colour != p.fill {
		p.fill = colour
		p.pdf.SetFillColor(int(colour>>16), int(colour>>8&255), int(colour&255))
	}
}

func (p *pen) weigh(weight float64) {
	if weight != p.weight {
		p.weight = weight
		p.pdf.SetLineWidth(weight)
	}
}

func (p *pen) line(weight, x1, y1, x2, y2 float64) {
	p.weigh(weight)
	p.pdf.Line(x1, y1, x2, y2)
}

// box draws an outline, filled.
func (p *pen) box(r draw.Rect, weight float64, colour uint32) {
	p.weigh(weight)
	p.fillWith(colour)
	p.pdf.Rect(r.X, r.Y, r.W, r.H, "FD")
}

// patch fills a rectangle that has no outline.
func (p *pen) patch(r draw.Rect, colour uint32) {
	p.fillWith(colour)
	p.pdf.Rect(r.X, r.Y, r.W, r.H, "F")
}

// dashed has the lines that strokes draws come out in dashes.
func (p *pen) dashed(strokes func()) {
	p.pdf.SetDashPattern([]float64{1.2, 0.8}, 0)
	strokes()
	p.pdf.SetDashPattern(nil, 0)
}

// hatch shades a rectangle with slanting lines, which a printer with no greys keeps.
func (p *pen) hatch(r draw.Rect) {
	const pitch, grey = 1.6, 110
	p.pdf.SetDrawColor(grey, grey, grey)
	for reach := pitch; reach < r.W+r.H; reach += pitch {
		p.line(hairline, r.X+max(reach-r.H, 0), r.Y+min(reach, r.H), r.X+min(reach, r.W), r.Y+max(reach-r.W, 0))
	}
	p.pdf.SetDrawColor(0, 0, 0)
}

// arrow draws an upright arrow with a head at each end.
func (p *pen) arrow(shaft draw.Stroke) {
	head := min(shaft.H/4, 1.3)
	x, top, bottom := shaft.X, shaft.Y, shaft.Y+shaft.H
	p.line(thinLine, x, top, x, bottom)
	for _, side := range []float64{-head / 2, head / 2} {
		p.line(thinLine, x, top, x+side, top+head)
		p.line(thinLine, x, bottom, x+side, bottom-head)
	}
}

// text sets a line on its baseline. Bold is the letters' outline drawn too, which spares the download a second font.
func (p *pen) text(s style, x, y float64, text string) {
	const fill, fillAndOutline, boldness = 0, 2, 0.03
	text, _ = p.face.Clean(text)
	if s.size != p.size {
		p.size = s.size
		p.pdf.SetFontUnitSize(s.size)
	}
	if s.bold {
		p.weigh(boldness * s.size)
		p.pdf.SetTextRenderingMode(fillAndOutline)
		defer p.pdf.SetTextRenderingMode(fill)
	}
	if s.vertical {
		p.pdf.TransformBegin()
		p.pdf.TransformRotate(90, x, y)
		defer p.pdf.TransformEnd()
	}
	p.pdf.Text(x-float64(s.align)*s.size*p.face.Width(text), y, text)
}

// squeezed is text for a place of some width, and shrinks what is too long for it.
func (p *pen) squeezed(s style, x, y, width float64, text string) {
	const smallest = 0.8
	text, _ = p.face.Clean(text)
	s.size = min(s.size, max(width/p.face.Width(text), smallest))
	p.text(s, x, y, text)
}

// shortened is squeezed for a name, which loses its end rather than become hard to read.
func (p *pen) shortened(s style, x, y, width float64, name string) {
	const smallestShare = 0.8
	p.squeezed(s, x, y, width, p.face.Shorten(name, width/(s.size*smallestShare)))
}

func (p *pen) centred(line draw.Line, bold bool) {
	p.text(style{size: line.Size, align: centre, bold: bold, vertical: line.Vertical}, line.X, line.Y, line.Text)
}
