package web

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/files"
	"banda/internal/draw"
	"banda/solver"
	"banda/web/internal/scene"
)

// A canvasView is what the canvas knows beyond the layout.
type canvasView struct {
	camera             scene.Camera
	observer, observed app.Value // a ResizeObserver, and the element whose size it reports
	fresh, switched    int       // the state's counts, when the canvas last saw them

	hovered  *int // a row of the table
	selected *int // a placement
	gesture  gesture
	preview  *solver.Result // the layout as it would be if the dragged piece were dropped now
	previews int

	analysing  bool
	replayed   *int // the steps of the replay that show, if not all
	playing    bool
	measuredTo *solver.Placement // the last of the layout whose measures are kept
	measured   scene.Measured

	spreadOf  *solver.Result // the result whose spread is kept
	spread    *draw.Spread
	pictureOf pictureKey
	picture   *scene.Picture
}

// hover marks a row and its pieces, or none.
func (p *page) hover(row *int) {
	p.canvas.hovered = row
	p.changes.canvas++
	p.changes.table++
}

// hoverIfNew is like hover, with -1 for none, but has nothing drawn again for the row that is marked.
func (p *page) hoverIfNew(row int) {
	old := p.canvas.hovered
	switch {
	case row < 0 && old != nil:
		p.hover(nil)
	case row >= 0 && (old == nil || *old != row):
		p.hover(&row)
	}
}

// markedRow returns the row that is linked with pieces on the canvas, or -1.
func (p *page) markedRow() int {
	hand, holding := p.hand()
	switch {
	case p.canvas.hovered != nil:
		return *p.canvas.hovered
	case holding:
		return p.s.Order.Rows[hand.Layout[hand.Index].Piece]
	case p.table.focused:
		return p.table.row
	}
	return -1
}

// hand returns the selected placement, if there is one that may be moved.
func (p *page) hand() (scene.Hand, bool) {
	c, packed := &p.canvas, p.s.Current()
	if packed == nil || c.selected == nil {
		return scene.Hand{}, false
	}
	outdated := c.fresh != p.s.Fresh || *c.selected >= len(packed.Result.Layout)
	busy := c.replayed != nil || p.s.Running()
	if outdated || busy {
		return scene.Hand{}, false
	}
	return scene.Hand{Spread: p.spread(), Layout: packed.Result.Layout, Index: *c.selected}, true
}

// resetCanvas readies the canvas for a layout that began anew. The strip stays turned while the job is the same.
func (p *page) resetCanvas() {
	c := &p.canvas
	c.selected = nil
	c.replayed = nil
	c.camera.Fit = scene.Best
	if c.switched != p.s.Switched {
		c.camera.Turned = false
	}
	c.fresh, c.switched = p.s.Fresh, p.s.Switched
}

func (p *page) canvasBox() app.UI {
	c, s := &p.canvas, p.s
	if c.fresh != s.Fresh {
		p.resetCanvas()
	}
	canvas := svg("svg.canvas", when(s.Packed != nil && c.camera.W > 0, p.drawing))
	canvas.Attr("id", "canvas").TabIndex(0).Role("application")
	canvas.Aria("label", p.t("Layout")).Aria("describedby", "canvas-hint")
	if s.Stale {
		canvas.Class("stale")
	}
	version := p.changes.all + p.changes.live
	footVersion := 2 * (version + c.previews)
	if c.camera.IsWrapped() { // which changes its hint
		footVersion++
	}
	return el("section.stage.panel",
		p.region("canvas-tools", version, p.canvasTools),
		el("div.frame", p.listenToCanvas(canvas), p.region("veil", version, p.veil)),
		p.region("canvas-foot", footVersion, p.canvasFoot),
	).Aria("label", p.t("Layout"))
}

// spread returns the layout on show as it is drawn. It is kept, since panning asks for it again and again.
func (p *page) spread() *draw.Spread {
	c, packed := &p.canvas, p.s.Packed
	if c.spreadOf != packed.Result {
		c.spreadOf = packed.Result
		c.spread = draw.NewSpread(&packed.Order.Job, packed.Result.Layout, true)
		c.camera.Show(c.spread)
	}
	c.spread.Job = &packed.Order.Job // whose pieces may have been renamed
	return c.spread
}

// cuts returns the cuts of the layout on show. Those of a large one take too long to work out at each step of a search.
func (p *page) cuts() []draw.Cut {
	if p.s.Running() && files.Many(len(p.s.Packed.Result.Layout)) {
		return nil
	}
	return p.spread().Cuts()
}

// spreadLayout returns the placements of the spread, with a dragged one where it would go.
func (p *page) spreadLayout() solver.Layout {
	c, layout := &p.canvas, p.s.Packed.Result.Layout
	if hand, holding := p.hand(); holding && c.preview != nil {
		layout = slices.Clone(layout)
		layout[hand.Index] = c.gesture.at
	}
	return p.spread().Shown(layout)
}

// shown returns the placements to draw.
func (p *page) shown() solver.Layout {
	layout := p.spreadLayout()
	if replayed := p.canvas.replayed; replayed != nil && !p.replaysCuts() {
		return layout[:min(*replayed, len(layout))]
	}
	return layout
}

// held returns the placement in hand, where it is or would go.
func (p *page) held(hand scene.Hand) solver.Placement {
	if g := &p.canvas.gesture; g.dragging && g.moved {
		return g.at
	}
	return hand.Layout[hand.Index]
}
