package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"banda/internal/site"
)

// documentedPolicy returns the Content-Security-Policy that the manual gives.
func documentedPolicy(t *testing.T) string {
	manual, err := os.ReadFile("../docs/hosting.md")
	found := regexp.MustCompile(`(?m)^Content-Security-Policy: (.+)$`).FindSubmatch(manual)
	if found == nil {
		t.Fatalf("the manual gives no policy: %v", err)
	}
	return string(found[1])
}

const reportsViolations = `addEventListener("securitypolicyviolation",
	(e) => spied.errors.push(e.violatedDirective + " " + e.blockedURI));`

func TestAllWorksUnderTheStrictPolicyAlsoOffline(t *testing.T) {
	policy := documentedPolicy(t)
	b := newTab(t, reportsViolations)
	b.serve(func(name string, h http.Header) {
		uncached(name, h)
		h.Set("Content-Security-Policy", policy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cross-Origin-Embedder-Policy", "require-corp")
		h.Set("Vary", "*")
	})
	b.visit(b.host.Address())
	b.laidOut()
	if first, second := b.box("#cell-0-0"), b.box("#cell-1-0"); second.Y-first.Y != 32 {
		t.Errorf("the table's rows lie at %v and %v", first.Y, second.Y)
	}
	b.worksOffline(b.host.Address())
	for _, name := range []string{"index.html", "boot.js", "banda.wasm.gz"} {
		kept := b.call(`async (name) => (await fetch(name)).headers.get("Content-Security-Policy")`, name)
		if kept != policy || b.eval(`crossOriginIsolated`) != "true" {
			t.Errorf("%s is kept with the policy %q", name, kept)
		}
	}
	for i, export := range []string{"pdf", "png"} {
		b.click("#export")
		b.click("#export-" + export)
		b.until(`spied.downloads.length > ` + strconv.Itoa(i))
	}
}

func TestPackingWorksUnderAPolicyThatOnlyThePageHas(t *testing.T) {
	b := newTab(t)
	b.serve(func(name string, h http.Header) {
		if name == "index.html" {
			h.Set("Content-Security-Policy", "script-src 'self' 'wasm-unsafe-eval'")
		}
	})
	b.visit(b.host.Address())
	b.laidOut()
	b.until(`!$(".notice")`)
}

func TestWhatAHostPutsInThePageDoesNoHarm(t *testing.T) {
	const injected = `<body><noscript><img alt=""></noscript><div id="banner">Hosted</div><progress></progress>`
	rewritten := maps.Clone(files)
	rewritten["index.html"] = bytes.Replace(files["index.html"], []byte("<body>"), []byte(injected), 1)
	b := newTab(t)
	b.host.Publish(rewritten)
	b.visit(b.host.Address())
	b.laidOut()
	if b.eval(`!$("#splash") && $("#banner").textContent`) != "Hosted" {
		t.Error("the splash has stayed, or the host's banner has gone")
	}
	b.worksOffline(b.host.Address())
}

func TestABarePercentSignInThePathIsBorne(t *testing.T) {
	// Go's server would refuse the request, so the address changes just before the page starts.
	b := glimpse(t, `if (isSecureContext) history.replaceState(null, "", "100%-and-50%zz");`)
	if link := b.link(); !strings.HasPrefix(link, b.host.Address()+"100%-and-50%zz#v") {
		t.Errorf("the link is %.80s", link)
	}
	dir := filepath.Join(t.TempDir(), "100%")
	b.check(site.Files{"banda.html": files["banda.html"]}.Write(dir))
	b = newTab(t)
	b.visit("file://" + filepath.Join(dir, "banda.html"))
	b.laidOut()
}

func TestAnotherApplicationsStorageIsLeftAlone(t *testing.T) {
	const theirs = `{"value":"token","expiresAt":"2001-01-01T00:00:00Z"}`
	b := glimpse(t)
	b.call(`(value) => { localStorage.theirs = value; }`, theirs)
	b.reload()
	b.laidOut()
	if got := b.eval(`localStorage.theirs`); got != theirs {
		t.Errorf("it holds %s", got)
	}
}

func TestThePackedExampleShowsBeforeTheModuleComes(t *testing.T) {
	const early = 100_000
	var sent atomic.Int64
	held := make(chan struct{})
	let := sync.OnceFunc(func() { close(held) })
	defer let()
	b := newTab(t, speaksSpanish)
	b.serve(func(name string, _ http.Header) {
		if name == "banda.wasm.gz" {
			<-held
		}
		sent.Add(int64(len(files[name])))
	})
	b.navigate(b.host.Address())
	b.until(`$("#splash figcaption").innerText.startsWith("Un ejemplo: 26 ") && $("#splash progress").offsetWidth`)
	b.shoot("splash")
	pieces := b.number(`[...document.querySelectorAll("#splash .piece")]
		.filter((piece) => getComputedStyle(piece).fill !== "rgb(0, 0, 0)").length`)
	if pieces != 26 || sent.Load() > early {
		t.Errorf("%v pieces show after %d bytes", pieces, sent.Load())
	}
	t.Logf("the example shows after %d bytes", sent.Load())
	let()
	b.laidOut()
}
