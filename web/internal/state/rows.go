package state

import (
	"fmt"
	"slices"

	"banda/format"
	"banda/solver"
	"banda/solver/phrase"
)

// Cell returns the text in a cell. Past the last row it is empty.
func (s *State) Cell(row int, field format.Field) string {
	if row >= len(s.Project.Job.Rows) {
		return ""
	}
	return *cell(&s.Project.Job.Rows[row], field)
}

func cell(row *format.Row, field format.Field) *string {
	return [...]*string{&row.Label, &row.W, &row.H, &row.Copies, (*string)(&row.Grain)}[field-format.FieldLabel]
}

func grow(p *format.Project, rows int) {
	p.Job.Rows = append(p.Job.Rows, make([]format.Row, max(rows-len(p.Job.Rows), 0))...)
}

// SetCell types in a cell, and adds its row if that is past the last.
func (s *State) SetCell(row int, field format.Field, text string) {
	s.Edit(fmt.Sprint("cell", row, field), func(p *format.Project) {
		grow(p, row+1)
		*cell(&p.Job.Rows[row], field) = text
	})
}

// DuplicateRow puts a copy of a row below it.
func (s *State) DuplicateRow(row int) {
	if row < len(s.Project.Job.Rows) {
		s.Edit("", func(p *format.Project) { p.Job.Rows = slices.Insert(p.Job.Rows, row, p.Job.Rows[row]) })
	}
}

// DeleteRow removes a row.
func (s *State) DeleteRow(row int) {
	if row < len(s.Project.Job.Rows) {
		s.Edit("", func(p *format.Project) { p.Job.Rows = slices.Delete(p.Job.Rows, row, row+1) })
	}
}

// PasteBlock writes cells from a spreadsheet over the table, from one cell on. A block that has
// a header, or does not fit the columns, goes to the import's preview instead.
func (s *State) PasteBlock(row int, field format.Field, text string) {
	block, err := format.Cells(text)
	if err == nil && row+len(block) > solver.MaxPieces {
		err = phrase.New("the job passes the limit of {} pieces", phrase.Int(solver.MaxPieces))
	}
	if err != nil {
		s.Warn(phrase.New("The cells could not be pasted: {}.", phrase.Of(err)))
		return
	}
	grainAt := int(format.FieldGrain - field)
	misfit := func(cells []string) bool {
		_, err := format.ParseGrain((&format.Record{Cells: cells}).Cell(grainAt))
		return len(cells) > grainAt+1 || err != nil
	}
	if format.HasHeader(text) || slices.ContainsFunc(block, misfit) {
		s.Import("", []byte(text))
		return
	}
	width := 0
	for _, cells := range block {
		width = max(width, len(cells))
	}
	s.Edit("", func(p *format.Project) {
		grow(p, row+len(block))
		for i, cells := range block {
			for j := range width {
				text, target := (&format.Record{Cells: cells}).Cell(j), &p.Job.Rows[row+i]
				if j == grainAt {
					target.Grain, _ = format.ParseGrain(text)
				} else {
					*cell(target, field+format.Field(j)) = text
				}
			}
		}
	})
}
