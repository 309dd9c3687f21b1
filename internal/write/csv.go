package write

import (
	"bufio"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"banda/internal/progress"
	"banda/solver"
)

// Inert keeps a spreadsheet from taking a cell of text for a formula.
func Inert(cell string) string {
	if trimmed := strings.TrimLeft(cell, " \t\r\n"); trimmed != "" && strings.ContainsAny(trimmed[:1], "=+-@") {
		return "'" + cell
	}
	return cell
}

// stockColumns are the columns that a CSV file has only if some plan needs them. They count from 0.
type stockColumns struct{ sheet, section bool }

func stockColumnsOf(plans ...*Plan) (columns stockColumns) {
	for _, plan := range plans {
		columns.sheet = columns.sheet || plan.Order.Sheet > 0
		columns.section = columns.section || plan.Order.Section > 0
	}
	return columns
}

func (c stockColumns) appendTo(row []string, sheet, section string) []string {
	if c.sheet {
		row = append(row, sheet)
	}
	if c.section {
		row = append(row, section)
	}
	return row
}

func (c stockColumns) header() []string {
	titles := []string{"piece", "label", "x", "y", "w", "h", "rotated", "unit"}
	return append(c.appendTo(titles, "sheet", "section"), "number")
}

func writeCSV(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	columns := stockColumnsOf(plan)
	return csv.NewWriter(w).WriteAll(append([][]string{columns.header()}, columns.rows(plan, meter)...))
}

func writeBatchCSV(w *bufio.Writer, batch Batch, meter progress.Meter) error {
	columns := stockColumnsOf(batch.Plans...)
	rows := [][]string{append([]string{"material"}, columns.header()...)}
	for i, plan := range batch.Plans {
		for _, row := range columns.rows(plan, meter.Of(i, len(batch.Plans))) {
			rows = append(rows, append([]string{Inert(plan.Material)}, row...))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func (c stockColumns) rows(plan *Plan, meter progress.Meter) (rows [][]string) {
	o, layout := plan.Order, plan.Result.Layout
	sections := o.SectionsOf(layout)
	for i, p := range layout {
		meter.Step(i, len(layout))
		sheet, y := o.OnSheet(p.Y)
		row := []string{
			strconv.Itoa(p.Piece), Inert(o.Pieces[p.Piece].Label),
			p.X.String(), y.String(), p.W.String(), p.H.String(),
			strconv.FormatBool(p.Rotated), string(o.Notation.Unit),
		}
		row = c.appendTo(row, strconv.Itoa(sheet), strconv.Itoa(SectionOf(sections, p)))
		rows = append(rows, append(row, strconv.Itoa(o.Number(p.Piece))))
	}
	return rows
}

// SectionOf returns the section of a placement, from 0.
func SectionOf(sections []solver.Length, p solver.Placement) int {
	section, _ := slices.BinarySearch(sections, p.Y+p.H)
	return section
}
