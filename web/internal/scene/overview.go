package scene

import "banda/internal/draw"

// The overview's measures, in pixels.
const (
	overviewSize  = 12 // across the bar
	overviewInset = 4  // from the edge of the canvas
	shortestPart  = 3  // so that the part in view shows on the longest strip
	fingerReach   = 8
)

// Overview returns a bar that stands for the whole strip, and the part of it that is in view.
// There is none while the whole length shows.
func (c *Camera) Overview() (bar, part draw.Rect, needed bool) {
	if c.IsWrapped() {
		return bar, part, false
	}
	strip, window := c.strip(), c.Window()
	seen, _ := strip.Clip(window)
	if c.Lying {
		top := c.H - overviewSize - overviewInset
		bar = draw.Rect{X: window.X + padding, Y: top, W: window.W - 2*padding, H: overviewSize}
		part = bar
		part.X += bar.W * (seen.X - strip.X) / strip.W
		part.W = max(bar.W*seen.W/strip.W, shortestPart)
		return bar, part, seen.W < strip.W-1
	}
	left := c.W - overviewSize - overviewInset
	bar = draw.Rect{X: left, Y: window.Y + padding, W: overviewSize, H: window.H - 2*padding}
	part = bar
	part.Y += bar.H * (seen.Y - strip.Y) / strip.H
	part.H = max(bar.H*seen.H/strip.H, shortestPart)
	return bar, part, seen.H < strip.H-1
}

// OnOverview reports whether a point of the canvas is on the overview, or near enough for a finger.
func (c *Camera) OnOverview(x, y float64) bool {
	bar, _, needed := c.Overview()
	finger := draw.Rect{X: x - fingerReach, Y: y - fingerReach, W: 2 * fingerReach, H: 2 * fingerReach}
	_, hit := finger.Clip(bar)
	return needed && hit
}

// Jump centres the view on the place that a point of the overview stands for.
func (c *Camera) Jump(x, y float64) {
	bar, _, _ := c.Overview()
	strip, window := c.strip(), c.Window()
	if c.Lying {
		c.Pan(window.X+window.W/2-strip.X-strip.W*(x-bar.X)/bar.W, 0)
	} else {
		c.Pan(0, window.Y+window.H/2-strip.Y-strip.H*(y-bar.Y)/bar.H)
	}
}
