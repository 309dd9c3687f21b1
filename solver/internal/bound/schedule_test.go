package bound

import (
	"math/rand/v2"
	"slices"
	"testing"

	"banda/solver/internal/grid"
	"banda/solver/internal/gridtest"
)

// scheduled raises a bound until a schedule meets it, with so much work at a time.
func scheduled(p *grid.Problem, work int) int64 {
	programme := NewSlices(p)
	for pivots := 0; pivots < 200 && programme.Step(); {
		pivots++
	}
	s, target := NewSchedule(p, programme.Prices), int64(1)
	for {
		height, decided := s.Decide(target, work)
		switch {
		case !decided:
			work += work / 2
		case height <= target:
			return target
		default:
			target = height
		}
	}
}

// canSchedule tries every piece at every height. Used is the width that is taken on each line.
func canSchedule(p *grid.Problem, pieces []int, used []int64) bool {
	if len(pieces) == 0 {
		return true
	}
	for _, shape := range p.Shapes() {
		for y := 0; shape.Kind == pieces[0] && y+int(shape.H) <= len(used); y++ {
			next := slices.Clone(used)
			for line := range int(shape.H) {
				next[y+line] += shape.W
			}
			if slices.Max(next) <= p.Width && canSchedule(p, pieces[1:], next) {
				return true
			}
		}
	}
	return false
}

func TestTheScheduleIsTheShortestAlsoWhenItIsBrokenOff(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		p := gridtest.Random(r, 6, 4, 2)
		if p.Count() > 5 {
			continue
		}
		want := Simple(p)
		for !canSchedule(p, p.Pieces(), make([]int64, want)) {
			want++
		}
		for _, work := range []int{100, 1_000_000} {
			if got := scheduled(p, work); got != want {
				t.Fatalf("%+v with %d work at a time: got %d, want %d", p, work, got, want)
			}
		}
	}
}

// In slices, the five would share three columns evenly.
func TestAScheduleKeepsPiecesWhole(t *testing.T) {
	kinds := []grid.Kind{{W: 5, H: 4, Count: 2}, {W: 5, H: 5, Count: 2}, {W: 5, H: 6, Count: 1}}
	p := &grid.Problem{Width: 15, Kinds: kinds}
	if quick, whole := Quick(p), scheduled(p, 1000); quick != 8 || whole != 9 {
		t.Errorf("the quick bound is %d, and the schedule takes %d", quick, whole)
	}
}

// On so wide a strip the prices work with cells of many units.
func TestAScheduleOfAWideStripIsThatOfANarrowOne(t *testing.T) {
	const scale = 1_000_003
	r := rand.New(rand.NewPCG(3, 3))
	for range 60 {
		narrow := gridtest.Random(r, 12, 4, 2)
		wide := &grid.Problem{Width: narrow.Width * scale, Kinds: slices.Clone(narrow.Kinds)}
		for i := range wide.Kinds {
			wide.Kinds[i].W *= scale
			wide.Kinds[i].H *= scale
		}
		if got, want := scheduled(wide, 1_000_000), scheduled(narrow, 1_000_000)*scale; got != want {
			t.Fatalf("%+v: got %d, want %d", narrow, got, want)
		}
	}
}
