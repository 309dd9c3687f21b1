package write

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/internal/units"
)

// OutlineParts is how many times the strip is wider than the outline of a piece in a picture.
const OutlineParts = 2000

// writeSVG draws in the job's unit, with the outlines, the labels and each kind of mark on a layer of its own.
func writeSVG(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	picture := plan.Picture(false)
	outline := plan.Order.Width.Float() / OutlineParts
	const inkscape = ` xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"`
	openSVG(w, picture.Window, plan.Order.Notation.Unit, inkscape)
	fmt.Fprintf(w, "<title>%s</title>\n", html.EscapeString(draw.OneLine(plan.Order.Name)))

	openLayer(w, "outlines", `stroke="#000" stroke-width="`+decimal(outline)+`"`)
	var labels strings.Builder
	picture.Lay(meter, func(b *draw.Box) {
		svgRect(w, b.Rect, fmt.Sprintf(`fill="#%06x"`, draw.Palette[b.Colour]))
		for _, line := range b.Lines {
			svgText(&labels, line)
		}
	})
	fmt.Fprintln(w, "</g>")

	for _, title := range picture.Titles() {
		svgText(&labels, title)
	}
	for _, marks := range picture.Marks() {
		svgMarks(w, marks, outline)
	}

	openLayer(w, "labels", `font-family="sans-serif" text-anchor="middle" text-rendering="geometricPrecision"`)
	fmt.Fprint(w, labels.String(), "</g>\n</svg>\n")
	return nil
}

// writeOutlines is for a cutter that takes every colour and letter as a path to cut. Each piece carries its own
// style, since not every cutter's program passes on that of a group.
func writeOutlines(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	picture := plan.Picture(false)
	picture.DropText()
	openSVG(w, picture.Window, plan.Order.Notation.Unit, "")
	style := `fill="none" stroke="#000" stroke-width="` + decimal(plan.Order.Width.Float()/OutlineParts) + `"`
	picture.Lay(meter, func(b *draw.Box) { svgRect(w, b.Rect, style) })
	fmt.Fprintln(w, "</svg>")
	return nil
}

// openSVG begins a file at true scale, whose coordinates are in the job's unit.
func openSVG(w io.Writer, whole draw.Rect, jobUnit units.Unit, namespaces string) {
	unit := svgUnit(jobUnit)
	declared := func(size float64) string { return decimal(size*unit.Per(jobUnit)) + string(unit) }
	fmt.Fprintln(w, `<?xml version="1.0" encoding="UTF-8"?>`)
	fmt.Fprint(w, `<svg xmlns="http://www.w3.org/2000/svg"`, namespaces)
	fmt.Fprintf(w, ` width="%s" height="%s"`, declared(whole.W), declared(whole.H))
	fmt.Fprintf(w, ` viewBox="0 0 %s %s">`+"\n", decimal(whole.W), decimal(whole.H))
}

func svgRect(w io.Writer, r draw.Rect, style string) {
	fmt.Fprintf(w, `<rect x="%s" y="%s" width="%s" height="%s" %s/>`+"\n",
		decimal(r.X), decimal(r.Y), decimal(r.W), decimal(r.H), style)
}

// svgMarks puts outlines or strokes on a layer, if there are any. They are paths, so that every rect is a piece.
func svgMarks(w io.Writer, marks Marks, outline float64) {
	if marks.Rects == nil {
		return
	}
	width := decimal(marks.Weight * outline)
	openLayer(w, marks.Layer, fmt.Sprintf(`fill="none" stroke="%s" stroke-width="%s"`, marks.Colour, width))
	for _, r := range marks.Rects {
		fmt.Fprintf(w, `<path d="M%s %s`, decimal(r.X), decimal(r.Y))
		if r.W > 0 && r.H > 0 {
			fmt.Fprintf(w, `h%s v%s h%s z"/>`+"\n", decimal(r.W), decimal(r.H), decimal(-r.W))
		} else {
			fmt.Fprintf(w, `l%s %s"/>`+"\n", decimal(r.W), decimal(r.H))
		}
	}
	fmt.Fprintln(w, "</g>")
}

// svgUnit returns the unit in which to declare a size: SVG knows only mm, cm and in.
func svgUnit(unit units.Unit) units.Unit {
	switch {
	case unit == units.CM:
		return units.CM
	case unit.IsImperial():
		return units.In
	}
	return units.MM
}

func openLayer(w io.Writer, name, attributes string) {
	fmt.Fprintf(w, `<g id="%s" inkscape:groupmode="layer" inkscape:label="%[1]s" %s>`+"\n", name, attributes)
}

func svgText(w io.Writer, line draw.Line) {
	x, y := decimal(line.X), decimal(line.Y)
	turn := ""
	if line.Vertical {
		turn = ` transform="rotate(-90 ` + x + " " + y + `)"`
	}
	fmt.Fprintf(w, `<text x="%s" y="%s" font-size="%s"%s>%s</text>`+"\n",
		x, y, decimal(line.Size), turn, html.EscapeString(line.Text))
}
