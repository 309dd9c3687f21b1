package site

import (
	"context"
	"fmt"
	"html"
	"strconv"
	"strings"

	"banda/internal/app/examples"
	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

// splash returns the page with the first example drawn in it, which shows while the module is on its way.
func splash(ctx context.Context) (string, error) {
	job := examples.Shops[0].Draft(phrase.Language{})
	order, _ := job.Order() // the examples have no faults
	// Counted work on one worker gives every build the same page, and so the same version.
	result, err := solver.Solve(ctx, order.Job, solver.Options{Stop: "iterations=300000", Seed: 1, Workers: 1})
	if err != nil {
		return "", err
	}
	spell := func(length solver.Length) string { return order.Notation.Length(length).In(phrase.Language{}) }
	filler := strings.NewReplacer(
		"<!-- pieces -->", strconv.Itoa(order.Count()),
		"<!-- width -->", spell(order.Width),
		"<!-- length -->", spell(result.Height),
		"<!-- layout -->", drawLying(&order, &result))
	return filler.Replace(string(asset("index.html"))), nil
}

// drawLying draws a layout with the page's styles. Its labels are sizes, which need no translation.
func drawLying(order *draft.Order, result *solver.Result) string {
	const pixels, smallestText, largestText = 780, 8, 15
	scale := pixels / result.Height.Float()
	frame := draw.Frame{
		View:     draw.View{Scale: scale, Lying: true},
		Window:   draw.Rect{W: pixels, H: order.Width.Float() * scale},
		Smallest: smallestText,
		Largest:  largestText,
	}
	var shapes, labels strings.Builder
	outline := func(class string, r draw.Rect) {
		fmt.Fprintf(&shapes, `<path class="%s" d="M%.1f %.1fh%.1fv%.1fh-%.1[4]fz"/>`, class, r.X, r.Y, r.W, r.H)
	}
	outline("roll", frame.Window)
	for _, p := range result.Layout {
		box, piece := frame.Rect(p.X, p.Y, p.W, p.H), order.Pieces[p.Piece]
		outline("piece c"+strconv.Itoa(order.Colours[p.Piece]), box)
		size := order.Notation.Size(piece.W, piece.H).In(phrase.Language{})
		for _, line := range frame.Fit(nil, box, []string{size}) {
			turn := ""
			if line.Vertical {
				turn = "rotate(-90)"
			}
			fmt.Fprintf(&labels, `<text transform="translate(%.1f %.1f)%s" font-size="%.1f">%s</text>`,
				line.X, line.Y, turn, line.Size, html.EscapeString(line.Text))
		}
	}
	const picture = `<svg viewBox="-1 -1 %.0f %.0f" role="img" aria-labelledby="example">%s` +
		`<g class="labels">%s</g></svg>`
	return fmt.Sprintf(picture, frame.Window.W+2, frame.Window.H+2, &shapes, &labels)
}
