package cli

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestTheJSONOfACuttingRule(t *testing.T) {
	const twoPieces = "w,h,qty\n8,5,2\n"
	const piece = `{"piece":0,"label":"",`
	for flags, want := range map[string][]string{
		"--sheet 8 --trim 1 --cuts 2-stage": {
			`"height":14,"lower_bound":14,"optimal":true,"sheets":2,"sheets_lower_bound":2,`,
			piece + `"sheet":0,"x":0,"y":1,`, piece + `"sheet":1,"x":0,"y":1,`,
			`{"sheet":1,"stage":1,"x1":0,"y1":1,"x2":10,"y2":1},{"sheet":1,"stage":1,"x1":0,"y1":6,"x2":10,"y2":6},` +
				`{"sheet":1,"stage":2,"x1":8,"y1":1,"x2":8,"y2":6}]}`,
		},
		"--section 6 --gap 1": {`"height":11,`, piece + `"x":0,"y":6,`, `"sections":[5]}`},
		"--section 60":        {`"sections":[]}`},
		"--cuts free":         {`"rotated":false}]}`},
	} {
		got := must(t, twoPieces, strings.Fields("solve - --width 10 --rotate=false --format json "+flags)...)
		for _, part := range want {
			if !strings.Contains(got, part) {
				t.Errorf("%s: no %s in %s", flags, part, got)
			}
		}
	}
}

func TestWhatIsWrongWithARuleIsNamed(t *testing.T) {
	for flags, want := range map[string]string{
		"--cuts straight":             "“straight” is not one of free, guillotine, 3-stage, 2-stage",
		"--sheet 0":                   "sheet length: “0” must be more than zero",
		"--section x":                 "section length: “x” is not a length",
		"--sheet 20 --section 20":     "not both",
		"--trim -1":                   "trim: “-1” cannot be negative",
		"--sheet 20 --trim 10":        "leaves nothing of a sheet",
		"--sheet 11 --rotate=false":   "row 2 “A”: 2 × 12 may not turn, and is too long for a sheet",
		"--section 4":                 "row 3 “B”: 10 × 5 fits neither way round in a section",
		"--price 5/sheet":             "needs a job on sheets",
		"--cuts 2-stage --method vns": "use the method “auto”",
	} {
		_, stderr, status := banda(t.Context(), list, strings.Fields("solve - --width 20 "+flags)...)
		if status == 0 || !strings.Contains(stderr, want) {
			t.Errorf("%s: got %q, want %q", flags, stderr, want)
		}
	}
}

func TestAProjectKeepsItsRuleUntilAFlagTakesItAway(t *testing.T) {
	path := filepath.Join(t.TempDir(), "job.banda")
	must(t, list, "solve", "-", "--width", "20", "--sheet", "6", "--cuts", "3-stage", "--price", "9", "-o", path)
	got := must(t, "", "solve", path)
	if !strings.Contains(got, "Sheets: 2 of 20 × 6") || !strings.Contains(got, "18.00") {
		t.Error(got)
	}
	plain := must(t, "", "solve", path, "--sheet", "none", "--cuts", "free", "--format", "project")
	if !strings.HasPrefix(readFile(t, path), `{"banda":2,`) || !strings.HasPrefix(plain, `{"banda":1,`) {
		t.Errorf("without its rule the project is %s", plain)
	}
}

func TestSizesOfSheetAreRankedWithRolls(t *testing.T) {
	_, stderr, _ := banda(t.Context(), list, "solve", "-", "--rolls", "20:3,12x6:5,20×12:9")
	want := "1. sheet 20 × 12: 1 sheet, area 240, cost 9.00\n2. sheet 12 × 6: 3 sheets, area 216, cost 15.00\n" +
		"3. roll 20: length 7, area 140, cost 21.00\n"
	if stderr != want {
		t.Error(stderr)
	}
}
