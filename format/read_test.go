package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"banda/solver/phrase"
)

// reading words what the first sheet of a file gives: "width unit: label w×h*copies grain, …", and the notes.
func reading(data string, choice Choice) (job, notes string, err error) {
	file, err := Read("list.csv", []byte(data))
	if err != nil || file.Project != nil {
		return "", "", err
	}
	imported, err := file.Sheets[0].Import(choice)
	if bad := slices.IndexFunc(imported.Verdicts, func(v Verdict) bool { return v.Bad }); bad >= 0 {
		err = imported.Verdicts[bad].Message
	}
	imported.Draft.Width = cmp.Or(imported.Draft.Width, "9999")
	order, faults := imported.Draft.Order()
	if err == nil && faults != nil {
		err = imported.Draft.Explain(faults[0])
	}
	var pieces []string
	for _, p := range order.Pieces {
		pieces = append(pieces, strings.TrimSpace(fmt.Sprintf("%s %v×%v*%d %s", p.Label, p.W, p.H, p.Copies, p.Grain)))
	}
	return fmt.Sprintf("%v%s: %s", order.Width, order.Notation.Unit, strings.Join(pieces, ", ")), phrase.List(imported.Notes).In(phrase.Language{}), err
}

var readable = []struct{ text, job, note string }{
	{"Length,Width,Qty,Label,Enabled,Grain direction\n50,20,2,A,true,v\n9,9,1,B,false,", "9999: A 20×50*2 turned", "row 3 is switched off"},
	{"N°;Désignation;Quantité;Longueur débit;Largeur débit;Longueur;Largeur;Chant Longueur 1\nA;Côté;2;910 mm;412,5 mm;900 mm;400 mm;x", "9999mm: Côté 412.5×910*2", ""},
	{"Bezeichnung\tAnzahl\tLänge\tBreite\tLänge - roh\tBreite - roh\nTür\t1\t1\t1\t2' 6\"\t~ 36\"", "9999in: Tür 36×30*1", ""},
	{"count,material,length (in),width (in),height (in),names\n2,,30,12,0.75,Side", "9999in: Side 12×30*2", ""},
	{"ID,WIDTH,HEIGHT,COPIES,ORIENTED\n0,4,5,3,1\n1,2,2,1,0", "9999: 0 4×5*3 fixed, 1 2×2*1", ""},
	{"Sep=;\nPedido;;\n\nCantidad;Alto;Ancho\n2;1.200;30,5\n;;\nTotal;;", "9999: 30.5×1200*2", "read as 1200"},
	{"name,width,length\n\"Big\" one,11 1/4\",\"35 7/8\"\"\"\nTotal,23¼,2\nb,1,1\nTotal,36,39", `9999in: "Big" one 11.25×35.875*1, Total 23.25×2*1, b 1×1*1`, "row 5 is not a piece"},
	{"Width (mm),Length (in)\n10,19.68503937007874", "9999mm: 10×500*1", ""},
	{"w,h,allow_rotate\ncm,(mm),\n-,-,-\n1,20,0.0\n1,20,1.0", "9999cm: 1×2*1 fixed, 1×2*1", "row 3 is not a piece"},
	{"Nom;Nombre;Largeur;Hauteur\nA;3;1;2", "9999: A 1×2*3", ""},
	{"w,h,qty,grain,allow_rotate\n1,2,,length,\n1,2,0,,\n1,2,1,none,no", "9999: 1×2*1 fixed, 1×2*1 fixed", "row 2 has no quantity"},
	{"Reference,Height,Width,StripWidth\n1,2,3,20\n2,4,5,", "20: 1 3×2*1, 2 5×4*1", ""},
	{"Item,Size,Stock\nA,60 x 40 cm,7", "9999cm: A 60×40*1", "“Stock” is not used"},
	{"Kitchen\n3 x 600x400 shelf\ndoor 30.5 x 20 x2\n100×50\n2x10x20\n4 11 1/4 x 5 back", "9999: shelf 600×400*3, door 30.5×20*2, 100×50*1, 10×20*2, back 11.25×5*4", "Kitchen"},
	{"600x400x3\n2 x 50 x 40\n600 x 400 x3\n900x 20 x 10", "9999: 600×400*3, 50×40*2, 600×400*3, 20×10*900", "read as 3 of 600 × 400"},
	{"shelf\t600\t400\t3\ndoor\t300\t200\t1", "9999: shelf 600×400*3, door 300×200*1", "guessed"},
	{"600\t400\n300\t200", "9999: 600×400*1, 300×200*1", "guessed"},
	{"20\r\n2 \r\n 3\t4\r\n5 6\r\n", "20: 3×4*1, 5×6*1", ""},
	{"20\n3 4\n5 6", "20: 3×4*1, 5×6*1", "strip's width"},
	{"20 99\n2\n3 4\n5 6", "20: 3×4*1, 5×6*1", ""},
	{"2\n20\n0 3 4\n1 5 6", "20: 3×4*1, 5×6*1", ""},
	{"2\n20 9\n3 4 12\n5 6 30", "20: 3×4*1, 5×6*1", ""},
	{"2\n20 9\n3 4 2\n5 6 7", "20: 3×4*2, 5×6*7", "read as a quantity"},
	{"2\n20 9\n1 3 4 5 5 0\n2 5 6 1 1 0", "20: 3×4*5, 5×6*1", ""},
	{"20,\n2,\n3,4\n5,6", "20: 3×4*1, 5×6*1", ""},
	{"w = 20; % wide\nn = 2;\ndims = [|\n 3, 4|\n 5, 6\n|];", "20: 3×4*1, 5×6*1", ""},
	{"Prose on height and width.\nCategory 3:\n2 items; optimum object: 7 x 9\nCategory 4:\n1 items, object: 20 x 9\nProblem 2:\nNumber of rectangles: 1\n\n3\t4", "20: 3×4*1", ""},
	{`{"Objects":[{"Length":20}],"Items":[{"Length":3,"Height":4.125,"Demand":2}]}`, "20: 3×4.125*2", ""},
	{`{"strip_height":20,"items":[{"id":7,"demand":1,"allowed_orientations":[0,180],"shape":{"type":"simple_polygon","data":[[1,1],[5,1],[5,4],[1,4],[1,1]]}}]}`, "20: 7 3×4*1 fixed", ""},
}

