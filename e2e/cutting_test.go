package e2e

import (
	"bytes"
	"encoding/json"
	"image/png"
	"reflect"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"banda/internal/app/request"
	"banda/internal/draft"
	"banda/solver"
)

const bannerList = "Name,Width (mm),Length (mm),Qty\nBanner,600,900,3\nSign,450,300,7\nTag,200,120,14\n"

func TestFromAListToTwoStagesInSectionsAndThroughALink(t *testing.T) {
	b := open(t)
	b.drop("Banners.csv", []byte(bannerList))
	b.click("#accept")
	b.holds("#name", "Banners")
	b.packed()
	if link := b.link(); !strings.Contains(link, "#v1.") {
		t.Errorf("a job without a rule has the link %.60s", link)
	}
	b.click("#cuts-2-stage")
	b.click("#stock-sections")
	b.focused("stock-length")
	b.fill("#stock-length", "500")
	b.sees("#fault-0", "600 × 900 fits neither way round in a section")
	b.fill("#stock-length", "1 m")
	b.click("#pack")
	b.packed()
	b.sees("#counts", "Sections: ")
	b.until(`$(".ruled .sections").getAttribute("d") && $(".ruled .numbers text")`)
	order, result := b.layout()
	if order.Cuts != solver.TwoStage || order.Section != 1000*solver.One || len(order.SectionsOf(result.Layout)) < 2 {
		t.Errorf("got %+v, with the sections %v", order.Job, order.SectionsOf(result.Layout))
	}

	b.click("#analyse")
	b.focus("#replayed")
	b.press(input.Home, input.ArrowRight)
	b.sees("#instruction", "Cut 1, round 1: across")
	b.press(input.End)
	b.focus("#canvas")
	b.press(input.KeyN)
	b.until(`$("#turn")`)
	b.click("#rule-cost")
	b.sees("#rule-verdict", "free cutting")

	link := b.link()
	other := newTab(t)
	other.navigate(link)
	other.holds("#stock-length", "1 m")
	other.until(`$("#cuts-2-stage").ariaPressed === "true" && $("#stock-sections").ariaPressed === "true"`)
	other.sees("#length", b.eval(`$("#length").textContent`))
	_, shared := other.layout()
	if !strings.Contains(link, "#v2.") || !reflect.DeepEqual(shared.Layout, result.Layout) {
		t.Errorf("the link %.60s has another layout", link)
	}
}

func TestEqualSheetsShowOnceAndSizesOfSheetAreRanked(t *testing.T) {
	b := open(t)
	b.load(draft.Project{Job: draft.Draft{
		Name: "shelves", Unit: "mm", Width: "1000", Price: "10",
		Cutting: draft.Cutting{Cuts: solver.Guillotine, Stock: draft.Sheets, Length: "2000"},
		Rows:    []draft.Row{{W: "500", H: "1000", Copies: "13"}},
	}})
	b.click("#pack")
	b.sees("#length", "4 sheets")
	b.sees(".used", "cost 40.00")
	b.sees(".ruled .titles", "Sheets 1–3: 3 alikeSheet 4")
	if drawn := b.rectangles(); len(drawn) != 5 {
		t.Errorf("%d pieces are drawn", len(drawn))
	}
	b.click("#export")
	_, data := b.download("#export-png")
	if picture, err := png.Decode(bytes.NewReader(data)); err != nil || picture.Bounds().Dx() < 2000 {
		t.Errorf("the picture: %v", err)
	}
	b.press(input.Escape)

	b.click("#rolls")
	b.holds("#roll-0-sheet", "2000")
	b.click("#add-roll")
	b.fill("#roll-1-width", "1500")
	b.fill("#roll-1-sheet", "2500")
	b.fill("#roll-1-price", "19")
	b.click("#rank")
	b.sees(".offers li", "2 sheets")
	b.click("#take-0")
	b.holds("#stock-length", "2500")
	b.sees(".used", "cost 38.00")
}

func TestAMoveThatBreaksTheRuleIsRefusedWithItsReason(t *testing.T) {
	b := open(t)
	const one = solver.One
	b.load(draft.Project{
		Job: draft.Draft{
			Name: "three", Width: "100", Cutting: draft.Cutting{Cuts: solver.TwoStage},
			Rows: []draft.Row{{W: "40", H: "70"}, {W: "60", H: "30"}, {W: "50", H: "30"}},
		},
		Run: &draft.Run{Layout: [][4]solver.Length{{0, 0, 0, 0}, {one, 40 * one, 0, 0}, {2 * one, 0, 70 * one, 0}}},
	})
	b.sees("#length", "100")
	piece := b.box("#canvas .c2")
	x, y, scale := piece.X+piece.Width/2, piece.Y+piece.Height/2, piece.Width/50
	b.page.Mouse.MustMoveTo(x, y).MustClick(proto.InputMouseButtonLeft)
	b.until(`$("#turn")`)
	b.dragMouse(x, y, 45*scale, 35*scale)
	b.sees(".notice", "more than 2 rounds of cuts")
	b.sees("#length", "100")
}

func TestThePapersMethodsOfferTheAutomaticOneUnderARule(t *testing.T) {
	b := open(t)
	b.click("#settings")
	b.choose("#method", b.eval(`$("#method").options[1].text`))
	b.click("#cuts-guillotine")
	b.click("#use-auto")
	b.sees("#counts", "Cuts: ")
	b.until(`!$("#use-auto")`)
}

func TestScriptsGetTheSameLayoutsUnderARuleAsTheTerminal(t *testing.T) {
	b := open(t)
	for _, rule := range [][]solver.Param{
		{{Name: "cuts", Value: "guillotine"}},
		{{Name: "cuts", Value: "2-stage"}, {Name: "section", Value: "1000"}, {Name: "trim", Value: "20"}},
		{{Name: "sheet", Value: "1250"}},
	} {
		options := append(rule, []solver.Param{
			{Name: "width", Value: "1370"}, {Name: "gap", Value: "3"},
			{Name: "stop", Value: "evaluations=20000"}, {Name: "workers", Value: "1"},
		}...)
		native, _, err := request.Engine{}.SolveJSON(t.Context(), []byte(bannerList), options)
		b.check(err)
		given, _ := json.Marshal(options)
		inBrowser := b.call(`(text, given) => banda.solve(text,
			Object.fromEntries(JSON.parse(given).map((o) => [o.name, o.value]))).then(JSON.stringify)`,
			bannerList, string(given))
		var want, got struct {
			Sheets                     int
			Placements, Sections, Cuts json.RawMessage
		}
		b.check(json.Unmarshal(native, &want))
		b.check(json.Unmarshal([]byte(inBrowser), &got))
		if !reflect.DeepEqual(got, want) || got.Sheets == 0 && got.Cuts == nil {
			t.Errorf("%v differs", rule)
		}
	}
}
