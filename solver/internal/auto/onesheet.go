// A job of free cuts that might fit one sheet or section is a free strip with a target. This part aims
// the free strip's sweep and annealer at that.

package auto

import (
	"banda/solver/internal/grid"
	"banda/solver/internal/place"
)

// annealPieces is the size of job up to which annealing a free strip is worth its time.
const annealPieces = 1200

type oneSheet struct {
	*portfolio
	strip    *grid.Problem
	sweep    *place.Sweep
	sweeps   int
	annealer *annealer
}

func newOneSheet(p *portfolio) *oneSheet {
	return &oneSheet{portfolio: p, strip: p.Problem.Under(grid.Rule{})}
}

func (o *oneSheet) step() bool {
	length := o.Problem.Length()
	var layout []grid.Rect
	switch {
	case o.Bound() > length:
		return false
	case o.sweeps < len(sizeMeasures):
		if o.sweep == nil {
			o.sweep = place.NewSweep(o.strip)
		}
		layout = o.sweep.Decode(largestFirst(o.sweep.Shapes, o.sweeps), 0, length, o.spend)
		o.sweeps++
	case o.strip.Count() > annealPieces:
		return false
	default:
		if o.annealer == nil || o.annealer.stuck() {
			o.annealer = newAnnealer(o.portfolio, o.strip)
			o.annealer.aim(length)
		}
		layout = o.annealer.search(turnWork)
	}
	if layout != nil {
		o.Offer(layout)
	}
	return true
}
