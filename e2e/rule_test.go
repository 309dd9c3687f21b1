package e2e

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestTheRuleAndItsEditorStayInStep(t *testing.T) {
	b := open(t)
	b.click("#settings")
	b.fill("#rule", "waste=2% and top=1%")
	b.fill("#set-0-0", "10")
	b.holds("#rule", "waste=10%..2% and top=1%")
	b.eval(`$("#set-0").scrollIntoView({ block: "center" })`)
	handle := b.box("#set-0 .handle")
	b.dragMouse(handle.X+4, handle.Y+4, -60, 0)
	b.until(`/^waste=[4-8](\.\d)?%\.\.2% and/.test($("#rule").value) && $("#set-0 .marker")`)
	b.fill("#rule", "stall=5..50 or tpo=1")
	b.sees(".rule .error", "character 16")
	b.fill("#rule", "never or (never and never) or top=3")
	b.sees("#tree .branch .branch", "never")
	b.fill("#rule", "stall=5..50")
	b.holds("#set-0-1", "50")
	for _, joiner := range []string{"or", "or", "and"} {
		b.click("#add-" + joiner)
	}
	const added = "iterations=500..1500"
	b.holds("#rule", "(stall=5..50 or "+added+" or "+added+") and "+added)
}

// showsAt reports whether a click in the middle of an element would land on it.
const showsAt = `(selector) => {
	const box = $(selector).getBoundingClientRect();
	return $(selector).contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
}`

func TestTheTreeMarksItsDecidingBranchWithTheResultAndStopInView(t *testing.T) {
	b := glimpse(t)
	b.click("#settings")
	b.choose("#method", "Pure random")
	// The middle set holds to a small degree whatever the layout, and the last hardly at all.
	b.fill("#rule", "(iterations=1 and waste=100%..0%) or seconds=9000..90000")
	b.focus("#cut")
	b.press(input.End)
	b.fill("#time", "9000")
	b.click("#pack")
	b.until(`$("#stop") && $(".deciding .deciding #set-1") && !$(".deciding #set-2")`)
	b.until(`[...document.querySelectorAll(".join strong")].map((e) => e.textContent).join("") === "or: and: "`)
	b.until(`$(".degree > .end").textContent === $(".deciding .deciding .now").textContent.split("→ ")[1]`)
	for _, width := range []int{1360, 900, 380} {
		b.page.MustSetViewport(width, 700, 1, false)
		b.drawn()
		b.eval(`$("#workers").scrollIntoView({ block: "end" })`)
		b.drawn()
		for _, selector := range []string{"#stop", "#length", "#workers"} {
			if b.call(showsAt, selector) != "true" {
				t.Errorf("at %d px, %s is out of view", width, selector)
			}
		}
	}
	b.click("#stop")
}

func TestThePapersRuleIsSuitedToTheJobAndOneThatCannotHoldSaysSo(t *testing.T) {
	b := glimpse(t)
	b.click("#settings")
	b.fill("#rule", "waste=0.5% and top=1%")
	b.sees(".rule .futile", "every layout of this job wastes at least")
	b.click("#examples")
	b.click("#example-C3")
	b.laidOut()
	b.until(`!$(".futile")`)
	b.choose("#method", "VNS")
	b.choose("#preset", "Paper: little waste")
	b.sees("#pilot", "come from a pilot")
	b.until(`/^\(waste=[\d.]+% and top=[\d.]+%\) or seconds=5$/.test($("#rule").value)`)
	b.click("#pack")
	b.click("#details")
	b.sees("#memberships", "when the rule reached the cut")
}

// A savedFigure is what the tests read of an SVG file.
type savedFigure struct {
	XMLName xml.Name
	Title   string   `xml:"title"`
	Words   []string `xml:"text"` // those of the page around the pictures
	Ticks   []string `xml:"g>g>g>text"`
	Paths   []struct {
		Stroke string `xml:"stroke,attr"`
	} `xml:"g>g>path"`
}

func (b *tab) saveFigure(id string) (name string, figure savedFigure) {
	b.Helper()
	name, data := b.download("#save-" + id)
	b.check(xml.Unmarshal(data, &figure))
	if figure.XMLName.Space != "http://www.w3.org/2000/svg" || strings.Contains(string(data), "class=") {
		b.Errorf("it does not stand alone: %s", data)
	}
	return name, figure
}

func TestAChartIsSavedWithItsKeyInLightColours(t *testing.T) {
	b := glimpse(t)
	b.click("#theme")
	b.click("#view-compare")
	b.click("#remove-2")
	b.click("#remove-1")
	b.fill("#contender-0-stop", "iterations=9")
	b.click("#compare")
	b.until(`$("#race") && !$("#compare.busy")`)
	name, figure := b.saveFigure("race")
	var strokes []string
	for _, path := range figure.Paths {
		strokes = append(strokes, path.Stroke)
	}
	hasKey := strings.Join(figure.Words, "") == "1. random · iterations=9"
	hasCurve := slices.Contains(strokes, "rgb(0, 114, 178)")
	if name != "Best-length-over-time.svg" || !hasKey || !hasCurve || figure.Ticks == nil {
		t.Errorf("%s: %+v", name, figure)
	}
	b.until(`document.documentElement.dataset.theme === "dark"`)
}

func TestAStudyEndsInSentencesAndPanelsThatNameItsRules(t *testing.T) {
	b := glimpse(t)
	b.click("#view-study")
	b.choose("#experiment", "your own")
	b.click("#study-grasp")
	b.fill("#study-rules", "iterations=1\niterations=300")
	b.click("#study")
	b.sees(".conclusions", "Pure random search. “iterations=300” is ahead of “iterations=1” by")
	b.sees(".conclusions", "300 times as many layouts: clear of the noise.")
	b.sees("#study-panels .name", "iterations=300")
	if _, report := b.download("#study-markdown"); !strings.HasSuffix(string(report), "clear of the noise.\n") {
		t.Errorf("got %s", report)
	}
}
