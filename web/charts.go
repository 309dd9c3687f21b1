package web

import (
	"fmt"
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

func dot(classes string, x, y float64) app.UI {
	return svg("circle."+classes).Attr("cx", coordinate(x)).Attr("cy", coordinate(y)).Attr("r", "4")
}

// A figure is a plot with its size and the names of its axes.
type figure struct {
	chart.Plot
	w, h           float64
	title, caption string
}

func newFigure(w, h float64, title, caption string) figure {
	return figure{chart.Plot{X: chart.Axis{From: 48, To: w - 22}, Y: chart.Axis{From: h - 30, To: 8}}, w, h, title, caption}
}

func (p *page) plot(f figure, marks ...app.UI) app.UI {
	axes := []app.UI{svgText("middle", (f.X.From+f.X.To)/2, f.h-3, f.caption), line("grid", f.X.From, f.Y.From, f.X.To, f.Y.From)}
	for _, tick := range f.X.Ticks(44) {
		axes = append(axes, svgText("middle", f.X.At(tick), f.Y.From+13, phrase.Float(tick, 3).In(p.s.Language)))
	}
	for _, tick := range f.Y.Ticks(22) {
		y := f.Y.At(tick)
		axes = append(axes, line("grid", f.X.From, y, f.X.To, y), svgText("end", f.X.From-4, y+3.5, phrase.Float(tick, 3).In(p.s.Language)))
	}
	return svg("svg.chart", svg("g", axes...), svg("g", marks...)).Attr("viewBox", fmt.Sprintf("0 0 %v %v", f.w, f.h)).Role("img").Aria("label", f.title)
}

func heightOf(r *stop.Reading) float64 { return r.Height }

func boundOf(r *stop.Reading) float64 { return r.Bound }

// runChart shows a run's best height, its lower bound and its rule's membership over time.
func (p *page) runChart(r *solver.Result) app.UI {
	f, end := newFigure(290, 150, p.t("Best length, lower bound and membership over time"), p.t("seconds")), r.Trace[len(r.Trace)-1]
	f.X.High, f.Y = max(end.Seconds, 1e-3), f.Y.Cover(r.Trace[0].Height, r.Trace[0].Bound, end.Height)
	membership := chart.Plot{X: f.X, Y: chart.Axis{High: 1, From: f.Y.From, To: f.Y.To}}
	cut := membership.Y.At(r.Cut)
	return el("div", p.plot(f,
		line("cut", f.X.From, cut, f.X.To, cut), svgText("scale", f.X.To+3, cut+3.5, phrase.Float(r.Cut, 2).In(p.s.Language)),
		path("membership", membership.Trace(r.Trace, false, r.Rule.Membership)),
		path("bound", f.Trace(r.Trace, true, boundOf)), path("height", f.Trace(r.Trace, true, heightOf)),
		when(r.Reason != "", func() app.UI {
			return svg("g", line("stop", f.X.To, f.Y.From, f.X.To, f.Y.To), dot("stop", f.X.To, f.Y.At(end.Height)))
		})),
		el("p.key", el("span.height", p.text("length")), el("span.bound", p.text("lower bound")), el("span.membership", p.text("membership"))))
}

// series names the colour and the dashes of the nth curve.
func series(n int) string { return "series.s" + strconv.Itoa(n%6) }

// racesChart shows the best heights of several runs.
func (p *page) racesChart(results []*solver.Result, marks func(figure) []app.UI) app.UI {
	var times, heights []float64
	for _, r := range results {
		if r != nil {
			times, heights = append(times, r.Trace[0].Seconds, r.Seconds), append(heights, r.Trace[0].Height, r.Height.Float(), r.LowerBound.Float())
		}
	}
	return when(times != nil, func() app.UI {
		f := newFigure(440, 220, p.t("Best length over time"), p.t("seconds, on a logarithmic scale"))
		f.X.Log = true
		f.X, f.Y = f.X.Cover(times...), f.Y.Cover(heights...)
		var curves []app.UI
		for i, r := range results {
			if r != nil {
				end := r.Trace[len(r.Trace)-1]
				curves = append(curves, path(series(i), f.Trace(r.Trace, true, heightOf)), dot(series(i), f.X.At(end.Seconds), f.Y.At(end.Height)))
			}
		}
		return p.plot(f, append(curves, marks(f)...)...)
	})
}

// thumbnail shows a layout without rulers. Layouts that are given the same length have the same scale.
func (p *page) thumbnail(subject draw.Subject, length solver.Length) app.UI {
	camera := &scene.Camera{W: 340, H: 220, Bare: true}
	camera.Follow(subject.Job.Width.Float(), length.Float())
	return svg("svg.thumbnail", path("roll", camera.Area(0, 0, subject.Job.Width, subject.Layout.Height())), p.pieces(subject, camera, -1)).
		Attr("viewBox", "0 0 340 220").Role("img").Aria("label", p.t("Layout"))
}
