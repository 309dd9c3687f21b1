// Package write turns a plan into the bytes of a file. Each kind of file has a file here, and a line in [Exports].
package write

import (
	"bufio"
	"io"
	"strings"

	"banda/internal/draft"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// A Func writes a plan whose layout has been checked. It need not look at the errors of w.
type Func func(w *bufio.Writer, plan *Plan, meter progress.Meter) error

// An Export is a kind of file that a plan can be written as.
type Export struct {
	Name, Extension, MediaType string
	Title                      phrase.Phrase
	write                      Func // nil for the one that a [Writer] brings
	writeBatch                 BatchFunc
}

// Exports lists every kind, for the page and the command line.
var Exports = []Export{
	{Name: "pdf", Extension: ".pdf", MediaType: "application/pdf", Title: phrase.New("PDF cut sheet")},
	{
		Name: "svg", Extension: ".svg", MediaType: "image/svg+xml",
		Title: phrase.New("SVG at true scale"), write: writeSVG,
	},
	{
		Name: "outlines", Extension: ".svg", MediaType: "image/svg+xml",
		Title: phrase.New("SVG of outlines only"), write: writeOutlines,
	},
	{
		Name: "dxf", Extension: ".dxf", MediaType: "image/vnd.dxf",
		Title: phrase.New("DXF at true scale"), write: writeDXF,
	},
	{
		Name: "csv", Extension: ".csv", MediaType: "text/csv",
		Title: phrase.New("CSV of the placements"), write: writeCSV, writeBatch: writeBatchCSV,
	},
	{
		Name: "project", Extension: ".banda", MediaType: "application/json",
		Title: phrase.New("Project file"), write: writeProject,
	},
	{
		Name: "json", Extension: ".json", MediaType: "application/json",
		Title: phrase.New("JSON for programs"), write: writeJSON, writeBatch: writeBatchJSON,
	},
	{
		Name: "text", Extension: ".txt", MediaType: "text/plain",
		Title: phrase.New("Plain text"), write: writeText, writeBatch: writeBatchText,
	},
}

// ExportNamed returns the export of the given name or extension.
func ExportNamed(name string) (Export, error) {
	var names []string
	for _, e := range Exports {
		if strings.EqualFold(name, e.Name) || strings.EqualFold(name, e.Extension) {
			return e, nil
		}
		names = append(names, e.Name)
	}
	known := phrase.Text(strings.Join(names, ", "))
	return Export{}, phrase.New("{}: “{}” is not one of {}", phrase.Text("format"), phrase.Excerpt(name), known)
}

// Ending returns the end of a file's name. It has the export's own name if its extension is also another's.
func (e Export) Ending() string {
	if first, _ := ExportNamed(e.Extension); first.Name != e.Name {
		return "-" + e.Name + e.Extension
	}
	return e.Extension
}

// IsPDF reports whether the export needs [Writer.PDF].
func (e Export) IsPDF() bool { return e.write == nil }

// IsProject reports whether the export is the project file.
func (e Export) IsProject() bool { return e.Name == "project" }

// A Writer writes exports. The zero Writer writes all but the PDF, whose library and font are large.
type Writer struct{ PDF BatchFunc }

// Write checks the plan's layout and writes it.
func (wr Writer) Write(w io.Writer, e Export, plan *Plan, meter progress.Meter) error {
	write := func(w *bufio.Writer, _ Batch, meter progress.Meter) error { return e.write(w, plan, meter) }
	if e.IsPDF() {
		write = wr.PDF
	}
	return checkAndWrite(w, write, Batch{Plans: []*Plan{plan}}, meter)
}

func checkAndWrite(w io.Writer, write BatchFunc, batch Batch, meter progress.Meter) error {
	if write == nil {
		return phrase.New("a PDF cannot be written here")
	}
	for _, plan := range batch.Plans {
		if err := plan.Order.Check(plan.Result.Layout); err != nil {
			return err
		}
	}
	buffer := bufio.NewWriter(w)
	if err := write(buffer, batch, meter); err != nil {
		return err
	}
	return buffer.Flush()
}

func writeProject(w *bufio.Writer, plan *Plan, _ progress.Meter) error {
	project := plan.Project
	project.Run = draft.RunOf(plan.Result)
	_, err := w.Write(project.Marshal())
	return err
}
