package web

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
)

// A ruleView is what the rule's editor knows beyond the rule's text.
type ruleView struct {
	end    int     // that is being dragged: fromEnd or toEnd
	span   float64 // of its axis, which must hold still meanwhile
	typing string  // the id of the level that is being typed, and its text, which may be no number yet
	typed  string
}

// The ends of a ramp, each numbered by its membership.
const (
	fromEnd = 0
	toEnd   = 1
)

// The size of a set's figure, in pixels.
const setWidth, setHeight = 280, 74

// lastReading returns the state of a search for the markers, or nil.
func lastReading(r *solver.Result) *stop.Reading {
	if r == nil || len(r.Trace) == 0 {
		return nil
	}
	return &r.Trace[len(r.Trace)-1]
}

func setPlot(span float64) chart.Plot {
	const left, right, top, bottom = 20, 22, 8, 18 // pixels around the plot, for its numbers
	return chart.Plot{
		X: chart.Axis{High: span, From: left, To: setWidth - right},
		Y: chart.Axis{High: 1, From: setHeight - bottom, To: top},
	}
}

// setFigure draws a membership function with its α-cut shaded, and a marker at a reading if there is one.
func (p *page) setFigure(set *stop.Set, span, cut float64, reading *stop.Reading) element {
	const degreesEnd = 12 // of the 0 and the 1 at the left, in pixels
	plot := setPlot(span)
	marker := func() app.UI {
		value := set.Value(reading)
		x, y := plot.X.At(value), plot.Y.At(set.At(value))
		return svg("g", line("stop", x, plot.Y.From, x, y), dot("stop.marker", x, y))
	}
	edge, above := chart.Cut(set, cut)
	alphaCut := draw.Rect{X: plot.X.From, Y: plot.Y.To, W: plot.X.At(edge) - plot.X.From, H: plot.Y.From - plot.Y.To}
	if above {
		alphaCut.X, alphaCut.W = plot.X.At(edge), plot.X.To-plot.X.At(edge)
	}
	marks := []app.UI{
		rectangle("alpha-cut", alphaCut),
		p.baseline(plot, setWidth),
		levelLine("cut", plot, plot.Y.At(cut)),
		when(set.From != set.To, func() app.UI { return svgText("scale", plot.X.To+4, plot.Y.At(cut)+halfDigit, "α") }),
		svgText("end", degreesEnd, plot.Y.To+4, "1"),
		svgText("end", degreesEnd, plot.Y.From+3, "0"),
		path("membership", plot.Set(set)),
		dot("handle", plot.X.At(set.From), plot.Y.At(0)),
		dot("handle", plot.X.At(set.To), plot.Y.At(1)),
		when(reading != nil, marker),
	}
	picture := svg("svg.chart.set", marks...)
	return picture.Attr("viewBox", viewBox(setWidth, setHeight)).Role("img").Aria("label", set.String())
}

func (p *page) setTitle(set *stop.Set, reading *stop.Reading) app.UI {
	now := func() app.UI {
		value := set.Value(reading)
		decimals := 2
		if value >= 100 { // more digits would only flicker
			decimals = 0
		}
		return el("span.now", p.text(" now {} → {}", phrase.Float(value, decimals), phrase.Float(set.At(value), 2)))
	}
	return el("p.title",
		el("strong", p.sentence(set.Term.Title)),
		p.text(" ({})", set.Scale.Title),
		when(reading != nil, now))
}

// A setEditor changes the levels of one set of a rule in place.
type setEditor struct {
	*page
	id     string
	set    *stop.Set
	span   float64         // of its axis
	commit func(id string) // puts the changed rule in the settings
}

func (ed setEditor) level(end int) *float64 {
	if end == fromEnd {
		return &ed.set.From
	}
	return &ed.set.To
}

// view draws the set, with a tool beside its title.
func (ed setEditor) view(cut float64, reading *stop.Reading, tool app.UI) app.UI {
	span := ed.span
	if ed.dragged == ed.id {
		span = ed.rule.span
	}
	return el("div.set",
		el("div.line", ed.setTitle(ed.set, reading), tool),
		ed.adjustable(ed.setFigure(ed.set, span, cut, reading), span),
		el("div.line", ed.levelField(fromEnd, ed.t("0 at")), ed.levelField(toEnd, ed.t("1 at"))))
}

func (ed setEditor) levelField(end int, title string) app.UI {
	r := &ed.rule
	id := ed.id + "-" + strconv.Itoa(end)
	text := strconv.FormatFloat(*ed.level(end), 'f', -1, 64)
	if r.typing == id {
		text = r.typed
	}
	input := ed.input(id, text, func(text string) {
		r.typing, r.typed = id, text
		if value, err := units.ParseNumber(text); err == nil {
			*ed.level(end) = value
			ed.commit(id)
		}
	})
	input.Attr("inputmode", "decimal")
	input.OnBlur(ed.on(id+"-blur", func(app.Event) { r.typing = "" }))
	return field(title, input).Class("inline")
}

// adjustable lets a pointer move the nearer end of a ramp.
func (ed setEditor) adjustable(picture element, span float64) app.UI {
	grab := func(at point) bool {
		ed.rule.span, ed.rule.end = span, ed.nearerEnd(at, setPlot(span))
		return true
	}
	move := func(at point) {
		axis := setPlot(span).X
		share := (at.x - axis.From) / (axis.To - axis.From)
		*ed.level(ed.rule.end) = chart.Round(span*min(max(share, 0), 1), span)
		ed.commit(ed.id)
	}
	return ed.draggable(picture, ed.id, drag{width: setWidth, grab: grab, move: move}).Class("adjustable")
}

func (ed setEditor) nearerEnd(at point, plot chart.Plot) int {
	from := point{plot.X.At(ed.set.From), plot.Y.At(0)}
	to := point{plot.X.At(ed.set.To), plot.Y.At(1)}
	if at.distanceTo(to) < at.distanceTo(from) {
		return toEnd
	}
	return fromEnd
}
