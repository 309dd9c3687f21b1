package draft

import "banda/solver/phrase"

// A Field is a place in a draft.
type Field int

// The fields. Those from FieldLabel to FieldGrain belong to a row.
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
	FieldSection
	FieldSheet
	FieldTrim
)

var fieldNames = map[Field]phrase.Phrase{
	FieldWidth:   phrase.New("strip width"),
	FieldGap:     phrase.New("gap"),
	FieldMargin:  phrase.New("margin"),
	FieldPrice:   phrase.New("price"),
	FieldSection: phrase.New("section length"),
	FieldSheet:   phrase.New("sheet length"),
	FieldTrim:    phrase.New("trim"),
	FieldW:       phrase.New("width"),
	FieldH:       phrase.New("length"),
	FieldCopies:  phrase.New("quantity"),
}

// A Fault is a mistake in a draft.
type Fault struct {
	Field Field
	Row   int // its index, if the field belongs to a row
	Cause phrase.Phrase
}

// InRow reports whether the fault is in a row.
func (f Fault) InRow() bool { return FieldLabel <= f.Field && f.Field <= FieldGrain }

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

// Explain words a fault with the number and label of its row.
func (d *Draft) Explain(f Fault) phrase.Phrase {
	if !f.InRow() {
		return f.Cause
	}
	return f.At(f.Row+1, d.Rows[f.Row].Label)
}

// appendFault adds the error of a field, if it has one.
func appendFault(faults []Fault, field Field, row int, err error) []Fault {
	if err == nil {
		return faults
	}
	cause := phrase.New("{}: {}", fieldNames[field], phrase.Of(err))
	return append(faults, Fault{Field: field, Row: row, Cause: cause})
}
