package web

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// A drag is what a pointer does in a small figure. Its points are in the figure's own pixels.
type drag struct {
	width float64             // of the figure, which the page may have stretched
	grab  func(at point) bool // reports whether there is something to hold
	move  func(at point)
	drop  func() // if set
	// upright says that what is held moves up and down too, so a finger on it must not scroll the page.
	upright bool
}

func (p *page) draggable(picture element, id string, d drag) element {
	listen := func(event string, handle func(app.Event)) {
		handler, scope := p.quietly(id+event, func(e app.Event) {
			if p.dragged == id || event == "pointerdown" {
				handle(e)
				p.changes.all++
			}
		})
		picture.On(event, handler, scope)
	}
	pointer := func(e app.Event) point {
		at, scale := pointOf(e, id), d.width/boxOf(byID(id)).W
		return point{at.x * scale, at.y * scale}
	}
	drop := func(app.Event) {
		p.dragged = ""
		if d.drop != nil {
			d.drop()
		}
	}
	listen("pointerdown", func(e app.Event) {
		if e.Get("button").Int() == 0 && d.grab(pointer(e)) {
			p.dragged = id
			byID(id).Call("setPointerCapture", e.Get("pointerId"))
		}
	})
	listen("pointermove", func(e app.Event) { d.move(pointer(e)) })
	listen("pointerup", drop)
	listen("pointercancel", drop)
	listen("touchmove", func(e app.Event) {
		if d.upright && e.Get("cancelable").Bool() {
			e.PreventDefault()
		}
	})
	return picture.Attr("id", id)
}
