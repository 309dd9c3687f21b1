package draw

import (
	"math"

	"banda/solver"
	"banda/solver/phrase"
)

// spaceParts is how many times a sheet's longer side is as long as the space between two sheets.
const spaceParts = 12

// A Spread is a layout as a picture shows it. A roll stays as it is. Sheets, which lie end to end
// in the layout, stand side by side in rows, so that they read from the top left.
//
//	┌─────┐ ┌─────┐ ┌─────┐
//	│ 1–4 │ │  5  │ │  6  │
//	└─────┘ └─────┘ └─────┘
type Spread struct {
	Job           *solver.Job
	Panels        []Panel // one for a roll
	Width, Length solver.Length
	Space         solver.Length // between two sheets
	Sections      []solver.Length

	layout  solver.Layout
	panelOf []int // by sheet
	cuts    []Cut
}

// A Panel is the roll, or a sheet that stands for some equal ones.
type Panel struct {
	Sheet, Count int // the first, from 0, and how many
	X, Y, Length solver.Length
}

// NewSpread returns the spread of a valid layout, in one row. If it folds, equal sheets that follow each other
// are shown once.
func NewSpread(job *solver.Job, layout solver.Layout, folds bool) *Spread {
	s := &Spread{Job: job, layout: layout, Sections: job.SectionsOf(layout)}
	if job.Sheet == 0 {
		s.Width, s.Length = job.Width, layout.Height()
		s.Panels, s.panelOf = []Panel{{Count: 1, Length: s.Length}}, []int{0}
		return s
	}
	s.Space = max(job.Width, job.Sheet) / spaceParts
	looks := sheetLooks(job, layout)
	for sheet, look := range looks {
		if sheet == 0 || !folds || look != looks[sheet-1] {
			s.Panels = append(s.Panels, Panel{Sheet: sheet, Length: job.Sheet})
		}
		s.Panels[len(s.Panels)-1].Count++
		s.panelOf = append(s.panelOf, len(s.Panels)-1)
	}
	s.Arrange(len(s.Panels), false)
	return s
}

// sheetLooks returns a hash of each sheet's placements, whatever their order.
func sheetLooks(job *solver.Job, layout solver.Layout) []uint64 {
	mix := func(hash uint64, value solver.Length) uint64 {
		hash = (hash + uint64(value) + 1) * 0x9e3779b97f4a7c15
		return hash ^ hash>>29
	}
	looks := make([]uint64, job.Sheets(layout.Height()))
	for _, p := range layout {
		sheet, y := job.OnSheet(p.Y)
		looks[sheet] += mix(mix(mix(mix(mix(0, solver.Length(p.Piece)), p.X), y), p.W), 0)
	}
	return looks
}

// HasSheets reports whether the panels are sheets.
func (s *Spread) HasSheets() bool { return s.Job.Sheet > 0 }

// SizeIn returns the width and the length that sheets would take in rows of so many.
func (s *Spread) SizeIn(columns int, lying bool) (width, length solver.Length) {
	across, along := columns, (len(s.Panels)+columns-1)/columns
	if lying {
		across, along = along, across
	}
	return solver.Length(across)*(s.Job.Width+s.Space) - s.Space, solver.Length(along)*(s.Job.Sheet+s.Space) - s.Space
}

// Arrange puts sheets in rows of so many, for a [View] that is lying or not.
func (s *Spread) Arrange(columns int, lying bool) {
	if !s.HasSheets() {
		return
	}
	columns = min(max(columns, 1), len(s.Panels))
	s.Width, s.Length = s.SizeIn(columns, lying)
	pitchX, pitchY := s.Job.Width+s.Space, s.Job.Sheet+s.Space
	for i := range s.Panels {
		p := &s.Panels[i]
		row, column := solver.Length(i/columns), solver.Length(i%columns)
		if lying {
			p.X, p.Y = row*pitchX, column*pitchY
		} else {
			p.X, p.Y = column*pitchX, s.Length-s.Job.Sheet-row*pitchY
		}
	}
}

// ArrangeForFile puts a few sheets in one row, and many in about a square.
func (s *Spread) ArrangeForFile() {
	const fewest = 5 // in a row
	square := math.Sqrt(float64(len(s.Panels)) * s.Job.Sheet.Float() / s.Job.Width.Float())
	s.Arrange(max(int(math.Ceil(square)), fewest), false)
}

// shift returns how far a sheet's pieces move from the layout to the spread, and whether they are shown.
func (s *Spread) shift(sheet int) (x, y solver.Length, shown bool) {
	if sheet >= len(s.panelOf) {
		return 0, 0, false
	}
	panel := s.Panels[s.panelOf[sheet]]
	return panel.X, panel.Y - solver.Length(sheet)*s.Job.Sheet, panel.Sheet == sheet
}

// Show returns a placement in the spread, and false if another sheet stands for its own.
func (s *Spread) Show(p solver.Placement) (solver.Placement, bool) {
	sheet, _ := s.Job.OnSheet(p.Y)
	x, y, shown := s.shift(sheet)
	p.X, p.Y = p.X+x, p.Y+y
	return p, shown
}

// Shown returns the placements that show of the spread's layout, or of one with the same sheets.
func (s *Spread) Shown(layout solver.Layout) solver.Layout {
	if !s.HasSheets() {
		return layout
	}
	var shown solver.Layout
	for _, p := range layout {
		if at, shows := s.Show(p); shows {
			shown = append(shown, at)
		}
	}
	return shown
}

// PanelOf returns the panel that shows a sheet.
func (s *Spread) PanelOf(sheet int) Panel { return s.Panels[s.panelOf[sheet]] }

// Nearest returns the panel whose middle is nearest to a point of the spread.
func (s *Spread) Nearest(across, along float64) (nearest Panel) {
	least := math.Inf(1)
	for _, p := range s.Panels {
		distance := math.Hypot(p.X.Float()+s.Job.Width.Float()/2-across, p.Y.Float()+p.Length.Float()/2-along)
		if distance < least {
			nearest, least = p, distance
		}
	}
	return nearest
}

// Title names a sheet, or the equal sheets that it stands for, counting from 1.
func (p Panel) Title() phrase.Phrase {
	first := phrase.Int(p.Sheet + 1)
	if p.Count == 1 {
		return phrase.New("Sheet {}", first)
	}
	return phrase.New("Sheets {}–{}: {} alike", first, phrase.Int(p.Sheet+p.Count), phrase.Int(p.Count))
}
