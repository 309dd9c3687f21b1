package state

import (
	"slices"
	"testing"

	"banda/internal/draft"
	"banda/solver"
	"banda/web/internal/store/storetest"
)

func (b tab) openPinwheel() {
	b.OpenDraft(draft.Draft{Name: "pinwheel", Unit: "cm", Width: "5", Rows: []draft.Row{
		{W: "3", H: "2", Copies: "4"}, {W: "1", H: "1"},
	}})
	b.wait(b.Running)
}

func TestChoosingARulePacksAgainAndItsCostIsFoundOnRequest(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openPinwheel()
	b.SetCuts(solver.Guillotine)
	b.wait(b.Running)
	if got := b.Current().Result.Height; got != 6*solver.One || !b.RuleVerdict().Empty() {
		t.Fatalf("got %v, and %q unasked", got, b.RuleVerdict())
	}
	b.PackUnruled()
	b.wait(b.Unruled.Running)
	if got := b.RuleVerdict().Error(); got != "20% longer than free cutting, which takes 5 cm." {
		t.Error(got)
	}
	loose := slices.Clone(b.Current().Result.Layout)
	for i := range loose {
		loose[i].Y += solver.One
	}
	if !b.Rearrange("", loose) || !b.RuleVerdict().Empty() {
		t.Errorf("the rule is blamed for a move by hand: %v", b.RuleVerdict())
	}
	b.SetCell(1, draft.FieldW, "2")
	b.Pack()
	b.wait(b.Running)
	if !b.RuleVerdict().Empty() {
		t.Error("the cost of another job still shows")
	}
}

func TestEachPartOfARuleOutdatesTheLayout(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openPinwheel()
	for _, cutting := range []draft.Cutting{
		{Cuts: solver.TwoStage}, {Trim: "1"}, {Stock: draft.Sheets, Length: "9"}, {Stock: draft.Sections, Length: "9"},
	} {
		b.Edit("", func(p *draft.Project) { p.Job.Cutting = cutting })
		if b.Current() != nil {
			t.Errorf("the layout still looks current under %+v", cutting)
		}
		b.Undo()
	}
}

func TestARuleSurvivesAReloadAndAChangeOfUnit(t *testing.T) {
	local := storetest.Empty()
	b := newTab(local, "")
	b.openPinwheel()
	b.Edit("", func(p *draft.Project) {
		p.Job.Cutting = draft.Cutting{Cuts: solver.ThreeStage, Stock: draft.Sheets, Length: "8", Trim: "0.5"}
		p.Job.Price = "7"
	})
	b.SetUnit("in")
	b.SetUnit("mm")
	b.ConvertNumbers()
	b.Pack()
	b.wait(b.Running)
	b.Save()
	again := newTab(local, "")
	want := draft.Cutting{Cuts: solver.ThreeStage, Stock: draft.Sheets, Length: "80", Trim: "5"}
	if job := again.Project.Job; job.Cutting != want || job.Price != "7" || again.Current() == nil {
		t.Errorf("got %+v", job)
	}
}
