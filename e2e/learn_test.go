package e2e

import (
	"strconv"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// atStep follows a link to a step of the lesson. Motion is reduced, so that a piece is where it is drawn at once.
func (b *tab) atStep(name string) *tab {
	b.Helper()
	still := []*proto.EmulationMediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}}
	b.check(proto.EmulationSetEmulatedMedia{Features: still}.Call(b.page))
	b.visit(b.host.Address() + "#learn/" + name)
	b.until(`$("#step-title")`)
	return b
}

func (b *tab) tells(story string) {
	b.Helper()
	b.sees("#story", story)
}

func (b *tab) pieceIs(letter, about string) {
	b.Helper()
	b.until(`$("#piece-` + letter + `").ariaLabel.includes(` + quoted(about) + `)`)
}

func (b *tab) dragOnto(selector string, to proto.Point) {
	b.Helper()
	from := b.middleOf(selector)
	b.dragMouse(from.X, from.Y, to.X-from.X, to.Y-from.Y)
}

func TestEachStepHasALinkAndBackGoesThroughThem(t *testing.T) {
	b := glimpse(t)
	b.fill("#name", "Mine")
	b.click("#view-learn")
	b.click("#step-next")
	b.focused("step-title")
	b.click("#step-5")
	b.until(`location.hash === "#learn/fuzzy" && document.title === "When to stop · Banda"`)
	link := b.link()
	b.eval(`history.back()`)
	b.until(`location.hash === "#learn/order" && $("#order")`)
	b.reload()
	b.until(`location.hash === "#learn/order" && $("#order")`)
	b.eval(`location.hash = "#learn"`)
	b.until(`location.hash === "#learn/puzzle" && $("#reveal")`)
	b.visit(link)
	b.until(`$("#crisp") && !$(".notice")`)
	b.click("#view-pack")
	b.holds("#name", "Mine")
	b.until(`location.hash === ""`)
}

func TestThePuzzleIsPackedByMouseAndByKeysAndThenShownSolved(t *testing.T) {
	b := newTab(t).atStep("puzzle")
	strip := b.box("#board .roll")
	b.dragOnto("#piece-A", proto.Point{X: strip.X + strip.Width*0.8, Y: strip.Y + strip.Height/3})
	b.pieceIs("A", "4 × 7, 6 from the left and 0 up")
	b.focus("#piece-B")
	b.press(input.KeyR, input.Enter, input.ArrowRight)
	b.pieceIs("B", "3 × 6, 1 from the left and 0 up")
	b.dragOnto("#piece-A", b.middleOf("#piece-H"))
	b.pieceIs("A", "in the tray")
	b.tells("Pieces placed: 1 of 8. Length so far: 6.")
	b.click("#reveal")
	b.tells("Length 10, with no waste")
	b.until(`getComputedStyle($("#piece-A")).transitionDuration === "0s"`)
	if _, figure := b.saveFigure("puzzle-figure"); figure.Title != "The lesson's puzzle" {
		t.Errorf("got %+v", figure)
	}
	b.click("#open-pack")
	b.sees("#length", "10")
	b.sees("#why", "it is proven")
	b.click("#view-learn")
	b.click("#reveal")
	b.pieceIs("B", "3 × 6, 1 from the left and 0 up")
}

func TestAFingerDragsAPieceAndScrollsThePageBesideIt(t *testing.T) {
	b := phone(t).atStep("measures")
	b.eval(`$("#board").scrollIntoView({ block: "center" })`)
	b.drawn()
	scrolled := b.eval(`scrollY`)
	b.swipe(200, b.middleOf("#piece-H"))
	b.pieceIs("H", "0 from the left and 13 up")
	b.until(`scrollY === ` + scrolled)
	strip := b.box("#board .roll")
	b.swipe(80, proto.Point{X: strip.X + strip.Width - 5, Y: strip.Y + strip.Height - 5})
	b.until(`scrollY > ` + scrolled)
}

func TestAnOrderIsDraggedTurnedAndPlayed(t *testing.T) {
	b := newTab(t).atStep("order")
	b.tells("a length of 13")
	b.dragOnto("#piece-A", b.middleOf("#piece-H"))
	b.pieceIs("A", "number 1 of")
	b.focus("#piece-B")
	b.press(input.ArrowLeft, input.ArrowLeft, input.ArrowLeft, input.ArrowRight, input.KeyR)
	b.pieceIs("B", "number 2 of")
	b.focus("#placed")
	b.press(input.Home, input.ArrowRight, input.ArrowRight)
	b.tells("with room for B is 0 up, and the leftmost there is 4 from the edge")
	b.until(`document.querySelectorAll(".tile.waiting").length === 6`)
	b.click("#play")
	b.tells("This order gives")
	b.sees("#play", "Play")
}

