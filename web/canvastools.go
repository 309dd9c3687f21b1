package web

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/scene"
)

const zoomStep = 1.5

func (p *page) zoom(factor float64) {
	if camera := &p.canvas.camera; p.s.Packed != nil {
		camera.Zoom(factor, camera.W/2, camera.H/2)
	}
}

func (p *page) canvasTools() app.UI {
	c := &p.canvas
	_, holding := p.hand()
	return el("div.line.canvas-tools",
		p.iconButton("zoom-in", "plus", p.t("Zoom in"), func() { p.zoom(zoomStep) }),
		p.iconButton("zoom-out", "minus", p.t("Zoom out"), func() { p.zoom(1 / zoomStep) }),
		p.iconButton("fit-whole", "whole", p.t("Show the whole strip"), func() { c.camera.Fit = scene.Whole }),
		p.iconButton("fit-width", "wide", p.t("Fit to the width"), func() { c.camera.Fit = scene.Wide }),
		p.iconButton("lie", "lie", p.t("Upright or lying down"), c.camera.Turn),
		when(holding, func() app.UI { return p.button("turn", p.t("Turn piece"), p.turnHeld) }),
		p.checkbox("analyse", p.t("Contour and replay"), c.analysing, func(on bool) { c.analysing, c.replayed, c.playing = on, nil, false }))
}

// veil covers a canvas that has no current layout.
func (p *page) veil() app.UI {
	s := p.s
	var message app.UI
	switch {
	case s.Current() != nil:
		return el("div")
	case s.Running():
		message = p.text("Searching…")
	case len(s.Project.Job.Rows) == 0:
		message = p.text("Type the pieces in the table, paste them from a spreadsheet, or drop a file here.")
	case s.Faults != nil:
		message = p.sentence(s.Project.Job.Explain(s.Faults[0]))
	case s.Stale:
		message = p.text("The job has changed since this layout was made.")
	default:
		message = p.text("The job is ready to be packed.")
	}
	return el("div.veil", el("div", el("p", message), when(s.Faults == nil && !s.Running(), func() app.UI {
		return p.button("pack-again", p.t("Pack"), s.Pack).Class("primary")
	})))
}

func (p *page) canvasFoot() app.UI {
	hint := p.text("Drag to pan; scroll or pinch to zoom. Click a piece, or press N, to move it by hand.")
	if hand, holding := p.hand(); holding {
		at, order := p.shown()[hand.Index], p.s.Order
		hint = p.text("{}, {}, is {} across and {} along. Drag it or use the arrows; R turns it, Esc lets go.",
			phrase.Excerpt(order.PieceName(at.Piece)), order.Notation.Size(at.W, at.H), order.Notation.Length(at.X), order.Notation.Length(at.Y))
	}
	return el("div.foot", when(p.canvas.analysing && p.s.Current() != nil, p.analysis), el("p.hint", hint).Attr("id", "canvas-hint").Aria("live", "polite"))
}

// analysis is the key to the overlays, and the replay.
func (p *page) analysis() app.UI {
	c, order, result := &p.canvas, p.s.Order, p.figures()
	count, m := len(result.Layout), result.Measures
	share := func(area float64) phrase.Number {
		return phrase.Float(100*area/(order.Width.Float()*result.Height.Float()), 2)
	}
	icon, title := "play", p.t("Replay piece by piece")
	if c.playing {
		icon, title = "pause", p.t("Pause")
	}
	return el("div.analysis",
		el("p.key", el("span.contour", p.text("contour")), el("span.mean", p.text("mean level: {} below the top", phrase.Float(m.Rough, 2))),
			el("span.holes", p.text("closed holes: {}%", share(m.Holes))), el("span.above", p.text("waste above: {}%", share(m.Top)))),
		el("div.line", p.iconButton("replay", icon, title, p.togglePlay),
			p.slider("replayed", float64(len(p.shown())), 0, float64(count), 1, func(v float64) { c.playing = false; p.replayTo(int(v)) }).Aria("label", p.t("Pieces shown")),
			el("span", p.text("{} of {}", phrase.Int(len(p.shown())), phrase.Int(count)))))
}

func (p *page) replayTo(count int) {
	if p.canvas.replayed = &count; p.s.Packed == nil || count >= len(p.s.Packed.Result.Layout) {
		p.canvas.replayed, p.canvas.playing = nil, false
	}
}

func (p *page) togglePlay() {
	const pace, mostSteps = 200 * time.Millisecond, 100
	c := &p.canvas
	if c.playing = !c.playing; c.playing && c.replayed == nil {
		p.replayTo(0)
	}
	// Only the latest chain of steps goes on: each knows the count that it set.
	var advance func(own *int)
	advance = func(own *int) {
		time.AfterFunc(pace, func() {
			p.s.Tick(func() {
				if c.playing && c.replayed == own && own != nil {
					p.replayTo(*own + 1 + p.s.Order.Count()/mostSteps)
					advance(c.replayed)
				}
			})
		})
	}
	advance(c.replayed)
}
