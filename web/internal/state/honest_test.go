package state

import (
	"reflect"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/web/internal/store/storetest"
)

func (b tab) set(settings draft.Settings) {
	b.Edit("", func(p *draft.Project) { p.Settings = settings })
}

func (b tab) packWith(settings draft.Settings) {
	b.set(settings)
	b.Pack()
	b.wait(b.Running)
}

func (b tab) notices() (all string) {
	for _, notice := range b.Notices {
		all += notice.Text.Error()
	}
	return all
}

func TestACutListGetsTheUsualSearchAndAnInstanceTheChosenOne(t *testing.T) {
	thorough := draft.Settings{Stop: "auto", Cut: "1"}
	random := draft.Settings{Method: "random", Stop: "auto", Cut: "1", Seed: "7"}
	for text, want := range map[string]draft.Settings{
		"Width,Length\n10,10\n":                      thorough,
		"Material,Width,Length\noak,1,2\nfelt,3,4\n": thorough,
		"20\n1\n10 10\n":                             random,
	} {
		b := newTab(storetest.Empty(), "")
		b.set(random)
		b.Import("file", []byte(text))
		b.Accept(false)
		if !reflect.DeepEqual(b.Project.Settings, want) {
			t.Errorf("%q is packed with %+v", text, b.Project.Settings)
		}
		b.close()
	}
}

func TestEveryUnusualSettingIsTold(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	vns := draft.Settings{Method: "vns", Params: []solver.Param{{Name: "kmax", Value: "2"}}}
	for want, settings := range map[string]draft.Settings{
		"":                              {Method: "auto", Stop: "auto", Cut: "0.15"},
		"Pure random search":            {Method: "random"},
		"kmax 2":                        vns,
		"rule iterations=5":             {Stop: "iterations=5"},
		"cut α 0.01":                    {Cut: "0.01"},
		"time cap 1; seed 3; workers 1": {Time: "1", Seed: "3", Workers: "1"},
	} {
		b.set(settings)
		if got := b.Unusual().In(b.Language); !strings.HasSuffix(got, want) || want == "" && got != "" {
			t.Errorf("%+v is told as %q", settings, got)
		}
	}
}

func TestNewTakesNothingOfTheExampleButOffersIt(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.NewJob()
	b.NewJob()
	b.TakeEarlierRoll()
	if job := b.Project.Job; job.Width != "1370" || job.Gap != "5" || job.Name != "New job" || b.EarlierRoll() != nil {
		t.Errorf("the offer gave %+v", job)
	}
	b.NewJob()
	b.SetUnit(units.In)
	if b.EarlierRoll() != nil || b.TypedIn != units.None {
		t.Error("there is nothing to convert, and millimetres are no longer on offer")
	}
	b.Edit("", func(p *draft.Project) {
		p.Job.Width, p.Job.Rows = "54", []draft.Row{{W: "6 1/2", H: "6 1/2", Copies: "40"}}
	})
	b.Pack()
	b.wait(b.Running)
	if got := b.Current().Result.Height.String(); got != "32.5" || b.Order.IsWidelySpaced() {
		t.Errorf("the squares take %s in", got)
	}
	b.Edit("", func(p *draft.Project) { p.Job.Gap, p.Job.Margin = "5", "10" })
	if !b.Order.IsWidelySpaced() {
		t.Error("a gap of 5 in and a margin of 10 raise no doubt")
	}
}

func TestAListTakesTheUsersRollButOnlyTheWidthOfAnExamples(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	list := []byte("Width,Length\n10,10\n")
	b.Import("list.csv", list)
	offered := b.Preview.RollTerms().In(b.Language)
	if job := b.Preview.Jobs[0].Draft; job.Width != "1370" || RollTerms(job) != nil {
		t.Errorf("from the example, it takes %+v", job)
	}
	if offered != "gap 5; margin 10; price 6.50" {
		t.Errorf("it is offered %q", offered)
	}
	b.ClosePreview()
	b.Edit("", func(p *draft.Project) { p.Job.Gap = "3" })
	b.Import("list.csv", list)
	if job := b.Preview.Jobs[0].Draft; job.Gap != "3" || job.Price != "6.50" {
		t.Errorf("from the user's job, it takes %+v", job)
	}
}

