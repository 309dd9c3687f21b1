package web

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

const (
	piecePace       = 200 * time.Millisecond // of a step: slow enough to see where each piece goes
	cutPace         = 700 * time.Millisecond // and to read what each cut measures
	mostReplaySteps = 100                    // a large job shows several pieces or cuts at a step
)

// replaysCuts reports whether the replay steps through the cuts, and not through the pieces.
func (p *page) replaysCuts() bool {
	return p.s.Packed != nil && p.s.Packed.Order.Cuts != solver.FreeCuts
}

// replayLength returns the number of steps in the replay.
func (p *page) replayLength() int {
	if p.replaysCuts() {
		return len(p.cuts())
	}
	return len(p.spreadLayout())
}

// replayed returns the number of steps that show.
func (p *page) replayed() int {
	if p.canvas.replayed == nil {
		return p.replayLength()
	}
	return min(*p.canvas.replayed, p.replayLength())
}

func (p *page) replayControls() app.UI {
	icon, title, what := "play", p.t("Replay piece by piece"), p.t("Pieces shown")
	if p.replaysCuts() {
		title, what = p.t("Replay cut by cut"), p.t("Cuts made")
	}
	if p.canvas.playing {
		icon, title = "pause", p.t("Pause")
	}
	shown, count := p.replayed(), p.replayLength()
	seek := func(to float64) {
		p.canvas.playing = false
		p.replayTo(int(to))
	}
	return el("div.line",
		p.iconButton("replay", icon, title, p.togglePlay),
		p.slider("replayed", float64(shown), 0, float64(count), 1, seek).Aria("label", what),
		el("span", p.text("{} of {}", phrase.Int(shown), phrase.Int(count))))
}

// latestCut returns the cut that a replay has come to.
func (p *page) latestCut() (draw.Cut, bool) {
	if !p.replaysCuts() || p.canvas.replayed == nil || p.replayed() == 0 {
		return draw.Cut{}, false
	}
	return p.cuts()[p.replayed()-1], true
}

// replayTo shows so many steps. A replay of cuts stays on its last, which has its instruction too.
func (p *page) replayTo(count int) {
	c := &p.canvas
	if p.s.Packed == nil || count >= p.replayLength() && !p.replaysCuts() {
		c.endReplay()
		return
	}
	c.playing = c.playing && count < p.replayLength()
	c.replayed = &count
	if cut, isCut := p.latestCut(); isCut {
		stroke := p.spread().Stroke(c.camera.View, cut)
		c.camera.Reveal(draw.Rect{X: stroke.X, Y: stroke.Y, W: stroke.W + 1, H: stroke.H + 1})
	}
}

func (c *canvasView) endReplay() {
	c.replayed = nil
	c.playing = false
}

func (p *page) togglePlay() {
	c := &p.canvas
	c.playing = !c.playing
	if c.playing && p.replayed() == p.replayLength() {
		p.replayTo(0)
	}
	p.scheduleReplayStep()
}

// scheduleReplayStep shows more after a while, and so on. Only the latest chain of steps goes on:
// each knows the count that it began from, by its address.
func (p *page) scheduleReplayStep() {
	c := &p.canvas
	from := c.replayed
	advance := func() {
		if c.playing && from != nil && c.replayed == from && p.s.Packed != nil {
			p.replayTo(*from + 1 + p.replayLength()/mostReplaySteps)
			p.scheduleReplayStep()
		}
	}
	pace := piecePace
	if p.replaysCuts() {
		pace = cutPace
	}
	time.AfterFunc(pace, func() { p.s.Tick(advance) })
}
