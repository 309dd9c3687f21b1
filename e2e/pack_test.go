package e2e

import (
	"bytes"
	"encoding/json"
	"image/png"
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"banda/internal/app/examples"
	"banda/internal/app/request"
	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
)

var rectangle = regexp.MustCompile(`M(\S+) ([^h]+)h([^v]+)v([^h]+)h`)

// rectangles returns the pieces as they are drawn.
func (b *tab) rectangles() (rects []draw.Rect) {
	paths := b.eval(`[...document.querySelectorAll("#canvas .piece")].map((p) => p.getAttribute("d")).join("")`)
	for _, match := range rectangle.FindAllStringSubmatch(paths, -1) {
		var n [4]float64
		for i := range n {
			n[i], _ = strconv.ParseFloat(match[i+1], 64)
		}
		rects = append(rects, draw.Rect{X: n[0], Y: n[1], W: n[2], H: n[3]})
	}
	return rects
}

// layout returns the open job's checked result.
func (b *tab) layout() (*draft.Order, *solver.Result) {
	b.Helper()
	project := b.project()
	order, _ := project.Job.Order()
	result, err := project.Run.Result(&order.Job)
	b.check(err)
	return &order, result
}

// endless is a job whose search goes on until it is stopped.
func endless() draft.Project {
	coil := examples.Shops[3].Draft(phrase.Language{})
	return draft.Project{Job: coil, Settings: draft.Settings{Stop: "never", Time: "600"}}
}

func TestEditRunStopAndGoOn(t *testing.T) {
	b := open(t)
	b.fill("#width", "1200")
	b.fill("#cell-0-3", "3")
	b.sees(".veil", "has changed")
	b.click("#settings")
	b.fill("#rule", "never")
	b.click("#pack")
	b.until(`$("#stop") && $("#length")`)
	b.click("#stop")
	b.sees("#why", "Stopped by you")
	order, first := b.layout()
	roll, canvas, drawn := b.box("#canvas .roll"), b.box("#canvas"), b.rectangles()
	if len(drawn) != 28 || order.Width != 1200*solver.One {
		t.Fatalf("%d pieces on a strip of %v", len(drawn), order.Width)
	}
	view := draw.View{X: roll.X - canvas.X, Y: roll.Y + roll.Height - canvas.Y, Scale: roll.Width / 1200}
	for _, p := range first.Layout {
		want := view.Rect(p.X, p.Y, p.W, p.H)
		if !slices.ContainsFunc(drawn, func(r draw.Rect) bool {
			return max(math.Abs(r.X-want.X), math.Abs(r.Y-want.Y), math.Abs(r.W-want.W), math.Abs(r.H-want.H)) < 1
		}) {
			t.Errorf("%+v is not drawn at %+v", p, want)
		}
	}
	b.fill("#rule", "iterations=1")
	b.click("#keep-going")
	b.sees("#why", "as long as it was asked to")
	b.until(`!$("#memberships")`)
	b.click("#details")
	b.sees("#memberships", "enough iterations 1")
	if _, next := b.layout(); next.Height > first.Height {
		t.Errorf("going on from %v gave %v", first.Height, next.Height)
	}
}

func TestALinkShowsWhatWasSentAndWorkSurvives(t *testing.T) {
	sender, reader := open(t), open(t)
	sender.fill("#cell-0-0", `<img src=x onerror="throw 1">`)
	link := strings.Replace(sender.link(), sender.host.URL, reader.host.URL, 1)
	reader.fill("#name", "My own")
	reader.fill("#cell-1-1", "12 1/")
	reader.reload()
	reader.holds("#cell-1-1", "12 1/")
	reader.call(`(link) => { location.href = link; }`, link)
	reader.sees("#canvas text", "<img")
	const why = `$("#why").textContent`
	if !slices.Equal(reader.rectangles(), sender.rectangles()) || reader.eval(why) != sender.eval(why) {
		t.Error("the reader sees something else")
	}
	reader.visit(link)
	reader.click("#jobs")
	reader.sees("dialog", "My own")
	reader.until(`document.querySelectorAll(".entry").length === 2`)
}

