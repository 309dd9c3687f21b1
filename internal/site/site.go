// Package site builds the static site.
package site

import (
	"archive/zip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"banda/internal/app/studies"
	"banda/internal/draw"
	"banda/internal/heavy"
	"banda/static"
)

// Files is a site: each file's content by its name.
type Files map[string][]byte

// The names by which boot.js asks for the modules.
const (
	pageModule    = "banda.wasm.gz"
	formatsModule = "formats.wasm.gz"
)

// Build compiles the page in a clone of the source, and bundles the files in a folder of instances, if one is given.
// It tells warn of each file there that is not an instance, and of a page that will be slow.
func Build(ctx context.Context, source, instances string, warn func(error)) (Files, error) {
	bundle, err := bundleInstances(instances, warn)
	if err != nil {
		return nil, err
	}
	compiled, err := compile(ctx, source, warn)
	if err != nil {
		return nil, err
	}
	page, err := splash(ctx)
	if err != nil {
		return nil, err
	}
	var styles []byte
	for _, name := range []string{"theme.css", "controls.css", "views.css", "drawing.css", "lesson.css"} {
		styles = append(styles, asset(name)...)
	}
	files := Files{
		pageModule:             compiled.page.zipped,
		formatsModule:          compiled.formats.zipped,
		"boot.js":              slices.Concat(compiled.runtime, bootScript()),
		"instances.json":       bundle,
		"app.css":              append(styles, palette()...),
		"icon.svg":             asset("icon.svg"),
		"icon-192.png":         icon(192),
		"icon-512.png":         icon(512),
		"manifest.webmanifest": asset("manifest.webmanifest"),
	}
	files.finish(page, compiled)
	return files, nil
}

func asset(name string) []byte {
	data, err := static.Files.ReadFile(name)
	if err != nil {
		panic(err) // the names are fixed at build time
	}
	return data
}

// bootScript joins the page's scripts in a function, which keeps their names from any script of the host's.
func bootScript() []byte {
	script := []byte("(() => {\n\"use strict\";\n")
	for _, name := range []string{"cache.js", "modules.js", "offline.js", "places.js", "shelter.js", "boot.js"} {
		script = append(script, asset(name)...)
	}
	return append(script, "})();\n"...)
}

// palette gives the page the colours of the exports.
func palette() (css []byte) {
	for i, colour := range draw.Palette {
		css = fmt.Appendf(css, ".c%d { --piece: #%06x; }\n", i, colour)
	}
	return css
}

func bundleInstances(dir string, warn func(error)) ([]byte, error) {
	bundle := []studies.Bundled{}
	if dir == "" {
		return json.Marshal(bundle)
	}
	entries, err := os.ReadDir(dir)
	for _, entry := range slices.DeleteFunc(entries, func(e os.DirEntry) bool { return !studies.MayBeInstance(e) }) {
		data, fault := os.ReadFile(filepath.Join(dir, entry.Name()))
		if fault == nil {
			_, fault = studies.Instances(heavy.Reader, entry.Name(), data)
		}
		if fault != nil {
			warn(fmt.Errorf("not bundled: %w", fault))
			continue
		}
		bundle = append(bundle, studies.Bundled{Name: entry.Name(), Data: data})
	}
	if err == nil && len(bundle) == 0 {
		err = errors.New(dir + " holds no instance files")
	}
	if err != nil {
		return nil, err
	}
	return json.Marshal(bundle)
}

// Write puts the files in a folder, and leaves alone whatever else is there.
func (f Files) Write(dir string) error {
	err := os.MkdirAll(dir, 0o777)
	for name, data := range f {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), data, 0o666))
	}
	return err
}

// Zip writes the files as an archive.
func (f Files) Zip(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(0o644)
		entry, err := archive.CreateHeader(header)
		if err == nil {
			_, err = entry.Write(f[name])
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
