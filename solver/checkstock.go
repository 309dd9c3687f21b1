package solver

import (
	"slices"

	"banda/solver/phrase"
)

// checkEnds returns why a placement is not between the trims.
func (j *Job) checkEnds(p Placement) error {
	sheet, y := j.OnSheet(p.Y)
	switch {
	case j.Sheet > 0 && (y < j.Trim || y+p.H > j.Sheet-j.Trim):
		return phrase.New("{} is outside the usable part of sheet {}", j.name(p.Piece), phrase.Int(sheet+1))
	case y < j.Trim:
		return phrase.New("{} lies in the trim", j.name(p.Piece))
	}
	return nil
}

// checkSheets refuses a layout that passes over a sheet.
func (j *Job) checkSheets(layout Layout) error {
	// With more sheets than pieces, one of the first is empty.
	used := make([]bool, min(j.Sheets(layout.Height()), len(layout)+1))
	for _, p := range layout {
		if sheet, _ := j.OnSheet(p.Y); sheet < len(used) {
			used[sheet] = true
		}
	}
	if empty := slices.Index(used, false); empty >= 0 {
		return phrase.New("sheet {} is empty", phrase.Int(empty+1))
	}
	return nil
}

// sheetsApart returns the layout with a gap between its sheets, since none is kept at a sheet's edge.
func (j *Job) sheetsApart(layout Layout) Layout {
	if j.Sheet == 0 || j.Gap == 0 {
		return layout
	}
	apart := slices.Clone(layout)
	for i, p := range layout {
		sheet, _ := j.OnSheet(p.Y)
		apart[i].Y += Length(sheet) * j.Gap
	}
	return apart
}

// checkSections returns why the roll cannot be cut right across often enough.
func (j *Job) checkSections(layout Layout) error {
	if j.Section == 0 {
		return nil
	}
	for _, b := range j.blocks(layout) {
		if b.to-b.from > j.Section {
			return phrase.New("the roll cannot be cut across between {} and the end of {} at {}, "+
				"which is more than a section of {}", b.from, j.name(layout[b.last].Piece), b.to, j.Section)
		}
	}
	return nil
}
