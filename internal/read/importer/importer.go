// Package importer turns a table into drafts, by the roles of its columns.
package importer

import (
	"cmp"
	"slices"

	"banda/internal/draft"
	"banda/internal/limit"
	"banda/internal/progress"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Choice settles what a table leaves open.
type Choice struct {
	Material string
	All      bool // every material instead, with a job for each
	Mark     units.Mark
	Width    string     // of the strip, instead of the table's
	Rolls    []Roll     // of single materials, instead of Width
	Unit     units.Unit // of the job; by default the width's, or else the table's
	// Usual is a job whose roll is taken if the table gives none, and is not in another unit.
	Usual draft.Draft
}

// A Roll is the width on which one material is packed.
type Roll struct{ Material, Width string }

// A Job is the rows of one material.
type Job struct {
	Material string
	Draft    draft.Draft // with the bad rows too, so that they can be mended
	Lines    []int       // in the file, of each row
	Origin   draft.Origin
}

// A Verdict is what became of one record.
type Verdict struct {
	Job     int
	Row     int // in the job's draft, or -1
	Bad     bool
	Message phrase.Phrase // why it is bad or left out, unless it is of another material
}

// A Result is what a table gives.
type Result struct {
	Jobs      []Job     // at least one, all in one unit
	Verdicts  []Verdict // one for each record
	Notes     []phrase.Phrase
	Materials []Material // all that the table has; these are given even with an error

	Ambiguous   bool // the decimal mark decides some number, and the table does not give it away
	OnUsualRoll bool // the jobs have taken it
	NamesNoUnit bool
	MayBeInches bool // it names no unit, but has fractions such as 23 1/4
	// MissesQuantity marks a table whose rows each count once, although an unused column could be their quantity.
	MissesQuantity bool
}

// An importer is a result in the making.
type importer struct {
	Result
	*cursor
	unit        units.Unit // of the jobs
	bareUnit    units.Unit // of the sizes that name none
	largestBare float64    // of the first of those
	mark        units.Mark
	markIsGiven bool // by the user or by the format
	noted       map[phrase.Template]bool
	pieces      int
	leftOut     []draft.LeftOut
}

// Import reads the records of the chosen material, or of all. It fails only if the table is unusable as a whole.
func Import(t *table.Table, choice Choice, meter progress.Meter) (Result, error) {
	if !t.Columns.HaveSizes() {
		return Result{}, phrase.New("one column must be the width and another the length")
	}
	im := importer{
		Result:      Result{Verdicts: make([]Verdict, len(t.Records))},
		cursor:      newCursor(t),
		mark:        cmp.Or(t.Mark, choice.Mark),
		markIsGiven: choice.Mark != units.Unknown || t.Mark != units.Unknown,
		noted:       map[phrase.Template]bool{},
	}
	if !im.markIsGiven {
		im.mark = decimalMark(t, meter.Part(0, 0.05))
	}
	im.noteColumns()
	im.Notes = append(im.Notes, t.Notes...)
	materials := sortMaterials(t, meter.Part(0.05, 0.2))
	im.Materials = materials.list()
	jobOf, err := im.openJobs(materials, choice)
	if err != nil {
		return Result{Materials: im.Materials}, err
	}
	im.chooseUnits(choice, meter.Part(0.2, 0.3))
	if err := im.addRecords(materials.ofRecord, jobOf, meter.Part(0.3, 1)); err != nil {
		return Result{Materials: im.Materials}, err
	}
	return im.Result, nil
}

// MostMaterials is how many can be packed in one go. A column with more is hardly one of materials.
const MostMaterials = 50

// openJobs starts a job for each material that is wanted. It returns the job of each material, or -1.
func (im *importer) openJobs(materials catalogue, choice Choice) (jobOf []int, err error) {
	if choice.All && len(materials.all) > MostMaterials {
		return nil, phrase.New("it has {} materials, and at most {} are packed in one go",
			phrase.Int(len(materials.all)), phrase.Int(MostMaterials))
	}
	for _, m := range materials.all {
		if choice.All || im.Jobs == nil && m.Is(choice.Material) {
			jobOf = append(jobOf, len(im.Jobs))
			im.openJob(m, choice)
		} else {
			jobOf = append(jobOf, -1)
		}
	}
	if im.Jobs == nil {
		im.openJob(material{Material: Material{Title: choice.Material}}, choice)
	}
	return jobOf, nil
}

func (im *importer) openJob(m material, choice Choice) {
	width := choice.Width
	if at := slices.IndexFunc(choice.Rolls, func(r Roll) bool { return r.Material == m.Title }); at >= 0 {
		width = cmp.Or(choice.Rolls[at].Width, width)
	}
	inFile := im.table.Width
	isItsStock := func(s table.Stock) bool {
		return s.Name != "" && (sameName(s.Name, m.name) || m.Is(s.Name))
	}
	if at := slices.IndexFunc(im.table.Stock, isItsStock); at >= 0 {
		inFile = im.table.Stock[at].Width
	}
	job := draft.Draft{Name: im.table.Name, Width: cmp.Or(width, units.Tidy(inFile, im.mark))}
	im.Jobs = append(im.Jobs, Job{Material: m.Title, Draft: job})
}

func (im *importer) addRecords(materialOf []int32, jobOf []int, meter progress.Meter) error {
	ofOtherMaterials := 0
	for i, record := range im.table.Records {
		meter.Step(i, len(im.table.Records))
		im.Record = record
		verdict := Verdict{Row: -1}
		switch m := materialOf[i]; {
		case m == noPiece:
			verdict.Message = im.setAside()
		case m == unread:
			verdict = im.addRow(0)
		case jobOf[m] < 0:
			ofOtherMaterials++
		default:
			verdict = im.addRow(jobOf[m])
		}
		if im.pieces > solver.MaxPieces {
			return draft.Fault{Field: draft.FieldCopies, Cause: limit.ErrTooMany}.At(im.Line, im.get(roles.Label))
		}
		im.Verdicts[i] = verdict
	}
	if ofOtherMaterials > 0 {
		im.note(phrase.New("rows of other materials, left out: {}", phrase.Int(ofOtherMaterials)))
	}
	im.giveOrigins(ofOtherMaterials)
	return nil
}

func (im *importer) note(note phrase.Phrase) { im.Notes = append(im.Notes, note) }

// noteOnce keeps only the first note of its kind, for what may hold of every row.
func (im *importer) noteOnce(note phrase.Phrase) {
	if !im.noted[note.Template] {
		im.noted[note.Template] = true
		im.note(note)
	}
}
