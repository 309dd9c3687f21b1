package write_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/testtool"
	"banda/internal/units"
)

// readDXF runs a script on a file that ezdxf has read as document, with its audit.
func readDXF(t *testing.T, file []byte, script string) string {
	if exec.Command("/usr/bin/python3", "-c", "import ezdxf").Run() != nil {
		testtool.Missing(t, "python3-ezdxf")
	}
	const opening = "import sys, ezdxf.recover\ndocument, audit = ezdxf.recover.readfile(sys.argv[1])"
	return readBack(t, file, "/usr/bin/python3", "-X", "utf8", "-c", opening+script, "FILE")
}

func TestDXFIsReadBackByEzdxf(t *testing.T) {
	got := readDXF(t, export(t, "dxf", units.CM, draft.Row{Label: "m^2 ^J 😀", W: "20", H: "50"}), `
print(document.units, len(audit.errors), len(audit.fixes))
lines = []
for e in document.modelspace():
    if e.dxftype() == "TEXT":
        lines.append(f"{e.dxf.layer} {e.plain_text()}")
    elif e.dxftype() == "LINE":
        lines.append(f"{e.dxf.layer} {[int(v) for v in (*e.dxf.start.vec2, *e.dxf.end.vec2)]}")
    else:
        (x, y), _, (right, top), _ = e.vertices()
        lines.append(f"{e.dxf.layer} {e.closed} {int(right - x)} {int(top - y)}")
print("\n".join(sorted(lines)))`)
	const want = `5 0 0
LABELS 100 × 50
LABELS 20 × 50
LABELS =<b>Añil</b> & "Żółć" 0 EOF
LABELS m^2 ^J ?
OUTLINES True 100 50
OUTLINES True 20 50
STOCK [0, 0, 0, 50]
STOCK [0, 0, 120, 0]
STOCK [0, 50, 120, 50]
STOCK [120, 0, 120, 50]
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

// An object of a DXF file is its pairs of a code and a value, of which the first gives its kind.
type object [][2]string

func (o object) value(code string) string {
	for _, pair := range o {
		if pair[0] == code {
			return pair[1]
		}
	}
	return ""
}

func objectsOf(file string) (objects []object) {
	lines := strings.Split(file, "\n")
	for i := 0; i+1 < len(lines); i += 2 {
		if lines[i] == "0" {
			objects = append(objects, nil)
		}
		objects[len(objects)-1] = append(objects[len(objects)-1], [2]string{lines[i], lines[i+1]})
	}
	return objects
}

// ezdxf makes up what is missing as it reads, and AutoCAD does not, so this looks at the file itself.
func TestDXFHasAllThatItRefersTo(t *testing.T) {
	objects := objectsOf(ruled(t, "dxf", draft.Sections, "9"))
	byHandle, layers := map[string]object{}, map[string]object{}
	for _, o := range objects[1:] { // the header has the next free handle
		handle := o.value("5") + o.value("105")
		if byHandle[handle] != nil && handle != "" {
			t.Errorf("two objects have the handle %s", handle)
		}
		byHandle[handle] = o
		if o.value("0") == "LAYER" {
			layers[o.value("2")] = o
		}
	}
	for _, o := range objects {
		for _, pair := range o {
			isPointer := slices.Contains([]string{"330", "340", "350", "390"}, pair[0]) && pair[1] != "0"
			if isPointer && byHandle[pair[1]] == nil || pair[0] == "8" && layers[pair[1]] == nil {
				t.Errorf("%v refers to %v, which is missing", o, pair)
			}
		}
	}
	for _, name := range []string{"0", "OUTLINES", "LABELS", "STOCK", "CUTS", "SECTIONS"} {
		style := byHandle[layers[name].value("390")]
		styles := byHandle[style.value("330")]
		root := byHandle[styles.value("330")]
		if style.value("0") != "ACDBPLACEHOLDER" || styles.value("3") != "Normal" || root.value("330") != "0" {
			t.Errorf("the layer %s has the plot style %v, in %v, in %v", name, style, styles, root)
		}
	}
}

func TestDXFKeepsItsOwnCodesOutOfLabels(t *testing.T) {
	for label, want := range map[string]string{
		"50%":     "50%",
		"50%%d":   "50%%%%%%d",
		"ENDSEC":  `\U+0045NDSEC`,
		"a^Ib":    "a^ Ib",
		`\U+0041`: `\U+005CU+0041`,
		"𝐀😀ñ":     `??\U+00F1`,
	} {
		file := string(export(t, "dxf", units.MM, draft.Row{Label: label, W: "100", H: "50"}))
		if !strings.Contains(file, "\n1\n"+want+"\n") {
			t.Errorf("%q is not written as %q", label, want)
		}
	}
}
