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
	width, height := picture.Window.W, picture.Window.H
	outline := plan.Order.Width.Float() / OutlineParts
	unit := svgUnit(plan.Order.Notation.Unit)
	declared := func(size float64) string { return decimal(size*unit.Per(plan.Order.Notation.Unit)) + string(unit) }

	fmt.Fprintln(w, `<?xml version="1.0" encoding="UTF-8"?>`)
	fmt.Fprint(w, `<svg xmlns="http://www.w3.org/2000/svg"`)
	fmt.Fprint(w, ` xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"`)
	fmt.Fprintf(w, ` width="%s" height="%s"`, declared(width), declared(height))
	fmt.Fprintf(w, ` viewBox="0 0 %s %s">`+"\n", decimal(width), decimal(height))
	fmt.Fprintf(w, "<title>%s</title>\n", html.EscapeString(draw.OneLine(plan.Order.Name)))

	openLayer(w, "outlines", `stroke="#000" stroke-width="`+decimal(outline)+`"`)
	var labels strings.Builder
	picture.Lay(meter, func(b *draw.Box) {
		fmt.Fprintf(w, `<rect x="%s" y="%s" width="%s" height="%s" fill="#%06x"/>`+"\n",
			decimal(b.X), decimal(b.Y), decimal(b.W), decimal(b.H), draw.Palette[b.Colour])
		for _, line := range b.Lines {
			svgText(&labels, line)
		}
	})
	fmt.Fprintln(w, "</g>")

	for _, sheet := range picture.Sheets() {
		svgText(&labels, sheet.Title)
	}
	for _, marks := range picture.Marks() {
		svgMarks(w, marks, outline)
	}

	openLayer(w, "labels", `font-family="sans-serif" text-anchor="middle" text-rendering="geometricPrecision"`)
	fmt.Fprint(w, labels.String(), "</g>\n</svg>\n")
	return nil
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
