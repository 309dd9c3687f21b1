package state

import (
	"context"
	"slices"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/solver/phrase"
)

// Private is what a project may hold that a link carries only when asked.
type Private struct {
	Prices  bool
	LeftOut bool // the text of the rows that were left out at import, which may be anything
}

// PrivateIn returns which of them a project has.
func PrivateIn(p draft.Project) Private {
	isPriced := func(r draft.Roll) bool { return r.Price != "" }
	hasPrices := p.Job.Price != "" || slices.ContainsFunc(p.Rolls, isPriced)
	return Private{Prices: hasPrices, LeftOut: len(p.Origin.LeftOut) > 0}
}

// Shared returns the project as a link should carry it: what is on show, and nothing private but what is asked for.
func (s *State) Shared(with Private) draft.Project {
	project := s.Whole()
	project.Best = nil
	if project.View == ViewStudy {
		project.Study = new(s.StudySetup())
	}
	if !with.Prices {
		project.Job.Price, project.Rolls = "", slices.Clone(project.Rolls)
		for i := range project.Rolls {
			project.Rolls[i].Price = ""
		}
	}
	if origin := &project.Origin; !with.LeftOut { // whoever cuts must still know that some are missing
		origin.More, origin.LeftOut = origin.More+len(origin.LeftOut), nil
	}
	return project
}

// Link makes the fragment of a link to a project, and gives it to done.
func (s *State) Link(project draft.Project, done func(fragment string)) {
	s.Sharing.Cancel()
	s.withdraw(ofWriting)
	link := func(ctx context.Context, meter progress.Meter) func() {
		fragment, err := s.Files.Encode(ctx, project, draft.AsLink, meter)
		if err != nil {
			return func() { s.warnOf(ofWriting, phrase.New("The link could not be made: {}.", phrase.Of(err))) }
		}
		return func() { done(fragment) }
	}
	s.do(&s.Sharing, phrase.New("Making the link…"), files.IsLarge(project), link)
}
