// Package examples holds jobs of the project's own making.
package examples

import (
	"slices"
	"strconv"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/generate"
	"banda/solver/phrase"
)

// A Shop is a believable job.
type Shop struct {
	Key   string
	Title phrase.Phrase
	strip draft.Draft
	parts []part
}

type part struct {
	label         phrase.Phrase
	width, length string // as they would be typed
	copies        int
	grain         solver.Grain
}

// Shops lists the roll jobs. The first is what a first visit shows.
var Shops = []Shop{
	{
		Key:   "print",
		Title: phrase.New("Print shop: posters and signs"),
		strip: draft.Draft{Unit: units.MM, Width: "1370", Gap: "5", Margin: "10", Price: "6.50"},
		parts: []part{
			{label: phrase.New("Poster A1"), width: "594", length: "841", copies: 1},
			{label: phrase.New("Poster A2"), width: "420", length: "594", copies: 3},
			{label: phrase.New("Window sign"), width: "900", length: "300", copies: 2},
			{label: phrase.New("Menu"), width: "297", length: "420", copies: 4},
			{label: phrase.New("Shelf strip"), width: "600", length: "80", copies: 5},
			{label: phrase.New("Logo"), width: "250", length: "250", copies: 3},
			{label: phrase.New("Price tag"), width: "148", length: "105", copies: 8},
		},
	},
	{
		Key:   "fabric",
		Title: phrase.New("Fabric: cushions with a grain"),
		strip: draft.Draft{Unit: units.CM, Width: "140", Margin: "1.5", Price: "18"},
		parts: []part{
			{label: phrase.New("Seat"), width: "58", length: "62", copies: 4, grain: solver.Fixed},
			{label: phrase.New("Back"), width: "58", length: "46", copies: 4, grain: solver.Fixed},
			{label: phrase.New("Side"), width: "14", length: "62", copies: 8},
			{label: phrase.New("Pillow"), width: "42", length: "42", copies: 4, grain: solver.Fixed},
			{label: phrase.New("Tie"), width: "5", length: "35", copies: 8},
		},
	},
	{
		Key:   "vinyl",
		Title: phrase.New("Vinyl: decals in inches"),
		strip: draft.Draft{Unit: units.In, Width: "24", Gap: "1/8", Margin: "1/4", Price: "1.20"},
		parts: []part{
			{label: phrase.New("Door"), width: "11 1/4", length: "17", copies: 2},
			{label: phrase.New("Bumper"), width: "3", length: "11 1/2", copies: 12},
			{label: phrase.New("Logo"), width: "4 3/4", length: "4 3/4", copies: 10},
			{label: phrase.New("Label"), width: "2", length: "3 1/2", copies: 30},
		},
	},
	{
		Key:   "coil",
		Title: phrase.New("Steel coil: a long run"),
		strip: draft.Draft{Unit: units.MM, Width: "1250", Gap: "3", Margin: "8"},
		parts: []part{
			{label: phrase.New("Door"), width: "595", length: "1180", copies: 24, grain: solver.Fixed},
			{label: phrase.New("Side"), width: "410", length: "1750", copies: 36, grain: solver.Fixed},
			{label: phrase.New("Shelf"), width: "380", length: "560", copies: 60},
			{label: phrase.New("Bracket"), width: "90", length: "240", copies: 120},
			{label: phrase.New("Plinth"), width: "120", length: "600", copies: 24},
		},
	},
}

// Workshops lists the jobs that have a cutting rule. Studies leave them out, since the paper's methods keep none.
var Workshops = []Shop{
	{
		Key:   "quilt",
		Title: phrase.New("Quilt: strips, then squares"),
		strip: draft.Draft{
			Unit: units.In, Width: "42", Margin: "1/2", Price: "$12/yd",
			Cutting: draft.Cutting{Cuts: solver.TwoStage, Stock: draft.Sections, Length: "23", Trim: "1/2"},
		},
		parts: []part{
			{label: phrase.New("Block"), width: "9 1/2", length: "9 1/2", copies: 6},
			{label: phrase.New("Square"), width: "5", length: "5", copies: 24},
			{label: phrase.New("Sashing"), width: "9 1/2", length: "2 1/2", copies: 17},
			{label: phrase.New("Cornerstone"), width: "2 1/2", length: "2 1/2", copies: 12},
			{label: phrase.New("Border"), width: "40", length: "3 1/2", copies: 4},
		},
	},
	{
		Key:   "plywood",
		Title: phrase.New("Plywood: kitchen cabinets"),
		strip: draft.Draft{
			Unit: units.MM, Width: "1220", Gap: "3", Margin: "5", Price: "48",
			Cutting: draft.Cutting{Cuts: solver.ThreeStage, Stock: draft.Sheets, Length: "2440", Trim: "5"},
		},
		parts: []part{
			{label: phrase.New("Side"), width: "560", length: "720", copies: 16, grain: solver.Fixed},
			{label: phrase.New("Door"), width: "296", length: "716", copies: 16, grain: solver.Fixed},
			{label: phrase.New("Bottom"), width: "560", length: "564", copies: 8},
			{label: phrase.New("Shelf"), width: "500", length: "562", copies: 8},
			{label: phrase.New("Rail"), width: "80", length: "564", copies: 16},
		},
	},
}

// Draft returns the job, named in a language.
func (s Shop) Draft(language phrase.Language) draft.Draft {
	job := s.strip
	job.Name = s.Title.In(language)
	for _, p := range s.parts {
		job.Rows = append(job.Rows, draft.Row{
			Label:  p.label.In(language),
			W:      p.width,
			H:      p.length,
			Copies: strconv.Itoa(p.copies),
			Grain:  p.grain,
		})
	}
	return job
}

// HasRollOf reports whether a job is still on the stock of an example, just as that was made up.
func HasRollOf(job draft.Draft) bool {
	job.Name, job.Rows = "", nil
	return slices.ContainsFunc(slices.Concat(Shops, Workshops), func(s Shop) bool { return s.strip.Equal(&job) })
}

// LookAlike returns a generated job with the size of one of Hopper and Turton's categories,
// and a name that says what it is. As in theirs, some have guillotine layouts: here every third.
func LookAlike(category generate.Category, seed int) (name string, job solver.Job) {
	guillotine := seed%3 == 0
	job, _, _ = generate.ZeroWaste(category.Size, guillotine, uint64(seed)) // the categories are valid sizes
	return category.Name + " look-alike " + strconv.Itoa(seed), job
}
