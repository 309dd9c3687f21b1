package pdf

import (
	"strings"

	"banda/internal/draw"
	"banda/internal/write/pdf/bands"
	"banda/solver"
	"banda/solver/phrase"
)

// The sizes of the text in a piece, in millimetres.
const (
	largestLabel = 3.6
	smallestName = 1.9
	smallestMark = 1.2
)

// label returns the fullest text that a placement has room for: its number, name and size as it lies; its number
// and size; or its number. Where it is not counted it has no name or size, so that nobody counts it there.
func (c *cutSheet) label(band bands.Band, at solver.Placement, room draw.Rect) (lines []draw.Line) {
	if min(room.W, room.H) < smallestMark {
		return nil
	}
	mark, second := c.mark(at.Piece), c.say(phrase.New("continued"))
	if band.Counts(at) {
		lines, second = c.fullLabel(band, at, room), c.size(at.W, at.H)
	}
	if lines == nil {
		lines = c.fit(room, smallestName, []string{mark, second}, []string{mark + " · " + second})
	}
	if lines == nil {
		lines = c.fit(room, smallestMark, []string{mark})
	}
	return lines
}

// fullLabel is nil if it has no room. It says if the piece lies partly in another drawing.
func (c *cutSheet) fullLabel(band bands.Band, at solver.Placement, room draw.Rect) (lines []draw.Line) {
	const longestLine = 14 // in sizes of the text
	mark, size := c.mark(at.Piece), c.size(at.W, at.H)
	name := c.face.Shorten(c.names[at.Piece], 2*longestLine)
	named := strings.TrimSpace(mark + " " + name)
	if at.Y < band.From || at.Y+at.H > band.To {
		open := c.say(phrase.New("begun earlier"))
		if at.Y+at.H > band.To {
			open = c.say(phrase.New("continues"))
		}
		lines = c.fit(room, smallestName, []string{named, size, open}, []string{named + " · " + size, open})
	}
	if lines != nil {
		return lines
	}
	halves := c.face.Wrap(name, max(c.face.Width(name)*0.62, longestLine/2), 2)
	stacked := append(append([]string{mark}, halves...), size)
	return c.fit(room, smallestName, []string{named, size}, []string{named + " · " + size}, stacked)
}

// isNamedIn reports whether a placement shows its name and size in a band's drawing.
func (c *cutSheet) isNamedIn(band bands.Band, at solver.Placement) bool {
	shown := min(at.Y+at.H, band.To) - max(at.Y, band.From)
	_, room := c.grainArrow(at.Piece, draw.Rect{W: at.W.Float() * c.scale, H: shown.Float() * c.scale})
	return c.fullLabel(band, at, room) != nil
}

// fit sets the first of some forms that can be read in a room, or a later one that is clearly larger.
func (c *cutSheet) fit(room draw.Rect, smallest float64, forms ...[]string) (best []draw.Line) {
	const clearGain = 1.15
	frame := draw.Frame{Smallest: smallest, Largest: largestLabel, Measure: c.face.Width}
	for _, texts := range forms {
		lines := frame.Fit(nil, room, texts)
		if lines != nil && (best == nil || lines[0].Size > clearGain*best[0].Size) {
			best = lines
		}
	}
	return best
}
