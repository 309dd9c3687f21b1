package stock

import (
	"math"

	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// A piece goes where it suits best. It leaves one strip of waste beside it and one over it, each up to
// the space's end or to the end of its neighbours, whichever is nearer. The score is a sum of the square roots
// of those areas, so that to close one strip is worth more than to narrow both.
//
//	█ a a o o . █
//	█ a a N N b █    o is the strip over the new piece, b the one beside it

// The weights in the score, beside 1 for the smaller strip.
const (
	largerStripWeight = 0.2
	bandSpaceWeight   = 0.04 // of what is left of the whole space
	sheetSpaceWeight  = 0.25 // the same on sheets, where a large space is the only reserve
	growthWeight      = 0.6  // of the stock that a band grows by
	scoreNoise        = 0.1  // in sides of the mean piece
)

// The work of choosing a space, roughly in nanoseconds.
const (
	spaceWork = 4
	scoreWork = 35 // more for each way in which the piece fits
)

// A bin has its state at hand, since a call for it would cost more than reading it.
type bin struct {
	place.Bin
	*place.BinState
}

func (p *Planner) newBin() bin {
	b := p.maker.NewBin()
	return bin{Bin: b, BinState: b.State()}
}

// spent returns the work that the bin has done since the last call.
func (b bin) spent() int {
	work := b.Work
	b.Work = 0
	return work
}

// A fitting is the best place found for a piece.
type fitting struct {
	score float64
	space place.Space
	shape grid.Shape
	work  int
}

func newFitting() fitting { return fitting{score: math.Inf(1)} }

// unlimited is the growth of a bin that is paid for up to its ceiling.
const unlimited = place.Wall

// improve looks for a better place in a bin that may grow by so much, and reports whether it found one.
func (p *Planner) improve(best *fitting, b *place.BinState, kind int32, growth int64) (found bool) {
	k := &p.Problem.Kinds[kind]
	area, noise := k.Area(), scoreNoise*p.side
	spaceWeight := bandSpaceWeight
	if p.Problem.Sheet > 0 {
		spaceWeight = sheetSpaceWeight
	}
	best.work += spaceWork * (1 + len(b.Spaces))
	for i := range b.Spaces {
		s := &b.Spaces[i]
		room := min(s.H, b.Height+growth-s.Floor)
		for w, h, turned := k.W, k.H, false; ; w, h, turned = h, w, true {
			if w <= s.W && h <= room {
				best.work += scoreWork
				beside := grid.Area(min(s.W-w, max(s.FlushW-w, w-s.FlushW)), h)
				over := grid.Area(min(room-h, max(s.FlushH-h, h-s.FlushH)), w)
				if over < beside {
					beside, over = over, beside
				}
				score := math.Sqrt(beside) + float64(largerStripWeight*math.Sqrt(over)) +
					float64(spaceWeight*math.Sqrt(grid.Area(s.W, room)-area)) + float64(noise*p.Share())
				if grows := s.Floor + h - b.Height; grows > 0 && growth != unlimited {
					score += float64(growthWeight * math.Sqrt(grid.Area(grows, b.Width)))
				}
				if score < best.score {
					best.score, best.space, best.shape = score, *s, grid.Shape{W: w, H: h, Kind: int(kind)}
					found = true
				}
			}
			if turned || !k.Turns {
				break
			}
		}
	}
	return found
}

// A candidate is a kind that waits to be put in.
type candidate struct {
	kind     int32
	priority float64
}

// enqueue keeps a short list in order of priority, the highest first.
func enqueue(queue []candidate, c candidate) []candidate {
	queue = append(queue, c)
	at := len(queue) - 1
	for ; at > 0 && queue[at-1].priority < c.priority; at-- {
		queue[at] = queue[at-1]
	}
	queue[at] = c
	return queue
}
