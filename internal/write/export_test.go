package write_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/internal/units"
	"banda/internal/write"
	"banda/solver"
)

const awkwardLabel = "=<b>Añil</b> & \"Żółć\"\n0\nEOF"

// export packs a job in a unit and writes it.
func export(t *testing.T, kind string, unit units.Unit, rows ...draft.Row) []byte {
	rows = append(rows, draft.Row{Label: awkwardLabel, W: "100", H: "50"})
	job := draft.Draft{Name: "Cocina <ñ>", Unit: unit, Width: "120", NoRotate: true, Rows: rows}
	order, _ := job.Order()
	result, err := solver.Solve(t.Context(), order.Job, solver.Options{Stop: "iterations=1", Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	e, err := write.ExportNamed(kind)
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := heavy.Writer.Write(&out, e, &write.Plan{Order: &order, Result: &result}, nil); err != nil {
		t.Fatal(kind, err)
	}
	return out.Bytes()
}

// readBack gives a file to another program, in the place of its argument FILE.
func readBack(t *testing.T, data []byte, command ...string) string {
	path := filepath.Join(t.TempDir(), "export")
	command[slices.Index(command, "FILE")] = path
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command(command[0], command[1:]...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return string(out)
}

func TestSVGIsAtTrueScaleAndKeepsLabelsAsText(t *testing.T) {
	for unit, want := range map[units.Unit]string{
		units.MM: "120mm", units.M: "120000mm", units.In: "120in", units.Ft: "1440in", units.None: "120mm",
	} {
		var svg struct {
			Width   string `xml:"width,attr"`
			ViewBox string `xml:"viewBox,attr"`
			Layers  []struct {
				Rects []struct {
					Width string `xml:"width,attr"`
				} `xml:"rect"`
				Texts []string `xml:"text"`
			} `xml:"g"`
		}
		if err := xml.Unmarshal(export(t, "svg", unit), &svg); err != nil {
			t.Fatal(err)
		}
		atTrueScale := svg.Width == want && svg.ViewBox == "0 0 120 50" && svg.Layers[0].Rects[0].Width == "100"
		if !atTrueScale || svg.Layers[1].Texts[0] != strings.ReplaceAll(awkwardLabel, "\n", " ") {
			t.Errorf("%s: %+v", unit, svg)
		}
	}
}

func TestOutlinesAreUnfilledRectanglesAndNothingElse(t *testing.T) {
	const want = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="120cm" height="50cm" viewBox="0 0 120 50">
<rect x="0" y="0" width="100" height="50" fill="none" stroke="#000" stroke-width="0.06"/>
</svg>
`
	if got := string(export(t, "outlines", units.CM)); got != want {
		t.Errorf("got\n%s", got)
	}
	if byExtension, _ := write.ExportNamed(".svg"); byExtension.Name != "svg" {
		t.Errorf("a file called .svg is written as %s", byExtension.Name)
	}
}

func TestCSVHoldsNoFormulaAndEndsWithTheTablesNumber(t *testing.T) {
	rows, err := csv.NewReader(bytes.NewReader(export(t, "csv", units.MM, draft.Row{}))).ReadAll()
	want := []string{"0", "'" + awkwardLabel, "0", "0", "100", "50", "false", "mm", "2"} // after a blank row
	if err != nil || !slices.Equal(rows[1], want) {
		t.Errorf("got %q, %v", rows, err)
	}
	for _, cell := range []string{"+1", "-1", "@a", "\t=1"} {
		if write.Inert(cell) != "'"+cell {
			t.Errorf("%q stays a formula", cell)
		}
	}
}
