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
	Best Fit = iota // the whole strip, unless it is too long to read and has been stood upright
	Whole
	Wide // the strip's width, from its start; or one sheet
	Free // wherever the user has put it
)

// thinnestShare is the share of the canvas under which a strip is too thin to read.
const thinnestShare = 0.2

// clearGain is how much larger the strip must show to be turned over, which a search that shortens it should not do.
const clearGain = 1.15

// A Camera shows a strip on a canvas.
type Camera struct {
	draw.View
	W, H          float64 // of the canvas
	Fit           Fit
	Turned        bool // the user has chosen which way the strip lies
	Bare          bool // there are no rulers
	width, length float64
	rows          []pane // while it is wrapped

	// For sheets: how many stand in a row, the size of one, and the space between two.
	columns int
	sheet   [2]float64
	space   float64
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
	w, h := max(window.W-2*padding, 1), max(window.H-2*padding, 1)
	if lying {
		return h, w
	}
	return w, h
}

func (c *Camera) wholeScale(lying bool) float64 {
	across, along := c.room(lying)
	return min(across/c.width, along/c.length)
}

// Follow tells the camera the size of the strip, and fits it unless the user has moved it.
func (c *Camera) Follow(width, length float64) {
	c.width, c.length, c.rows = width, length, nil
	if c.Fit == Free {
		return
	}
	if !c.Turned && c.wholeScale(!c.Lying) > clearGain*c.wholeScale(c.Lying) {
		c.Lying = !c.Lying
	}
	if c.Fit != Wide && c.wraps() {
		c.wrap()
		return
	}
	c.Scale = c.fittedScale()
	c.centre()
}

func (c *Camera) isTooThin() bool {
	across, _ := c.room(c.Lying)
	return !c.Bare && c.width*c.wholeScale(c.Lying) < thinnestShare*across
}

// wraps reports whether all of the strip is shown in rows.
func (c *Camera) wraps() bool { return c.sheet[0] == 0 && c.isTooThin() && (c.Lying || !c.Turned) }

func (c *Camera) fittedScale() float64 {
	across, along := c.room(c.Lying)
	whole := c.wholeScale(c.Lying)
	if c.Fit == Wide && c.sheet[0] > 0 {
		return max(min(across/c.sheet[0], along/c.sheet[1]), whole)
	}
	if c.Fit == Wide || c.Fit == Best && c.isTooThin() {
		return (across - 2*overviewSize) / c.width
	}
	return whole
}

// centre puts the strip in the middle of the window, or shows its start if it is too long for that.
func (c *Camera) centre() {
	window := c.Window()
	across, along := c.room(c.Lying)
	aside := padding + (across-c.width*c.Scale)/2
	before := padding + max(along-c.length*c.Scale, 0)/2
	if c.sheet[0] > 0 { // the first sheet is at the top left
		aside = max(aside, padding)
		if !c.Lying {
			before += min(along-c.length*c.Scale, 0)
		}
	}
	if c.Lying {
		c.X, c.Y = window.X+before, window.Y+aside
	} else {
		c.X, c.Y = window.X+aside, window.Y+window.H-before
	}
}

// Turn lays the strip down, or stands it up.
func (c *Camera) Turn() {
	c.Lying = !c.Lying
	c.Turned = true
	if c.Fit == Free {
		c.Fit = Best
	}
}

// Pan moves the picture, but never all of the strip out of view. Rows open into a close-up of their start.
func (c *Camera) Pan(dx, dy float64) {
	const keep = 40 // pixels of the strip that stay in view, enough to drag it back by
	if c.IsWrapped() {
		c.closeUp(0)
		return
	}
	c.Fit = Free
	c.X += dx
	c.Y += dy
	strip, window := c.strip(), c.Window()
	c.X += max(window.X+keep-strip.X-strip.W, 0) + min(window.X+window.W-keep-strip.X, 0)
	c.Y += max(window.Y+keep-strip.Y-strip.H, 0) + min(window.Y+window.H-keep-strip.Y, 0)
}

func (c *Camera) strip() draw.Rect { return c.stripIn(c.View) }

func (c *Camera) stripIn(v draw.View) draw.Rect {
	if v.Lying {
		return draw.Rect{X: v.X, Y: v.Y, W: c.length * v.Scale, H: c.width * v.Scale}
	}
	return draw.Rect{X: v.X, Y: v.Y - c.length*v.Scale, W: c.width * v.Scale, H: c.length * v.Scale}
}

// Zoom scales the picture about a point of the canvas. Rows open into a close-up, which shrinks back into them.
func (c *Camera) Zoom(factor, x, y float64) {
	const widest = 2e6 // pixels across the strip
	if c.IsWrapped() {
		if _, along := c.Strip(x, y); factor > 1 {
			c.closeUp(along)
		}
		return
	}
	if factor < 1 && c.wraps() && c.Scale*factor < c.Window().W/c.rowLength() {
		c.Fit = Best
		return
	}
	least, most := c.wholeScale(c.Lying)/2, widest/c.width
	factor = min(max(c.Scale*factor, least), most) / c.Scale
	c.Scale *= factor
	c.Pan((c.X-x)*(factor-1), (c.Y-y)*(factor-1))
}

// Reveal pans a rectangle of the camera's view into the window, if none of it shows. Rows open into a close-up of it.
func (c *Camera) Reveal(r draw.Rect) {
	if c.IsWrapped() {
		_, along := c.View.Strip(r.X+r.W/2, r.Y)
		c.closeUp(along)
		return
	}
	window := c.Window()
	if _, shows := r.Clip(window); !shows {
		c.Pan(window.X+window.W/2-r.X-r.W/2, window.Y+window.H/2-r.Y-r.H/2)
	}
}
