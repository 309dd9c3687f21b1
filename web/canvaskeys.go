package web

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/web/internal/scene"
)

var arrows = map[string]point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

// isShortcut reports whether a key is meant for the page or the browser, and not for the picture that has the focus.
func isShortcut(e app.Event) bool {
	return e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool() || e.Get("altKey").Bool()
}

func (p *page) canvasKey(e app.Event) {
	const panPixels = 60 // for each press of an arrow
	if isShortcut(e) {
		return
	}
	camera := &p.canvas.camera
	key := e.Get("key").String()
	hand, holding := p.hand()
	way, isArrow := arrows[key]
	if isArrow && !holding {
		e.PreventDefault()
		camera.Pan(-way.x*panPixels, -way.y*panPixels)
		p.changes.canvas++
		return
	}
	switch key {
	case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown":
		p.slide(hand, way)
	case "+", "=":
		p.zoom(zoomStep)
	case "-":
		p.zoom(1 / zoomStep)
	case "0":
		camera.Fit = scene.Whole
	case "n", "N":
		if !holding {
			hand.Index = -1
		}
		p.takeNext(hand.Index, 1)
	case "p", "P":
		p.takeNext(hand.Index, -1)
	case "r", "R":
		p.turnHeld()
	case "Escape":
		p.take(-1)
	default:
		return
	}
	e.PreventDefault()
	p.changes.all++
}

// takeNext selects the placement after one, or before it, of those that show.
func (p *page) takeNext(index, step int) {
	layout := p.s.Packed.Result.Layout
	for shows := false; !shows; {
		index = (index + step + len(layout)) % len(layout)
		_, shows = p.spread().Show(layout[index])
	}
	p.take(index)
}

// slide moves the placement in hand in a direction of the screen.
func (p *page) slide(hand scene.Hand, way point) {
	view := draw.View{Scale: 1, Lying: p.canvas.camera.Lying}
	across, along := view.Strip(way.x, way.y)
	switch at, err := hand.Slide(int(across), int(along)); {
	case err != nil:
		p.refuse(err)
	case at != hand.Layout[hand.Index]:
		p.s.Rearrange(fmt.Sprint("slide", hand.Index), hand.With(at))
		p.take(hand.Index)
	}
}
