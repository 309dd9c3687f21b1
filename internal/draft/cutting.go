package draft

import (
	"slices"
	"strings"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Stock is what the pieces are cut from.
type Stock string

// The kinds of stock.
const (
	WholeRoll Stock = ""
	Sections  Stock = "sections" // a roll that is cut right across at least every so often
	Sheets    Stock = "sheets"
)

// Stocks lists the kinds of stock.
var Stocks = []Stock{WholeRoll, Sections, Sheets}

// A Cutting is a job's cutting rule, as it was typed.
type Cutting struct {
	Cuts   solver.Cutting `json:"cuts,omitempty"`
	Stock  Stock          `json:"stock,omitempty"`
	Length string         `json:"length,omitempty"` // of a section or a sheet; a whole roll keeps it, unused
	Trim   string         `json:"trim,omitempty"`
}

// CutsTitles names each way to cut from edge to edge, as it stands in a sentence.
var CutsTitles = map[solver.Cutting]phrase.Phrase{
	solver.Guillotine: phrase.New("from edge to edge"),
	solver.ThreeStage: phrase.New("from edge to edge, in three rounds"),
	solver.TwoStage:   phrase.New("from edge to edge, in two rounds"),
}

// SheetCount spells a number of sheets.
func SheetCount(count int) phrase.Phrase {
	if count == 1 {
		return phrase.New("1 sheet")
	}
	return phrase.New("{} sheets", phrase.Int(count))
}

// ParseCuts reads the name of a way to cut.
func ParseCuts(name string) (solver.Cutting, error) {
	cuts := solver.Cutting(strings.ToLower(strings.TrimSpace(name)))
	if cuts == "free" {
		return solver.FreeCuts, nil
	}
	if !slices.Contains(solver.Cuttings(), cuts) {
		choices := phrase.Text("free, guillotine, 3-stage, 2-stage")
		return "", phrase.New("{}: “{}” is not one of {}", phrase.Text("cuts"), phrase.Excerpt(name), choices)
	}
	return cuts, nil
}

func cuttingOf(job *solver.Job) Cutting {
	c := Cutting{Cuts: job.Cuts}
	switch {
	case job.Sheet > 0:
		c.Stock, c.Length = Sheets, job.Sheet.String()
	case job.Section > 0:
		c.Stock, c.Length = Sections, job.Section.String()
	}
	if job.Trim > 0 {
		c.Trim = job.Trim.String()
	}
	return c
}

// isUsed reports whether the job would be another one without its rule.
func (c Cutting) isUsed(unit units.Unit) bool {
	trim, err := readSpace(c.Trim, unit)
	return c.Cuts != solver.FreeCuts || c.Stock != WholeRoll || trim != 0 || err != nil
}

// validate refuses what no editor could have typed.
func (c Cutting) validate() error {
	if !slices.Contains(solver.Cuttings(), c.Cuts) || !slices.Contains(Stocks, c.Stock) {
		rule := strings.TrimSpace(string(c.Cuts) + " " + string(c.Stock))
		return phrase.New("“{}” is not a cutting rule", phrase.Excerpt(rule))
	}
	return nil
}

// read gives a job the rule.
func (c Cutting) read(job *solver.Job, unit units.Unit) (faults []Fault) {
	var err error
	job.Cuts = c.Cuts
	switch c.Stock {
	case Sections:
		job.Section, err = readSize(c.Length, unit)
		faults = appendFault(faults, FieldSection, 0, err)
	case Sheets:
		job.Sheet, err = readSize(c.Length, unit)
		faults = appendFault(faults, FieldSheet, 0, err)
	case WholeRoll:
	}
	job.Trim, err = readSpace(c.Trim, unit)
	if err == nil && faults == nil {
		// With a piece that fits anything, only the trim can be wrong.
		speck := solver.Job{Width: 1, Pieces: []solver.Piece{{W: 1, H: 1, Copies: 1}}}
		speck.Section, speck.Sheet, speck.Trim = job.Section, job.Sheet, job.Trim
		err = speck.Validate()
	}
	return appendFault(faults, FieldTrim, 0, err)
}
