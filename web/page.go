// Package web is Banda's page, as go-app components over the plain Go of its package state.
package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/web/internal/state"
)

// A Host is what the page needs of the browser beyond its document. [Run] sets its Post, Tick, Advance and Persist.
type Host = state.Host

// A page is the root component.
type page struct {
	app.Compo
	s       *state.State
	ctx     app.Context
	mounted chan struct{}

	handlers  map[string]func(app.Event)
	changes   changes
	settling  bool // the work that follows a redraw has been asked for
	settled   int
	shownJob  int    // the state's Switched, when the page last settled
	shownView string // and its view
	focus     string // the id of an element to focus after the next redraw

	dialog   dialog
	byTouch  bool // the main pointer is a finger, so there may be no keys and no files to drop
	dropping bool
	dragged  string // the id of the figure in which a pointer holds something
	updated  bool   // a new version waits
	arrived  bool   // the first layout has been drawn, or there is none to wait for
	table    tableView
	canvas   canvasView
	rule     ruleView
	learn    learnView
	forms    forms
}

// changes counts what has happened, so that a region is drawn again only if it may look different.
type changes struct{ all, live, tasks, canvas, table int }

// Run shows the page, and never returns.
func Run(host Host) {
	p := &page{mounted: make(chan struct{}), handlers: map[string]func(app.Event){}, forms: newForms()}
	p.byTouch = matches("(pointer: coarse)")
	host.Persist = func() { boot().Call("persist") }
	host.Post = func(change func()) { p.post(&p.changes.all, change) }
	host.Tick = func(change func()) { p.post(&p.changes.live, change) }
	host.Advance = func(change func()) { p.post(&p.changes.tasks, change) }
	p.s = state.New(host, boot().Get("link").String())
	app.RouteWithRegexp(".*", func() app.Composer { return p })
	boot().Call("shelter")
	app.RunWhenOnBrowser()
}

func (p *page) post(counter *int, change func()) {
	<-p.mounted
	p.ctx.Dispatch(func(app.Context) {
		change()
		*counter++
	})
}

// OnMount begins to listen to the browser.
func (p *page) OnMount(ctx app.Context) {
	boot().Call("mounted")
	p.ctx = ctx
	close(p.mounted)
	p.listenToWindow()
}

// Render draws the page.
func (p *page) Render() app.UI {
	c := p.changes
	var view app.UI
	_, inLesson := p.s.LessonStep()
	switch shown := p.s.Project.View; {
	case inLesson:
		view = p.region("learn", c.all+c.live, p.learnView)
	case shown == state.ViewCompare:
		view = p.region("compare", c.all+c.live, p.compareView)
	case shown == state.ViewStudy:
		view = p.region("study", c.all+c.live, p.studyView)
	default:
		view = p.region("pack", c.all+c.live+c.canvas+c.table, p.packView)
	}
	p.settle()
	return el("div.page",
		p.region("header", c.all, p.header),
		p.region("notices", c.all, p.notices),
		view,
		p.region("tasks", c.all+c.tasks, p.tasks),
		p.region("dialog", p.dialogVersion(), p.dialogBox))
}

func (p *page) packView() app.UI {
	c := p.changes
	job := el("section.job.panel",
		p.region("strip", c.all, p.stripForm),
		p.region("table", c.all+c.table, p.piecesTable),
		p.region("sources", c.all, p.sources))
	run := el("section.run.panel",
		p.region("result", c.all+c.live+p.canvas.previews, p.result),
		p.region("settings", c.all+c.live, p.settings))
	return el("main.pack",
		job.Aria("label", p.t("Job")),
		p.region("canvas", c.all+c.live+c.canvas, p.canvasBox),
		run.Aria("label", p.t("Result")))
}

// A region is a part of the page that is drawn again only when its Version changes.
type region struct {
	app.Compo
	Version int
	name    string
	draw    func() app.UI
}

func (p *page) region(name string, version int, draw func() app.UI) app.UI {
	return &region{Version: version, name: name, draw: draw}
}

// CompoID keeps go-app from taking one region for another.
func (r *region) CompoID() string { return r.name }

// Render draws the region.
func (r *region) Render() app.UI { return r.draw() }

// on makes a handler after which all of the page is drawn again.
func (p *page) on(id string, handle func(app.Event)) (app.EventHandler, app.EventOption) {
	return p.quietly(id, func(e app.Event) {
		handle(e)
		p.changes.all++
	})
}

// quietly makes a handler that counts its own changes. go-app keeps an element's first handler for as
// long as the scope is the same, so the latest one is looked up by id when the event comes.
func (p *page) quietly(id string, handle func(app.Event)) (app.EventHandler, app.EventOption) {
	p.handlers[id] = handle
	return func(_ app.Context, e app.Event) { p.handlers[id](e) }, app.EventScope(id)
}
