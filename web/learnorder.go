package web

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
)

// The sizes of the order's figure, in pixels: a row of slots, over the strip.
const (
	orderSlot   = 44
	orderWidth  = lesson.Count * orderSlot
	orderHeight = 340
	orderScale  = 5.5 // for each unit of a piece in its slot
)

var orderBox = draw.Rect{X: 91, Y: 68, W: 170, H: 270}

func (p *page) orderStep() app.UI {
	l := &p.learn
	if l.order == nil {
		l.order = lesson.NewOrder()
	}
	o := l.order
	actions := p.moveActions(func(by int) { o.MoveTo(o.Place() + by) }, o.Turn)
	rewind := func() { o.Shown %= lesson.Count }
	pace := func() time.Duration { return 800 * time.Millisecond }
	advance := func() bool {
		o.Shown = min(o.Shown+1, lesson.Count)
		return o.Shown < lesson.Count
	}
	seek := func(to float64) { o.Shown, l.playing = int(to), false }
	return el("div.lesson",
		el("div.stack.before",
			p.prose(phrase.New("A search does not slide pieces about. It only lists them, and a fixed rule, "+
				"*bottom-left*, does the rest: each piece in turn goes as low as it can, and then as far left.")),
			p.prose(phrase.New("*Drag a piece along the row*, or turn it, and see the layout follow.")),
			p.keysHint(p.t("With keys: Tab chooses a piece, the arrows move it, and R turns it."))),
		el("div.stack.toy",
			p.savable("order-figure", p.t("An order is a layout"), p.orderFigure(actions)),
			p.pieceButtons(o.Chosen, actions),
			el("div.line",
				p.playButton(rewind, pace, advance),
				p.slider("placed", float64(o.Shown), 0, lesson.Count, 1, seek).Aria("label", p.t("Pieces shown")))),
		el("div.stack.after",
			p.story(orderStory(o)),
			p.prose(phrase.New("Large pieces first is a good start. Can you get down to 10?")),
			p.prose(phrase.New("Every order gives a valid layout, so a search may change it freely. But these eight "+
				"pieces already have {} orders and turns, and thirty pieces have more than any computer could try.",
				phrase.Int(lesson.Solutions()))),
			p.openLayoutButton(o.Layout)))
}

func orderStory(o *lesson.Order) phrase.Phrase {
	switch o.Shown {
	case 0:
		return phrase.New("The strip is empty.")
	case lesson.Count:
		return phrase.New("This order gives a length of {}.", lesson.Number(o.Layout.Height()))
	}
	last := o.Layout[o.Shown-1]
	return phrase.New("The lowest place with room for {} is {} up, and the leftmost there is {} from the edge.",
		phrase.Text(lesson.Letter(last.Piece)), lesson.Number(last.Y), lesson.Number(last.X))
}

func (p *page) orderFigure(actions []pieceAction) app.UI {
	const numberLine = orderSlot + 12 // pixels
	o := p.learn.order
	s, shown := stripIn(orderBox, max(leastRows, o.Layout.Height())), o.Layout[:o.Shown]
	var numbers, slots []app.UI
	for piece := range lesson.Count {
		middle := (float64(piece) + 0.5) * orderSlot
		numbers = append(numbers, svgText("middle", middle, numberLine, string(phrase.Int(piece+1))))
		place, whole := lesson.PlaceOf(o.Layout, piece), draw.Rect{X: 1, Y: 1, W: orderSlot - 2, H: orderSlot - 2}
		slot := svg("g.tile", rectangle("slot", whole), tile(piece, centred(o.Layout[place], orderScale, whole)))
		slot.Attr("transform", translation(float64(place*orderSlot), 0))
		if place >= o.Shown {
			slot.Class("later")
		}
		about := p.t("{}, number {} of the order", phrase.Text(lesson.Letter(piece)), phrase.Int(place+1))
		slots = append(slots, p.pieceHandle(slot, piece, about, &o.Chosen, actions))
	}
	picture := svg("svg.board",
		s.stock(), s.tiles(shown), s.outlines("picked", shown, o.Chosen), p.lengthMark(s, shown.Height()),
		svg("g", numbers...), svg("g", slots...))
	picture.Attr("viewBox", viewBox(orderWidth, orderHeight)).Role("group").Aria("label", p.t("Layout"))
	grab := func(at point) bool {
		for place, placed := range o.Layout {
			inSlot := at.y <= orderSlot && int(at.x/orderSlot) == place
			if inSlot || place < o.Shown && inside(at, s.box(placed)) {
				o.Chosen = placed.Piece
				return inSlot
			}
		}
		return false
	}
	move := func(at point) {
		if place := int(at.x / orderSlot); place != o.Place() {
			o.MoveTo(place)
		}
	}
	return p.draggable(picture, "order", drag{width: orderWidth, grab: grab, move: move})
}
