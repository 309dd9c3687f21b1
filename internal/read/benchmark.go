package read

import (
	"slices"
	"strconv"

	"banda/internal/progress"
	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/solver/phrase"
)

const (
	mostTitleLines = 3 // of text above an instance
	packLibColumns = 6 // id w h demand max profit
)

// readBenchmark reads one or two lines that give the width and the count, and then a row for each piece.
func readBenchmark(lines []cells.Line, meter progress.Meter) (t table.Table, found bool, err error) {
	if len(lines) < 2 {
		return t, false, nil
	}
	// A comma separates only where nothing else separates numbers.
	commas := !slices.ContainsFunc(lines[len(lines)/2:], func(l cells.Line) bool {
		fields := l.Fields(false)
		return len(fields.Cells) > 1 && isNumeric(fields)
	})
	var rows []cells.Record
	for i, line := range lines {
		meter.Step(i, len(lines))
		switch r := line.Fields(commas); {
		case len(r.Cells) == 0:
		case len(rows) == 0 && !isNumeric(r):
			t.Skip(line.Whole())
		default:
			rows = append(rows, r)
		}
	}
	if len(rows) < 2 || len(t.Notes) > mostTitleLines || !opensInstance(rows[0], rows[1]) {
		return table.Table{}, false, nil
	}
	if err := takeWidthAndCount(&t, rows); err != nil {
		return t, true, err
	}
	t.Columns = instanceColumns(&t)
	return t, true, nil
}

func isNumeric(r cells.Record) bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return !table.IsNumber(cell) })
}

// opensInstance reports whether two rows can be the first of an instance: one of them is a lone number.
func opensInstance(first, second cells.Record) bool {
	if !isNumeric(second) && len(second.Cells) != 2 {
		return false
	}
	return len(first.Cells) == 1 || len(first.Cells) == 2 && len(second.Cells) == 1
}

// takeWidthAndCount finds the width. The count is the header number that equals the number of rows.
func takeWidthAndCount(t *table.Table, rows []cells.Record) error {
	first, second := rows[0].Cells, rows[1].Cells
	t.Records = rows[2:]
	count := strconv.Itoa(len(t.Records))
	secondIsPiece := len(second) > 1 && (len(rows) == 2 || len(second) == len(rows[2].Cells))
	switch {
	case len(second) == 1 && second[0] == count:
		t.Width = first[0]
	case len(first) == 1 && len(second) <= 2 && first[0] == count:
		t.Width = second[0]
	case secondIsPiece:
		t.Width = first[0]
		t.Records = rows[1:]
		t.Note(phrase.New("no line gives the number of rows, so {} was read as the strip's width",
			phrase.Excerpt(t.Width)))
	default:
		return phrase.New("rows {} and {} should give the width and the count, "+
			"but there are {} rows of pieces, and neither {} nor {} is that",
			phrase.Int(rows[0].Line), phrase.Int(rows[1].Line),
			phrase.Text(count), phrase.Excerpt(first[0]), phrase.Excerpt(second[0]))
	}
	if len(t.Records) == 0 {
		return errEmpty
	}
	return nil
}

// instanceColumns tells "id w h quantity" from "w h value" and "w h quantity", and notes a doubtful quantity.
func instanceColumns(t *table.Table) roles.Columns {
	count := len(t.Records[0].Cells)
	used := []roles.Role{roles.Across, roles.Along}
	switch {
	case count <= 2:
		return roles.Untitled(used...)
	case count == packLibColumns || countsUp(t):
		used = []roles.Role{roles.Ignored, roles.Across, roles.Along, roles.Copies}
		if count > 3 && count != packLibColumns {
			t.Note(phrase.New("the fourth column was read as a quantity"))
		}
	case slices.ContainsFunc(t.Records, thirdIsNotArea):
		used = append(used, roles.Copies)
		t.Note(phrase.New("the third column was read as a quantity"))
	}
	all := make([]roles.Role, count)
	copy(all, used)
	return roles.Untitled(all...)
}

func thirdIsNotArea(r cells.Record) bool {
	var n [3]float64
	for i := range n {
		n[i], _ = strconv.ParseFloat(r.Cell(i), 64)
	}
	return n[0]*n[1] != n[2]
}

// checkCount compares a table with the number of pieces that its file declares.
func checkCount(t *table.Table, declared string) error {
	if declared != strconv.Itoa(len(t.Records)) {
		return phrase.New("it should have {} pieces, but has {}", phrase.Excerpt(declared), phrase.Int(len(t.Records)))
	}
	return nil
}

// countsUp reports whether the first column numbers all the rows.
func countsUp(t *table.Table) bool {
	ids := make(table.Sample, len(t.Records))
	for i, r := range t.Records {
		ids[i] = r.Cell(0)
	}
	return ids.CountsUp()
}
