package web

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
	"banda/web/internal/scene"
)

func line(classes string, x1, y1, x2, y2 float64) app.UI {
	var data scene.Path
	data.To(true, x1, y1)
	data.To(false, x2, y2)
	return path(classes, data)
}

func rectangle(classes string, box draw.Rect) element {
	var outline scene.Path
	outline.Rect(box)
	return path(classes, outline)
}

func dot(classes string, x, y float64) app.UI {
	return svg("circle."+classes).Attr("cx", coordinate(x)).Attr("cy", coordinate(y)).Attr("r", "4")
}

// A figure is a plot with its size and the names of its axes.
type figure struct {
	chart.Plot
	w, h          float64
	title         string
	across, along string // what the axes measure
}

// numbersApart is the room that a number needs on an upright axis, in pixels.
const numbersApart = 22

// covering returns the figure with its upright axis over some values, and with room for that axis's numbers.
func (p *page) covering(f figure, values ...float64) figure {
	const leastLeft, space, right, top, bottom = 16, 6, 30, 20, 30 // pixels around the plot
	f.Y = chart.Axis{From: f.h - bottom, To: top}.Cover(values...)
	f.X.From = max(chart.Widest(f.Y.Labels(numbersApart, p.s.Language))+space, leastLeft)
	f.X.To = f.w - right
	return f
}

// logTimeFigure makes a figure that covers some lengths, against times that may differ by powers of ten.
func (p *page) logTimeFigure(title string, times, lengths []float64) figure {
	f := figure{w: 440, h: 230, title: title, across: p.t("seconds, on a logarithmic scale"), along: p.t("length")}
	f.X = chart.Axis{Log: true}.Cover(times...)
	return p.covering(f, lengths...)
}

// levelLine runs right across a plot.
func levelLine(classes string, plot chart.Plot, y float64) app.UI {
	return line(classes, plot.X.From, y, plot.X.To, y)
}

// stopMark shows where a run stops, and the value of a curve there.
func stopMark(plot chart.Plot, at, value float64) app.UI {
	x := plot.X.At(at)
	return svg("g", line("stop", x, plot.Y.From, x, plot.Y.To), dot("stop", x, plot.Y.At(value)))
}

func (p *page) plot(f figure, marks ...app.UI) app.UI {
	picture := svg("svg.chart", p.axes(f), svg("g", marks...))
	return picture.Attr("viewBox", viewBox(f.w, f.h)).Role("img").Aria("label", f.title)
}

func (p *page) axes(f figure) app.UI {
	// In pixels.
	const (
		leftOfY   = 4
		descender = 3  // of the caption at the foot
		headline  = 10 // the baseline of the one at the head
	)
	parts := []app.UI{
		svgText("middle", (f.X.From+f.X.To)/2, f.h-descender, f.across),
		svgText("start", 0, headline, f.along),
		p.baseline(f.Plot, f.w),
	}
	for _, label := range f.Y.Labels(numbersApart, p.s.Language) {
		number := svgText("end", f.X.From-leftOfY, label.At+halfDigit, label.Text)
		parts = append(parts, levelLine("grid", f.Plot, label.At), number)
	}
	return svg("g", parts...)
}

// baseline is the axis that runs across a figure of the given width, with its numbers.
func (p *page) baseline(plot chart.Plot, width float64) app.UI {
	const below = 14 // pixels
	parts := []app.UI{levelLine("grid", plot, plot.Y.From)}
	for _, label := range plot.X.LabelsAcross(width, p.s.Language) {
		parts = append(parts, svgText("middle", label.At, plot.Y.From+below, label.Text))
	}
	return svg("g.across", parts...)
}

func heightOf(r *stop.Reading) float64 { return r.Height }

func boundOf(r *stop.Reading) float64 { return r.Bound }

// runChart shows a run's best height, its lower bound and its rule's membership over time.
func (p *page) runChart(r *solver.Result) app.UI {
	const leastSeconds = 1e-3 // so that the axis of an instant run has a length
	start, end := r.Trace[0], r.Trace[len(r.Trace)-1]
	title := p.t("Best length, lower bound and membership over time")
	f := figure{w: 290, h: 160, title: title, across: p.t("seconds"), along: p.t("length")}
	f.X.High = max(end.Seconds, leastSeconds)
	f = p.covering(f, start.Height, start.Bound, end.Height)
	membership := chart.Plot{X: f.X, Y: chart.Axis{High: 1, From: f.Y.From, To: f.Y.To}}
	cutY := membership.Y.At(r.Cut)
	picture := p.plot(f,
		levelLine("cut", f.Plot, cutY),
		svgText("scale", f.X.To+3, cutY+halfDigit, phrase.Float(r.Cut, 2).In(p.s.Language)),
		path("membership", membership.Trace(r.Trace, false, r.Rule.Membership)),
		path("bound", f.Trace(r.Trace, true, boundOf)),
		path("height", f.Trace(r.Trace, true, heightOf)),
		when(r.Reason != "", func() app.UI { return stopMark(f.Plot, f.X.High, end.Height) }))
	key := el("p.key",
		el("span.height", p.text("length")),
		el("span.bound", p.text("lower bound")),
		el("span.membership", p.text("membership")))
	return p.savable("run-chart", title, picture, key)
}

// series names the colour and the dashes of the nth curve.
func series(n int) string {
	const styles = 6 // in drawing.css
	return "series.s" + strconv.Itoa(n%styles)
}

// racesChart shows the best heights of several runs, over a key to them or to the marks.
func (p *page) racesChart(id string, results []*solver.Result, marks func(figure) []app.UI, key app.UI) app.UI {
	var times, heights []float64
	for _, r := range results {
		if r != nil {
			times = append(times, r.Trace[0].Seconds, r.Seconds)
			heights = append(heights, r.Trace[0].Height, r.Height.Float(), r.LowerBound.Float())
		}
	}
	return when(times != nil, func() app.UI {
		f := p.logTimeFigure(p.t("Best length over time"), times, heights)
		var curves []app.UI
		for i, r := range results {
			if r != nil {
				end := r.Trace[len(r.Trace)-1]
				curves = append(curves,
					path(series(i), f.Trace(r.Trace, true, heightOf)),
					dot(series(i), f.X.At(end.Seconds), f.Y.At(end.Height)))
			}
		}
		return p.savable(id, f.title, p.plot(f, append(curves, marks(f)...)...), key)
	})
}

// thumbnail shows a layout without rulers. Layouts on a roll that are given the same length have the same scale.
func (p *page) thumbnail(subject draw.Subject, length solver.Length) app.UI {
	const w, h = 340, 220
	camera := &scene.Camera{W: w, H: h, Bare: true}
	spread := draw.NewSpread(subject.Job, subject.Layout, true)
	if spread.HasSheets() {
		camera.Show(spread)
	} else {
		camera.Follow(subject.Job.Width.Float(), length.Float())
	}
	subject.Layout = spread.Shown(subject.Layout)
	marks := scene.Mark(spread, camera, p.s.Language)
	painted := pieces(scene.Paint(subject, camera, -1))
	picture := svg("svg.thumbnail", path("roll", marks.Stock), painted, marksOver(marks))
	return picture.Attr("viewBox", viewBox(w, h)).Role("img").Aria("label", p.t("Layout"))
}
