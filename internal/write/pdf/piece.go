package pdf

import (
	"banda/internal/draw"
	"banda/solver"
)

// Sizes in a piece, in millimetres.
const (
	overhang  = 2.0 // by which an open piece reaches out of its drawing
	arrowRoom = 2.6
)

// piece draws what shows of a placement. Where it crosses the pane's end it is left open.
func (c *cutSheet) piece(p pane, at solver.Placement, badges *draw.Badges) {
	part, _ := p.view.Rect(at.X, at.Y, at.W, at.H).Clip(p.window)
	openBelow, openAbove, counted := at.Y < p.From, at.Y+at.H > p.To, p.Counts(at)
	switch {
	case !counted:
		c.signs.continued = true
		c.dashed(func() { c.openBox(part, openBelow, openAbove, white) })
	case openBelow || openAbove:
		c.openBox(part, openBelow, openAbove, c.tint(at.Piece))
	default:
		c.box(part, min(thinLine, part.W/4, part.H/4), c.tint(at.Piece))
	}
	if counted {
		var arrow draw.Stroke
		arrow, part = c.grainArrow(at.Piece, part)
		if arrow.H > 0 {
			c.signs.grain = true
			c.arrow(arrow)
		}
	}
	for i, line := range c.label(p.Band, at, part) {
		c.centred(line, i == 0 && counted && line.Size >= smallestName)
		c.keepClear(badges, line)
	}
}

func (c *cutSheet) keepClear(badges *draw.Badges, line draw.Line) {
	if c.Order.Cuts != solver.FreeCuts && c.hasLists() {
		line.Size *= 1.25 // so that none touches it
		badges.Avoid(line)
	}
}

func (c *cutSheet) openBox(r draw.Rect, openBelow, openAbove bool, colour uint32) {
	if openAbove {
		r.Y -= overhang
		r.H += overhang
	}
	if openBelow {
		r.H += overhang
	}
	c.patch(r, colour)
	c.edges(r, !openBelow, !openAbove)
}

// grainArrow runs along the material, however the piece lies. It is empty for a piece that has no grain,
// or no room for it. It comes with the room that is left for the label.
func (c *cutSheet) grainArrow(piece int, r draw.Rect) (arrow draw.Stroke, room draw.Rect) {
	const longest, inset = 12.0, 0.4
	switch {
	case c.grain(piece) == solver.Free || min(r.W, r.H) < arrowRoom:
		return arrow, r
	case r.W < r.H && r.W < longest: // a narrow piece has it at one end
		arrow = draw.Stroke{X: r.X + r.W/2, Y: r.Y + inset, H: min(r.H/3, longest/2)}
		return arrow, draw.Rect{X: r.X, Y: arrow.Y + arrow.H, W: r.W, H: r.H - arrow.H - inset}
	}
	aside, length := max(arrowRoom, min(r.W/8, 2*arrowRoom)), min(r.H*0.7, longest)
	arrow = draw.Stroke{X: r.X + aside*0.7, Y: r.Y + (r.H-length)/2, H: length}
	return arrow, draw.Rect{X: r.X + aside, Y: r.Y, W: r.W - aside, H: r.H}
}
