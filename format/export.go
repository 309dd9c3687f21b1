package format

import (
	"bufio"
	"io"
	"strings"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Plan is a packed job, ready to be written.
type Plan struct {
	Project  Project // its run is taken from Result
	Order    *Order
	Result   *solver.Result
	Language phrase.Language // of the cut sheet
}

// An Export is a kind of file that a plan can be written as.
type Export struct {
	Name, Extension, MediaType string
	Title                      phrase.Phrase
	write                      func(*bufio.Writer, *Plan) error
}

// Exports lists every kind, for the page and the command line.
var Exports = []Export{
	{"pdf", ".pdf", "application/pdf", phrase.New("PDF cut sheet"), writePDF},
	{"svg", ".svg", "image/svg+xml", phrase.New("SVG at true scale"), writeSVG},
	{"dxf", ".dxf", "image/vnd.dxf", phrase.New("DXF at true scale"), writeDXF},
	{"csv", ".csv", "text/csv", phrase.New("CSV of the placements"), writeCSV},
	{"project", ".banda", "application/json", phrase.New("Project file"), writeProject},
	{"json", ".json", "application/json", phrase.New("JSON for programs"), writeJSON},
	{"text", ".txt", "text/plain", phrase.New("Plain text"), writeText},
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
	return Export{}, phrase.New("{}: “{}” is not one of {}", phrase.Text("format"), phrase.Excerpt(name), phrase.Text(strings.Join(names, ", ")))
}

// Write checks the plan's layout and writes it.
func (e Export) Write(w io.Writer, plan *Plan) error {
	if err := plan.Order.Check(plan.Result.Layout); err != nil {
		return err
	}
	buffer := bufio.NewWriter(w)
	if err := e.write(buffer, plan); err != nil {
		return err
	}
	return buffer.Flush()
}

func writeProject(w *bufio.Writer, plan *Plan) error {
	project := plan.Project
	project.Run = RunOf(plan.Result)
	_, err := w.Write(project.Marshal())
	return err
}

// Subject returns what a picture of a layout of the order shows.
func (o *Order) Subject(layout solver.Layout, language phrase.Language) draw.Subject {
	return draw.Subject{Job: &o.Job, Layout: layout, Name: o.PieceName, Colours: o.Colours, Notation: o.Notation, Language: language}
}

// trueScale returns the frame of a cutting file: upright, with one unit of the picture to one of the job.
func (p *Plan) trueScale() draw.Frame {
	width, height := p.Order.Width.Float(), p.Result.Height.Float()
	return draw.Frame{View: draw.View{Y: height, Scale: 1}, Window: draw.Rect{W: width, H: height}, Smallest: width / 5000, Largest: width / 40}
}

func decimal(v float64) string { return string(phrase.Float(v, 6)) }

// Standing says how close a result is to the best possible.
func Standing(r *solver.Result, notation units.Notation) phrase.Phrase {
	if r.Optimal() {
		return phrase.New("optimal: no layout can be shorter")
	}
	// Rounded up, so that the claim is true.
	return phrase.New("within {}% of the best possible (lower bound {})", phrase.Float(r.Excess()+0.00499, 2), notation.Length(r.LowerBound))
}

// summary lists the facts of a plan.
func (p *Plan) summary() []phrase.Phrase {
	o, r := p.Order, p.Result
	facts := []phrase.Phrase{
		phrase.New("Length: {}, {}", o.Notation.Length(r.Height), Standing(r, o.Notation)),
		phrase.New("Strip width: {}; gap {}; margin {}", o.Notation.Length(o.Width), o.Notation.Length(o.Gap), o.Notation.Length(o.Margin)),
		phrase.New("Pieces: {}; material used: {}% of {}", phrase.Int(len(r.Layout)), phrase.Float(o.Used(r.Height), 1), o.Notation.Area(o.Width.Float()*r.Height.Float())),
	}
	if o.Price > 0 {
		facts = append(facts, phrase.New("Cost: {}", Money(o.Cost(r.Height))))
	}
	return facts
}
