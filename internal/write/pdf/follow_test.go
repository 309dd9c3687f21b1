package pdf_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/write"
	"banda/solver"
)

// randomJob has few sizes or many, so that some layouts repeat and some have no cut right across.
func randomJob(r *rand.Rand) draft.Draft {
	number := func(least, most int) string { return strconv.Itoa(least + r.IntN(most-least+1)) }
	job := draft.Draft{
		Unit: "mm", Width: number(300, 1200), Gap: number(0, 1), Margin: number(0, 1), NoRotate: r.IntN(2) == 0,
		Cutting: draft.Cutting{
			Cuts:  []solver.Cutting{"", "", solver.Guillotine, solver.ThreeStage, solver.TwoStage}[r.IntN(5)],
			Stock: draft.Stocks[r.IntN(3)], Length: []string{"910", "2000", "9000"}[r.IntN(3)], Trim: number(0, 3),
		},
	}
	kinds := []int{1, 3, 70}[r.IntN(3)]
	for range kinds {
		longest := []int{60, 300, 900}[r.IntN(3)]
		row := draft.Row{Label: "Part", W: number(15, 290), H: number(15, longest), Copies: number(1, 150/kinds)}
		job.Rows = append(job.Rows, row)
	}
	return job
}

// A follower does what the lists of a cut sheet say, as a person would, and notes what it gets.
type follower struct {
	stocks []int // the sheets or sections, from 1, that the drawing at hand stands for
	length map[int]int
	pieces []listed
	keyed  map[int]int      // how many of each number the keys give
	cuts   map[int][]string // on each stock, in order
	step   map[int]int      // where a cut's number stands among those of its stock
}

type listed struct{ stock, number, w, h, x, y int }

var (
	stockLine  = regexp.MustCompile(`^(?:Sheets?|Sections?) (\d+)(?:–(\d+))?(?:$|,|: (?:\d+ alike, each )?(\d+))`)
	pieceLine  = regexp.MustCompile(`^#(\d+) Part (\d+) × (\d+) (\d+) (\d+)$`)
	keyLine    = regexp.MustCompile(`^#(\d+) Part \d+ × \d+ (\d+)$`)
	repeatLine = regexp.MustCompile(`^Repeat those from (\d+) to (\d+): (?:once more|(\d+) more times), every (\d+)`)
	cutLine    = regexp.MustCompile(`^(\d+|end)(?:–\d+)? \d+ (across|along) (\d+)(?: \((\d+) times\))?$`)
	recutLine  = regexp.MustCompile(`^(?:[\d–]+ )?Repeat (\d+)(?:–\d+)?, (?:once more|(\d+) more times)$`)
)

func matched(pattern *regexp.Regexp, line string) (numbers []int) {
	for _, text := range pattern.FindStringSubmatch(line) {
		n, _ := strconv.Atoi(text)
		numbers = append(numbers, n)
	}
	return numbers
}

func (f *follower) read(line string) {
	if n := matched(stockLine, line); n != nil {
		f.stocks = nil
		for stock := n[1]; stock <= max(n[1], n[2]); stock++ {
			f.stocks = append(f.stocks, stock)
			f.length[stock] = n[3]
		}
	}
	for _, stock := range f.stocks {
		f.readPieces(line, stock)
		f.readCuts(line, stock)
	}
}

func (f *follower) readPieces(line string, stock int) {
	if n := matched(pieceLine, line); n != nil {
		f.pieces = append(f.pieces, listed{stock: stock, number: n[1], w: n[2], h: n[3], x: n[4], y: n[5]})
	}
	if n := matched(keyLine, line); n != nil {
		f.keyed[n[1]] += n[2]
	}
	if n := matched(repeatLine, line); n != nil {
		for _, p := range f.pieces {
			for again := range max(n[3], 1) {
				if moved := p; p.stock == stock && n[1] <= p.y && p.y < n[2] {
					moved.y += (again + 1) * n[4]
					f.pieces = append(f.pieces, moved)
				}
			}
		}
	}
}

func (f *follower) readCuts(line string, stock int) {
	if n := matched(cutLine, line); n != nil {
		f.step[n[1]] = len(f.cuts[stock])
		cut := fmt.Sprint(cutLine.FindStringSubmatch(line)[2], " ", n[3])
		f.cuts[stock] = append(f.cuts[stock], slices.Repeat([]string{cut}, max(n[4], 1))...)
	}
	if n := matched(recutLine, line); n != nil {
		f.cuts[stock] = append(f.cuts[stock], slices.Repeat(f.cuts[stock][f.step[n[1]]:], max(n[2], 1))...)
	}
}

