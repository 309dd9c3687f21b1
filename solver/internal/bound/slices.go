package bound

import "banda/solver/internal/grid"

// leastGain is the least share of the height that is worth another pivot.
const leastGain = 1e-6

// Slices is the linear programme that cuts every piece into thin slices across the strip, and
// covers them with as few rows as it can (Gilmore and Gomory's column generation). Its dual gives
// each kind a price: the height of strip that one such piece really costs.
//
//	█ a a b b   █      █ a a a a   █
//	█ a a b b   █  →   █ b b b b c █    the slices of a piece need not stay together
//	█ c         █
//
// The simplex runs in floats, but a bound is drawn from its prices in whole numbers.
type Slices struct {
	Bound  int64
	Prices []float64 // those that gave the best bound

	problem  *grid.Problem
	knapsack *Knapsack
	simplex  Simplex // its amounts are the heights of rows, and its duals the present prices
	values   []int64 // of each shape, under those prices
	best     float64 // the bound that Prices give, before rounding
}

// NewSlices starts the programme with one row for each kind.
func NewSlices(p *grid.Problem) *Slices {
	s := &Slices{problem: p, knapsack: NewKnapsack(p), Prices: AreaPrices(p)}
	s.simplex.Reset(len(p.Kinds))
	for i, k := range p.Kinds {
		price := float64(k.H) / float64(min(int64(k.Count), p.Width/k.W))
		s.simplex.Begin(i, price, float64(k.Count), price)
	}
	s.best = p.Area() / float64(p.Width)
	return s
}

// AreaPrices returns the prices under which no piece causes waste.
func AreaPrices(p *grid.Problem) []float64 {
	prices := make([]float64, len(p.Kinds))
	for i, k := range p.Kinds {
		prices[i] = k.Area() / float64(p.Width)
	}
	return prices
}

// Work is roughly the nanoseconds that Step takes.
func (s *Slices) Work() int { return s.knapsack.Work() + 2*len(s.Prices)*len(s.Prices) }

// Step makes one pivot, and returns false when there is nothing more to gain.
func (s *Slices) Step() bool {
	s.values = s.knapsack.Values(s.values, s.simplex.Duals)
	capacity := s.knapsack.solve(s.values)
	if capacity == 0 {
		return false
	}
	covered := s.learn(capacity)
	if float64(capacity) < RowValue*(1+leastGain) || covered < s.best*(1+leastGain) {
		return false
	}
	_, found := s.simplex.Pivot(s.enter())
	return found
}

// enter makes the knapsack's best row the column, and returns the height that each unit of it saves.
func (s *Slices) enter() (gain float64) {
	gain = -1
	s.knapsack.row(func(shape grid.Shape, copies int64) {
		share := float64(copies) / float64(shape.H)
		gain += float64(share * s.simplex.Duals[shape.Kind])
		s.simplex.Add(shape.Kind, share)
	})
	return gain
}

// learn draws a bound from the duals, and returns the height of the programme's present cover.
func (s *Slices) learn(capacity int64) (covered float64) {
	worth := 0.0
	for i, k := range s.problem.Kinds {
		worth += float64(max(s.simplex.Duals[i], 0) * float64(k.Count))
		covered += s.simplex.Amounts[i]
	}
	scale := RowValue / float64(capacity)
	if worth*scale <= s.best {
		return covered
	}
	s.best = worth * scale
	for i, dual := range s.simplex.Duals {
		s.Prices[i] = max(dual, 0) * scale
	}
	values := make(map[grid.Shape]int64, len(s.values))
	for i, shape := range s.knapsack.Shapes {
		values[shape] = s.values[i]
	}
	weight := func(shape grid.Shape) int64 { return values[shape] }
	s.Bound = max(s.Bound, weighed(s.problem, capacity, weight))
	return covered
}
