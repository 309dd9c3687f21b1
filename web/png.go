package web

import (
	"context"
	"fmt"
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/files"
	"banda/internal/draw"
	"banda/internal/progress"
	"banda/internal/write"
	"banda/solver/phrase"
	"banda/web/internal/scene"
)

// The size of a PNG, in pixels. Phones can paint no more.
const (
	pictureAcross = 2000
	pictureAlong  = 16_000
	picturePixels = 16e6
	faintestText  = 2 // anything smaller is a smudge
)

// downloadPNG paints what the SVG export shows, but equal sheets only once.
// It goes piece by piece, since a browser reads a whole SVG in one frame.
func (p *page) downloadPNG() {
	plan := p.s.Plan()
	if plan == nil {
		return
	}
	name := fileName(plan.Order.Name, ".png")
	canvas := document().Call("createElement", "canvas")
	unpainted := phrase.New("the browser could not paint it")
	paint := func(_ context.Context, meter progress.Meter) error {
		if !paintPlan(canvas, plan, meter) {
			return unpainted
		}
		return nil
	}
	p.s.Produce(name, files.Many(len(plan.Result.Layout)), paint, func() {
		var finish app.Func
		finish = p.redrawing(func(png app.Value) {
			finish.Release()
			if png.Truthy() {
				save(name, png)
			} else {
				p.s.WriteFailed(unpainted)
			}
		})
		canvas.Call("toBlob", finish)
	})
}

// paintPlan reports whether the browser has room for the picture.
func paintPlan(canvas app.Value, plan *write.Plan, meter progress.Meter) bool {
	picture := plan.Picture(true)
	frame := &picture.Frame
	width, height := frame.Window.W, frame.Window.H
	strips := width / plan.Order.Width.Float() // side by side
	picture.Rescale(min(min(strips*pictureAcross, pictureAlong)/width, pictureAlong/height,
		math.Sqrt(picturePixels/(width*height))))
	frame.Smallest = max(frame.Smallest, faintestText)
	outline := frame.Window.W / strips / write.OutlineParts
	canvas.Set("width", math.Ceil(frame.Window.W))
	canvas.Set("height", math.Ceil(frame.Window.H))
	options := app.Window().Get("Object").New()
	options.Set("willReadFrequently", true)
	brush := canvas.Call("getContext", "2d", options)
	if !brush.Truthy() {
		return false
	}
	brush.Set("fillStyle", "#fff")
	brush.Call("fillRect", 0, 0, canvas.Get("width"), canvas.Get("height"))
	brush.Set("lineWidth", outline)
	brush.Set("font", fmt.Sprintf("%dpx sans-serif", fontPixels))
	brush.Set("textAlign", "center")
	painted := 0
	picture.Lay(meter, func(b *draw.Box) {
		paintBox(brush, b)
		painted++
		if progress.Due(painted) {
			// A browser puts off painting until a pixel is asked for, and would then do all of it in one frame.
			brush.Call("getImageData", 0, 0, 1, 1)
		}
	})
	for _, title := range picture.Titles() {
		paintLine(brush, title)
	}
	for _, marks := range picture.Marks() {
		paintMarks(brush, marks, outline)
	}
	return true
}

// paintMarks strokes outlines or lines, all in one call.
func paintMarks(brush app.Value, marks write.Marks, outline float64) {
	var data scene.Path
	for _, r := range marks.Rects {
		data.Rect(r)
	}
	brush.Set("strokeStyle", marks.Colour)
	brush.Set("lineWidth", max(marks.Weight*outline, 1))
	brush.Call("stroke", app.Window().Get("Path2D").New(string(data)))
}

// fontPixels is the one size of the font. Text is scaled from it, since setting a font is slow.
const fontPixels = 100

func paintBox(brush app.Value, b *draw.Box) {
	brush.Set("fillStyle", fmt.Sprintf("#%06x", draw.Palette[b.Colour]))
	brush.Call("fillRect", b.X, b.Y, b.W, b.H)
	brush.Call("strokeRect", b.X, b.Y, b.W, b.H)
	for _, line := range b.Lines {
		paintLine(brush, line)
	}
}

func paintLine(brush app.Value, line draw.Line) {
	scale := line.Size / fontPixels
	if line.Vertical {
		brush.Call("setTransform", 0, -scale, scale, 0, line.X, line.Y)
	} else {
		brush.Call("setTransform", scale, 0, 0, scale, line.X, line.Y)
	}
	brush.Set("fillStyle", "#000")
	brush.Call("fillText", line.Text, 0, 0)
	brush.Call("resetTransform")
}
