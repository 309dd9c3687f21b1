package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/internal/read"
	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/testtool"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
)

var whole = Desk{Reader: heavy.Reader, Writer: heavy.Writer}

// lightDesk is a desk like the page's, with workers in this program. It notes whether each task was heavy.
func lightDesk(tasks *[]bool) Desk {
	return Desk{Runner: func(_ context.Context, task Task, hear func([]byte)) error {
		*tasks = append(*tasks, task.Heavy)
		if task.Heavy {
			whole.Serve(task.Data, hear)
		} else {
			Desk{}.Serve(task.Data, hear)
		}
		return nil
	}}
}

// largeProject has every field of a project, and a layout of many rows.
func largeProject(t *testing.T) (draft.Project, *write.Plan) {
	data, err := os.ReadFile("../../draft/testdata/v1.banda")
	if err != nil {
		t.Fatal(err)
	}
	project, err := draft.ReadProject(data)
	if err != nil {
		t.Fatal(err)
	}
	project.Job.NoRotate = false
	for i := range 2 * fewRows {
		project.Job.Rows = append(project.Job.Rows, draft.Row{Label: fmt.Sprint("Añil ", i), W: "1 1/4", H: "2"})
	}
	order, _ := project.Job.Order()
	options := solver.Options{Stop: "iterations=1..3 and (waste=90% or stall=5)", Workers: 1}
	result, err := solver.Solve(t.Context(), order.Job, options)
	if err != nil {
		t.Fatal(err)
	}
	language := phrase.Language{Wording: map[phrase.Template]phrase.Template{"Cost: {}": "Coste: {}"}, Decimal: ","}
	plan := &write.Plan{Project: *project, Order: &order, Result: &result, Language: language}
	project.Run = draft.RunOf(&result)
	return *project, plan
}

func TestAWorkerReadsWhatTheCallerWould(t *testing.T) {
	project, _ := largeProject(t)
	link, _ := project.Fragment()
	workbook := testtool.Workbook("<sst/>", "<row><c><v>1</v></c><c><v>2</v></c></row>")
	hidden := testtool.Sheet{Name: "Old", Hidden: true, Rows: [][]string{{"1", "2"}}}
	item := `{"Length":1.125,"Height":4}`
	for _, c := range []struct {
		name, data string
		heavy      bool
	}{
		{name: "headed", data: "Kitchen\nName;Width (cm);Length\n" + strings.Repeat("Côté;;12,5\n", 2000)},
		{name: "guessed", data: strings.Repeat("a\t600\t400\n", 2000)},
		{name: "unsure", data: strings.Repeat("2\t600\t400\n", 2000)},
		{name: "typed", data: "Stock: 2440 x 1220\n" + strings.Repeat("2 x 60x40\n2 x 60x\n", 1000)},
		{name: "Cyrillic", data: "name,w,h\n" + strings.Repeat("\xcf\xee\xeb\xea\xe0,1,2\n", 2000)},
		{name: "Japanese", data: "name,w,h\n\x88\xf8\x82\xab\x8f\x6f\x82\xb5,1,2\n", heavy: true},
		{name: "hidden", data: string(testtool.XLSX(hidden)), heavy: true},
		{name: "JSON", data: `{"strip_height":9,"Items":[` + strings.Repeat(item+",", 2000) + item + `]}`},
		{name: "project", data: string(project.Marshal())},
		{name: "link", data: link},
		{name: "refused", data: strings.Repeat("hello\n", 2000)},
		{name: "workbook", data: string(workbook), heavy: true},
		{name: "damaged", data: "PK\x03\x04", heavy: true},
	} {
		var tasks []bool
		got, gotErr := lightDesk(&tasks).Read(t.Context(), "list.csv", []byte(c.data), nil)
		want, wantErr := whole.Read(t.Context(), "list.csv", []byte(c.data), nil)
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(gotErr, wantErr) {
			t.Errorf("%s: the readings differ: %v, %v", c.name, gotErr, wantErr)
		}
		if !slices.Equal(tasks, []bool{c.heavy}) {
			t.Errorf("%s: the tasks were %v", c.name, tasks)
		}
	}
}

func TestAWorkerWritesWhatTheCallerWould(t *testing.T) {
	_, plan := largeProject(t)
	dates := regexp.MustCompile(`\(D:\d+\)`)
	for _, export := range write.Exports {
		var tasks []bool
		var got, want bytes.Buffer
		var shares []float64
		meter := func(share float64) { shares = append(shares, share) }
		err := errors.Join(
			lightDesk(&tasks).Write(t.Context(), &got, export, plan, meter),
			whole.Write(t.Context(), &want, export, plan, nil))
		if err != nil || !bytes.Equal(dates.ReplaceAll(got.Bytes(), nil), dates.ReplaceAll(want.Bytes(), nil)) {
			t.Errorf("%s differs: %v", export.Name, err)
		}
		if !slices.Equal(tasks, []bool{export.Name == "pdf"}) || slices.Max(shares) < 0.1 || slices.Max(shares) > 1 {
			t.Errorf("%s: the tasks were %v, and came as far as %v", export.Name, tasks, slices.Max(shares))
		}
	}
}

func TestAWorkerPrintsAsAskedAndPassesOnItsWarnings(t *testing.T) {
	_, plan := largeProject(t)
	plan.Project.Job.Rows[0].Label = "側板"
	plan.Print = write.Print{Paper: write.Letter}
	var warnings []phrase.Phrase
	plan.Warn = func(warning phrase.Phrase) { warnings = append(warnings, warning) }
	export, _ := write.ExportNamed("pdf")
	var tasks []bool
	var got bytes.Buffer
	err := lightDesk(&tasks).Write(t.Context(), &got, export, plan, nil)
	if err != nil || !strings.Contains(got.String(), "/MediaBox [0 0 612.00 792.00]") {
		t.Errorf("it is not on Letter: %v", err)
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0].Error(), "側板") {
		t.Errorf("the warnings are %v", warnings)
	}
}

