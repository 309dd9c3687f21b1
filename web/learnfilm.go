package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
)

// The sizes of a film's figure, in pixels. It has three panes, each a title, a strip, and the letters of its order.
const (
	paneWidth  = 120
	filmWidth  = 3 * paneWidth
	paneStrip  = 100
	paneTop    = 18
	paneRoom   = 160
	filmHeight = paneTop + paneRoom + 20
)

// filmFigure shows what the search has in hand, what it is trying, and its best.
func (p *page) filmFigure(film *lesson.Film) app.UI {
	step, changed := film.Step(), film.Changed()
	pane := func(place int, title string, layout solver.Layout, marked []int, hasOrder bool) app.UI {
		const leftOfStrip, titleLine = 18, 11 // pixels
		box := draw.Rect{X: float64(place*paneWidth + leftOfStrip), Y: paneTop, W: paneStrip, H: paneRoom}
		s := stripIn(box, max(leastRows, film.Tallest))
		gap := func() app.UI {
			left, y := s.Point(step.Gap.X1.Float(), step.Gap.Y.Float())
			right, _ := s.Point(step.Gap.X2.Float(), 0)
			return line("gap", left, y, right, y)
		}
		return svg("g",
			svgText("strong", box.X, titleLine, title),
			s.stock(), s.tiles(layout), s.outlines("changed", layout, marked...), p.lengthMark(s, layout.Height()),
			when(place == 1 && step.Gap.X2 > 0, gap),
			when(hasOrder, func() app.UI { return orderLetters(s, layout, marked) }))
	}
	var from, trial app.UI
	switch {
	case film.Settings.Method == "grasp":
		from, trial = p.candidates(film), pane(1, p.t("It builds"), step.Trial, changed, false)
	case step.Act == solver.Stuck:
		from, trial = pane(0, p.t("It holds"), step.Trial, nil, true), pane(1, p.t("It tries"), nil, nil, true)
	default:
		from = pane(0, p.t("It holds"), step.From, changed, true)
		trial = pane(1, p.t("It tries"), step.Trial, changed, true)
	}
	best := pane(2, p.t("Best so far"), step.Best, nil, false)
	picture := svg("svg.board.film", from, trial, best).Attr("viewBox", viewBox(filmWidth, filmHeight))
	picture.Role("img").Aria("label", film.Story().In(p.s.Language))
	return p.savable("film", film.Name.In(p.s.Language), picture, p.gauge(film))
}

// orderLetters writes a layout's order under its strip.
func orderLetters(s smallStrip, layout solver.Layout, marked []int) app.UI {
	const below = 14 // pixels
	var letters []app.UI
	for place, p := range layout {
		x, y := s.Point((float64(place)+0.5)*lesson.Width/lesson.Count, 0)
		classes := "middle"
		if slices.Contains(marked, p.Piece) {
			classes = "middle.changed"
		}
		letters = append(letters, svgText(classes, x, y+below, lesson.Letter(p.Piece)))
	}
	return svg("g", letters...)
}

// candidates is GRASP's list, the best first.
func (p *page) candidates(film *lesson.Film) app.UI {
	const left, titleLine, scale, size, apart = 6, 11, 6, 50, 53 // pixels
	const rows = 3
	marks := []app.UI{svgText("strong", left, titleLine, p.t("Candidates"))}
	built := film.Step().Trial
	for rank, c := range film.Candidates() {
		column, row := float64(rank/rows), float64(rank%rows)
		slot := draw.Rect{X: left + column*apart, Y: paneTop + row*apart, W: size, H: size}
		frame := "slot"
		if slices.Contains(built, c) {
			frame = "changed"
		}
		marks = append(marks, svg("g.candidate",
			rectangle(frame, slot),
			svgText("start", slot.X+2, slot.Y+titleLine, strconv.Itoa(rank+1)),
			tile(c.Piece, centred(c, scale, slot))))
	}
	return svg("g", marks...)
}

// gauge shows the number that steers VNS or FANS.
func (p *page) gauge(film *lesson.Film) app.UI {
	level := film.Level()
	switch step := film.Step(); film.Settings.Method {
	case "vns":
		ladder := []app.UI{el("span", p.text("Shake:"))}
		for k := 1; k <= int(level); k++ {
			rung := el("span.rung", p.say(phrase.Int(k)))
			if k == film.K() {
				rung = el("span.rung", p.text("k = {}", phrase.Int(k))).Aria("current", "true")
			}
			ladder = append(ladder, rung)
		}
		return el("p.gauge", ladder...)
	case "fans":
		isJudged := step.Act == solver.Accepted || step.Act == solver.Refused
		bar := func() app.UI { return p.degreeBar(step.Degree, level, "λ") }
		return el("div.gauge", el("span", p.text("Acceptable:")), when(isJudged, bar))
	}
	return el("div.gauge")
}
