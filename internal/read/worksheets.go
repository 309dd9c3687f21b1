package read

import (
	"slices"
	"sort"
	"strings"

	"banda/internal/limit"
	"banda/internal/progress"
	"banda/internal/read/cells"
	"banda/internal/read/table"
	"banda/internal/read/typed"
	"banda/solver/phrase"
)

// readWorkbook returns a table for each worksheet that has pieces. Those that are read only on request come last.
func (r Reader) readWorkbook(data []byte, meter progress.Meter) ([]table.Table, error) {
	const cellsRead = 0.9
	worksheets, err := r.Workbook(data, meter.Part(0, cellsRead))
	if err != nil {
		return nil, err
	}
	worksheets = slices.DeleteFunc(worksheets, func(w cells.Worksheet) bool { return len(w.Records) == 0 })
	var found []sheetTable
	var whyNone error = errNoSizes
	for i, worksheet := range worksheets {
		s, err := readWorksheet(worksheet, meter.Part(cellsRead, 1).Of(i, len(worksheets)))
		switch {
		case limit.IsTooMany(err):
			return nil, err
		case err != nil:
			whyNone = err // it matters only if no other worksheet has pieces
		case s.standing != noPieces:
			s.noteOthers(worksheets)
			found = append(found, s)
		}
	}
	if found == nil {
		return nil, whyNone
	}
	sort.SliceStable(found, func(i, j int) bool { return found[i].standing > found[j].standing })
	tables := make([]table.Table, len(found))
	for i, s := range found {
		tables[i] = s.Table
		tables[i].Spare = s.standing < found[0].standing || s.standing == hidden
	}
	if len(tables) == 1 && !tables[0].Spare {
		tables[0].Name = "" // the file's name says more than "Sheet1"
	}
	return tables, nil
}

// A standing is how likely a worksheet is to be the one that is meant.
type standing int

const (
	noPieces standing = iota
	hidden
	ofStock
	guessed
	headed
)

type sheetTable struct {
	table.Table
	standing standing
}

func readWorksheet(w cells.Worksheet, meter progress.Meter) (s sheetTable, err error) {
	found := true
	s.standing = guessed
	if header := table.FindHeader(w.Records); header >= 0 {
		if err := table.FillMerged(w.Records[header:], w.Merges); err != nil {
			return s, err
		}
		s.standing = headed
		s.Table, err = table.Headed(w.Records, header, 0)
	} else {
		s.Table, found, err = readWithoutHeader(w, meter)
	}
	switch {
	case !found:
		return sheetTable{}, err
	case w.Hidden:
		s.standing = hidden
		s.Note(phrase.New("the worksheet “{}” is hidden", phrase.Excerpt(w.Name)))
	case table.IsStockTitle(w.Name) && !strings.HasPrefix(strings.ToLower(w.Name), "sheet"):
		s.standing = ofStock
	}
	s.Name, s.Mark = w.Name, w.Mark
	s.noteHiddenRows(w.HiddenLines)
	return s, err
}

func readWithoutHeader(w cells.Worksheet, meter progress.Meter) (t table.Table, found bool, err error) {
	t, found, err = typed.Read(linesOf(w.Records), meter)
	if found {
		return t, true, err
	}
	if err := table.FillMerged(w.Records, w.Merges); err != nil {
		return t, true, err
	}
	return table.Guessed(w.Records, 0)
}

func linesOf(records []cells.Record) []cells.Line {
	lines := make([]cells.Line, len(records))
	for i, r := range records {
		lines[i] = cells.Line{Number: r.Line, Text: strings.TrimSpace(strings.Join(r.Cells, "\t"))}
	}
	return lines
}

// mostListed is how many worksheets or rows a note names.
const mostListed = 10

func (s *sheetTable) noteOthers(worksheets []cells.Worksheet) {
	var others phrase.List
	for _, w := range worksheets[:min(len(worksheets), mostListed)] {
		switch {
		case w.Name == s.Name:
		case w.Hidden:
			others = append(others, phrase.New("“{}” (hidden)", phrase.Excerpt(w.Name)))
		default:
			others = append(others, phrase.New("“{}”", phrase.Excerpt(w.Name)))
		}
	}
	if more := len(worksheets) - 1 - len(others); more > 0 {
		others = append(others, phrase.New("and {} more", phrase.Int(more)))
	}
	if others != nil {
		note := phrase.New("only the worksheet “{}” is read, and not {}", phrase.Excerpt(s.Name), others)
		s.Notes = slices.Insert(s.Notes, 0, note)
	}
}

func (s *sheetTable) noteHiddenRows(hiddenLines []int) {
	var rows []string
	count := 0
	for _, r := range s.Records {
		if _, isHidden := slices.BinarySearch(hiddenLines, r.Line); !isHidden {
			continue
		}
		count++
		if count <= mostListed {
			rows = append(rows, string(phrase.Int(r.Line)))
		}
	}
	if count > mostListed {
		rows = append(rows, "…")
	}
	if count > 0 {
		note := phrase.New("rows that are hidden or filtered out are read too ({} in all): {}",
			phrase.Int(count), phrase.Text(strings.Join(rows, ", ")))
		s.Notes = slices.Insert(s.Notes, 0, note)
	}
}
