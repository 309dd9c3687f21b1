package pdf

import (
	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// Sizes in a table, in millimetres.
const (
	boxRoom    = 5.0 // before a row, for a box to tick or a piece's colour
	boxSize    = 3.0
	cellSpace  = 1.5
	blockSpace = 4.0 // between two blocks of rows that stand side by side, and below a table
)

// A table's rows run down, in as many blocks side by side as there is room for.
type table struct {
	title   string
	owner   string // named before the title on any further page
	columns []column
	rows    []row
	style   style
	boxed   bool
}

type column struct {
	title  string
	width  float64 // the least
	align  align
	bold   bool
	isName bool // it takes any spare width, and may lose its end
}

// A row has a cell for each column. If it has fewer, its last runs on to the table's edge.
type row struct {
	cells []string
	fill  uint32 // of its box, if the table has them: white is one to tick, and 0 is none
}

func (t table) rowHeight() float64 { return t.style.size * 1.6 }

// headHeight is that of the title and of the columns' titles.
func (t table) headHeight() float64 { return 2.2 * t.rowHeight() }

// width returns the least of a block.
func (t table) width() (width float64) {
	if t.boxed {
		width = boxRoom
	}
	for _, c := range t.columns {
		width += c.width
	}
	return width
}

// blocks leaves a short table in one, since its order is then plainer.
func (t table) blocks(width float64) int {
	const shortBlock = 6 // rows
	return max(min(int((width+blockSpace)/(t.width()+blockSpace)), (len(t.rows)+shortBlock-1)/shortBlock), 1)
}

// height returns what the table takes in a place of some width.
func (t table) height(width float64) float64 {
	if t.rows == nil {
		return 0
	}
	blocks := t.blocks(width)
	return t.headHeight() + float64((len(t.rows)+blocks-1)/blocks)*t.rowHeight() + blockSpace
}

// flow adds a table in the columns of the page that a place covers. On further pages it takes their whole width.
func (d *document) flow(t table, place draw.Rect, meter progress.Meter) {
	const fewestRows, widestBlock = 3, 1.5 // times its least width
	title := t.title
	for rest := t.rows; len(rest) > 0; {
		blocks := t.blocks(place.W)
		deep := min((len(rest)+blocks-1)/blocks, int((d.bottom-d.y-t.headHeight())/t.rowHeight()+noise))
		if deep >= fewestRows || deep*blocks >= len(rest) {
			d.tableTitle(t, title, place)
			width := min((place.W+blockSpace)/float64(blocks)-blockSpace, widestBlock*t.width())
			for i := 0; i < blocks && len(rest) > 0; i++ {
				own := min(deep, len(rest))
				d.block(t, rest[:own], place.X+float64(i)*(width+blockSpace), width)
				rest = rest[own:]
			}
			d.y += t.headHeight() + float64(deep)*t.rowHeight() + blockSpace
			title = d.say(phrase.New("{} (continued)", phrase.Text(t.title)))
		}
		meter.At(len(t.rows)-len(rest), len(t.rows))
		if len(rest) > 0 {
			d.newPage()
			place = draw.Rect{X: pageMargin, W: d.width}
			if t.owner != "" {
				d.addLine(t.style, t.owner)
			}
		}
	}
}

// noise is what a sum of floats may be off by.
const noise = 1e-6

func (d *document) tableTitle(t table, title string, place draw.Rect) {
	s := style{size: t.style.size * 1.15, bold: true}
	d.squeezed(s, place.X, d.y+s.size, place.W, title)
}

// block draws some rows under the columns' titles.
func (d *document) block(t table, rows []row, x, width float64) {
	y := d.y + t.headHeight()
	head := row{}
	for _, c := range t.columns {
		head.cells = append(head.cells, c.title)
	}
	small := t
	small.style.size *= 0.85
	d.row(small, head, draw.Rect{X: x, Y: y - t.rowHeight(), W: width, H: t.rowHeight()}, false)
	d.line(thinLine, x, y, x+width, y)
	for _, r := range rows {
		d.row(t, r, draw.Rect{X: x, Y: y, W: width, H: t.rowHeight()}, true)
		y += t.rowHeight()
	}
}

func (d *document) row(t table, r row, place draw.Rect, isBody bool) {
	const midHeight = 0.35 // of a capital, in sizes of the text
	x, middle := place.X, place.Y+place.H/2
	if r.fill != 0 {
		d.box(draw.Rect{X: x, Y: middle - boxSize/2, W: boxSize, H: boxSize}, thinLine, r.fill)
	}
	if t.boxed {
		x += boxRoom
	}
	for i, cell := range r.cells {
		c := t.columns[i]
		if c.isName {
			c.width += place.W - t.width()
		}
		if i == len(r.cells)-1 && len(r.cells) < len(t.columns) {
			c.width, c.align = place.X+place.W-x+cellSpace, left
		}
		s := style{size: t.style.size, align: c.align, bold: c.bold && isBody}
		at, baseline := x+float64(c.align)*(c.width-cellSpace), middle+midHeight*s.size
		switch {
		case cell == "":
		case c.isName && len(r.cells) == len(t.columns):
			d.shortened(s, at, baseline, c.width-cellSpace, cell)
		default:
			d.squeezed(s, at, baseline, c.width-cellSpace, cell)
		}
		x += c.width
	}
}
