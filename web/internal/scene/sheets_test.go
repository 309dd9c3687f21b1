package scene

import (
	"slices"
	"strings"
	"testing"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

const one = solver.One

// threeSheets has two equal sheets of two pieces, and one of a single piece.
func threeSheets(index int) Hand {
	job := &solver.Job{Width: 100 * one, Sheet: 120 * one, Gap: 2 * one, Trim: 5 * one}
	job.Pieces = []solver.Piece{{W: 40 * one, H: 30 * one, Copies: 5}}
	var layout solver.Layout
	for i := range solver.Length(5) {
		layout = append(layout, job.Place(0, i%2*42*one, i/2*job.Sheet+job.Trim, false))
	}
	return Hand{Spread: draw.NewSpread(job, layout, true), Layout: layout, Index: index}
}

func TestAMoveOnEqualSheetsIsMadeOnAllOfThem(t *testing.T) {
	hand := threeSheets(1)
	at, err := hand.Drag(0, 500, 4)
	moved := hand.With(at)
	if err != nil || moved[1].Y != 85*one || moved[3].Y != 205*one || hand.Job.Check(moved) != nil {
		t.Errorf("%v: %v", err, moved)
	}
}

func TestAPieceIsDraggedToAnotherSheet(t *testing.T) {
	hand := threeSheets(4)
	if got := HitSpread(hand.Spread, hand.Layout, hand.Panels[1].X.Float()+10, 10); got != 4 {
		t.Fatalf("the second panel shows placement %d", got)
	}
	at, err := hand.Drag(-hand.Panels[1].X.Float(), 33, 4)
	moved := hand.With(at)
	if err != nil || at.X != 0 || at.Y != 37*one || hand.Job.Sheets(moved.Height()) != 2 {
		t.Errorf("%v: %v", err, moved)
	}
}

func TestASheetThatIsLeftEmptyIsTakenOut(t *testing.T) {
	hand := threeSheets(0)
	hand.Job.Pieces[0].Copies = 3
	hand.Layout = solver.Layout{hand.Layout[0], hand.Layout[3], hand.Layout[4]}
	hand.Spread = draw.NewSpread(hand.Job, hand.Layout, true)
	at, err := hand.Drag(hand.Panels[1].X.Float(), 0, 4)
	if moved := hand.With(at); err != nil || hand.Job.Check(moved) != nil || hand.Job.Sheets(moved.Height()) != 2 {
		t.Errorf("%v: %v", err, moved)
	}
}

func TestASlidePassesPlacesThatBreakTheRule(t *testing.T) {
	job := &solver.Job{Width: 100 * one, Cuts: solver.TwoStage, NoRotate: true}
	job.Pieces = []solver.Piece{{W: 40 * one, H: 70 * one, Copies: 1}, {W: 60 * one, H: 30 * one, Copies: 2}}
	layout := solver.Layout{
		job.Place(0, 0, 0, false), job.Place(1, 40*one, 0, false), job.Place(1, 40*one, 70*one, false),
	}
	hand := Hand{Spread: draw.NewSpread(job, layout, true), Layout: layout, Index: 2}
	if at, err := hand.Slide(0, -1); at != layout[2] || err == nil || !strings.Contains(err.Error(), "2 rounds") {
		t.Errorf("it slid to %+v: %v", at, err)
	}
	hand.Index = 1
	if at, err := hand.Slide(0, 1); err != nil || job.Check(hand.With(at)) != nil || at.Y == 0 {
		t.Errorf("it slid to %+v: %v", at, err)
	}
}

func TestSheetsFillTheCanvasAndEachHasItsOwnRuler(t *testing.T) {
	hand := threeSheets(0)
	for _, c := range []*Camera{{W: 900, H: 400}, {W: 380, H: 800}} {
		c.Show(hand.Spread)
		first, second := hand.Outline(c.View, hand.Panels[0]), hand.Outline(c.View, hand.Panels[1])
		_, overlap := first.Clip(second)
		if overlap || second.X < first.X || second.Y < first.Y || first.W < 250 {
			t.Errorf("the sheets are at %v and %v", first, second)
		}
		zeros := slices.DeleteFunc(c.Rulers(units.Notation{}), func(tick Tick) bool { return tick.Value != 0 })
		titles := Mark(hand.Spread, c, phrase.Language{}).Titles
		if len(zeros) != 3 || len(titles) != 2 || titles[0].Text != "Sheets 1–2: 2 alike" {
			t.Errorf("the rulers begin at %v, and the titles are %v", zeros, titles)
		}
	}
}
