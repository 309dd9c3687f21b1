package state

import (
	"slices"

	"banda/internal/draft"
)

// mostEarlierRecords is how many other shapes of a job keep their best layouts, unless those are very large.
const mostEarlierRecords = 8

// records holds the shortest layout that the open job has had, as it stands and as it stood before some edits.
type records struct {
	best    *Packed
	earlier []*Packed // the latest last
}

// offer takes a layout of the job as it stands, unless a shorter one is known.
func (r *records) offer(packed *Packed) {
	if r.best == nil || packed.Result.Height <= r.best.Result.Height {
		r.best = packed
	}
}

// turnTo makes the best layout that of another order, if there is one.
func (r *records) turnTo(order *draft.Order, canBePacked bool) {
	if r.best != nil {
		size := 1 + len(r.best.Result.Layout)
		kept := max(min(mostEarlierRecords, mostRemembered/mostEarlierRecords/size), 1)
		r.earlier = append(slices.Delete(r.earlier, 0, max(len(r.earlier)-kept, 0)), r.best)
		r.best = nil
	}
	at := slices.IndexFunc(r.earlier, func(p *Packed) bool { return sameShape(p.Order, order) })
	if at >= 0 && canBePacked {
		r.best = r.earlier[at].of(order)
		r.earlier = slices.Delete(r.earlier, at, at+1)
	}
}

// Shorter returns the best layout that the job has had as it stands, if the one on show is not as short. Or nil.
func (s *State) Shorter() *Packed {
	best, shown := s.records.best, s.Current()
	if best == nil || shown != nil && shown.Result.Height <= best.Result.Height {
		return nil
	}
	return best
}

// TakeShorter goes back to that layout.
func (s *State) TakeShorter() {
	s.Stop()
	if shorter := s.Shorter(); shorter != nil {
		s.remember("")
		s.take(shorter)
		s.Fresh++
		s.changed()
	}
}

// take shows a layout of the job as it stands.
func (s *State) take(packed *Packed) {
	s.Packed, s.Stale = packed, false
	s.records.offer(packed)
}
