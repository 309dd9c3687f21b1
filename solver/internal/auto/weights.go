// The weights of a beam's guide (guide.go). No one set suits every job, so they are drawn at random
// and mutated, and the beam search keeps the best.

package auto

import "banda/solver/internal/search"

// weights say what a guide values, and how its beam branches.
type weights struct {
	priceShare  float64   // how far pieces are worth their price rather than their area
	tallBonus   float64   // for placing a piece that cannot lie low, in mean pieces: at the top it would stick out
	longBonus   float64   // the same, by its longer side
	areaBonus   float64   // for placing any piece, as a share of its area, so that the large ones go early
	kindBonus   []float64 // the same by kind; nil for none
	runLoss     float64   // how much less than its best row a narrow run is worth
	stepPenalty float64   // for each step of the skyline, in mean pieces

	stack     int  // how many equal pieces go in as one
	bridges   int  // how many gaps that some piece fits may be given up at once
	bothEnds  bool // pieces are tried against the lower wall too
	narrowest bool // the narrowest valley is filled first, and not the lowest
	diverse   bool // few nodes may have placed the same pieces
}

// The values to draw from. They span orders of magnitude, since the right one differs that much between jobs.
var (
	priceShares   = []float64{0.3, 0.6, 0.8, 0.95}
	tallBonuses   = []float64{0.015, 0.05, 0.15}
	longBonuses   = []float64{0, 0.01, 0.04}
	areaBonuses   = []float64{0.005, 0.02, 0.06}
	runLosses     = []float64{0, 0.02, 0.08}
	stepPenalties = []float64{0.02, 0.06, 0.15}
	bridgeCounts  = []int{0, 1}
	bonusChanges  = []float64{0.01, 0.03, 0.1} // the most that one mutation moves a kind's bonus
)

const (
	jitter         = 0.5 // a weight lies within this share of the value drawn, so as to reach those between
	bothEndsOneIn  = 4   // trying both ends doubles the children, so it is the exception
	mutations      = 12  // eight draw weights again, and the others change the kinds' bonuses
	kindsPerChange = 4   // a mutation changes at most about one bonus for this many kinds
)

func drawWeights(r *search.Run) weights {
	near := func(values []float64) float64 { return search.Pick(r, values...) * r.Between(1-jitter, 1+jitter) }
	return weights{
		priceShare:  search.Pick(r, priceShares...),
		tallBonus:   near(tallBonuses),
		longBonus:   near(longBonuses),
		areaBonus:   near(areaBonuses),
		runLoss:     near(runLosses),
		stepPenalty: near(stepPenalties),
		stack:       1,
		bridges:     search.Pick(r, bridgeCounts...),
		bothEnds:    r.OneIn(bothEndsOneIn),
		narrowest:   r.OneIn(2),
		diverse:     r.OneIn(2),
	}
}

// mutated returns weights close to w.
func (w weights) mutated(r *search.Run, kinds int) weights {
	fresh := drawWeights(r)
	switch r.Below(mutations) {
	case 0:
		w.priceShare = fresh.priceShare
	case 1:
		w.tallBonus = fresh.tallBonus
	case 2:
		w.longBonus = fresh.longBonus
	case 3:
		w.areaBonus = fresh.areaBonus
	case 4:
		w.runLoss = fresh.runLoss
	case 5:
		w.stepPenalty = fresh.stepPenalty
	case 6:
		w.bridges, w.bothEnds = fresh.bridges, fresh.bothEnds
	case 7:
		w.narrowest, w.diverse = fresh.narrowest, fresh.diverse
	default:
		w.kindBonus = mutatedBonuses(r, w.kindBonus, kinds)
	}
	return w
}

// mutatedBonuses returns a copy of the bonuses in which a few have moved.
func mutatedBonuses(r *search.Run, old []float64, kinds int) []float64 {
	bonuses := make([]float64, kinds)
	copy(bonuses, old)
	most := search.Pick(r, bonusChanges...)
	changes := 1 + r.Below(1+kinds/kindsPerChange)
	for range changes {
		kind := r.Below(kinds)
		bonuses[kind] += r.Between(-most, most)
	}
	return bonuses
}
