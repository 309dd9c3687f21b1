package write_test

import (
	"bytes"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/internal/write"
	"banda/solver"
)

// ruled writes a job whose pieces go two to a row, and four to a sheet or a section.
func ruled(t *testing.T, kind string, stock draft.Stock, copies string) string {
	job := draft.Draft{
		Unit: "mm", Width: "1000", NoRotate: true, Price: "10",
		Cutting: draft.Cutting{Cuts: solver.TwoStage, Stock: stock, Length: "1200"},
		Rows:    []draft.Row{{Label: "Door", W: "500", H: "600", Copies: copies}},
	}
	order, _ := job.Order()
	result, err := solver.Solve(t.Context(), order.Job, solver.Options{Stop: "iterations=1", Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	e, _ := write.ExportNamed(kind)
	var out bytes.Buffer
	if err := heavy.Writer.Write(&out, e, &write.Plan{Order: &order, Result: &result}, nil); err != nil {
		t.Fatal(kind, err)
	}
	return out.String()
}

func expectCounts(t *testing.T, text string, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if got := strings.Count(text, part); got != want {
			t.Errorf("%q comes %d times, want %d, in\n%.3000s", part, got, want, text)
		}
	}
}

func TestTheTextShowsEqualSheetsOnce(t *testing.T) {
	expectCounts(t, ruled(t, "text", draft.Sheets, "13"), map[string]int{
		"Sheets: 4 of 1000 × 1200 mm; 600 mm of the last is used": 1,
		"Cuts: 11, from edge to edge, in two rounds":              1,
		"Cost: 40.00\nTo buy: 4 sheets, for 40.00\n":              1,
		"Door":                5,
		"1–3 (× 3)":           4,
		"Sheets 1–3: 3 alike": 1,
		"Cut 1, round 1: across, 600 mm from the end": 2,
	})
}

func TestFilesForMachinesHaveEverySheet(t *testing.T) {
	expectCounts(t, ruled(t, "svg", draft.Sheets, "13"), map[string]int{
		"<rect": 13, `z"/>`: 4, `<path`: 4 + 11, "Sheet ": 4, `viewBox="0 0 4300 1300"`: 1, `x="3300" y="700"`: 1,
	})
	expectCounts(t, ruled(t, "outlines", draft.Sheets, "13"), map[string]int{
		"<rect": 13, "<": 13 + 3, `viewBox="0 0 4300 1200"`: 1, `x="3300" y="600"`: 1,
	})
	expectCounts(t, ruled(t, "dxf", draft.Sheets, "13"), map[string]int{
		"\nLWPOLYLINE\n": 13, "\n8\nSTOCK\n": 4 * 4, "\n8\nCUTS\n": 11,
	})
	expectCounts(t, ruled(t, "csv", draft.Sheets, "13"), map[string]int{
		"unit,sheet,number\n": 1, "0,Door,500,600,500,600,false,mm,2,1\n": 1, "0,Door,0,0,500,600,false,mm,3,1\n": 1,
	})
}

func TestEveryExportShowsSections(t *testing.T) {
	for kind, counts := range map[string]map[string]int{
		"text": {"Sections: 3, each of at most 1200 mm": 1, "no      2\n": 4},
		"csv":  {"unit,section,number\n": 1, ",mm,1,1\n": 4, "0,Door,0,2400,500,600,false,mm,2,1\n": 1},
		"json": {`"sections":[1200,2400]`: 1},
		"svg":  {`<g id="sections"`: 1, `<path d="M0 600l1000 0"/>`: 2},
		"dxf":  {"\n8\nSECTIONS\n": 2},
	} {
		expectCounts(t, ruled(t, kind, draft.Sections, "9"), counts)
	}
}
