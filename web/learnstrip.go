package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/web/internal/lesson"
	"banda/web/internal/scene"
)

// A smallStrip is where the puzzle's strip stands in a figure, upright.
type smallStrip struct {
	draw.View
	rows solver.Length // of it that show
}

// stripIn fits so many rows of the strip into a box.
func stripIn(box draw.Rect, rows solver.Length) smallStrip {
	scale := min(box.W/lesson.Width, box.H/rows.Float())
	return smallStrip{View: draw.View{X: box.X, Y: box.Y + box.H, Scale: scale}, rows: rows}
}

func (s smallStrip) box(p solver.Placement) draw.Rect { return s.Rect(p.X, p.Y, p.W, p.H) }

// stock draws the empty strip, ruled in units.
func (s smallStrip) stock() app.UI {
	const width = lesson.Width * solver.One
	var rules scene.Path
	for y := solver.One; y < s.rows; y += solver.One {
		rules.Rect(s.Rect(0, y, width, 0))
	}
	for x := solver.One; x < width; x += solver.One {
		rules.Rect(s.Rect(x, 0, 0, s.rows))
	}
	return svg("g", rectangle("roll", s.Rect(0, 0, width, s.rows)), path("units", rules))
}

// lengthMark draws a line across the strip at a length, with its number at the left.
func (p *page) lengthMark(s smallStrip, length solver.Length) app.UI {
	const leftOfStrip = 4 // pixels
	return when(length > 0, func() app.UI {
		left, y := s.Point(0, length.Float())
		right, _ := s.Point(lesson.Width, 0)
		number := lesson.Number(length).In(p.s.Language)
		return svg("g", line("length", left, y, right, y), svgText("end.strong", left-leftOfStrip, y+halfDigit, number))
	})
}

// tile draws a piece of the puzzle with its letter. It is placed by a transform, so that it can glide.
func tile(piece int, box draw.Rect) element {
	shape := rectangle("piece.c"+strconv.Itoa(piece), draw.Rect{W: box.W, H: box.H})
	letter := svgText("letter", box.W/2, box.H/2+halfDigit, lesson.Letter(piece))
	return svg("g.tile", shape, letter).Attr("transform", translation(box.X, box.Y))
}

// tiles draws a layout, always in the order of the letters, so that each tile stays the same element.
// The pieces that it lacks wait unseen at the top.
func (s smallStrip) tiles(layout solver.Layout) app.UI {
	var all []app.UI
	for piece := range lesson.Count {
		if place := lesson.PlaceOf(layout, piece); place >= 0 {
			all = append(all, tile(piece, s.box(layout[place])))
		} else {
			waiting := s.Rect(lesson.Width*solver.One/2, s.rows, 0, 0)
			all = append(all, tile(piece, waiting).Class("waiting"))
		}
	}
	return svg("g", all...)
}

// outlines picks out some pieces of a layout.
func (s smallStrip) outlines(classes string, layout solver.Layout, pieces ...int) app.UI {
	var outline scene.Path
	for _, piece := range pieces {
		if place := lesson.PlaceOf(layout, piece); place >= 0 {
			outline.Rect(s.box(layout[place]))
		}
	}
	return path(classes, outline)
}

// centred returns a piece at a scale, in the middle of a slot.
func centred(p solver.Placement, scale float64, slot draw.Rect) draw.Rect {
	w, h := p.W.Float()*scale, p.H.Float()*scale
	return draw.Rect{X: slot.X + (slot.W-w)/2, Y: slot.Y + (slot.H-h)/2, W: w, H: h}
}

func inside(at point, box draw.Rect) bool {
	return box.X <= at.x && at.x <= box.X+box.W && box.Y <= at.y && at.y <= box.Y+box.H
}

// A pieceAction is something to do to the chosen piece, by a button or by a key.
type pieceAction struct {
	id, icon, title string
	keys            []string
	do              func()
}

// pieceHandle makes a tile a control: the focus chooses its piece, and keys act on that.
func (p *page) pieceHandle(shown element, piece int, about string, chosen *int, actions []pieceAction) element {
	id := "piece-" + lesson.Letter(piece)
	if piece == *chosen {
		shown.Class("chosen")
	}
	shown.OnFocus(p.on(id+"-focus", func(app.Event) { *chosen = piece }))
	shown.OnKeyDown(p.on(id+"-key", func(e app.Event) {
		if isShortcut(e) {
			return
		}
		for _, action := range slices.Backward(actions) { // a figure's own action takes a key from the usual ones
			if slices.Contains(action.keys, e.Get("key").String()) {
				e.PreventDefault()
				*chosen = piece
				action.do()
				return
			}
		}
	}))
	return shown.Attr("id", id).TabIndex(0).Role("button").Aria("label", about)
}

// pieceButtons do the same as the keys, for a finger or a mouse.
func (p *page) pieceButtons(chosen int, actions []pieceAction) app.UI {
	buttons := []app.UI{el("b.swatch.c"+strconv.Itoa(chosen), app.Text(lesson.Letter(chosen)))}
	for _, action := range actions {
		button := p.button(action.id, action.title, action.do)
		if action.icon != "" {
			button.Body(p.icon(action.icon)).Aria("label", action.title).Attr("title", action.title)
		}
		buttons = append(buttons, button)
	}
	return el("div.line.buttons", buttons...).Role("group").Aria("label", p.t("The chosen piece"))
}

// moveActions are those that every figure with pieces has.
func (p *page) moveActions(move func(by int), turn func()) []pieceAction {
	left, right := func() { move(-1) }, func() { move(1) }
	return []pieceAction{
		{id: "piece-left", icon: "left", title: p.t("Move left"), keys: []string{"ArrowLeft"}, do: left},
		{id: "piece-right", icon: "right", title: p.t("Move right"), keys: []string{"ArrowRight"}, do: right},
		{id: "piece-turn", title: p.t("Turn"), keys: []string{"r", "R", "Enter", " "}, do: turn},
	}
}