func TestAWorkerWritesABatchAsTheCallerWould(t *testing.T) {
	_, plan := largeProject(t)
	other := *plan
	other.Material = "Felt"
	batch := write.Batch{Name: "List", Plans: []*write.Plan{plan, &other}}
	export, _ := write.ExportNamed("text")
	var tasks []bool
	var got, want bytes.Buffer
	err := errors.Join(
		lightDesk(&tasks).WriteBatch(t.Context(), &got, export, batch, nil),
		whole.WriteBatch(t.Context(), &want, export, batch, nil))
	if err != nil || got.String() != want.String() || !strings.Contains(got.String(), "Felt") || len(tasks) != 1 {
		t.Errorf("the files differ after the tasks %v: %v", tasks, err)
	}
}

func TestAWorkerReadsInTheChosenEncoding(t *testing.T) {
	var tasks []bool
	desk := lightDesk(&tasks)
	desk.Reader.Encoding = "big5"
	file, err := desk.Read(t.Context(), "", []byte("name,w,h\n\xaa\x4f,1,2"), nil)
	if err != nil || file.Tables[0].Records[0].Cell(0) != "板" || !slices.Equal(tasks, []bool{true}) {
		t.Errorf("got %+v, %v after the tasks %v", file, err, tasks)
	}
}

func TestAWorkerSavesAndChecksAsTheCallerWould(t *testing.T) {
	project, plan := largeProject(t)
	var tasks []bool
	desk := lightDesk(&tasks)
	for _, form := range []draft.Form{draft.AsFile, draft.AsLink, draft.AsStored} {
		text, err := desk.Encode(t.Context(), project, form, nil)
		if want, _ := project.Encode(form); err != nil || text != want {
			t.Errorf("form %d differs: %v", form, err)
		}
		if back, err := desk.Decode(t.Context(), text, form, nil); err != nil || !reflect.DeepEqual(*back, project) {
			t.Errorf("form %d does not read back: %v", form, err)
		}
	}
	project.Run.LowerBound = plan.Result.Height
	got, err := desk.Check(t.Context(), project, plan.Order, nil)
	want, _ := whole.Check(t.Context(), project, plan.Order, nil)
	if err != nil || !reflect.DeepEqual(got, want) || !got.Claimed {
		t.Errorf("the checks differ: %v", err)
	}
	project.Run.Layout[1] = project.Run.Layout[0]
	if _, err := desk.Check(t.Context(), project, plan.Order, nil); err == nil {
		t.Error("an overlap was taken")
	}
	if len(tasks) != 8 {
		t.Errorf("%d of 8 went to a worker", len(tasks))
	}
}

func TestAPhraseArrivesReadyToBeTranslated(t *testing.T) {
	inner := phrase.New("row {}: {}", phrase.Int(1200), 1234*solver.One+solver.One/2)
	sent := phrase.New("{}: {}", phrase.Text("1200.5"), phrase.List{inner, inner})
	var message encoder
	message.phrase(sent)
	language := phrase.Language{
		Wording: map[phrase.Template]phrase.Template{"row {}: {}": "fila {}: {}"}, Decimal: ",", Group: " ",
	}
	got := newDecoder(string(message.data), nil).phrase().In(language)
	if want := "1200.5: fila 1 200: 1 234,5; fila 1 200: 1 234,5"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSmallWorkNeedsNoWorker(t *testing.T) {
	var tasks []bool
	file, err := lightDesk(&tasks).Read(t.Context(), "", []byte("3 x 600x400 shelf"), nil)
	if err != nil || len(file.Tables) != 1 || tasks != nil {
		t.Errorf("got %+v, %v after the tasks %v", file, err, tasks)
	}
}

func TestOnlyLightWorkThatNoWorkerBeganIsDoneOnTheSpot(t *testing.T) {
	_, plan := largeProject(t)
	errDied := errors.New("died")
	never := func(context.Context, Task, func([]byte)) error { return errDied }
	midway := func(_ context.Context, _ Task, hear func([]byte)) error {
		hear([]byte{progressMessage, 1})
		return errDied
	}
	for _, c := range []struct {
		runner Runner
		export string
		want   error
	}{
		{runner: never, export: "csv"},
		{runner: never, export: "pdf", want: errDied},
		{runner: midway, export: "csv", want: errDied},
	} {
		export, _ := write.ExportNamed(c.export)
		var out bytes.Buffer
		err := Desk{Runner: c.runner}.Write(t.Context(), &out, export, plan, nil)
		if !errors.Is(err, c.want) || (err == nil) != (out.Len() > 0) {
			t.Errorf("%s: %d bytes, %v", c.export, out.Len(), err)
		}
	}
}

// A field that is added to one of these must be added to values.go or tables.go, and to the tests above.
func TestEveryFieldTravels(t *testing.T) {
	for kind, want := range map[reflect.Type]int{
		reflect.TypeFor[read.File]():        3,
		reflect.TypeFor[table.Table]():      13,
		reflect.TypeFor[roles.Column]():     3,
		reflect.TypeFor[cells.Record]():     2,
		reflect.TypeFor[draft.Row]():        5,
		reflect.TypeFor[write.Plan]():       7,
		reflect.TypeFor[solver.Placement](): 6,
	} {
		if kind.NumField() != want {
			t.Errorf("%v has %d fields, of which %d travel", kind, kind.NumField(), want)
		}
	}
}
