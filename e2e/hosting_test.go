package e2e

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"banda/e2e/rig"
	"banda/internal/site"
	"banda/internal/testtool"
)

// The limits on the site's size, in bytes.
const (
	upToFirstLayout = 3.5e6
	wholeSite       = 10e6
)

func TestTheSiteIsSmall(t *testing.T) {
	var whole bytes.Buffer
	writer := gzip.NewWriter(&whole)
	for name, data := range files {
		if name != "banda.html" { // which is the same site once more
			_, _ = writer.Write(data)
		}
	}
	if err := writer.Close(); err != nil {
		t.Fatal(err)
	}
	t.Logf("%d bytes gzipped", whole.Len())
	if whole.Len() > wholeSite {
		t.Error("that is too much")
	}
}

// holdsRegistration keeps the service worker from being registered until the test lets it, and
// notes whether a layout was on the screen by then.
const holdsRegistration = `{
	const register = ServiceWorkerContainer.prototype.register;
	ServiceWorkerContainer.prototype.register = async function (...args) {
		spied.drawnFirst = Boolean($("#canvas .c0")?.getAttribute("d"));
		await new Promise((done) => (spied.register = done));
		return register.apply(this, args);
	};
}`

func TestAFirstVisitIsSmallAndThenAllWorksOfflineUnderASubPath(t *testing.T) {
	var sent atomic.Int64
	host := rig.Serve(files, func(name string, h http.Header) {
		sent.Add(int64(len(files[name])))
		h.Set("Cache-Control", "no-store")
	})
	defer host.Close()
	b := newTab(t, "if (isSecureContext) "+holdsRegistration)
	b.visit(host.Address())
	b.until(`spied.register && $("#length")`)
	first := sent.Load()
	if first > upToFirstLayout || b.eval(`spied.drawnFirst`) != "true" {
		t.Errorf("%d bytes came before the offline copy, which began after a layout: %s",
			first, b.eval(`spied.drawnFirst`))
	}
	b.eval(`spied.register()`)
	b.until(`navigator.serviceWorker.controller`)
	b.until(`performance.getEntriesByType("resource").every((r) => r.name.startsWith(location.origin))`)
	t.Logf("%d bytes up to the first layout, and %d with the offline copy", first, sent.Load())
	if sent.Load()-first >= int64(len(files["banda.wasm.gz"])+len(files["formats.wasm.gz"])) {
		t.Error("the page's module was downloaded twice")
	}

	host.Close()
	for _, page := range []string{"", "index.html?from=mail"} {
		b.visit(host.Address() + page)
		b.until(`banda.solve("2\n1\n1 1").then((r) => r.optimal)`)
	}
	b.fromWorkbookToPDF()
}

func TestHostsThatMislabelTheModules(t *testing.T) {
	for header, value := range map[string]string{"Content-Type": "text/plain", "Content-Encoding": "gzip"} {
		host := rig.Serve(files, func(name string, h http.Header) {
			if strings.HasSuffix(name, ".wasm.gz") {
				h.Set(header, value)
			}
		})
		t.Cleanup(host.Close)
		b := newTab(t)
		b.visit(host.Address())
		b.until(`$("#length") && navigator.serviceWorker.controller`)
		b.fromWorkbookToPDF()
	}
}

func TestAMissingModuleIsExplained(t *testing.T) {
	b, broken := newTab(t), maps.Clone(files)
	delete(broken, "banda.wasm.gz")
	b.host.Publish(broken)
	b.navigate(b.host.Address())
	b.sees("#splash", "shortest layout")
	b.sees(".fatal", "HTTP 404")
	b.navigate("about:blank")
}

func oneFile(t *testing.T) string {
	dir := t.TempDir()
	if err := (site.Files{"banda.html": files["banda.html"]}).Write(dir); err != nil {
		t.Fatal(err)
	}
	return "file://" + filepath.Join(dir, "banda.html")
}

func TestTheOneFileAppRunsFromDisk(t *testing.T) {
	b := newTab(t)
	b.visit(oneFile(t))
	b.packed()
	b.until(`spied.workers.length === 2`)
	b.fromWorkbookToPDF()
}

