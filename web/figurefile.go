package web

import (
	"fmt"
	"io"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver/phrase"
)

// savable makes a figure with a button that saves it as SVG.
func (p *page) savable(id, title string, content ...app.UI) element {
	save := func() {
		p.download(fileName(title, ".svg"), "image/svg+xml", func(w io.Writer) error {
			_, err := io.WriteString(w, figureFile(byID(id), title))
			return err
		})
	}
	about := p.t("Save as SVG: {}", phrase.Text(title))
	button := p.button("save-"+id, "", save).Body(p.icon("save"), app.Text("SVG")).Class("plain", "save")
	button.Aria("label", about).Attr("title", about)
	return el("div.savable", el("div", content...).Attr("id", id), button).Role("figure").Aria("label", title)
}

// A figureCopy is a part of the page on its way into an SVG file. A file has no style sheet and no HTML,
// so each picture, line of text and mark of a key is put where the browser has laid it out.
type figureCopy struct {
	root      app.Value
	left, top float64 // of the file's corner, in the window
}

// figureFile returns a figure as it shows, but always in the light colours, which suit paper.
func figureFile(figure app.Value, title string) string {
	const border = 8 // pixels
	page := document().Get("documentElement")
	theme := page.Call("getAttribute", "data-theme")
	page.Call("setAttribute", "data-theme", "light")
	defer page.Call("setAttribute", "data-theme", theme)

	box := boxOf(figure)
	w, h := coordinate(box.W+2*border), coordinate(box.H+2*border)
	c := figureCopy{left: box.X - border, top: box.Y - border}
	c.root = newSVG("svg", "width", w, "height", h, "viewBox", "0 0 "+w+" "+h, "font-family", "sans-serif")
	c.add("title").Set("textContent", title)
	c.add("rect", "width", w, "height", h, "fill", "#fff")
	c.take(figure)
	return draw.OneLine(app.Window().Get("XMLSerializer").New().Call("serializeToString", c.root).String()) + "\n"
}

func boxOf(thing app.Value) draw.Rect {
	box := thing.Call("getBoundingClientRect")
	get := func(name string) float64 { return box.Get(name).Float() }
	return draw.Rect{X: get("x"), Y: get("y"), W: get("width"), H: get("height")}
}

// newSVG makes an element, with attributes that are given as name, value, name, value.
func newSVG(tag string, attributes ...string) app.Value {
	made := document().Call("createElementNS", svgSpace, tag)
	for i := 0; i < len(attributes); i += 2 {
		made.Call("setAttribute", attributes[i], attributes[i+1])
	}
	return made
}

func (c *figureCopy) add(tag string, attributes ...string) app.Value {
	return c.root.Call("appendChild", newSVG(tag, attributes...))
}

// A style is how the browser shows an element, or a part that the style sheet adds to one.
type style struct{ computed app.Value }

func styleOf(shown app.Value, part string) style {
	return style{computed: app.Window().Call("getComputedStyle", shown, part)}
}

func (s style) get(property string) string {
	return s.computed.Call("getPropertyValue", property).String()
}

func (s style) pixels(property string) float64 {
	return app.Window().Call("parseFloat", s.get(property)).Float()
}

func (s style) isHidden() bool { return s.get("display") == "none" || s.get("opacity") == "0" }

func children(parent app.Value) (nodes []app.Value) {
	for node := parent.Get("firstChild"); node.Truthy(); node = node.Get("nextSibling") {
		nodes = append(nodes, node)
	}
	return nodes
}

func isText(node app.Value) bool { return node.Get("nodeName").String() == "#text" }

// take copies an element of the page, without its controls.
func (c *figureCopy) take(shown app.Value) {
	switch look := styleOf(shown, ""); {
	case look.isHidden(), shown.Call("matches", "button, label, .unseen").Bool():
	case shown.Get("nodeName").String() == "svg":
		c.takePicture(shown)
	default:
		c.takeLines(shown, look)
		for _, node := range children(shown) {
			if isText(node) {
				c.takeText(node, look)
			} else {
				c.take(node)
			}
		}
	}
}

