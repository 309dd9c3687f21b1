// Package table turns rows of cells into a table of pieces, whose columns have roles.
package table

import (
	"slices"
	"strings"

	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/units"
	"banda/solver/phrase"
)

// A Table is the pieces of a file, with its columns as they were understood.
// The roles may be corrected before it is imported.
type Table struct {
	Name      string
	Width     string  // of the strip, if the file gives it
	Stock     []Stock // if the file names any
	Columns   roles.Columns
	Records   []cells.Record
	Faults    []Fault    // in the order of their lines
	Delimiter byte       // if it comes from delimited text
	Mark      units.Mark // if the format fixes it
	Notes     []phrase.Phrase
	Skipped   []cells.Record // the rows that were seen at once to be no pieces

	Basis Basis
	Doubt phrase.Phrase // why the roles may be wrong
	// Spare marks a table that is read only on request, such as that of a hidden worksheet.
	Spare bool
}

// A Basis is what a table's roles rest on.
type Basis int

// The bases.
const (
	Settled  Basis = iota // by the format, or by the user
	Inferred              // from titles, or from the only order that is plausible
	Unsure                // a best guess, which the user must confirm
)

// A Fault is why a line could not be taken apart into cells.
type Fault struct {
	Line  int
	Cause phrase.Phrase
}

// Note adds what the user should know about the reading.
func (t *Table) Note(note phrase.Phrase) { t.Notes = append(t.Notes, note) }

// Ask marks the roles as a guess. The first reason stands.
func (t *Table) Ask(why phrase.Phrase) {
	if t.Basis != Unsure {
		t.Basis, t.Doubt = Unsure, why
	}
}

// Settle takes the roles as they stand for the user's own.
func (t *Table) Settle() { t.Basis, t.Doubt = Settled, phrase.Phrase{} }

// Assign settles the roles of the columns, in order. Any further columns are not used,
// except one for the material that was made from headings or names, which the user cannot see in the file.
func (t *Table) Assign(given []roles.Role) error {
	isUsed := func(role roles.Role) bool { return role != roles.Ignored }
	if len(given) > len(t.Columns) && slices.ContainsFunc(given[len(t.Columns):], isUsed) {
		has := phrase.Int(len(t.Columns))
		return phrase.New("columns: {} are given, but the table has {}", phrase.Int(len(given)), has)
	}
	for i, column := range t.Columns {
		isMade := column.Title == "" && (column.Role == roles.Material || column.Role == roles.Thickness)
		switch {
		case i < len(given):
			t.Columns[i].Role = given[i]
		case !isMade || slices.Contains(given, column.Role):
			t.Columns[i].Role = roles.Ignored
		}
	}
	t.Settle()
	return nil
}

// FaultAt returns why a line could not be taken apart, or an empty phrase.
func (t *Table) FaultAt(line int) phrase.Phrase {
	at, found := slices.BinarySearchFunc(t.Faults, line, func(f Fault, line int) int { return f.Line - line })
	if !found {
		return phrase.Phrase{}
	}
	return t.Faults[at].Cause
}

// ColumnName names a column in a message: by its title, or else by its place.
func (t *Table) ColumnName(column int) phrase.Phrase {
	if title := t.Columns[column].Title; title != "" {
		return phrase.New("“{}”", phrase.Excerpt(title))
	}
	return phrase.New("column {}", phrase.Int(column+1))
}

// Skip leaves out rows that are not pieces, and says so.
func (t *Table) Skip(records ...cells.Record) {
	for _, r := range records {
		t.Note(NotAPiece(r))
	}
	t.Skipped = append(t.Skipped, records...)
}

// NotAPiece is the note for such a row.
func NotAPiece(r cells.Record) phrase.Phrase {
	return phrase.New("row {} is not a piece, and is left out: “{}”", phrase.Int(r.Line), Excerpt(r))
}

// Excerpt returns as much of a row as a message quotes.
func Excerpt(r cells.Record) phrase.Text {
	return phrase.Excerpt(strings.Join(strings.Fields(strings.Join(r.Cells, " ")), " "))
}

// TwoReadings is the note for a number that could be read in two ways.
func TwoReadings(line int, written phrase.Text, taken phrase.Arg) phrase.Phrase {
	return phrase.New("row {}: “{}” and numbers like it could be read in two ways; it was read as {}",
		phrase.Int(line), written, taken)
}
