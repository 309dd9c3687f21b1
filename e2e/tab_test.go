package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"

	"banda/e2e/rig"
)

const (
	// patience only ends a test that would otherwise hang; no test measures time.
	patience  = 2 * time.Minute
	pollEvery = 15 * time.Millisecond
)

// spies lets a test see the page's workers, downloads and errors.
const spies = `
window.$ = (selector) => document.querySelector(selector);
window.spied = { workers: [], made: 0, downloads: [], errors: [] };
addEventListener("error", (e) => spied.errors.push(e.message));
addEventListener("unhandledrejection", (e) => spied.errors.push(String(e.reason)));
window.Worker = class extends Worker {
  constructor(source) { super(source); spied.made++; spied.workers.push(this); }
  terminate() { super.terminate(); spied.workers = spied.workers.filter((w) => w !== this); }
};
HTMLAnchorElement.prototype.click = function () { spied.downloads.push({ name: this.download, href: this.href }); };
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...args) => (spied.instance = await instantiate(...args));
Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
`

// A tab is a page in a browser profile of its own.
type tab struct {
	testing.TB
	page    *rod.Page
	profile *rod.Browser
	host    *rig.Host
}

// newTab returns a blank tab, which runs the scripts before each page.
func newTab(t testing.TB, scripts ...string) *tab {
	profile, host := chromium.MustIncognito(), rig.Serve(files, nil)
	t.Cleanup(host.Close)
	t.Cleanup(profile.MustClose)
	return (&tab{TB: t, profile: profile, host: host}).another(scripts...)
}

// another returns a second tab of the same profile.
func (b *tab) another(scripts ...string) *tab {
	page := b.profile.MustPage().WithPanic(func(err any) { b.Fatalf("%v\n%s", err, debug.Stack()) })
	page.MustSetViewport(1360, 820, 1, false)
	page.MustEvalOnNewDocument(spies + strings.Join(scripts, "\n"))
	other := &tab{TB: b.TB, page: page, profile: b.profile, host: b.host}
	b.Cleanup(other.reportErrors)
	return other
}

// reportErrors fails the test if the page has had an error. Each page is asked before it is left.
func (b *tab) reportErrors() {
	b.Helper()
	errors := b.eval(`window.spied ? spied.errors.join() + ($(".fatal")?.textContent ?? "") : ""`)
	if errors != "" {
		b.Errorf("the page had errors: %s", errors)
	}
}

// open returns a tab on which the first example has been packed.
func open(t testing.TB, scripts ...string) *tab {
	b := newTab(t, scripts...)
	b.visit(b.host.Address())
	b.packed()
	return b
}

// glimpse is like open, for a test that any layout will do for.
func glimpse(t testing.TB, scripts ...string) *tab {
	b := newTab(t, scripts...)
	b.visit(b.host.Address())
	b.laidOut()
	return b
}

// navigate returns once the tab shows a new document, which is not so after a mere change of fragment.
func (b *tab) navigate(address string) {
	b.Helper()
	// Chromium drops a navigation that begins while the last one is still loading.
	b.until(`document.readyState === "complete"`)
	b.eval(`window.old = true`)
	result, err := proto.PageNavigate{URL: address}.Call(b.page.Timeout(patience))
	b.check(err)
	if result.ErrorText != "" {
		b.Fatalf("%.80s: %s", address, result.ErrorText)
	}
	b.until(`!window.old`)
}

// visit loads the page anew, and waits until Go has drawn it.
func (b *tab) visit(address string) {
	b.Helper()
	b.reportErrors()
	b.navigate("about:blank")
	b.navigate(address)
	b.until(`$("header")`)
}

func (b *tab) reload() {
	b.Helper()
	b.reportErrors()
	b.eval(`window.old = true`)
	b.check(proto.PageReload{}.Call(b.page))
	b.until(`!window.old && $("header")`)
}

// evaluate runs in whichever document the tab has. The library's own way keeps a handle to
// one document, which a navigation can leave behind.
func (b *tab) evaluate(expression string) (string, error) {
	request := proto.RuntimeEvaluate{
		Expression:    `(async () => String(await (` + expression + `)))()`,
		AwaitPromise:  true,
		ReturnByValue: true,
	}
	answer, err := request.Call(b.page.Timeout(patience))
	if err != nil {
		return "", err
	}
	if thrown := answer.ExceptionDetails; thrown != nil {
		return "", fmt.Errorf("%s %s", thrown.Text, thrown.Exception.Description)
	}
	return answer.Result.Value.Str(), nil
}

// eval returns what an expression gives or promises, as text.
func (b *tab) eval(expression string) string {
	b.Helper()
	value, err := b.evaluate(expression)
	if err != nil {
		b.Fatalf("%.300s: %v", expression, err)
	}
	return value
}

// call is eval for a function of some texts.
func (b *tab) call(function string, args ...string) string {
	b.Helper()
	list, err := json.Marshal(args)
	b.check(err)
	return b.eval(`(` + function + `)(...` + string(list) + `)`)
}

func (b *tab) number(expression string) float64 {
	b.Helper()
	value, err := strconv.ParseFloat(b.eval(expression), 64)
	b.check(err)
	return value
}

func (b *tab) check(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// until waits for a condition. One that throws is not true yet, since the document may be changing.
func (b *tab) until(condition string) {
	b.Helper()
	var err error
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(pollEvery) {
		var met string
		met, err = b.evaluate(`Boolean(await (` + condition + `))`)
		if met == "true" {
			return
		}
	}
	b.Fatalf("never true: %s (%v)\nthe page reads: %.3000s", condition, err, b.eval(`document.body.innerText`))
}

func quoted(text string) string {
	data, _ := json.Marshal(text)
	return string(data)
}

func (b *tab) sees(selector, text string) {
	b.Helper()
	all := `[...document.querySelectorAll(` + quoted(selector) + `)]`
	b.until(all + `.some((e) => e.textContent.includes(` + quoted(text) + `))`)
}

func (b *tab) holds(selector, value string) {
	b.Helper()
	b.until(`$(` + quoted(selector) + `)?.value === ` + quoted(value))
}

func (b *tab) focused(id string) {
	b.Helper()
	b.until(`document.activeElement.id === ` + quoted(id))
}

func (b *tab) packed() {
	b.Helper()
	b.until(`$("#pack") && $("#length")`)
}

// laidOut waits for a first layout, and stops the search there.
func (b *tab) laidOut() {
	b.Helper()
	b.until(`$("#length") && ($("#stop")?.click(), $("#pack"))`)
}

// drawn waits until all that has happened is on the screen, which may then show another document.
func (b *tab) drawn() {
	b.Helper()
	b.until(`new Promise((done) => setTimeout(() => requestAnimationFrame(done), 40))`)
}

func (b *tab) box(selector string) (box proto.DOMRect) {
	b.Helper()
	described := b.call(`(selector) => JSON.stringify($(selector).getBoundingClientRect())`, selector)
	b.check(json.Unmarshal([]byte(described), &box))
	return box
}

// shoot saves a screenshot in the folder that SCREENSHOTS names, if it names one.
func (b *tab) shoot(name string) {
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		b.drawn()
		b.page.MustScreenshot(filepath.Join(dir, name+".png"))
	}
}
