package site

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"banda/internal/site/reloop"
	"banda/internal/site/squeeze"
)

// modules are the page's WebAssembly.
type modules struct {
	page, formats module
	mark          string // is the same only for modules that were built together
	runtime       []byte // Go's JavaScript for them
}

// A module is gzipped, because many hosts do not compress it. Some send it so that the browser unzips it.
type module struct{ zipped, unzipped []byte }

func (m modules) byName() map[string]module {
	return map[string]module{pageModule: m.page, formatsModule: m.formats}
}

// notInlined are the page's packages whose functions are many and each run little. Inlining only makes them larger.
var notInlined = []string{
	"banda/internal/read/...", "banda/internal/write", "banda/internal/app/request", "banda/internal/app/studies",
	"banda/web", "banda/web/internal/state", "banda/solver/study",
	"banda/internal/app/examples", "banda/internal/app/rolls", "banda/web/internal/chart", "banda/web/internal/store",
	"banda/internal/app/rules", "banda/web/internal/lesson",
	"github.com/maxence-charriere/go-app/...", "fmt", "math/big", "os", "regexp/...", "text/tabwriter", "time",
}

// unchecked are the searches, which are a sixth faster in a browser without checks of their indexes. They get no
// input but a valid job, their tests run natively with the checks, and each layout is checked outside them.
var unchecked = []string{
	"banda/solver/internal/auto", "banda/solver/internal/bound", "banda/solver/internal/guillotine",
	"banda/solver/internal/place", "banda/solver/internal/stock",
}

// compile builds the modules, and warns if the searches will be slow.
func compile(ctx context.Context, source string, warn func(error)) (m modules, err error) {
	if _, err := os.Stat(filepath.Join(source, "wasm", "main.go")); err != nil {
		return m, fmt.Errorf("%s is not a clone of Banda: name one with --source", source)
	}
	root, err := goTool(ctx, source, "env", "GOROOT")
	if err != nil {
		return m, err
	}
	m.runtime, err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return m, err
	}
	scratch, err := os.MkdirTemp("", "banda")
	if err != nil {
		return m, err
	}
	defer os.RemoveAll(scratch)
	trimmed, err := withoutServer(ctx, source, scratch)
	if err != nil {
		return m, err
	}
	flags := []string{"-overlay=" + trimmed}
	for _, pattern := range notInlined {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	for _, pattern := range unchecked {
		flags = append(flags, "-gcflags="+pattern+"=-B")
	}
	page, tally, err := buildModule(ctx, source, scratch, "./wasm", flags...)
	if err != nil {
		return m, err
	}
	if tally.Few() {
		warn(fmt.Errorf("only %d of the searches' %d functions could be rewritten, so the page will search "+
			"more slowly: internal/site/reloop does not know this Go's output", tally.Rewritten, tally.Wanted))
	}
	// Most of its files are small, so their time goes to its download, which inlining makes larger.
	formats, _, err := buildModule(ctx, source, scratch, "./wasm/formats", "-gcflags=all=-l")
	if err != nil {
		return m, err
	}
	sum := sha256.Sum256(slices.Concat(page, formats))
	m.mark = hex.EncodeToString(sum[:8])
	var packers sync.WaitGroup
	packers.Go(func() { m.page = marked(page, m.mark) })
	packers.Go(func() { m.formats = marked(formats, m.mark) })
	packers.Wait()
	return m, nil
}

func buildModule(ctx context.Context, source, scratch, pkg string, flags ...string) ([]byte, reloop.Tally, error) {
	output := filepath.Join(scratch, "module.wasm")
	args := slices.Concat([]string{"build", "-trimpath", "-o", output}, flags, []string{pkg})
	if _, err := goTool(ctx, source, args...); err != nil {
		return nil, reloop.Tally{}, err
	}
	module, err := os.ReadFile(output)
	if err != nil {
		return nil, reloop.Tally{}, err
	}
	return reloop.Module(module, isHot)
}

// hotPrefixes begin the names of the functions in which searches spend their time.
var hotPrefixes = []string{"banda_solver_internal_", "banda_solver_stop.", "slices.", "math_rand_v2."}

func isHot(name string) bool {
	return slices.ContainsFunc(hotPrefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// marked gives a module a custom section with the mark of its release. The page compares that with its own,
// since a host may be updated between two downloads.
func marked(code []byte, mark string) module {
	const name, customSection = "banda.release", 0
	content := slices.Concat([]byte{byte(len(name))}, []byte(name), []byte(mark))
	whole := slices.Concat(code, []byte{customSection, byte(len(content))}, content)
	return module{zipped: squeeze.Gzip(whole), unzipped: whole}
}

func goTool(ctx context.Context, dir string, args ...string) (string, error) {
	var complaints strings.Builder
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir = dir
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &complaints)
	}
	return strings.TrimSpace(string(out)), nil
}
