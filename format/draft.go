// Package format turns bytes into jobs, and layouts into bytes.
package format

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Row is one kind of piece, as it was typed.
type Row struct {
	Label  string       `json:"label,omitempty"`
	W      string       `json:"w"`
	H      string       `json:"h"`
	Copies string       `json:"copies,omitempty"` // 1 if empty
	Grain  solver.Grain `json:"grain,omitempty"`
}

// Blank reports whether nothing has been typed in the row.
func (r Row) Blank() bool { return strings.TrimSpace(r.Label+r.W+r.H+r.Copies) == "" }

// A Draft is a job as it was typed, mistakes included. Lengths without a unit are in Unit.
type Draft struct {
	Name     string     `json:"name,omitempty"`
	Unit     units.Unit `json:"unit,omitempty"`
	Width    string     `json:"width"`
	Gap      string     `json:"gap,omitempty"`
	Margin   string     `json:"margin,omitempty"`
	NoRotate bool       `json:"no_rotate,omitempty"`
	Price    string     `json:"price,omitempty"` // of a metre, of a foot if the unit is in or ft, or of one unit if there is none
	Rows     []Row      `json:"pieces"`
}

// A Field is a place in a draft.
type Field int

// The fields. Those from FieldLabel on belong to a row.
const (
	FieldJob Field = iota
	FieldWidth
	FieldGap
	FieldMargin
	FieldPrice
	FieldLabel
	FieldW
	FieldH
	FieldCopies
	FieldGrain
)

var fieldNames = map[Field]phrase.Phrase{
	FieldWidth: phrase.New("strip width"), FieldGap: phrase.New("gap"), FieldMargin: phrase.New("margin"), FieldPrice: phrase.New("price"),
	FieldW: phrase.New("width"), FieldH: phrase.New("length"), FieldCopies: phrase.New("quantity"),
}

// A Fault is a mistake in a draft.
type Fault struct {
	Field Field
	Row   int // its index, if the field belongs to a row
	Cause phrase.Phrase
}

// InRow reports whether the fault is in a row.
func (f Fault) InRow() bool { return f.Field >= FieldLabel }

// At words the fault for a row that the user knows by the given number and label.
func (f Fault) At(number int, label string) phrase.Phrase {
	switch {
	case !f.InRow():
		return f.Cause
	case label == "":
		return phrase.New("row {}: {}", phrase.Int(number), f.Cause)
	}
	return phrase.New("row {} “{}”: {}", phrase.Int(number), phrase.Excerpt(label), f.Cause)
}

func faultIn(field Field, row int, err error) Fault {
	return Fault{field, row, phrase.New("{}: {}", fieldNames[field], phrase.Of(err))}
}

// An Order is a draft that has been read.
type Order struct {
	solver.Job
	Name     string
	Notation units.Notation
	Price    float64
	Rows     []int // the draft's row for each piece
	Colours  []int
}

// Cost returns the price of a length of the strip.
func (o *Order) Cost(length solver.Length) float64 {
	return o.Price * length.Float() * o.Notation.Unit.Bulk().Per(o.Notation.Unit)
}

// Used returns the share of a length of the strip that the pieces take, in percent.
func (o *Order) Used(length solver.Length) float64 {
	return 100 * o.Area() / (o.Width.Float() * length.Float())
}

// PieceName returns a piece's label, or its number if it has none.
func (o *Order) PieceName(piece int) string {
	return cmp.Or(o.Pieces[piece].Label, "#"+strconv.Itoa(o.Rows[piece]+1))
}

// Order reads the draft. The order can be packed if there are no faults.
func (d *Draft) Order() (Order, []Fault) {
	o, faults := d.strip()
	stripSound, count := len(faults) == 0, 0
	for i, row := range d.Rows {
		if row.Blank() {
			continue
		}
		piece, rowFaults := row.piece(i, d.Unit)
		if stripSound && rowFaults == nil {
			alone := o.Job
			alone.Pieces = []solver.Piece{piece}
			if misfit, ok := errors.AsType[*solver.PieceError](alone.Validate()); ok {
				rowFaults = []Fault{{FieldW, i, misfit.Cause}}
			}
		}
		if count += piece.Copies; count > solver.MaxPieces {
			faults = append(faults, Fault{FieldCopies, i, errTooMany})
			break
		}
		faults, o.Pieces, o.Rows = append(faults, rowFaults...), append(o.Pieces, piece), append(o.Rows, i)
		o.Notation.Fractions = o.Notation.Fractions || units.HasFraction(row.W) || units.HasFraction(row.H)
	}
	if o.Colours = draw.Colours(o.Pieces); len(o.Pieces) == 0 && count == 0 {
		faults = append(faults, Fault{Cause: phrase.New("the job has no pieces")})
	}
	return o, faults
}

