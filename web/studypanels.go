package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/solver/phrase"
	"banda/solver/study"
	"banda/web/internal/chart"
)

// The sizes of a method's panel, in pixels. Each rule has a row: its name and effort, and under them its mean.
const (
	panelWidth = 250
	panelLine  = 12 // of text
	panelBar   = 10 // from a name down to its mean
	panelSpace = 8  // before a name
	panelFoot  = 18
	panelSide  = 6
)

func intervalEnds(e study.Estimate) (low, high float64) { return e.Mean - e.Margin, e.Mean + e.Margin }

// methodPanels has a panel for each method, all on one scale.
func (p *page) methodPanels(id string, results *studies.Results) app.UI {
	var excesses []float64
	for _, c := range results.Cells {
		if c.Group == "" {
			low, high := intervalEnds(c.Excess)
			excesses = append(excesses, low, high)
		}
	}
	scale := chart.Axis{From: panelSide, To: panelWidth - panelSide}.Cover(excesses...)
	var panels []app.UI
	for _, method := range results.Methods() {
		panels = append(panels, p.methodPanel(results, method, scale))
	}
	title := p.t("Mean excess over the lower bound, in %")
	return p.savable(id, title,
		el("h3", app.Text(title)),
		el("p.hint", p.text("Further left is better. The bars are 95% intervals, wide because instances differ: "+
			"two may overlap although one rule leads on every instance.")),
		el("div.panels", panels...))
}

func (p *page) methodPanel(results *studies.Results, method studies.Method, scale chart.Axis) app.UI {
	const mostLines, space = 4, 8 // of a rule's name; pixels between that and its effort
	language, width := p.s.Language, scale.To-scale.From
	title := method.Title.In(language)
	y := float64(panelLine)
	marks := []app.UI{svgText("strong", scale.From, y, chart.Wrap(title, width, 1)[0])}
	var told phrase.List
	for _, arm := range method.Arms {
		cell, hasRun := results.Cell(arm, "")
		if !hasRun {
			continue
		}
		name := results.RuleTitle(arm)
		if results.Arms[arm].Derived == "" { // in full, since rules may differ only at their ends
			name = phrase.Quote(results.Arms[arm].Rule)
		}
		effort := p.t("{} tried", phrase.Float(cell.Evaluations, 0))
		y += panelSpace
		marks = append(marks, svgText("end", scale.To, y+panelLine, effort))
		for _, text := range chart.Wrap(name.In(language), width-chart.TextWidth(effort)-space, mostLines) {
			y += panelLine
			marks = append(marks, svgText("name", scale.From, y, text))
		}
		y += panelBar
		marks = append(marks, meanMark(cell.Excess, scale, y, arm == method.Dependent))
		told = append(told, phrase.New("{}: {}", name, withMargin(cell.Excess)))
	}
	y += panelSpace
	marks = append(marks, p.baseline(chart.Plot{X: scale, Y: chart.Axis{From: y}}, panelWidth))
	picture := svg("svg.chart", marks...).Attr("viewBox", viewBox(panelWidth, y+panelFoot))
	return picture.Role("img").Aria("label", title+". "+told.In(language))
}

// meanMark draws a mean with its interval, on a line of its own.
func meanMark(e study.Estimate, scale chart.Axis, y float64, standsOut bool) app.UI {
	class := "height"
	if standsOut {
		class = "membership"
	}
	low, high := intervalEnds(e)
	return svg("g",
		line("grid", scale.From, y, scale.To, y),
		line(class, scale.At(low), y, scale.At(high), y),
		dot(class, scale.At(e.Mean), y))
}
