package e2e

import (
	"regexp"
	"strconv"
	"testing"

	"github.com/go-rod/rod/lib/proto"
)

// phone returns a blank tab with a small screen that is touched.
func phone(t testing.TB) *tab {
	b := newTab(t)
	b.page.MustSetViewport(380, 670, 1, true)
	b.check(proto.EmulationSetTouchEmulationEnabled{Enabled: true, MaxTouchPoints: new(5)}.Call(b.page))
	return b
}

func (b *tab) touch(kind proto.InputDispatchTouchEventType, fingers ...proto.Point) {
	b.Helper()
	points := []*proto.InputTouchPoint{}
	for i, finger := range fingers {
		points = append(points, &proto.InputTouchPoint{X: finger.X, Y: finger.Y, ID: new(float64(i))})
	}
	b.check(proto.InputDispatchTouchEvent{Type: kind, TouchPoints: points}.Call(b.page))
	b.drawn()
}

// swipe moves fingers up the screen, and rests them before it lifts them.
func (b *tab) swipe(pixels float64, fingers ...proto.Point) {
	b.Helper()
	const steps = 4
	b.touch(proto.InputDispatchTouchEventTypeTouchStart, fingers...)
	for range steps {
		for i := range fingers {
			fingers[i].Y -= pixels / steps
		}
		b.touch(proto.InputDispatchTouchEventTypeTouchMove, fingers...)
	}
	b.drawn()
	b.touch(proto.InputDispatchTouchEventTypeTouchEnd)
}

func (b *tab) middleOf(selector string) proto.Point {
	box := b.box(selector)
	return proto.Point{X: box.X + box.Width/2, Y: box.Y + box.Height/2}
}

const rollOutline = `$("#canvas .roll").getAttribute("d")`

func TestASwipeOverTheLayoutScrollsThePage(t *testing.T) {
	for _, example := range []string{"print", "coil"} { // the second is wrapped in rows
		b := phone(t)
		b.visit(b.host.Address())
		b.click("#examples")
		b.click("#example-" + example)
		b.laidOut()
		b.until(`scrollY === 0`)
		b.drawn()
		before := b.eval(rollOutline)
		b.swipe(120, b.middleOf("#canvas"))
		b.until(`scrollY > 50`)
		if b.eval(rollOutline) != before {
			t.Errorf("the %s moved too", example)
		}
	}
}

func TestTwoFingersPanTheLayoutAndOneDragsAChosenPiece(t *testing.T) {
	const rollEnd = `$("#canvas .roll").getBoundingClientRect().bottom`
	b := phone(t)
	b.visit(b.host.Address())
	b.laidOut()
	at, before := b.middleOf("#canvas"), b.number(rollEnd)
	b.swipe(60, proto.Point{X: at.X - 50, Y: at.Y}, proto.Point{X: at.X + 50, Y: at.Y})
	if moved := before - b.number(rollEnd); moved < 40 || moved > 80 || b.number(`scrollY`) != 0 {
		t.Errorf("the layout moved by %v, and the page by %v", moved, b.number(`scrollY`))
	}
	b.click("#fit-whole")
	at = b.middleOf("#canvas .c0") // the only piece of its colour
	b.touch(proto.InputDispatchTouchEventTypeTouchStart, at)
	b.touch(proto.InputDispatchTouchEventTypeTouchEnd)
	b.sees("#canvas-hint", "tap the roll to let go")
	scrolled := b.number(`scrollY`)
	b.swipe(80, b.middleOf("#canvas .held"))
	b.until(`$(".notice") || $("#why").textContent.includes("by hand")`)
	if b.number(`scrollY`) > scrolled+60 { // a notice moves it a little
		t.Error("the page scrolled under the piece")
	}
}

func TestTheWheelScrollsAPageThatIsTallerThanItsWindow(t *testing.T) {
	b := glimpse(t)
	b.page.MustSetViewport(900, 600, 1, false)
	b.drawn()
	at := b.middleOf("#canvas")
	b.page.Mouse.MustMoveTo(at.X, at.Y).MustScroll(0, 100)
	b.until(`scrollY > 0`)
}

func TestAPhoneGetsKeypadsAndNoWordOfKeys(t *testing.T) {
	b := phone(t)
	b.visit(b.host.Address())
	b.laidOut()
	keypads := func(want string) {
		t.Helper()
		for _, id := range []string{"#width", "#gap", "#margin", "#cell-0-1", "#cell-0-2"} {
			b.until(`$("` + id + `").inputMode === "` + want + `"`)
		}
	}
	keypads("decimal")
	b.choose("#unit", "in")
	keypads("text") // the number pad has no slash for 6 1/2
	ofKeys := regexp.MustCompile(`(?i).*(ctrl|\besc\b|click|wheel|arrows|press |drop a file).*`)
	for _, button := range []string{"#view-pack", "#new", "#help"} {
		b.click(button)
		said := b.eval(`document.body.innerText + [...document.querySelectorAll("[title]")].map((e) => e.title)`)
		if found := ofKeys.FindString(said); found != "" {
			t.Errorf("the page says %q", found)
		}
	}
}

func TestALinkOpensOnItsNameItsLengthAndItsLayout(t *testing.T) {
	sender := glimpse(t)
	sender.fill("#name", "Signs for the bakery")
	b, link := phone(t), sender.link()
	b.page.MustEvalOnNewDocument(speaksSpanish) // whose words are longer
	for _, screen := range [][2]int{{380, 670}, {670, 340}, {844, 340}, {320, 760}} {
		b.page.MustSetViewport(screen[0], screen[1], 1, true)
		b.visit(link)
		b.sees("#job-name", "Signs for the bakery")
		b.until(`$("#canvas .c0")?.getAttribute("d") && document.title === "Signs for the bakery · Banda"`)
		b.shoot("phone-link-" + strconv.Itoa(screen[0]))
		for _, part := range []string{"#job-name", "#length", "#canvas .roll", "#help"} {
			box := b.box(part)
			isInside := box.Y >= 0 && box.Y+box.Height <= float64(screen[1]) && box.X+box.Width <= float64(screen[0])
			if box.Height == 0 || !isInside {
				t.Errorf("on %v, %s lies at %+v", screen, part, box)
			}
		}
	}
}

func TestWhatIsDoneAtTheFootOfThePageIsSeen(t *testing.T) {
	b := phone(t)
	b.visit(b.host.Address())
	b.click("#examples")
	b.click("#example-fabric")
	b.until(`scrollY === 0 && $("#job-name").textContent.startsWith("Fabric")`)
	b.fill("#cell-0-3", "5")
	b.click("#pack-below")
	b.until(`scrollY === 0 && $("#length")`)
	b.click("#import")
	b.drop("empty.csv", nil)
	b.sees(".notice", "empty.csv")
	b.shoot("phone-notice")
	if b.box(".notice").Y < 0 || b.number(`scrollY`) == 0 {
		t.Errorf("the warning lies at %+v", b.box(".notice"))
	}
}
