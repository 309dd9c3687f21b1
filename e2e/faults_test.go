package e2e

import (
	"strings"
	"testing"
)

func TestWorkersDieInMidSearch(t *testing.T) {
	b := open(t)
	b.load(endless())
	b.click("#pack")
	b.until(`$("#stop") && $("#length") && spied.workers.length === 2`)
	b.eval(`(spied.dead = spied.workers[0], Worker.prototype.__proto__.terminate.call(spied.dead))`)
	b.until(`!spied.workers.includes(spied.dead)`)
	b.until(`$("#stop") && !$(".notice")`)
	b.eval(`spied.workers[0].dispatchEvent(new ErrorEvent("error"))`)
	b.sees(".notice", "a worker has died")
	if order, _ := b.layout(); order.Count() != 264 {
		t.Error("the job is not intact")
	}
	b.until(`banda.solve("2\n1\n1 1").then((r) => r.optimal)`)
}

func TestStorageIsBlockedOrFull(t *testing.T) {
	for _, fault := range []string{
		`for (const name of ["localStorage", "sessionStorage"])
			Object.defineProperty(window, name, {
				configurable: true,
				get() { throw new DOMException("no", "SecurityError"); },
			});`,
		`Storage.prototype.setItem = () => { throw new DOMException("no", "QuotaExceededError"); };`,
	} {
		b := open(t, fault)
		b.fill("#name", "Kept")
		b.sees(".notice", "full or blocked")
		b.click("#new")
		b.click("#jobs")
		b.sees(".entry", "Kept")
	}
}

// Any call into Go may redraw. Here a redraw is overdue whenever the browser delivers a size.
func TestThePageIsNotRedrawnWhileASizeIsDelivered(t *testing.T) {
	b := open(t, `window.ResizeObserver = class extends ResizeObserver {
		constructor(hear) {
			super((entries) => {
				`+overdue+`
				const changes = new MutationObserver(() => {});
				changes.observe(document.documentElement, { subtree: true, attributes: true, childList: true });
				hear(entries);
				if (changes.takeRecords().length) spied.errors.push("the page was redrawn");
				changes.disconnect();
				spied.sizes = (spied.sizes ?? 0) + 1;
			});
		}
	};`)
	b.page.MustSetViewport(1200, 700, 1, false)
	b.until(`spied.sizes > 1`)
}

func TestStorageIsDamaged(t *testing.T) {
	b := open(t, `localStorage["banda.job.a"] = "{\u0000"; localStorage["banda.preferences"] = "[";
		localStorage["banda.job.b"] = '{"banda":9,"name":"Later"}\n{"banda":9}';`)
	b.sees(".notice", "it is damaged")
	b.sees(".notice", "newer version")
	b.until(`localStorage["banda.job.b"].endsWith('{"banda":9}')`)
}

func TestALinkIsCutShortOrNewer(t *testing.T) {
	b := open(t)
	b.fill("#name", "Mine")
	link := b.link()
	for address, want := range map[string]string{
		link[:len(link)-30]:                      "cut short",
		strings.Replace(link, "#v1.", "#v3.", 1): "newer version",
		b.host.Address() + "#100%":               "damaged",
	} {
		b.visit(address)
		b.sees(".notice", want)
		b.holds("#name", "Mine")
		b.click("#dismiss-0")
		b.call(`(address) => { location.href = address; }`, address)
		b.sees(".notice", want)
	}
}

func TestRunAndStopFiftyTimesLeaksNothing(t *testing.T) {
	b := open(t)
	b.load(endless())
	presses := func() float64 {
		return b.number(`(async () => {
			for (let i = 0; i < 100; i++) {
				const id = i % 2 ? "#stop" : "#pack";
				while (!$(id)) await new Promise(requestAnimationFrame);
				$(id).click();
				await new Promise((done) => setTimeout(done, (i * 7) % 40));
			}
			return spied.instance.exports.mem.buffer.byteLength;
		})()`)
	}
	if first, second := presses(), presses(); second > first+32<<20 {
		t.Errorf("memory grew from %.0f to %.0f bytes", first, second)
	}
	b.until(`spied.workers.length <= 2 && $("#pack") && !$(".notice")`)
	b.click("#pack")
	b.until(`$("#stop") && $("#length")`)
}
