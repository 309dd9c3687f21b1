package format

import (
	"banda/internal/draft"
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
func (r Row) Blank() bool { return draft.Row(r).Blank() }

// GrainTitles names each grain.
var GrainTitles = draft.GrainTitles

// A Draft is a job as it was typed, mistakes included. Lengths without a unit are in Unit.
type Draft struct {
	Name     string     `json:"name,omitempty"`
	Unit     units.Unit `json:"unit,omitempty"` // "mm", "cm", "m", "in", "ft", "yd" or none
	Width    string     `json:"width"`
	Gap      string     `json:"gap,omitempty"`
	Margin   string     `json:"margin,omitempty"`
	NoRotate bool       `json:"no_rotate,omitempty"`
	// Price may have a currency and a length, as in $12/yd. Without a length it is that of a metre,
	// of a foot if the unit is in or ft, of a yard if it is yd, or of one unit if there is none.
	// On sheets it is then that of a sheet.
	Price   string  `json:"price,omitempty"`
	Cutting Cutting `json:"cutting,omitzero"`
	Rows    []Row   `json:"pieces"`
}

// A Cutting is a job's cutting rule, as it was typed: its Cuts; its Stock, which is "" for a roll in one piece,
// "sections" or "sheets"; the Length of a section or a sheet; and the Trim.
type Cutting draft.Cutting

func draftFrom(d draft.Draft) Draft {
	return Draft{
		Name: d.Name, Unit: d.Unit, Width: d.Width, Gap: d.Gap, Margin: d.Margin, NoRotate: d.NoRotate, Price: d.Price,
		Cutting: Cutting(d.Cutting),
		Rows:    converted(d.Rows, func(r draft.Row) Row { return Row(r) }),
	}
}

func (d *Draft) inner() *draft.Draft {
	return &draft.Draft{
		Name: d.Name, Unit: d.Unit, Width: d.Width, Gap: d.Gap, Margin: d.Margin, NoRotate: d.NoRotate, Price: d.Price,
		Cutting: draft.Cutting(d.Cutting),
		Rows:    converted(d.Rows, func(r Row) draft.Row { return draft.Row(r) }),
	}
}

// DraftOf writes a job out as a draft.
func DraftOf(name string, job solver.Job) Draft { return draftFrom(draft.Of(name, job)) }

// Order reads the draft. The order can be packed if there are no faults.
func (d *Draft) Order() (Order, []Fault) {
	order, faults := d.inner().Order()
	return Order(order), converted(faults, func(f draft.Fault) Fault {
		return Fault{Field: Field(f.Field), Row: f.Row, Cause: f.Cause}
	})
}

// Explain words a fault with the number and label of its row.
func (d *Draft) Explain(f Fault) phrase.Phrase {
	if !f.InRow() {
		return f.Cause
	}
	return f.At(f.Row+1, d.Rows[f.Row].Label)
}

// Equal reports whether two drafts are the same to the letter.
func (d *Draft) Equal(other *Draft) bool { return d.inner().Equal(other.inner()) }

// A Field is a place in a draft.
type Field int

// The fields. Those from FieldLabel to FieldGrain belong to a row.
const (
	FieldJob     = Field(draft.FieldJob)
	FieldWidth   = Field(draft.FieldWidth)
	FieldGap     = Field(draft.FieldGap)
	FieldMargin  = Field(draft.FieldMargin)
	FieldPrice   = Field(draft.FieldPrice)
	FieldLabel   = Field(draft.FieldLabel)
	FieldW       = Field(draft.FieldW)
	FieldH       = Field(draft.FieldH)
	FieldCopies  = Field(draft.FieldCopies)
	FieldGrain   = Field(draft.FieldGrain)
	FieldSection = Field(draft.FieldSection)
	FieldSheet   = Field(draft.FieldSheet)
	FieldTrim    = Field(draft.FieldTrim)
)

// A Fault is a mistake in a draft.
type Fault struct {
	Field Field
	Row   int // its index, if the field belongs to a row
	Cause phrase.Phrase
}

func (f Fault) inner() draft.Fault {
	return draft.Fault{Field: draft.Field(f.Field), Row: f.Row, Cause: f.Cause}
}

// InRow reports whether the fault is in a row.
func (f Fault) InRow() bool { return f.inner().InRow() }

// At words the fault for a row that the user knows by the given number and label.
func (f Fault) At(number int, label string) phrase.Phrase { return f.inner().At(number, label) }

// An Order is a draft that has been read.
type Order struct {
	solver.Job
	Name     string
	Notation units.Notation // spells lengths as the draft did
	Price    float64        // of a sheet, or of the length that a draft's price is for when it names none
	Currency units.Currency
	Rows     []int // the draft's row for each piece
	Colours  []int
}

func (o *Order) inner() *draft.Order { return (*draft.Order)(o) }

// Cost returns the price of the stock for a layout of some length.
func (o *Order) Cost(length solver.Length) float64 { return o.inner().Cost(length) }

// Used returns the share of the stock for a layout of some length that the pieces take, in percent.
func (o *Order) Used(length solver.Length) float64 { return o.inner().Used(length) }

// PieceName returns a piece's label, or its number if it has none.
func (o *Order) PieceName(piece int) string { return o.inner().PieceName(piece) }

// Subject returns what a picture of a layout of the order shows.
func (o *Order) Subject(layout solver.Layout, language phrase.Language) draw.Subject {
	return o.inner().Subject(layout, language)
}
