package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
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
		heading = when(p.hasContour(), func() app.UI { return p.overlayKey(p.figures()) })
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

func (p *page) overlayKey(result *solver.Result) app.UI {
	measures := result.Measures
	usedArea := p.s.Order.Width.Float() * result.Height.Float()
	percent := func(area float64) phrase.Number { return phrase.Float(100*area/usedArea, 2) }
	return el("p.key",
		el("span.contour", p.text("contour")),
		el("span.mean", p.text("mean level: {} below the top", phrase.Float(measures.Rough, 2))),
		el("span.holes", p.text("closed holes: {}%", percent(measures.Holes))),
		el("span.above", p.text("waste above: {}%", percent(measures.Top))))
}
