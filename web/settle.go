package web

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/state"
)

// styleAttribute carries an element's style, which settle applies: a strict policy ignores a style attribute.
const styleAttribute = "data-style"

// settle does, after a redraw, what attributes cannot.
func (p *page) settle() {
	select {
	case <-p.mounted:
	default:
		return
	}
	if p.settling {
		return
	}
	p.settling = true
	p.ctx.Defer(func(app.Context) {
		boot().Call("applyStyles")
		// Panning and hovering change no control, and must stay quick.
		if version := p.changes.all + p.changes.live + p.table.scrolls; version != p.settled {
			changing := controlBeingChanged()
			applyValues(changing)
			p.settleDocument()
			if changing.Truthy() {
				p.ctx.Dispatch(nil) // another redraw, for the control that was passed over
			} else {
				p.settled = version
			}
		}
		p.noteArrival()
		p.settling = false
		if p.focus != "" {
			focusOn(p.focus)
			p.focus = ""
		}
	})
}

// noteArrival begins the work that must not hold up the first layout: the offline copy, the workers
// if no search has started them, and the bundled instances, which may need the second module.
func (p *page) noteArrival() {
	s := p.s
	drawn := s.Packed != nil && (p.canvas.camera.W > 0 || s.Project.View != state.ViewPack)
	noneToCome := s.Packed == nil && !s.Running() && s.Opening.Current() == nil
	if !p.arrived && (drawn || noneToCome) {
		p.arrived = true
		boot().Call("keepOffline")
		p.loadBundled()
		if s.Warm != nil {
			s.Warm()
		}
	}
}

// controlBeingChanged returns the control, if any, that may hold an edit which its handler has yet to read.
// Any call into Go can bring a redraw that is due, and go-app hears every click: that comes after a box
// has been ticked, and before it says so.
func controlBeingChanged() app.Value {
	event := app.Window().Get("event")
	if !event.Truthy() || !slices.Contains([]string{"click", "input", "change"}, event.Get("type").String()) {
		return app.Null()
	}
	return event.Get("target")
}

// applyValues makes all controls but one show their values.
func applyValues(except app.Value) {
	each := func(selector string, apply func(app.Value)) {
		list := document().Call("querySelectorAll", selector)
		for i := range list.Length() {
			if control := list.Index(i); !control.Equal(except) {
				apply(control)
			}
		}
	}
	apply := func(control app.Value) {
		marked := control.Call("getAttribute", "data-value").String()
		if value := marked[1 : len(marked)-1]; control.Get("value").String() != value {
			control.Set("value", value)
		}
	}
	each("option[data-value]", apply)
	each("[data-value]:not(option)", apply)
	each("[data-checked]", func(box app.Value) {
		checked, _ := strconv.ParseBool(box.Call("getAttribute", "data-checked").String())
		box.Set("checked", checked)
	})
}

func (p *page) settleDocument() {
	root := document().Get("documentElement")
	set := func(name, value string) {
		if root.Call("getAttribute", name).String() != value {
			root.Call("setAttribute", name, value)
		}
	}
	set("lang", p.s.LanguageCode)
	set("data-theme", p.s.Preferences.Theme)
	if box, open := byID("dialog"), p.dialogOpen(); open && !box.Get("open").Bool() {
		box.Call("showModal")
	} else if !open {
		box.Call("close")
	}
	boot().Call("record", p.s.Project.View, p.dialogOpen())
	title := string(phrase.Excerpt(p.s.Project.Job.Name))
	if step, inLesson := p.s.LessonStep(); inLesson {
		title = lessonSteps()[step].title.In(p.s.Language)
	}
	document().Set("title", strings.TrimPrefix(title+" · Banda", " · "))
	if canvas := byID("canvas"); canvas.Truthy() && (p.canvas.observed == nil || !canvas.Equal(p.canvas.observed)) {
		p.canvas.observer.Call("disconnect")
		p.canvas.observer.Call("observe", canvas)
		p.canvas.observed = canvas
	}
	// A job is opened from the foot of a narrow page, and its answer is at the head.
	if p.shownJob != p.s.Switched && p.s.Faults == nil || p.shownView != p.s.Project.View {
		scrollToTop()
	}
	p.shownJob, p.shownView = p.s.Switched, p.s.Project.View
	p.table.settle()
}

func scrollToTop() { app.Window().Call("scrollTo", 0, 0) }

// focusOn focuses an element, and selects its text if it has any. It reports whether the element is there.
func focusOn(id string) bool {
	target := byID(id)
	if !target.Truthy() {
		return false
	}
	target.Call("focus")
	if target.Get("select").Truthy() {
		target.Call("select")
	}
	return true
}
