// Package scene works out what the canvas shows, and where a piece that is moved by hand may go.
package scene

import (
	"banda/internal/draw"
)

// The room for the rulers at the left and the top, and around the strip, in pixels.
const (
	RulerLeft = 50
	RulerTop  = 22
	padding   = 14
)

// A Fit is a way for the camera to follow the layout.
type Fit int

// The fits.
const (
	Best Fit = iota // the whole strip, unless that would make it a thread
	Whole
	Wide // the strip's width, from its start
	Free // wherever the user has put it
)

// thread is the share of the canvas under which a strip is too thin to read.
const thread = 0.2

// A Camera shows a strip on a canvas.
type Camera struct {
	draw.View
	W, H          float64 // of the canvas
	Fit           Fit
	Turned        bool // the user has chosen which way the strip lies
	Bare          bool // there are no rulers
	width, length float64
}

// Window returns the part of the canvas that shows the strip.
func (c *Camera) Window() draw.Rect {
	if c.Bare {
		return draw.Rect{W: c.W, H: c.H}
	}
	return draw.Rect{X: RulerLeft, Y: RulerTop, W: max(c.W-RulerLeft, 1), H: max(c.H-RulerTop, 1)}
}

// room returns the pixels that there are across and along the strip.
func (c *Camera) room(lying bool) (across, along float64) {
	window := c.Window()
	across, along = max(window.W-2*padding, 1), max(window.H-2*padding, 1)
	if lying {
		return along, across
	}
	return across, along
}

func (c *Camera) wholeScale(lying bool) float64 {
	across, along := c.room(lying)
	return min(across/c.width, along/c.length)
}

// Follow tells the camera the size of the strip, and fits it unless the user has moved it.
func (c *Camera) Follow(width, length float64) {
	if c.width, c.length = width, length; c.Fit == Free {
		return
	}
	const clearGain = 1.15 // so that the strip does not turn over as a search shortens it
	if !c.Turned && c.wholeScale(!c.Lying) > clearGain*c.wholeScale(c.Lying) {
		c.Lying = !c.Lying
	}
	across, along := c.room(c.Lying)
	if c.Scale = c.wholeScale(c.Lying); c.Fit == Wide || c.Fit == Best && !c.Bare && width*c.Scale < thread*across {
		c.Scale = (across - 2*overviewSize) / width
	}
	window, aside, before := c.Window(), padding+(across-width*c.Scale)/2, padding+max(along-length*c.Scale, 0)/2
	if c.X, c.Y = window.X+aside, window.Y+window.H-before; c.Lying {
		c.X, c.Y = window.X+before, window.Y+aside
	}
}

// Turn lays the strip down, or stands it up.
func (c *Camera) Turn() {
	if c.Lying, c.Turned = !c.Lying, true; c.Fit == Free {
		c.Fit = Best
	}
}

// Pan moves the picture, but never all of the strip out of view.
func (c *Camera) Pan(dx, dy float64) {
	const keep = 40
	c.Fit, c.X, c.Y = Free, c.X+dx, c.Y+dy
	strip, window := c.strip(), c.Window()
	c.X += max(window.X+keep-strip.X-strip.W, 0) + min(window.X+window.W-keep-strip.X, 0)
	c.Y += max(window.Y+keep-strip.Y-strip.H, 0) + min(window.Y+window.H-keep-strip.Y, 0)
}

func (c *Camera) strip() draw.Rect {
	if c.Lying {
		return draw.Rect{X: c.X, Y: c.Y, W: c.length * c.Scale, H: c.width * c.Scale}
	}
	return draw.Rect{X: c.X, Y: c.Y - c.length*c.Scale, W: c.width * c.Scale, H: c.length * c.Scale}
}

// Zoom scales the picture about a point of the canvas.
func (c *Camera) Zoom(factor, x, y float64) {
	const widest = 2e6 // pixels across the strip
	factor = min(max(c.Scale*factor, c.wholeScale(c.Lying)/2), widest/c.width) / c.Scale
	c.Scale *= factor
	c.Pan((c.X-x)*(factor-1), (c.Y-y)*(factor-1))
}

// Reveal pans a rectangle of the canvas into view, if none of it shows.
func (c *Camera) Reveal(r draw.Rect) {
	window := c.Window()
	if _, shows := r.Clip(window); !shows {
		c.Pan(window.X+window.W/2-r.X-r.W/2, window.Y+window.H/2-r.Y-r.H/2)
	}
}

const overviewSize = 12

// Overview returns a bar that stands for the whole strip, and the part of it that is in view.
// There is none while the whole length shows.
func (c *Camera) Overview() (bar, part draw.Rect, needed bool) {
	strip, window := c.strip(), c.Window()
	seen, _ := strip.Clip(window)
	if c.Lying {
		bar = draw.Rect{X: window.X + padding, Y: c.H - overviewSize - 4, W: window.W - 2*padding, H: overviewSize}
		return bar, draw.Rect{X: bar.X + bar.W*(seen.X-strip.X)/strip.W, Y: bar.Y, W: max(bar.W*seen.W/strip.W, 3), H: bar.H}, seen.W < strip.W-1
	}
	bar = draw.Rect{X: c.W - overviewSize - 4, Y: window.Y + padding, W: overviewSize, H: window.H - 2*padding}
	return bar, draw.Rect{X: bar.X, Y: bar.Y + bar.H*(seen.Y-strip.Y)/strip.H, W: bar.W, H: max(bar.H*seen.H/strip.H, 3)}, seen.H < strip.H-1
}

// OnOverview reports whether a point of the canvas is on the overview, or near enough for a finger.
func (c *Camera) OnOverview(x, y float64) bool {
	bar, _, needed := c.Overview()
	_, hit := draw.Rect{X: x - 8, Y: y - 8, W: 16, H: 16}.Clip(bar)
	return needed && hit
}

// Jump centres the view on the place that a point of the overview stands for.
func (c *Camera) Jump(x, y float64) {
	bar, _, _ := c.Overview()
	if strip, window := c.strip(), c.Window(); c.Lying {
		c.Pan(window.X+window.W/2-strip.X-strip.W*(x-bar.X)/bar.W, 0)
	} else {
		c.Pan(0, window.Y+window.H/2-strip.Y-strip.H*(y-bar.Y)/bar.H)
	}
}
