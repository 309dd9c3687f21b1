package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver/phrase"
)

// analysis is the replay, under the key to the overlays or the instruction for its latest cut.
func (p *page) analysis() app.UI {
	var heading app.UI
	switch cut, isCut := p.latestCut(); {
	case isCut:
		heading = p.instruction(cut)
	case p.replaysCuts():
		heading = el("p.instruction", p.text("Play, or drag the slider, to follow the cuts in order."))
	default:
		heading = when(p.hasContour(), p.overlayKey)
	}
	return el("div.analysis", heading, p.replayControls())
}

// hasContour reports whether the paper's measures are drawn. They would hide the cuts, and sheets have no one contour.
func (p *page) hasContour() bool {
	return p.s.Packed == nil || !p.replaysCuts() && p.s.Packed.Order.Sheet == 0
}

func (p *page) instruction(cut draw.Cut) app.UI {
	text := cut.Instruction(p.s.Packed.Order.Notation)
	if spread := p.spread(); spread.HasSheets() {
		text = phrase.New("{}. {}", spread.PanelOf(cut.Sheet).Title(), text)
	}
	return el("p.instruction", p.say(text)).Attr("id", "instruction")
}

// overlayKey measures the pieces that show, as the overlays do.
func (p *page) overlayKey() app.UI {
	var rough, holes, above phrase.Number = "–", "–", "–"
	if layout := p.shown(); len(layout) > 0 {
		measures := p.measured(layout).Measures
		usedArea := p.s.Order.Width.Float() * layout.Height().Float()
		percent := func(area float64) phrase.Number { return phrase.Float(100*area/usedArea, 2) }
		rough, holes, above = phrase.Float(measures.Rough, 2), percent(measures.Holes), percent(measures.Top)
	}
	return el("p.key",
		el("span.contour", p.text("contour")),
		el("span.mean", p.text("mean level: {} below the top", rough)),
		el("span.holes", p.text("closed holes: {}%", holes)),
		el("span.above", p.text("waste above: {}%", above)))
}
