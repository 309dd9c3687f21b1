package state

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/read/importer"
	"banda/internal/read/roles"
	"banda/internal/read/text"
	"banda/internal/units"
	"banda/internal/write"
	"banda/solver"
	"banda/web/internal/store/storetest"
)

func TestOnlyCellsThatPlainlyMatchArePastedWithoutAPreview(t *testing.T) {
	for _, c := range []struct {
		text      string
		at        draft.Field
		previewed bool
	}{
		{text: "shelf\t600\t400\t3\ndoor\t500\t300\t1", at: draft.FieldLabel},
		{text: "600\t400\t3", at: draft.FieldW},
		{text: "tile\t4\t4\t6", at: draft.FieldLabel},
		{text: "shelf\t2\t24\t8", at: draft.FieldLabel, previewed: true},
		{text: "shelf\t600\ndoor\t500", at: draft.FieldLabel},
		{text: "600\n23 1/4\n12,5", at: draft.FieldW},
		{text: "shelf\ndoor 2", at: draft.FieldLabel},
		{text: "600\t400\t3", at: draft.FieldLabel, previewed: true},
		{text: "600\t400", at: draft.FieldH, previewed: true},
		{text: "shelf\t3\t600\t400", at: draft.FieldLabel, previewed: true},
		{text: "shelf\t600\t400\t18", at: draft.FieldLabel, previewed: true},
		{text: "shelf\t600\t400", at: draft.FieldW, previewed: true},
		{text: "3 x 600x400 shelf\n2 x 50x30", at: draft.FieldLabel, previewed: true},
		{text: "shelf,600,400\ndoor,500,300", at: draft.FieldLabel, previewed: true},
	} {
		b := newTab(storetest.Empty(), "")
		b.openSquares("a")
		before := b.Project.Job
		b.PasteBlock(1, c.at, c.text)
		if (b.Preview != nil) != c.previewed || before.Equal(&b.Project.Job) != c.previewed {
			t.Errorf("%q: the rows are %+v, with the notices %v", c.text, b.Project.Job.Rows, b.Notices)
		}
	}
}

func TestUnsureColumnsMustBeConfirmedOrCorrected(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.Import("list.csv", []byte("Nimi;Tk;Pikkus;Laius\nUks;2;710;540"))
	b.Accept(false)
	if b.Preview == nil || !b.Preview.Asks() {
		t.Fatal("a guess was taken without a question")
	}
	b.Correct(func(p *Preview) { p.SetRole(0, roles.Label) })
	b.Accept(false)
	if want := []draft.Row{{Label: "Uks", W: "710", H: "540", Copies: "2"}}; !slices.Equal(b.Project.Job.Rows, want) {
		t.Errorf("got %+v", b.Project.Job.Rows)
	}
}

func TestTheUnitOfAFileThatNamesNone(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.Import("", []byte("w,h\n6,4"))
	if p := b.Preview; !p.NamesNoUnit || p.Unit() != units.MM || p.Width() != "20" {
		t.Errorf("whole numbers start on the open job's roll, not on %s %s", p.Width(), p.Unit())
	}
	b.Import("", []byte("w,h\n23 1/4,4"))
	b.Correct(func(p *Preview) { p.SetWidth("1220 mm") })
	if job := b.Preview.Jobs[0].Draft; job.Unit != units.In {
		t.Errorf("fractions start at inches: %+v", job)
	}
	b.Correct(func(p *Preview) { p.SetUnit(units.CM) })
	if job := b.Preview.Jobs[0].Draft; job.Unit != units.CM {
		t.Errorf("the choice is lost: %+v", job)
	}
}

func TestTooManyMaterialsAreOfferedOneAtATime(t *testing.T) {
	list := "w,h,material"
	for i := range importer.MostMaterials + 1 {
		list += "\n1 1/2,1," + strings.Repeat("m", i+1)
	}
	b := newTab(storetest.Empty(), "")
	b.Import("", []byte(list))
	if p := b.Preview; p.Err != nil || p.Choice.All || p.Choice.Material != "m" || p.Unit() != units.In {
		t.Errorf("got %+v, %v", p.Choice.Material, p.Err)
	}
}

