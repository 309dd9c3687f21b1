package format

import (
	"cmp"
	"slices"
	"strings"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Choice settles what a sheet leaves open.
type Choice struct {
	Material string
	Mark     units.Mark
	Width    string     // of the strip, instead of the sheet's
	Unit     units.Unit // of the job; by default the width's, or else the sheet's
}

// A Verdict is what became of one record.
type Verdict struct {
	Row     int // in the draft, or -1
	Bad     bool
	Message phrase.Phrase // why it is bad or left out, unless it is of another material
}

// An Import is a draft made from a sheet.
type Import struct {
	Draft     Draft     // with the bad rows too, so that they can be mended
	Verdicts  []Verdict // one for each record
	Notes     []phrase.Phrase
	Ambiguous bool // the decimal mark decides some number, and the sheet does not give it away
}

// Import reads the records of the chosen material. It fails only if the sheet is unusable as a whole.
func (s *Sheet) Import(choice Choice) (Import, error) {
	if !hasSizes(s.Columns) {
		return Import{}, phrase.New("one column must be the width and another the length")
	}
	im := importer{cursor: s.cursor(), mark: cmp.Or(choice.Mark, s.decimalMark()), told: choice.Mark != units.Unknown || s.mark != units.Unknown}
	im.Notes, im.Verdicts = slices.Clone(s.notes), make([]Verdict, len(s.Records))
	im.Draft = Draft{Name: s.Name, Width: cmp.Or(choice.Width, units.Tidy(s.Width, im.mark))}
	im.Draft.Unit = cmp.Or(choice.Unit, units.Of(im.Draft.Width), s.unit())
	material, count, others := materialKey(choice.Material), 0, 0
	for i := range s.Records {
		im.Record = s.Records[i]
		verdict := Verdict{Row: -1, Message: im.aside()}
		switch {
		case !verdict.Message.Empty():
			im.Notes = append(im.Notes, verdict.Message)
		case materialKey(im.get(Material)) != material:
			others++
		default:
			var copies int
			if verdict, copies = im.add(); count+copies > solver.MaxPieces {
				return Import{}, Fault{FieldCopies, 0, errTooMany}.At(im.Line, im.get(Label))
			}
			count += copies
		}
		im.Verdicts[i] = verdict
	}
	if others > 0 {
		im.Notes = append(im.Notes, phrase.New("rows of other materials, left out: {}", phrase.Int(others)))
	}
	return im.Import, nil
}

// unit returns the first unit that the sheet names.
func (s *Sheet) unit() units.Unit {
	c := s.cursor()
	for _, c.Record = range s.Records {
		sizes, columns := c.sizes()
		unit := cmp.Or(s.Columns[columns[0]].Unit, s.Columns[columns[1]].Unit, units.Named(c.get(UnitName)), units.Of(sizes[0]), units.Of(sizes[1]))
		if unit != units.None {
			return unit
		}
	}
	return units.None
}

type importer struct {
	Import
	*cursor
	mark         units.Mark
	told, warned bool
}

// add makes a row of the record, and returns its number of copies.
func (im *importer) add() (Verdict, int) {
	sizes, columns := im.sizes()
	written := cmp.Or(units.Named(im.get(UnitName)), im.sheet.Columns[columns[0]].Unit, im.sheet.Columns[columns[1]].Unit)
	if im.columns[BothSizes] >= 0 {
		written = cmp.Or(units.Of(sizes[1]), written)
	}
	row := Row{Label: im.get(Label), Copies: im.number(im.get(Copies))}
	row.W = im.length(sizes[0], cmp.Or(im.sheet.Columns[columns[0]].Unit, written))
	row.H = im.length(sizes[1], cmp.Or(im.sheet.Columns[columns[1]].Unit, written))
	if width := im.get(StripWidth); im.Draft.Width == "" && width != "" {
		im.Draft.Width = im.length(width, im.sheet.Columns[im.columns[StripWidth]].Unit)
	}
	if row.Copies == "" && im.columns[Copies] >= 0 {
		im.Notes = append(im.Notes, phrase.New("row {} has no quantity, and counts once", phrase.Int(im.Line)))
	}
	if strings.Contains(row.Label, "\n") && strings.Count(row.Label, string(im.sheet.delimiter)) > 1 {
		im.Notes = append(im.Notes, phrase.New("the name in row {} runs over several lines: check its quotes", phrase.Int(im.Line)))
	}
	var err error
	row.Grain, err = im.grain()
	if len(im.Cells) > len(im.sheet.Columns) {
		err = phrase.New("it has {} cells, but the table has {} columns", phrase.Int(len(im.Cells)), phrase.Int(len(im.sheet.Columns)))
	}
	piece, faults := row.piece(0, im.Draft.Unit)
	if err != nil {
		faults = []Fault{{FieldGrain, 0, phrase.Of(err)}}
	}
	verdict := Verdict{Row: len(im.Draft.Rows), Bad: faults != nil}
	if verdict.Bad {
		verdict.Message = faults[0].At(im.Line, row.Label)
	}
	im.Draft.Rows = append(im.Draft.Rows, row)
	return verdict, piece.Copies
}

// number rewrites a cell with a decimal point, and says so where that took a guess.
func (im *importer) number(cell string) string {
	tidy := units.Tidy(cell, im.mark)
	if im.told || !units.Ambiguous(cell) {
		return tidy
	}
	im.Ambiguous = true
	sure := im.mark == units.Point && !strings.Contains(cell, ",")
	if !im.warned && !sure && !strings.Contains(tidy, ",") {
		im.warned, im.Notes = true, append(im.Notes, phrase.New("row {}: “{}” and numbers like it could be read in two ways; it was read as {}",
			phrase.Int(im.Line), phrase.Text(cell), phrase.Text(trimZeros(tidy))))
	}
	return tidy
}

func trimZeros(number string) string {
	if !strings.Contains(number, ".") {
		return number
	}
	return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
}

// length adds the unit in which a bare number is written, if that is not the job's.
func (im *importer) length(cell string, written units.Unit) string {
	cell = im.number(cell)
	if written != units.None && written != im.Draft.Unit && cell != "" && units.Of(cell) == units.None {
		return cell + " " + string(written)
	}
	return cell
}