func TestAPriceThatChangesItsMeaningSaysSo(t *testing.T) {
	for price, isTold := range map[string]bool{"6.50": true, "$4": true, "6.50/m": false, "": false} {
		b := newTab(storetest.Empty(), "")
		b.Edit("", func(p *draft.Project) { p.Job.Price = price })
		b.SetStock(draft.Sheets)
		if strings.Contains(b.notices(), "whole sheet") != isTold {
			t.Errorf("%q: %q", price, b.notices())
		}
	}
}

func TestALinkCarriesWhatIsPrivateOnlyWhenAsked(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.Edit("", func(p *draft.Project) {
		p.Rolls = []draft.Roll{{Width: "900", Price: "$71"}}
		p.Origin.LeftOut = []draft.LeftOut{{Row: 9, Text: "Total $480", Why: draft.NotAPiece}}
	})
	plain := b.Shared(Private{})
	if PrivateIn(plain) != (Private{}) || plain.Origin.RowsLeftOut() != 1 || plain.Rolls[0].Width != "900" {
		t.Errorf("the link holds %s", plain.Marshal())
	}
	all := Private{Prices: true, LeftOut: true}
	isWhole := reflect.DeepEqual(b.Shared(all), b.Whole())
	if PrivateIn(b.Project) != all || !isWhole || b.Project.Rolls[0].Price != "$71" {
		t.Errorf("the job has become %+v", b.Project)
	}
}

func TestARankingGoesWithThePricesThatItIsOf(t *testing.T) {
	for name, change := range map[string]func(*draft.Project){
		"a new price":    func(p *draft.Project) { p.Rolls[1].Price = "1" },
		"a roll removed": func(p *draft.Project) { p.Rolls = p.Rolls[:1] },
		"another search": func(p *draft.Project) { p.Settings.Method = "random" },
		"another unit":   func(p *draft.Project) { p.Job.Unit = units.CM },
	} {
		b := newTab(storetest.Empty(), "")
		b.openSquares("a")
		offered := []draft.Roll{{Width: "20", Price: "3"}, {Width: "30", Price: "9"}}
		b.Edit("", func(p *draft.Project) { p.Rolls = offered })
		b.RankRolls()
		b.wait(b.Rolls.Running)
		b.Edit("", func(p *draft.Project) { p.Rolls = append(p.Rolls, draft.Roll{}) })
		if len(b.Rolls.Offers) != 2 {
			t.Fatal("an empty line should leave the ranking")
		}
		b.Edit("", change)
		b.TakeRoll(0)
		if b.Rolls.Offers != nil || b.Project.Job.Price != "" {
			t.Errorf("after %s, the job's price is %q", name, b.Project.Job.Price)
		}
	}
}

func TestANoticeAboutTheJobGoesWithItsCauseAndOneAboutAFileStays(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.openSquares("a")
	b.Import("empty.csv", nil)
	b.SetCell(0, draft.FieldW, "x")
	b.Pack()
	if !strings.Contains(b.notices(), "cannot be packed yet") {
		t.Fatalf("the notices are %q", b.notices())
	}
	b.SetCell(0, draft.FieldW, "10")
	if len(b.Notices) != 1 || !strings.Contains(b.notices(), "empty.csv") {
		t.Errorf("the notices are %q", b.notices())
	}
}

func TestASearchThatAReloadEndedSaysSo(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.set(endlessly)
	b.OpenDraft(awkward("a"))
	b.wait(func() bool { return b.Packed == nil })
	for range 2 {
		b = b.reloaded()
		if why := b.Why().Error(); !strings.HasPrefix(why, "The search was cut short after") {
			t.Errorf("the page says %q", why)
		}
		b.SetCell(0, draft.FieldLabel, "so that it is saved again")
	}
}
