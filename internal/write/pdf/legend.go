package pdf

import (
	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

// signs are those that the drawings of a page have.
type signs struct{ drawing, grain, cut, continued bool }

// legend explains them at the foot of the page, and forgets them.
func (c *cutSheet) legend() {
	const width, height, space = 5.0, 3.0, 1.5
	used := c.signs
	c.signs = signs{}
	if !used.drawing {
		return
	}
	sign := draw.Rect{X: pageMargin, Y: c.bottom - legendRoom + 1, W: width, H: height}
	explain := func(meaning phrase.Phrase) {
		text := c.say(meaning)
		c.text(smallText, sign.X+width+space, sign.Y+height-0.5, text)
		sign.X += width + space + smallText.size*c.face.Width(text) + blockSpace
	}
	c.box(sign, thinLine, white)
	c.hatch(sign)
	explain(phrase.New("waste"))
	if used.grain {
		c.arrow(draw.Stroke{X: sign.X + width - 1, Y: sign.Y - 0.5, H: height + 1})
		explain(phrase.New("grain"))
	}
	if used.cut {
		c.line(heavyLine, sign.X, sign.Y+height/2, sign.X+width, sign.Y+height/2)
		c.box(draw.Rect{X: sign.X + 1, Y: sign.Y, W: height, H: height}, thinLine, white)
		explain(phrase.New("a cut and its number"))
	}
	if used.continued {
		c.dashed(func() { c.box(sign, thinLine, white) })
		explain(phrase.New("part of a piece that is counted in another drawing"))
	}
	c.squeezed(smallText, pageMargin, c.bottom-0.5, c.width, c.say(c.howToRead()))
}

func (c *cutSheet) howToRead() phrase.Phrase {
	sizes := c.inUnit(phrase.New("Sizes are across × along"))
	if c.Order.Cuts == solver.FreeCuts {
		return phrase.New("{}. The material starts at the bottom, and runs up the page.", sizes)
	}
	return phrase.New("{}. Measure each cut from the bottom or the left of the part that it divides; "+
		"keep the blade outside the piece.", sizes)
}
