package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
)

// overdue makes a redraw due, and keeps the browser from it until the script has ended. The next
// call into Go then brings it, as on a busy machine.
const overdue = `$("#theme").click(); for (const end = performance.now() + 100; performance.now() < end; );`

// editDuringRedraw sets a control as the browser does, and lets a redraw come before the control's listener.
func (b *tab) editDuringRedraw(selector, value string) {
	b.Helper()
	b.call(`(selector, value) => {`+overdue+`
		addEventListener("input", window.onclick, { capture: true, once: true }); // any way into Go will do
		$(selector).value = value;
		for (const kind of ["input", "change"]) $(selector).dispatchEvent(new Event(kind, { bubbles: true }));
	}`, selector, value)
	b.drawn()
}

// A box is ticked before the click, which go-app hears at the window, and reports its change after it.
func TestARedrawDoesNotUntickABoxThatIsBeingClicked(t *testing.T) {
	b := open(t)
	b.eval(`addEventListener("mouseup", () => {` + overdue + `}, { once: true })`)
	b.click("#rotate")
	if !b.project().Job.NoRotate {
		t.Error("the click was lost")
	}
}

func TestARedrawLosesNoEditThatIsOnItsWay(t *testing.T) {
	b := open(t)
	b.editDuringRedraw("#name", "Posters")
	b.editDuringRedraw("#cell-0-3", "7")
	b.editDuringRedraw("#unit", "cm")
	job := b.project().Job
	if job.Name != "Posters" || job.Rows[0].Copies != "7" || job.Unit != "cm" {
		t.Errorf("the name is %q, the first count %q and the unit %q", job.Name, job.Rows[0].Copies, job.Unit)
	}
}

// Saving would bring a later redraw of its own. So the job is one that is saved already, and only the replay changes.
func TestAControlThatARedrawPassedOverIsBroughtUpToDate(t *testing.T) {
	b := open(t)
	b.reload()
	b.click("#analyse")
	b.focus("#replayed")
	b.press(input.Home)
	b.holds("#replayed", "0")
	const endReplay = `$("#analyse").click(); $("#analyse").click();`
	b.eval(`(() => {` + endReplay + overdue + `$("#replayed").click(); })()`)
	b.until(`$("#replayed").value === $("#replayed").max`)
}
