package state

import (
	"maps"
	"os"
	"reflect"
	"slices"
	"testing"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/web/internal/store/storetest"
)

// wellPacked opens a job with a layout that a poor search does not reach, and returns its height.
func wellPacked() (tab, solver.Length) {
	b := newTab(storetest.Empty(), "")
	b.set(draft.Settings{Stop: "iterations=300", Workers: "1"})
	b.OpenDraft(awkward("a"))
	b.wait(b.Running)
	return b, b.Current().Result.Height
}

func TestAWorseLayoutLeavesTheBestInReach(t *testing.T) {
	b, best := wellPacked()
	b.packWith(poorly)
	worse := b.Current().Result.Height
	b = b.reloaded()
	if b.Current().Result.Height != worse || b.Shorter() == nil || b.Shared(Private{}).Best != nil {
		t.Fatalf("%v shows after %v, beside %v", b.Current().Result.Height, worse, b.Shorter())
	}
	b.TakeShorter()
	if b.Current().Result.Height != best || b.Shorter() != nil || b.Whole().Best != nil {
		t.Errorf("%v shows, and not %v", b.Current().Result.Height, best)
	}
}

func TestAReloadDuringASearchShowsTheBest(t *testing.T) {
	b, best := wellPacked()
	b.set(poorly)
	b.Pack()
	b.wait(func() bool { return b.Shorter() == nil })
	b.packing.begin() // as if it had more to do
	if got := b.reloaded().Current().Result.Height; got != best {
		t.Errorf("%v has taken the place of %v", got, best)
	}
}

func TestAJobThatIsTypedBackHasItsBestLayoutAgain(t *testing.T) {
	b, best := wellPacked()
	b.Edit("", func(p *draft.Project) { p.Job.Width = "30" })
	b.packWith(poorly)
	b.Edit("", func(p *draft.Project) { p.Job.Width = "20" })
	if b.Current() == nil || b.Current().Result.Height != best {
		t.Errorf("the layout is %+v", b.Current())
	}
}

// The frozen project is never to be changed.
func TestAProjectWithItsBestLayoutOpens(t *testing.T) {
	data, err := os.ReadFile("../../../internal/draft/testdata/v1-best.banda")
	if err != nil {
		t.Fatal(err)
	}
	b := newTab(storetest.Empty(), "")
	b.Import("job.banda", data)
	if !b.Current().ByHand || b.Current().Result.Height != 30*solver.One || b.Shorter().Result.Height != 20*solver.One {
		t.Errorf("got %+v and %+v", b.Current(), b.Shorter())
	}
}

func TestALargeJobKeepsItsBestLayoutToo(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openLarge("large")
	layout, best := slices.Clone(b.Packed.Result.Layout), b.Packed.Result.Height
	layout[0].Y = best
	b.Rearrange("", layout)
	b.Save()
	b.wait(b.busy)
	b = b.reloaded()
	b.wait(b.busy)
	if b.Shorter() == nil || b.Shorter().Result.Height != best || !slices.Equal(b.Current().Result.Layout, layout) {
		t.Error("a layout was lost")
	}
}

func TestADeletedJobComesBackAsItWasEvenAfterAReload(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	id := b.ID
	b.SetCell(0, draft.FieldLabel, "typed just now")
	b.DeleteJob(id)
	if slices.Contains(b.names(), "a") {
		t.Fatal("the job is still listed")
	}
	b.UndeleteJob(id)
	if b.ID != id || b.Cell(0, draft.FieldLabel) != "typed just now" || b.Current() == nil || len(b.names()) != 1 {
		t.Errorf("%+v is open, among %q", b.Project.Job, b.names())
	}
	b.DeleteJob(id)
	b = b.reloaded()
	b.UndeleteJob(b.DeletedJobs()[0].ID)
	if !slices.Contains(b.names(), "a") || b.DeletedJobs() != nil {
		t.Errorf("the jobs are %q", b.names())
	}
}

