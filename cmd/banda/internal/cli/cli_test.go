package cli

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"banda/internal/version"
)

const list = "Name,Width,Length,Qty\nA,2,12,1\nB,10,5,2\n"

func banda(ctx context.Context, stdin string, args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	program := Program{Stdin: strings.NewReader(stdin), Stdout: &out, Stderr: &errs}
	status = program.Run(ctx, args)
	return out.String(), errs.String(), status
}

func must(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	stdout, stderr, status := banda(t.Context(), stdin, args...)
	if status != 0 {
		t.Fatalf("%v: %s", args, stderr)
	}
	return stdout
}

func writeFile(t *testing.T, path, content string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

var seconds = regexp.MustCompile(`"seconds":[^,]+`)

func TestTheJSONContract(t *testing.T) {
	// Flags stand on both sides of the file.
	args := strings.Fields("solve --width 20 - --format=json --method grasp --stop iterations=3 --workers 1 --seed 4")
	got := seconds.ReplaceAllString(must(t, "w,h,label\n2,12,A\n", args...), `"seconds":0`)
	want := `{"width":20,"height":2,"lower_bound":2,"optimal":true,` +
		`"iterations":3,"evaluations":3,"seconds":0,"seed":4,` +
		`"stop":{"reason":"rule","membership":1},"measures":{"waste":16,"top":16,"holes":0,"rough":1},` +
		`"placements":[{"piece":0,"label":"A","x":0,"y":0,"w":12,"h":2,"rotated":true}]}` + "\n"
	if got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func TestEverySpellingOfVersion(t *testing.T) {
	for _, spelling := range []string{"--version", "-version", "version"} {
		if got := must(t, "", spelling); got != "banda "+version.String()+"\n" {
			t.Errorf("%s: %q", spelling, got)
		}
	}
	if usage := must(t, "", "--help"); !strings.Contains(usage, "--version") {
		t.Errorf("the usage leaves out --version:\n%s", usage)
	}
}

func TestShopSettings(t *testing.T) {
	args := strings.Fields("solve - --width 0.16m --unit cm --gap 10mm --margin 1 --rotate=false --price 50")
	got := must(t, list, args...)
	if !strings.Contains(got, "Length: 12 cm, optimal") || !strings.Contains(got, "Cost: 6.00") {
		t.Error(got)
	}
}

func TestRollsAreRankedOnStandardError(t *testing.T) {
	const tooNarrow = "3. roll 1: row 1"
	for rolls, best := range map[string]string{
		"1,12,22":     "1. roll 12: length 12",
		"1,12:9,22:1": "1. roll 22: length 7, area 154, cost 7.00",
	} {
		_, ranks, status := banda(t.Context(), list, "solve", "-", "--rolls", rolls)
		if status != 0 || !strings.HasPrefix(ranks, best) || !strings.Contains(ranks, tooNarrow) {
			t.Errorf("%s: %s", rolls, ranks)
		}
	}
}

func TestRefusals(t *testing.T) {
	for args, want := range map[string]string{
		"solve -":                             "--width",
		"solve - --width 1":                   "row 2 “A”",
		"solve - --width 20 --stop wast=1":    "▸wast",
		"solve - --width 20 --cut 2":          "cut",
		"solve - --width 20 --method best":    "grasp",
		"solve - --width 20 --kmax 0":         "kmax",
		"solve - --width 20 --time 0":         "time cap",
		"solve - --width 20 --gap -1":         "negative",
		"solve - --width 20 --format gif":     "pdf",
		"solve":                               "FILE",
		"solve --colour":                      "colour",
		"solve - --width 20 --material oak":   "oak",
		"solve - --width 20 -o no/such/a.pdf": "cannot write",
		"solve nothing.csv":                   "nothing.csv",
		"pack":                                "no command",
		"study":                               "at least one instance",
		"study --set C1 --shard 3/2":          "i/n",
		"generate --pieces 0":                 "pieces",
		"serve nowhere":                       "no site",
	} {
		stdout, stderr, status := banda(t.Context(), list, strings.Fields(args)...)
		if status == 0 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s: %d, %s", args, status, stderr)
		}
	}
}

func TestAnInterruptionWritesTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	instance := must(t, "", "generate", "--category", "C7")
	stdout, _, status := banda(ctx, instance, "solve", "-", "--format", "json", "--stop", "never")
	var result struct {
		Stop       struct{ Reason string }
		Placements []struct{}
	}
	err := json.Unmarshal([]byte(stdout), &result)
	if err != nil || status != 0 || result.Stop.Reason != "interrupted" || len(result.Placements) != 196 {
		t.Errorf("%d: %.200s", status, stdout)
	}
}

