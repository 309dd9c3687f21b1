package state

import (
	"cmp"
	"context"
	"slices"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read/cells"
	"banda/internal/read/importer"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/read/text"
	"banda/internal/units"
	"banda/solver/phrase"
)

// A Preview is a file that has been read, and waits for the user to confirm or correct the reading.
type Preview struct {
	Tables  []table.Table
	At      int             // the chosen table
	Choice  importer.Choice // what the user has chosen or typed
	KeepBad bool
	// Encoding is that of a text which does not mark its own, as guessed or as chosen.
	Encoding text.Encoding
	// ForOpenJob marks rows that were pasted into the table.
	ForOpenJob bool
	// KeepsRoll gives the list all of the open job's roll, and not only its width and its unit.
	KeepsRoll bool
	// Reading follows the above, though not before Rereading is done.
	Reading
	Rereading Queue

	source       source // kept only while another encoding can be chosen
	openRoll     draft.Draft
	widthTyped   bool // it may be empty for now
	unitIsChosen bool
}

// A Reading is what a table gives under a choice.
type Reading struct {
	importer.Result
	Records   []cells.Record // one for each verdict
	Good, Bad int            // the rows that could be read, and those that could not
	Err       error

	choice importer.Choice // with what was left open filled in
}

// Table returns the chosen table.
func (p *Preview) Table() *table.Table { return &p.Tables[p.At] }

// reader returns the work of reading the table as things stand, which later changes do not reach.
func (p *Preview) reader() func(progress.Meter) Reading {
	t, choice, unitIsChosen := *p.Table(), p.Choice, p.unitIsChosen
	t.Columns, choice.Rolls = slices.Clone(t.Columns), slices.Clone(choice.Rolls)
	return func(meter progress.Meter) Reading {
		r := Reading{Records: t.Records, choice: choice}
		r.Result, r.Err = importer.Import(&t, choice, meter)
		for r.fillIn(&choice, unitIsChosen) {
			r.Result, r.Err = importer.Import(&t, choice, meter)
		}
		for _, verdict := range r.Verdicts {
			if verdict.Bad {
				r.Bad++
			} else if verdict.Row >= 0 {
				r.Good++
			}
		}
		return r
	}
}

// fillIn changes a choice that a first reading shows to be wanting, and reports whether it did.
func (r *Reading) fillIn(choice *importer.Choice, unitIsChosen bool) (changed bool) {
	isChosen := func(m importer.Material) bool { return m.Title == choice.Material }
	switch tooMany := len(r.Materials) > importer.MostMaterials; {
	case len(r.Materials) == 0, !choice.All && slices.ContainsFunc(r.Materials, isChosen):
	case tooMany:
		choice.All, choice.Material, changed = false, r.Materials[0].Title, true
	case !choice.All:
		choice.All, changed = true, true
	}
	r.choice = *choice
	if r.MayBeInches && !unitIsChosen && choice.Unit != units.In {
		choice.Unit, changed = units.In, true
	}
	return changed
}

func (p *Preview) take(r Reading) {
	p.Reading = r
	p.Choice.All, p.Choice.Material = r.choice.All, r.choice.Material
}

// Unit returns the unit of the jobs.
func (p *Preview) Unit() units.Unit {
	if p.unitIsChosen && p.Choice.Unit != units.None || p.Jobs == nil {
		return p.Choice.Unit
	}
	return p.Jobs[0].Draft.Unit
}

// SetUnit chooses that unit.
func (p *Preview) SetUnit(unit units.Unit) { p.Choice.Unit, p.unitIsChosen = unit, true }

// Width returns the text of the field for the strip's width. With several jobs it is that of any without their own.
func (p *Preview) Width() string {
	if p.widthTyped {
		return p.Choice.Width
	}
	width := ""
	for _, job := range p.Jobs {
		switch {
		case p.RollOf(job.Material) != "":
		case width == "":
			width = job.Draft.Width
		case width != job.Draft.Width:
			return ""
		}
	}
	return width
}

// SetWidth types in that field.
func (p *Preview) SetWidth(text string) { p.Choice.Width, p.widthTyped = text, true }

// RollOf returns the width that has been typed for one material.
func (p *Preview) RollOf(material string) string {
	for _, roll := range p.Choice.Rolls {
		if roll.Material == material {
			return roll.Width
		}
	}
	return ""
}

// SetRoll types the width for one material.
func (p *Preview) SetRoll(roll importer.Roll) {
	others := slices.DeleteFunc(p.Choice.Rolls, func(r importer.Roll) bool { return r.Material == roll.Material })
	p.Choice.Rolls = append(others, roll)
}

// KeepRoll sets KeepsRoll.
func (p *Preview) KeepRoll(keeps bool) {
	p.KeepsRoll, p.Choice.Usual = keeps, p.openRoll
	if !keeps {
		p.Choice.Usual = draft.Draft{Unit: p.openRoll.Unit, Width: p.openRoll.Width}
	}
}

// RollTerms lists what the jobs take from the open one if KeepsRoll is set. It may be nothing.
func (p *Preview) RollTerms() phrase.List {
	if !p.OnUsualRoll {
		return nil
	}
	roll := p.openRoll
	if len(p.Jobs) > 1 {
		roll.Price = ""
	}
	return RollTerms(roll)
}

// SetRole gives a column a role, and takes it from any other. That answers any question about the columns.
func (p *Preview) SetRole(column int, role roles.Role) {
	columns := p.Table().Columns
	for i, c := range columns {
		if c.Role == role {
			columns[i].Role = roles.Ignored
		}
	}
	columns[column].Role = role
	p.Table().Settle()
}

// Asks reports whether the columns must be confirmed or corrected before the rows can be taken.
func (p *Preview) Asks() bool { return p.Table().Basis == table.Unsure }

// Correct changes the preview's table, its roles or the choice, and reads the table again.
func (s *State) Correct(change func(*Preview)) {
	p := s.Preview
	if p == nil {
		return
	}
	change(p)
	reader, slow := p.reader(), files.Many(len(p.Table().Records))
	p.Rereading.Cancel()
	s.do(&p.Rereading, phrase.New("Reading the rows…"), slow, func(_ context.Context, meter progress.Meter) func() {
		r := reader(meter)
		return func() { p.take(r) }
	})
}

// ChooseEncoding reads the preview's file again. If that fails, the preview keeps its rows, and says why.
func (s *State) ChooseEncoding(encoding text.Encoding) {
	p := s.Preview
	if p == nil || p.source.data == nil {
		return
	}
	desk, from := s.Files, p.source
	desk.Reader.Encoding = encoding
	p.Encoding = encoding
	p.Rereading.Cancel()
	slow := desk.SlowToRead(from.data)
	s.do(&p.Rereading, from.title(), slow, func(ctx context.Context, meter progress.Meter) func() {
		file, err := desk.Read(ctx, from.name, from.data, meter)
		if err != nil || len(file.Tables) == 0 {
			return func() { p.Err = phrase.Of(cmp.Or(err, errNoTable)) }
		}
		return func() { s.Correct(func(p *Preview) { p.Tables, p.At = file.Tables, 0 }) }
	})
}

var errNoTable error = phrase.New("it is empty: there are no pieces in it")

// ClosePreview gives up the import.
func (s *State) ClosePreview() {
	if s.Preview != nil {
		s.Preview.Rereading.Cancel()
		s.Preview = nil
	}
}
