package state

import (
	"context"
	"encoding/json"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/read/roles"
	"banda/solver"
	"banda/web/internal/store"
	"banda/web/internal/store/storetest"
)

type tab struct {
	*State
	posted chan func()
}

// newTab opens a tab, and stops the first example's search if there is one.
func newTab(local *storetest.Memory, link string) tab {
	return openTab(local, storetest.Empty(), link)
}

// reloaded leaves the tab as a browser does, and returns it as it comes back.
func (b tab) reloaded() tab {
	b.SaveNow()
	b.close()
	return openTab(b.Local, b.Session, "")
}

// close ends all the tab's searches, without a word to the storage.
func (b tab) close() {
	b.packing.drop()
	b.Rolls.drop()
	b.Study.drop()
	b.Piloting.drop()
	b.Compare.clear()
	b.Unruled.Clear()
	b.dropShopping()
}

func openTab(local, session store.Storage, link string) tab {
	posted := make(chan func(), 1000)
	post := func(change func()) { posted <- change }
	inThisProgram := func(_ context.Context, task files.Task, hear func([]byte)) error {
		files.Desk{}.Serve(task.Data, hear)
		return nil
	}
	host := Host{Local: local, Session: session, Cores: 2, Post: post, Tick: post, Advance: post}
	host.Files.Runner = inThisProgram
	b := tab{State: New(host, link), posted: posted}
	b.Stop()
	return b
}

func (b tab) wait(running func() bool) {
	for running() {
		(<-b.posted)()
	}
}

func (b tab) openSquares(name string) {
	squares := []draft.Row{{W: "10", H: "10", Copies: "3"}}
	b.OpenDraft(draft.Draft{Name: name, Unit: "mm", Width: "20", Rows: squares})
	b.wait(b.Running)
	b.Save()
}

func (b tab) names() (names []string) {
	for _, entry := range b.Jobs() {
		names = append(names, entry.Name)
	}
	return names
}

func TestAnEditMakesTheLayoutStaleUntilItIsUndone(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.SetCell(0, draft.FieldLabel, "tile")
	if b.Current() == nil || b.Packed.Order.PieceName(0) != "tile" {
		t.Error("a new name should keep the layout")
	}
	b.SetCell(0, draft.FieldW, "1")
	b.SetCell(0, draft.FieldW, "1x")
	if b.Current() != nil || b.Plan() != nil || b.Whole().Run != nil || len(b.Faults) != 1 {
		t.Error("the layout still looks current")
	}
	b.Undo()
	if b.Cell(0, draft.FieldW) != "10" || b.Current() == nil {
		t.Error("typing in one cell should be one step")
	}
	b.Redo()
	if b.Cell(0, draft.FieldW) != "1x" {
		t.Error("redo lost the typing")
	}
}

func TestPastingABlock(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.PasteBlock(0, draft.FieldW, "1\t2\t\tlength\r\n3\t4\t5\twidth\r\n")
	want := []draft.Row{{W: "1", H: "2", Grain: solver.Fixed}, {W: "3", H: "4", Copies: "5", Grain: solver.Turned}}
	if !slices.Equal(b.Project.Job.Rows, want) {
		t.Errorf("got %+v", b.Project.Job.Rows)
	}
	b.PasteBlock(0, draft.FieldLabel, "Length (cm)\tWidth (cm)\n1\t0.5")
	if b.Preview == nil {
		t.Fatal("a block with a header should be previewed")
	}
	b.Accept(true)
	if b.Order.Pieces[2].W != 5*solver.One {
		t.Errorf("centimetres were added as %+v", b.Order.Pieces[2])
	}
}

func TestTwoTabsKeepBothVersions(t *testing.T) {
	local := storetest.Empty()
	first := newTab(local, "")
	first.openSquares("job")
	second := newTab(local, "")
	second.OpenStored(first.ID)
	for i, b := range []tab{first, second} {
		b.SetCell(0, draft.FieldLabel, []string{"first", "second"}[i])
		b.Save()
	}
	stored := strings.Join(slices.Collect(maps.Values(local.Values)), "")
	hasBoth := strings.Contains(stored, `"first"`) && strings.Contains(stored, `"second"`)
	if !hasBoth || !slices.Contains(first.names(), "job (copy)") {
		t.Errorf("the store holds %v", first.names())
	}
}

