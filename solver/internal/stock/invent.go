// Inventing looks for a pattern whose pieces are worth more, at the programme's prices, than its stock.
// It starts from a pattern that breaks even, from rows of equal pieces (rows.go) or from one piece,
// and anneals that by ruin and recreate. So it works for any rule that a bin can keep.

package stock

import (
	"math"

	"banda/solver/internal/grid"
	"banda/solver/internal/plan"
)

const (
	rowsShare         = 0.4  // of the starts
	loneShare         = 0.25 // of the other starts
	inventMoves       = 12   // from each start
	inventRuined      = 5    // the most pieces in a move, with a quarter of the pattern's more
	inventTemperature = 0.03 // in areas of the mean piece
	resizeShare       = 0.2  // of the moves on a band, which change its height
	fewCopiesShare    = 0.1  // of the kinds in a move, of which not all that fit are put in
	lastSheetStarts   = 8
)

// kindWork is roughly the nanoseconds that a move takes for each kind.
const kindWork = 25

// A draft is a pattern in the making.
type draft struct {
	bin
	left  []int32 // by row of the programme: the pieces in demand that it does not hold
	worth float64
}

type inventor struct {
	cover      *cover
	now, trial draft
	rows       rowMaker

	// The memory of a move.
	loose []int32
	queue []candidate
	rects []grid.Rect
}

func newInventor(c *cover) inventor {
	return inventor{cover: c, now: draft{bin: c.newBin()}, trial: draft{bin: c.newBin()}}
}

// invent returns a pattern that gains, or nil.
func (v *inventor) invent() *plan.Pattern {
	c := v.cover
	v.start(c.Problem.Length())
	if v.anneal(c.Problem.Sheet, leastGain*float64(max(v.now.Height, c.Problem.Sheet))) {
		return c.maker.Make(v.rects)
	}
	return nil
}

// inventUnder returns the dearest pattern that it finds for a sheet with a low ceiling, or nil.
func (v *inventor) inventUnder(ceiling int64) (best *plan.Pattern) {
	c := v.cover
	least := math.Inf(-1)
	for range lastSheetStarts {
		v.start(ceiling)
		if v.anneal(ceiling, least) {
			best = c.maker.Make(v.rects)
			least = c.gain(best)
		}
	}
	return best
}

// start makes the first draft, which is no higher than a limit, if there is one.
func (v *inventor) start(limit int64) {
	c := v.cover
	v.rects = v.rects[:0]
	basic := c.basis[c.Dice.Below(len(c.basis))]
	switch {
	case c.Share() < rowsShare:
		v.rects = v.rows.lay(c, v.rects, limit)
	case basic != nil && c.Share() >= loneShare:
		v.rects = append(v.rects, basic.Rects...)
	}
	if len(v.rects) == 0 || len(v.rects) > c.most {
		v.rects = append(v.rects[:0], c.drawShape().At(0, 0))
	}
	d := &v.now
	d.left, d.worth = d.left[:0], 0
	for _, kind := range c.kinds {
		d.left = append(d.left, c.demand[kind])
	}
	for _, r := range v.rects {
		v.count(d, int32(r.Kind), 1)
	}
	d.Load(v.rects)
	if limit > 0 {
		v.takeOut(d, 0, limit)
	}
}

func (c *cover) drawShape() grid.Shape {
	return c.Problem.Shape(int(c.kinds[c.Dice.Below(len(c.kinds))]), c.Dice.Below(2) == 0)
}

// count notes that a draft holds more pieces of a kind, or fewer.
func (v *inventor) count(d *draft, kind, more int32) {
	d.left[v.cover.rowOf[kind]] -= more
	d.worth += float64(float64(more) * v.cover.price(kind))
}

func (v *inventor) gainOf(d *draft) float64 {
	if d.Pieces == 0 {
		return math.Inf(-1)
	}
	return d.worth - float64(max(v.cover.Problem.Sheet, d.Height))
}

// anneal improves the draft under a ceiling, or at any height if that is 0.
// If it gains more than the given least, it leaves the best one in rects.
func (v *inventor) anneal(ceiling int64, least float64) (found bool) {
	c := v.cover
	temperature := inventTemperature * c.area / float64(c.Problem.Width)
	for moves := 0; ; moves++ {
		if gain := v.gainOf(&v.now); gain > least {
			least, found = gain, true
			v.rects = v.now.Append(v.rects[:0])
		}
		if moves == inventMoves || !c.tried(v.move(ceiling)) {
			return found
		}
		if v.gainOf(&v.trial) >= v.gainOf(&v.now)-float64(temperature*c.Exponential()) {
			v.now, v.trial = v.trial, v.now
		}
	}
}

// move makes the trial from the draft, and returns the work done.
func (v *inventor) move(ceiling int64) (work int) {
	c, d := v.cover, &v.trial
	d.CopyFrom(v.now.Bin)
	d.left, d.worth = append(d.left[:0], v.now.left...), v.now.worth
	if ceiling == 0 {
		ceiling = v.drawCeiling(d.Height)
	}
	d.Ceiling = ceiling
	ruined := 1 + c.Dice.Below(inventRuined+d.Pieces/4)
	v.takeOut(d, ruined, ceiling)
	d.Survey()
	for _, next := range v.order(d) {
		copies := int(d.left[c.rowOf[next.kind]])
		if c.Share() < fewCopiesShare {
			copies = 1 + c.Dice.Below(min(copies, ruined))
		}
		for range min(copies, c.most-d.Pieces) {
			best := newFitting()
			fits := c.improve(&best, d.BinState, next.kind, unlimited)
			work += best.work
			if !fits {
				break
			}
			d.Insert(&best.space, best.shape)
			d.Survey()
			v.count(d, next.kind, 1)
		}
	}
	return work + moveWork + kindWork*len(c.kinds) + d.spent()
}

// drawCeiling returns the height for a band's next trial.
func (v *inventor) drawCeiling(height int64) int64 {
	c := v.cover
	if c.Share() < resizeShare {
		switch piece := c.drawShape().H; c.Dice.Below(3) {
		case 0:
			height = piece
		case 1:
			height += int64(c.Share() * float64(piece))
		default:
			height--
		}
	}
	if c.Problem.Section > 0 {
		height = min(height, c.Problem.Section)
	}
	return max(height, 1)
}

// takeOut removes at least so many pieces, and goes on until the rest are under the ceiling.
func (v *inventor) takeOut(d *draft, pieces int, ceiling int64) {
	v.loose = v.loose[:0]
	for d.Pieces > 0 && (len(v.loose) < pieces || d.Height > ceiling) {
		v.loose = d.Remove(&v.cover.Dice, max(pieces-len(v.loose), 1), v.loose)
	}
	for _, kind := range v.loose {
		v.count(d, kind, -1)
	}
}

// order returns the kinds that a draft could take more of, the dearest first, roughly.
func (v *inventor) order(d *draft) []candidate {
	c := v.cover
	v.queue = v.queue[:0]
	for row, kind := range c.kinds {
		if price := c.simplex.Duals[row]; d.left[row] > 0 && price > 0 {
			v.queue = enqueue(v.queue, candidate{kind: kind, priority: price * c.Share()})
		}
	}
	return v.queue
}
