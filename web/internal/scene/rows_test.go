package scene

import (
	"bytes"
	"math"
	"math/rand/v2"
	"testing"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
)

func TestALongRollOpensWithAllOfItInRows(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for range 500 {
		c := &Camera{W: 300 + 900*r.Float64(), H: 300 + 600*r.Float64()}
		width := math.Pow(10, 4*r.Float64()-1)
		length := width * 25 * math.Pow(10, 4*r.Float64())
		c.Follow(width, length)
		if !c.IsWrapped() || c.Scale < 1.5*c.wholeScale(true) {
			t.Fatalf("%v × %v: got %+v", width, length, c)
		}
		along := length * r.Float64()
		x, y := c.rows[int(along/c.rowLength())].Point(width/2, along)
		across, back := c.Strip(x, y)
		_, shows := draw.Rect{X: x, Y: y, W: 0.01, H: 0.01}.Clip(c.Window())
		if !shows || math.Abs(across/width-0.5) > 1e-6 || math.Abs(back-along) > 1e-6*length {
			t.Fatalf("%v along %v × %v is at %v, %v in %+v", along, width, length, x, y, c)
		}
	}
}

func TestRowsOpenIntoACloseUpAndShrinkBack(t *testing.T) {
	c := &Camera{W: 900, H: 600}
	c.Follow(1000, 50_000)
	_, wanted := c.Strip(500, 300)
	c.Zoom(1.1, 500, 300)
	c.Follow(1000, 50_000)
	_, middle := c.Strip(RulerLeft+c.Window().W/2, 300)
	_, part, needed := c.Overview()
	if c.IsWrapped() || c.Scale*1000 < 450 || math.Abs(middle-wanted) > 1 || !needed || part.W > 50 {
		t.Errorf("%v is not in the middle of %+v", wanted, c)
	}
	for range 6 {
		c.Zoom(0.7, 500, 300)
		c.Follow(1000, 50_000)
	}
	if _, _, needed := c.Overview(); !c.IsWrapped() || needed {
		t.Errorf("zoomed out, it is %+v", c)
	}
	c.Pan(-60, 0)
	if _, start := c.Strip(RulerLeft+padding, 300); c.IsWrapped() || math.Abs(start) > 1 {
		t.Errorf("panned, it is %+v", c)
	}
	c.Turn()
	c.Follow(1000, 50_000)
	if c.IsWrapped() || c.Lying {
		t.Errorf("stood upright, it is %+v", c)
	}
}

func TestAPieceInTwoRowsIsNamedOnce(t *testing.T) {
	const count = 13
	job := &solver.Job{Pieces: []solver.Piece{{W: 100 * one, H: 230 * one}}}
	subject := draw.Subject{Job: job, Colours: []int{0}, Name: func(int) string { return "A" }}
	for i := range count {
		subject.Layout = append(subject.Layout, job.Place(0, 0, solver.Length(i)*230*one, false))
	}
	c := &Camera{W: 900, H: 600}
	c.Follow(100, count*230)
	picture := Paint(subject, c, -1)
	if parts := bytes.Count(picture.Outlined[0], []byte("M")); parts <= count || len(picture.Lines) != 2*count {
		t.Errorf("%d parts have %d lines of text", parts, len(picture.Lines))
	}
	var starts []solver.Length
	for _, tick := range c.Rulers(units.Notation{}) {
		if !tick.Top {
			starts = append(starts, tick.Value)
		}
	}
	if len(starts) != len(c.rows) || starts[1]%(10*one) != 0 || starts[2] != 2*starts[1] {
		t.Errorf("the rows start at %v", starts)
	}
}
