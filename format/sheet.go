package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"banda/internal/units"
	"banda/solver/phrase"
)

// A Record is one row of a file, without its empty last cells.
type Record struct {
	Line  int
	Cells []string
}

// Cell returns a cell, or "" if there is no such column.
func (r *Record) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// set adds a cell beyond those that the record has. All that lies past the last column counts as one.
func (r *Record) set(column int, cell string) {
	if cell = strings.TrimSpace(cell); cell != "" && len(r.Cells) <= mostColumns {
		r.Cells = append(append(r.Cells, make([]string, max(min(column, mostColumns)-len(r.Cells), 0))...), cell)
	}
}

// A Sheet is a table of pieces from a file, with its columns as they were understood.
// The roles may be corrected before [Sheet.Import].
type Sheet struct {
	Name    string
	Width   string // of the strip, if the file gives it
	Columns []Column
	Records []Record

	delimiter byte
	mark      units.Mark // if the format fixes it
	notes     []phrase.Phrase
}

// sheetOf returns an empty sheet with the given columns.
func sheetOf(width string, roles ...Role) Sheet {
	sheet := Sheet{Width: width, Columns: make([]Column, len(roles))}
	for i, role := range roles {
		sheet.Columns[i].Role = role
	}
	return sheet
}

func headedSheet(all []Record, header int) Sheet {
	sheet := Sheet{Columns: columnsOf(all[header].Cells), Records: all[header+1:]}
	for _, title := range all[:header] {
		if known, _ := understand(title.Cell(0)); known.role == StripWidth && isNumber(title.Cell(1)) {
			sheet.Width = title.Cell(1)
		} else if !strings.HasPrefix(strings.ToLower(title.Cell(0)), "sep=") {
			sheet.notes = append(sheet.notes, skipped(title))
		}
	}
	if sheet.takeUnits(); find(sheet.Columns, Copies) >= 0 {
		return sheet
	}
	for i, column := range sheet.Columns {
		// It may be a quantity under a title that is not known here.
		if known, _ := understand(column.Title); known.role == Ignored && sheet.share(i, isCount) == 1 {
			sheet.notes = append(sheet.notes, phrase.New("the column “{}” is not used, and each row counts once", phrase.Excerpt(column.Title)))
		}
	}
	return sheet
}

// takeUnits reads a row under the header that gives the sizes' units.
func (s *Sheet) takeUnits() {
	named := func(column int) units.Unit { return units.Named(strings.Trim(s.Records[0].Cell(column), "()[]")) }
	if len(s.Records) == 0 || named(find(s.Columns, Across)) == units.None || named(find(s.Columns, Along)) == units.None {
		return
	}
	for i := range s.Columns {
		s.Columns[i].Unit = cmp.Or(named(i), s.Columns[i].Unit)
	}
	s.Records = s.Records[1:]
}

func skipped(r Record) phrase.Phrase {
	return phrase.New("row {} is not a piece, and is left out: “{}”", phrase.Int(r.Line), phrase.Excerpt(strings.TrimSpace(strings.Join(r.Cells, " "))))
}

func isCount(cell string) bool {
	_, err := strconv.ParseUint(cell, 10, 64)
	return err == nil
}

// share returns the share of a column's first cells that pass a test.
func (s *Sheet) share(column int, test func(string) bool) float64 {
	sample, passed := s.Records[:min(len(s.Records), 200)], 0
	for _, r := range sample {
		if test(r.Cell(column)) {
			passed++
		}
	}
	return float64(passed) / float64(max(len(sample), 1))
}

// countsUp reports whether a column numbers the rows, from 0 or from 1.
func (s *Sheet) countsUp(column int) bool {
	first, err := strconv.Atoi(s.Records[0].Cell(column))
	for i, r := range s.Records {
		if r.Cell(column) != strconv.Itoa(first+i) {
			return false
		}
	}
	return err == nil && first <= 1
}

// guessedSheet takes the columns of numbers for width, length and quantity, and one of text for the name.
func guessedSheet(all []Record) (Sheet, bool) {
	var sheet Sheet
	if sheet.Records = all; len(all) > 1 && len(all[0].Cells) > 1 && !slices.ContainsFunc(all[0].Cells, isNumber) {
		sheet.Records = all[1:]
		for _, title := range all[0].Cells {
			sheet.Columns = append(sheet.Columns, Column{Title: title})
		}
		sheet.notes = append(sheet.notes, skipped(all[0]))
	}
	for _, r := range sheet.Records {
		sheet.Columns = append(sheet.Columns, make([]Column, max(len(r.Cells)-len(sheet.Columns), 0))...)
	}
	var numbers []int
	for i, column := range sheet.Columns {
		known, _ := understand(column.Title)
		switch numeric := sheet.share(i, isNumber) >= 0.5; {
		case known.role == Copies && find(sheet.Columns, Copies) < 0:
			sheet.Columns[i].Role = Copies
		case numeric && known.role != Label:
			numbers = append(numbers, i)
		case find(sheet.Columns, Label) < 0 && sheet.share(i, func(cell string) bool { return cell != "" }) > 0:
			sheet.Columns[i].Role = Label
		}
	}
	if len(numbers) > 2 && len(sheet.Records) > 2 && sheet.countsUp(numbers[0]) {
		numbers = numbers[1:]
	}
	var guesses phrase.List
	for i, role := range []Role{Across, Along, Copies}[:min(len(numbers), 3)] {
		if find(sheet.Columns, role) < 0 {
			sheet.Columns[numbers[i]].Role = role
			guesses = append(guesses, phrase.New("column {}: {}", phrase.Int(numbers[i]+1), RoleTitles[role]))
		}
	}
	sheet.notes = append(sheet.notes, phrase.New("no header names the sizes, so the columns were guessed ({})", guesses))
	return sheet, len(numbers) >= 2
}

// Materials lists the materials of the rows that are switched on, in the order of the file.
func (s *Sheet) Materials() []string {
	var materials []string
	seen := map[string]bool{}
	c := s.cursor()
	for _, c.Record = range s.Records {
		material := c.get(Material)
		if key := materialKey(material); !seen[key] && c.aside().Empty() {
			seen[key], materials = true, append(materials, material)
		}
	}
	return materials
}

func materialKey(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

// decimalMark returns the mark that the sheet's numbers give away, if they agree.
func (s *Sheet) decimalMark() units.Mark {
	if s.mark != units.Unknown {
		return s.mark
	}
	found := units.Unknown
	for i, column := range s.Columns {
		if !slices.Contains([]Role{Across, Along, Copies, StripWidth}, column.Role) {
			continue
		}
		for _, r := range s.Records {
			if mark := units.MarkOf(r.Cell(i)); found == units.Unknown {
				found = mark
			} else if mark != units.Unknown && mark != found {
				return units.Unknown
			}
		}
	}
	return found
}
