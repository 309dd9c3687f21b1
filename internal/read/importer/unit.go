package importer

import (
	"cmp"
	"math"
	"slices"

	"banda/internal/progress"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A unitSurvey is what a table's sizes say of their units.
type unitSurvey struct {
	named       []units.Unit // in the order of the file
	withUnit    logMean      // in millimetres
	bare        logMean
	firstBare   int // its line
	hasFraction bool
}

// A logMean is the typical order of magnitude of some sizes.
type logMean struct {
	sum     float64
	count   int
	largest float64
}

// mostWeighed is how many sizes tell an order of magnitude.
const mostWeighed = 200

func (m *logMean) add(text string) {
	if m.count < mostWeighed && table.Magnitude(text) > 0 {
		m.sum += math.Log(table.Magnitude(text))
		m.count++
		m.largest = max(m.largest, table.Magnitude(text))
	}
}

func (m logMean) value() float64 { return m.sum / float64(m.count) }

func surveyUnits(t *table.Table, meter progress.Meter) (s unitSurvey) {
	c := newCursor(t)
	for i, record := range t.Records {
		meter.Step(i, len(t.Records))
		c.Record = record
		row := c.sizes()
		for _, side := range []size{row.across, row.along} {
			unit := cmp.Or(units.Of(side.text), side.unit, row.unit)
			if unit == units.None {
				s.addBare(side.text, record.Line)
			} else {
				s.addNamed(side.text, unit)
			}
		}
	}
	return s
}

func (s *unitSurvey) addBare(text string, line int) {
	if s.bare.count == 0 {
		s.firstBare = line
	}
	s.bare.add(text)
	s.hasFraction = s.hasFraction || units.HasFraction(text) && table.IsNumber(text)
}

func (s *unitSurvey) addNamed(text string, unit units.Unit) {
	if !slices.Contains(s.named, unit) {
		s.named = append(s.named, unit)
	}
	if s.withUnit.count < mostWeighed {
		s.withUnit.add(table.WithUnit(text, unit))
		// Beside 11' 6", a bare 12 may be feet.
		if terms := units.Leading(units.Spell(text)); len(terms) > 1 && !slices.Contains(s.named, terms[0].Unit) {
			s.named = append(s.named, terms[0].Unit)
		}
	}
}

// chooseUnits settles the unit of the jobs, and that of the sizes which name none.
func (im *importer) chooseUnits(choice Choice, meter progress.Meter) {
	survey := surveyUnits(im.table, meter)
	im.unit = choice.Unit
	for _, job := range im.Jobs {
		im.unit = cmp.Or(im.unit, units.Of(job.Draft.Width))
	}
	im.unit = cmp.Or(im.unit, cmp.Or(survey.named...))
	im.NamesNoUnit = survey.named == nil && units.Of(im.table.Width) == units.None
	im.MayBeInches = im.NamesNoUnit && survey.hasFraction
	givesStrip := im.table.Width != "" || im.table.Stock != nil || im.has(roles.StripWidth)
	im.OnUsualRoll = !givesStrip && (im.unit == units.None || im.unit == choice.Usual.Unit)
	if im.OnUsualRoll {
		im.unit = choice.Usual.Unit
	}
	for i := range im.Jobs {
		job, usual := &im.Jobs[i].Draft, choice.Usual
		job.Unit = im.unit
		if im.OnUsualRoll {
			job.Width, job.Gap, job.Margin = cmp.Or(job.Width, usual.Width), usual.Gap, usual.Margin
			job.Cutting = usual.Cutting
		}
		if im.OnUsualRoll && len(im.Jobs) == 1 {
			job.Price = usual.Price // several materials do not cost the same
		}
	}
	im.bareUnit, im.largestBare = im.unit, survey.bare.largest
	isOther := func(unit units.Unit) bool { return unit != im.unit }
	if choice.Unit == units.None && survey.bare.count > 0 && survey.withUnit.count > 0 &&
		slices.ContainsFunc(survey.named, isOther) {
		im.bareUnit = survey.likeliest(im.unit)
		im.note(phrase.New("row {} and others like it name no unit, and were read as “{}”",
			phrase.Int(survey.firstBare), phrase.Text(im.bareUnit)))
	}
}

// likeliest returns the unit, of the job's and those that are named, in which the bare sizes are most like the others.
func (s *unitSurvey) likeliest(ofJob units.Unit) units.Unit {
	distance := func(unit units.Unit) float64 {
		return math.Abs(s.bare.value() + math.Log(units.MM.Per(unit)) - s.withUnit.value())
	}
	return slices.MinFunc(append([]units.Unit{ofJob}, s.named...), func(a, b units.Unit) int {
		return cmp.Compare(distance(a), distance(b))
	})
}

// noteSliver warns of a size such as 3.6 × 4.2 that is read in millimetres for want of a unit.
func (im *importer) noteSliver(piece solver.Piece, stripWidth string) {
	const tinyShare = 100 // of the strip's width
	const surelyNoMetres = 50 * solver.One
	longer := max(piece.W, piece.H)
	if !im.NamesNoUnit || im.unit == units.None || longer == 0 || longer > surelyNoMetres {
		return
	}
	if width, _ := units.Parse(stripWidth, im.unit); longer*tinyShare < width {
		im.noteOnce(phrase.New("the file names no unit, and read as “{}”, row {} is tiny beside the strip",
			phrase.Text(im.unit), phrase.Int(im.Line)))
	}
}
