package format

import (
	"bytes"
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"testing"

	"banda/internal/draft"
	"banda/solver"
)

// The frozen project has every field of its version.
func TestAProjectPassesTheFrontWhole(t *testing.T) {
	want, err := os.ReadFile("../internal/draft/testdata/v1.banda")
	if err != nil {
		t.Fatal(err)
	}
	project, err := ReadProject(want)
	if err != nil {
		t.Fatal(err)
	}
	if got := project.Marshal(); !bytes.Equal(got, want) {
		t.Errorf("Marshal gives %s", got)
	}
	if got, err := json.Marshal(project); err != nil || !bytes.Equal(got, bytes.TrimSpace(want)) {
		t.Errorf("json.Marshal gives %s, %v", got, err)
	}
}

// A field that the front lacked would be dropped from every project that a program read and wrote again.
func TestTheFrontHasEverySavedField(t *testing.T) {
	fields := func(kind reflect.Type) (names []string) {
		for field := range kind.Fields() {
			names = append(names, field.Name+" "+field.Tag.Get("json"))
		}
		return names
	}
	for front, inner := range map[reflect.Type]reflect.Type{
		reflect.TypeFor[Project](): reflect.TypeFor[draft.Project](),
		reflect.TypeFor[Draft]():   reflect.TypeFor[draft.Draft](),
		reflect.TypeFor[Row]():     reflect.TypeFor[draft.Row](),
	} {
		if !slices.Equal(fields(front), fields(inner)) {
			t.Errorf("%v has %q, but %v has %q", front, fields(front), inner, fields(inner))
		}
	}
}

func TestASheetKeepsWhatTheReaderFoundOut(t *testing.T) {
	file, err := Read("", []byte(`{"Objects":[{"Length":20}],"Items":[{"Length":1.125,"Height":4}]}`))
	if err != nil {
		t.Fatal(err)
	}
	if imported, err := file.Sheets[0].Import(Choice{}); err != nil || imported.Ambiguous {
		t.Errorf("JSON's decimal point was lost: %+v, %v", imported, err)
	}
	file, err = Read("", []byte("Kitchen\nwidth,length\n1,2\n"))
	if err != nil {
		t.Fatal(err)
	}
	if imported, err := file.Sheets[0].Import(Choice{}); err != nil || len(imported.Notes) != 1 {
		t.Errorf("the note on the title was lost: %+v, %v", imported, err)
	}
}

func TestEveryExportIsWritten(t *testing.T) {
	data, err := os.ReadFile("../internal/draft/testdata/v1.banda")
	if err != nil {
		t.Fatal(err)
	}
	project, _ := ReadProject(data)
	order, _ := project.Job.Order()
	result, err := project.Run.Result(&order.Job)
	if err != nil {
		t.Fatal(err)
	}
	for _, export := range Exports {
		want := "Door"
		switch export.Name {
		case "pdf":
			want = "%PDF-"
		case "outlines":
			want = "<rect"
		}
		var out bytes.Buffer
		err := export.Write(&out, &Plan{Project: *project, Order: &order, Result: result})
		if err != nil || !bytes.Contains(out.Bytes(), []byte(want)) {
			t.Errorf("%s: %.40q, %v", export.Name, out.Bytes(), err)
		}
	}
}

func TestPastedCellsPassTheFront(t *testing.T) {
	const pasted = "Width\tLength\tGrain\r\n1\t\tlength\r\n"
	rows, err := Cells(pasted)
	want := [][]string{{"Width", "Length", "Grain"}, {"1", "", "length"}}
	if err != nil || !reflect.DeepEqual(rows, want) {
		t.Fatalf("got %q, %v", rows, err)
	}
	record := Record{Cells: rows[1]}
	if grain, err := ParseGrain(record.Cell(2)); err != nil || grain != solver.Fixed || record.Cell(3) != "" {
		t.Errorf("got %q, %v", grain, err)
	}
	if !HasHeader(pasted) || HasHeader("1\t2") {
		t.Error("only the first has a header")
	}
}

func TestMaterialsFollowACorrectedRole(t *testing.T) {
	file, err := Read("", []byte("Width,Length,Stock\n1,2,oak\n3,4,felt\n"))
	if err != nil {
		t.Fatal(err)
	}
	sheet := file.Sheets[0]
	sheet.Columns[2].Role = Material
	if got := sheet.Materials(); !slices.Equal(got, []string{"oak", "felt"}) {
		t.Errorf("got %q", got)
	}
}

func TestAJobComesBackFromItsDraftAndItsLink(t *testing.T) {
	piece := solver.Piece{Label: "a", W: solver.One, H: 2 * solver.One, Copies: 3, Grain: solver.Turned}
	job := solver.Job{Width: 9 * solver.One, Gap: solver.One / 2, NoRotate: true, Pieces: []solver.Piece{piece}}
	project := Project{Job: DraftOf("name", job)}
	if order, faults := project.Job.Order(); faults != nil || !reflect.DeepEqual(order.Job, job) {
		t.Errorf("got %+v, %v", order.Job, faults)
	}
	if fragment, err := project.Fragment(); err != nil || !IsLink(fragment) || IsLink("list.csv") {
		t.Errorf("got %q, %v", fragment, err)
	}
}

func TestCellsForASpreadsheetPassTheFront(t *testing.T) {
	if money, cell := Money(3.456), Inert("=1"); money != "3.46" || cell != "'=1" {
		t.Errorf("got %q and %q", money, cell)
	}
}

func TestASheetSaysWhenItsRolesAreOnlyAGuess(t *testing.T) {
	file, err := Read("", []byte("18\t600\t400\n6\t500\t300"))
	if err != nil {
		t.Fatal(err)
	}
	sheet := &file.Sheets[0]
	guessed, _ := sheet.Import(Choice{Material: "6"})
	if !sheet.Unsure || sheet.Columns[0].Role != Thickness || len(guessed.Draft.Rows) != 1 || guessed.Notes == nil {
		t.Errorf("the guess is %+v, and gives %+v", sheet.Columns, guessed)
	}
	sheet.Columns[0].Role = Copies
	corrected, _ := sheet.Import(Choice{})
	if len(corrected.Draft.Rows) != 2 || corrected.Draft.Rows[0].Copies != "18" || corrected.Notes != nil {
		t.Errorf("once corrected, it gives %+v", corrected)
	}
}

func TestAMaterialOfOneThicknessKeepsItsName(t *testing.T) {
	file, _ := Read("", []byte("w,h,material,thickness\n1,1,Oak,20\n2,2,MDF,18\n3,3,MDF,6"))
	imported, err := file.Sheets[0].Import(Choice{Material: "Oak"})
	materials := file.Sheets[0].Materials()
	if !slices.Equal(materials, []string{"Oak", "MDF 18", "MDF 6"}) || len(imported.Draft.Rows) != 1 || err != nil {
		t.Errorf("%q, %+v, %v", materials, imported.Draft, err)
	}
}