// strip reads all but the rows.
func (d *Draft) strip() (Order, []Fault) {
	o := Order{Name: d.Name, Notation: units.Notation{Unit: d.Unit, Fractions: units.HasFraction(d.Width + d.Gap + d.Margin)}}
	o.NoRotate = d.NoRotate
	var faults []Fault
	check := func(field Field, err error) {
		if err != nil {
			faults = append(faults, faultIn(field, 0, err))
		}
	}
	var err error
	o.Width, err = readSize(d.Width, d.Unit)
	check(FieldWidth, err)
	o.Gap, err = readSpace(d.Gap, d.Unit)
	check(FieldGap, err)
	o.Margin, err = readSpace(d.Margin, d.Unit)
	check(FieldMargin, err)
	if faults == nil && 2*o.Margin >= o.Width {
		check(FieldMargin, phrase.New("margins of {} leave nothing of a strip {} wide", o.Margin, o.Width))
	}
	if strings.TrimSpace(d.Price) != "" {
		o.Price, err = units.ParseNumber(d.Price)
		check(FieldPrice, err)
	}
	return o, faults
}

func (r Row) piece(index int, unit units.Unit) (solver.Piece, []Fault) {
	piece := solver.Piece{Label: strings.TrimSpace(r.Label), Copies: 1, Grain: r.Grain}
	var errs [3]error
	piece.W, errs[0] = readSize(r.W, unit)
	piece.H, errs[1] = readSize(r.H, unit)
	if strings.TrimSpace(r.Copies) != "" {
		if piece.Copies, errs[2] = units.ParseCount(r.Copies); errs[2] == nil && piece.Copies == 0 {
			errs[2] = phrase.New("“{}” must be more than zero", phrase.Excerpt(r.Copies))
		}
	}
	var faults []Fault
	for i, err := range errs {
		if err != nil {
			faults = append(faults, faultIn(FieldW+Field(i), index, err))
		}
	}
	return piece, faults
}

func readSize(text string, unit units.Unit) (solver.Length, error) {
	if strings.TrimSpace(text) == "" {
		return 0, phrase.New("it is missing")
	}
	size, err := units.Parse(text, unit)
	if err == nil && size <= 0 {
		err = phrase.New("“{}” must be more than zero", phrase.Excerpt(text))
	}
	return size, err
}

func readSpace(text string, unit units.Unit) (solver.Length, error) {
	size, err := units.Parse(cmp.Or(strings.TrimSpace(text), "0"), unit)
	if err == nil && size < 0 {
		err = phrase.New("“{}” cannot be negative", phrase.Excerpt(text))
	}
	return size, err
}

// DraftOf writes a job out as a draft.
func DraftOf(name string, job solver.Job) Draft {
	d := Draft{Name: name, Width: job.Width.String(), NoRotate: job.NoRotate}
	if job.Gap+job.Margin > 0 {
		d.Gap, d.Margin = job.Gap.String(), job.Margin.String()
	}
	for _, p := range job.Pieces {
		d.Rows = append(d.Rows, Row{p.Label, p.W.String(), p.H.String(), strconv.Itoa(p.Copies), p.Grain})
	}
	return d
}

// validate refuses what no editor could have typed.
func (d *Draft) validate() error {
	if d.Unit != units.None && !slices.Contains(units.All, d.Unit) {
		return phrase.New("“{}” is not a unit", phrase.Excerpt(string(d.Unit)))
	}
	for _, row := range d.Rows {
		if row.Grain != solver.Free && row.Grain != solver.Fixed && row.Grain != solver.Turned {
			return phrase.New("“{}” is not a grain", phrase.Excerpt(string(row.Grain)))
		}
	}
	return nil
}

// Explain words a fault with the number and label of its row.
func (d *Draft) Explain(f Fault) phrase.Phrase {
	if !f.InRow() {
		return f.Cause
	}
	return f.At(f.Row+1, d.Rows[f.Row].Label)
}

// Equal reports whether two drafts are the same to the letter.
func (d *Draft) Equal(other *Draft) bool {
	a, b := *d, *other
	a.Rows, b.Rows = nil, nil
	return reflect.DeepEqual(a, b) && slices.Equal(d.Rows, other.Rows)
}
