package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver"
	"banda/web/internal/scene"
)

// drawing is what the canvas shows, from the back to the front.
func (p *page) drawing() app.UI {
	packed, camera := p.s.Packed, &p.canvas.camera
	spread := p.spread()
	camera.Show(spread)
	layout := p.shown()
	var overlays scene.Overlays
	if p.canvas.analysing && p.hasContour() && len(layout) > 0 {
		overlays = scene.Overlay(p.measured(layout).Contour, layout.Height(), camera)
	}
	picture := p.picture(layout)
	marks := p.marks(picture.Lines)
	if !spread.HasSheets() { // a piece may be dragged past the end of the roll
		marks.Stock = camera.Area(0, 0, packed.Order.Width, max(packed.Result.Height, layout.Height()))
	}
	return svg("g",
		path("roll", marks.Stock),
		path("holes", overlays.Under),
		path("above", overlays.Above),
		pieces(picture),
		path("contour", overlays.Contour),
		path("mean", overlays.Mean),
		marksOver(marks),
		p.heldOutline(layout),
		p.overview(),
		p.rulers())
}

// A pictureKey is all that a picture of the pieces depends on, unless one is being dragged.
type pictureKey struct {
	order         *draft.Order
	result        *solver.Result
	view          draw.View
	window        draw.Rect
	shown, marked int
	language      string
}

// picture keeps the last one, since any change to the page asks for it, and a long roll shows all of its pieces.
func (p *page) picture(layout solver.Layout) *scene.Picture {
	c, packed := &p.canvas, p.s.Packed
	key := pictureKey{
		order: packed.Order, result: packed.Result, view: c.camera.View, window: c.camera.Window(),
		shown: len(layout), marked: p.markedPiece(), language: p.s.LanguageCode,
	}
	if key != c.pictureOf || c.preview != nil {
		c.picture = scene.Paint(packed.Order.Subject(layout, p.s.Language), &c.camera, key.marked)
	}
	c.pictureOf = key
	if c.preview != nil {
		c.pictureOf = pictureKey{}
	}
	return c.picture
}

// marks leaves the cuts out while a piece is dragged, since they would change.
func (p *page) marks(labels []draw.Line) *scene.Marks {
	c := &p.canvas
	marks := scene.Mark(p.spread(), &c.camera, p.s.Language)
	if p.replaysCuts() && c.preview == nil {
		marks.AddCuts(p.spread(), p.cuts()[:p.replayed()], c.replayed != nil, labels, &c.camera)
	}
	return marks
}

// marksOver draws the marks that lie over the pieces.
func marksOver(marks *scene.Marks) app.UI {
	var boxes scene.Path
	var numbers, titles []app.UI
	for _, badge := range marks.Badges {
		boxes.Rect(badge.Rect)
		numbers = append(numbers, pieceLabel(badge.Line))
	}
	for _, title := range marks.Titles {
		titles = append(titles, pieceLabel(title))
	}
	return svg("g.ruled",
		path("cuts", marks.Cuts),
		path("sections", marks.Sections),
		path("latest", marks.Latest),
		path("badges", boxes),
		svg("g.numbers", numbers...),
		svg("g.titles", titles...)).Aria("hidden", true)
}

// markedPiece returns the piece of the marked row, or -1.
func (p *page) markedPiece() int {
	piece, found := slices.BinarySearch(p.s.Packed.Order.Rows, p.markedRow())
	if !found || p.s.Stale {
		return -1
	}
	return piece
}

// heldOutline picks out the placement in hand, or the latest one of a replay.
func (p *page) heldOutline(layout solver.Layout) app.UI {
	c := &p.canvas
	outline := func(at solver.Placement) scene.Path { return c.camera.Area(at.X, at.Y, at.W, at.H) }
	hand, holding := p.hand()
	switch {
	case holding:
		at, _ := hand.Show(p.held(hand))
		if c.gesture.refusal != nil {
			return path("held.refused", outline(at))
		}
		return path("held", outline(at))
	case c.replayed != nil && !p.replaysCuts() && len(layout) > 0:
		return path("held", outline(layout[len(layout)-1]))
	}
	return path("held", "")
}

// measured keeps the last measures, since panning asks for them again and again.
func (p *page) measured(layout solver.Layout) *scene.Measured {
	c := &p.canvas
	if last := &layout[len(layout)-1]; c.measuredTo != last {
		c.measuredTo, c.measured = last, scene.Measure(&p.s.Packed.Order.Job, layout)
	}
	return &c.measured
}

func pieces(picture *scene.Picture) app.UI {
	var shapes, labels []app.UI
	for i := range draw.Palette {
		colour := "piece.c" + strconv.Itoa(i)
		shapes = append(shapes, path(colour, picture.Outlined[i]), path(colour+".tiny", picture.Plain[i]))
	}
	for _, text := range picture.Lines {
		labels = append(labels, pieceLabel(text))
	}
	return svg("g",
		svg("g", shapes...),
		path("linked", picture.Marked),
		svg("g.labels", labels...).Aria("hidden", true))
}

func pieceLabel(text draw.Line) app.UI {
	place := translation(text.X, text.Y)
	if text.Vertical {
		place += "rotate(-90)"
	}
	return svg("text", app.Text(text.Text)).Attr("transform", place).Attr("font-size", coordinate(text.Size))
}

func (p *page) overview() app.UI {
	var whole, seen scene.Path
	if bar, part, needed := p.canvas.camera.Overview(); needed {
		whole.Rect(bar)
		seen.Rect(part)
	}
	return svg("g.overview", path("whole", whole), path("seen", seen))
}

func (p *page) rulers() app.UI {
	// In pixels.
	const (
		unitX, unitY      = 8, 14 // in the corner where the rulers meet
		topMark, leftMark = 5, 4  // the lengths of the marks
		topBaseline       = 13
		leftNumbersEnd    = scene.RulerLeft - leftMark - 2
	)
	camera, notation := &p.canvas.camera, p.s.Packed.Order.Notation
	var bands, marks scene.Path
	bands.Rect(draw.Rect{W: camera.W, H: scene.RulerTop})
	bands.Rect(draw.Rect{W: scene.RulerLeft, H: camera.H})
	texts := []app.UI{svgText("unit", unitX, unitY, string(notation.Unit))}
	for _, tick := range camera.Rulers(notation) {
		value := notation.Number(tick.Value).In(p.s.Language)
		if tick.Top {
			marks.Rect(draw.Rect{X: tick.At - 0.5, Y: scene.RulerTop - topMark, W: 1, H: topMark})
			texts = append(texts, svgText("middle", tick.At, topBaseline, value))
		} else {
			marks.Rect(draw.Rect{X: scene.RulerLeft - leftMark, Y: tick.At - 0.5, W: leftMark, H: 1})
			texts = append(texts, svgText("end", leftNumbersEnd, tick.At+halfDigit, value))
		}
	}
	return svg("g.rulers", path("band", bands), path("marks", marks), svg("g", texts...)).Aria("hidden", true)
}
