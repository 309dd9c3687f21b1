package format

import (
	"iter"
	"slices"
	"strings"

	"banda/solver/phrase"
)

// headerWithin is how many rows may stand above a header.
const headerWithin = 50

// delimiters are tried in this order: a file with tabs or semicolons may have decimal commas too.
const delimiters = "\t;,| "

// records splits delimited text, and passes over empty rows.
//
// It is not encoding/csv, which either refuses a bare inch mark or lets a stray opening quote
// swallow the rows below it. Here a cell is quoted only if its closing quote ends it.
func records(text string, delimiter byte) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		for line := 1; text != ""; line++ {
			record := Record{Line: line}
			for column, more := 0, true; more; column++ {
				var cell string
				cell, text = nextCell(text, delimiter)
				line += strings.Count(cell, "\n")
				if more = text != "" && text[0] == delimiter; text != "" {
					text = text[1:]
				}
				record.set(column, cell)
			}
			if len(record.Cells) > 0 && !yield(record) {
				return
			}
		}
	}
}

func nextCell(text string, delimiter byte) (cell, rest string) {
	text = strings.TrimLeft(text, " ")
	if inner, quoted := strings.CutPrefix(strings.TrimPrefix(text, "="), `"`); quoted {
		for at := 0; ; at += 2 {
			quote := strings.IndexByte(inner[at:], '"')
			if quote < 0 {
				break
			}
			if at += quote; strings.HasPrefix(inner[at:], `""`) {
				continue
			}
			if rest = inner[at+1:]; delimiter != ' ' {
				rest = strings.TrimLeft(rest, " ")
			}
			if rest == "" || rest[0] == delimiter || rest[0] == '\n' {
				return strings.ReplaceAll(inner[:at], `""`, `"`), rest
			}
			break
		}
	}
	end := 0
	for end < len(text) && text[end] != delimiter && text[end] != '\n' {
		end++
	}
	return text[:end], text[end:]
}

// collect gathers the records of a text, as far as the limits allow.
func collect(text string, delimiter byte) ([]Record, error) {
	var all []Record
	cells := 0
	for record := range records(text, delimiter) {
		if cells += len(record.Cells); cells > MaxBytes/4 {
			return nil, errTooMany
		}
		all = append(all, record)
	}
	return all, nil
}

// readHeaded reads a table whose header names two sizes.
func readHeaded(text string) (Sheet, bool, error) {
	const headerBytes = 1 << 16
	for _, delimiter := range []byte(delimiters) {
		var head []Record
		for record := range records(text[:min(len(text), headerBytes)], delimiter) {
			if head = append(head, record); len(head) == headerWithin {
				break
			}
		}
		// Prose may hold the words "width" and "height" too, but not with a full row beneath.
		at := findHeader(head)
		if at < 0 || delimiter == ' ' && (at+1 == len(head) || len(head[at+1].Cells) != len(head[at].Cells)) {
			continue
		}
		all, err := collect(text, delimiter)
		if err != nil {
			return Sheet{}, false, err
		}
		sheet := headedSheet(all, at)
		sheet.delimiter = delimiter
		return sheet, true, nil
	}
	return Sheet{}, false, nil
}

// readHeadless reads a table whose columns must be guessed, as cells pasted from a spreadsheet are.
func readHeadless(text string) (Sheet, error) {
	for _, delimiter := range []byte(delimiters) {
		if strings.IndexByte(text, delimiter) < 0 {
			continue
		}
		all, err := collect(text, delimiter)
		if err != nil {
			return Sheet{}, err
		}
		if sheet, found := guessedSheet(all); found {
			sheet.delimiter = delimiter
			return sheet, nil
		}
	}
	return Sheet{}, errNoSizes
}

var errNoSizes = phrase.New("no pieces were found: a table needs a column of widths and one of lengths, and a list needs lines such as “3 x 600x400 shelf”")

// Cells splits text that was copied from a spreadsheet into rows of cells.
func Cells(text string) ([][]string, error) {
	if len(text) > MaxBytes {
		return nil, ErrTooLarge
	}
	if text = lineEnds.Replace(text); tooManyLines(text) {
		return nil, errTooMany
	}
	all, err := collect(text, '\t')
	rows := make([][]string, len(all))
	for i, record := range all {
		rows[i] = slices.Clip(record.Cells)
	}
	return rows, err
}

// HasHeader reports whether text is a table that names its columns.
func HasHeader(text string) bool {
	_, found, _ := readHeaded(lineEnds.Replace(text[:min(len(text), 1<<16)]))
	return found
}
