package lang

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"banda/solver/phrase"
)

// templates returns the first argument of every call of phrase.New, and of the page's t and text, that has words in it.
func templates(t *testing.T) map[phrase.Template]bool {
	found := map[phrase.Template]bool{}
	collect := func(node ast.Node) bool {
		call, isCall := node.(*ast.CallExpr)
		if !isCall || len(call.Args) == 0 {
			return node != nil
		}
		name, isMethod := call.Fun.(*ast.SelectorExpr)
		literal, isLiteral := call.Args[0].(*ast.BasicLit)
		if isMethod && isLiteral {
			owner, _ := name.X.(*ast.Ident)
			text, _ := strconv.Unquote(literal.Value)
			if owner != nil && (owner.Name == "phrase" && name.Sel.Name == "New" || name.Sel.Name == "t" || name.Sel.Name == "text") && strings.ContainsFunc(text, unicode.IsLetter) {
				found[phrase.Template(text)] = true
			}
		}
		return true
	}
	err := filepath.WalkDir("../../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err == nil {
			ast.Inspect(file, collect)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestEveryMessageHasOneTranslation(t *testing.T) {
	used, translated := templates(t), wording(spanish)
	for template := range used {
		if translated[template] == "" {
			t.Errorf("missing from es.txt: %s", template)
		}
	}
	for from, to := range translated {
		if !used[from] {
			t.Errorf("no longer used: %s", from)
		}
		if strings.Count(string(from), "{}") != strings.Count(string(to), "{}") {
			t.Errorf("%q and %q take different arguments", from, to)
		}
	}
}

func TestNumbersFollowTheLanguageAndTheRegion(t *testing.T) {
	for tags, want := range map[string]string{"de en-GB es": "12,345.5", "fr es-ES": "12\u202f345,5", "es-MX": "12\u202f345.5", "es": "12\u202f345,5", "ja": "12,345.5"} {
		if _, language := Choose(strings.Fields(tags)); phrase.Float(12345.5, 2).In(language) != want {
			t.Errorf("%s: got %q, want %q", tags, phrase.Float(12345.5, 2).In(language), want)
		}
	}
}
