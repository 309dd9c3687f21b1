// The beam search runs beams (beam.go) on a whole problem. It tunes the guide's weights by trials with
// narrow beams, and spends the rest of its time on ever wider beams with the best weights so far.
// The scheme is the project's own.

package auto

import "math"

// Trials.
const (
	randomTrials = 16      // these first ones draw fresh weights, and later ones mutate the best
	freshOneIn   = 8       // the chance that a later one draws fresh weights anyway
	estimateFade = 0.03    // how fast one lucky trial is forgotten
	trialWork    = 800_000 // their beam widens until one takes this much
	narrowGrowth = 4       // by one part in this many
)

// Wide beams.
const (
	trialsBeforeWide = 8 // more than these come first, so that the weights are worth a wide beam
	wideShare        = 2 // their work for each unit of the trials'
	firstWideWidth   = 4
	wideGrowth       = 2         // after a failure the next is wider by one part in this many
	mostCells        = 3_000_000 // of a beam's width times its pieces and kinds, which bounds its memory
)

// stacksPerKind is about how many stacks the copies of a kind go in, once they are many.
// Fewer moves allow a wider beam.
const stacksPerKind = 20

// A beamSearch is the part that finds most layouts.
type beamSearch struct {
	*portfolio
	pricing *pricing
	beam    beam

	best         weights
	bestEstimate float64 // of the height that those weights would need
	trials       int
	narrowWidth  int

	wideWidth int
	wideCost  int // the work of the last wide beam
	credit    int // work of trials that wide beams have not matched yet
}

// newBeamSearch returns a search of the problem that is priced.
func newBeamSearch(p *portfolio, pricing *pricing) *beamSearch {
	return &beamSearch{
		portfolio:    p,
		pricing:      pricing,
		beam:         beam{portfolio: p},
		bestEstimate: math.Inf(1),
		narrowWidth:  1,
		wideWidth:    firstWideWidth,
	}
}

func (s *beamSearch) step() bool {
	if s.beam.problem == nil {
		s.beam.setProblem(s.pricing.problem)
	}
	if s.trials > trialsBeforeWide && s.credit >= s.wideCost {
		s.runWide()
	} else {
		s.runTrial()
	}
	return true
}

func (s *beamSearch) runWide() {
	start, height := s.work, s.Height()
	s.run(s.best, s.wideWidth)
	s.wideCost = s.work - start
	s.credit -= s.wideCost / wideShare
	if s.Height() == height {
		s.wideWidth = s.widened(s.wideWidth, wideGrowth)
	}
}

func (s *beamSearch) runTrial() {
	s.trials++
	w := drawWeights(s.Run)
	problem := s.beam.problem
	w.stack = max(problem.Count()/len(problem.Kinds)/stacksPerKind, 1)
	if s.trials > randomTrials && !s.OneIn(freshOneIn) {
		w = s.best.mutated(s.Run, len(problem.Kinds))
	}
	start := s.work
	estimate := s.run(w, s.narrowWidth)
	if estimate <= s.bestEstimate {
		s.best, s.bestEstimate = w, estimate
	} else {
		s.bestEstimate += float64((estimate - s.bestEstimate) * estimateFade)
	}
	spent := s.work - start
	s.credit += spent
	if spent < trialWork {
		s.narrowWidth = s.widened(s.narrowWidth, narrowGrowth)
	}
}

// widened returns a width that is larger by one part in parts, as far as memory allows.
func (s *beamSearch) widened(width, parts int) int {
	problem := s.beam.problem
	widest := 1 + mostCells/(problem.Count()+len(problem.Kinds))
	return min(width+1+width/parts, widest)
}

// run searches with one beam, and returns an estimate of the height that its weights would need.
func (s *beamSearch) run(w weights, width int) float64 {
	s.spend(s.beam.setWeights(w, s.pricing.prices))
	target := s.target()
	layout, leftOut := s.beam.search(width*s.beam.problem.Count()/s.beam.moves, target)
	if layout != nil {
		s.Offer(layout)
		return float64(s.Height())
	}
	return float64(target) + leftOut/float64(s.beam.problem.Width)
}
