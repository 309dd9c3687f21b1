package solver

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// scattered returns a job with a rule, and its pieces dropped at random where they do not overlap.
func scattered(r *rand.Rand) (Job, Layout) {
	job := withRandomRule(r, Job{Width: 12, Gap: Length(r.IntN(2)), Margin: Length(r.IntN(2))}, 1, 9, 14)
	var layout Layout
	for range 2 + r.IntN(30) {
		job.Pieces = append(job.Pieces, Piece{W: Length(1 + r.IntN(5)), H: Length(1 + r.IntN(5)), Copies: 1})
		p := job.Place(len(layout), Length(r.IntN(10)), Length(r.IntN(16)), false)
		if len(layout) < 7 && slowlyValid(&Job{Width: 12, Margin: job.Margin}, append(layout, p)) {
			layout = append(layout, p)
		}
		job.Pieces = job.Pieces[:len(layout)]
	}
	return job, layout
}

func TestCheckAgreesWithBruteForceUnderEveryRule(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	verdicts := map[string]int{}
	for range 40_000 {
		job, layout := scattered(r)
		if len(layout) == 0 {
			continue
		}
		err := job.Check(layout)
		if (err == nil) != slowlyKeepsRule(&job, layout) {
			t.Fatalf("%+v, %v: %v", job, layout, err)
		}
		if err == nil {
			verdicts["valid"]++
			followCuts(t, &job, layout)
			continue
		}
		for _, words := range []string{"edge to edge", "rounds", "section", "usable part", "trim", "empty"} {
			if strings.Contains(err.Error(), words) {
				verdicts[words]++
			}
		}
	}
	if len(verdicts) != 7 || verdicts["valid"] < 2000 {
		t.Errorf("too few cases of some kind: %v", verdicts)
	}
}

// followCuts makes the listed cuts of a valid layout one by one, as lines on paper.
func followCuts(t *testing.T, job *Job, layout Layout) {
	t.Helper()
	followSections(t, job, layout)
	if job.Cuts == FreeCuts {
		return
	}
	parts := []Placement{{W: job.Width, H: layout.Height()}}
	if job.Sheet > 0 {
		parts = nil
		for sheet := range job.Sheets(layout.Height()) {
			parts = append(parts, Placement{Y: Length(sheet) * job.Sheet, W: job.Width, H: job.Sheet})
		}
	}
	for _, c := range job.CutsOf(layout) {
		at := slices.IndexFunc(parts, func(p Placement) bool {
			runsAcross := c.Y1 == c.Y2 && c.X1 == p.X && c.X2 == p.X+p.W && p.Y < c.Y1 && c.Y1 < p.Y+p.H
			runsAlong := c.X1 == c.X2 && c.Y1 == p.Y && c.Y2 == p.Y+p.H && p.X < c.X1 && c.X1 < p.X+p.W
			return runsAcross || runsAlong
		})
		sheet, _ := job.OnSheet(c.Y1)
		parityHolds := job.Sheet > 0 || (c.Y1 == c.Y2) == (c.Stage%2 == 1)
		if at < 0 || c.Stage < 1 || c.Stage > job.Cuts.stages()+1 || c.Sheet != sheet || !parityHolds {
			t.Fatalf("%+v, %v: %+v divides no part in its round", job, layout, c)
		}
		before, after := parts[at], parts[at]
		if kerf := c.X1 - before.X + c.Y1 - before.Y - c.Size; kerf != 0 && kerf != job.Gap {
			t.Fatalf("%+v, %v: %+v is not measured from the edge of %v", job, layout, c, before)
		}
		if c.Y1 == c.Y2 {
			before.H, after.Y, after.H = c.Y1-before.Y, c.Y1, after.Y+after.H-c.Y1
		} else {
			before.W, after.X, after.W = c.X1-before.X, c.X1, after.X+after.W-c.X1
		}
		parts[at] = before
		parts = append(parts, after)
	}
	for _, p := range layout {
		// A part may begin a kerf before its piece.
		isFree := slices.ContainsFunc(parts, func(q Placement) bool {
			return q.X+q.W == p.X+p.W && q.Y+q.H == p.Y+p.H &&
				slices.Contains([]Length{0, job.Gap}, p.X-q.X) && slices.Contains([]Length{0, job.Gap}, p.Y-q.Y)
		})
		if !isFree {
			t.Fatalf("%+v, %v: the cuts %v do not free %v", job, layout, job.CutsOf(layout), p)
		}
	}
}

