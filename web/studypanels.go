package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/internal/draw"
	"banda/solver/phrase"
	"banda/solver/study"
	"banda/web/internal/chart"
)

// The sizes of a method's panel, in pixels. Each rule has a row: its name and effort, and under them its mean.
const (
	panelWidth = 250
	panelHead  = 16
	panelRow   = 32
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
	const titleLine, nameLine, barLine, space = 11, 13, 24, 8 // pixels: down from the top of the panel, and of a row
	language := p.s.Language
	foot := panelHead + panelRow*float64(len(method.Arms))
	plot := chart.Plot{X: scale, Y: chart.Axis{From: foot, To: panelHead}}
	title := method.Title.In(language)
	marks := []app.UI{
		svgText("strong", panelSide, titleLine, chart.Shorten(title, scale.To-scale.From)),
		p.baseline(plot, panelWidth),
	}
	var told phrase.List
	for row, arm := range method.Arms {
		cell, hasRun := results.Cell(arm, "")
		if !hasRun {
			continue
		}
		top := panelHead + panelRow*float64(row)
		name, effort := results.RuleTitle(arm), p.t("{} tried", phrase.Float(cell.Evaluations, 0))
		room := scale.To - scale.From - chart.TextWidth(effort) - space
		class := "height"
		if arm == method.Dependent {
			class = "membership"
		}
		low, high := intervalEnds(cell.Excess)
		marks = append(marks, svg("g",
			svg("title", app.Text(draw.OneLine(results.Arms[arm].Rule))),
			svgText("rule", scale.From, top+nameLine, chart.Shorten(name.In(language), room)),
			svgText("end", scale.To, top+nameLine, effort),
			levelLine("grid", plot, top+barLine),
			line(class, scale.At(low), top+barLine, scale.At(high), top+barLine),
			dot(class, scale.At(cell.Excess.Mean), top+barLine)))
		told = append(told, phrase.New("{}: {}", name, withMargin(cell.Excess)))
	}
	picture := svg("svg.chart", marks...).Attr("viewBox", viewBox(panelWidth, foot+panelFoot))
	return picture.Role("img").Aria("label", title+". "+told.In(language))
}
