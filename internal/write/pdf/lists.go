package pdf

import (
	"maps"
	"slices"
	"strconv"

	"banda/internal/draw"
	"banda/internal/write/pdf/bands"
	"banda/solver"
	"banda/solver/phrase"
)

// tables returns what goes with a figure. The first is a key too, as long as it is on the figure's page.
func (c *cutSheet) tables(f figure) []table {
	switch {
	case !c.hasLists():
		return nil
	case c.Order.Cuts == solver.FreeCuts:
		return []table{c.pieceList(f)}
	}
	return []table{c.contents(f), c.cutList(f)}
}

// key returns the least that must stand on a figure's page: the pieces that have no room for their name and size.
func (c *cutSheet) key(f figure) []table {
	if !c.hasLists() {
		return nil
	}
	var pieces []int
	for _, band := range f.bands {
		for _, p := range band.Counted() {
			if !c.isNamedIn(band, p) {
				pieces = append(pieces, p.Piece)
			}
		}
	}
	slices.Sort(pieces)
	return []table{c.kinds(phrase.New("Key to the small pieces"), slices.Compact(pieces))}
}

// contents names and counts the pieces of a figure.
func (c *cutSheet) contents(f figure) table {
	title := phrase.New("Pieces in this drawing")
	switch {
	case f.stock.Count == 1 || !f.isWhole():
	case c.Order.Sheet > 0:
		title = phrase.New("Pieces in each sheet")
	default:
		title = phrase.New("Pieces in each section")
	}
	counts := map[int]int{}
	for _, band := range f.bands {
		for _, p := range band.Counted() {
			counts[p.Piece] += band.Times()
		}
	}
	pieces := slices.Sorted(maps.Keys(counts))
	t := c.kinds(title, pieces)
	t.columns = append(t.columns, column{title: c.say(phrase.New("Qty")), width: 7, align: right})
	for i, piece := range pieces {
		t.rows[i].cells = append(t.rows[i].cells, c.say(phrase.Int(counts[piece])))
	}
	return t
}

// kinds lists some pieces as they were typed.
func (c *cutSheet) kinds(title phrase.Phrase, pieces []int) table {
	t := c.newList(title, c.numberAndName(26)...)
	t.columns = append(t.columns, column{title: c.say(c.inUnit(phrase.New("Size"))), width: 20})
	for _, piece := range pieces {
		p := c.Order.Pieces[piece]
		cells := []string{c.mark(piece), c.names[piece], c.size(p.W, p.H)}
		t.rows = append(t.rows, row{cells: cells, fill: c.tint(piece)})
	}
	return t
}

// numberAndName returns the first two columns of a list of pieces, which share a width.
func (c *cutSheet) numberAndName(width float64) []column {
	number := c.numberColumn()
	return []column{number, {title: c.say(phrase.New("Name")), width: width - number.width, isName: true}}
}

func (c *cutSheet) numberColumn() column {
	const least = 8.0
	widest := listText.size*c.face.Width(c.mark(len(c.names)-1)) + cellSpace
	return column{title: c.say(phrase.New("No.")), width: max(least, widest), bold: true}
}

func (c *cutSheet) newList(title phrase.Phrase, columns ...column) table {
	return table{title: c.say(title), columns: columns, style: listText, boxed: true}
}

func toTick(cells ...string) row { return row{cells: cells, fill: white} }

// cutOff returns the step that frees a section, if the figure begins one.
func (c *cutSheet) cutOff(f figure) (step string, needed bool) {
	step = c.say(phrase.New("Cut off the section: {}", c.length(f.stock.Length)))
	return step, c.Order.Section > 0 && f.from() == 0
}

// pieceList gives the corner of each piece that is nearest to the rulers' zero.
func (c *cutSheet) pieceList(f figure) table {
	t := c.newList(c.inUnit(phrase.New("Pieces to cut, and where their lower left corner is")), c.numberAndName(29)...)
	t.columns = append(t.columns,
		column{title: c.say(phrase.New("Across × along")), width: 24},
		column{title: c.say(phrase.New("From left")), width: 15, align: right},
		column{title: c.say(phrase.New("From start")), width: 16, align: right})
	if step, needed := c.cutOff(f); needed {
		t.rows = append(t.rows, toTick(step))
	}
	for _, band := range f.bands {
		for _, p := range band.Counted() {
			cells := []string{c.mark(p.Piece), c.names[p.Piece], c.size(p.W, p.H), c.number(p.X), c.number(p.Y)}
			t.rows = append(t.rows, toTick(cells...))
		}
		if band.EndsRepeat() {
			r := band.Repeat
			step := phrase.New("Repeat those from {} to {}: {}, every {}",
				c.Order.Notation.Number(r.From), c.Order.Notation.Number(r.To), moreTimes(r), c.length(r.Pitch))
			t.rows = append(t.rows, toTick(c.say(step)))
		}
	}
	return t
}

func moreTimes(r *bands.Repeat) phrase.Phrase {
	if r.Times == 2 {
		return phrase.New("once more")
	}
	return phrase.New("{} more times", phrase.Int(r.Times-1))
}

// cutList gives the cuts in order. Equal ones that follow each other share a row.
func (c *cutSheet) cutList(f figure) table {
	t := c.newList(c.inUnit(phrase.New("Cuts, in order")),
		column{title: c.say(phrase.New("Cut")), width: 12, bold: true},
		column{title: c.say(phrase.New("Round")), width: 9},
		column{title: c.say(phrase.New("Direction")), width: 13},
		column{title: c.say(phrase.New("Measure")), width: 19})
	if step, needed := c.cutOff(f); needed {
		t.rows = append(t.rows, toTick(span([2]int{f.stock.CutOff, f.stock.CutOff}), step))
	}
	for _, band := range f.bands {
		for steps := band.Steps; len(steps) > 0; {
			equal := 1
			for equal < len(steps) && sameStep(steps[0], steps[equal]) {
				equal++
			}
			t.rows, steps = append(t.rows, c.step(steps[:equal])), steps[equal:]
		}
		if band.EndsRepeat() {
			r := band.Repeat
			step := phrase.New("Repeat {}, {}", phrase.Text(span(r.Cuts)), moreTimes(r))
			t.rows = append(t.rows, toTick(span(r.LaterCuts), c.say(step)))
		}
	}
	return t
}

// sameStep reports whether two cuts are made on one part, with one measure.
func sameStep(a, b draw.Cut) bool {
	samePart := a.RunsAcross() && a.X1 == b.X1 && a.X2 == b.X2 || !a.RunsAcross() && a.Y1 == b.Y1 && a.Y2 == b.Y2
	return samePart && a.Stage == b.Stage && a.Size == b.Size
}

func (c *cutSheet) step(equal []draw.Cut) row {
	cut := equal[0]
	direction, measure := phrase.New("along"), c.number(cut.Size)
	if cut.RunsAcross() {
		direction = phrase.New("across")
	}
	if len(equal) > 1 {
		measure = c.say(phrase.New("{} ({} times)", phrase.Text(measure), phrase.Int(len(equal))))
	}
	numbers := span([2]int{cut.Number, equal[len(equal)-1].Number})
	if cut.Number == 0 {
		numbers = c.say(phrase.New("end"))
	}
	return toTick(numbers, strconv.Itoa(cut.Stage), c.say(direction), measure)
}

// span spells the numbers of some cuts. The cut that ends the layout has none.
func span(numbers [2]int) string {
	switch first, last := numbers[0], numbers[1]; first {
	case 0:
		return ""
	case last:
		return strconv.Itoa(first)
	default:
		return strconv.Itoa(first) + "–" + strconv.Itoa(last)
	}
}