func TestALinkOpensBesideTheUsersWorkAndOnlyOnce(t *testing.T) {
	sender, local := newTab(storetest.Empty(), ""), storetest.Empty()
	sender.openSquares("sent")
	link, _ := sender.Whole().Fragment()
	newTab(local, "").openSquares("mine")
	newTab(local, link).Save()
	reader := newTab(local, link)
	sameLayout := slices.Equal(reader.Current().Result.Layout, sender.Current().Result.Layout)
	if !sameLayout || len(reader.names()) != 2 || !slices.Contains(reader.names(), "mine") {
		t.Errorf("the store holds %v", reader.names())
	}
}

func TestAClaimedBoundIsNotTrusted(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	project := b.Whole()
	project.Run.Layout[0][2], project.Run.LowerBound = 90*solver.One, 100*solver.One
	b.Import("", project.Marshal())
	if !b.Current().Claimed {
		t.Fatal("the claim is not marked")
	}
	b.KeepGoing()
	b.wait(b.Running)
	if b.Current().Result.Height != 20*solver.One {
		t.Errorf("the search stopped at %v", b.Current().Result.Height)
	}
}

func TestAFullStorageLosesNothingAndSaysSoUntilAllIsSaved(t *testing.T) {
	local := storetest.Empty()
	local.Full = true
	b := newTab(local, "")
	b.openSquares("a")
	id := b.ID
	b.openSquares("b")
	b.OpenStored(id)
	if !b.Unsaved() || b.ID != id || b.Current() == nil {
		t.Fatal("the job was lost")
	}
	local.Full = false
	b.SetCell(0, draft.FieldLabel, "x")
	b.Save()
	if b.Unsaved() || len(local.Values) != 2 {
		t.Errorf("%d jobs are stored", len(local.Values))
	}
}

// The frozen store is never to be changed.
func TestAVersion1StoreOpens(t *testing.T) {
	local := storetest.Empty()
	data, err := os.ReadFile("testdata/store-v1.json")
	if err != nil || json.Unmarshal(data, &local.Values) != nil {
		t.Fatal(err)
	}
	b := newTab(local, "")
	for _, id := range []string{"plain", "packed"} {
		b.OpenStored(id)
		if b.ID != id || b.Current().Result.Height.String() != "11.25" || b.Project.Settings.Param("kmax") != "2" {
			t.Errorf("%s: %+v", id, b.Project)
		}
	}
	if b.LanguageCode != "es" || b.Preferences.Theme != "dark" {
		t.Errorf("the preferences are %+v", b.Preferences)
	}
}

func TestAPreviewKeepsWhatTheUserTyped(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.Import("list.csv", []byte("Material,Width,Length,Extra\noak,1,2,7\nfelt,3,4,8\n,5,6,9\n"))
	p := b.Preview
	if !p.Choice.All || len(p.Jobs) != 3 {
		t.Errorf("%d materials are on offer", len(p.Jobs))
	}
	b.Correct(func(p *Preview) { p.SetWidth("54 in") })
	b.Correct(func(p *Preview) { p.Choice.All, p.Choice.Material = false, "felt" })
	b.Correct(func(p *Preview) { p.SetRole(3, roles.Along) })
	if job := p.Jobs[0].Draft; job.Width != "54 in" || job.Unit != "in" || job.Gap != "" || job.Rows[0].H != "8" {
		t.Errorf("got %+v", job)
	}
}

func TestCompareDoesNotDependOnThePackRule(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.Edit("", func(p *draft.Project) {
		p.Settings.Stop = "wrong"
		p.Compare = []draft.Settings{{Method: "random", Stop: "iterations=9"}, {Stop: "wrong"}, {}}
	})
	b.RunComparison()
	b.wait(b.Compare.Running)
	trials := b.Compare.Trials
	if trials[0].Result.Iterations != 9 || trials[1].Err == nil || !trials[2].Result.Optimal() {
		t.Errorf("got %+v", trials)
	}
}

func TestSearchesThatDifferOnlyInTheirCutHaveDifferentTitles(t *testing.T) {
	titles := map[string]string{"": "auto · auto", "0.5": "auto · auto", "0.15": "auto · auto · α = 0.15"}
	for cut, want := range titles {
		if got := trialTitle(draft.Settings{Cut: cut}); got != want {
			t.Errorf("cut %q: got %q", cut, got)
		}
	}
}

func TestAStudyUsesPublishedSizesInPlaceOfLookAlikes(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	const prose = "Category 1:\n16 items; optimum object: 20 x 20\nProblem 1:\nNumber of rectangles: 16\n"
	b.AddInstances("strip1", []byte(prose+strings.Repeat("5\t5\n", 16)))
	design, err := b.PlanStudy()
	if err != nil || !slices.Equal(design.LookAlikes, []string{"C2", "C3"}) || design.Instances[0].Name != "C1P1" {
		t.Errorf("got %+v, %v", design, err)
	}
}