func TestProjectsAndLinksReopenWithTheirLayout(t *testing.T) {
	project := filepath.Join(t.TempDir(), "job.banda")
	must(t, must(t, "", "generate"), "solve", "-", "--method", "random", "--stop", "iterations=2", "-o", project)
	link := strings.TrimSpace(must(t, "", "link", project))
	saved := must(t, "", "solve", project, "--format", "json")
	linked := must(t, "", "solve", link, "--format", "json")
	if linked != saved || !strings.Contains(saved, `"reason":"rule"`) {
		t.Errorf("%s\n%s", saved, linked)
	}
}

func TestShardsAddUpToTheWholeAndAJournalResumes(t *testing.T) {
	small := writeFile(t, filepath.Join(t.TempDir(), "small.txt"), must(t, "", "generate", "--category", "C1"))
	t.Run("ordinary", func(t *testing.T) {
		checkShards(t, small, "--method=random,vns kmax=2", "--stop=iterations=3", "--stop=stall=4", "--seeds=3")
	})
	t.Run("paper", func(t *testing.T) {
		checkShards(t, "--paper=quick")
	})
}

var secondsColumn = regexp.MustCompile(`,[0-9]+\.[0-9]{4},`)

func checkShards(t *testing.T, setup ...string) {
	study := func(more ...string) []string { return slices.Concat([]string{"study", "--format=csv"}, setup, more) }
	table := func(more ...string) string {
		return secondsColumn.ReplaceAllString(must(t, "", study(more...)...), ",")
	}
	dir := t.TempDir()
	first := filepath.Join(dir, "1")
	all := filepath.Join(dir, "*")

	whole := table()
	for _, shard := range []string{"1", "2", "3"} {
		table("--shard", shard+"/3", "--journal", filepath.Join(dir, shard))
	}
	if merged := table("--merge", all); merged != whole {
		t.Errorf("the shards give\n%s\nand the whole\n%s", merged, whole)
	}

	_, stderr, status := banda(t.Context(), "", study("--merge", first)...)
	if status == 0 || !strings.Contains(stderr, "only") {
		t.Errorf("missing shards: %s", stderr)
	}

	complete := readFile(t, first)
	writeFile(t, first, complete[:len(complete)*2/3])
	table("--shard", "1/3", "--journal", first)
	resumed := readFile(t, first)
	if table("--merge", all) != whole || strings.Count(resumed, "\n") != strings.Count(complete, "\n") {
		t.Error("the resumed journal differs")
	}

	_, stderr, _ = banda(t.Context(), "", "study", "--set", "C2", "--journal", first)
	if !strings.Contains(stderr, "another study") {
		t.Errorf("a foreign journal: %s", stderr)
	}
}

func TestBenchChecksItselfAgainstTheReference(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "a.txt"), "4\n2\n3 2\n3 2\n")
	reference := writeFile(t, filepath.Join(dir, "reference.csv"), "name,optimum_fixed,peer_fixed\na,4,5\n")
	args := []string{"bench", dir, "--reference", reference, "--rotate=false"}
	if got := must(t, "", args...); !strings.Contains(got, "33.333") || !strings.Contains(got, "0.8000, 1 of 1") {
		t.Error(got)
	}

	writeFile(t, reference, "name,optimum_fixed\na,3\n")
	_, stderr, status := banda(t.Context(), "", args...)
	if status == 0 || !strings.Contains(stderr, "optimum of 3") {
		t.Error(stderr)
	}

	traces := filepath.Join(t.TempDir(), "traces")
	for _, sheet := range []string{"none", "10"} {
		must(t, "", "bench", dir, "--record", traces, "--rotate=false", "--sheet", sheet)
		if got := must(t, "", "bench", "--replay", traces); strings.Count(got, "33.333") != 3 {
			t.Errorf("with --sheet %s: %s", sheet, got)
		}
	}
}

func TestARuleThatCannotHoldIsWarnedOf(t *testing.T) {
	for rule, warns := range map[string]bool{"waste=1%": true, "waste=60%": false} {
		_, stderr, status := banda(t.Context(), list, "solve", "-", "--width", "13", "--stop", rule, "--time", "20ms")
		if status != 0 || strings.Contains(stderr, "This rule cannot hold") != warns {
			t.Errorf("%s: got %d, %q", rule, status, stderr)
		}
	}
}

func TestAStudysConclusionsStayOutOfItsTable(t *testing.T) {
	args := strings.Fields("study --set C1 --method random --stop iterations=1 --stop iterations=300 --format csv")
	stdout, stderr, _ := banda(t.Context(), "", args...)
	if !strings.Contains(stderr, "“iterations=300” is ahead of “iterations=1”") || strings.Contains(stdout, "ahead") {
		t.Errorf("got %s\nand %s", stdout, stderr)
	}
}
