package cli

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"banda/internal/testtool"
)

const boards = "Name,Width,Length,Qty,Material,Thickness (mm)\nSide,500,700,2,=MDF,18\nBack,1000,600,1,=MDF,6\n"

func allMaterials(more ...string) []string {
	return append(strings.Fields("solve - --all-materials --width 1000mm --price 10€ --stop iterations=1"), more...)
}

func TestAllMaterialsInOneFile(t *testing.T) {
	for format, want := range map[string]string{
		"text": "=MDF 18 mm 0.7 m 1000 mm 700 mm 2 7.00 € =MDF 6 mm 0.6 m 1000 mm 600 mm 1 6.00 € Total cost: 13.00 €",
		"json": `}]},{"material":"=MDF 6 mm","width":1000,"height":600,`,
		"csv":  "'=MDF 6 mm,0,Back,0,0,1000,600,false,mm",
	} {
		got := strings.Join(strings.Fields(must(t, boards, allMaterials("--format", format)...)), " ")
		if !strings.Contains(got, want) {
			t.Errorf("%s: %s", format, got)
		}
	}
	if got := must(t, list, allMaterials("--format", "json")...); !strings.HasPrefix(got, `[{"material":"",`) {
		t.Errorf("a single material is an array too: %s", got)
	}
}

func TestOnePDFHoldsEveryMaterial(t *testing.T) {
	path := filepath.Join(t.TempDir(), "cut.pdf")
	must(t, boards, allMaterials("-o", path)...)
	if _, err := exec.LookPath("pdftotext"); err != nil {
		testtool.Missing(t, "pdftotext")
	}
	text, err := exec.Command("pdftotext", "-layout", path, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	pages := strings.Split(string(text), "\f")
	for i, want := range []string{"Total cost: 13.00 €", "=MDF 18 mm", "Side", "=MDF 6 mm", "Back"} {
		if i >= len(pages) || !strings.Contains(pages[i], want) {
			t.Fatalf("page %d lacks %q: %s", i+1, want, text)
		}
	}
}

func TestThePDFsOptionsAndWarnings(t *testing.T) {
	const list = "Name,Width,Length\n側板,5,5\n"
	solve := strings.Fields("solve - --width 10 --stop iterations=1 --format")
	stdout, stderr, _ := banda(t.Context(), list, append(solve, "pdf", "--paper", "Letter", "--labels")...)
	const threeOfLetter = "/Count 3\n/MediaBox [0 0 612.00 792.00]"
	if !strings.Contains(stdout, threeOfLetter) || !strings.Contains(stderr, "number: #1") {
		t.Errorf("got %s", stderr)
	}
	for flags, want := range map[string]string{"pdf --paper a3": "a4, letter", "svg --labels": "of the PDF"} {
		_, stderr, status := banda(t.Context(), list, append(solve, strings.Fields(flags)...)...)
		if status != exitMisused || !strings.Contains(stderr, want) {
			t.Errorf("%s: %d, %s", flags, status, stderr)
		}
	}
}

func TestADrawingForACutterHoldsOneMaterial(t *testing.T) {
	_, stderr, status := banda(t.Context(), boards, allMaterials("--format", "svg")...)
	if status != exitMisused || !strings.Contains(stderr, "with -o") {
		t.Errorf("%d: %s", status, stderr)
	}
	dir := t.TempDir()
	must(t, boards, allMaterials("-o", filepath.Join(dir, "cut.svg"))...)
	first, second := readFile(t, filepath.Join(dir, "cut-1.svg")), readFile(t, filepath.Join(dir, "cut-2.svg"))
	if !strings.Contains(first, "Side") || strings.Contains(first, "Back") || !strings.Contains(second, "Back") {
		t.Error("the materials are not in a file each")
	}
}

func TestEachMaterialChoosesItsOwnRoll(t *testing.T) {
	got := must(t, boards, strings.Fields("solve - --all-materials --rolls 600mm,1400mm --format json")...)
	if !strings.Contains(got, `18 mm","width":1400,`) || !strings.Contains(got, `6 mm","width":600,`) {
		t.Errorf("got %s", got)
	}
}
