package scene

import (
	"bytes"
	"math"
	"testing"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
)

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	c := &Camera{W: 600, H: 600}
	c.Follow(100, 120)
	across, along := c.Strip(300, 200)
	c.Zoom(3, 300, 200)
	if x, y := c.Point(across, along); math.Hypot(x-300, y-200) > 1e-6 {
		t.Errorf("it went to %v, %v", x, y)
	}
}

func TestMovingAPieceByHand(t *testing.T) {
	piece := solver.Piece{W: 30 * one, H: 20 * one, Copies: 2}
	job := &solver.Job{Width: 100 * one, Gap: 2 * one, Margin: one, Pieces: []solver.Piece{piece}}
	layout := solver.Layout{job.Place(0, one, 0, false), job.Place(0, one, 22*one, false)}
	hand := Hand{Spread: draw.NewSpread(job, layout, true), Layout: layout, Index: 1}
	if at, err := hand.Drag(33, -21, 4); err != nil || at.X != 33*one || at.Y != 0 {
		t.Errorf("it snapped to %+v", at)
	}
	if _, err := hand.Drag(5, -15, 4); err == nil {
		t.Error("an overlap was allowed")
	}
	if at, err := hand.Slide(1, 0); err != nil || at.X != 69*one {
		t.Errorf("it slid to %+v", at)
	}
	if at, err := hand.Turn(); err != nil || at.W != 20*one || job.Check(hand.With(at)) != nil {
		t.Errorf("it turned to %+v", at)
	}
	job.NoRotate = true
	if _, err := hand.Turn(); err == nil {
		t.Error("it turned against its grain")
	}
}

func TestATurnSaysWhenItSendsAPieceAway(t *testing.T) {
	job := &solver.Job{Width: 30 * one, Pieces: []solver.Piece{{W: 30 * one, H: 20 * one, Copies: 200}}}
	var layout solver.Layout
	for i := range solver.Length(200) {
		layout = append(layout, job.Place(0, 0, i*20*one, false))
	}
	for index, want := range map[int]string{
		1: "The piece had no room to turn there. It now lies 4000 mm from the start of the roll, " +
			"and 0 mm from its side. The layout is 30 mm longer. Undo puts it back.",
		199: "",
	} {
		hand := Hand{Spread: draw.NewSpread(job, layout, true), Layout: layout, Index: index}
		at, err := hand.Turn()
		if got := hand.AfterTurn(at, units.Notation{Unit: units.MM}).Error(); err != nil || got != want {
			t.Errorf("placement %d: got %q, %v", index, got, err)
		}
	}
}

func TestOnlyACrowdTooLargeForAFrameIsDrawnCoarsely(t *testing.T) {
	shapes := func(side int) int {
		job := &solver.Job{Pieces: []solver.Piece{{W: solver.One, H: solver.One}}}
		subject := draw.Subject{Job: job, Colours: []int{0}}
		for i := range side * side {
			x, y := solver.Length(i%side)*solver.One, solver.Length(i/side)*solver.One
			subject.Layout = append(subject.Layout, job.Place(0, x, y, false))
		}
		c := &Camera{W: 700, H: 700}
		c.Follow(float64(side), float64(side))
		picture := Paint(subject, c, -1)
		return bytes.Count(append(picture.Plain[0], picture.Outlined[0]...), []byte("M"))
	}
	if got := shapes(100); got != 100*100 {
		t.Errorf("10,000 pieces are %d shapes", got)
	}
	if got := shapes(316); got < mostSpecks/2 || got > mostSpecks*1.05 {
		t.Errorf("100,000 pieces are %d shapes", got)
	}
}
