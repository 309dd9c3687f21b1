package table

import (
	"cmp"
	"slices"
	"sort"

	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/units"
)

// Headed returns the table under the header that [FindHeader] has found, with the pieces of any later sections.
func Headed(records []cells.Record, header int, delimiter byte) (Table, error) {
	t := Table{Basis: Inferred, Delimiter: delimiter}
	above, sections := splitSections(records, header)
	unit := t.takeRowsAbove(above)
	isStock := func(s section) bool { return IsStockTitle(headingText(s.title)) }
	hasParts := slices.ContainsFunc(sections, func(s section) bool { return s.columns != nil && !isStock(s) })
	var headings []cells.Record
	for _, s := range sections {
		unit = cmp.Or(UnitOfHeading(headingText(s.title)), unit)
		s.columns.GiveUnit(unit)
		switch {
		case s.columns == nil:
			t.Skip(s.title)
			t.Skip(s.records...)
		case isStock(s) && hasParts:
			for _, r := range s.records {
				t.AddStock(r, StockOf(r, s.columns))
			}
		default:
			if err := t.join(s); err != nil {
				return Table{}, err
			}
			if s.title.Cells != nil {
				headings = append(headings, s.title)
			}
		}
	}
	t.joinFeetAndInches()
	t.takeStockRows()
	t.addSideColumns()
	t.checkTitles()
	err := t.GroupBy(t.takeHeadings(headings))
	return t, err
}

// takeRowsAbove reads the rows above a header, which may give the strip's width and the unit of the sizes.
func (t *Table) takeRowsAbove(above []cells.Record) (unit units.Unit) {
	for _, r := range above {
		switch {
		case roles.Of(r.Cell(0)) == roles.StripWidth && IsNumber(r.Cell(1)):
			t.Width = WithUnit(r.Cell(1), cmp.Or(roles.UnitOf(r.Cell(0)), units.Named(r.Cell(2))))
		case !isSeparatorHint(r) && !IsRule(r):
			t.Skip(r)
			unit = cmp.Or(UnitOfHeading(headingText(r)), unit)
		}
	}
	return unit
}

// takeHeadings takes the headings out of the records, and returns them among some others in the order of their lines.
func (t *Table) takeHeadings(headings []cells.Record) []cells.Record {
	t.Records = slices.DeleteFunc(t.Records, func(r cells.Record) bool {
		if isHeading(r) {
			headings = append(headings, r)
			return true
		}
		return false
	})
	sort.SliceStable(headings, func(i, j int) bool { return headings[i].Line < headings[j].Line })
	return headings
}

// addSideColumns adds untitled columns for the notes beside a table. In text, a cell past the last title
// may instead show that a comma has cut a number in two: such a row stays too long, and is refused.
func (t *Table) addSideColumns() {
	titled := len(t.Columns)
	widest := titled
	for _, r := range t.Records {
		if len(r.Cells) <= titled {
			continue
		}
		standsApart := r.Cell(titled) == "" || !slices.ContainsFunc(r.Cells[titled-1:], IsNumber)
		if t.Delimiter != 0 && !standsApart {
			return
		}
		widest = max(widest, len(r.Cells))
	}
	t.Columns = append(t.Columns, make(roles.Columns, widest-titled)...)
}

// joinFeetAndInches reads a side that has one column for its feet and the next for its inches.
func (t *Table) joinFeetAndInches() {
	for feet := len(t.Columns) - 2; feet >= 0; feet-- {
		side, next := &t.Columns[feet], t.Columns[feet+1]
		areInches := next.Unit == units.In && roles.Of(next.Title) == side.Role || units.Named(next.Title) == units.In
		isFootOrMore := func(cell string) bool { return Magnitude(cell) >= units.In.Per(units.Ft) }
		if !side.Role.IsSize() || side.Unit != units.Ft || !areInches || t.Sample(feet+1).Share(isFootOrMore) > 0 {
			continue
		}
		for i := range t.Records {
			r := &t.Records[i]
			if r.Cell(feet+1) != "" {
				r.Set(feet, cmp.Or(r.Cell(feet), "0")+"' "+r.Cell(feet+1)+`"`)
			}
			if len(r.Cells) > feet+1 {
				r.Cells = slices.Delete(r.Cells, feet+1, feet+2)
			}
		}
		t.Columns = slices.Delete(t.Columns, feet+1, feet+2)
	}
}

// IsRule reports whether a row is a ruled line, such as "-----".
func IsRule(r cells.Record) bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return !cells.IsRule(cell) })
}