func TestFromAMessyListToACutSheet(t *testing.T) {
	b := open(t)
	b.drop("pedido.csv", messyList)
	b.sees("tr.bad", "“abc” is not a length")
	b.fill("#import-width", "137")
	b.click("#accept")
	b.holds("#cell-0-0", "Rótulo mañana")
	b.packed()
	order, _ := b.layout()
	if order.Count() != 5 || order.Area() != 2*120.5*40+3*60*42.5 || order.Notation.Unit != "cm" {
		t.Errorf("got %+v", order)
	}
	b.click("#export")
	if name, pdf := b.download("#export-pdf"); name != "pedido.pdf" || !isPDF(pdf) {
		t.Errorf("%s: %.20q", name, pdf)
	}
	b.click("#export")
	_, data := b.download("#export-png")
	picture, err := png.Decode(bytes.NewReader(data))
	b.check(err)
	red, green, blue, _ := picture.At(100, picture.Bounds().Dy()-100).RGBA()
	if !slices.Contains(draw.Palette[:], red>>8<<16|green>>8<<8|blue>>8) {
		t.Error("the PNG has no piece in its corner")
	}
}

func isPDF(data []byte) bool {
	return bytes.HasPrefix(data, []byte("%PDF-")) && bytes.Contains(data, []byte("%%EOF"))
}

func TestADroppedInstanceIsPackedWithNoQuestion(t *testing.T) {
	b := open(t)
	b.drop("wheel.txt", []byte("5\n5\n3 2\n3 2\n3 2\n3 2\n1 1\n"))
	b.holds("#name", "wheel")
	b.sees("#why", "proven")
	b.sees("#length", "5")
}

func TestScriptsGetTheSameLayoutsAsTheCommandLine(t *testing.T) {
	b := open(t)
	project := endless()
	project.Job = examples.Shops[0].Draft(phrase.Language{})
	text := project.Marshal()
	for _, method := range solver.Methods() {
		rule := "evaluations=1500"
		if method.Name == "auto" {
			rule = "evaluations=300000"
		}
		native, _, err := request.Engine{Cores: 1}.SolveJSON(t.Context(), text, []solver.Param{
			{Name: "method", Value: method.Name}, {Name: "stop", Value: rule}, {Name: "seed", Value: "5"},
		})
		b.check(err)
		inBrowser := b.call(`(text, method, stop) =>
			banda.solve(text, { method, stop, seed: 5, workers: 1 }).then(JSON.stringify)`,
			string(text), method.Name, rule)
		var want, got struct {
			Iterations int
			Placements solver.Layout
		}
		b.check(json.Unmarshal(native, &want))
		b.check(json.Unmarshal([]byte(inBrowser), &got))
		if got.Iterations != want.Iterations || !slices.Equal(got.Placements, want.Placements) {
			t.Errorf("%s differs", method.Name)
		}
	}
	for call, want := range map[string]string{
		`"5\n1\n9 9"`:              "does not fit",
		`"5\n1\n1 1", {colour: 1}`: "colour",
		`7`:                        "takes the text",
		`"5\n2\n1 4\n1 4", {rotate: false, time: 5}`: "4",
	} {
		got := b.eval(`banda.solve(` + call + `).then((r) => r.height, (e) => e.message)`)
		if !strings.Contains(got, want) {
			t.Errorf("%s: %s", call, got)
		}
	}
}

func TestAStudyKeepsPartialResultsAndIsShared(t *testing.T) {
	b := open(t)
	b.click("#view-study")
	b.choose("#experiment", "full")
	b.click("#study")
	b.sees("tbody", "paper: 22.3")
	b.click("#study")
	b.until(`!$("#study.busy")`)
	b.shoot("paper")
	_, table := b.download("#study-csv")
	if !bytes.Contains(table, []byte("random,iterations=1000,C1 look-alikes,")) {
		t.Errorf("got %s", table)
	}
	b.visit(b.link())
	b.holds("#experiment", "full")
}

func TestAScriptMayCallBeforeThePageIsReady(t *testing.T) {
	b := newTab(t, `addEventListener("DOMContentLoaded", () => {
		window.early = window.banda?.solve("2\n1\n1 1");
	});`)
	b.visit(b.host.Address())
	b.until(`early.then((r) => r.optimal)`)
	b.packed()
}

func TestHelpShowsTheVersionOfTheCommand(t *testing.T) {
	program := filepath.Join(t.TempDir(), "banda")
	if out, err := exec.Command("go", "build", "-o", program, "banda/cmd/banda").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	b := open(t)
	printed, err := exec.Command(program, "--version").Output()
	b.check(err)
	b.click("#help")
	want := strings.Replace(strings.TrimSpace(string(printed)), "banda", "Banda, version", 1)
	b.until(`$("#version")?.textContent === ` + quoted(want))
}
