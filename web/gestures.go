package web

import (
	"fmt"
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/scene"
)

type point struct{ x, y float64 }

// A gesture is what the pointers on the canvas are doing.
type gesture struct {
	pointers map[int]point
	start    point
	moved    bool
	jumping  bool // along the overview
	dragging bool // the selected piece
	at       solver.Placement
	refused  bool
}

// pointOf returns where in the element that listens an event is.
func pointOf(e app.Event, id string) point {
	box := byID(id).Call("getBoundingClientRect")
	return point{e.Get("clientX").Float() - box.Get("left").Float(), e.Get("clientY").Float() - box.Get("top").Float()}
}

func (p *page) listenToCanvas(canvas element) element {
	for event, handle := range map[string]func(app.Event){
		"pointerdown": p.press, "pointermove": p.move, "pointerup": p.release, "pointercancel": p.release, "wheel": p.wheel, "keydown": p.canvasKey,
		"pointerleave": func(app.Event) { p.hoverIfNew(-1) },
	} {
		handler, scope := p.quietly("canvas-"+event, func(e app.Event) {
			if p.s.Packed != nil {
				handle(e)
			}
		})
		canvas.On(event, handler, scope)
	}
	return canvas
}

// hit returns the placement under a point, or -1.
func (p *page) hit(at point) int {
	if p.s.Stale || at.x < scene.RulerLeft || at.y < scene.RulerTop {
		return -1
	}
	across, along := p.canvas.camera.Strip(at.x, at.y)
	return scene.Hit(p.shown(), across, along)
}

func (p *page) press(e app.Event) {
	c, at := &p.canvas, pointOf(e, "canvas")
	if e.Get("button").Int() > 1 {
		return
	}
	if e.Get("isPrimary").Bool() || c.gesture.pointers == nil {
		hand, holding := p.hand()
		c.gesture = gesture{pointers: map[int]point{}, start: at, jumping: c.camera.OnOverview(at.x, at.y)}
		c.gesture.dragging = holding && !c.gesture.jumping && p.hit(at) == hand.Index
	} else {
		c.gesture, c.preview = gesture{pointers: c.gesture.pointers, moved: true}, nil
	}
	if c.gesture.pointers[e.Get("pointerId").Int()] = at; e.Get("isTrusted").Bool() {
		byID("canvas").Call("setPointerCapture", e.Get("pointerId"))
	}
	if c.gesture.jumping {
		c.gesture.moved = true
		p.move(e)
	}
}

func (p *page) move(e app.Event) {
	const slop = 4 // pixels that a click may stray
	c, g, id, at := &p.canvas, &p.canvas.gesture, e.Get("pointerId").Int(), pointOf(e, "canvas")
	was, pressed := g.pointers[id]
	if !pressed {
		row := -1
		if index := p.hit(at); index >= 0 {
			row = p.s.Order.Rows[p.shown()[index].Piece]
		}
		p.hoverIfNew(row)
		return
	}
	if g.moved = g.moved || math.Hypot(at.x-g.start.x, at.y-g.start.y) > slop; !g.moved {
		return
	}
	g.pointers[id] = at
	p.changes.canvas++
	switch {
	case g.jumping:
		c.camera.Jump(at.x, at.y)
	case g.dragging:
		p.drag(at)
	case len(g.pointers) == 1:
		c.camera.Pan(at.x-was.x, at.y-was.y)
	default:
		for other, still := range g.pointers {
			if before := math.Hypot(was.x-still.x, was.y-still.y); other != id && before > 0 {
				c.camera.Zoom(math.Hypot(at.x-still.x, at.y-still.y)/before, still.x, still.y)
			}
		}
	}
}

