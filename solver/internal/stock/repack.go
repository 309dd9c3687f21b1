package stock

import (
	"banda/solver/internal/grid"
)

// A window to pack again has from n to 2n pieces, where n is a power of two, so that small ones come as often as large.
const (
	smallestRepack = 16
	repackScales   = 4 // values of n
)

// A Packer looks for a layout of a problem under a target height, and returns nil if it finds none.
type Packer func(problem *grid.Problem, target int64) []grid.Rect

// Repack returns the step of a search that gives a window of the plan to a packer, as a small job of its own.
func (p *Planner) Repack(pack Packer) func() bool {
	return func() bool {
		p.follow()
		scale := smallestRepack << p.Dice.Below(repackScales)
		window, kept := p.chooseWindow(scale + p.Dice.Below(scale))
		if len(window) == 0 {
			return p.tried(idleWork)
		}
		var rects []grid.Rect
		for _, pattern := range window {
			rects = append(rects, pattern.Rects...)
		}
		problem, kinds := p.Problem.Part(rects)
		target := p.maker.Height(window) - 1
		if problem.Slack(target) < 0 {
			return p.tried(idleWork)
		}
		layout := pack(problem, target)
		for i, r := range layout {
			layout[i].Kind = kinds[r.Kind]
		}
		if repacked := p.maker.Of(layout); repacked != nil {
			p.propose(append(kept, repacked...))
		}
		return true
	}
}
