package format

import (
	"regexp"
	"slices"
	"strings"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A cursor reads the records of a sheet by the roles of its columns.
type cursor struct {
	Record
	sheet   *Sheet
	columns [UnitName + 1]int
}

func (s *Sheet) cursor() *cursor {
	c := &cursor{sheet: s}
	for role := range c.columns {
		c.columns[role] = find(s.Columns, Role(role))
	}
	return c
}

func (c *cursor) get(role Role) string { return c.Cell(c.columns[role]) }

var times = regexp.MustCompile(`\s*[xX×*]\s*`)

// sizes returns the record's two sizes, and their columns.
func (c *cursor) sizes() (cells [2]string, columns [2]int) {
	if both := c.columns[BothSizes]; both >= 0 {
		copy(cells[:], times.Split(c.Cell(both), 2))
		return cells, [2]int{both, both}
	}
	return [2]string{c.get(Across), c.get(Along)}, [2]int{c.columns[Across], c.columns[Along]}
}

var (
	totalWords = strings.Fields("total totals totales totaux subtotal soustotal grandtotal totalgeneral sum suma somme summe gesamt gesamtsumme zwischensumme")
	yesWords   = strings.Fields("true yes y 1 x on si verdadero oui vrai ja wahr")
	noWords    = strings.Fields("false no n 0 off falso non faux nein falsch")
	grainWords = map[solver.Grain][]string{
		solver.Free:   append(strings.Fields("none free any libre ninguna ninguno aucun sans keine frei ohne"), noWords...),
		solver.Fixed:  append(strings.Fields("length lengthwise along fixed l h horizontal largo fija fijo longueur lange langs fest"), yesWords...),
		solver.Turned: strings.Fields("width widthwise across turned fixedturned w v vertical ancho girada largeur breite quer"),
	}
)

// word returns a cell in the form of those lists. A spreadsheet may have written 1 as 1.0.
func word(cell string) string {
	if number, err := units.ParseNumber(cell); err == nil {
		return string(phrase.Float(number, 6))
	}
	return strings.Join(words(cell), "")
}

// aside returns why the record is not a piece, if it is not.
func (c *cursor) aside() phrase.Phrase {
	sizes, columns := c.sizes()
	first := c.Cells[slices.IndexFunc(c.Cells, func(cell string) bool { return cell != "" })]
	unsized := !strings.ContainsAny(sizes[0]+sizes[1], "0123456789")
	switch opening := words(first); {
	case c.columns[Enabled] >= 0 && slices.Contains(noWords, word(c.get(Enabled))):
		return phrase.New("row {} is switched off, and is left out", phrase.Int(c.Line))
	case slices.Contains(totalWords, strings.Join(opening, "")) && (unsized || sizes[0] == first || c.isSum()),
		len(opening) > 0 && slices.Contains(totalWords, opening[0]) && (sizes[0] == "" || sizes[1] == ""),
		unsized && len(c.Cells) == 1 && len(opening) > 2,
		unsized && (strings.HasPrefix(first, "#") || word(strings.Join(c.Cells, "")) == ""), // a comment, or a ruled line
		unsized && c.get(Label) == "" && sizes == [2]string{} && c.Line == c.sheet.Records[len(c.sheet.Records)-1].Line,
		columns[0] >= 0 && sizes[0] != "" && sizes[0] == c.sheet.Columns[columns[0]].Title:
		return skipped(c.Record)
	case word(c.get(Copies)) == "0":
		return phrase.New("row {} has a quantity of 0, and is left out", phrase.Int(c.Line))
	}
	return phrase.Phrase{}
}

// isSum tells a row of totals with a figure under each size from a piece that is called "Total":
// the totals are the last row, or lack a size.
func (c *cursor) isSum() bool {
	sizes, _ := c.sizes()
	return sizes[0] == "" || sizes[1] == "" || c.Line == c.sheet.Records[len(c.sheet.Records)-1].Line
}

// grain reads the columns that say how a piece may lie.
func (c *cursor) grain() (solver.Grain, error) {
	grain := solver.Free
	for _, role := range []Role{Enabled, MayTurn, MayNotTurn} {
		if c.get(role) == "" {
			continue
		}
		yes := slices.Contains(yesWords, word(c.get(role)))
		if !yes && !slices.Contains(noWords, word(c.get(role))) {
			return grain, phrase.New("{}: “{}” is neither yes nor no", RoleTitles[role], phrase.Excerpt(c.get(role)))
		}
		if role == MayTurn && !yes || role == MayNotTurn && yes {
			grain = solver.Fixed
		}
	}
	named, err := ParseGrain(c.get(GrainWay))
	if named != solver.Free {
		grain = named
	}
	return grain, err
}

// ParseGrain reads a grain such as "length", "width" or "none".
func ParseGrain(text string) (solver.Grain, error) {
	if text == "" || word(text) == "" {
		return solver.Free, nil
	}
	for grain, known := range grainWords {
		if slices.Contains(known, word(text)) {
			return grain, nil
		}
	}
	return solver.Free, phrase.New("“{}” is not a grain: use length, width or none", phrase.Excerpt(text))
}
