package web

import (
	"io"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/solver/phrase"
	"banda/solver/study"
)

func (p *page) studyResults() app.UI {
	st := &p.s.Study
	if st.Design == nil {
		return p.studyIntroduction()
	}
	cells := st.Cells()
	export := func(id, title, extension, mediaType string, writeCells func(io.Writer, []study.Cell) error) app.UI {
		download := func() {
			p.download("study"+extension, mediaType, func(w io.Writer) error { return writeCells(w, cells) })
		}
		return p.button(id, title, download).Attr("disabled", cells == nil)
	}
	return el("section.panel.stack",
		el("div.line",
			el("h2", p.text("Results")),
			export("study-csv", "CSV", ".csv", "text/csv", st.Design.WriteCSV),
			export("study-markdown", "Markdown", ".md", "text/markdown", st.Design.WriteMarkdown)),
		p.studyProgress(len(st.Outcomes), st.Total),
		p.region("study-notes", p.changes.all, p.studyNotes),
		p.lookAlikeNote(st.Design),
		when(cells != nil, func() app.UI {
			return el("div.stack", p.effortChart(st.Design, cells), p.studyTable(st.Design, cells))
		}))
}

// studyNotes says if the results are not those of the set-up beside them, or will not last.
func (p *page) studyNotes() app.UI {
	st := &p.s.Study
	design, _ := p.s.PlanStudy() // the set-up shows its own fault
	return el("div.caveats",
		when(!st.IsOf(design), func() app.UI {
			text := p.text("These results are of an earlier set-up, or of other instances.")
			return el("p.caveat", text).Attr("id", "earlier")
		}),
		when(st.Unkept, func() app.UI {
			return el("p.caveat", p.text("This browser has no room for these results. Export them before you leave."))
		}))
}

func (p *page) studyIntroduction() app.UI {
	return el("section.panel.stack",
		el("h2", p.text("Results")),
		el("p", p.text("A study runs every method with every rule on every instance, once for each seed, "+
			"and shows the means with their 95% confidence intervals.")),
		el("p", p.text("The paper sets rules that count iterations against a dependent rule, "+
			"which looks at the layout. Its experiment is ready to run here, with its figures beside ours.")))
}

func (p *page) studyProgress(done, total int) app.UI {
	bar := el("progress").Attr("max", strconv.Itoa(total)).Attr("value", strconv.Itoa(done))
	return el("div.line",
		bar.Aria("label", p.t("Progress")),
		el("span", p.text("{} of {}", phrase.Int(done), phrase.Int(total))).Attr("id", "study-count"))
}

func methodsOf(design *studies.Design) (methods []string) {
	for _, arm := range design.Arms {
		methods = append(methods, arm.Method)
	}
	return slices.Compact(methods)
}

// armTotals returns the cells that sum up an arm over all groups.
func armTotals(cells []study.Cell) []study.Cell {
	return slices.DeleteFunc(slices.Clone(cells), func(c study.Cell) bool { return c.Group != "" })
}

func intervalEnds(e study.Estimate) (low, high float64) { return e.Mean - e.Margin, e.Mean + e.Margin }

// effortChart plots each arm's mean excess, with its interval, against its mean time.
func (p *page) effortChart(design *studies.Design, cells []study.Cell) app.UI {
	const numberRight, numberUp = 5, 3 // pixels from a dot to its arm's number
	totals := armTotals(cells)
	var times, excesses []float64
	for _, c := range totals {
		low, high := intervalEnds(c.Excess)
		times = append(times, c.Seconds)
		excesses = append(excesses, low, high)
	}
	f := p.logTimeFigure(p.t("Quality against effort"), times, excesses)
	methods := methodsOf(design)
	var marks, key []app.UI
	for _, c := range totals {
		class := series(slices.Index(methods, design.Arms[c.Arm].Method))
		x, y := f.X.At(c.Seconds), f.Y.At(c.Excess.Mean)
		low, high := intervalEnds(c.Excess)
		marks = append(marks,
			line(class+".interval", x, f.Y.At(low), x, f.Y.At(high)),
			dot(class, x, y),
			svgText("strong", x+numberRight, y-numberUp, strconv.Itoa(c.Arm+1)))
	}
	for i, method := range methods {
		key = append(key, el("span."+series(i), app.Text(method)))
	}
	return el("div.figure",
		el("h3", p.text("Mean excess over the lower bound, in %, against effort")),
		p.plot(f, marks...),
		el("p.key", key...))
}

func armTitle(design *studies.Design, index int) phrase.Phrase {
	arm := design.Arms[index]
	rule := phrase.Quote(arm.Rule)
	switch arm.Derived {
	case study.Levels:
		rule = phrase.New("dependent")
	case study.Effort:
		rule = phrase.New("equal effort")
	}
	return phrase.New("{}. {}", phrase.Int(index+1), phrase.New("{}: {}", phrase.Text(arm.Method), rule))
}

// studyTable has a row for each arm, and a column of mean heights for each group.
func (p *page) studyTable(design *studies.Design, cells []study.Cell) app.UI {
	const mostGroups = 12 // more columns are too many to read, and the exports have them all
	groups := design.Groups()
	groups = groups[:min(len(groups), mostGroups)]
	var rows []app.UI
	for _, total := range armTotals(cells) {
		row := []app.UI{el("th", p.say(armTitle(design, total.Arm))).Attr("scope", "row")}
		for _, group := range groups {
			at := slices.IndexFunc(cells, func(c study.Cell) bool { return c.Arm == total.Arm && c.Group == group })
			row = append(row, el("td", when(at >= 0, func() app.UI { return p.meanHeight(design, cells[at]) })))
		}
		row = append(row,
			el("td", p.estimate(total.Excess)),
			el("td", p.say(phrase.Float(total.Seconds, 3))),
			el("td", p.text("{} of {}", phrase.Int(total.Capped), phrase.Int(total.Runs))))
		rows = append(rows, el("tr", row...))
	}
	head := append([]string{p.t("Mean length")}, groups...)
	head = append(head, p.t("Excess, %"), p.t("Seconds"), p.t("Ended by a cap"))
	return p.grid(p.t("Means with 95% confidence intervals"), head, rows)
}

// meanHeight shows a cell's height, with the paper's figure, and its rule if that differs from group to group.
func (p *page) meanHeight(design *studies.Design, c study.Cell) app.UI {
	dependent := design.Arms[c.Arm].Derived == study.Levels
	return el("span",
		p.estimate(c.Height),
		when(c.Published > 0, func() app.UI { return el("small", p.text("paper: {}", phrase.Float(c.Published, 2))) }),
		when(dependent, func() app.UI { return el("small", app.Text(c.Rule)) }))
}

func (p *page) estimate(e study.Estimate) app.UI {
	return p.text("{} ± {}", phrase.Float(e.Mean, 2), phrase.Float(e.Margin, 2))
}
