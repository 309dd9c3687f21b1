package search

// random is pure random search: every iteration is a fresh solution.
func random(r *Run) {
	for w := newWalk(r); w.going; {
		layout, height := w.shuffle()
		if layout != nil {
			// The evaluation is the whole iteration, so it counts as one even if it was the last.
			r.Sampled(height)
			w.going = r.Iterated()
		}
	}
}
