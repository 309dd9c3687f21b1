// Annealing runs annealers (annealer.go) on a whole problem, one after another. When the best height
// falls, the annealer keeps its sequence and aims lower. The scheme is the project's own.

package auto

import "banda/solver/internal/grid"

// annealing is the part for jobs of many sizes that are cut from edge to edge. On a free strip the beams beat it.
type annealing struct {
	*portfolio
	problem  *grid.Problem
	annealer *annealer
	aimed    int64 // the annealer's target, or 0 if it has none yet
}

func newAnnealing(p *portfolio, problem *grid.Problem) *annealing {
	return &annealing{portfolio: p, problem: problem}
}

func (a *annealing) step() bool {
	if a.problem.Slack(a.target()) < 0 {
		return false
	}
	if a.annealer == nil || a.annealer.stuck() {
		a.annealer = newAnnealer(a.portfolio, a.problem)
		a.aimed = 0
	}
	if a.aimed != a.target() {
		a.aimed = a.target()
		a.annealer.aim(a.aimed)
	}
	if layout := a.annealer.search(turnWork); layout != nil {
		a.Offer(layout)
	}
	return true
}
