package web

import (
	"cmp"
	"io"
	"strings"
	"time"
	"unicode"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/write"
	"banda/solver/phrase"
)

// A blobWriter hands what is written to the browser at once, so that a large file is never whole in Go's memory.
type blobWriter struct{ parts app.Value }

func newBlobWriter() blobWriter { return blobWriter{parts: app.Window().Get("Array").New()} }

func (w blobWriter) Write(data []byte) (int, error) {
	window := app.Window()
	array := window.Get("Uint8Array").New(len(data))
	app.CopyBytesToJS(array, data)
	w.parts.Call("push", window.Get("Blob").New(window.Get("Array").Call("of", array)))
	return len(data), nil
}

func (w blobWriter) blob(mediaType string) app.Value {
	options := app.Window().Get("Object").New()
	options.Set("type", mediaType)
	return app.Window().Get("Blob").New(w.parts, options)
}

// save has the browser download a blob.
func save(name string, blob app.Value) {
	urls := app.Window().Get("URL")
	address := urls.Call("createObjectURL", blob).String()
	time.AfterFunc(time.Minute, func() { urls.Call("revokeObjectURL", address) })
	link := document().Call("createElement", "a")
	link.Set("href", address)
	link.Set("download", name)
	link.Call("click")
}

// fileName makes a name that every file system takes.
func fileName(name, extension string) string {
	separates := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := strings.FieldsFunc(string(phrase.Excerpt(name)), separates)
	return cmp.Or(strings.Join(words, "-"), "banda") + extension
}

// download saves a file that is quick to write.
func (p *page) download(name, mediaType string, produce func(io.Writer) error) {
	w := newBlobWriter()
	if err := produce(w); err != nil {
		p.s.WriteFailed(err)
		return
	}
	save(name, w.blob(mediaType))
}

func (p *page) downloadExport(export write.Export) {
	name, w := fileName(p.s.Project.Job.Name, export.Ending()), newBlobWriter()
	p.s.Export(export, name, w, func() { save(name, w.blob(export.MediaType)) })
}

func (p *page) exportDialog() app.UI {
	hasLayout := p.s.Current() != nil
	var buttons []app.UI
	for _, export := range write.Exports {
		press := p.closing(func() { p.downloadExport(export) })
		button := p.button("export-"+export.Name, export.Title.In(p.s.Language), press)
		buttons = append(buttons, button.Attr("disabled", !p.s.CanExport(export)))
	}
	picture := p.button("export-png", p.t("PNG picture"), p.closing(p.downloadPNG)).Attr("disabled", !hasLayout)
	return el("div.stack",
		when(!hasLayout, func() app.UI { return el("p", p.text("Pack the job first: it has no current layout.")) }),
		el("div.choices", append(buttons, picture)...),
		p.printChoices(),
		p.shoppingButton("export-all"),
		el("p.hint", p.text("Print the PDF to cut by hand. Give the SVG or the DXF to a cutter: "+
			"outlines and labels are on separate layers. If it would cut every line and letter, "+
			"give it the outlines only. The project file reopens here, with its layout.")))
}

func (p *page) printChoices() app.UI {
	s := p.s
	papers := []choice{{value: string(write.A4), title: "A4"}, {value: string(write.Letter), title: p.t("Letter")}}
	paper := p.menu("paper", string(s.Paper()), papers, func(name string) {
		preferences := s.Preferences
		preferences.Paper = name
		s.Prefer(preferences)
	})
	return el("div.line.print",
		field(p.t("Paper for the PDF"), paper).Class("inline"),
		p.checkbox("labels", p.t("Add labels to stick on the pieces"), s.Labels, func(on bool) { s.Labels = on }))
}
