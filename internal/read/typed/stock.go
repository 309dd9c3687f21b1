package typed

import (
	"math"
	"slices"
	"sort"

	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/read/words"
	"banda/internal/units"
	"banda/solver/phrase"
)

// A stockHint is how much the words of a line suggest that it gives the stock.
type stockHint int

const (
	notStock     stockHint = iota
	mayBeWhole             // it may give the size of the finished thing
	mayBeStock             // one of its words does, as in "roll-up banner"
	stockIfLarge           // all do, or it speaks of sheets of a material; but those can be pieces
	surelyStock
)

func (c *clause) stockHint() stockHint {
	ts := c.tokens
	var all words.Kind
	onlyStock := true
	for at, t := range ts {
		if t.shape != word || t.used {
			continue
		}
		all |= t.kinds
		onlyStock = onlyStock && t.kinds.Has(words.Stock|words.Board|words.Stuff|words.Filler|words.Pieces)
		if onlyStock && all.Has(words.Stock|words.Board) && ts.at(at+1).is(":") {
			break // after "Stock:" any words may follow
		}
	}
	namesStock, onlyStuff := all.Has(words.Stock|words.Board), onlyStock && all.Has(words.Stuff)
	switch {
	case !namesStock && all.Has(words.Whole):
		return mayBeWhole
	case !namesStock && onlyStuff && (all.Has(words.Derived) || c.chain.isWholeSheet()):
		return stockIfLarge
	case !namesStock && (all.Has(words.Size) || onlyStuff && c.chain.unit() == units.Yd && !c.chain.isFullWidth()):
		return mayBeStock // "Quilt size: 36 x 42"
	case !namesStock:
		return notStock
	case onlyStock && all.Has(words.Stock):
		return surelyStock
	case onlyStock, all.Has(words.Stuff):
		return stockIfLarge
	}
	return mayBeStock
}

// wholeSheets are the usual sizes of boards, in millimetres and in inches.
var wholeSheets = [][2]float64{{1220, 2440}, {1250, 2500}, {1220, 3050}, {1525, 3050}, {2070, 2800}, {48, 96}}

func (c chain) isWholeSheet() bool {
	if len(c) != 2 {
		return false
	}
	a, b := c[0].bareValue(), c[1].bareValue()
	return slices.Contains(wholeSheets, [2]float64{math.Round(min(a, b)), math.Round(max(a, b))})
}

// stockWidth returns the width in a line that has no two sides, such as `Fabric 44" wide` or "Roll: 1370".
func (ts tokens) stockWidth(text string) (width string, found bool) {
	var all words.Kind
	var widths []int
	for at, t := range ts {
		all |= t.kinds
		if t.shape == number && !t.isThin() && !t.kinds.Has(words.FullWidth) {
			widths = append(widths, at)
		}
	}
	saysWidth := func(at int) bool {
		return ts.sideAfter(at).kind == words.Width || ts.sideBefore(at).kind == words.Width ||
			ts.at(at+1).is("-") && ts.at(at+2).kinds.Has(words.Width)
	}
	said := slices.DeleteFunc(slices.Clone(widths), func(at int) bool { return !saysWidth(at) })
	switch {
	case len(widths) == 1 && roles.Of(text[:ts[widths[0]].start]) == roles.StripWidth:
		return ts[widths[0]].text, true
	case len(said) == 1 && all.Has(words.Stock|words.Board|words.Stuff):
		return ts[said[0]].text, true
	case len(widths) == 1 && all.Has(words.Stock) && withoutChain(ts).stockHint() == surelyStock:
		const mostRolls = 20 // a smaller bare number counts them
		only := ts[widths[0]]
		return only.text, only.unit != units.None || only.value > mostRolls
	}
	return "", false
}

// stockSides spells the sides of what may be stock. The width of a roll of "1370 x 50 m" is not in metres,
// and a sheet of "4x8" is in feet.
func stockSides(sides chain, unit units.Unit) (across, along string) {
	const widestRoll = 10 // metres or yards
	first, second := sides[0], sides[1]
	if bare := first.text + "x" + second.text; unit == units.None && (bare == "4x8" || bare == "8x4") {
		unit = units.Ft
	}
	if (second.unit == units.M || second.unit == units.Yd) && first.value > widestRoll {
		return first.text, second.text
	}
	return table.WithUnit(first.text, unit), table.WithUnit(second.text, unit)
}

// takeStock takes out the lines that give the stock, or the size of the whole. Most are known only by being so large
// that the other pieces fit in them.
func (p *parser) takeStock(lines []cells.Line) {
	if !slices.ContainsFunc(p.pieces, func(it piece) bool { return it.stock != notStock }) {
		return
	}
	var longest piece // of those that are surely pieces
	longestSide, someCounted := 0.0, false
	for _, it := range p.pieces {
		someCounted = someCounted || it.count.footing > numbered || it.count.footing == leading
		if side := it.sorted(units.None)[1]; it.stock == notStock && side > longestSide {
			longest, longestSide = it, side
		}
	}
	var pieces []piece
	for _, it := range p.pieces {
		isLarge := it.stock != notStock && longestSide > 0 && it.holds(&longest)
		isCounted := it.count.footing != noCount
		at, _ := slices.BinarySearchFunc(lines, it.line, func(l cells.Line, line int) int { return l.Number - line })
		switch {
		case it.stock == surelyStock, it.stock == stockIfLarge && isLarge:
			p.AddStock(lines[at].Whole(), table.Stock{Name: it.name, Width: it.narrowerSide()})
			continue
		case it.stock == mayBeWhole && isLarge && !isCounted:
			p.Skip(lines[at].Whole())
			continue
		case isLarge && !isCounted && someCounted:
			cause := phrase.New("it may be the stock or the whole, and no piece: " +
				"give it a quantity, or begin it with “Stock:” or #")
			p.Faults = append(p.Faults, table.Fault{Line: it.line, Cause: cause})
		case isLarge, it.stock != notStock && !isCounted:
			p.Note(phrase.New("row {} may not be a piece, but is packed as one", phrase.Int(it.line)))
		}
		pieces = append(pieces, it)
	}
	p.pieces = pieces
	sort.SliceStable(p.Faults, func(i, j int) bool { return p.Faults[i].Line < p.Faults[j].Line })
}

func (it *piece) narrowerSide() string {
	if table.Magnitude(it.along) < table.Magnitude(it.across) {
		return it.along
	}
	return it.across
}

// holds reports whether another piece could be cut from this one. A bare size may be in the unit of the other's.
func (it *piece) holds(other *piece) bool {
	own, others := it.sorted(units.Of(other.across)), other.sorted(units.None)
	return own[0] >= others[0] && own[1] >= others[1] && own != others
}

func (it *piece) sorted(bare units.Unit) [2]float64 {
	across, along := table.Magnitude(table.WithUnit(it.across, bare)), table.Magnitude(table.WithUnit(it.along, bare))
	return [2]float64{min(across, along), max(across, along)}
}