func TestBundledInstancesAreOffered(t *testing.T) {
	// The first layout is put off, so that whatever does not wait for it comes first.
	b := newTab(t, `const post = Worker.prototype.postMessage, fetchNow = fetch;
		Worker.prototype.postMessage = function (message) { setTimeout(() => post.call(this, message), 300); };
		window.fetch = (address) => {
			if (address.includes("formats")) spied.early = !$("#canvas .c0")?.getAttribute("d");
			return fetchNow(address);
		};`)
	dir := t.TempDir()
	b.check(os.WriteFile(filepath.Join(dir, "ours.txt"), []byte("4\n1\n2 3\n"), 0o600))
	b.check(os.WriteFile(filepath.Join(dir, "notes"), []byte("hello"), 0o600))
	const pieces = `<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>` +
		`<row><c><v>2</v></c><c><v>3</v></c><c><v>4</v></c></row>`
	const titles = `<sst><si><t>Width</t></si><si><t>Length</t></si><si><t>Strip width</t></si></sst>`
	b.check(os.WriteFile(filepath.Join(dir, "theirs.xlsx"), testtool.Workbook(titles, pieces), 0o600))
	skipped := 0
	bundled, err := site.Build(t.Context(), "..", dir, func(error) { skipped++ })
	if err != nil || skipped != 1 {
		t.Fatalf("%d files were skipped: %v", skipped, err)
	}
	b.host.Publish(bundled)
	b.visit(b.host.Address())
	b.click("#examples")
	b.click("#example-0")
	b.holds("#name", "ours")
	b.click("#examples")
	b.click("#example-1")
	b.holds("#name", "theirs")
	if b.eval(`spied.early`) != "false" {
		t.Error("the second module was asked for before the first layout was drawn")
	}
}

// mainPath edits the example, packs it until it is stopped, saves its cut sheet, takes a step
// of the lesson and saves that figure, and gives the job's link.
const mainPath = `(async () => {
	const $ = (selector) => document.querySelector(selector);
	const until = async (found) => {
		while (!found()) await new Promise((done) => setTimeout(done, 20));
		return found();
	};
	const type = (field, text) => {
		field.value = text;
		field.dispatchEvent(new Event("input", { bubbles: true }));
	};
	await until(() => $("#pack") && $("#length"));
	$("#settings").click();
	type(await until(() => $("#rule")), "never");
	type($("#cell-0-3"), "2");
	(await until(() => $("#pack-again"))).click();
	await until(() => $("#stop") && $("#length"));
	$("#stop").click();
	await until(() => $("#why").textContent.includes("Stopped"));
	await until(() => $("#canvas .c0")?.getAttribute("d")?.split("M").length === 3);
	let saved;
	HTMLAnchorElement.prototype.click = function () { saved = this.download; };
	$("#export").click();
	(await until(() => $("#export-pdf"))).click();
	await until(() => saved);
	$("#view-learn").click();
	(await until(() => $("#step-4"))).dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
	(await until(() => $("#film-step"))).click();
	await until(() => $("#film-at").value === "2" && location.hash === "#learn/searches");
	$("#save-film").click();
	await until(() => saved === "Pure-random-search.svg");
	$("#view-pack").click();
	await until(() => $("#pack"));
	$("#share").click();
	return until(() => $("#link")?.value);
})()`

func TestTheMainPathInFirefox(t *testing.T) {
	ctx, end := context.WithTimeout(t.Context(), 3*patience)
	defer end()
	firefox, wait, err := rig.StartFirefox(ctx, t.TempDir())
	if errors.Is(err, rig.ErrNoFirefox) {
		testtool.Missing(t, "Firefox")
	}
	b := newTab(t)
	b.check(err)
	defer wait()
	defer end()
	for _, address := range []string{oneFile(t), b.host.Address()} {
		b.check(firefox.Open(address))
		link, err := firefox.Eval(mainPath)
		b.check(err)
		b.visit(link)
		b.holds("#cell-0-3", "2")
		b.until(`$("#length")`)
	}
}
