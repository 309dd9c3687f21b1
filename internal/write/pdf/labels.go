package pdf

import (
	"strings"

	"banda/internal/draw"
	"banda/internal/write"
	"banda/internal/write/pdf/bands"
	"banda/solver"
	"banda/solver/phrase"
)

// A labelSheet is a common sheet of sticky labels, in millimetres.
type labelSheet struct {
	first draw.Rect
	pitch float64 // from one column to the next
	rows  int
}

const labelColumns = 3

var (
	a4Labels     = labelSheet{first: draw.Rect{X: 7.21, Y: 15.15, W: 63.5, H: 38.1}, pitch: 66.04, rows: 7}  // L7160
	letterLabels = labelSheet{first: draw.Rect{X: 4.76, Y: 12.7, W: 66.68, H: 25.4}, pitch: 69.85, rows: 10} // 5160
)

// labels adds a label for each piece, in the order of the drawings.
func (c *cutSheet) labels() {
	sheet := a4Labels
	if c.paper == write.Letter {
		sheet = letterLabels
	}
	layout := bands.InOrder(c.Result.Layout)
	sections := c.Order.SectionsOf(layout)
	copies := make([]int, len(c.Order.Pieces))
	for i, p := range layout {
		cell := i % (labelColumns * sheet.rows)
		if cell == 0 {
			c.newPage()
		}
		place := sheet.first
		place.X += float64(cell%labelColumns) * sheet.pitch
		place.Y += float64(cell/labelColumns) * place.H
		copies[p.Piece]++
		count := phrase.New("{} of {}", phrase.Int(copies[p.Piece]), phrase.Int(c.Order.Pieces[p.Piece].Copies))
		c.sticker(place, p, append(phrase.List{count}, c.whereabouts(p, sections)...))
	}
}

// whereabouts says where a piece is cut from, and how its grain runs.
func (c *cutSheet) whereabouts(p solver.Placement, sections []solver.Length) (facts phrase.List) {
	switch {
	case c.Order.Sheet > 0:
		sheet, _ := c.Order.OnSheet(p.Y)
		facts = append(facts, phrase.New("Sheet {}", phrase.Int(sheet+1)))
	case c.Order.Section > 0:
		facts = append(facts, phrase.New("Section {}", phrase.Int(write.SectionOf(sections, p)+1)))
	}
	if c.grain(p.Piece) != solver.Free {
		facts = append(facts, phrase.New("grain along the {} side", c.length(p.H)))
	}
	return facts
}

// sticker has a faint outline, to cut it out by if it is printed on plain paper.
func (c *cutSheet) sticker(place draw.Rect, p solver.Placement, facts phrase.List) {
	const padding, faint = 3.0, 190
	c.pdf.SetDrawColor(faint, faint, faint)
	c.box(place, hairline, white)
	c.pdf.SetDrawColor(0, 0, 0)

	x, width := place.X+padding, place.W-2*padding
	piece := c.Order.Pieces[p.Piece]
	size := phrase.New("{} × {}", c.Order.Notation.Number(piece.W), c.length(piece.H))
	job := c.title
	if !strings.Contains(job, c.material) { // the job of a batch is named after its material
		job += " · " + c.material
	}
	large := style{size: place.H / 7}
	c.shortened(large.inBold(), x, place.Y+place.H*0.28, width, c.mark(p.Piece)+" "+c.names[p.Piece])
	c.squeezed(large, x, place.Y+place.H*0.5, width, c.say(size))
	c.squeezed(listText, x, place.Y+place.H*0.69, width, c.say(facts))
	c.shortened(smallText, x, place.Y+place.H*0.86, width, job)
}
