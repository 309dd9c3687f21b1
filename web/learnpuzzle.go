package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
)

// A puzzleView has the reader's own board, and the solver's while that is on show.
type puzzleView struct{ own, best *lesson.Board }

func (p *page) puzzleStep() app.UI {
	v := &p.learn.puzzle
	if v.own == nil {
		v.own = lesson.NewBoard(nil)
	}
	board, reveal := boardFigure{page: p, Board: v.own, hasTray: true}, p.t("Show the best layout")
	toOpen := v.own.Layout()
	if v.best != nil {
		board.Board, reveal = v.best, p.t("Back to my layout")
		toOpen = nil // Pack finds it again, and does not take it for the reader's own
	}
	restart := func() { *v = puzzleView{} }
	return el("div.lesson",
		el("div.stack.before",
			p.prose(phrase.New("These eight pieces must be cut from a roll that is 10 wide. "+
				"*How short can you make it?* Drag them into the strip, and turn them if it helps.")),
			p.keysHint(p.t("With keys: Tab chooses a piece, Enter puts it in or out, the arrows move it, "+
				"and R turns it."))),
		el("div.stack.toy",
			p.savable("puzzle-figure", p.t("The lesson's puzzle"), board.picture(app.Text(""), app.Text(""))),
			p.pieceButtons(board.Chosen, board.actions())),
		el("div.stack.after",
			p.story(puzzleStory(board.Layout())),
			el("div.line.buttons",
				p.button("reveal", reveal, p.toggleBest).Class("primary"),
				p.button("restart", p.t("Start again"), restart)),
			p.prose(phrase.New("This is *strip packing*. The pieces cover 100 squares, so no layout is shorter than "+
				"10: that is a *lower bound*, and a layout that reaches it is proven best.")),
			p.prose(phrase.New("Real jobs are not so kind. They seldom reach their bound, and have far too many "+
				"layouts to try. A search then never knows that it has finished, and someone must decide *when to "+
				"stop*. This lesson, of about ten minutes, follows a paper on just that.")),
			p.openLayoutButton(toOpen)))
}

func (p *page) keysHint(text string) app.UI {
	return when(!p.byTouch, func() app.UI { return el("p.hint", app.Text(text)) })
}

func (p *page) toggleBest() {
	v := &p.learn.puzzle
	if v.best != nil {
		v.best = nil
		return
	}
	best, err := lesson.Best()
	v.best, p.learn.err = lesson.NewBoard(best.Layout), err
}

func puzzleStory(layout solver.Layout) phrase.Phrase {
	job, length := lesson.Puzzle(), lesson.Number(layout.Height())
	switch {
	case len(layout) < lesson.Count:
		return phrase.New("Pieces placed: {} of {}. Length so far: {}.",
			phrase.Int(len(layout)), phrase.Int(lesson.Count), length)
	case layout.Height() == job.LowerBound():
		return phrase.New("Length {}, with no waste. No layout is shorter.", length)
	}
	measures, _ := job.Measure(layout)
	return phrase.New("Length {}, with {} squares wasted. There is a shorter one.",
		length, phrase.Float(measures.Waste, 0))
}
