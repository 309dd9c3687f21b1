package lesson

import (
	"context"
	"slices"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
)

// A Film is a search of the puzzle, recorded step by step, and the step that is on show.
type Film struct {
	Search
	Steps   []solver.Step
	At      int
	Tallest solver.Length // of all its layouts, so that the scale can hold still
}

// NewFilm runs a search with a seed.
func NewFilm(search Search, seed string) (*Film, error) {
	f := &Film{Search: search}
	f.Settings.Seed, f.Settings.Workers = seed, "1"
	err := watch(Puzzle(), f.Settings, func(step solver.Step) {
		f.Steps = append(f.Steps, step)
		f.Tallest = max(f.Tallest, step.Trial.Height())
	})
	return f, err
}

func watch(job solver.Job, settings draft.Settings, see func(solver.Step)) error {
	options, err := settings.Options()
	if err == nil {
		_, err = solver.Watch(context.Background(), job, options, see)
	}
	return err
}

// Step returns the step on show.
func (f *Film) Step() solver.Step { return f.Steps[f.At] }

// Seek goes to a step, or to the nearer end.
func (f *Film) Seek(to int) { f.At = min(max(to, 0), len(f.Steps)-1) }

// IsOver reports whether the last step is on show.
func (f *Film) IsOver() bool { return f.At == len(f.Steps)-1 }

// Skip goes on to the next step that is more than a try.
func (f *Film) Skip() {
	f.Seek(f.At + 1)
	for !f.IsOver() && (f.Step().Act == solver.Tried || f.Step().Act == solver.Refused) {
		f.At++
	}
}

// Changed lists the pieces whose place in the order, or whose turn, the step has changed.
func (f *Film) Changed() (pieces []int) {
	step := f.Step()
	if step.Act == solver.Placed {
		return []int{step.Trial[len(step.Trial)-1].Piece}
	}
	for i, before := range step.From {
		if p := step.Trial[i]; p.Piece != before.Piece || p.Rotated != before.Rotated {
			pieces = append(pieces, p.Piece)
		}
	}
	return pieces
}

// K returns the size of VNS's latest shake, or 0 before the first of a start.
func (f *Film) K() int {
	for _, step := range slices.Backward(f.Steps[:f.At+1]) {
		if step.Act == solver.Shook || step.Act == solver.Drew {
			return step.K
		}
	}
	return 0
}

// Candidates returns those that GRASP has listed, or has just drawn from.
func (f *Film) Candidates() solver.Layout {
	if f.Step().Act == solver.Placed {
		return f.Steps[f.At-1].Candidates
	}
	return f.Step().Candidates
}

// Number is a length of the puzzle as an argument.
func Number(length solver.Length) phrase.Number { return phrase.Float(length.Float(), 0) }

// Story says what the step on show does.
func (f *Film) Story() phrase.Phrase {
	step, changed := f.Step(), f.Changed()
	from, to, k := Number(step.From.Height()), Number(step.Trial.Height()), phrase.Int(step.K)
	gap := Number(step.Gap.X2 - step.Gap.X1)
	letter := func(i int) phrase.Text { return phrase.Text(Letter(changed[i])) }
	switch step.Act {
	case solver.Drew:
		return phrase.New("A fresh random order, of length {}.", to)
	case solver.Tried:
		return phrase.New("Swapping {} and {} would give {}, against {} now.", letter(0), letter(1), to, from)
	case solver.Descended:
		return phrase.New("The best swap was of {} and {}. It is taken: from {} down to {}.",
			letter(0), letter(1), from, to)
	case solver.Stuck:
		return phrase.New("No swap is shorter than {}: this is a local optimum.", to)
	case solver.Shook:
		return phrase.New("A shake with k = {} goes from {} to {}. It may well be worse: "+
			"the descent comes next.", k, from, to)
	case solver.Improved:
		return phrase.New("The shake has paid: {} beats {}. The search moves there, and k is 1 again.", to, from)
	case solver.Failed:
		return phrase.New("The shake has not paid: {} does not beat {}. The search goes back, and k grows.", to, from)
	case solver.Ranked:
		return phrase.New("The lowest gap is {} wide. The candidates leave the least of it spare.", gap)
	case solver.Placed:
		return phrase.New("{} is drawn from the list, and placed.", letter(0))
	case solver.Raised:
		return phrase.New("Nothing fits a gap {} wide, so it becomes waste.", gap)
	case solver.Unpacked:
		return phrase.New("The last pieces come off, to be put back in every order.")
	case solver.Repacked:
		return phrase.New("Put back like this, they end lower: at {}.", to)
	}
	return fansStory(step)
}

func fansStory(step solver.Step) phrase.Phrase {
	moves := []phrase.Phrase{
		phrase.New("three swaps"), phrase.New("two swaps"), phrase.New("a shift"),
		phrase.New("one swap"), phrase.New("a turn"),
	}
	move, degree := moves[step.K-1], phrase.Float(step.Degree, 2)
	switch {
	case step.Act == solver.Switched:
		return phrase.New("Nothing acceptable came of {}, so the search changes its kind of move.", move)
	case step.Act == solver.Accepted && step.Degree < 1:
		return phrase.New("After {} it is a little worse, but acceptable to {}: taken.", move, degree)
	case step.Act == solver.Accepted:
		return phrase.New("After {} it is shorter, or its top row is emptier: taken.", move)
	case step.Degree == 1:
		return phrase.New("After {} it is no better and no worse, so that is no move.", move)
	}
	return phrase.New("After {} it is acceptable only to {}, short of λ: refused.", move, degree)
}
