// Package draft holds a job as it was typed, its reading into a job that the solver takes, and
// its saved forms: the project file and the link.
package draft

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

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
func (r Row) Blank() bool { return blank(r.W) && blank(r.H) && blank(r.Label) && blank(r.Copies) }

func blank(text string) bool { return strings.TrimSpace(text) == "" }

// A Draft is a job as it was typed, mistakes included. Lengths without a unit are in Unit.
type Draft struct {
	Name     string     `json:"name,omitempty"`
	Unit     units.Unit `json:"unit,omitempty"`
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

// Of writes a job out as a draft.
func Of(name string, job solver.Job) Draft {
	d := Draft{Name: name, Width: job.Width.String(), NoRotate: job.NoRotate, Cutting: cuttingOf(&job)}
	if job.Gap+job.Margin > 0 {
		d.Gap, d.Margin = job.Gap.String(), job.Margin.String()
	}
	for _, p := range job.Pieces {
		row := Row{Label: p.Label, W: p.W.String(), H: p.H.String(), Copies: strconv.Itoa(p.Copies), Grain: p.Grain}
		d.Rows = append(d.Rows, row)
	}
	return d
}

// On returns the draft on an offered roll, or size of sheet, at its price.
func (d *Draft) On(roll Roll) Draft {
	job := *d
	job.Width, job.Price = roll.Width, roll.Price
	if !blank(roll.Sheet) {
		job.Cutting.Stock, job.Cutting.Length = Sheets, roll.Sheet
	} else if job.Cutting.Stock == Sheets {
		job.Cutting.Stock = WholeRoll
	}
	return job
}

// Roll returns the draft's own stock as an offer.
func (d *Draft) Roll() Roll {
	roll := Roll{Width: d.Width, Price: d.Price}
	if d.Cutting.Stock == Sheets {
		roll.Sheet = d.Cutting.Length
	}
	return roll
}

// Equal reports whether two drafts are the same to the letter.
func (d *Draft) Equal(other *Draft) bool {
	a, b := *d, *other
	a.Rows, b.Rows = nil, nil
	return reflect.DeepEqual(a, b) && slices.Equal(d.Rows, other.Rows)
}

// GrainTitles names each grain.
var GrainTitles = map[solver.Grain]phrase.Phrase{
	solver.Free:   phrase.New("free"),
	solver.Fixed:  phrase.New("fixed"),
	solver.Turned: phrase.New("turned"),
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
	return d.Cutting.validate()
}