func TestASecondTabThatChangesNothingForksNothing(t *testing.T) {
	for name, look := range map[string]func(tab){
		"another view":    func(b tab) { b.ShowView(ViewCompare) },
		"the same cuts":   func(b tab) { b.SetCuts(solver.FreeCuts) },
		"an edit, undone": func(b tab) { b.SetCell(0, draft.FieldW, "3"); b.Undo() },
	} {
		local := storetest.Empty()
		first := newTab(local, "")
		first.openSquares("job")
		second := newTab(local, "")
		for i := range 2 {
			first.SetCell(i, draft.FieldLabel, "edited")
			first.Save()
			look(second)
			second.Save()
		}
		if !slices.Equal(first.names(), []string{"job"}) || first.Notices != nil || second.Notices != nil {
			t.Errorf("%s: the jobs are %q", name, first.names())
		}
	}
}

func TestEmptyJobsAndExamplesDoNotPileUp(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	for range 3 {
		b.NewJob()
		b.SetUnit(units.In)
		b.Edit("", func(p *draft.Project) { p.Job.Width = "54" })
		b = b.reloaded()
		b.NewJob()
		if roll := b.EarlierRoll(); roll == nil || roll.Width != "54" {
			t.Fatalf("the roll that was typed is lost: %+v", roll)
		}
		b.OpenExample(awkward("example"))
		b.Stop()
	}
	b.OpenExample(awkward("edited example"))
	b.SetCell(0, draft.FieldW, "8")
	b.NewJob()
	b.SetCell(0, draft.FieldW, "8")
	b.NewJob()
	names := slices.Sorted(slices.Values(b.names()))
	if !slices.Equal(names, []string{"New job", "New job", "edited example"}) {
		t.Errorf("the jobs are %q", names)
	}
}

func TestAStudyOutlastsAReloadAndKnowsItsSetup(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.ShowView(ViewStudy)
	b.AddInstances("ours", []byte("20\n3\n10 10\n10 10\n10 10\n"))
	setup := draft.StudySetup{
		Sets: []string{"C1", "files"}, Methods: []string{"random"}, Rules: []string{"iterations=2"},
	}
	b.Edit("", func(p *draft.Project) { p.Study = &setup })
	b.RunStudy()
	b.wait(b.Study.Running)
	design, want := b.Study.Design, b.Study.Results().Cells
	b = b.reloaded()
	got := b.Study.Results().Cells
	if !reflect.DeepEqual(got, want) || want == nil || b.Study.Total != 20 || !b.Study.IsOf(design) {
		t.Errorf("got %+v", got)
	}
	if now, _ := b.PlanStudy(); b.Study.IsOf(now) {
		t.Error("without its file, the set-up is another study")
	}
}

func TestAStudyThatFindsNoRoomSaysSo(t *testing.T) {
	local := storetest.Empty()
	b := newTab(local, "")
	setup := draft.StudySetup{Sets: []string{"C1"}, Methods: []string{"random"}, Rules: []string{"iterations=1"}}
	b.Edit("", func(p *draft.Project) { p.Study = &setup })
	local.Full = true
	b.RunStudy()
	b.wait(b.Study.Running)
	if !b.Study.Unkept {
		t.Errorf("the storage holds %q", slices.Collect(maps.Keys(local.Values)))
	}
}

func TestLastingStorageIsAskedForOnceThereIsWork(t *testing.T) {
	sender := newTab(storetest.Empty(), "")
	sender.openSquares("sent")
	link, _ := sender.Whole().Fragment()
	b, asked := newTab(storetest.Empty(), ""), 0
	b.Persist = func() { asked++ }
	b.NewJob()
	b.OpenLink(link)
	b.ShowView(ViewCompare)
	b.SaveNow()
	if asked != 0 {
		t.Error("it was asked for by looking")
	}
	for _, label := range []string{"a", "b"} {
		b.SetCell(0, draft.FieldLabel, label)
		b.Save()
	}
	if asked != 1 {
		t.Errorf("it was asked for %d times", asked)
	}
}

func TestALargeExampleCanBeOpenedAgainWhileItIsOpen(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openLarge("large")
	b.markSpare()
	id := b.ID
	b.OpenStored(id)
	b.wait(b.busy)
	if b.ID != id || b.Notices != nil || !slices.Equal(b.names(), []string{"large"}) {
		t.Errorf("the jobs are %q, and the notices %q", b.names(), b.notices())
	}
}
