package draft

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"banda/internal/draw"
	"banda/internal/limit"
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// An Order is a draft that has been read.
type Order struct {
	solver.Job
	Name     string
	Notation units.Notation
	Price    float64 // of a sheet, or of a metre, a foot or a yard, as [units.Unit.Bulk] says
	Currency units.Currency
	Rows     []int // the draft's row for each piece
	Colours  []int
}

// Number returns the number by which people know a piece: that of its row in the page's table.
func (o *Order) Number(piece int) int { return o.Rows[piece] + 1 }

// PieceName returns a piece's label, or its number if it has none.
func (o *Order) PieceName(piece int) string {
	return cmp.Or(o.Pieces[piece].Label, "#"+strconv.Itoa(o.Number(piece)))
}

// Subject returns what a picture of a layout of the order shows.
func (o *Order) Subject(layout solver.Layout, language phrase.Language) draw.Subject {
	return draw.Subject{
		Job:      &o.Job,
		Layout:   layout,
		Name:     o.PieceName,
		Colours:  o.Colours,
		Notation: o.Notation,
		Language: language,
	}
}

// Order reads the draft. The order can be packed if there are no faults.
func (d *Draft) Order() (Order, []Fault) { return d.MeteredOrder(nil) }

// MeteredOrder is Order for a draft that may be long.
func (d *Draft) MeteredOrder(meter progress.Meter) (Order, []Fault) {
	const rowsRead = 0.8 // of the work
	rowMeter := meter.Part(0, rowsRead)
	o, faults := d.strip()
	stripIsSound := len(faults) == 0
	count := 0
	for i, row := range d.Rows {
		rowMeter.Step(i, len(d.Rows))
		if row.Blank() {
			continue
		}
		piece, rowFaults := row.Piece(i, d.Unit)
		if stripIsSound && rowFaults == nil {
			rowFaults = misfit(o.Job, piece, i)
		}
		count += piece.Copies
		if count > solver.MaxPieces {
			faults = append(faults, Fault{Field: FieldCopies, Row: i, Cause: limit.ErrTooMany})
			break
		}
		faults = append(faults, rowFaults...)
		o.Pieces = append(o.Pieces, piece)
		o.Rows = append(o.Rows, i)
		o.Notation.Fractions = o.Notation.Fractions || units.HasFraction(row.W) || units.HasFraction(row.H)
	}
	o.Colours = draw.Colours(o.Pieces, meter.Part(rowsRead, 1))
	if len(o.Pieces) == 0 && count == 0 {
		faults = append(faults, Fault{Cause: phrase.New("the job has no pieces")})
	}
	return o, faults
}

// misfit returns the fault of a piece that cannot lie on the job's strip.
func misfit(job solver.Job, piece solver.Piece, row int) []Fault {
	job.Pieces = []solver.Piece{piece}
	if refusal, ok := errors.AsType[*solver.PieceError](job.Validate()); ok {
		return []Fault{{Field: FieldW, Row: row, Cause: refusal.Cause}}
	}
	return nil
}

// strip reads all but the rows.
func (d *Draft) strip() (Order, []Fault) {
	notation := units.Notation{Unit: d.Unit, Fractions: units.HasFraction(d.Width + d.Gap + d.Margin)}
	notation.Fractions = notation.Fractions || units.HasFraction(d.Cutting.Length+d.Cutting.Trim)
	o := Order{Job: solver.Job{NoRotate: d.NoRotate}, Name: d.Name, Notation: notation}
	var faults []Fault
	var err error
	o.Width, err = readSize(d.Width, d.Unit)
	faults = appendFault(faults, FieldWidth, 0, err)
	o.Gap, err = readSpace(d.Gap, d.Unit)
	faults = appendFault(faults, FieldGap, 0, err)
	o.Margin, err = readSpace(d.Margin, d.Unit)
	faults = appendFault(faults, FieldMargin, 0, err)
	if faults == nil && 2*o.Margin >= o.Width {
		err = phrase.New("margins of {} leave nothing of a strip {} wide", o.Margin, o.Width)
		faults = appendFault(faults, FieldMargin, 0, err)
	}
	faults = append(faults, d.Cutting.read(&o.Job, d.Unit)...)
	if !blank(d.Price) {
		faults = appendFault(faults, FieldPrice, 0, d.readPrice(&o))
	}
	return o, faults
}

// Piece reads the row, which has the given index in a draft of the given unit.
func (r Row) Piece(index int, unit units.Unit) (solver.Piece, []Fault) {
	piece := solver.Piece{Label: strings.TrimSpace(r.Label), Grain: r.Grain}
	var faults []Fault
	var err error
	piece.W, err = readSize(r.W, unit)
	faults = appendFault(faults, FieldW, index, err)
	piece.H, err = readSize(r.H, unit)
	faults = appendFault(faults, FieldH, index, err)
	piece.Copies, err = readCopies(r.Copies)
	return piece, appendFault(faults, FieldCopies, index, err)
}

// readPrice gives an order the price of its sheet, or of its roll's bulk unit.
func (d *Draft) readPrice(o *Order) error {
	price, err := units.ParsePrice(d.Price)
	onSheets := d.Cutting.Stock == Sheets
	switch {
	case err != nil:
		return err
	case price.PerSheet && !onSheets:
		return phrase.New("a price per sheet needs a job on sheets")
	case price.Per == units.None:
		o.Price = price.Amount
	case d.Unit == units.None:
		return phrase.New("a price per {} needs a job that has a unit", phrase.Text(price.Per))
	case onSheets:
		o.Price = price.Amount * price.Per.Per(d.Unit) * o.Sheet.Float()
	default:
		o.Price = price.Amount * price.Per.Per(d.Unit.Bulk())
	}
	o.Currency, o.Notation.PricedPer = price.Currency, price.Per
	return nil
}

func readCopies(text string) (int, error) {
	if blank(text) {
		return 1, nil
	}
	copies, err := units.ParseCount(text)
	if err == nil && copies == 0 {
		err = phrase.New("“{}” must be more than zero", phrase.Excerpt(text))
	}
	return copies, err
}

func readSize(text string, unit units.Unit) (solver.Length, error) {
	if blank(text) {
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