func TestAnotherEncodingKeepsTheOtherChoices(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.Import("", []byte("name,w,h\nC\xf4t\xe9,6,4"))
	b.Correct(func(p *Preview) { p.SetWidth("77") })
	b.ChooseEncoding(text.Windows1251)
	if job := b.Preview.Jobs[0].Draft; job.Rows[0].Label != "Cфtй" || job.Width != "77" {
		t.Errorf("got %+v", job)
	}
	b.ChooseEncoding(text.UTF16)
	if p := b.Preview; p.Err == nil || p.CanAccept() {
		t.Error("a text that cannot be read can be accepted")
	}
}

func TestAChangeOfUnitOffersToConvert(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.Edit("", func(p *draft.Project) { p.Rolls = []draft.Roll{{Width: "30", Price: "2"}} })
	b.SetUnit(units.In)
	b.SetUnit(units.CM)
	if b.TypedIn != units.MM || b.Project.Job.Width != "20" {
		t.Fatalf("the offer is from %q", b.TypedIn)
	}
	b.ConvertNumbers()
	b.wait(b.Running)
	if b.Current().Result.Height != 2*solver.One || b.Project.Rolls[0].Width != "3" || b.TypedIn != units.None {
		t.Errorf("got %+v", b.Project)
	}
	b.SetUnit(units.M)
	b.SetCell(0, draft.FieldW, "0.5")
	if b.TypedIn != units.None {
		t.Error("a number in the new unit would be converted too")
	}
}

const twoBoards = "name,w,h,qty,material,thickness\nA,10,10,4,MDF,18\nB,10,10,3,MDF,6\nC,x,1,1,MDF,6\n"

func (b tab) openTwoBoards() {
	b.openSquares("a")
	b.Edit("", func(p *draft.Project) { p.Job.Price = "7" }) // which is not that of either board
	b.Import("boards.csv", []byte(twoBoards))
	b.Correct(func(p *Preview) { p.SetWidth("20") })
	b.Correct(func(p *Preview) { p.SetRoll(importer.Roll{Material: "MDF 6", Width: "30"}) })
	b.Accept(false)
}

func (b tab) shoppingText(t *testing.T) string {
	export, _ := write.ExportNamed("text")
	var out bytes.Buffer
	b.ExportBatch(export, "all", &out, func() {})
	b.wait(b.busy)
	summary, _, found := strings.Cut(out.String(), "\n\n")
	if !found {
		t.Fatalf("nothing was written: %v", b.Notices)
	}
	return strings.Join(strings.Fields(summary), " ")
}

func TestEachMaterialBecomesAJobOnItsOwnRoll(t *testing.T) {
	local := storetest.Empty()
	b := newTab(local, "")
	b.openTwoBoards()
	b.wait(b.Shopping.Running)
	if got := b.shoppingText(t); !strings.HasSuffix(got, "MDF 18 0.02 m 20 mm 20 mm 4 – MDF 6 0.01 m 30 mm 10 mm 3 –") {
		t.Errorf("got %s", got)
	}
	b.OpenItem(b.Shopping.Items[1].ID)
	if b.Project.Job.Name != "boards · MDF 6" || b.Current() == nil || b.Shopping.Items != nil {
		t.Fatalf("the second job is %+v", b.Project.Job)
	}
	b.Edit("", func(p *draft.Project) { p.Job.Width, p.Job.Price = "10", "$100" })
	b.CopyJob()
	b.Save()
	if b.Member().Batch != "" {
		t.Error("a copy would be bought twice")
	}

	later := newTab(local, "")
	for _, entry := range later.Jobs() {
		if entry.Name == "boards · MDF 18" {
			later.OpenStored(entry.ID)
		}
	}
	later.Edit("", func(p *draft.Project) { p.Job.Price = "50" })
	later.OpenShopping()
	later.wait(func() bool { return later.busy() || later.Shopping.Running() })
	const want = "MDF 18 0.02 m 20 mm 20 mm 4 1.00 MDF 6 0.03 m 10 mm 30 mm 3 $3.00 Total cost: $4.00"
	if got := later.shoppingText(t); !strings.HasSuffix(got, want) {
		t.Errorf("after an edit and a reload: %s", got)
	}
}

func TestClosingTheListEarlyLosesNoJob(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openTwoBoards()
	second := b.Shopping.Items[1].ID
	b.CloseShopping()
	b.wait(b.Running)
	if b.Current() == nil {
		t.Error("the open job has no layout")
	}
	b.OpenStored(second)
	if len(b.Project.Job.Rows) != 1 || b.Project.Job.Width != "30" {
		t.Errorf("the other job is %+v", b.Project.Job)
	}
}
