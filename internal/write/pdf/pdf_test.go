package pdf_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
)

// sofa has two columns that no cut right across can divide, and is too long for a page.
func sofa(t *testing.T) *write.Plan {
	job := draft.Draft{Name: "Sofa", Unit: "in", Width: "54", Price: "$38/yd", Rows: []draft.Row{
		{Label: "Cushion top", W: "25 1/2", H: "53", Copies: "4", Grain: solver.Fixed},
		{Label: "Back", W: "28", H: "108 1/2", Copies: "2"},
	}}
	return arranged(t, job, [3]int{0, 0, 0}, [3]int{0, 0, 53}, [3]int{0, 0, 106}, [3]int{0, 0, 159},
		[3]int{1, 26, 0}, [3]int{1, 26, 109})
}

func TestTheFirstPageSaysWhatToBuy(t *testing.T) {
	plan := sofa(t)
	plan.Project.Origin = draft.Origin{
		Material: "Green linen", OfOthers: 2,
		LeftOut: []draft.LeftOut{{Row: 7, Text: "Bolster 20 x ?", Why: draft.Unreadable}},
	}
	expectCounts(t, printed(t, plan).pages[0], map[string]int{
		"What to buy 6 1/8 yd Material: Green linen Width of the roll: 54 in": 1,
		"Cost: $232.75 ($229.58 for the exact length)":                        1,
		"Length: 217 1/2 in":                            1,
		"and not in this plan: 3":                       1,
		"Row 7, “Bolster 20 x ?”: it could not be read": 1,
		"Rows of other materials: 2":                    1,
		"#1 Cushion top 25 1/2 × 53 4 fixed":            1,
		"p. 2":                                          1,
	})
}

func TestALengthThatNeedsNoRoundingHasOneCost(t *testing.T) {
	job := draft.Draft{Unit: "mm", Width: "100", Price: "6.50", Rows: []draft.Row{{W: "100", H: "7350"}}}
	expectCounts(t, printed(t, packed(t, job)).pages[0], map[string]int{"Cost: 47.78 Length": 1})
}

func TestAPieceThatCrossesAPageIsLabelledAndListedOnce(t *testing.T) {
	p := printed(t, sofa(t))
	text := p.afterCover()
	expectCounts(t, text, map[string]int{"Cushion top": 2 * 4, "25 1/2 × 53": 2 * 4, "Back": 2 * 2})
	open := strings.Count(text, "continues") + strings.Count(text, "begun earlier")
	continued := strings.Count(text, "continued")
	if len(p.pages) < 3 || open == 0 || continued != open {
		t.Errorf("%d pieces are open, and %d continued, in %q", open, continued, p.pages)
	}
	for _, page := range p.pages[1:] {
		if strings.Contains(page, "continued") != strings.Contains(page, "counted in another drawing") ||
			strings.Contains(page, "Cushion top") != strings.Contains(page, "grain") {
			t.Errorf("the key does not suit its page: %s", page)
		}
	}
}

func TestAPageBreaksWhereTheRollCanBeCutAcross(t *testing.T) {
	job := draft.Draft{Unit: "mm", Width: "1000"}
	var places [][3]int
	y := 0
	for i := range 12 {
		job.Rows = append(job.Rows, draft.Row{W: "400", H: strconv.Itoa(700 + i)}, draft.Row{W: "20", H: "300"})
		places = append(places, [3]int{2 * i, 0, y}, [3]int{2*i + 1, 500, y + 200})
		y += 700 + i
	}
	p := printed(t, arranged(t, job, places...))
	if len(p.pages) < 4 || strings.Contains(p.afterCover(), "continues") {
		t.Errorf("got %q", p.pages)
	}
}

func TestAPieceHasItsSizeAsItLies(t *testing.T) {
	door := draft.Row{Label: "Door", W: "30", H: "80 1/4", Grain: solver.Turned}
	p := printed(t, packed(t, draft.Draft{Unit: "in", Width: "90 1/2", Rows: []draft.Row{{}, door}}))
	expectCounts(t, p.afterCover(), map[string]int{"#2 Door 80 1/4 × 30": 2, " 90 1/2 ": 1, "30 × 80": 0})
}

func TestASheetOfManySmallPiecesIsDrawnWholeWithItsKey(t *testing.T) {
	job := draft.Draft{Unit: "mm", Width: "1220", Cutting: draft.Cutting{Stock: draft.Sheets, Length: "2440"}}
	for i := range 90 {
		job.Rows = append(job.Rows, draft.Row{Label: "Lid", W: strconv.Itoa(130 + i), H: "140"})
	}
	job.Rows = append(job.Rows, draft.Row{Label: "Tiny washer", W: "40", H: "40"})
	for _, cuts := range solver.Cuttings() {
		job.Cutting.Cuts = cuts
		page := flat(printed(t, packed(t, job)).pages[1])
		if !regexp.MustCompile(`^Sheet 1 .* Key to the.* #91 Tiny washer`).MatchString(page) {
			t.Errorf("with the cuts %q: %s", cuts, page)
		}
	}
}

func TestTheUnusedRestOfALongSheetTakesNoPages(t *testing.T) {
	job := draft.Draft{Unit: "mm", Width: "100", Cutting: draft.Cutting{Stock: draft.Sheets, Length: "9000"}}
	job.Rows = []draft.Row{{W: "50", H: "50", Copies: "2"}}
	if pages := printed(t, packed(t, job)).pages; len(pages) != 2 {
		t.Errorf("got %q", pages)
	}
}

