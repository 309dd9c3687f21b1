package format

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A report is the JSON of a result. Its fields are a contract.
type report struct {
	Width       solver.Length `json:"width"`
	Height      solver.Length `json:"height"`
	LowerBound  solver.Length `json:"lower_bound"`
	Optimal     bool          `json:"optimal"`
	Unit        units.Unit    `json:"unit,omitempty"`
	Cost        float64       `json:"cost,omitempty"`
	Iterations  int64         `json:"iterations"`
	Evaluations int64         `json:"evaluations"`
	Seconds     float64       `json:"seconds"`
	Seed        uint64        `json:"seed"`
	Stop        struct {
		Reason     solver.Reason `json:"reason"`
		Membership float64       `json:"membership"`
	} `json:"stop"`
	Measures   solver.Measures `json:"measures"`
	Placements []placement     `json:"placements"`
}

type placement struct {
	Piece   int           `json:"piece"`
	Label   string        `json:"label"`
	X       solver.Length `json:"x"`
	Y       solver.Length `json:"y"`
	W       solver.Length `json:"w"`
	H       solver.Length `json:"h"`
	Rotated bool          `json:"rotated"`
}

func writeJSON(w *bufio.Writer, plan *Plan) error {
	o, r := plan.Order, plan.Result
	out := report{
		Width: o.Width, Height: r.Height, LowerBound: r.LowerBound, Optimal: r.Optimal(), Unit: o.Notation.Unit, Cost: o.Cost(r.Height),
		Iterations: r.Iterations, Evaluations: r.Evaluations, Seconds: r.Seconds, Seed: r.Seed, Measures: r.Measures,
	}
	out.Stop.Reason, out.Stop.Membership = r.Reason, r.Membership
	for _, p := range r.Layout {
		out.Placements = append(out.Placements, placement{p.Piece, o.Pieces[p.Piece].Label, p.X, p.Y, p.W, p.H, p.Rotated})
	}
	return json.NewEncoder(w).Encode(out)
}

// Inert keeps a spreadsheet from taking a cell of text for a formula.
func Inert(cell string) string {
	if trimmed := strings.TrimLeft(cell, " \t\r\n"); trimmed != "" && strings.ContainsAny(trimmed[:1], "=+-@") {
		return "'" + cell
	}
	return cell
}

func writeCSV(w *bufio.Writer, plan *Plan) error {
	rows := [][]string{{"piece", "label", "x", "y", "w", "h", "rotated", "unit"}}
	for _, p := range plan.Result.Layout {
		rows = append(rows, []string{strconv.Itoa(p.Piece), Inert(plan.Order.Pieces[p.Piece].Label),
			p.X.String(), p.Y.String(), p.W.String(), p.H.String(), strconv.FormatBool(p.Rotated), string(plan.Order.Notation.Unit)})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// Money spells an amount with two decimals.
func Money(amount float64) phrase.Number {
	return phrase.Number(strconv.FormatFloat(amount, 'f', 2, 64))
}

func writeText(w *bufio.Writer, plan *Plan) error {
	for _, fact := range plan.summary() {
		fmt.Fprintln(w, fact.In(plan.Language))
	}
	if plan.Result.Reason != "" {
		fmt.Fprintln(w, plan.Result.Why().In(plan.Language))
	}
	table, spell := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0), plan.Order.Notation.Number
	fmt.Fprintln(table, "\npiece\tx\ty\tw\th\tturned")
	for _, p := range plan.Result.Layout {
		turned := map[bool]string{true: "yes", false: "no"}[p.Rotated]
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\n", phrase.Excerpt(draw.OneLine(plan.Order.PieceName(p.Piece))), spell(p.X), spell(p.Y), spell(p.W), spell(p.H), turned)
	}
	return table.Flush()
}