func TestLayoutsOfText(t *testing.T) {
	for _, c := range readable {
		if job, notes, err := reading(c.text, Choice{}); err != nil || job != c.job || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%q:\ngot  %s (%s) %v\nwant %s (%s)", c.text, job, notes, err, c.job, c.note)
		}
	}
}

func TestAFileAsPeopleSaveItReadsTheSame(t *testing.T) {
	const clean = "Name,Width,Length,Qty\nCôté,12.5,30,2\n"
	windows, _ := charmap.Windows1252.NewEncoder().String(clean)
	variants := []string{clean, "\ufeff" + clean, windows, strings.ReplaceAll(clean, "\n", "\r"), strings.ReplaceAll(clean, ",", " , "),
		strings.NewReplacer(",", ";", ".", ",").Replace(clean), strings.Replace(clean, "12.5", `"12,5"`, 1), "Job 12\n\n" + clean + ",,,\nTOTAL,,,2\n", clean + ",,,2"}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			wide, _ := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(clean, ",", "\t"))
			variants = append(variants, wide)
		}
	}
	for _, text := range variants {
		if job, _, err := reading(text, Choice{}); job != "9999: Côté 12.5×30*2" || err != nil {
			t.Errorf("%q: %s, %v", text, job, err)
		}
	}
}

func TestRefusalsNameThePlaceAndTheCause(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                            "empty",
		"hello":                          "no pieces were found",
		"\x89PNG\x00\x01":                "neither text",
		"name,w,h\nA,1,2\nB,abc,2":       "row 3 “B”: width: “abc” is not a length",
		"w,h\n0,2":                       "“0” must be more than zero",
		"name,w,h\nA,1,\nB,1,1":          "length: it is missing",
		"w;h\n1,200;5":                   "could mean 1200 or 1.200",
		"w,h\n12,5,30":                   "3 cells",
		"w,h,grain\n1,2,diagonal":        "“diagonal” is not a grain",
		"w,h,qty\n1,1,4000000000":        "limit of 100000",
		"w,h,qty\n1,1,60000\n1,1,60000":  "row 3: the job passes the limit",
		"20\n3\n3 4\n5 6":                "there are 2 rows",
		"20\n2\n3 4\n5 x":                "row 4: length: “x”",
		"3 x 60x40 a\n2 x 60x b\n1x1 ok": "row 2",
		"{\n\"items\": [,":               "line 2",
		`{"strip_height":9,"items":[{"id":3,"shape":{"type":"simple_polygon","data":[[0,0],[2,0],[2,1],[1,1],[1,2],[0,2]]}}]}`: "item 3 is not a rectangle",
		strings.Repeat("1 1\n", mostRows+1): "limit of 100000",
		strings.Repeat(" ", MaxBytes+1):     "limit of 20 MB",
	} {
		if _, _, err := reading(text, Choice{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func TestChoices(t *testing.T) {
	const text = "Material;Width (cm);Length (cm)\nOak;1,200;5\nfelt;2;2\noak ;3;3\n"
	file, _ := Read("", []byte(text))
	if got := file.Sheets[0].Materials(); !slices.Equal(got, []string{"Oak", "felt"}) {
		t.Errorf("materials: %q", got)
	}
	if job, notes, err := reading(text, Choice{Material: "oak", Mark: ",", Width: "500 mm"}); job != "500mm: 12×50*1, 30×30*1" || !strings.Contains(notes, "other materials") {
		t.Errorf("got %s (%s) %v", job, notes, err)
	}
}

// readWithoutPanic is the body of the fuzz targets.
func readWithoutPanic(t *testing.T, data []byte) {
	file, err := Read("", data)
	if _, worded := errors.AsType[phrase.Phrase](err); err != nil && !worded {
		t.Fatalf("an error that cannot be translated: %v", err)
	}
	if p := file.Project; err == nil && p != nil && p.Run != nil {
		order, _ := p.Job.Order()
		if r, err := p.Run.Result(&order.Job); err == nil && (order.Check(r.Layout) != nil || r.LowerBound > r.Height || r.Why().Empty()) {
			t.Fatal("a bad layout got through")
		}
	}
	for _, sheet := range file.Sheets {
		imported, err := sheet.Import(Choice{Material: append(sheet.Materials(), "")[0], Width: "1000"})
		if order, faults := imported.Draft.Order(); err == nil && (len(imported.Verdicts) != len(sheet.Records) || faults == nil && order.Validate() != nil) {
			t.Fatalf("rows were lost, or a fault was missed: %v", order.Validate())
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range readable {
		f.Add([]byte(c.text))
	}
	f.Fuzz(readWithoutPanic)
}
