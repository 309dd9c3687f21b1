package web

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
)

type element = app.HTMLElem

// el makes an element from a tag with classes, such as "div.row.wide".
func el(tag string, children ...app.UI) element {
	name, classes, _ := strings.Cut(tag, ".")
	e := app.Elem(name).Body(children...)
	if classes != "" {
		e.Class(strings.ReplaceAll(classes, ".", " "))
	}
	return e
}

const svgSpace = "http://www.w3.org/2000/svg"

func svg(tag string, children ...app.UI) element { return el(tag, children...).XMLNS(svgSpace) }

func path[T ~string | ~[]byte](classes string, data T) element {
	return svg("path."+classes).Attr("d", string(data))
}

func viewBox(w, h float64) string { return fmt.Sprintf("0 0 %v %v", w, h) }

func coordinate(v float64) string { return strconv.FormatFloat(v, 'f', 1, 64) }

func translation(x, y float64) string {
	return "translate(" + coordinate(x) + " " + coordinate(y) + ")"
}

// halfDigit is how far a small number's baseline lies below the level on which it is centred, in pixels.
const halfDigit = 3.5

func svgText(classes string, x, y float64, content string) element {
	return svg("text."+classes, app.Text(content)).Attr("x", coordinate(x)).Attr("y", coordinate(y))
}

// when keeps a place in the page even while it is empty: go-app matches siblings by position,
// and an input would lose the focus to one that appears before it.
func when(shown bool, draw func() app.UI) app.UI {
	if shown {
		return draw()
	}
	return app.Text("")
}

// t words a message.
func (p *page) t(template phrase.Template, args ...phrase.Arg) string {
	return phrase.New(template, args...).In(p.s.Language)
}

// text is like t, but makes a node.
func (p *page) text(template phrase.Template, args ...phrase.Arg) app.UI {
	return p.say(phrase.New(template, args...))
}

func (p *page) say(what phrase.Arg) app.UI { return app.Text(what.In(p.s.Language)) }

// sentence begins a message with a capital.
func (p *page) sentence(what phrase.Phrase) app.UI {
	letters := []rune(what.In(p.s.Language) + " ") // the blank gives an empty message a first letter
	return app.Text(strings.TrimSpace(strings.ToUpper(string(letters[0])) + string(letters[1:])))
}

func (p *page) fault(err error) app.UI {
	return when(err != nil, func() app.UI { return el("p.error", p.sentence(phrase.Of(err))).Role("alert") })
}

// grid makes a table that scrolls sideways on a narrow screen.
func (p *page) grid(title string, head []string, rows []app.UI) app.UI {
	var titles []app.UI
	for _, text := range head {
		titles = append(titles, el("th", app.Text(text)).Attr("scope", "col"))
	}
	return scrollingTable(title, el("tr", titles...), rows)
}

func scrollingTable(title string, head app.UI, rows []app.UI) app.UI {
	table := el("table", el("thead", head), el("tbody", rows...))
	return el("div.scrolls", table).TabIndex(0).Role("region").Aria("label", title)
}

func (p *page) row(cells ...phrase.Arg) element {
	var row []app.UI
	for _, cell := range cells {
		row = append(row, el("td", p.say(cell)))
	}
	return el("tr", row...)
}

func (p *page) icon(name string) app.UI {
	return svg("svg.icon", path("", icons[name])).Attr("viewBox", "0 0 16 16").Aria("hidden", true)
}

// icons holds the path of each icon, on a square of 16.
var icons = map[string]string{
	"undo":  "M6 3 3 6l3 3M3 6h6a3.5 3.5 0 0 1 0 7H7",
	"redo":  "m10 3 3 3-3 3M13 6H7a3.5 3.5 0 0 0 0 7h2",
	"close": "m4 4 8 8M12 4l-8 8",
	"plus":  "M8 3v10M3 8h10",
	"minus": "M3 8h10",
	"copy":  "M6 6h7v7H6zM3 10V3h7",
	"whole": "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
	"wide":  "M2 3v10M14 3v10M4 8h8M6 6 4 8l2 2M10 6l2 2-2 2",
	"turn":  "M13 8a5 5 0 1 1-2-4M11 1v3h3",
	"lie":   "M2 9h9v5H2zM6 2h3a4 4 0 0 1 4 4v1M11 5l2 2 2-2",
	"theme": "M8 2a6 6 0 1 0 6 7 5 5 0 0 1-6-7z",
	"play":  "m5 3 8 5-8 5z",
	"pause": "M5 3v10M11 3v10",
	"left":  "m10 3-5 5 5 5",
	"right": "m6 3 5 5-5 5",
	"save":  "M8 2v8M5 7l3 3 3-3M3 13h10",
}