func doors(stock draft.Stock, copies string) draft.Draft {
	return draft.Draft{
		Unit: "mm", Width: "1000", NoRotate: true,
		Cutting: draft.Cutting{Cuts: solver.TwoStage, Stock: stock, Length: "1200"},
		Rows:    []draft.Row{{Label: "Door", W: "500", H: "600", Copies: copies}},
	}
}

func TestWhatRepeatsIsPrintedOnceWithItsCount(t *testing.T) {
	for stock, counts := range map[draft.Stock]map[string]int{
		draft.Sheets: {"Sheets 1–50: 50 alike": 1, "Sheet 51": 1, "Door": 4 + 1 + 2},
		draft.Sections: {
			"Sections 1–50: 50 alike, each 1200 mm long": 1, "Section 51: 600 mm long": 1, "Door": 2 + 1 + 2,
		},
		draft.WholeRoll: {"× 100": 1, "the same 99 more times, up to 60000 mm": 1, "Repeat 1–2, 99 more times": 1},
	} {
		p := printed(t, packed(t, doors(stock, "201")))
		expectCounts(t, p.afterCover(), counts)
		if len(p.pages) > 3 {
			t.Errorf("%q takes %d pages", stock, len(p.pages))
		}
	}
}

func TestEveryPieceHasALabel(t *testing.T) {
	for paper, c := range map[write.Paper]struct {
		box   string
		pages int
	}{write.A4: {box: "595.28 841.89", pages: 2}, write.Letter: {box: "612.00 792.00", pages: 1}} {
		plan := packed(t, doors(draft.Sheets, "25"))
		plan.Print.Paper = paper
		plain := printed(t, plan)
		plan.Print.Labels = true
		p := printed(t, plan)
		labels := p.pages[len(plain.pages):]
		if len(labels) != c.pages || !strings.Contains(string(p.file), "/MediaBox [0 0 "+c.box+"]") {
			t.Errorf("%s has %d pages of labels, or is not %s", paper, len(labels), c.box)
		}
		expectCounts(t, strings.Join(labels, "\n"), map[string]int{
			"#1 Door 500 × 600 mm": 25, "25 of 25; Sheet 7; grain along the 600 mm side": 1,
		})
	}
}

func TestNamesArePrintedOrGoByTheirNumber(t *testing.T) {
	const awkward = `=<b>(Żółć)</b> \ "⅓"`
	job := draft.Draft{Name: "注文", Unit: "mm", Width: "1370", Price: "900円"}
	for _, name := range []string{"Coji\u0301n", "側板 A", "Đệm ngồi", "Star 😀", awkward} {
		job.Rows = append(job.Rows, draft.Row{Label: name, W: "1000", H: "400"})
	}
	plan := packed(t, job)
	plan.Language = phrase.Language{Group: "\u202f"}
	p := printed(t, plan)
	expectCounts(t, p.afterCover(), map[string]int{
		"#1 Cojín": 2, "#3 Đệm ngồi": 2, "#5 " + awkward: 2, "#2 1": 2, "#4 1": 2, "Star": 0, "…": 0,
	})
	expectCounts(t, p.pages[0], map[string]int{"Cut sheet": 2, "cannot be printed: #2, #4": 1, "00 ¥": 1})
	if !regexp.MustCompile(`1\p{Zs}?370 mm`).MatchString(p.pages[0]) {
		t.Errorf("the width is lost in %q", p.pages[0])
	}
	expectCounts(t, strings.Join(p.warnings, "\n"), map[string]int{
		"“注文”, which stands as “Cut sheet”": 1, "“側板 A”, so these pieces go by their number: #2, #4": 1,
	})
}

func TestLongTitlesAndNamesWrap(t *testing.T) {
	long := strings.TrimSpace(strings.Repeat("Wide walnut wardrobe ", 6))
	job := draft.Draft{Name: long, Width: "10", Rows: []draft.Row{{Label: "Side " + long, W: "10", H: "10"}}}
	cover := flat(printed(t, packed(t, job)).pages[0])
	if !strings.HasPrefix(cover, long+" What to buy") || strings.Count(cover, "wardrobe") < 12 {
		t.Errorf("got %s", cover)
	}
}

func TestABatchOpensWithEveryMaterialAndEachRowLeftOut(t *testing.T) {
	linen, felt := sofa(t), sofa(t)
	linen.Material, felt.Material = "Linen", "フェルト"
	linen.Project.Origin.LeftOut = []draft.LeftOut{{Row: 3, Text: "Spare", Why: draft.SwitchedOff}}
	felt.Project.Origin = linen.Project.Origin
	p := printed(t, linen, felt)
	expectCounts(t, p.pages[0], map[string]int{
		"Linen 6 1/8 yd 54 in 217 1/2 in 6 $232.75": 1, "Material 2 6 1/8 yd": 1, "Total cost: $465.50": 1, "Spare": 1,
	})
	expectCounts(t, p.afterCover(), map[string]int{"Material: Linen": 1, "Material: Material 2": 1, "Spare": 0})
}

func TestAVeryLargeJobHasNoListsAndSaysSo(t *testing.T) {
	job := draft.Draft{Unit: "mm", Width: "500", Rows: []draft.Row{{W: "4", H: "4", Copies: "10001"}}}
	var places [][3]int
	for i := range 10_001 { // each column is a little further along, so that no row repeats
		places = append(places, [3]int{0, i % 100 * 5, i/100*4 + i%100})
	}
	p := printed(t, arranged(t, job, places...))
	if len(p.warnings) != 1 || !strings.Contains(p.pages[0], "no lists to tick off") || len(p.pages) > 3 {
		t.Errorf("%d pages, with the warnings %q", len(p.pages), p.warnings)
	}
}
