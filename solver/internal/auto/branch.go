// A piece goes on the lowest gap that takes it, every lower gap being given up, so a beam may bridge
// a gap on purpose. This branching is the project's own.
//
//	█ A A . . . . . █        █ A A N N N N . █
//	█ A A . . B B B █   →    █ A A ░ ░ B B B █      N is too wide for the lowest gap
//	█ A A . . B B B █        █ A A ░ ░ B B B █

package auto

import (
	"math"
	"math/bits"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

const (
	nodeWork    = 30 // of branching a node
	gapWork     = 60 // of surveying a gap
	glanceWork  = 3  // of ruling a child out at a glance
	scoringWork = 9  // of scoring it
	listingWork = 40 // of putting it on the shortlist
)

const (
	mostStepsSaved = 3 // by giving up a gap and then placing a piece
	// A diverse beam keeps one node of each class, and the nodes that have placed the same pieces fall
	// into two classes, by this bit of their keys.
	classBit = 1 << 20
)

// flatSteps is the length of a skyline that is level from edge to edge.
const flatSteps = 3

// The ends of a gap, against one of which a piece leans.
const (
	leftEnd  = 0
	rightEnd = 1
)

// A layer is a stretch of lines over a gap on which the free run has the same ends. A piece splits that
// run in two, so its child's score follows from the layers that it reaches, without a new skyline.
//
//	█ . . . . . . . █      layer 3
//	█ A A . . . . . █      layer 2
//	█ A A . . B B B █      layer 1
type layer struct {
	end   int64      // its height over the gap's floor
	reach [2]int64   // from each end of the gap to the far end of the run
	value [2]float64 // of a line of the run, less that of what lies behind each end
}

// A site is a gap of a node in which a piece may go.
type site struct {
	parent, lifts int
	sky           place.Skyline
	gap           int
	score, waste  float64
	key           uint64
	triedWidth    int64 // shapes up to this width have had a lower gap
}

// blockHash is such that the hashes of blocks add up to one of the area that they cover, however it is divided.
func blockHash(x1, x2, y1, y2 int64) uint64 {
	return (grid.Mix(uint64(x2)) - grid.Mix(uint64(x1))) * (grid.Mix(^uint64(y2)) - grid.Mix(^uint64(y1)))
}

// branch scores the children of a node: in its first gap, and in those that follow from giving that up.
func (b *beam) branch(index int) {
	n := &b.now.nodes[index]
	b.work += nodeWork
	var s site
	s.parent, s.sky, s.score, s.waste, s.key = index, b.now.steps[n.from:n.to], n.score, n.waste, n.key
	usableGaps := 0
	for s.waste <= b.slack {
		sky := s.sky
		gap := sky.Lowest()
		if sky[gap].Y+b.lots[n.tallest].flat > b.target {
			return
		}
		if b.weights.narrowest {
			gap = sky.Narrowest()
		}
		s.gap = gap
		floor := sky[gap].Y
		if b.fill(&s) {
			usableGaps++
		}
		if usableGaps > b.weights.bridges || len(sky) == flatSteps || s.lifts == math.MaxInt16 {
			return
		}
		width, brim := sky.Width(gap), sky.Brim(gap)
		s.triedWidth = max(s.triedWidth, width)
		s.waste += grid.Area(width, brim-floor)
		s.score += float64(float64(brim-floor) * b.rows[width>>b.shift])
		s.key += blockHash(sky[gap].X, sky[gap+1].X, floor, brim)
		if s.score+b.leastChange-float64(mostStepsSaved*b.perStep) >= b.children.threshold {
			return
		}
		if s.lifts == 0 { // the node's own skyline must stay as it is
			b.sky = append(b.sky[:0], sky...)
			sky = b.sky
		}
		s.sky = sky.Lift(gap, brim)
		s.score -= float64(b.perStep * float64(len(sky)-len(s.sky)))
		s.lifts++
	}
}

// gapOf returns the gap that is filled next.
func (b *beam) gapOf(sky place.Skyline) int {
	if b.weights.narrowest {
		return sky.Narrowest()
	}
	return sky.Lowest()
}

// survey finds the layers over a gap, as high as any shape reaches.
func (b *beam) survey(sky place.Skyline, gap int) []layer {
	if len(b.layers) < len(sky) {
		b.layers = make([]layer, 2*len(sky))
	}
	rows, shift := b.rows, b.shift&wordMask
	x1, x2, floor := sky[gap].X, sky[gap+1].X, sky[gap].Y
	left, right := gap-1, gap+1
	for count := 0; ; count++ {
		from, to := sky[left+1].X, sky[right].X
		brim := min(sky[left].Y, sky[right].Y)
		value := rows[(to-from)>>shift]
		if brim == place.Wall { // a line over the top is not paid for yet
			value = 1
		}
		l := &b.layers[count]
		l.end = brim - floor
		l.reach[leftEnd], l.value[leftEnd] = to-x1, value-rows[(x1-from)>>shift]
		l.reach[rightEnd], l.value[rightEnd] = x2-from, value-rows[(to-x2)>>shift]
		if l.end >= b.highest {
			l.end = place.Wall
			return b.layers[:count+1]
		}
		for sky[left].Y <= brim {
			left--
		}
		for sky[right].Y <= brim {
			right++
		}
	}
}

// fill scores every shape in a gap, and reports whether any fits. Half of a search's time is spent here,
// and a call costs WebAssembly as much as a child does, so it is one flat loop.
func (b *beam) fill(s *site) (usable bool) {
	sky, gap := s.sky, s.gap
	width, floor := sky.Width(gap), sky[gap].Y
	first, end := b.upTo(s.triedWidth), b.upTo(width)
	if first >= end {
		return false
	}
	n := &b.now.nodes[s.parent]
	free := b.now.free[s.parent*b.words:][:b.words]
	layers := b.survey(sky, gap)
	room, leastRoom := b.target-floor, b.lots[n.shortest].flat
	tall, short, lean := min(sky[gap-1].Y-floor, room), min(sky[gap+1].Y-floor, room), leftEnd
	if tall < short {
		tall, short, lean = short, tall, rightEnd
	}
	rows, shift := b.rows, b.shift&wordMask
	work := gapWork
	for word := first >> wordShift; word<<wordShift < end; word++ {
		set := free[word]
		if word == first>>wordShift {
			set &= ^uint64(0) << (first & wordMask)
		}
		if word == end>>wordShift {
			set &= 1<<(end&wordMask) - 1
		}
		for ; set != 0; set &= set - 1 {
			index := word<<wordShift + bits.TrailingZeros64(set)
			shape := &b.shapes[index]
			w, h := shape.W, shape.H
			if h > room {
				continue
			}
			usable = true
			if room-h < leastRoom { // nothing fits over it, so it is as good as reaching the target
				if s.waste+grid.Area(w, room-h) > b.slack {
					continue
				}
				h = room
			}
			// A piece leans on the taller wall. It is tried on the other too if it ends level with that.
			alsoOther := w < width && tall != short && (b.weights.bothEnds || h == short)
			for side, wall, other := lean, tall, short; ; side, wall, other = rightEnd-lean, short, tall {
				score := s.score + float64(b.perStep*float64(stepsAdded(w == width, h, wall, other)))
				work += glanceWork
				if score+shape.leastChange < b.children.threshold {
					work += scoringWork
					score -= shape.worth
					for i, below := 0, int64(0); below < h; i++ {
						l := &layers[i]
						upTo := min(l.end, h)
						score += float64(float64(upTo-below) * (l.value[side] - rows[(l.reach[side]-w)>>shift]))
						below = upTo
					}
					if score < b.children.threshold {
						work += listingWork
						b.list(s, index, h, side == leftEnd, score)
					}
				}
				if side != lean || !alsoOther {
					break
				}
			}
		}
	}
	b.work += work
	return usable
}

// stepsAdded returns by how many steps a piece of height h lengthens a skyline, between walls of the given heights.
func stepsAdded(fillsGap bool, h, leanedOn, other int64) (steps int) {
	if !fillsGap {
		steps = 1
	} else if h == other {
		steps = -1
	}
	if h == leanedOn {
		steps--
	}
	return steps
}

// list puts a child on the shortlist, unless one of its class is as good.
func (b *beam) list(s *site, shape int, h int64, onLeft bool, score float64) {
	w, hash := b.shapes[shape].W, b.shapes[shape].hash
	x, floor := s.sky.Corner(s.gap, w, onLeft), s.sky[s.gap].Y
	key := s.key + hash + blockHash(x, x+w, floor, floor+h)
	class := key
	if b.weights.diverse {
		class = grid.Mix(b.now.nodes[s.parent].pieces + hash + key&classBit)
	}
	rank := score + float64(b.noise*float64(int64(key>>(wordBits-noiseBits))))
	if c := b.children.slot(class, rank); c != nil {
		c.rank, c.score, c.key, c.class = rank, score, key, class
		c.parent, c.shape, c.lifts, c.onLeft = int32(s.parent), int32(shape), int16(s.lifts), onLeft
	}
}
