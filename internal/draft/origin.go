package draft

import (
	"slices"

	"banda/solver/phrase"
)

// An Origin is what a job's list held besides the job. It shapes no layout, and is kept for the cut sheet.
type Origin struct {
	Material string    `json:"material,omitempty"`
	LeftOut  []LeftOut `json:"left_out,omitempty"`
	More     int       `json:"more_left_out,omitempty"` // past those that are kept
	// OfOthers counts the rows of other materials, unless those became jobs of their own.
	OfOthers int `json:"of_other_materials,omitempty"`
}

// A LeftOut is a row of the list that is not in the job.
type LeftOut struct {
	Row  int      `json:"row"`
	Text string   `json:"text"`
	Why  Omission `json:"why"`
}

// An Omission is a reason to leave a row out.
type Omission string

// The omissions. The empty one is none.
const (
	Unreadable  Omission = "unreadable"
	SwitchedOff Omission = "off"
	NoCopies    Omission = "zero"
	NotAPiece   Omission = "remark"
)

// mostLeftOut is how many rows an origin keeps, so that its link stays short.
const mostLeftOut = 50

// With returns the origin with more rows left out. Of too many, it keeps the unreadable ones, which come first.
func (o Origin) With(rows ...LeftOut) Origin {
	var unreadable, others []LeftOut
	for _, row := range slices.Concat(o.LeftOut, rows) {
		if row.Why == Unreadable {
			unreadable = append(unreadable, row)
		} else {
			others = append(others, row)
		}
	}
	all := slices.Concat(unreadable, others)
	o.LeftOut = slices.Clone(all[:min(len(all), mostLeftOut)])
	o.More = max(o.More, 0) + len(all) - len(o.LeftOut)
	o.OfOthers = max(o.OfOthers, 0)
	return o
}

// Union returns the rows that were left out of either of two jobs from one list, each once.
func (o Origin) Union(other Origin) Origin {
	o.More, o.OfOthers = max(o.More, other.More), max(o.OfOthers, other.OfOthers)
	for _, row := range other.LeftOut {
		if !slices.Contains(o.LeftOut, row) {
			o = o.With(row)
		}
	}
	return o
}

// RowsLeftOut counts them all.
func (o Origin) RowsLeftOut() int { return len(o.LeftOut) + o.More + o.OfOthers }

// Omissions words the rows that were left out, one to a line.
func (o Origin) Omissions() (lines []phrase.Phrase) {
	for _, row := range o.LeftOut {
		line := phrase.New("Row {}, “{}”: {}", phrase.Int(row.Row), phrase.Excerpt(row.Text), row.Why.title())
		lines = append(lines, line)
	}
	if o.More > 0 {
		lines = append(lines, phrase.New("Further rows: {}", phrase.Int(o.More)))
	}
	if o.OfOthers > 0 {
		lines = append(lines, phrase.New("Rows of other materials: {}", phrase.Int(o.OfOthers)))
	}
	return lines
}

func (o Omission) title() phrase.Phrase {
	switch o {
	case Unreadable:
		return phrase.New("it could not be read")
	case SwitchedOff:
		return phrase.New("it is switched off")
	case NoCopies:
		return phrase.New("its quantity is 0")
	case NotAPiece:
	}
	return phrase.New("it is not a piece")
}
