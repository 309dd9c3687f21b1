package format

import (
	"maps"
	"slices"

	"banda/solver"
	"banda/solver/phrase"
)

// GrainTitles names each grain.
var GrainTitles = map[solver.Grain]phrase.Phrase{
	solver.Free: phrase.New("free"), solver.Fixed: phrase.New("fixed"), solver.Turned: phrase.New("turned"),
}

// partColumns are the left edges of the columns of a list of parts, and its right edge.
var partColumns = [...]float64{pageMargin + 6, pageMargin + 20, 118, 158, 178, pageWidth - pageMargin}

// partsList writes the legend, if any piece needs one, and then every piece.
func (c *cutSheet) partsList() {
	if len(c.marked) > 0 {
		c.list(phrase.New("Legend: pieces too small for their name show their number or colour"), slices.Sorted(maps.Keys(c.marked)))
	}
	all := make([]int, len(c.Order.Pieces))
	for i := range all {
		all[i] = i
	}
	c.list(phrase.New("Parts list"), all)
}

func (c *cutSheet) list(title phrase.Phrase, pieces []int) {
	if c.y += rowHeight; c.y+5*rowHeight > pageBottom {
		c.newPage()
	}
	c.line(bodyText*1.2, title.In(c.Language))
	size := phrase.New("Width × length")
	if unit := c.Order.Notation.Unit; unit != "" {
		size = phrase.New("{} ({})", size, phrase.Text(unit))
	}
	for i, piece := range pieces {
		if i == 0 || c.y+rowHeight > pageBottom {
			if i > 0 {
				c.newPage()
			}
			c.row(phrase.New("No."), RoleTitles[Label], size, RoleTitles[Copies], RoleTitles[GrainWay])
			c.Line(pageMargin, c.y+1.4, pageWidth-pageMargin, c.y+1.4)
		}
		p := c.Order.Pieces[piece]
		if c.Order.NoRotate && p.Grain == solver.Free {
			p.Grain = solver.Fixed
		}
		c.row(phrase.Text(c.number(piece)), phrase.Text(p.Label), c.Order.Notation.Size(p.W, p.H), phrase.Int(p.Copies), GrainTitles[p.Grain])
		c.paint(piece)
		c.Rect(pageMargin, c.y-3, 3.5, 3.5, "FD")
	}
}

// row shrinks a cell that is too long for its column, and cuts it only if that is not enough.
func (c *cutSheet) row(cells ...phrase.Arg) {
	const longestCell = 90
	c.y += rowHeight
	for i, cell := range cells {
		text := []rune(printable(cell.In(c.Language)))
		if len(text) > longestCell {
			text = append(text[:longestCell], '…')
		}
		c.SetFontUnitSize(bodyText)
		room := partColumns[i+1] - partColumns[i] - 2
		c.print(partColumns[i], c.y, bodyText*min(1, room/c.GetStringWidth(string(text))), string(text))
	}
}