func (p *page) drag(to point) {
	c, g := &p.canvas, &p.canvas.gesture
	hand, holding := p.hand()
	if !holding {
		return
	}
	across1, along1 := c.camera.Strip(g.start.x, g.start.y)
	across2, along2 := c.camera.Strip(to.x, to.y)
	at, free := hand.Drag(hand.Layout[hand.Index], across2-across1, along2-along1, c.camera.Scale)
	if g.at, g.refused, c.preview = at, !free, nil; free {
		c.preview = p.s.Measured(hand.With(at))
	}
	c.previews++
}

func (p *page) release(e app.Event) {
	c, g, id := &p.canvas, p.canvas.gesture, e.Get("pointerId").Int()
	if _, pressed := g.pointers[id]; !pressed {
		return
	}
	if delete(g.pointers, id); len(g.pointers) > 0 {
		return
	}
	switch {
	case e.Get("type").String() == "pointercancel":
	case !g.moved:
		p.take(p.hit(g.start))
	case g.refused:
		p.s.Tell(phrase.New("Pieces cannot overlap, so the piece went back."))
	case c.preview != nil:
		p.s.Rearrange("", c.preview.Layout)
	}
	c.gesture, c.preview = gesture{}, nil
	p.changes.all++
}

// take selects a placement, or none, and shows its row.
func (p *page) take(index int) {
	if p.canvas.selected = nil; index >= 0 {
		p.canvas.selected = &index
	}
	if hand, holding := p.hand(); holding {
		at := hand.Layout[index]
		p.table.row = p.s.Order.Rows[at.Piece]
		p.reveal(p.table.row)
		p.canvas.camera.Reveal(p.canvas.camera.Rect(at.X, at.Y, at.W, at.H))
	}
}

func (p *page) turnHeld() {
	hand, holding := p.hand()
	if !holding {
		return
	}
	if at, turns := hand.Turn(); !turns || !p.s.Rearrange("", hand.With(at)) {
		p.s.Tell(phrase.New("This piece may not turn, or would be too wide."))
	}
	p.take(hand.Index)
}

func (p *page) wheel(e app.Event) {
	const perPixel, linePixels = 0.002, 30
	e.PreventDefault()
	at, dx, dy := pointOf(e, "canvas"), e.Get("deltaX").Float(), e.Get("deltaY").Float()
	if e.Get("deltaMode").Int() > 0 {
		dx, dy = dx*linePixels, dy*linePixels
	}
	switch camera := &p.canvas.camera; {
	case e.Get("shiftKey").Bool() && camera.Lying, math.Abs(dx) > math.Abs(dy) && !e.Get("shiftKey").Bool():
		camera.Pan(-dx-dy, 0)
	case e.Get("shiftKey").Bool():
		camera.Pan(0, -dx-dy)
	default:
		camera.Zoom(math.Exp(-dy*perPixel), at.x, at.y)
	}
	p.changes.canvas++
}

var arrows = map[string]point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

func (p *page) canvasKey(e app.Event) {
	const panPixels = 60
	c, key, count := &p.canvas, e.Get("key").String(), len(p.s.Packed.Result.Layout)
	hand, holding := p.hand()
	if e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool() || e.Get("altKey").Bool() {
		return
	}
	if way, isArrow := arrows[key]; isArrow && !holding {
		e.PreventDefault()
		c.camera.Pan(-way.x*panPixels, -way.y*panPixels)
		p.changes.canvas++
		return
	}
	switch key {
	case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown":
		across, along := draw.View{Scale: 1, Lying: c.camera.Lying}.Strip(arrows[key].x, arrows[key].y)
		if at, moved := hand.Slide(int(across), int(along)); moved {
			p.s.Rearrange(fmt.Sprint("slide", hand.Index), hand.With(at))
			p.take(hand.Index)
		}
	case "+", "=":
		p.zoom(zoomStep)
	case "-":
		p.zoom(1 / zoomStep)
	case "0":
		c.camera.Fit = scene.Whole
	case "n", "N":
		p.take((hand.Index + map[bool]int{true: 1}[holding]) % count)
	case "p", "P":
		p.take((hand.Index + count - 1) % count)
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
