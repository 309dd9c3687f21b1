package state

import (
	"cmp"
	"context"
	"slices"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read/importer"
	"banda/internal/read/table"
	"banda/internal/units"
	"banda/internal/write"
	"banda/solver/phrase"
)

// CanAccept reports whether the preview has rows to take, and nothing left to ask or to wait for.
func (p *Preview) CanAccept() bool {
	hasRows := p.Good > 0 || p.Bad > 0 && p.KeepBad
	return p.Err == nil && hasRows && !p.Asks() && p.Rereading.Current() == nil
}

// Accept makes a new job of each of the preview's materials, or adds the rows of its one to the open job.
func (s *State) Accept(add bool) {
	p := s.Preview
	if p == nil || !p.CanAccept() || add && len(p.Jobs) > 1 {
		return
	}
	s.Preview = nil
	s.withdraw(ofReading)
	settings := s.usualSettings()
	if p.IsInstance() {
		settings = s.Project.Settings
	}
	bad, kept := p.Bad, p.KeepBad // so that a large preview is let go before its job is opened
	tell := func() { s.tellLeftOut(bad, kept) }
	switch jobs := p.jobs(s.Language); {
	case add:
		s.addRows(jobs[0].Draft, jobs[0].Origin, tell)
	case len(jobs) == 1:
		s.openNew(draft.Project{Job: jobs[0].Draft, Settings: settings, Origin: jobs[0].Origin}, tell)
	default:
		s.openBatch(p.name(s.Language), jobs, settings, tell)
	}
}

func (p *Preview) name(language phrase.Language) string {
	return cmp.Or(p.Table().Name, phrase.New("Pasted list").In(language))
}

// jobs returns the jobs to go on with, each under its name.
func (p *Preview) jobs(language phrase.Language) []importer.Job {
	jobs := slices.Clone(p.Jobs)
	dropsRows := p.Bad > 0 && !p.KeepBad
	for i := range jobs {
		job := &jobs[i].Draft
		job.Name = p.name(language)
		if len(p.Materials) > 1 {
			job.Name = write.JobName(job.Name, jobs[i].Material, language)
		}
		if dropsRows {
			job.Rows = nil
		}
	}
	if !dropsRows {
		return jobs
	}
	var dropped []draft.LeftOut
	for i, verdict := range p.Verdicts {
		if verdict.Bad {
			dropped = append(dropped, importer.LeftOut(p.Records[i], draft.Unreadable))
		} else if verdict.Row >= 0 {
			job := &jobs[verdict.Job].Draft
			job.Rows = append(job.Rows, p.Jobs[verdict.Job].Draft.Rows[verdict.Row])
		}
	}
	for i := range jobs {
		jobs[i].Origin = jobs[i].Origin.With(dropped...)
	}
	return slices.DeleteFunc(jobs, func(job importer.Job) bool { return job.Draft.Rows == nil })
}

// addRows adds another job's rows to the open one. If their unit differs, they keep it.
func (s *State) addRows(other draft.Draft, origin draft.Origin, then func()) {
	job := s.Project.Job
	slow := files.Many(len(job.Rows) + len(other.Rows))
	s.do(&s.Opening, phrase.New("Adding the rows…"), slow, func(_ context.Context, meter progress.Meter) func() {
		added := slices.Clone(other.Rows)
		for i := 0; i < len(added) && job.Unit != units.None && other.Unit != job.Unit; i++ {
			meter.Part(0, 0.3).Step(i, len(added))
			added[i].W, added[i].H = table.WithUnit(added[i].W, other.Unit), table.WithUnit(added[i].H, other.Unit)
		}
		edit := s.prepareEdit(job, meter.Part(0.3, 1), func(job *draft.Draft) { job.Rows = append(job.Rows, added...) })
		return func() {
			edit()
			s.addOrigin(origin)
			then()
		}
	})
}

// addOrigin is part of the edit that adds a list's rows, and is undone with it.
func (s *State) addOrigin(added draft.Origin) {
	origin := s.Project.Origin.With(added.LeftOut...)
	origin.More += added.More
	origin.OfOthers += added.OfOthers
	s.Project.Origin = origin
	s.changed()
}

// ForgetOrigin drops what the job remembers of its list, as after the missing rows have been typed in.
func (s *State) ForgetOrigin() { s.Edit("", func(p *draft.Project) { p.Origin = draft.Origin{} }) }

func (s *State) tellLeftOut(bad int, kept bool) {
	if bad > 0 && !kept {
		s.Tell(phrase.New("Rows that could not be read, and were left out: {}.", phrase.Int(bad)))
	}
}
