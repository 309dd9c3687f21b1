package bench

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"banda/internal/app/request"
	"banda/solver"
	"banda/solver/stop"
)

// twoPieces has an area bound of 3, and takes 3 at best.
const twoPieces = "4\n2\n3 2\n3 2\n"

// load reads a folder in which each of the named files holds twoPieces.
func load(t *testing.T, names ...string) ([]Case, error) {
	t.Helper()
	dir := t.TempDir()
	for _, name := range names {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(twoPieces), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return Load(dir, &request.Request{})
}

func mustLoad(t *testing.T, names ...string) []Case {
	t.Helper()
	cases, err := load(t, names...)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func mustReadReference(t *testing.T, text string) *Reference {
	t.Helper()
	reference, err := ReadReference(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return reference
}

func expectRows(t *testing.T, rows [][]string, want ...string) {
	t.Helper()
	var got []string
	for _, row := range rows {
		got = append(got, strings.Join(row, "|"))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestLoadTakesFoldersForSetsAndPassesOverNotes(t *testing.T) {
	var found []string
	for _, c := range mustLoad(t, "x/a.txt", "x/y/b", "x/.hidden", "x/README.md", "heights.csv", "heights.json") {
		found = append(found, c.Set+"/"+c.Name)
	}
	if !slices.Equal(found, []string{"x/a", "y/b"}) {
		t.Error(found)
	}
	if _, err := load(t, "README.md"); err == nil || !strings.Contains(err.Error(), "holds no instances") {
		t.Errorf("a folder of notes: %v", err)
	}
}

func TestRunBelievesNoEngine(t *testing.T) {
	const first, above = `{"piece":0,"x":0,"y":0,"w":3,"h":2}`, `{"piece":1,"x":0,"y":2,"w":3,"h":2}`
	const overlapping = `{"piece":1,"x":0,"y":1,"w":3,"h":2}`
	c := mustLoad(t, "x/a.txt")[0]
	run := func(height string, placements ...string) (Score, error) {
		result := `{"height":` + height + `,"lower_bound":3,"placements":[` + strings.Join(placements, ",") + `]}`
		engine := func(context.Context, []byte, []solver.Param) ([]byte, error) { return []byte(result), nil }
		return c.Run(t.Context(), engine, nil)
	}
	score, err := run("4", first, above)
	if err != nil || score.Height != 4*solver.One || score.LowerBound != 3*solver.One {
		t.Errorf("a true result: %+v, %v", score, err)
	}
	if _, err := run("3", first, above); err == nil || !strings.Contains(err.Error(), "x/a: the height is given as 3") {
		t.Errorf("a false height: %v", err)
	}
	if _, err := run("3", first, overlapping); err == nil {
		t.Error("an overlap passes")
	}
	if _, err := run("2", first); err == nil {
		t.Error("a missing piece passes")
	}
}

func TestTheTablesSetScoresBesideThePeersOfTheirMode(t *testing.T) {
	cases := mustLoad(t, "x/a.txt", "x/b.txt", "y/a.txt")
	scores := []Score{
		{Case: &cases[0], Height: 3 * solver.One, LowerBound: 3 * solver.One, Evaluations: 100, Seconds: 1},
		{Case: &cases[2], Height: 6 * solver.One, LowerBound: 3 * solver.One, Evaluations: 100, Seconds: 2},
		{Case: &cases[1], Height: 6 * solver.One, LowerBound: 3 * solver.One, Evaluations: 500, Seconds: 2},
	}
	reference := mustReadReference(t, "\ufeffset,name,peer_rot,other_fixed\nx,a,4,9\ny,a,,9\nelsewhere,b,5,9\n")
	expectRows(t, Details(scores, reference),
		"set|name|pieces|height|lower bound|excess %|seconds|peer",
		"x|a|2|3|3|0.00|1.00|4",
		"y|a|2|6|3|100.00|2.00|",
		"x|b|2|6|3|100.00|2.00|5")
	expectRows(t, Summary(scores, reference),
		"set|instances|mean height|mean excess %|proven|evaluations/s|peer",
		"x|2|4.50|50.000|1|200|1.0000, 1 of 2",
		"y|1|6.00|100.000|0|50|")
}

func TestAnOptimumMustLieBetweenTheBoundAndTheHeight(t *testing.T) {
	scores := []Score{{Case: &mustLoad(t, "x/a.txt")[0], LowerBound: 3 * solver.One, Height: 4 * solver.One}}
	for known, contradicts := range map[string]bool{"": false, "2": true, "3": false, "4": false, "5": true} {
		err := Contradictions(scores, mustReadReference(t, "name,optimum_rot\na,"+known+"\n"))
		if (err != nil) != contradicts {
			t.Errorf("an optimum of %q: %v", known, err)
		}
	}
}

func TestAReferenceNeedsNames(t *testing.T) {
	for text, want := range map[string]string{"": "empty", "instance,peer_rot\na,3\n": "no column “name”"} {
		if _, err := ReadReference(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestJudgeSetsARuleBesideALimitThatTakesAsLong(t *testing.T) {
	// A run with a reading each second, and a hundred iterations between readings.
	recording := Recording{AreaBound: 10}
	for i, height := range []float64{14, 12, 11, 10} {
		work := int64(100 * (i + 1))
		reading := stop.Reading{Seconds: float64(i + 1), Iterations: work, Evaluations: work, Height: height}
		recording.Trace = append(recording.Trace, reading)
	}
	rule, err := stop.Parse("iterations=250")
	if err != nil {
		t.Fatal(err)
	}
	rows := Judge([]Recording{recording}, rule, stop.DefaultCut)
	expectRows(t, rows[:3],
		"stop|seconds|share of the time|mean excess %|points lost",
		"as recorded|4.0|1.000|0.000|0.000",
		"the rule|2.5|0.625|20.000|20.000")
	if limit := rows[3]; !strings.HasPrefix(limit[0], "seconds=") || !slices.Equal(limit[1:], rows[2][1:]) {
		t.Errorf("the fixed limit: %q", limit)
	}
}

func TestATableOfSheetsGivesEachInstanceItsSheetAndCountsThem(t *testing.T) {
	reference := mustReadReference(t, "set,name,sheet,best_rot\nx,a,2,2\nx,b,3,2\n")
	cases, err := reference.OnSheets(mustLoad(t, "x/a.txt", "x/b.txt", "x/unlisted.txt"))
	if err != nil {
		t.Fatal(err)
	}
	var scores []Score
	for i := range cases {
		score, err := cases[i].Run(t.Context(), Native, []solver.Param{{Name: "stop", Value: "iterations=99"}})
		if err != nil {
			t.Fatal(err)
		}
		score.Seconds, score.Evaluations = 1, 5
		scores = append(scores, score)
	}
	expectRows(t, Details(scores, reference),
		"set|name|pieces|sheets|lower bound|excess %|seconds|best",
		"x|a|2|2|2|0.00|1.00|2",
		"x|b|2|1|1|0.00|1.00|2")
	expectRows(t, Summary(scores, reference),
		"set|instances|total sheets|mean excess %|proven|evaluations/s|best",
		"x|2|3|0.000|2|5|0.7500, 2 of 2")
}
