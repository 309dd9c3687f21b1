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

	"banda/internal/write/pdf/face"
	"banda/solver/phrase"
)

// literalText returns the text of a string literal, or of a sum of them, which is how a long message is wrapped.
func literalText(expression ast.Expr) (text string, isLiteral bool) {
	switch expression := expression.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(expression.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, leftIsLiteral := literalText(expression.X)
		right, rightIsLiteral := literalText(expression.Y)
		return left + right, leftIsLiteral && rightIsLiteral
	}
	return "", false
}

// wordsMessage reports whether a call is of phrase.New, or of the page's t or text.
func wordsMessage(call *ast.CallExpr) bool {
	function, isSelector := call.Fun.(*ast.SelectorExpr)
	if !isSelector || len(call.Args) == 0 {
		return false
	}
	owner, isName := function.X.(*ast.Ident)
	name := function.Sel.Name
	return isName && (owner.Name == "phrase" && name == "New" || name == "t" || name == "text")
}

// templates returns every message in the source, and whether it has words in it.
func templates(t *testing.T) map[phrase.Template]bool {
	found := map[phrase.Template]bool{}
	collect := func(node ast.Node) bool {
		if call, isCall := node.(*ast.CallExpr); isCall && wordsMessage(call) {
			text, isLiteral := literalText(call.Args[0])
			if isLiteral {
				found[phrase.Template(text)] = strings.ContainsFunc(text, unicode.IsLetter)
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
	for template, hasWords := range used {
		if hasWords && translated[template] == "" {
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

func TestTheCutSheetsFontHasEveryCharacterOfEveryMessage(t *testing.T) {
	typeface, err := face.New()
	if err != nil {
		t.Fatal(err)
	}
	for _, tag := range []string{"en", "es", "es-MX"} {
		_, language := Choose([]string{tag})
		for template := range templates(t) {
			text := phrase.New(template, phrase.Float(-1234567.5, 1)).In(language)
			if clean, whole := typeface.Clean(text); clean != text || !whole {
				t.Errorf("%s: %q would be printed as %q", tag, text, clean)
			}
		}
	}
}

func TestNumbersFollowTheLanguageAndTheRegion(t *testing.T) {
	written := map[string]string{
		"de en-GB es": "12,345.5",
		"fr es-ES":    "12\u202f345,5",
		"es-MX":       "12\u202f345.5",
		"es":          "12\u202f345,5",
		"ja":          "12,345.5",
	}
	for tags, want := range written {
		_, language := Choose(strings.Fields(tags))
		if got := phrase.Float(12345.5, 2).In(language); got != want {
			t.Errorf("%s: got %q, want %q", tags, got, want)
		}
	}
}
