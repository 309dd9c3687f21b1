package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/scene"
)

// zoomStep is the factor of one press of a zoom button or key.
const zoomStep = 1.5

func (p *page) zoom(factor float64) {
	if p.s.Packed != nil {
		camera := &p.canvas.camera
		camera.Zoom(factor, camera.W/2, camera.H/2)
	}
}

func (p *page) canvasTools() app.UI {
	c := &p.canvas
	_, holding := p.hand()
	analysis := p.t("Replay")
	if p.hasContour() {
		analysis = p.t("Contour and replay")
	}
	return el("div.line.canvas-tools",
		p.iconButton("zoom-in", "plus", p.t("Zoom in"), func() { p.zoom(zoomStep) }),
		p.iconButton("zoom-out", "minus", p.t("Zoom out"), func() { p.zoom(1 / zoomStep) }),
		p.iconButton("fit-whole", "whole", p.t("Show the whole strip"), func() { c.camera.Fit = scene.Whole }),
		p.iconButton("fit-width", "wide", p.t("Fit to the width"), func() { c.camera.Fit = scene.Wide }),
		p.iconButton("lie", "lie", p.t("Upright or lying down"), c.camera.Turn),
		when(holding, func() app.UI { return p.button("turn", p.t("Turn piece"), p.turnHeld) }),
		p.checkbox("analyse", analysis, c.analysing, func(on bool) {
			c.analysing = on
			c.endReplay()
		}))
}

// veil covers a canvas that has no current layout.
func (p *page) veil() app.UI {
	s := p.s
	var message app.UI
	switch {
	case s.Current() != nil:
		return el("div")
	case s.Searching():
		message = p.text("Searching…")
	case s.AwaitsJob():
		message = p.say(s.Opening.Current().Title)
	case len(s.Project.Job.Rows) == 0 && p.byTouch:
		message = p.text("Type the pieces in the table, or bring a list with Import.")
	case len(s.Project.Job.Rows) == 0:
		message = p.text("Type the pieces in the table, paste them from a spreadsheet, or drop a file here.")
	case s.Faults != nil:
		message = p.sentence(s.Project.Job.Explain(s.Faults[0]))
	case s.Stale:
		message = p.text("The job has changed since this layout was made.")
	default:
		message = p.text("The job is ready to be packed.")
	}
	pack := when(s.Faults == nil && !s.Searching() && !s.NeedsAuto(), func() app.UI {
		return p.button("pack-again", p.t("Pack"), s.Pack).Class("primary")
	})
	return el("div.veil", el("div", el("p", message), pack))
}

func (p *page) canvasFoot() app.UI {
	return el("div.foot",
		when(p.canvas.analysing && p.s.Current() != nil, p.analysis),
		el("p.hint", p.canvasHint()).Attr("id", "canvas-hint").Aria("live", "polite"))
}

func (p *page) canvasHint() app.UI {
	hand, holding := p.hand()
	switch wrapped := p.canvas.camera.IsWrapped(); {
	case p.s.Packed == nil:
		return app.Text("")
	case holding:
		return p.heldHint(hand)
	case wrapped && p.byTouch:
		return p.text("The whole roll, wrapped in rows. Tap a place to see it close up.")
	case wrapped:
		return p.text("The whole roll, wrapped in rows. Click a place to see it close up.")
	case p.byTouch:
		return p.text("Two fingers zoom and pan. Tap a piece to move it by hand.")
	}
	return p.text("Drag to pan; Ctrl and the wheel zoom. Click a piece, or press N, to move it by hand.")
}

func (p *page) heldHint(hand scene.Hand) app.UI {
	at := p.held(hand)
	name, notation := phrase.Excerpt(p.s.Order.PieceName(at.Piece)), p.s.Order.Notation
	size, place := notation.Size(at.W, at.H), hand.Whereabouts(at, notation)
	if p.byTouch {
		return p.text("{} ({}) lies {}. Drag it, or tap the roll to let go.", name, size, place)
	}
	return p.text("{} ({}) lies {}. Drag it or use the arrows; R turns it, Esc lets go.", name, size, place)
}
