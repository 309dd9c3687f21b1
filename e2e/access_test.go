package e2e

import (
	"os"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

const speaksSpanish = `Object.defineProperty(navigator, "languages", { value: ["es-ES", "en"] });`

// tour calls visit in every view and dialog.
func (b *tab) tour(visit func(name string)) {
	visit("pack")
	b.click("#settings")
	b.click("#analyse")
	b.fill("#rule", "(excess=3%..0% and rough=5%..1%) or stall=2000..20000")
	b.eval(`$("#set-1").scrollIntoView({ block: "center" })`)
	visit("rule")
	for _, name := range []string{"share", "export", "jobs", "examples", "generate", "import"} {
		b.click("#" + name)
		visit(name)
		b.press(input.Escape)
	}
	b.click("#help")
	b.click("#demo")
	b.until(`$("#demo-why").textContent && !$("#demo.busy")`)
	visit("help")
	b.click("#close")
	b.click("#rolls")
	for i, width := range []string{"1000", "500"} {
		b.click("#add-roll")
		b.fill([]string{"#roll-1-width", "#roll-2-width"}[i], width)
	}
	b.click("#rank")
	b.until(`$(".offers")`)
	visit("rolls")
	b.click("#close")
	b.drop("list.csv", messyList)
	b.until(`$(".preview")`)
	visit("preview")
	b.click("#close")
	b.drop("list.csv", unknownColumns)
	b.until(`$("#confirm-columns")`)
	visit("columns")
	b.click("#close")
	b.choose("#unit", "in")
	b.until(`$("#convert")`)
	visit("convert")
	b.click("#undo")
	b.drop("Wardrobe.csv", threeBoards)
	b.until(`$("#import-roll-2")`)
	visit("materials")
	b.click("#accept")
	b.until(`$("#batch-pdf:enabled")`)
	visit("shopping")
	b.click("#close")
	b.click("#examples")
	b.click("#example-plywood")
	b.until(`$(".ruled .titles text")`)
	b.packed()
	visit("sheets")
	b.click("#examples")
	b.click("#example-quilt")
	b.until(`$(".ruled .sections").getAttribute("d")`)
	b.packed()
	b.click("#rule-cost")
	b.until(`$("#rule-verdict").textContent`)
	b.focus("#replayed")
	b.press(input.Home, input.PageUp, input.PageUp, input.PageUp)
	visit("cuts")
	b.click("#examples")
	b.click(".choices button")
	b.packed()
	b.eval(holdDownloads)
	b.click("#export")
	b.click("#export-pdf")
	b.until(`$(".task progress")`)
	visit("task")
	b.click("#cancel-writing")
	b.fill("#cell-1-1", "abc")
	visit("stale")
	b.click("#undo")
	b.click("#view-compare")
	b.click("#compare")
	b.until(`document.querySelectorAll(".thumbnail").length === 3 && !$("#compare.busy")`)
	visit("compare")
	b.click("#record")
	b.until(`$(".hindsights") && !$("#record.busy")`)
	b.eval(`$(".hindsights").scrollIntoView({ block: "end" })`)
	visit("what-if")
	b.click("#view-study")
	b.choose("#experiment", b.eval(`$("#experiment").lastChild.text`))
	b.fill("#study-seeds", "2")
	b.click("#study")
	b.until(`$("tbody") && !$("#study.busy")`)
	visit("study")
	b.tourLesson(visit)
}

func (b *tab) tourLesson(visit func(name string)) {
	b.click("#view-learn")
	b.click("#piece-in")
	visit("learn-puzzle")
	for _, name := range []string{"order", "measures"} {
		b.click("#step-next")
		visit("learn-" + name)
	}
	b.click("#step-next")
	for _, method := range []string{"vns", "grasp", "fans"} {
		b.click("#search-" + method)
		b.click("#film-step")
		b.click("#film-step")
		visit("learn-" + method)
	}
	b.click("#step-next")
	visit("learn-crisp")
	b.click("#idea-4")
	visit("learn-fuzzy")
	b.click("#step-next")
	b.click("#guess-1")
	b.click("#try")
	b.until(`$("#story")`)
	visit("learn-question")
	b.click("#open-study")
	b.click("#study")
	b.until(`$(".tables")`)
	b.click("#study") // which stops it
	b.until(`$(".tables") && !$("#study.busy")`)
	visit("tables")
}

func TestEveryViewIsAccessibleAndFitsTheScreen(t *testing.T) {
	axe, err := os.ReadFile("node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatalf("%v: ./build.sh test gets axe-core", err)
	}
	for _, narrow := range []bool{false, true} {
		b, look := newTab(t), "wide-"
		if narrow {
			look = "narrow-"
			b.page.MustEvalOnNewDocument(speaksSpanish)
			b.page.MustSetViewport(380, 760, 1, true)
		}
		b.visit(b.host.Address())
		b.packed()
		if narrow {
			b.click("#theme")
		}
		b.call(`(source) => { (0, eval)(source); }`, string(axe))
		b.tour(func(name string) {
			b.shoot(look + name)
			if found := b.eval(seriousViolations); found != "" {
				t.Errorf("%s%s: %s", look, name, found)
			}
			if b.eval(scrollsSideways) == "true" {
				t.Errorf("%s%s is wider than the screen", look, name)
			}
			if found := b.eval(badLabels); found != "" {
				t.Errorf("%s%s: %s", look, name, found)
			}
		})
	}
}

const (
	seriousViolations = `axe.run({ resultTypes: ["violations"] }).then((report) => report.violations
		.filter((v) => ["serious", "critical"].includes(v.impact))
		.map((v) => v.id + ": " + v.nodes[0].html + " " + v.nodes[0].failureSummary).join("\n"))`
	// badLabels finds the texts of charts that are clipped, or that cover another, and the axes that repeat a number.
	badLabels = `[...document.querySelectorAll("svg.chart")].flatMap((chart) => {
		const frame = chart.getBoundingClientRect(), slack = 2;
		const texts = [...chart.querySelectorAll("text")].filter((text) => text.textContent);
		const boxes = texts.map((text) => text.getBoundingClientRect());
		const meet = (a, b) => a !== b && a.left < b.right - slack && b.left < a.right - slack &&
			a.top < b.bottom - 2 * slack && b.top < a.bottom - 2 * slack;
		const leaves = (a) => a.left < frame.left - slack || a.right > frame.right + slack ||
			a.top < frame.top - slack || a.bottom > frame.bottom + slack;
		const ticks = [...chart.querySelectorAll(".across text")].map((text) => text.textContent);
		const bad = texts.filter((_, i) => leaves(boxes[i]) || boxes.some((other) => meet(boxes[i], other)));
		return [...bad.map((text) => text.textContent), ...ticks.filter((tick, i) => ticks.indexOf(tick) < i)];
	}).join(" | ")`
	scrollsSideways = `[document.documentElement, $("dialog")].some((e) => e.scrollWidth > e.clientWidth + 1)`
)

func TestSpanishFollowsTheBrowserAndTheSwitchIsRemembered(t *testing.T) {
	b := open(t, speaksSpanish)
	b.sees("#pack", "Colocar")
	// The share used may come out whole, but a cost always has its decimal mark.
	b.until(`/^\d\d(,\d)?\s%.*coste \d+,\d\d/.test($(".used").textContent) && document.documentElement.lang === "es"`)
	b.click("#language")
	b.click("#theme")
	b.reload()
	b.sees("#pack", "Pack")
	b.until(`/^\d\d(\.\d)?%.*cost \d+\.\d\d/.test($(".used").textContent)`)
	b.until(`document.documentElement.dataset.theme === "dark"`)
}

// messyList is in Windows-1252, with a title, semicolons, decimal commas, a bad row and a total.
var messyList = []byte("Pedido 17;;;\r\n\r\nNombre;Cantidad;Largo (cm);Ancho (cm)\r\n" +
	"R\xf3tulo ma\xf1ana;2;120,5;40\r\n=Cartel;3;60;42,5\r\nRoto;1;abc;10\r\n;;;\r\nTotal;6;;\r\n")
