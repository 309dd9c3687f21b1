package format

import (
	"bufio"
	"fmt"
	"html"
	"strings"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver/phrase"
)

// writeSVG draws in the job's unit, and declares the size in mm, cm or in, which are the units that SVG knows.
func writeSVG(w *bufio.Writer, plan *Plan) error {
	frame, unit := plan.trueScale(), plan.Order.Notation.Unit
	declared := map[units.Unit]units.Unit{units.None: units.MM, units.MM: units.MM, units.CM: units.CM, units.M: units.MM, units.In: units.In, units.Ft: units.In}[unit]
	width, height, factor := frame.Window.W, frame.Window.H, declared.Per(unit)
	fmt.Fprintf(w, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="%s%s" height="%s%[2]s" viewBox="0 0 %[4]s %s">
<title>%s</title>
<g id="outlines" inkscape:groupmode="layer" inkscape:label="outlines" stroke="#000" stroke-width="%s">
`, decimal(width*factor), declared, decimal(height*factor), decimal(width), decimal(height), html.EscapeString(draw.OneLine(plan.Order.Name)), decimal(width/2000))
	var labels strings.Builder
	draw.Lay(plan.Order.Subject(plan.Result.Layout, phrase.Language{}), &frame, func(b *draw.Box) {
		fmt.Fprintf(w, `<rect x="%s" y="%s" width="%s" height="%s" fill="#%06x"/>`+"\n", decimal(b.X), decimal(b.Y), decimal(b.W), decimal(b.H), draw.Palette[b.Colour])
		for _, line := range b.Lines {
			x, y, turn := decimal(line.X), decimal(line.Y), ""
			if line.Vertical {
				turn = ` transform="rotate(-90 ` + x + " " + y + `)"`
			}
			fmt.Fprintf(&labels, `<text x="%s" y="%s" font-size="%s"%s>%s</text>`+"\n", x, y, decimal(line.Size), turn, html.EscapeString(line.Text))
		}
	})
	_, err := fmt.Fprintf(w, `</g>
<g id="labels" inkscape:groupmode="layer" inkscape:label="labels" font-family="sans-serif" text-anchor="middle" text-rendering="geometricPrecision">
%s</g>
</svg>
`, &labels)
	return err
}
