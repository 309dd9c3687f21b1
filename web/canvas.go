package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/scene"
	"banda/web/internal/state"
)

type canvasView struct {
	camera             scene.Camera
	observer, observed app.Value
	fresh, switched    int

	hovered  *int // a row of the table
	selected *int // a placement
	gesture  gesture
	preview  *solver.Result // the layout as it would be if the dragged piece were dropped now
	previews int

	analysing bool
	replayed  *int // the number of pieces shown, if not all
	playing   bool
	measured  *solver.Placement // the last of the layout whose contour is kept
	contour   []solver.Segment
}

// hover marks a row and its pieces, or none.
func (p *page) hover(row *int) {
	p.canvas.hovered = row
	p.changes.canvas++
	p.changes.table++
}

func (p *page) hoverIfNew(row int) {
	if old := p.canvas.hovered; row < 0 && old != nil {
		p.hover(nil)
	} else if row >= 0 && (old == nil || *old != row) {
		p.hover(&row)
	}
}

// markedRow returns the row that is linked with pieces on the canvas, or -1.
func (p *page) markedRow() int {
	switch hand, held := p.hand(); {
	case p.canvas.hovered != nil:
		return *p.canvas.hovered
	case held:
		return p.s.Order.Rows[hand.Layout[hand.Index].Piece]
	case p.table.focused:
		return p.table.row
	}
	return -1
}

// hand returns the selected placement, if there is one that may be moved.
func (p *page) hand() (scene.Hand, bool) {
	c, packed := &p.canvas, p.s.Current()
	if packed == nil || c.selected == nil || *c.selected >= len(packed.Result.Layout) || c.replayed != nil || c.fresh != p.s.Fresh || p.s.Running() {
		return scene.Hand{}, false
	}
	return scene.Hand{Job: &packed.Order.Job, Layout: packed.Result.Layout, Index: *c.selected}, true
}

func (p *page) canvasBox() app.UI {
	c, s := &p.canvas, p.s
	if c.fresh != s.Fresh {
		c.fresh, c.selected, c.replayed, c.camera.Fit = s.Fresh, nil, nil, scene.Best
		c.camera.Turned = c.camera.Turned && c.switched == s.Switched
		c.switched = s.Switched
	}
	canvas := svg("svg.canvas", when(s.Packed != nil && c.camera.W > 0, p.drawing)).Attr("id", "canvas").TabIndex(0).Role("application").
		Aria("label", p.t("Layout")).Aria("describedby", "canvas-hint")
	if s.Stale {
		canvas.Class("stale")
	}
	return el("section.stage.panel",
		p.region("canvas-tools", p.changes.all+p.changes.live, p.canvasTools),
		el("div.frame", p.listenToCanvas(canvas), p.region("veil", p.changes.all+p.changes.live, p.veil)),
		p.region("canvas-foot", p.changes.all+p.changes.live+c.previews, p.canvasFoot)).Aria("label", p.t("Layout"))
}

// shown returns the placements to draw.
func (p *page) shown() solver.Layout {
	c, layout := &p.canvas, p.s.Packed.Result.Layout
	if c.preview != nil {
		layout = c.preview.Layout
	}
	if c.replayed != nil {
		return layout[:min(*c.replayed, len(layout))]
	}
	return layout
}

func (p *page) drawing() app.UI {
	c, packed := &p.canvas, p.s.Packed
	camera, layout := &c.camera, p.shown()
	camera.Follow(packed.Order.Width.Float(), packed.Result.Height.Float())
	marked, linked := slices.BinarySearch(packed.Order.Rows, p.markedRow())
	if !linked || p.s.Stale {
		marked = -1
	}
	var overlays scene.Overlays
	if c.analysing && len(layout) > 0 {
		overlays = scene.Overlay(p.contourOf(packed, layout), layout.Height(), camera)
	}
	var held scene.Path
	class := "held"
	if hand, holding := p.hand(); holding {
		at := layout[hand.Index]
		if c.gesture.refused {
			at, class = c.gesture.at, "held.refused"
		}
		held = camera.Area(at.X, at.Y, at.W, at.H)
	} else if c.replayed != nil && len(layout) > 0 {
		last := layout[len(layout)-1]
		held = camera.Area(last.X, last.Y, last.W, last.H)
	}
	return svg("g",
		path("roll", camera.Area(0, 0, packed.Order.Width, max(packed.Result.Height, layout.Height()))),
		path("holes", overlays.Under), path("above", overlays.Above),
		p.pieces(packed.Order.Subject(layout, p.s.Language), camera, marked),
		path("contour", overlays.Contour), path("mean", overlays.Mean), path(class, held), p.overview(), p.rulers())
}

// contourOf keeps the last contour, since panning asks for it again and again.
func (p *page) contourOf(packed *state.Packed, layout solver.Layout) []solver.Segment {
	c := &p.canvas
	if last := &layout[len(layout)-1]; c.measured != last {
		c.measured = last
		_, c.contour = packed.Order.Measure(layout)
	}
	return c.contour
}

func (p *page) pieces(subject draw.Subject, camera *scene.Camera, marked int) app.UI {
	picture := scene.Paint(subject, camera, marked)
	var shapes, labels []app.UI
	for i := range draw.Palette {
		colour := "piece.c" + strconv.Itoa(i)
		shapes = append(shapes, path(colour, picture.Outlined[i]), path(colour+".tiny", picture.Plain[i]))
	}
	for _, line := range picture.Lines {
		place := "translate(" + coordinate(line.X) + " " + coordinate(line.Y) + ")"
		if line.Vertical {
			place += "rotate(-90)"
		}
		labels = append(labels, svg("text", app.Text(line.Text)).Attr("transform", place).Attr("font-size", coordinate(line.Size)))
	}
	return svg("g", svg("g", shapes...), path("linked", picture.Marked), svg("g.labels", labels...).Aria("hidden", true))
}

func (p *page) overview() app.UI {
	var whole, seen scene.Path
	if bar, part, needed := p.canvas.camera.Overview(); needed {
		whole.Rect(bar)
		seen.Rect(part)
	}
	return svg("g.overview", path("whole", whole), path("seen", seen))
}

func (p *page) rulers() app.UI {
	camera := &p.canvas.camera
	var bands, marks scene.Path
	bands.Rect(draw.Rect{W: camera.W, H: scene.RulerTop})
	bands.Rect(draw.Rect{W: scene.RulerLeft, H: camera.H})
	texts := []app.UI{svgText("unit", 8, 14, string(p.s.Packed.Order.Notation.Unit))}
	for _, tick := range camera.Rulers() {
		value := phrase.Float(tick.Value, 6).In(p.s.Language)
		if tick.Top {
			marks.Rect(draw.Rect{X: tick.At - 0.5, Y: scene.RulerTop - 5, W: 1, H: 5})
			texts = append(texts, svgText("middle", tick.At, 13, value))
		} else {
			marks.Rect(draw.Rect{X: scene.RulerLeft - 4, Y: tick.At - 0.5, W: 4, H: 1})
			texts = append(texts, svgText("end", scene.RulerLeft-6, tick.At+3.5, value))
		}
	}
	return svg("g.rulers", path("band", bands), path("marks", marks), svg("g", texts...)).Aria("hidden", true)
}