func follow(p printout) *follower {
	f := &follower{
		stocks: []int{1}, length: map[int]int{}, keyed: map[int]int{}, cuts: map[int][]string{}, step: map[int]int{},
	}
	for _, page := range p.pages[1:] {
		for line := range strings.Lines(page) {
			f.read(strings.TrimSpace(line))
		}
	}
	return f
}

// stockOf returns a placement's sheet or section from 1, and where that starts.
func stockOf(plan *write.Plan, p solver.Placement, lengths map[int]int) (stock int, start solver.Length) {
	o, layout := plan.Order, plan.Result.Layout
	if o.Section == 0 {
		sheet, y := o.OnSheet(p.Y)
		return sheet + 1, p.Y - y
	}
	ends := append(o.SectionsOf(layout), layout.Height())
	section := write.SectionOf(ends, p)
	return section + 1, ends[section] - whole(lengths[section+1])
}

func expectPieces(t *testing.T, plan *write.Plan, f *follower) {
	missing := map[listed]int{}
	for _, p := range plan.Result.Layout {
		stock, start := stockOf(plan, p, f.length)
		at := func(l solver.Length) int { return int(l / solver.One) }
		missing[listed{stock: stock, number: p.Piece + 1, w: at(p.W), h: at(p.H), x: at(p.X), y: at(p.Y - start)}]++
	}
	for _, p := range f.pieces {
		missing[p]--
	}
	maps.DeleteFunc(missing, func(_ listed, count int) bool { return count == 0 })
	if len(missing) > 0 {
		t.Errorf("the lists lack, or have too many of, %+v", missing)
	}
}

func expectCuts(t *testing.T, plan *write.Plan, f *follower) {
	o := plan.Order
	for i, piece := range o.Pieces {
		if f.keyed[i+1] != piece.Copies {
			t.Errorf("the keys give %d of #%d, want %d", f.keyed[i+1], i+1, piece.Copies)
		}
	}
	// On a roll, a cut right across may be the one that ends a section or the layout, which is worded otherwise.
	var got, want []string
	for _, stock := range slices.Sorted(maps.Keys(f.cuts)) {
		got = append(got, f.cuts[stock]...)
	}
	for _, cut := range o.CutsOf(plan.Result.Layout) {
		direction := "along"
		if cut.Y1 == cut.Y2 {
			direction = "across"
		}
		if cut.Stage > 1 || !slices.Contains(o.SectionsOf(plan.Result.Layout), cut.Y1) {
			want = append(want, fmt.Sprint(direction, " ", cut.Size))
		}
	}
	spare := 0
	for _, cut := range got {
		if len(want) > 0 && cut == want[0] {
			want = want[1:]
		} else {
			spare++
		}
	}
	if len(want) > 0 || spare > len(f.cuts) || o.Sheet > 0 && spare > 0 {
		t.Errorf("the lists have %d cuts too many, and lack %.200s", spare, strings.Join(want, ", "))
	}
}

var wordBox = regexp.MustCompile(`xMin="([-\d.]+)" yMin="([-\d.]+)" xMax="([-\d.]+)" yMax="([-\d.]+)">(.*)<`)

// expectOnTheA4Page allows for the edge that a printer leaves blank.
func expectOnTheA4Page(t *testing.T, p printout) {
	const width, height, edge = 595, 842, 17 // in points
	for _, word := range wordBox.FindAllStringSubmatch(p.read(t, "-bbox"), -1) {
		at := func(i int) float64 {
			value, _ := strconv.ParseFloat(word[i], 64)
			return value
		}
		if min(at(1), at(2)) < edge || at(3) > width-edge || at(4) > height-edge {
			t.Fatalf("%q is off the page", word[0])
		}
	}
}

func TestFollowingTheListsGivesEachPieceOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(12, 12))
	seen := map[string]int{}
	for range 60 {
		plan := packed(t, randomJob(r))
		p := printed(t, plan)
		if plan.Order.Cuts == solver.FreeCuts {
			expectPieces(t, plan, follow(p))
		} else {
			expectCuts(t, plan, follow(p))
		}
		expectOnTheA4Page(t, p)
		if t.Failed() {
			t.Fatalf("%+v\n%.6000s", plan.Project.Job, strings.Join(p.pages, "\f"))
		}
		for _, kind := range []string{"continues", "alike", "Repeat those", "more times", "(continued)", ", from "} {
			if strings.Contains(p.afterCover(), kind) {
				seen[kind]++
			}
		}
	}
	if len(seen) != 6 {
		t.Errorf("too few kinds of page were seen: %v", seen)
	}
}
