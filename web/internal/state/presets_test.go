package state

import (
	"strings"
	"testing"
	"time"

	"banda/internal/draft"
	"banda/solver"
	"banda/web/internal/store/storetest"
)

// The places of two presets.
const papersCount, papersRule = 3, 4

// openPlank opens a job that has only one layout, with a waste of 30%.
func openPlank() tab {
	b := newTab(storetest.Empty(), "")
	b.OpenDraft(draft.Draft{Unit: "mm", Width: "10", NoRotate: true, Rows: []draft.Row{{W: "7", H: "3"}}})
	b.wait(b.Running)
	return b
}

func TestThePapersRuleTakesItsLevelsFromAPilotAndASearchWaitsForThem(t *testing.T) {
	b := openPlank()
	b.UsePreset(papersRule)
	b.Edit("", func(p *draft.Project) { p.Settings.Seed = "7" })
	b.SetCell(0, draft.FieldW, "6")
	b.Pack()
	if b.Running() || b.PresetInUse() != papersRule {
		t.Fatalf("the search began under %q", b.Project.Settings.Stop)
	}
	b.wait(func() bool { return b.Piloting.Running() || b.Running() })
	const want = "(waste=40% and top=40%) or seconds=5"
	if r := b.Current().Result; r.Rule.String() != want || r.Seed != 7 || b.PresetInUse() != papersRule {
		t.Errorf("it ran under %s", r.Rule.String())
	}
}

func TestStopCallsOffASearchThatWaitsForItsPilot(t *testing.T) {
	b := openPlank()
	b.UsePreset(papersRule)
	b.Pack()
	waited := b.Searching()
	b.Stop()
	b.wait(b.Piloting.Running)
	if !waited || b.Searching() || b.PresetInUse() != papersRule {
		t.Errorf("it waited: %v; it searches: %v", waited, b.Searching())
	}
}

func TestAPresetFollowsTheJob(t *testing.T) {
	b := openPlank()
	packed := func() string {
		b.wait(func() bool { return b.Piloting.Running() || b.Running() })
		return b.Current().Result.Rule.String()
	}
	b.UsePreset(papersRule)
	packed()
	b.SetCell(0, draft.FieldW, "8")
	b.Pack()
	if got := packed(); got != "(waste=20% and top=20%) or seconds=5" || b.PresetInUse() != papersRule {
		t.Errorf("after an edit it ran under %s", got)
	}
	b.OpenExample(draft.Draft{Unit: "mm", Width: "10", NoRotate: true, Rows: []draft.Row{{W: "9", H: "3"}}})
	if got := packed(); got != "(waste=10% and top=10%) or seconds=5" || b.CanUndo() || !b.jobs.IsSpare(b.ID) {
		t.Errorf("an example ran under %s, or is taken for the user's work", got)
	}
	const own = "waste=11% and top=10%"
	b.Edit("", func(p *draft.Project) { p.Settings.Stop = own })
	b.SetCell(0, draft.FieldW, "10")
	b.Pack()
	if got := packed(); got != own {
		t.Errorf("the user's own rule became %s", got)
	}
}

func TestAPresetFollowsTheMethod(t *testing.T) {
	b := openPlank()
	b.UsePreset(papersCount)
	counts := map[string]string{"vns": "iterations=5", "grasp": "iterations=20", "fans": "iterations=1000"}
	for method, want := range counts {
		b.SetMethod(method)
		if got := b.Project.Settings.Stop; got != want {
			t.Errorf("%s stops at %s", method, got)
		}
	}
	b.Edit("", func(p *draft.Project) { p.Settings.Stop = "iterations=77" })
	b.SetMethod("vns")
	if got := b.Project.Settings.Stop; got != "iterations=77" {
		t.Errorf("the user's own rule became %s", got)
	}
}

func TestARuleThatCannotHoldIsToldBeforeAnySearch(t *testing.T) {
	b := openPlank()
	b.SetCell(0, draft.FieldW, "9")
	if why := b.Futile(draft.Settings{Stop: "waste=2% and top=1%"}).Error(); !strings.Contains(why, "at least 10%") {
		t.Errorf("got %q", why)
	}
}

func TestWhatIfRecordsAMethodThatGoesOnAndSuitsThePresetsToIt(t *testing.T) {
	b := openPlank()
	b.Record(b.MethodToRecord(""), 10*time.Millisecond)
	b.wait(b.Compare.Recording.Running)
	paper, reason := b.WhatIf(draft.Settings{})[papersRule], b.Compare.Recording.Result.Reason
	if reason != solver.ByTime || !paper.Stops || !strings.Contains(paper.Rule, "waste=30%") {
		t.Errorf("it ended by %q, and the paper's rule gives %+v", reason, paper)
	}
	b.SetCuts(solver.Guillotine)
	if method := b.MethodToRecord(""); b.Order.Admits(method) != nil {
		t.Errorf("%s keeps no cutting rule", method)
	}
}
