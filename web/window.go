package web

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/web/internal/state"
)

// boot is what boot.js has left for the page.
func boot() app.Value { return app.Window().Get("bandaBoot") }

func document() app.Value { return app.Window().Get("document") }

func byID(id string) app.Value { return document().Call("getElementById", id) }

func matches(query string) bool { return app.Window().Call("matchMedia", query).Get("matches").Bool() }

// callback wraps a function of one argument for JavaScript.
func callback(call func(app.Value)) app.Func {
	return app.FuncOf(func(_ app.Value, args []app.Value) any {
		call(append(args, app.Undefined())[0])
		return nil
	})
}

// redrawing is like callback, and then draws the page again.
func (p *page) redrawing(call func(app.Value)) app.Func {
	return callback(func(v app.Value) { p.s.Post(func() { call(v) }) })
}

func (p *page) listenToWindow() {
	window := app.Window()
	listen := func(event string, hear app.Func) { window.Call("addEventListener", event, hear) }
	// A tab that is hidden may be ended without another word.
	saveNow := callback(func(app.Value) { p.s.SaveNow() })
	listen("pagehide", saveNow)
	listen("beforeunload", saveNow)
	document().Call("addEventListener", "visibilitychange", callback(func(app.Value) {
		if document().Get("hidden").Bool() {
			p.s.SaveNow()
		}
	}))
	listen("blur", callback(func(app.Value) { p.s.Save() }))
	listen("storage", p.redrawing(func(app.Value) {}))
	listen("keydown", callback(p.shortcut))
	listen("paste", callback(p.paste))
	listen("dragover", callback(func(e app.Value) { p.dragFiles(e, true) }))
	listen("dragleave", callback(func(e app.Value) { p.dragFiles(e, e.Get("relatedTarget").Truthy()) }))
	listen("drop", callback(func(e app.Value) {
		if p.dragFiles(e, false) {
			p.readFiles(e.Get("dataTransfer").Get("files"), p.takeFile)
		}
	}))
	boot().Set("onLink", p.redrawing(func(link app.Value) { p.s.OpenLink(link.String()) }))
	boot().Set("onReturn", p.redrawing(func(view app.Value) {
		p.closeDialog()
		p.s.ShowView(view.String())
	}))
	boot().Set("onUpdate", p.redrawing(func(app.Value) { p.updated = true }))
	p.canvas.observer = boot().Call("sizeObserver", callback(func(size app.Value) {
		w, h := size.Get("width").Float(), size.Get("height").Float()
		p.post(&p.changes.canvas, func() { p.canvas.camera.W, p.canvas.camera.H = w, h })
	}))
	p.s.Post(func() { p.updated = boot().Get("update").Truthy() })
}

func (p *page) shortcut(e app.Value) {
	_, inLesson := p.s.LessonStep()
	if !e.Get("ctrlKey").Truthy() && !e.Get("metaKey").Truthy() || p.dialogOpen() || inLesson {
		return
	}
	var act func()
	switch key := strings.ToLower(e.Get("key").String()); {
	case key == "y" || key == "z" && e.Get("shiftKey").Truthy():
		act = p.s.Redo
	case key == "z":
		act = p.s.Undo
	case key == "enter" && p.s.Project.View == state.ViewPack:
		act = p.packOrStop
	default:
		return
	}
	e.Call("preventDefault")
	p.s.Post(act)
}

// await calls one of two functions when a promise settles, and then draws the page again.
func (p *page) await(promise app.Value, resolved func(app.Value), rejected func()) {
	var both [2]app.Func
	for i, call := range []func(app.Value){resolved, func(app.Value) { rejected() }} {
		both[i] = p.redrawing(func(v app.Value) {
			both[0].Release()
			both[1].Release()
			call(v)
		})
	}
	promise.Call("then", both[0], both[1])
}
