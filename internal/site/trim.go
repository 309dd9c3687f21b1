package site

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
)

const goApp = "github.com/maxence-charriere/go-app/v10"

// serverFiles are the part of go-app that serves pages. Banda never calls them, but they import net/http, and
// the linker keeps all the cryptography that its packages test when they start.
var serverFiles = []string{"http.go", "resource.go", "wasm.go"}

// resolverSource is the one function of those files that the rest needs. Banda has no resources for it to move.
const resolverSource = `package app

func clientResourceResolver(string) func(string) string {
	return func(location string) string { return location }
}
`

// An overlay is what the go tool takes as -overlay: for each path that it is to see, the file to read.
type overlay struct{ Replace map[string]string }

// withoutServer writes an overlay in which go-app lacks its server, and returns its path. No file in the module
// cache may be overlaid, so the overlay's go.mod takes go-app from a folder that exists only there.
func withoutServer(ctx context.Context, source, scratch string) (string, error) {
	const folder = "go-app"
	// The overlay must spell the folder as the go tool does, whatever links lead to it.
	source, err := goTool(ctx, source, "list", "-f", "{{.Module.Dir}}", "./wasm")
	if err != nil {
		return "", err
	}
	// Listing a package, unlike a module, downloads it.
	original, err := goTool(ctx, source, "list", "-f", "{{.Module.Dir}}", goApp+"/pkg/app")
	if err != nil {
		return "", err
	}
	requirements, err := os.ReadFile(filepath.Join(source, "go.mod"))
	if err != nil {
		return "", err
	}
	trimmed := filepath.Join(source, folder)
	goMod, resolver := filepath.Join(scratch, "go.mod"), filepath.Join(scratch, "resolver.go")
	o := overlay{Replace: map[string]string{
		filepath.Join(source, "go.mod"):                     goMod,
		filepath.Join(trimmed, "go.mod"):                    filepath.Join(original, "go.mod"),
		filepath.Join(trimmed, "pkg", "app", "resolver.go"): resolver,
	}}
	for _, pkg := range []string{"app", "errors"} {
		entries, err := os.ReadDir(filepath.Join(original, "pkg", pkg))
		if err != nil {
			return "", err
		}
		for _, entry := range entries {
			if !entry.IsDir() && !slices.Contains(serverFiles, entry.Name()) {
				file := filepath.Join("pkg", pkg, entry.Name())
				o.Replace[filepath.Join(trimmed, file)] = filepath.Join(original, file)
			}
		}
	}
	described, _ := json.Marshal(o) // it holds only strings
	path := filepath.Join(scratch, "overlay.json")
	return path, errors.Join(
		os.WriteFile(goMod, append(requirements, "\nreplace "+goApp+" => ./"+folder+"\n"...), 0o666),
		os.WriteFile(resolver, []byte(resolverSource), 0o666),
		os.WriteFile(path, described, 0o666))
}
