package web

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/scene"
)

type point struct{ x, y float64 }

func (a point) distanceTo(b point) float64 { return math.Hypot(a.x-b.x, a.y-b.y) }

// A gesture is what the pointers on the canvas are doing.
type gesture struct {
	pointers  map[int]point
	start     point
	moved     bool
	scrolling bool             // a finger has begun to scroll the page
	jumping   bool             // along the overview
	dragging  bool             // the selected piece
	at        solver.Placement // where that piece would go
	refusal   error            // why it may not go there
}

// pointOf returns where in the element that listens an event is.
func pointOf(e app.Event, id string) point {
	box := byID(id).Call("getBoundingClientRect")
	return point{
		x: e.Get("clientX").Float() - box.Get("left").Float(),
		y: e.Get("clientY").Float() - box.Get("top").Float(),
	}
}

func (p *page) listenToCanvas(canvas element) element {
	listen := func(event string, handle func(app.Event)) {
		handler, scope := p.quietly("canvas-"+event, func(e app.Event) {
			if p.s.Packed != nil {
				handle(e)
			}
		})
		canvas.On(event, handler, scope)
	}
	listen("pointerdown", p.press)
	listen("pointermove", p.move)
	listen("pointerup", p.release)
	listen("pointercancel", p.release)
	listen("pointerleave", func(app.Event) { p.hoverIfNew(-1) })
	listen("touchmove", p.touchMove)
	listen("wheel", p.wheel)
	listen("keydown", p.canvasKey)
	return canvas
}

// hit returns the placement under a point, or -1.
func (p *page) hit(at point) int {
	if p.s.Stale || at.x < scene.RulerLeft || at.y < scene.RulerTop {
		return -1
	}
	across, along := p.canvas.camera.Strip(at.x, at.y)
	if p.canvas.replayed != nil && !p.replaysCuts() && scene.Hit(p.shown(), across, along) < 0 {
		return -1 // the piece there is still to come
	}
	return scene.HitSpread(p.spread(), p.s.Packed.Result.Layout, across, along)
}

// rowAt returns the row of the piece under a point, or -1.
func (p *page) rowAt(at point) int {
	index := p.hit(at)
	if index < 0 {
		return -1
	}
	return p.s.Order.Rows[p.s.Packed.Result.Layout[index].Piece]
}

func (p *page) press(e app.Event) {
	const middleButton = 1 // those after it belong to the browser: its menu, back and forward
	if e.Get("button").Int() > middleButton {
		return
	}
	c := &p.canvas
	at := pointOf(e, "canvas")
	if e.Get("isPrimary").Bool() || c.gesture.pointers == nil {
		c.gesture = p.gestureFrom(at)
	} else {
		// A second finger makes a pinch of whatever the first began.
		c.gesture = gesture{pointers: c.gesture.pointers, moved: true}
		c.preview = nil
	}
	c.gesture.pointers[e.Get("pointerId").Int()] = at
	if e.Get("isTrusted").Bool() { // a script's event has no pointer to capture
		byID("canvas").Call("setPointerCapture", e.Get("pointerId"))
	}
	if c.gesture.jumping {
		c.gesture.moved = true
		p.move(e)
	}
}

// gestureFrom returns the gesture that a first pointer begins at a point.
func (p *page) gestureFrom(start point) gesture {
	hand, holding := p.hand()
	jumping := p.canvas.camera.OnOverview(start.x, start.y)
	return gesture{
		pointers: map[int]point{},
		start:    start,
		jumping:  jumping,
		dragging: holding && !jumping && !p.canvas.camera.IsWrapped() && p.hit(start) == hand.Index,
	}
}

func (p *page) move(e app.Event) {
	c, g := &p.canvas, &p.canvas.gesture
	id := e.Get("pointerId").Int()
	at := pointOf(e, "canvas")
	from, pressed := g.pointers[id]
	if !pressed {
		p.hoverIfNew(p.rowAt(at))
		return
	}
	if !g.moved {
		g.setOff(at, e.Get("pointerType").String() == "touch")
	}
	if !g.moved || g.scrolling {
		return
	}
	g.pointers[id] = at
	p.changes.canvas++
	switch {
	case g.jumping:
		c.camera.Jump(at.x, at.y)
	case g.dragging:
		p.drag(at)
	case len(g.pointers) == 1 && c.camera.IsWrapped():
		c.camera.Zoom(zoomStep, g.start.x, g.start.y)
	case len(g.pointers) == 1:
		c.camera.Pan(at.x-from.x, at.y-from.y)
	default:
		c.pinch(id, from, at)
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
	g.at, g.refusal = hand.Drag(across2-across1, along2-along1, c.camera.Scale)
	c.preview = nil
	if g.refusal == nil {
		c.preview = p.s.Measured(hand.With(g.at))
	}
	c.previews++
}

func (p *page) release(e app.Event) {
	c, g := &p.canvas, &p.canvas.gesture
	id := e.Get("pointerId").Int()
	if _, pressed := g.pointers[id]; !pressed {
		return
	}
	delete(g.pointers, id)
	if len(g.pointers) > 0 {
		return
	}
	switch {
	case e.Get("type").String() == "pointercancel":
		// The browser has taken the gesture over, so it does nothing here.
	case !g.moved && c.camera.IsWrapped():
		c.camera.Zoom(zoomStep, g.start.x, g.start.y)
	case !g.moved:
		p.take(p.hit(g.start))
	case g.refusal != nil:
		p.refuse(g.refusal)
	case c.preview != nil:
		p.s.Rearrange("", c.preview.Layout)
	}
	c.gesture = gesture{}
	c.preview = nil
	p.changes.all++
}

// take selects a placement, or none, and shows its row.
func (p *page) take(index int) {
	p.canvas.selected = nil
	if index >= 0 {
		p.canvas.selected = &index
		if p.replayed() == p.replayLength() { // a replay of cuts waits on its last
			p.canvas.endReplay()
		}
	}
	if hand, holding := p.hand(); holding {
		at, _ := hand.Show(hand.Layout[index])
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
	if at, err := hand.Turn(); err != nil {
		p.refuse(err)
	} else {
		p.s.Rearrange("", hand.With(at))
		if notice := hand.AfterTurn(at, p.s.Order.Notation); !notice.Empty() {
			p.s.Tell(notice)
		}
	}
	p.take(hand.Index)
}

// refuse says why a move by hand was not made.
func (p *page) refuse(reason error) {
	p.s.Tell(phrase.New("The piece stays where it was: {}.", phrase.Of(reason)))
}
