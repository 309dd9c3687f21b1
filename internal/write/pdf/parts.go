package pdf

import (
	"slices"

	"banda/internal/draft"
	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// partsTable lists every piece as it was typed. A long name runs on over further rows.
func (c *cutSheet) partsTable() table {
	const narrowest, widest, mostLines = 23.0, 110.0, 8
	widths := make([]float64, len(c.names))
	for i, name := range c.names {
		widths[i] = c.face.Width(name) * listText.size
	}
	slices.Sort(widths)
	nameWidth := min(max(widths[len(widths)*4/5], narrowest), widest) // that four names in five fit
	t := c.newList(c.inUnit(phrase.New("Parts list")),
		c.numberColumn(),
		column{title: c.say(phrase.New("Name")), width: nameWidth + cellSpace, isName: true},
		column{title: c.say(phrase.New("Width × length")), width: 24},
		column{title: c.say(phrase.New("Qty")), width: 9, align: right},
		column{title: c.say(phrase.New("Grain")), width: 12, align: right})
	for i, p := range c.Order.Pieces {
		name := append(c.face.Wrap(c.names[i], nameWidth/listText.size, mostLines), "")
		t.rows = append(t.rows, row{fill: c.tint(i), cells: []string{
			c.mark(i), name[0], c.size(p.W, p.H), c.say(phrase.Int(p.Copies)), c.say(draft.GrainTitles[c.grain(i)]),
		}})
		for _, line := range name[1:] {
			if line != "" {
				t.rows = append(t.rows, row{cells: []string{"", line}})
			}
		}
	}
	return t
}

func (c *cutSheet) parts(meter progress.Meter) {
	c.y += blockSpace
	c.flow(c.partsTable(), draw.Rect{X: pageMargin, W: c.width}, meter)
}
