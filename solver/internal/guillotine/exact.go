package guillotine

import (
	"slices"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// The exact search is dynamic programming over the sets of a job's pieces. For each set it keeps the blocks
// that hold it and that no other beats on both sides. A block is a piece, or two smaller blocks joined on an axis,
// as in Wang's method (1983). A stage is one pass over the sets that joins on one axis only.
// A set is a number whose digits count its pieces of each kind.

// The most sets, and the most pairs of a set and a subset, that are worth a try.
const (
	mostSets  = 100_000
	mostPairs = 20_000_000
)

// mostBlocks bounds the memory. A search that needs more gives up.
const mostBlocks = 1_000_000

// The work of the exact search, roughly in nanoseconds.
const (
	subsetWork = 8
	joinWork   = 25
)

// noise is a share of an area that is well above what float64 loses in a sum.
const noise = 1e-9

// A block is a piece, or a first block and then a second on an axis.
type block struct {
	size          [2]int64
	first, second int32 // for a piece, none and its kind
	axis          int8
}

// A pass goes through all the sets.
type pass struct {
	restart bool  // it begins again from the lone pieces
	axes    []int // on which it joins
	keep    bool  // the lowest block of each set then counts as a whole sheet or section
}

// Exact finds the shortest layout of a tiny job, in steps.
type Exact struct {
	problem *grid.Problem
	passes  []pass
	set     int // the next one of the first pass
	digits  []int
	strides []int // by kind: what one such piece adds to a set

	blocks []block
	fronts [][]int32 // by set: its blocks, the narrowest first
	front  []block   // of the set in hand

	lowest  []int32 // by set: its lowest block that is a whole sheet or section, or none
	heights []int64 // by set: the least height in any number of those
	firsts  []int   // by set: the subset in the first of them

	ceiling int64
	slack   float64
	Work    int // roughly nanoseconds spent; the caller resets it
}

// NewExact returns a search for a layout that is lower than the given height, or nil if the job is too large.
func NewExact(p *grid.Problem, height int64) *Exact {
	e := &Exact{problem: p, digits: make([]int, len(p.Kinds)), set: 1}
	sets, pairs := 1, 1.0
	for _, k := range p.Kinds {
		e.strides = append(e.strides, sets)
		sets *= k.Count + 1
		pairs *= float64(k.Count+1) * float64(k.Count+2) / 2
		if sets > mostSets || pairs > mostPairs {
			return nil
		}
	}
	if p.Count() > grid.AnyStages {
		return nil
	}
	e.fronts = make([][]int32, sets)
	e.lowest = slices.Repeat([]int32{none}, sets)
	e.heights, e.firsts = make([]int64, sets), make([]int, sets)
	e.passes = passesOf(p.Rule)
	e.Aim(height)
	return e
}

// passesOf lists the passes from the last round of cuts to the first, and then one with no axes, which stacks
// the sheets or sections. On a roll, that one is the first round.
func passesOf(rule grid.Rule) []pass {
	if !rule.IsStaged() {
		return []pass{{restart: true, axes: []int{across, along}, keep: true}, {}}
	}
	var passes []pass
	add := func(rounds, firstAxis int) {
		for round := rounds - 1; round >= 0; round-- {
			axis := (firstAxis + round) % 2
			passes = append(passes, pass{restart: round == rounds-1, axes: []int{axis}, keep: round == 0})
		}
	}
	if rule.Sheet == 0 {
		add(rule.Stages-1, across)
	} else {
		add(rule.Stages, along)
		add(rule.Stages, across)
	}
	return append(passes, pass{})
}

// Aim lowers the height that the layout must beat, which spares work.
func (e *Exact) Aim(height int64) {
	p := e.problem
	e.ceiling = height - 1
	if p.Length() > 0 {
		e.ceiling = min(e.ceiling, p.Length())
	}
	e.slack = p.Slack(height-1) + float64(noise*grid.Area(p.Width, height))
}

// GaveUp reports whether the search has run out of memory.
func (e *Exact) GaveUp() bool { return len(e.blocks) > mostBlocks }

// Step works out one set, and is false once the last has been done, or the search has given up.
func (e *Exact) Step() bool {
	e.advance(e.digits, nil)
	if now := e.passes[0]; now.axes == nil {
		e.stack()
	} else {
		e.join(now)
	}
	e.set++
	if e.set == len(e.fronts) {
		e.passes, e.set = e.passes[1:], 1
		clear(e.digits)
	}
	return len(e.passes) > 0 && !e.GaveUp()
}

// advance counts to the next set, or the next subset of the one whose digits are given. It returns what that adds.
func (e *Exact) advance(digits, within []int) (added int) {
	for kind := range digits {
		most := e.problem.Kinds[kind].Count
		if within != nil {
			most = within[kind]
		}
		if digits[kind] < most {
			digits[kind]++
			return added + e.strides[kind]
		}
		added -= digits[kind] * e.strides[kind]
		digits[kind] = 0
	}
	return len(e.fronts) // past them all
}

// join finds the blocks of the set in hand.
func (e *Exact) join(now pass) {
	area := 0.0
	for kind, count := range e.digits {
		area += float64(float64(count) * e.problem.Kinds[kind].Area())
	}
	e.front = e.front[:0]
	if kind := slices.Index(e.strides, e.set); kind >= 0 {
		for _, turned := range []bool{false, true} {
			shape := e.problem.Shape(kind, turned)
			e.consider(block{size: [2]int64{shape.W, shape.H}, first: none, second: int32(kind)}, area)
		}
	} else if !now.restart {
		for _, b := range e.fronts[e.set] {
			e.front = append(e.front, e.blocks[b])
		}
	}
	digits := make([]int, len(e.digits))
	for subset := e.advance(digits, e.digits); 2*subset <= e.set; subset += e.advance(digits, e.digits) {
		e.Work += subsetWork
		if a, b := e.fronts[subset], e.fronts[e.set-subset]; len(a) > 0 && len(b) > 0 {
			for _, axis := range now.axes {
				e.joinFronts(a, b, axis, area)
			}
		}
	}
	e.fronts[e.set] = e.fronts[e.set][:0]
	for _, b := range e.front {
		e.fronts[e.set] = append(e.fronts[e.set], int32(len(e.blocks)))
		e.blocks = append(e.blocks, b)
	}
	if now.keep && len(e.front) > 0 {
		last, old := int32(len(e.blocks)-1), e.lowest[e.set]
		if old == none || e.blocks[last].size[along] < e.blocks[old].size[along] {
			e.lowest[e.set] = last
		}
	}
}

// joinFronts tries the pairs that no other pair beats. It starts from the broadest two,
// and always moves on from the broader, since only that can make the joined block less broad.
func (e *Exact) joinFronts(a, b []int32, axis int, area float64) {
	i, j, step := 0, 0, 1
	if axis == along {
		i, j, step = len(a)-1, len(b)-1, -1
	}
	for i >= 0 && j >= 0 && i < len(a) && j < len(b) {
		e.Work += joinWork
		first, second := e.blocks[a[i]].size, e.blocks[b[j]].size
		joined := block{first: a[i], second: b[j], axis: int8(axis)}
		joined.size[axis] = first[axis] + second[axis]
		joined.size[1-axis] = max(first[1-axis], second[1-axis])
		e.consider(joined, area)
		if first[1-axis] > second[1-axis] {
			i += step
		} else {
			j += step
		}
	}
}

// consider adds a block to the front in hand, unless it is too large, wastes too much, or is beaten.
func (e *Exact) consider(b block, area float64) {
	w, h := b.size[across], b.size[along]
	if w > e.problem.Width || h > e.ceiling || grid.Area(w, h)-area > e.slack {
		return
	}
	from := 0
	for ; from < len(e.front) && e.front[from].size[across] <= w; from++ {
		if e.front[from].size[along] <= h {
			return
		}
	}
	if from > 0 && e.front[from-1].size[across] == w {
		from--
	}
	to := from
	for to < len(e.front) && e.front[to].size[along] >= h {
		to++
	}
	e.front = slices.Replace(e.front, from, to, b)
}

// stack finds the best first sheet or section for the set in hand.
func (e *Exact) stack() {
	e.heights[e.set] = place.Wall
	digits := make([]int, len(e.digits))
	for subset := e.advance(digits, e.digits); subset <= e.set; subset += e.advance(digits, e.digits) {
		e.Work += subsetWork
		if e.lowest[subset] == none {
			continue
		}
		if height := e.taken(subset, e.set) + e.heights[e.set-subset]; height < e.heights[e.set] {
			e.heights[e.set], e.firsts[e.set] = height, subset
		}
	}
}

// taken returns the height that a subset takes as the first sheet or section of a set.
func (e *Exact) taken(subset, set int) int64 {
	if e.problem.Sheet > 0 && subset != set {
		return e.problem.Sheet
	}
	return e.blocks[e.lowest[subset]].size[along]
}

// Layout returns, after the last step, the shortest layout if it beats the last height aimed at,
// and else nil or one that does not.
func (e *Exact) Layout() (layout []grid.Rect) {
	set := len(e.fronts) - 1
	if e.heights[set] == place.Wall {
		return nil
	}
	for y := int64(0); set > 0; set -= e.firsts[set] {
		layout = e.appendBlock(layout, e.lowest[e.firsts[set]], [2]int64{0, y})
		y += e.taken(e.firsts[set], set)
	}
	return layout
}

func (e *Exact) appendBlock(layout []grid.Rect, at int32, corner [2]int64) []grid.Rect {
	b := e.blocks[at]
	if b.first == none {
		shape := grid.Shape{W: b.size[across], H: b.size[along], Kind: int(b.second)}
		return append(layout, shape.At(corner[across], corner[along]))
	}
	layout = e.appendBlock(layout, b.first, corner)
	corner[b.axis] += e.blocks[b.first].size[b.axis]
	return e.appendBlock(layout, b.second, corner)
}
