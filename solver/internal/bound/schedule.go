package bound

import (
	"cmp"
	"math"
	"slices"

	"banda/solver/internal/grid"
)

// The slice programme lets a piece fall apart. This relaxation keeps each piece whole along the strip, and only
// forgets where it lies across: on every line the widths must add up to no more than the strip's. That is
// cumulative scheduling, with height for time. With few pieces to a line its optimum is nearly always the job's.
//
//	█   c c c █
//	█ a c c c █      c need not keep to one side, so it may stand on both a and b
//	█ a b b   █
//
// The search is depth first, from one end of a piece to the next. It cuts a branch short by prices, and
// remembers what each state has been shown to need, so that it can be broken off and taken up again.

const (
	memoSize = 1 << 17

	// Values are scaled down to this many bits less, so that one times a height fits in 64.
	droppedBits = 10
	// MostScheduled is the greatest height that a [Schedule] can work with.
	MostScheduled = 1 << 30

	stateWork = 45 // of a state, roughly in nanoseconds
	shapeWork = 2  // more for each shape that is looked at
)

// never is the height that a dead end needs.
const never = math.MaxInt64 / 4

// A tariff is one set of prices, in whole numbers.
type tariff struct {
	rows  []int64 // the most that a line can be worth, by its free cells
	worth []int64 // of a piece, by kind, in its cheaper orientation
	left  int64   // the worth of the pieces not yet begun
}

// A release is a height at which pieces end, and the width that they then free.
type release struct{ y, width int64 }

// A lesson is the height that a state is known to need above its own.
type lesson struct {
	key  uint64
	need int64
}

// A Schedule is the search of one problem.
type Schedule struct {
	// Work counts what has been done, roughly in nanoseconds.
	Work int

	problem *grid.Problem
	shapes  []grid.Shape // widest first
	cell    int64
	tariffs []tariff
	memo    []lesson

	target   int64
	deadline int
	left     []int // the pieces not yet begun, by kind
	pieces   int   // of all kinds
	hash     uint64
	releases [][]release // by depth, each from the highest down
}

// NewSchedule returns a search that is cut short by area, and by the given prices.
func NewSchedule(p *grid.Problem, prices []float64) *Schedule {
	knapsack := NewKnapsack(p)
	s := &Schedule{problem: p, shapes: p.Shapes(), cell: knapsack.Cell, memo: make([]lesson, memoSize)}
	slices.SortStableFunc(s.shapes, func(a, b grid.Shape) int { return cmp.Compare(b.W, a.W) })
	s.tariffs = []tariff{newTariff(p, knapsack, prices), newTariff(p, knapsack, AreaPrices(p))}
	s.releases = make([][]release, p.Count()+1)
	s.pieces = p.Count()
	for _, k := range p.Kinds {
		s.left = append(s.left, k.Count)
	}
	s.Work = len(s.tariffs)*knapsack.Work() + memoSize
	return s
}

func newTariff(p *grid.Problem, knapsack *Knapsack, prices []float64) tariff {
	values := knapsack.Values(nil, prices)
	t := tariff{worth: slices.Repeat([]int64{never}, len(p.Kinds))}
	for i, shape := range knapsack.Shapes {
		values[i] >>= droppedBits
		t.worth[shape.Kind] = min(t.worth[shape.Kind], values[i]*shape.H)
	}
	for kind, k := range p.Kinds {
		t.left += t.worth[kind] * int64(k.Count)
	}
	knapsack.Fill(values)
	t.rows = slices.Clone(knapsack.Best)
	return t
}

// Decide searches until the work is spent, and reports whether it came to an end. If so, a height over
// the target is a lower bound. Any other is that of a schedule, above which this search can prove nothing.
func (s *Schedule) Decide(target int64, work int) (height int64, decided bool) {
	s.target, s.deadline = target, s.Work+work
	height = s.begin(0, nil, 0, s.problem.Width, 0, 0)
	return height, height > 0
}

