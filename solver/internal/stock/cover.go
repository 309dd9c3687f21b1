package stock

import (
	"slices"

	"banda/solver/internal/bound"
	"banda/solver/internal/plan"
)

// leastGain is the share of its cost that a pattern must save to be worth a pivot.
const leastGain = 1e-6

// pivotsPerKind ends a programme that cycles or creeps.
const pivotsPerKind = 100

// portionWork is roughly the nanoseconds that it takes to price a pattern.
const portionWork = 12

// A cover is the linear programme that meets a demand with the least stock, from patterns in any amounts
// (Gilmore and Gomory 1965). Its dual gives each kind a price: the length of stock that one such piece costs.
type cover struct {
	*Planner
	demand []int32 // by kind
	kinds  []int32 // those in demand: one for each row
	rowOf  []int   // by kind

	simplex  bound.Simplex
	basis    []*plan.Pattern // by row; nil for a surplus of pieces
	patterns []*plan.Pattern // those that the demand has room for
}

func newCover(p *Planner) cover {
	kinds := len(p.Problem.Kinds)
	return cover{Planner: p, demand: make([]int32, kinds), rowOf: make([]int, kinds)}
}

// want adds the pieces of a pattern to the demand.
func (c *cover) want(p *plan.Pattern) {
	for _, portion := range p.Portions {
		if c.demand[portion.Kind] == 0 {
			c.kinds = append(c.kinds, portion.Kind)
		}
		c.demand[portion.Kind] += portion.Count
	}
}

// meet takes the pieces of a pattern off the demand.
func (c *cover) meet(p *plan.Pattern) {
	for _, portion := range p.Portions {
		c.demand[portion.Kind] -= portion.Count
	}
}

// hasRoomFor reports whether every piece of a pattern is in demand.
func (c *cover) hasRoomFor(p *plan.Pattern) bool {
	for _, portion := range p.Portions {
		if portion.Count > c.demand[portion.Kind] {
			return false
		}
	}
	return true
}

// restart begins the programme of the demand that is left, with each piece in a pattern of its own.
// It is false if none is left.
func (c *cover) restart(alone func(kind int32) *plan.Pattern) bool {
	c.kinds = slices.DeleteFunc(c.kinds, func(kind int32) bool { return c.demand[kind] == 0 })
	c.patterns = slices.DeleteFunc(c.patterns, func(p *plan.Pattern) bool { return !c.hasRoomFor(p) })
	c.simplex.Reset(len(c.kinds))
	c.basis = c.basis[:0]
	for row, kind := range c.kinds {
		const jitter = 1e-9 // so that no two rows run out at once, on which the simplex could cycle
		pattern := alone(kind)
		c.rowOf[kind] = row
		c.basis = append(c.basis, pattern)
		c.simplex.Begin(row, 1, float64(c.demand[kind])+float64(jitter*c.Share()), c.cost(pattern))
	}
	return len(c.kinds) > 0
}

func (c *cover) cost(p *plan.Pattern) float64 { return float64(c.maker.Takes(p)) }

func (c *cover) price(kind int32) float64 { return c.simplex.Duals[c.rowOf[kind]] }

// gain returns what a pattern's pieces are worth beyond its cost.
func (c *cover) gain(p *plan.Pattern) float64 {
	gain := -c.cost(p)
	for _, portion := range p.Portions {
		gain += float64(c.price(portion.Kind) * float64(portion.Count))
	}
	return gain
}

// solve pivots until no pattern gains, and invent has failed so many times to find one that does.
// It returns the length of stock that the cover takes.
func (c *cover) solve(invent func() *plan.Pattern, failures int) (length float64) {
	for pivots := 0; failures > 0 && pivots < pivotsPerKind*len(c.kinds); pivots++ {
		if !c.spend(portionWork*len(c.patterns) + len(c.kinds)*len(c.kinds)) {
			break
		}
		if cheapest := slices.Min(c.simplex.Duals); cheapest < -leastGain {
			surplus := plan.Portion{Kind: c.kinds[slices.Index(c.simplex.Duals, cheapest)], Count: -1}
			c.enter(nil, []plan.Portion{surplus}, -cheapest)
			continue
		}
		pattern := c.mostGainful()
		for pattern == nil && failures > 0 && c.going {
			pattern = invent()
			if pattern == nil {
				failures--
			} else {
				c.patterns = append(c.patterns, pattern)
			}
		}
		if pattern != nil {
			c.enter(pattern, pattern.Portions, c.gain(pattern))
		}
	}
	for row, pattern := range c.basis {
		if pattern != nil {
			length += float64(c.simplex.Amounts[row] * c.cost(pattern))
		}
	}
	return length
}

// mostGainful returns the pattern that gains most for its cost, or nil if none gains.
func (c *cover) mostGainful() (best *plan.Pattern) {
	most := leastGain
	for _, p := range c.patterns {
		if gain, cost := c.gain(p), c.cost(p); gain > most*cost {
			best, most = p, gain/cost
		}
	}
	return best
}

func (c *cover) enter(pattern *plan.Pattern, portions []plan.Portion, gain float64) {
	for _, portion := range portions {
		c.simplex.Add(c.rowOf[portion.Kind], float64(portion.Count))
	}
	if row, found := c.simplex.Pivot(gain); found {
		c.basis[row] = pattern
	}
}
