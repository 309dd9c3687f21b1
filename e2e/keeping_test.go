package e2e

import (
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"banda/internal/draft"
)

func TestAWorseSearchIsNamedAndTheBestLayoutStaysInReach(t *testing.T) {
	b := open(t)
	best := b.eval(`$("#length").textContent`)
	b.click("#settings")
	b.choose("#method", "random")
	b.fill("#rule", "iterations=1")
	b.click("#settings")
	b.sees("#unusual", "Pure random search; rule iterations=1")
	b.click("#pack")
	b.sees(".caveat", "takes only "+best)
	b.shoot("caveats")
	b.reload()
	b.click("#shorter")
	b.sees("#length", best)
	b.drop("list.csv", []byte("Width,Length,Qty\n300,200,9\n"))
	b.click("#accept")
	b.holds("#name", "list")
	b.until(`$("#length") && !$(".caveat")`)
}

func TestALinkHasPricesOnlyWhenAsked(t *testing.T) {
	b := glimpse(t)
	if project, err := draft.ReadLink(b.link()); err != nil || project.Job.Price != "" {
		t.Errorf("got %+v, %v", project, err)
	}
	if price := b.project().Job.Price; price != "6.50" {
		t.Errorf("when asked, it has the price %q", price)
	}
}

func TestTheReplaysKeyMeasuresThePiecesThatShow(t *testing.T) {
	const key = `$(".analysis .key").textContent`
	b := glimpse(t)
	b.click("#analyse")
	whole := b.eval(key)
	b.focus("#replayed")
	b.press(input.Home, input.ArrowRight)
	if first := b.eval(key); first == whole || strings.Contains(first, "-") {
		t.Errorf("with one piece, it reads %q", first)
	}
	b.press(input.End)
	b.sees(".analysis .key", whole)
}

func TestADoubleClickOnADeleteButtonCanBeUndone(t *testing.T) {
	b := glimpse(t)
	for _, name := range []string{"First", "Second"} {
		b.click("#new")
		b.fill("#name", name)
	}
	b.click("#jobs")
	at := b.middleOf(`.jobs [id^="delete-"]`)
	for range 2 {
		b.page.Mouse.MustMoveTo(at.X, at.Y).MustClick(proto.InputMouseButtonLeft)
		b.drawn()
	}
	b.shoot("deleted")
	if got := b.eval(`[...document.querySelectorAll(".deleted s")].map((e) => e.textContent)`); got != "Second" {
		t.Errorf("deleted: %s", got)
	}
	b.reload()
	b.holds("#name", "First")
	b.click("#jobs")
	b.click("#deleted")
	b.click(".deleted")
	b.sees(".entry strong", "Second")
}

func TestABackupCarriesTheJobsToAnotherBrowser(t *testing.T) {
	b := glimpse(t, `navigator.storage && (navigator.storage.persist = async () => (spied.persisted = true));`)
	b.click("#jobs")
	b.until(`$("#backup:disabled") && !spied.persisted`)
	b.click("#close")
	b.fill("#name", "Mine")
	b.until(`spied.persisted`)
	length := b.eval(`$("#length").textContent`)
	b.click("#jobs")
	name, backup := b.download("#backup")
	other := glimpse(t)
	other.drop(name, backup)
	other.sees("#restored", "Jobs restored: 1. Already here: 0.")
	other.click(`li:has([id^="delete-"]) .entry`)
	other.holds("#name", "Mine")
	other.sees("#length", length)
}

func TestAStudysResultsOutlastAReload(t *testing.T) {
	b := glimpse(t)
	b.click("#view-study")
	b.choose("#experiment", "your own")
	b.fill("#study-rules", "iterations=3")
	b.click("#study")
	b.until(`$("tbody") && !$("#study.busy")`)
	results := b.eval(`$("tbody").textContent`)
	b.reload()
	b.sees("tbody", results)
	b.until(`!$("#earlier")`)
	b.fill("#study-seeds", "7")
	b.sees("#earlier", "earlier set-up")
}

func TestBackClosesADialogOrReturnsToTheLastViewAndThenLeaves(t *testing.T) {
	b := glimpse(t)
	step := func(way, view string) {
		t.Helper()
		b.eval(`history.` + way + `()`)
		b.until(`$("#view-` + view + `[aria-current]") && !$("dialog").open`)
	}
	b.click("#view-compare")
	b.click("#view-study")
	for range 3 { // a dialog that is closed leaves no step behind
		b.click("#help")
		b.click("#close")
	}
	step("back", "compare")
	step("forward", "study")
	b.click("#export")
	step("back", "study")
	b.click("#export")
	b.reload()
	step("back", "compare")
	step("back", "pack")
	b.drop("list.csv", messyList)
	b.until(`$(".preview")`)
	step("back", "pack")
	b.reportErrors()
	b.eval(`history.back()`)
	b.until(`location.href === "about:blank"`)
}
