package search

// multistart descends from one random solution after another.
func multistart(r *Run) {
	for w := newWalk(r); w.going; {
		_, height := w.shuffle()
		w.finish(w.descend(height))
	}
}
