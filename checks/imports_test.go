package checks

import (
	"slices"
	"strings"
	"testing"
)

// layers lists the packages from the top down. Each imports only those in later rows, so two in one
// row know nothing of each other. docs/architecture.md draws the same.
var layers = [][]string{
	{"cmd/banda", "cmd/banda/browserbench", "wasm", "wasm/formats", "format", "e2e/bench"},
	{"cmd/banda/internal/cli", "web", "wasm/internal/port", "e2e/rig"},
	{"cmd/banda/internal/bench", "cmd/banda/internal/journal", "web/internal/state", "web/internal/chart"},
	{"internal/site", "web/internal/scene", "web/internal/store", "web/internal/lang", "web/internal/lesson"},
	{"internal/site/reloop", "internal/site/squeeze", "static", "internal/version"},

	{"internal/app/request", "internal/app/studies", "internal/app/rolls"},
	{"internal/app/files", "internal/app/examples", "internal/app/rules"},
	{"internal/heavy"},
	{"internal/read", "internal/read/importer", "internal/read/workbook", "internal/write/pdf"},
	{"internal/read/typed", "internal/read/text/eastasian", "internal/write/pdf/bands", "internal/write/pdf/face"},
	{"internal/read/table", "internal/write"},
	{"internal/read/text", "internal/read/cells", "internal/read/roles", "internal/draft"},
	{"internal/read/words", "internal/draw"},
	{"internal/units", "internal/limit", "internal/progress"},

	{"solver/study", "solver/generate"},
	{"solver"},
	{"solver/internal/lane", "solver/internal/paper", "solver/internal/auto"},
	{"solver/internal/stock"},
	{"solver/stop", "solver/internal/search", "solver/internal/plan"},
	{"solver/internal/guillotine"},
	{"solver/internal/place", "solver/internal/bound"},
	{"solver/internal/grid", "solver/phrase"},
}

// forTests are the packages that only tests import.
var forTests = []string{
	"internal/testtool", "web/internal/store/storetest",
	"solver/internal/gridtest", "solver/internal/search/searchtest",
}

func layerOf(folder string) int {
	return slices.IndexFunc(layers, func(row []string) bool { return slices.Contains(row, folder) })
}

const module = "banda/"

// imports returns what each of the product's packages imports.
func imports(t *testing.T) map[string][]string {
	all := map[string][]string{}
	for _, file := range source(t) {
		if file.isTest || slices.Contains(forTests, file.folder) {
			continue
		}
		paths := all[file.folder]
		for _, spec := range file.Imports {
			paths = append(paths, strings.Trim(spec.Path.Value, `"`))
		}
		all[file.folder] = paths
	}
	return all
}

func TestImportsRunOneWay(t *testing.T) {
	all := imports(t)
	for folder, paths := range all {
		if layerOf(folder) < 0 {
			t.Errorf("%s has no place in the layers", folder)
		}
		for _, path := range paths {
			if imported, ours := strings.CutPrefix(path, module); ours && layerOf(imported) <= layerOf(folder) {
				t.Errorf("%s imports %s, which is not below it", folder, imported)
			}
		}
	}
	for _, folder := range slices.Concat(layers...) {
		if _, exists := all[folder]; !exists {
			t.Errorf("%s is in the layers, but is gone", folder)
		}
	}
}

// reach returns all that a package imports, by itself or through others of the project.
func reach(all map[string][]string, folder string) (paths []string) {
	for queue := slices.Clone(all[folder]); len(queue) > 0; queue = queue[1:] {
		if path := queue[0]; !slices.Contains(paths, path) {
			paths = append(paths, path)
			queue = append(queue, all[strings.TrimPrefix(path, module)]...)
		}
	}
	return paths
}

func TestWhatAPackageMustDoWithout(t *testing.T) {
	all := imports(t)
	for _, rule := range []struct {
		folder  string
		without []string
		reason  string
	}{
		{"solver", []string{"os", "net", "net/http", "syscall/js"}, "the solver does no I/O"},
		{"solver/internal/paper", []string{"banda/solver/stop"}, "a method knows no rule"},
		{"solver/internal/auto", []string{"banda/solver/stop"}, "a method knows no rule"},
		{"internal/write", []string{"banda/internal/read/cells", "banda/internal/read/roles"}, "writing reads nothing"},
		{"web/internal/state", []string{"syscall/js", goApp}, "the state needs no browser"},
		{"wasm", []string{"banda/internal/read/workbook", "banda/internal/write/pdf"}, "they load on demand"},
		{"wasm/formats", []string{goApp}, "a worker draws nothing"},
	} {
		reached := reach(all, rule.folder)
		for _, path := range rule.without {
			if reached == nil || slices.Contains(reached, path) {
				t.Errorf("%s must do without %s: %s", rule.folder, path, rule.reason)
			}
		}
	}
}

const goApp = "github.com/maxence-charriere/go-app/v10/pkg/app"