func TestTheMeasuresFollowAPiece(t *testing.T) {
	b := newTab(t).atStep("measures")
	b.tells("Length 13. Waste 23.1%: 11 squares in holes, and 19 above the contour.")
	b.focus("#piece-C")
	b.press(input.KeyR)
	b.tells("Length 13. Waste 23.1%: 13 squares in holes, and 17 above the contour.")
	b.sees(".key .holes", "10%")
	b.click("#open-pack")
	b.sees(".analysis .holes", "10%")
}

func TestEachSearchShowsWhatItTriesBesideItsLine(t *testing.T) {
	b := newTab(t).atStep("searches")
	for _, c := range []struct{ method, button, line, story, shown string }{
		{method: "random", button: "step", line: "a random order", story: "A fresh random order", shown: ".tile"},
		{method: "multistart", button: "step", line: "try every swap", story: "Swapping", shown: "text.changed"},
		{method: "vns", button: "skip", line: "shaken by k", story: "A shake with k = 1", shown: ".rung[aria-current]"},
		{method: "grasp", button: "step", line: "place one of them", story: "is drawn", shown: ".candidate .changed"},
		{method: "fans", button: "skip", line: "acceptable to λ", story: "taken", shown: ".degree"},
	} {
		b.click("#search-" + c.method)
		b.click("#film-" + c.button)
		b.sees(".code [aria-current]", c.line)
		b.tells(c.story)
		b.until(`$("#film ` + c.shown + `")`)
	}
	b.click("#search-vns")
	b.focus("#speed")
	b.press(input.End)
	b.click("#play")
	b.sees(".rung[aria-current]", "k = 2")
	b.click("#play")
	paused := int(b.number(`$("#film-at").value`))
	b.click("#film-back")
	b.holds("#film-at", strconv.Itoa(paused-1))
	b.focus("#dial")
	b.press(input.End)
	b.until(`document.querySelectorAll(".rung").length === 5`)

	b.click("#open-pack")
	b.holds("#kmax", "5")
	b.packed()
	b.click("#view-learn")
	b.click("#open-compare")
	b.click("#compare")
	b.until(`document.querySelectorAll(".thumbnail").length === 5 && !$("#compare.busy")`)
}

func TestTheStopMovesWithTheRuleAndPackStopsInTheSamePlace(t *testing.T) {
	b := newTab(t).atStep("fuzzy")
	b.tells("never stops")
	b.focus("#crisp")
	b.press(input.End)
	b.tells("It stops at layout 10 of")
	b.click("#idea-next")
	b.sees(".edge", "α-cut: ≤ 11%")
	b.tells("It stops at layout 1,735 of")
	b.eval(`$("#set-0").scrollIntoView({ block: "center" })`)
	handle := b.box("#set-0 .handle")
	b.dragMouse(handle.X+4, handle.Y+4, 400, 0)
	b.sees(".edge", "α-cut: ≤ 16%")
	b.tells("It stops at layout 37 of")
	b.fill("#set-0-0", "20")
	b.click("#idea-next")
	b.tells("It stops at layout 2,686 of")
	b.click("#idea-next")
	b.until(`$(".deciding .deciding #set-0")`)
	b.focus("#alpha")
	b.press(input.End, input.ArrowLeft, input.ArrowLeft)
	b.tells("It stops at layout 3,800 of")
	b.until(`$(".deciding #set-2")`)
	b.click("#open-pack")
	b.click("#details")
	b.sees("#memberships", "evaluations = 3,800")
}

func TestTheExperimentAnswersOfflineAndGoesOnInStudy(t *testing.T) {
	b := newTab(t).atStep("puzzle")
	b.until(`navigator.serviceWorker.controller`)
	b.host.Close()
	b.atStep("question")
	b.sees("article", "Dependent rules gave shorter layouts")
	b.sees(".references", "Reglas de parada difusas")
	b.focus("#guess-2")
	b.press(input.Enter)
	b.focus("#try")
	b.press(input.Enter)
	b.tells("Your guess: Counting wins.")
	answer := b.eval(`$("#story + p").textContent`)
	if !strings.Contains(answer, "At equal effort") {
		t.Errorf("got %s", answer)
	}
	b.click("#open-study")
	b.holds("#experiment", "small")
	b.sees(".conclusions", answer)
	b.until(`document.querySelectorAll(".tables table").length === 4 && !$("#earlier")`)
	b.until(`document.querySelectorAll("#study-panels svg").length === 5`)
}
