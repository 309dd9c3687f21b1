package solver

import (
	"slices"

	"banda/solver/phrase"
)

// The saw takes a layout apart as a person would. In each round it makes every cut that runs clear
// through a part, which needs no more rounds than any other way. It shares no code with the searches.
//
//	█ c c 3 3 3 . █
//	█ c c 2 d d 2 █
//	█─1─1─1─1─1─1─█    the digits are the rounds
//	█ a a a 2 b b █

// The axes on which a part is divided.
const (
	acrossAxis = iota // by cuts that run along the strip
	alongAxis         // by cuts that run across it
)

// A part is a rectangle of stock that has been cut loose. Its arrays are indexed by axis.
type part struct {
	from, to [2]Length // the lines that bound it
	start    [2]Length // where its material begins, which is after any kerf
	pieces   [2][]int  // its placements, in order along each axis
}

// A saw cuts one layout. Without a list of cuts it only finds out whether it can.
type saw struct {
	job    *Job
	layout Layout
	pause  pause
	stages int
	sheet  int
	cuts   *[]Cut

	group []int // by placement: its group in the latest division
	spare []int
	steps int
}

// A group is the placements of a part that stay together through a round.
type group struct {
	from, to    Length
	first, size int // in the part's order
}

func newSaw(job *Job, layout Layout, pause pause) *saw {
	return &saw{
		job:    job,
		layout: layout,
		pause:  pause,
		stages: job.Cuts.stages(),
		group:  make([]int, len(layout)),
		spare:  make([]int, len(layout)),
	}
}

// span returns where a placement begins and ends on an axis.
func (s *saw) span(index, axis int) (from, to Length) {
	p := &s.layout[index]
	if axis == acrossAxis {
		return p.X, p.X + p.W
	}
	return p.Y, p.Y + p.H
}

// cutAll cuts the roll, or each sheet, and returns why it cannot.
func (s *saw) cutAll() error {
	var whole part
	whole.to = [2]Length{s.job.Width, s.layout.Height()}
	for axis, at := range []func(Placement) Length{
		func(p Placement) Length { return p.X },
		func(p Placement) Length { return p.Y },
	} {
		s.pause.now()
		for _, e := range sortedEdges(s.layout, at) {
			whole.pieces[axis] = append(whole.pieces[axis], e.index)
		}
	}
	if s.job.Sheet > 0 {
		return s.cutSheets(whole)
	}
	err := s.cut(whole, alongAxis, 1)
	if err == nil && s.cuts != nil && s.job.Section > 0 {
		sectionsFirst(*s.cuts, s.job.SectionsOf(s.layout))
	}
	return err
}

func (s *saw) cutSheets(whole part) error {
	sheets := make([]group, s.job.Sheets(whole.to[alongAxis]))
	for place, index := range whole.pieces[alongAxis] {
		sheet, _ := s.job.OnSheet(s.layout[index].Y)
		sheets[sheet].size++
		sheets[sheet].first = place + 1 - sheets[sheet].size
	}
	s.gather(whole, alongAxis, sheets)
	for i, g := range sheets {
		sheet := whole.within(g)
		sheet.from[alongAxis] = Length(i) * s.job.Sheet
		sheet.to[alongAxis] = Length(i+1) * s.job.Sheet
		sheet.start = sheet.from
		s.sheet = i
		if err := s.cutSheet(sheet, i == len(sheets)-1); err != nil {
			return err
		}
	}
	return nil
}

// cutSheet begins with the round that leads to fewer cuts. The last sheet is cut across first
// if it can be, so that what is left of it stays in one piece.
func (s *saw) cutSheet(sheet part, isLast bool) error {
	list := s.cuts
	defer func() { s.cuts = list }()
	try := func(axis int) (cuts []Cut, err error) {
		if list != nil {
			s.cuts = &cuts
		}
		own := sheet // cutting reorders the placements
		own.pieces = [2][]int{slices.Clone(sheet.pieces[0]), slices.Clone(sheet.pieces[1])}
		err = s.cut(own, axis, 1)
		return cuts, err
	}
	cuts, err := try(alongAxis)
	if err != nil || list != nil && !isLast {
		other, otherErr := try(acrossAxis)
		if otherErr == nil && (err != nil || len(other) < len(cuts)) {
			cuts, err = other, nil
		}
	}
	if list != nil {
		*list = append(*list, cuts...)
	}
	return err
}

