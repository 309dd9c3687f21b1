package write

import (
	"bufio"
	"encoding/json"

	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
)

// A report is the JSON of a result. Its fields are a contract.
type report struct {
	Material         *string       `json:"material,omitempty"` // in a batch, even if it is empty
	Width            solver.Length `json:"width"`
	Height           solver.Length `json:"height"`
	LowerBound       solver.Length `json:"lower_bound"`
	Optimal          bool          `json:"optimal"`
	Sheets           int           `json:"sheets,omitempty"`
	SheetsLowerBound int           `json:"sheets_lower_bound,omitempty"`
	Unit             units.Unit    `json:"unit,omitempty"`
	Cost             float64       `json:"cost,omitempty"`
	Currency         string        `json:"currency,omitempty"`
	Iterations       int64         `json:"iterations"`
	Evaluations      int64         `json:"evaluations"`
	Seconds          float64       `json:"seconds"`
	Seed             uint64        `json:"seed"`
	Stop             struct {
		Reason     solver.Reason `json:"reason"`
		Membership float64       `json:"membership"`
	} `json:"stop"`
	Measures   solver.Measures `json:"measures"`
	Placements []placement     `json:"placements"`
	Sections   []solver.Length `json:"sections,omitzero"` // even if it is empty
	Cuts       []cut           `json:"cuts,omitzero"`
}

// On sheets, a cut's and a placement's y count from the start of their sheet.
type cut struct {
	Sheet int           `json:"sheet"`
	Stage int           `json:"stage"`
	X1    solver.Length `json:"x1"`
	Y1    solver.Length `json:"y1"`
	X2    solver.Length `json:"x2"`
	Y2    solver.Length `json:"y2"`
}

type placement struct {
	Piece   int           `json:"piece"`
	Label   string        `json:"label"`
	Sheet   *int          `json:"sheet,omitempty"`
	X       solver.Length `json:"x"`
	Y       solver.Length `json:"y"`
	W       solver.Length `json:"w"`
	H       solver.Length `json:"h"`
	Rotated bool          `json:"rotated"`
}

func writeJSON(w *bufio.Writer, plan *Plan, _ progress.Meter) error {
	return json.NewEncoder(w).Encode(reportOf(plan))
}

func writeBatchJSON(w *bufio.Writer, batch Batch, _ progress.Meter) error {
	reports := make([]report, len(batch.Plans))
	for i, plan := range batch.Plans {
		reports[i] = reportOf(plan)
		reports[i].Material = &plan.Material
	}
	return json.NewEncoder(w).Encode(reports)
}

func reportOf(plan *Plan) report {
	o, r := plan.Order, plan.Result
	out := report{
		Width:            o.Width,
		Height:           r.Height,
		LowerBound:       r.LowerBound,
		Optimal:          r.Optimal(),
		Sheets:           o.Sheets(r.Height),
		SheetsLowerBound: o.Sheets(r.LowerBound),
		Sections:         o.SectionsOf(r.Layout),
		Cuts:             cutsOf(&o.Job, r.Layout),
		Unit:             o.Notation.Unit,
		Cost:             o.Cost(r.Height),
		Currency:         o.Currency.Sign,
		Iterations:       r.Iterations,
		Evaluations:      r.Evaluations,
		Seconds:          r.Seconds,
		Seed:             r.Seed,
		Measures:         r.Measures,
	}
	out.Stop.Reason, out.Stop.Membership = r.Reason, r.Membership
	for _, p := range r.Layout {
		sheet, y := o.OnSheet(p.Y)
		at := placement{
			Piece: p.Piece, Label: o.Pieces[p.Piece].Label, X: p.X, Y: y, W: p.W, H: p.H, Rotated: p.Rotated,
		}
		if o.Sheet > 0 {
			at.Sheet = new(sheet)
		}
		out.Placements = append(out.Placements, at)
	}
	return out
}

func cutsOf(job *solver.Job, layout solver.Layout) []cut {
	if job.Cuts == solver.FreeCuts {
		return nil
	}
	cuts := []cut{}
	for _, c := range job.CutsOf(layout) {
		start := solver.Length(c.Sheet) * job.Sheet
		cuts = append(cuts, cut{Sheet: c.Sheet, Stage: c.Stage, X1: c.X1, Y1: c.Y1 - start, X2: c.X2, Y2: c.Y2 - start})
	}
	return cuts
}
