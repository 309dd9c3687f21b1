package solver

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/phrase"
)

// A Cutting says which cuts may free the pieces.
type Cutting string

// The ways to cut. In all but the first, every cut runs from edge to edge of the part that it divides.
// A stage is a round of parallel cuts, and trimming a lone piece is no round. On a roll the first round
// runs across; on a sheet, either way.
const (
	FreeCuts   Cutting = ""
	Guillotine Cutting = "guillotine"
	ThreeStage Cutting = "3-stage"
	TwoStage   Cutting = "2-stage"
)

// Cuttings lists the ways to cut, from the freest down.
func Cuttings() []Cutting { return []Cutting{FreeCuts, Guillotine, ThreeStage, TwoStage} }

// stages returns the most rounds of cuts, or 0 if cuts are free.
func (c Cutting) stages() int {
	switch c {
	case Guillotine:
		return grid.AnyStages
	case ThreeStage:
		return 3
	case TwoStage:
		return 2
	}
	return 0
}

// IsFreeStrip reports whether the job is the paper's problem: any cuts, on a roll in one piece.
func (j *Job) IsFreeStrip() bool { return j.Cuts == FreeCuts && j.Section == 0 && j.Sheet == 0 }

// Sheets returns how many sheets a layout of the given height takes, or 0 if the stock is a roll.
func (j *Job) Sheets(height Length) int {
	if j.Sheet == 0 {
		return 0
	}
	return int((height + j.Sheet - 1) / j.Sheet)
}

// OnSheet returns the sheet, from 0, in which a place along a layout lies, and how far from its start.
// A roll is sheet 0.
func (j *Job) OnSheet(y Length) (sheet int, along Length) {
	if j.Sheet == 0 {
		return 0, y
	}
	return int(y / j.Sheet), y % j.Sheet
}

// usableLength returns the longest that a piece may be as it lies.
func (j *Job) usableLength() Length {
	switch {
	case j.Sheet > 0:
		return j.Sheet - 2*j.Trim
	case j.Section > 0:
		return j.Section
	}
	return MaxLength
}

// validateCutting returns what is wrong with the cuts, the section, the sheet or the trim.
func (j *Job) validateCutting() error {
	switch {
	case !slices.Contains(Cuttings(), j.Cuts):
		choices := phrase.Text("free, guillotine, 3-stage, 2-stage")
		return phrase.New("{}: “{}” is not one of {}", phrase.Text("cuts"), phrase.Excerpt(string(j.Cuts)), choices)
	case min(j.Section, j.Sheet, j.Trim) < 0:
		return phrase.New("a section, a sheet and a trim cannot be negative")
	case max(j.Section, j.Sheet, j.Trim) > MaxLength:
		return phrase.New("a size cannot be more than {}", MaxLength)
	case j.Section > 0 && j.Sheet > 0:
		return phrase.New("the stock is a roll in sections, or sheets, and not both")
	case j.Sheet > 0 && 2*j.Trim >= j.Sheet:
		return phrase.New("a trim of {} at both ends leaves nothing of a sheet {} long", j.Trim, j.Sheet)
	case j.Section > 0 && j.Trim >= j.Section:
		return phrase.New("a trim of {} leaves nothing of a section {} long", j.Trim, j.Section)
	}
	return nil
}

// tooLong says why a piece fits no sheet or section, although the strip is wide enough for it.
func (j *Job) tooLong(p Piece) phrase.Phrase {
	width, length := j.usableWidth(), j.usableLength()
	stock := phrase.New("a section, of which {} × {} can be used", width, length)
	if j.Sheet > 0 {
		stock = phrase.New("a sheet, of which {} × {} can be used", width, length)
	}
	if j.fits(p, false) || j.fits(p, true) {
		return phrase.New("{} × {} may not turn, and is too long for {}", p.W, p.H, stock)
	}
	return phrase.New("{} × {} fits neither way round in {}", p.W, p.H, stock)
}
