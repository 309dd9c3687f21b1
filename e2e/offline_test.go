package e2e

import (
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"net/http"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"banda/e2e/rig"
	"banda/internal/site"
)

// release returns the site under another version.
func release(version string) site.Files {
	next := maps.Clone(files)
	old := regexp.MustCompile(`"version":"(\w+)"`).FindSubmatch(files["sw.js"])[1]
	for _, name := range []string{"index.html", "sw.js"} {
		next[name] = bytes.ReplaceAll(files[name], old, []byte(version))
	}
	return next
}

// update has the browser look for a new release, and waits until that is installed or refused.
const update = `navigator.serviceWorker.ready.then(async (r) => {
	await r.update();
	const worker = r.installing ?? r.waiting;
	while (worker?.state === "installing") await new Promise((done) => setTimeout(done, 20));
})`

// isKept is true once the page's own service worker is in charge, and has the whole release.
const isKept = `navigator.serviceWorker.controller?.scriptURL === new URL("sw.js", location.href).href &&
	caches.match("formats.wasm.gz").then(async (kept) => kept && (await caches.match("index.html")))`

// serve puts the tab on a host whose headers a test decides.
func (b *tab) serve(header func(name string, h http.Header)) {
	b.host = rig.Serve(files, header)
	b.Cleanup(b.host.Close)
}

// worksOffline ends the host, and packs a job without it.
func (b *tab) worksOffline(address string) {
	b.Helper()
	b.until(isKept)
	b.host.Close()
	b.visit(address)
	b.until(`banda.solve("2\n1\n1 1").then((r) => r.optimal)`)
}

func uncached(_ string, h http.Header) { h.Set("Cache-Control", "no-store") }

func unzipping(name string, h http.Header) {
	if strings.HasSuffix(name, ".gz") {
		h.Set("Content-Encoding", "gzip")
	}
}

// halved returns a site with a file cut short. Of a module, what is left unzips without a fault.
func halved(whole site.Files, name string) site.Files {
	broken := maps.Clone(whole)
	broken[name] = whole[name][:len(whole[name])/2]
	if reader, err := gzip.NewReader(bytes.NewReader(whole[name])); err == nil {
		var zipped bytes.Buffer
		writer := gzip.NewWriter(&zipped)
		_, _ = io.CopyN(writer, reader, 100_000)
		_ = writer.Close()
		broken[name] = zipped.Bytes()
	}
	return broken
}

func TestAFailedUpdateLeavesTheOldVersionAndAGoodOneIsOffered(t *testing.T) {
	for _, header := range []func(string, http.Header){nil, unzipping} {
		b := newTab(t)
		b.serve(header)
		b.visit(b.host.Address())
		b.fill("#name", "Mine")
		b.until(isKept)
		for _, name := range []string{"banda.wasm.gz", "formats.wasm.gz", "index.html"} {
			b.host.Publish(halved(release("second"), name))
			b.eval(update)
			if b.eval(`navigator.serviceWorker.ready.then((r) => r.waiting)`) != "null" {
				t.Errorf("half of %s was installed", name)
			}
		}
		b.reload()
		b.until(`!$("script").src.includes("second") && !$("#update") && $("#length")`)
		b.host.Publish(release("second"))
		b.eval(update)
		b.click("#update")
		b.until(`$("script")?.src.includes("second") && $("#name")?.value === "Mine"`)
	}
}

func TestACopyThatFailsToStartIsFetchedAfreshWithItsLink(t *testing.T) {
	b := glimpse(t)
	b.fill("#name", "Sent")
	link := b.link()
	b.fill("#name", "Mine")
	b.until(isKept)
	b.eval(`caches.keys().then(([name]) => caches.open(name))
		.then((c) => c.put("banda.wasm.gz", new Response("\\0asm")))`)
	b.visit(link)
	b.holds("#name", "Sent")
	b.click("#jobs")
	b.sees(".entry", "Mine")
	b.worksOffline(b.host.Address())
}

// The host lets the browser cache the broken module.
func TestAFirstVisitDuringAnUploadIsMendedByTheNext(t *testing.T) {
	swapped := maps.Clone(files)
	swapped["banda.wasm.gz"] = []byte("\x00asm\x01\x00\x00\x00") // whole, but of no release
	for _, broken := range []site.Files{halved(files, "banda.wasm.gz"), swapped} {
		b := newTab(t)
		b.host.Publish(broken)
		b.navigate(b.host.Address())
		b.sees(".fatal", "could not start")
		b.host.Publish(files)
		b.click(".fatal button")
		b.laidOut()
	}
}

func TestAnEvictedCacheIsFilledAgain(t *testing.T) {
	b := newTab(t)
	b.serve(uncached)
	b.visit(b.host.Address())
	b.until(isKept)
	b.eval(`caches.keys().then((names) => Promise.all(names.map((name) => caches.delete(name))))`)
	b.reload()
	b.worksOffline(b.host.Address())
	b.fromWorkbookToPDF()
}

func TestAHostWithNoIndexForFoldersWorksOffline(t *testing.T) {
	b := newTab(t)
	b.serve(uncached)
	b.host.DropIndex()
	b.visit(b.host.Address() + "index.html")
	b.worksOffline(b.host.Address())
}

func TestASiteInsideAnotherOffersNoUpdateAndKeepsItsOwnCopy(t *testing.T) {
	both := maps.Clone(files)
	for name, data := range release("inner") {
		both["next/"+name] = data
	}
	var modules atomic.Int32
	b := newTab(t)
	b.serve(func(name string, h http.Header) {
		uncached(name, h)
		if name == "next/banda.wasm.gz" {
			modules.Add(1)
		}
	})
	b.host.Publish(both)
	b.visit(b.host.Address())
	b.until(isKept)
	b.visit(b.host.Address() + "next/")
	b.until(isKept)
	b.drawn()
	if b.eval(`window.bandaBoot.update`) != "undefined" || modules.Load() != 1 {
		t.Errorf("an update was offered, or the module was sent %d times", modules.Load())
	}
	b.worksOffline(b.host.Address() + "next/")
	b.worksOffline(b.host.Address())
}
