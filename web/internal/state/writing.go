package state

import (
	"context"
	"io"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/write"
	"banda/solver/phrase"
)

// Plan returns the job and its layout for an export, or nil if there is no current layout.
func (s *State) Plan() *write.Plan {
	if s.Current() == nil {
		return nil
	}
	return s.readyToWrite(write.Plan{Project: s.Project, Order: s.Order, Result: s.Packed.Result})
}

// Paper returns the one that the user has chosen, or else that of the browser's region.
func (s *State) Paper() write.Paper {
	if paper, err := write.ParsePaper(s.Preferences.Paper); err == nil {
		return paper
	}
	return write.PaperFor(s.Languages)
}

// readyToWrite gives a plan the user's language and paper, and shows its warnings.
func (s *State) readyToWrite(plan write.Plan) *write.Plan {
	plan.Language, plan.Print = s.Language, write.Print{Paper: s.Paper(), Labels: s.Labels}
	plan.Warn = func(warning phrase.Phrase) { s.Post(func() { s.warnOf(ofWriting, phrase.New("Note: {}.", warning)) }) }
	return &plan
}

// CanExport reports whether the job can be written as an export. Only its project needs no layout.
func (s *State) CanExport(export write.Export) bool { return export.IsProject() || s.Current() != nil }

// Export writes the job as it stands into a file of the given name, and calls done if that succeeds.
func (s *State) Export(export write.Export, name string, w io.Writer, done func()) {
	if export.IsProject() {
		project := s.Whole()
		s.Produce(name, files.IsLarge(project), func(ctx context.Context, meter progress.Meter) error {
			text, err := s.Files.Encode(ctx, project, draft.AsFile, meter)
			if err == nil {
				_, err = io.WriteString(w, text)
			}
			return err
		}, done)
	} else if plan := s.Plan(); plan != nil {
		s.Produce(name, files.SlowToWrite(export, plan), func(ctx context.Context, meter progress.Meter) error {
			return s.Files.Write(ctx, w, export, plan, meter)
		}, done)
	}
}

// Produce makes a file, beside the page if that is slow, and calls done or says why it could not.
func (s *State) Produce(name string, slow bool, produce func(context.Context, progress.Meter) error, done func()) {
	s.withdraw(ofWriting)
	title := phrase.New("Writing “{}”…", phrase.Excerpt(name))
	s.do(&s.Writing, title, slow, func(ctx context.Context, meter progress.Meter) func() {
		if err := produce(ctx, meter); err != nil {
			return func() { s.WriteFailed(err) }
		}
		return done
	})
}

// WriteFailed says why a file could not be written.
func (s *State) WriteFailed(err error) {
	s.warnOf(ofWriting, phrase.New("The file could not be written: {}.", phrase.Of(err)))
}
