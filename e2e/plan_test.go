package e2e

import (
	"bytes"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"banda/internal/draft"
	"banda/internal/testtool"
	"banda/solver"
)

// printed downloads the cut sheet from the open export dialog, and returns it with its text on one line.
func (b *tab) printed() (file []byte, text string) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		testtool.Missing(b, "poppler-utils")
	}
	_, file = b.download("#export-pdf")
	command := exec.Command("pdftotext", "-raw", "-", "-")
	command.Stdin = bytes.NewReader(file)
	out, err := command.Output()
	b.check(err)
	return file, strings.Join(strings.Fields(string(out)), " ")
}

// stacked is a job of equal pieces that fill the strip's width, with its layout.
func stacked(job draft.Draft, length, count int) draft.Project {
	job.Name = "stack"
	job.Rows = []draft.Row{{Label: "Panel", W: job.Width, H: fmt.Sprint(length), Copies: fmt.Sprint(count)}}
	run := &draft.Run{}
	for i := range count {
		run.Layout = append(run.Layout, [4]solver.Length{0, 0, solver.Length(i*length) * solver.One, 0})
	}
	return draft.Project{Job: job, Run: run}
}

func TestThePageLeadsWithWhatToBuy(t *testing.T) {
	b := open(t)
	b.load(stacked(draft.Draft{Unit: "in", Width: "54", Price: "$12/yd"}, 109, 2))
	b.sees(".length", "6 1/8 yd exactly 218 in")
	b.sees(".used", "cost $73.50")
}

func TestTheSpanishCutSheetTellsWhatTheImportLeftOut(t *testing.T) {
	b := open(t, speaksSpanish)
	b.drop("pedido.csv", messyList)
	b.fill("#import-width", "1370")
	b.click("#accept")
	b.sees("#left-out", "Filas omitidas al importar: 3")
	b.packed()
	b.fill("#cell-1-0", "看板")
	b.click("#export")
	file, text := b.printed()
	b.sees(".notice.bad", "van por su número: #2")
	for _, want := range []string{"Qué comprar", "1 370 cm", "«Roto 1 abc 10»: no se pudo leer", "#1 Rótulo mañana"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %s", want, text)
		}
	}
	if !bytes.Contains(file, []byte("/MediaBox [0 0 595.28 841.89]")) {
		t.Error("it is not on A4")
	}
	b.click("#forget-origin")
	b.click("#export")
	if _, text := b.printed(); strings.Contains(text, "Roto") {
		t.Errorf("the note was removed, but it is in %s", text)
	}
}

func TestThePaperFollowsTheRegionUntilItIsChosen(t *testing.T) {
	b := open(t, `Object.defineProperty(navigator, "languages", { value: ["en-CA", "en"] });`)
	b.click("#export")
	b.click("#labels")
	file, text := b.printed()
	if !bytes.Contains(file, []byte("/MediaBox [0 0 612.00 792.00]")) || !strings.Contains(text, "8 of 8") {
		t.Errorf("it is not on Letter, with labels: %s", text)
	}
	b.click("#export")
	b.choose("#paper", "A4")
	if name, _ := b.download("#export-outlines"); !strings.HasSuffix(name, "-outlines.svg") {
		t.Errorf("the outlines are called %s", name)
	}
	b.reload()
	b.click("#export")
	b.holds("#paper", "a4")
}

func TestALongRollOpensWholeAndATurnSaysWhereItWent(t *testing.T) {
	const count = 60
	b := open(t)
	b.load(stacked(draft.Draft{Unit: "mm", Width: "1000"}, 700, count))
	b.sees("#canvas-hint", "wrapped in rows")
	if drawn := len(b.rectangles()); drawn < count {
		t.Fatalf("only %d pieces show", drawn)
	}
	canvas, first := b.box("#canvas"), b.rectangles()[1]
	b.page.Mouse.MustMoveTo(canvas.X+first.X+first.W/2, canvas.Y+first.Y+first.H/2)
	b.page.Mouse.MustClick(proto.InputMouseButtonLeft)
	b.until(`$(".overview .seen").getAttribute("d")`)
	b.press(input.KeyN, input.KeyN)
	b.sees("#canvas-hint", "Panel (1,000 × 700) lies 700 mm from the start of the roll, and 0 mm from its side")
	b.press(input.KeyR)
	b.sees(".notice", "It now lies 42,000 mm from the start of the roll")
	b.press(input.Escape, input.Digit0)
	b.sees("#canvas-hint", "wrapped in rows")
}

func TestCellsShowTheirWholeNumbers(t *testing.T) {
	const clipped = `[...document.querySelectorAll(".row > :nth-child(n + 3) input, .row .number")]
		.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.value ?? cell.textContent).join()`
	b := open(t)
	for _, width := range []int{1360, 380} {
		b.page.MustSetViewport(width, 800, 1, false)
		for _, row := range []draft.Row{
			{W: "1234.5", H: "88888", Copies: "8"},
			{W: `108 15/16"`, H: "23 13/16", Copies: "1200"},
			{W: "1234.567891", H: "2400 mm", Copies: "100000"},
		} {
			b.load(draft.Project{Job: draft.Draft{Name: row.W, Unit: "mm", Rows: []draft.Row{row}}})
			b.holds("#cell-0-1", row.W)
			b.drawn()
			if got := b.eval(clipped); got != "" || b.box("#cell-0-0").Width < 36 {
				t.Errorf("at %d px, %s is clipped, and the name has %v px", width, got, b.box("#cell-0-0").Width)
			}
		}
	}
}
