package pdf

import (
	"strconv"
	"strings"
	"unicode"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// printable returns a user's title as the font can print it. If it cannot print all, it warns,
// and if it can print no letter it returns the other one.
func (d *document) printable(title string, other phrase.Phrase) string {
	clean, whole := d.face.Clean(strings.TrimSpace(title))
	if clean == "" || !whole && !strings.ContainsFunc(clean, unicode.IsLetter) {
		clean = d.say(other)
	}
	if !whole {
		d.warn(phrase.New("the PDF's font cannot print “{}”, which stands as “{}”",
			phrase.Excerpt(draw.OneLine(title)), phrase.Excerpt(clean)))
	}
	return clean
}

func (d *document) titleOf(name string) string { return d.printable(name, phrase.New("Cut sheet")) }

// readNames drops a name that cannot be printed whole: what is left of it might be another piece's.
func (c *cutSheet) readNames() {
	c.names = make([]string, len(c.Order.Pieces))
	for i, piece := range c.Order.Pieces {
		name, whole := c.face.Clean(piece.Label)
		if whole {
			c.names[i] = name
		} else {
			c.unnamed = append(c.unnamed, i)
		}
	}
	if c.unnamed != nil {
		first := phrase.Excerpt(draw.OneLine(c.Order.Pieces[c.unnamed[0]].Label))
		c.warn(phrase.New("the PDF's font cannot print names such as “{}”, so these pieces go by their number: {}",
			first, c.marks(c.unnamed)))
	}
}

// mark returns a piece's number. The sign keeps it from being read as a size, or as the number of a cut.
func (c *cutSheet) mark(piece int) string { return "#" + strconv.Itoa(c.Order.Number(piece)) }

// marks lists the first of some pieces.
func (c *cutSheet) marks(pieces []int) phrase.Text {
	const most = 12
	var marks []string
	for _, piece := range pieces[:min(len(pieces), most)] {
		marks = append(marks, c.mark(piece))
	}
	if len(pieces) > most {
		marks = append(marks, "…")
	}
	return phrase.Text(strings.Join(marks, ", "))
}

// grain returns that of a piece. In a job where nothing may turn, every piece has one.
func (c *cutSheet) grain(piece int) solver.Grain {
	grain := c.Order.Pieces[piece].Grain
	if c.Order.NoRotate && grain == solver.Free {
		return solver.Fixed
	}
	return grain
}

// tint returns a piece's colour, pale enough for black text and lines to stand out in grey.
func (c *cutSheet) tint(piece int) uint32 {
	const halves = 0x7f7f7f
	return draw.Palette[c.Order.Colours[piece]]>>1&halves + 0x808080
}

// currencySigns stand for the names of currencies that the font lacks.
var currencySigns = strings.NewReplacer("円", "¥", "元", "¥", "원", "₩")

// money spells an amount with a sign that can be printed, or with none.
func (d *document) money(currency units.Currency, amount float64) phrase.Phrase {
	sign, whole := d.face.Clean(currencySigns.Replace(currency.Sign))
	if !whole {
		return units.Currency{}.Spell(amount)
	}
	currency.Sign = sign
	return currency.Spell(amount)
}
