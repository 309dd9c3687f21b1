package web

import (
	"encoding/json"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/internal/limit"
	"banda/solver/phrase"
	"banda/web/internal/state"
	"banda/web/internal/store"
)

func bytesOf(array app.Value) []byte {
	data := make([]byte, array.Length())
	app.CopyBytesToGo(data, array)
	return data
}

// readFiles reads each file of a FileList, unless it is too large.
func (p *page) readFiles(files app.Value, take func(name string, data []byte)) {
	for i := range files.Length() {
		file := files.Index(i)
		name := file.Get("name").String()
		refuse := func(err error) {
			p.dialog = dialog{}
			p.s.Refuse(name, err)
		}
		if file.Get("size").Float() > limit.Bytes {
			p.s.Post(func() { refuse(limit.ErrTooLarge) })
			continue
		}
		p.await(file.Call("arrayBuffer"),
			func(buffer app.Value) { take(name, bytesOf(app.Window().Get("Uint8Array").New(buffer))) },
			func() { refuse(phrase.New("the browser could not open it")) })
	}
}

func (p *page) takeFile(name string, data []byte) {
	p.dialog = dialog{}
	switch {
	case store.IsBackup(data):
		p.restore(name, data)
	case p.s.Project.View == state.ViewStudy && !strings.HasSuffix(name, ".banda"):
		p.s.AddInstances(name, data)
	default:
		p.s.Import(name, data)
	}
}

// dragFiles shows where files may be dropped, and reports whether the event carries any.
func (p *page) dragFiles(e app.Value, over bool) bool {
	transfer := e.Get("dataTransfer")
	if !transfer.Truthy() || !transfer.Get("types").Call("includes", "Files").Bool() {
		return false
	}
	e.Call("preventDefault")
	if over != p.dropping {
		p.s.Post(func() { p.dropping = over })
	}
	return true
}

// paste imports what is pasted anywhere but in a field.
func (p *page) paste(e app.Value) {
	target, clipboard := e.Get("target"), e.Get("clipboardData")
	inField := target.Get("closest").Truthy() && target.Call("closest", "input, textarea").Truthy()
	if inField || !clipboard.Truthy() {
		return
	}
	if text := clipboard.Call("getData", "text/plain").String(); text != "" {
		p.s.Post(func() { p.takeFile("", []byte(text)) })
	} else {
		p.readFiles(clipboard.Get("files"), p.takeFile)
	}
}

// loadBundled puts the instances that the host has bundled in the library.
func (p *page) loadBundled() {
	p.await(boot().Call("file", "instances.json"), func(array app.Value) {
		var bundle []studies.Bundled
		_ = json.Unmarshal(bytesOf(array), &bundle) // a site without them is whole
		p.s.AddBundled(bundle)
	}, func() {})
}
