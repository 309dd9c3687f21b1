package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/lesson"
	"banda/web/internal/scene"
)

func (p *page) measuresStep() app.UI {
	l := &p.learn
	if l.measured == nil {
		l.measured = lesson.NewBoard(lesson.NewOrder().Layout)
	}
	board, job := boardFigure{page: p, Board: l.measured}, lesson.Puzzle()
	layout := board.Layout()
	m, contour := job.Measure(layout)
	camera := &scene.Camera{View: board.strip().View, W: boardWidth, H: boardHeight, Bare: true}
	overlays := scene.Overlay(contour, layout.Height(), camera)
	under := svg("g", path("holes", overlays.Under), path("above", overlays.Above))
	over := svg("g", path("contour", overlays.Contour), path("mean", overlays.Mean))
	share := func(area float64) phrase.Number {
		return phrase.Float(100*area/(lesson.Width*layout.Height().Float()), 1)
	}
	key := el("p.key.measures",
		el("span.contour", p.text("contour")),
		el("span.holes", p.text("closed holes: {}%", share(m.Holes))),
		el("span.above", p.text("waste above: {}%", share(m.Top))),
		el("span.mean", p.text("mean level: {} below the top", phrase.Float(m.Rough, 2))))
	return el("div.lesson",
		el("div.stack.before",
			p.prose(phrase.New("Length is what you pay for, but it does not say how much is left to gain. "+
				"For that, the paper looks at the empty space. *Move the pieces*, and watch it change.")),
			p.keysHint(p.t("With keys: Tab chooses a piece, the arrows move it, and R turns it."))),
		el("div.stack.toy",
			p.savable("measures-figure", p.t("What makes a layout good"),
				el("div.measured", board.picture(under, over), key)),
			p.pieceButtons(board.Chosen, board.actions())),
		el("div.stack.after",
			p.story(phrase.New("Length {}. Waste {}%: {} squares in holes, and {} above the contour.",
				lesson.Number(layout.Height()), share(m.Waste), phrase.Float(m.Holes, 0), phrase.Float(m.Top, 0))),
			p.prose(phrase.New("The *contour* is the skyline of the pieces. *Waste* is all that is empty below the "+
				"length, and the contour splits it in two: *closed holes* under it, and the *waste above* it, which "+
				"a rule calls “top”.")),
			p.prose(phrase.New("A layout is *smooth* if little waste lies above its contour, or, by another measure, "+
				"if the contour's mean level is near the top. A tall spike hints that moving one piece would shorten "+
				"the strip. Little waste and a smooth contour hint that it is time to stop.")),
			p.openLayoutButton(layout)))
}