// cut divides a part on an axis in the given round, and goes on until every piece is free.
func (s *saw) cut(p part, axis, stage int) error {
	s.steps++
	s.pause.at(s.steps)
	if len(p.pieces[axis]) == 1 {
		s.trim(p, axis, stage)
		return nil
	}
	groups := s.groups(p, axis)
	locked := len(groups) == 1 && len(s.groups(p, 1-axis)) == 1
	if locked || stage > s.stages {
		return s.refusal(p, locked)
	}
	isRoll := stage == 1 && s.job.Sheet == 0
	if stage+2 <= s.stages && !isRoll {
		groups = s.joinEquals(p, axis, groups)
	}
	s.gather(p, axis, groups)
	var waiting []part
	for _, g := range groups {
		waiting = append(waiting, s.cutOff(&p, axis, stage, g))
		if !isRoll && g != groups[len(groups)-1] {
			continue
		}
		for _, loose := range waiting {
			if err := s.cut(loose, 1-axis, stage+1); err != nil {
				return err
			}
		}
		waiting = waiting[:0]
	}
	return nil
}

func (s *saw) refusal(p part, locked bool) error {
	first := s.job.name(s.layout[p.pieces[alongAxis][0]].Piece)
	second := s.job.name(s.layout[p.pieces[alongAxis][1]].Piece)
	if locked {
		return phrase.New("no cut from edge to edge can part {} from {}", first, second)
	}
	return phrase.New("it takes more than {} rounds of cuts to part {} from {}", phrase.Int(s.stages), first, second)
}

// trim cuts the waste from a lone piece.
func (s *saw) trim(p part, axis, stage int) {
	for round := range 2 {
		from, to := s.span(p.pieces[axis][0], axis)
		p = s.cutOff(&p, axis, stage+round, group{from: from, to: to, size: 1})
		axis = 1 - axis
	}
}

// groups divides a part's placements wherever a cut has room between them.
func (s *saw) groups(p part, axis int) (groups []group) {
	for place, index := range p.pieces[axis] {
		from, to := s.span(index, axis)
		if place == 0 || from >= groups[len(groups)-1].to+s.job.Gap {
			groups = append(groups, group{from: from, first: place})
		}
		g := &groups[len(groups)-1]
		g.to = max(g.to, to)
		g.size++
	}
	return groups
}

// joinEquals keeps lone pieces together where one cut can trim them all, to be parted after that.
//
//	█ a . . . █
//	█ a ───── █
//	█ a b c d █
func (s *saw) joinEquals(p part, axis int, groups []group) []group {
	cross := 1 - axis
	trimOf := func(g group) (from, to Length, needed bool) {
		from, to = s.span(p.pieces[axis][g.first], cross)
		return from, to, g.size == 1 && (from > p.start[cross] || to < p.to[cross])
	}
	joined := []group{groups[0]}
	for i, g := range groups[1:] {
		from, to, needed := trimOf(g)
		lastFrom, lastTo, lastNeeded := trimOf(groups[i])
		if needed && lastNeeded && from == lastFrom && to == lastTo {
			joined[len(joined)-1].to = g.to
			joined[len(joined)-1].size++
		} else {
			joined = append(joined, g)
		}
	}
	return joined
}

// gather puts each group's placements side by side in the order of the other axis too.
func (s *saw) gather(p part, axis int, groups []group) {
	next := make([]int, len(groups))
	for i, g := range groups {
		next[i] = g.first
		for _, index := range p.pieces[axis][g.first:][:g.size] {
			s.group[index] = i
		}
	}
	other := p.pieces[1-axis]
	for _, index := range other {
		s.spare[next[s.group[index]]] = index
		next[s.group[index]]++
	}
	copy(other, s.spare)
}

// within returns the part with only the placements of a group that has been gathered.
func (p part) within(g group) part {
	for axis := range p.pieces {
		p.pieces[axis] = p.pieces[axis][g.first:][:g.size]
	}
	return p
}

// cutOff takes the next group off a part, with a cut before it if there is waste there, and returns its part.
func (s *saw) cutOff(p *part, axis, stage int, g group) part {
	if g.from > p.start[axis] {
		s.list(p, axis, stage, g.from)
		p.from[axis], p.start[axis] = g.from, g.from
	}
	loose := p.within(g)
	if g.to < p.to[axis] {
		s.list(p, axis, stage, g.to)
		loose.to[axis] = g.to
		p.from[axis], p.start[axis] = g.to, g.to+s.job.Gap
	}
	return loose
}

// list notes a cut through a part.
func (s *saw) list(p *part, axis, stage int, at Length) {
	if s.cuts == nil {
		return
	}
	from, to := p.from, p.to
	from[axis], to[axis] = at, at
	*s.cuts = append(*s.cuts, Cut{
		Sheet: s.sheet,
		Stage: stage,
		X1:    from[acrossAxis],
		Y1:    from[alongAxis],
		X2:    to[acrossAxis],
		Y2:    to[alongAxis],
		Size:  at - p.start[axis],
	})
}
