package e2e

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"banda/internal/draft"
	"banda/solver"
)

// crowd is a job of pieces that all differ.
func crowd(count int) draft.Project {
	r := rand.New(rand.NewPCG(1, 1))
	job := draft.Draft{Name: "crowd " + strconv.Itoa(count), Unit: "mm", Width: "5000"}
	for range count {
		job.Rows = append(job.Rows, draft.Row{W: strconv.Itoa(10 + r.IntN(90)), H: strconv.Itoa(10 + r.IntN(90))})
	}
	return draft.Project{Job: job, Settings: draft.Settings{Stop: "iterations=1"}}
}

func TestTheTableWorksLikeASpreadsheet(t *testing.T) {
	b := open(t)
	b.click("#new")
	b.click("#cell-0-0")
	b.press(input.KeyA, input.Tab, input.Digit5, input.Tab, input.KeyX, input.Enter)
	b.focused("cell-1-2")
	b.sees("#fault-0", "“x” is not a length")
	b.press(input.ArrowUp, input.Digit7, input.ArrowDown, input.ArrowLeft, input.ArrowLeft)
	b.paste("b\t1\t2\t3\nc\t4\t5\t6\n")
	b.control(input.KeyD)
	b.focused("cell-2-0")
	b.press(input.ArrowDown)
	b.control(input.Delete)
	pasted := draft.Row{Label: "b", W: "1", H: "2", Copies: "3"}
	want := []draft.Row{{Label: "a", W: "5", H: "7"}, pasted, pasted}
	if got := b.project().Job.Rows; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
	b.control(input.KeyZ)
	b.holds("#cell-3-0", "c")
	b.control(input.KeyY)
	b.holds("#cell-3-0", "")
}

func TestALongTableDrawsFewRowsAndKeepsTheFocus(t *testing.T) {
	b := open(t)
	b.load(crowd(10_000))
	b.click("#cell-0-0")
	b.control(input.End)
	b.focused("cell-10000-0")
	b.press(input.PageUp, input.PageUp, input.PageUp, input.PageUp, input.KeyQ)
	b.holds("#cell-9960-0", "q")
	b.until(`document.querySelectorAll("#rows .row").length < 50`)
}

func TestPiecesAreMovedByHand(t *testing.T) {
	b := open(t)
	const one = solver.One
	b.load(draft.Project{
		Job: draft.Draft{Name: "two", Width: "100", Rows: []draft.Row{{W: "40", H: "70"}, {W: "30", H: "50"}}},
		Run: &draft.Run{Layout: [][4]solver.Length{{0, 0, 0, 0}, {one, 0, 70 * one, 0}}},
	})
	b.sees("#length", "120")
	piece := b.box("#canvas .c1")
	x, y, scale := piece.X+piece.Width/2, piece.Y+piece.Height/2, piece.Width/30
	b.page.Mouse.MustMoveTo(x, y)
	b.until(`$(".row.marked")?.dataset.row === "1"`)
	b.page.Mouse.MustClick(proto.InputMouseButtonLeft)
	b.until(`$("#turn")`)
	b.dragMouse(x, y, 0, 40*scale)
	b.sees(".notice", "cannot overlap")
	b.sees("#length", "120")
	b.click("#dismiss-0")
	b.dragMouse(x, y, 40*scale+5, 70*scale-5)
	b.sees("#length", "70")
	b.press(input.KeyR, input.ArrowRight)
	want := solver.Placement{Piece: 1, X: 50 * one, W: 50 * one, H: 30 * one, Rotated: true}
	if _, result := b.layout(); result.Layout[1] != want {
		t.Errorf("got %+v", result.Layout[1])
	}
	b.click("#keep-going")
	b.sees("#length", "50")
	b.packed()
	b.click("#undo")
	b.sees("#length", "70")
}

func TestWheelPinchKeysAndReplay(t *testing.T) {
	b := open(t)
	canvas := b.box("#canvas")
	x, y := canvas.X+canvas.Width/2, canvas.Y+canvas.Height/2
	touch := func(kind proto.InputDispatchTouchEventType, apart float64) {
		fingers := []*proto.InputTouchPoint{{X: x - apart, Y: y, ID: new(1.0)}, {X: x + apart, Y: y, ID: new(2.0)}}
		b.check(proto.InputDispatchTouchEvent{Type: kind, TouchPoints: fingers}.Call(b.page))
	}
	for _, zoom := range []func(){
		func() { b.page.Mouse.MustMoveTo(x, y).MustScroll(0, -300) },
		func() { b.press(input.Equal) },
		func() {
			touch(proto.InputDispatchTouchEventTypeTouchStart, 30)
			touch(proto.InputDispatchTouchEventTypeTouchMove, 60)
			touch(proto.InputDispatchTouchEventTypeTouchEnd, 60)
		},
	} {
		b.focus("#canvas")
		b.press(input.Digit0)
		b.until(`!$(".overview .seen").getAttribute("d")`)
		zoom()
		b.until(`$(".overview .seen").getAttribute("d")`)
	}
	b.click("#fit-whole")
	b.click("#analyse")
	b.focus("#replayed")
	b.press(input.Home, input.ArrowRight, input.ArrowRight)
	b.sees(".analysis", "2 of 26")
	if drawn := b.rectangles(); len(drawn) != 2 {
		t.Errorf("%d pieces are drawn", len(drawn))
	}
}

func TestTwoTabsLoseNothing(t *testing.T) {
	first := open(t)
	first.fill("#name", "Shared")
	first.until(`Object.values(localStorage).join().includes("Shared")`)
	second := first.another()
	second.visit(first.host.Address())
	second.fill("#cell-0-0", "second")
	second.until(`Object.values(localStorage).join().includes("second")`)
	first.page.MustActivate()
	first.until(`Object.values(localStorage).join().includes("second")`)
	first.fill("#cell-0-0", "first")
	first.sees(".notice", "Both versions are kept")
	first.until(`["first", "second"].every((word) => Object.values(localStorage).join().includes('"' + word))`)
}