func followSections(t *testing.T, job *Job, layout Layout) {
	t.Helper()
	if job.Section == 0 {
		return
	}
	var from Length
	for _, to := range append(job.SectionsOf(layout), layout.Height()) {
		stretch := Placement{Y: from, W: job.Width, H: to - from}
		for _, p := range layout {
			if overlap(p, stretch) && (p.Y < from || p.Y+p.H > to || to-from > job.Section+job.Gap) {
				t.Fatalf("%+v, %v: the section from %v to %v is too long, or cuts %v", job, layout, from, to, p)
			}
		}
		from = to
	}
}

func TestTheCutsOfASectionComeAfterTheCutThatFreesIt(t *testing.T) {
	job := Job{Width: 9 * One, Gap: One, Cuts: TwoStage, Section: 5 * One, Pieces: []Piece{piece(4, 2, 5)}}
	var layout Layout
	for i := range Length(5) {
		layout = append(layout, job.Place(0, i%2*5*One, i/2*3*One, false))
	}
	cut := func(stage int, x1, y1, x2, y2, size Length) Cut {
		return Cut{Stage: stage, X1: x1 * One, Y1: y1 * One, X2: x2 * One, Y2: y2 * One, Size: size * One}
	}
	want := []Cut{
		cut(1, 0, 5, 9, 5, 5),
		cut(1, 0, 2, 9, 2, 2), cut(2, 4, 0, 4, 2, 4), cut(2, 4, 2, 4, 5, 4),
		cut(2, 4, 5, 4, 8, 4),
	}
	if got := job.CutsOf(layout); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := job.SectionsOf(layout); !slices.Equal(got, []Length{5 * One}) {
		t.Errorf("the sections end at %v", got)
	}
}

func TestAJobNamesWhatItsRuleCannotHold(t *testing.T) {
	long := []Piece{piece(1, 1, 1), {Label: "side", W: 4 * One, H: 7 * One, Copies: 1, Grain: Fixed}}
	large := []Piece{piece(1, 1, 1), piece(7, 7, 1)}
	for want, job := range map[string]Job{
		"piece 2 “side”: 4 × 7 may not turn, and is too long for a sheet, of which 10 × 6 can be used": {
			Sheet: 8 * One, Trim: One, Pieces: long},
		"piece 2: 7 × 7 fits neither way round in a section, of which 10 × 6 can be used": {
			Section: 6 * One, Pieces: large},
		"and not both":                {Section: One, Sheet: One},
		"leaves nothing of a sheet":   {Sheet: 2 * One, Trim: One},
		"leaves nothing of a section": {Section: One, Trim: One},
		"cannot be negative":          {Trim: -1},
		"“4-stage” is not one of":     {Cuts: "4-stage"},
	} {
		job.Width = 10 * One
		err := job.Validate()
		_, blamesPiece := errors.AsType[*PieceError](err)
		if err == nil || !strings.Contains(err.Error(), want) || blamesPiece != (job.Pieces != nil) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A log cabin block needs a round for each of its strips.
func TestCheckRefusesAnEndlessSpiralQuickly(t *testing.T) {
	job := Job{Width: 2000, Cuts: Guillotine, NoRotate: true}
	var layout Layout
	add := func(x, y, w, h Length) {
		job.Pieces = append(job.Pieces, Piece{W: w, H: h, Copies: 1})
		layout = append(layout, job.Place(len(layout), x, y, false))
	}
	add(0, 0, 1, 1)
	for side := Length(1); side < 2000; side++ {
		add(side, 0, 1, side)
		add(0, side, side+1, 1)
		if side == 200 && job.Check(layout) != nil {
			t.Errorf("a spiral of 400 rounds is refused: %v", job.Check(layout))
		}
	}
	if err := job.Check(layout); err == nil || !strings.Contains(err.Error(), "more than 500 rounds") {
		t.Errorf("got %v", err)
	}
}
