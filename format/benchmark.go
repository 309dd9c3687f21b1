package format

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"banda/solver/phrase"
)

// fields splits a line of numbers. A comma separates only where nothing else does.
func fields(line Record, commas bool) Record {
	record := Record{Line: line.Line}
	separates := func(r rune) bool { return unicode.IsSpace(r) || r == ';' || r == '"' || commas && r == ',' }
	for field := range strings.FieldsFuncSeq(line.Cells[0], separates) {
		if strings.HasPrefix(field, "#") || len(record.Cells) > mostColumns {
			break
		}
		record.set(len(record.Cells), strings.Trim(field, ","))
	}
	return record
}

func numeric(r Record) bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return !isNumber(cell) })
}

// readBenchmark reads one or two lines that give the width and the count, and then a row for each piece.
func readBenchmark(all []Record) (Sheet, bool, error) {
	if len(all) < 2 {
		return Sheet{}, false, nil
	}
	commas := !slices.ContainsFunc(all[len(all)/2:], func(r Record) bool { return len(fields(r, false).Cells) > 1 })
	var rows []Record
	var notes []phrase.Phrase
	for _, line := range all {
		switch r := fields(line, commas); {
		case len(r.Cells) == 0:
		case len(rows) == 0 && !numeric(r):
			notes = append(notes, skipped(line))
		default:
			rows = append(rows, r)
		}
	}
	if len(rows) < 2 || len(notes) > 3 || !numeric(rows[1]) && len(rows[1].Cells) != 2 || len(rows[0].Cells) > 2 || len(rows[0].Cells) > 1 && len(rows[1].Cells) > 1 {
		return Sheet{}, false, nil
	}
	sheet := Sheet{notes: notes}
	err := sheet.takeHeader(rows)
	if err == nil {
		sheet.nameColumns()
	}
	return sheet, true, err
}

// takeHeader finds the width. The count is the header number that equals the number of rows.
func (s *Sheet) takeHeader(rows []Record) error {
	first, second, count := rows[0].Cells, rows[1].Cells, strconv.Itoa(len(rows)-2)
	switch s.Records = rows[2:]; {
	case len(second) == 1 && second[0] == count:
		s.Width = first[0]
	case len(first) == 1 && len(second) <= 2 && first[0] == count:
		s.Width = second[0]
	case len(second) > 1 && (len(rows) == 2 || len(second) == len(rows[2].Cells)):
		s.Width, s.Records = first[0], rows[1:]
		s.notes = append(s.notes, phrase.New("no line gives the number of rows, so {} was read as the strip's width", phrase.Excerpt(s.Width)))
	default:
		return phrase.New("rows {} and {} should give the width and the count, but there are {} rows of pieces, and neither {} nor {} is that",
			phrase.Int(rows[0].Line), phrase.Int(rows[1].Line), phrase.Text(count), phrase.Excerpt(first[0]), phrase.Excerpt(second[0]))
	}
	if len(s.Records) == 0 {
		return errEmpty
	}
	return nil
}

func (s *Sheet) nameColumns() {
	const packLibColumns = 6 // id w h demand max profit
	roles := []Role{Across, Along}
	switch count := len(s.Records[0].Cells); {
	case count <= 2:
	case count == packLibColumns || s.countsUp(0):
		roles = append([]Role{Ignored, Across, Along, Copies}, make([]Role, count)...)[:count]
	case !slices.ContainsFunc(s.Records, thirdIsNotArea):
		roles = append(roles, make([]Role, count-2)...)
	default:
		roles = append(append(roles, Copies), make([]Role, count-3)...)
		s.notes = append(s.notes, phrase.New("the third column was read as a quantity"))
	}
	if len(roles) > 3 && len(roles) != packLibColumns && roles[3] == Copies {
		s.notes = append(s.notes, phrase.New("the fourth column was read as a quantity"))
	}
	s.Columns = sheetOf("", roles...).Columns
}

func thirdIsNotArea(r Record) bool {
	var n [3]float64
	for i := range n {
		n[i], _ = strconv.ParseFloat(r.Cell(i), 64)
	}
	return n[0]*n[1] != n[2]
}

var (
	category = regexp.MustCompile(`^Category +([0-9]+) *:`)
	problem  = regexp.MustCompile(`^Problem +([0-9]+) *:`)
	object   = regexp.MustCompile(`items[,;].*object: *([0-9]+) *x`)
	declared = regexp.MustCompile(`^Number of rectangles:\s*([0-9]+)`)
)

// readORLibrary reads the instances in the prose of OR-Library's strip1. The prose calls the first
// column the height, but the instances are perfect packings only if it is the width.
func readORLibrary(text string) ([]Sheet, error) {
	var sheets []Sheet
	var counts []string
	var group, number, width string
	for _, line := range lines(text) {
		for pattern, value := range map[*regexp.Regexp]*string{category: &group, problem: &number, object: &width} {
			if match := pattern.FindStringSubmatch(line.Cells[0]); match != nil {
				*value = match[1]
			}
		}
		if match := declared.FindStringSubmatch(line.Cells[0]); match != nil {
			sheets, counts = append(sheets, sheetOf(width, Across, Along)), append(counts, match[1])
			sheets[len(sheets)-1].Name = "C" + group + "P" + number
		} else if row := fields(line, false); len(sheets) > 0 && len(row.Cells) == 2 && isCount(row.Cells[0]) {
			sheets[len(sheets)-1].Records = append(sheets[len(sheets)-1].Records, row)
		}
	}
	for i, sheet := range sheets {
		if err := sheet.checkCount(counts[i]); err != nil {
			return nil, phrase.New("{}: {}", phrase.Text(sheet.Name), phrase.Of(err))
		}
	}
	if sheets == nil {
		return nil, errEmpty
	}
	return sheets, nil
}

func (s *Sheet) checkCount(count string) error {
	if count != strconv.Itoa(len(s.Records)) {
		return phrase.New("it should have {} pieces, but has {}", phrase.Excerpt(count), phrase.Int(len(s.Records)))
	}
	return nil
}
