package pdf

import (
	"slices"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver"
	"banda/solver/phrase"
)

// sheetRoom is what a sheet needs beside its drawing, for its ruler or its title, in millimetres.
const sheetRoom = rulerWidth

// sheetScale returns the largest scale at which a sheet fits this page, and all of them fit the most pages.
// It also returns how many then stand in a row.
func (c *cutSheet) sheetScale() (scale float64, columns int) {
	const shrink = 0.9
	width, length := c.Order.Width.Float(), c.Order.Sheet.Float()
	for scale = min(drawingWidth/width, c.room()/length); ; scale *= shrink {
		columns = max(int((drawingWidth+sheetRoom)/(width*scale+sheetRoom)), 1)
		rows := max(int((pageBottom-pageMargin)/(length*scale+sheetRoom)), 1)
		isTiny := max(width, length)*scale < 2*sheetRoom
		if len(c.spread.Panels) <= mostDrawingPages*columns*rows || isTiny {
			return scale, columns
		}
	}
}

// sheets draws each sheet whole, and equal ones once.
func (c *cutSheet) sheets(meter progress.Meter) {
	layouts := make([]solver.Layout, c.Order.Sheets(c.Result.Height))
	for _, p := range c.Result.Layout {
		sheet, _ := c.Order.OnSheet(p.Y)
		layouts[sheet] = append(layouts[sheet], p)
	}
	scale, columns := c.sheetScale()
	width, height := c.Order.Width.Float()*scale, c.Order.Sheet.Float()*scale
	cuts := c.spread.Cuts()
	var top float64
	for i, panel := range c.spread.Panels {
		meter.At(i, len(c.spread.Panels))
		if i%columns == 0 {
			if c.y+captionRoom+height > pageBottom+rounding {
				c.newPage()
			}
			top = c.y + captionRoom
			c.y = top + height
		}
		left := pageMargin + rulerWidth + float64(i%columns)*(width+sheetRoom)
		window := draw.Rect{X: left, Y: top, W: width, H: height}
		title := panel.Title().In(c.Language)
		c.print(window.X, top-2.5, min(1.2*bodyText, (width+sheetRoom)/draw.Width(title)), title)

		own := 0
		for own < len(cuts) && cuts[own].Sheet == panel.Sheet {
			own++
		}
		view := draw.View{X: window.X - panel.X.Float()*scale, Y: top + height + panel.Y.Float()*scale, Scale: scale}
		c.ruler(window, 0, c.Order.Sheet.Float(), scale)
		c.stock(view, window, c.spread.Shown(layouts[panel.Sheet]), cuts[:own])
		cuts = cuts[own:]
	}
}

// Sizes of the marks of a cutting rule, in millimetres.
const (
	outlineWidth = 0.15
	cutWidth     = 0.35
	sectionWidth = 0.8
	badgeText    = 2.4
)

// cuts draws the cuts in a window with their numbers where there is room.
func (c *cutSheet) cuts(view draw.View, window draw.Rect, cuts []draw.Cut, room *draw.Badges) {
	var badges []draw.Badge
	c.SetLineWidth(cutWidth)
	for _, cut := range cuts {
		if stroke, shows := draw.ClipStroke(c.spread.Stroke(view, cut), window); shows {
			c.Line(stroke.X, stroke.Y, stroke.X+stroke.W, stroke.Y+stroke.H)
			if badge, fits := room.Place(stroke, cut.Number); fits {
				badges = append(badges, badge)
			}
		}
	}
	c.SetLineWidth(outlineWidth)
	for _, badge := range badges {
		c.SetFillColor(255, 255, 255)
		c.Rect(badge.Rect.X, badge.Rect.Y, badge.W, badge.H, "FD")
		c.centred(badge.Line)
	}
}

// sections draws the cuts between sections in a window, and names each section beside its end.
func (c *cutSheet) sections(view draw.View, window draw.Rect) {
	const overhang = 3.5
	if c.Order.Section == 0 {
		return
	}
	for i, y := range append(slices.Clone(c.spread.Sections), c.Result.Height) {
		stroke := c.spread.SectionStroke(view, y)
		if stroke.Y < window.Y-rounding || stroke.Y >= window.Y+window.H-rounding {
			continue
		}
		c.SetLineWidth(sectionWidth)
		c.Line(stroke.X, stroke.Y, stroke.X+stroke.W+overhang, stroke.Y)
		name := phrase.New("Section {}", phrase.Int(i+1)).In(c.Language)
		middle := stroke.Y + 1 + draw.Width(name)*badgeText/2
		c.centred(draw.Line{Text: name, X: stroke.X + stroke.W + overhang, Y: middle, Size: badgeText, Vertical: true})
	}
	c.SetLineWidth(outlineWidth)
}
