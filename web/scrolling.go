package web

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Fingers and the wheel serve both the canvas and the page around it.

// setOff decides, once the first pointer has strayed, whether the gesture is the canvas's or the page's.
func (g *gesture) setOff(at point, byFinger bool) {
	const slop, fingerSlop = 4, 10 // pixels that a click or a tap may stray
	mayScroll, distance := byFinger && !g.dragging, at.distanceTo(g.start)
	g.moved = distance > fingerSlop || distance > slop && !mayScroll
	upOrDown := math.Abs(at.y-g.start.y) >= math.Abs(at.x-g.start.x)
	g.scrolling = g.moved && mayScroll && upOrDown && pageScrolls()
}

// pageScrolls reports whether the page is taller than the window. The canvas then leaves scrolling to it.
func pageScrolls() bool {
	root := document().Get("documentElement")
	return root.Get("scrollHeight").Int() > root.Get("clientHeight").Int()
}

// touchMove keeps the browser from scrolling with a gesture that is the canvas's own. Its pointers have moved by now.
func (p *page) touchMove(e app.Event) {
	if g := &p.canvas.gesture; (g.moved || g.dragging) && !g.scrolling && e.Get("cancelable").Bool() {
		e.PreventDefault()
	}
}

// pinch keeps the layout under two pointers: it follows their middle, and zooms about that.
func (c *canvasView) pinch(moved int, from, to point) {
	for id, still := range c.gesture.pointers {
		before := from.distanceTo(still)
		if id != moved && before > 0 {
			if !c.camera.IsWrapped() {
				c.camera.Pan((to.x-from.x)/2, (to.y-from.y)/2)
			}
			c.camera.Zoom(to.distanceTo(still)/before, (to.x+still.x)/2, (to.y+still.y)/2)
		}
	}
}

func (p *page) wheel(e app.Event) {
	const (
		zoomPerPixel = 0.002 // so that a notch of 100 pixels zooms by about a fifth
		linePixels   = 30    // for a wheel that counts in lines
	)
	dx, dy := e.Get("deltaX").Float(), e.Get("deltaY").Float()
	isPlain := !e.Get("ctrlKey").Bool() && !e.Get("metaKey").Bool() && !e.Get("shiftKey").Bool()
	if isPlain && math.Abs(dy) >= math.Abs(dx) && pageScrolls() {
		return
	}
	e.PreventDefault()
	at := pointOf(e, "canvas")
	if e.Get("deltaMode").Int() > 0 {
		dx, dy = dx*linePixels, dy*linePixels
	}
	camera := &p.canvas.camera
	alongStrip := e.Get("shiftKey").Bool()
	switch {
	case alongStrip && camera.Lying:
		camera.Pan(-dx-dy, 0)
	case alongStrip:
		camera.Pan(0, -dx-dy)
	case math.Abs(dx) > math.Abs(dy):
		camera.Pan(-dx-dy, 0)
	default:
		camera.Zoom(math.Exp(-dy*zoomPerPixel), at.x, at.y)
	}
	p.changes.canvas++
}