func (c *figureCopy) takePicture(picture app.Value) {
	toWindow := picture.Call("getScreenCTM")
	x, y := toWindow.Get("e").Float()-c.left, toWindow.Get("f").Float()-c.top
	place := fmt.Sprintf("translate(%.1f %.1f) scale(%.4f)", x, y, toWindow.Get("a").Float())
	copyShapes(picture, c.add("g", "transform", place))
}

var (
	geometry = strings.Fields("d x y cx cy r width height transform")
	paint    = strings.Fields("fill stroke stroke-width stroke-dasharray stroke-linejoin opacity")
	typeface = strings.Fields("font-size font-weight text-anchor")
)

// copyShapes copies what is inside an SVG element, with each shape's style in attributes of its own.
func copyShapes(from, to app.Value) {
	for _, node := range children(from) {
		if isText(node) {
			to.Call("append", node.Get("data"))
			continue
		}
		look, tag := styleOf(node, ""), node.Get("nodeName").String()
		if look.isHidden() || tag == "path" && !node.Call("getAttribute", "d").Truthy() {
			continue
		}
		shape := to.Call("appendChild", newSVG(tag))
		for _, name := range geometry {
			if value := node.Call("getAttribute", name); value.Truthy() {
				shape.Call("setAttribute", name, value)
			}
		}
		look.copyTo(shape, paint)
		if tag == "text" {
			look.copyTo(shape, typeface)
		}
		copyShapes(node, shape)
	}
}

func (s style) copyTo(shape app.Value, properties []string) {
	for _, name := range properties {
		shape.Call("setAttribute", name, strings.ReplaceAll(s.get(name), "px", ""))
	}
}

// takeLines copies the borders that mean something: a key's mark, and the line beside a branch of a rule.
func (c *figureCopy) takeLines(shown app.Value, look style) {
	box := boxOf(shown)
	line := func(border style, side string, x1, y1, x2, y2 float64) {
		dashes := "none"
		if border.get(side+"-style") != "solid" {
			dashes = "5 3"
		}
		data := fmt.Sprintf("M%.1f %.1fL%.1f %.1f", x1-c.left, y1-c.top, x2-c.left, y2-c.top)
		c.add("path", "d", data, "stroke", border.get(side+"-color"),
			"stroke-width", coordinate(border.pixels(side+"-width")), "stroke-dasharray", dashes)
	}
	switch {
	case shown.Call("matches", ".key > span").Bool():
		mark, middle := styleOf(shown, "::before"), box.Y+look.pixels("line-height")/2
		line(mark, "border-top", box.X, middle, box.X+mark.pixels("width"), middle)
	case shown.Call("matches", ".branch").Bool():
		line(look, "border-left", box.X, box.Y, box.X, box.Y+box.H)
	}
}

// takeText copies a text node line by line, as the browser has broken it.
func (c *figureCopy) takeText(node app.Value, look style) {
	const ascent = 0.8 // of a line's box, down to its baseline
	letters := document().Call("createRange")
	letters.Call("selectNodeContents", node)
	length := node.Get("length").Int()
	for start := 0; start < length; {
		letters.Call("setStart", node, start)
		end := length
		for ; end > start+1; end-- {
			letters.Call("setEnd", node, end)
			if letters.Call("getClientRects").Length() <= 1 {
				break
			}
		}
		letters.Call("setEnd", node, end)
		box := boxOf(letters)
		text := c.add("text", "x", coordinate(box.X-c.left), "y", coordinate(box.Y+ascent*box.H-c.top),
			"fill", look.get("color"))
		text.Call("setAttributeNS", "http://www.w3.org/XML/1998/namespace", "xml:space", "preserve")
		look.copyTo(text, typeface)
		text.Set("textContent", letters.Call("toString"))
		start = end
	}
}
