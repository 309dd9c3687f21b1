package site

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A release is what the service worker knows of the site.
type release struct {
	Version string              `json:"version"`
	Files   map[string][]string `json:"files"` // the digests that each one may have
}

// finish adds what depends on all the other files: the page, the service worker and the one-file app.
func (f Files) finish(page string, compiled modules) {
	worker := slices.Concat(asset("cache.js"), asset("sw.js"))
	r := f.release(compiled, append([]byte(page), worker...))
	described, _ := json.Marshal(r) // it holds only strings
	f["banda.html"] = f.oneFileApp(page)
	f["index.html"] = index(page, r.Version, compiled)
	f["sw.js"] = slices.Concat([]byte("const RELEASE = "), described, []byte(";\n"), worker)
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return base64.StdEncoding.EncodeToString(sum[:])
}

// release describes the files. Its version also changes with the sources of those that are still to be made.
func (f Files) release(compiled modules, sources []byte) release {
	const versionBytes = 6
	whole := sha256.New()
	digests := map[string][]string{"index.html": {}} // some hosts rewrite the page
	for _, name := range slices.Sorted(maps.Keys(f)) {
		digests[name] = []string{digest(f[name])}
		whole.Write([]byte(digests[name][0]))
	}
	for name, m := range compiled.byName() {
		digests[name] = append(digests[name], digest(m.unzipped))
	}
	whole.Write(sources)
	return release{Version: hex.EncodeToString(whole.Sum(nil)[:versionBytes]), Files: digests}
}

// expected is what the page knows of its modules before it has them.
type expected struct {
	Mark  string           `json:"mark"`
	Sizes map[string]sizes `json:"sizes"`
}

type sizes struct {
	Zipped   int `json:"zipped"`
	Unzipped int `json:"unzipped"`
}

func index(page, version string, compiled modules) []byte {
	head := `<link rel="icon" href="icon.svg"><link rel="apple-touch-icon" href="icon-192.png">` +
		`<link rel="manifest" href="manifest.webmanifest"><link rel="stylesheet" href="app.css?` + version + `">`
	e := expected{Mark: compiled.mark, Sizes: map[string]sizes{}}
	for name, m := range compiled.byName() {
		e.Sizes[name] = sizes{Zipped: len(m.zipped), Unzipped: len(m.unzipped)}
	}
	described, _ := json.Marshal(e) // it holds nothing that JSON cannot, and no apostrophe
	return fillPage(page, head, fmt.Sprintf(`<script src="boot.js?%s" data-modules='%s'></script>`, version, described))
}

func (f Files) oneFileApp(page string) []byte {
	encode := base64.StdEncoding.EncodeToString
	head := `<link rel="icon" href="data:image/svg+xml;base64,` + encode(f["icon.svg"]) + `">` +
		`<style>` + string(f["app.css"]) + `</style>`
	var scripts strings.Builder
	for _, name := range []string{pageModule, formatsModule, "instances.json"} {
		fmt.Fprintf(&scripts, `<script type="text/plain" id="%s">%s</script>`, name, encode(f[name]))
	}
	fmt.Fprintf(&scripts, `<script>%s</script>`, f["boot.js"])
	return fillPage(page, head, scripts.String())
}

func fillPage(page, head, scripts string) []byte {
	filler := strings.NewReplacer("<!-- head -->", head, "<!-- scripts -->", scripts)
	return []byte(filler.Replace(page))
}