// begin lets more pieces begin at y, where so much width is free, and returns the height that the job
// then needs, or 0 if the work is spent. It tries the shapes from first on that are wider than idle.
func (s *Schedule) begin(depth int, releases []release, y, free int64, first int, idle int64) int64 {
	if s.pieces == 0 {
		return releases[0].y
	}
	s.Work += stateWork + shapeWork*len(s.shapes)
	if s.Work > s.deadline {
		return 0
	}
	for i := range s.tariffs {
		if need := s.priced(&s.tariffs[i], releases, y, free); need > s.target {
			return need
		}
	}
	least := int64(never)
	for i := first; i < len(s.shapes) && s.shapes[i].W > idle && least > s.target; i++ {
		shape := &s.shapes[i]
		if shape.W > free || s.left[shape.Kind] == 0 {
			continue
		}
		s.releases[depth] = with(s.releases[depth][:0], releases, release{y: y + shape.H, width: shape.W})
		need := s.releases[depth][0].y
		if need <= s.target {
			s.take(shape.Kind, 1)
			need = s.begin(depth+1, s.releases[depth], y, free-shape.W, i, idle)
			s.take(shape.Kind, -1)
		}
		least = min(least, need)
	}
	if least <= s.target || len(releases) == 0 {
		return least
	}
	return min(least, s.advance(depth, releases, y, free))
}

// advance leaves the free width idle up to the next release. A piece that would fit that width may not
// begin there, since it could begin lower. For the same reason none may be left that fits the whole pocket.
func (s *Schedule) advance(depth int, releases []release, y, idle int64) int64 {
	next, later := releases[len(releases)-1], releases[:len(releases)-1]
	key := s.hash
	for i := len(s.shapes) - 1; i >= 0 && s.shapes[i].W <= idle; i-- {
		if s.left[s.shapes[i].Kind] > 0 && y+s.shapes[i].H <= next.y {
			return never
		}
		key++
	}
	key = grid.Mix(key)
	for _, r := range later {
		key = grid.Mix(grid.Mix(key+uint64(r.y-next.y)) + uint64(r.width))
	}
	known := &s.memo[key%memoSize]
	if known.key == key && next.y+known.need > s.target {
		return min(next.y+known.need, never)
	}
	need := s.begin(depth, later, next.y, idle+next.width, 0, idle)
	if need > s.target {
		known.key, known.need = key, need-next.y
	}
	return need
}

// take uses up so many pieces of a kind.
func (s *Schedule) take(kind, count int) {
	s.left[kind] -= count
	s.pieces -= count
	s.hash += uint64(count) * grid.Mix(grid.Mix(uint64(kind)))
	for i := range s.tariffs {
		s.tariffs[i].left -= int64(count) * s.tariffs[i].worth[kind]
	}
}

// priced returns the height at which the best rows, from y up, would be worth as much as the pieces left.
func (s *Schedule) priced(t *tariff, releases []release, y, free int64) int64 {
	left := t.left
	for i := len(releases) - 1; i >= 0 && left > 0; i-- {
		cells := free
		if s.cell > 1 { // a division is slow, and mostly not needed
			cells /= s.cell
		}
		left -= t.rows[cells] * (releases[i].y - y)
		y, free = releases[i].y, free+releases[i].width
	}
	if left <= 0 {
		return 0
	}
	full := t.rows[len(t.rows)-1]
	if left <= full*(s.target-y) {
		return 0
	}
	return y + (left+full-1)/full
}

// with appends the releases and one more, in order.
func with(out, releases []release, added release) []release {
	i := 0
	for ; i < len(releases) && releases[i].y > added.y; i++ {
		out = append(out, releases[i])
	}
	if i < len(releases) && releases[i].y == added.y {
		added.width += releases[i].width
		i++
	}
	out = append(out, added)
	for ; i < len(releases); i++ {
		out = append(out, releases[i])
	}
	return out
}
