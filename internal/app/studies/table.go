package studies

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"banda/internal/draw"
	"banda/internal/write"
	"banda/solver/phrase"
	"banda/solver/study"
)

// The columns that hold what a user has typed.
const (
	methodColumn = 0
	groupColumn  = 2
)

// rows returns a header and a row for each cell.
func (d *Design) rows(cells []study.Cell) [][]string {
	rows := [][]string{{
		"method", "rule", "group", "runs",
		"mean_height", "height_ci95", "paper_height", "ratio",
		"excess_percent", "excess_ci95",
		"evaluations", "seconds", "capped", "rule_as_run",
	}}
	for _, cell := range cells {
		rows = append(rows, d.row(cell, Ratio(cell, cells)))
	}
	return rows
}

func (d *Design) row(c study.Cell, ratio float64) []string {
	arm := d.Arms[c.Arm]
	group := cmp.Or(c.Group, "all")
	if slices.Contains(d.LookAlikes, group) {
		group += " look-alikes"
	}
	// Heights and derived rules mean something only within a group.
	var height, margin, ruleAsRun string
	if c.Group != "" {
		height = number(c.Height.Mean, 2)
		margin = number(c.Height.Margin, 2)
		ruleAsRun = c.Rule
	}
	return []string{
		arm.Method, arm.Rule, group, strconv.Itoa(c.Runs),
		height, margin, numberIfKnown(c.Published, 2), numberIfKnown(ratio, 3),
		number(c.Excess.Mean, 2), number(c.Excess.Margin, 2),
		number(c.Evaluations, 0), number(c.Seconds, 4), strconv.Itoa(c.Capped), ruleAsRun,
	}
}

func number(v float64, decimals int) string { return strconv.FormatFloat(v, 'f', decimals, 64) }

func numberIfKnown(v float64, decimals int) string {
	if v > 0 {
		return number(v, decimals)
	}
	return ""
}

// Ratio returns our mean height over the paper's, averaged over the groups of a cell, or 0 if the paper has none.
func Ratio(cell study.Cell, cells []study.Cell) float64 {
	var sum, count float64
	for _, c := range cells {
		covered := c.Arm == cell.Arm && (cell.Group == "" || c.Group == cell.Group)
		if covered && c.Published > 0 {
			sum += c.Height.Mean / c.Published
			count++
		}
	}
	return sum / max(count, 1)
}

// WriteCSV writes the cells for a spreadsheet.
func (d *Design) WriteCSV(w io.Writer, cells []study.Cell) error {
	rows := d.rows(cells)
	for _, row := range rows {
		row[methodColumn] = write.Inert(row[methodColumn])
		row[groupColumn] = write.Inert(row[groupColumn])
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteMarkdown writes the cells as a Markdown table.
func (d *Design) WriteMarkdown(w io.Writer, cells []study.Cell) error {
	return Markdown(w, d.rows(cells))
}

// WriteReport writes the table in Markdown, and then the conclusions.
func (r *Results) WriteReport(w io.Writer, language phrase.Language) error {
	err := r.WriteMarkdown(w, r.Cells)
	for _, c := range r.Conclusions() {
		_, failure := fmt.Fprintf(w, "\n%s\n", markup.Replace(draw.OneLine(c.In(language))))
		err = cmp.Or(err, failure)
	}
	return err
}

var markup = strings.NewReplacer(`\`, `\\`, "|", `\|`, "<", "&lt;", "[", `\[`, "*", `\*`, "`", "\\`")

// leastDashes is the shortest line under a header that every Markdown reader takes.
const leastDashes = 3

// Markdown writes rows as a table whose columns line up. The first row is its header.
func Markdown(w io.Writer, rows [][]string) error {
	escaped := make([][]string, len(rows))
	widths := make([]int, len(rows[0]))
	for i, row := range rows {
		for column, cell := range row {
			cell = markup.Replace(draw.OneLine(cell))
			escaped[i] = append(escaped[i], cell)
			widths[column] = max(widths[column], utf8.RuneCountInString(cell), leastDashes)
		}
	}
	var dashes []string
	for _, width := range widths {
		dashes = append(dashes, strings.Repeat("-", width))
	}
	var out strings.Builder
	for _, row := range slices.Insert(escaped, 1, dashes) {
		for column, cell := range row {
			fmt.Fprintf(&out, "| %-*s ", widths[column], cell)
		}
		out.WriteString("|\n")
	}
	_, err := io.WriteString(w, out.String())
	return err
}
