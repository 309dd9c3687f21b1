package pdf_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/internal/testtool"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
)

func packed(t *testing.T, job draft.Draft) *write.Plan {
	t.Helper()
	order, faults := job.Order()
	if faults != nil {
		t.Fatal(faults)
	}
	result, err := solver.Solve(t.Context(), order.Job, solver.Options{Stop: "iterations=1", Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	return &write.Plan{Project: draft.Project{Job: job}, Order: &order, Result: &result}
}

// arranged returns a job with a given layout: for each placement its piece, x and y, in whole units.
func arranged(t *testing.T, job draft.Draft, places ...[3]int) *write.Plan {
	t.Helper()
	order, _ := job.Order()
	var run draft.Run
	for _, p := range places {
		run.Layout = append(run.Layout, [4]solver.Length{whole(p[0]), whole(p[1]), whole(p[2])})
	}
	result, err := run.Result(&order.Job)
	if err != nil {
		t.Fatal(err)
	}
	return &write.Plan{Project: draft.Project{Job: job}, Order: &order, Result: result}
}

func whole(n int) solver.Length { return solver.Length(n) * solver.One }

// A printout is a cut sheet as poppler reads it.
type printout struct {
	file     []byte
	pages    []string // with their lines in the order in which they were drawn
	warnings []string
}

func printed(t *testing.T, plans ...*write.Plan) (p printout) {
	t.Helper()
	for _, plan := range plans {
		plan.Warn = func(warning phrase.Phrase) { p.warnings = append(p.warnings, warning.Error()) }
	}
	export, _ := write.ExportNamed("pdf")
	var out bytes.Buffer
	if err := heavy.Writer.WriteBatch(&out, export, write.Batch{Name: "All", Plans: plans}, nil); err != nil {
		t.Fatal(err)
	}
	p.file = out.Bytes()
	p.pages = strings.Split(strings.TrimSuffix(p.read(t, "-raw"), "\f"), "\f")
	return p
}

func (p printout) read(t *testing.T, mode string) string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		testtool.Missing(t, "poppler-utils")
	}
	command := exec.Command("pdftotext", mode, "-", "-")
	command.Stdin = bytes.NewReader(p.file)
	text, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, text)
	}
	return string(text)
}

// afterCover returns the text of the drawings and their lists, on one line.
func (p printout) afterCover() string { return flat(strings.Join(p.pages[1:], "\n")) }

func flat(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || r == '\n' }), " ")
}

func expectCounts(t *testing.T, text string, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if got := strings.Count(flat(text), part); got != want {
			t.Errorf("%q comes %d times, want %d, in\n%.3000s", part, got, want, text)
		}
	}
}
