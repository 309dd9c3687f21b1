package state

import (
	"context"
	"slices"

	"banda/internal/app/examples"
	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read"
	"banda/internal/units"
	"banda/solver/phrase"
	"banda/solver/study"
)

// fileRead is about how much of the work on a file is done once it has been read.
const fileRead = 0.5

// A source is a file, or pasted text if it has no name.
type source struct {
	name string
	data []byte
}

func (from source) title() phrase.Phrase {
	if from.name == "" {
		return phrase.New("Reading the text…")
	}
	return phrase.New("Reading “{}”…", phrase.Excerpt(from.name))
}

// readFile reads a source, after those that came before it, and goes on with what it holds.
func (s *State) readFile(from source, then fileWork, refuse func(error)) {
	slow := s.Files.SlowToRead(from.data)
	s.do(&s.Reading, from.title(), slow, func(ctx context.Context, meter progress.Meter) func() {
		file, err := s.Files.Read(ctx, from.name, from.data, meter.Part(0, fileRead))
		if err != nil {
			return func() { refuse(err) }
		}
		return then(ctx, file, meter.Part(fileRead, 1))
	})
}

// A fileWork is a [work] on a file.
type fileWork func(ctx context.Context, file read.File, meter progress.Meter) (change func())

// Import reads a file or pasted text. A project, or an instance that leaves nothing to ask, opens at once.
func (s *State) Import(name string, data []byte) {
	s.importInto(&Preview{}, source{name: name, data: data})
}

func (s *State) importInto(p *Preview, from source) {
	language := s.Language
	p.Choice.All = true
	if job := s.Project.Job; job.Unit != units.None {
		job.Rows, job.NoRotate = nil, false
		p.openRoll = job
	}
	p.KeepRoll(!examples.HasRollOf(s.Project.Job)) // nobody has chosen an example's gap or price
	s.readFile(from, func(ctx context.Context, file read.File, meter progress.Meter) func() {
		if file.Project != nil {
			return s.adopt(ctx, *file.Project, meter)
		}
		p.Tables, p.Encoding = file.Tables, file.Guessed
		if file.Guessed != "" {
			p.source = from
		}
		p.take(p.reader()(meter.Part(0, 0.7)))
		if p.leavesNothingToAsk() {
			job := p.jobs(language)[0]
			parsed := parse(job.Draft, meter.Part(0.7, 1))
			return func() {
				s.ClosePreview()
				project := draft.Project{Job: job.Draft, Settings: s.Project.Settings, Origin: job.Origin}
				s.showNew(prepared{project: project, parsed: parsed})
			}
		}
		var instances []study.Instance
		if len(p.Tables) > 1 {
			instances, _ = studies.InstancesOf(file, meter.Part(0.7, 1)) // a workbook of cut lists has none
		}
		return func() {
			s.ClosePreview()
			s.CloseShopping()
			s.Preview = p
			s.shelve(instances)
		}
	}, func(err error) { s.Refuse(from.name, err) })
}

// IsInstance reports whether the table is of the kind that researchers publish, which has a width and no unit.
func (p *Preview) IsInstance() bool {
	t := p.Table()
	return t.Width != "" && t.Stock == nil && t.Columns[0].Title == ""
}

func (p *Preview) leavesNothingToAsk() bool {
	return len(p.Tables) == 1 && p.IsInstance() && p.Err == nil && p.Bad == 0 && p.Notes == nil && !p.ForOpenJob
}

// Refuse says why a file could not be read.
func (s *State) Refuse(name string, err error) {
	if name == "" {
		s.warnOf(ofReading, phrase.New("The text could not be read: {}.", phrase.Of(err)))
	} else {
		s.warnOf(ofReading, phrase.New("“{}” could not be read: {}.", phrase.Excerpt(name), phrase.Of(err)))
	}
}

// AddInstances reads a file into the library.
func (s *State) AddInstances(name string, data []byte) {
	refuse := func(err error) {
		cause := phrase.New("{}: {}", phrase.Text(name), phrase.Of(err))
		s.warnOf(ofReading, phrase.New("The instances could not be read: {}.", cause))
	}
	s.readFile(source{name: name, data: data}, func(_ context.Context, file read.File, meter progress.Meter) func() {
		instances, err := studies.InstancesOf(file, meter)
		if err != nil {
			return func() { refuse(err) }
		}
		return func() {
			s.shelve(instances)
			s.Tell(phrase.New("Instances ready for studies: {}.", phrase.Int(len(s.Library))))
		}
	}, refuse)
}

// AddBundled reads into the library the files that the host has put in its site. Nobody waits for them.
func (s *State) AddBundled(bundle []studies.Bundled) {
	host := s.Host
	meter := func(float64) { host.pause() }
	go func() {
		var all []study.Instance
		for _, bundled := range bundle {
			// The build has read each of them once.
			file, _ := host.Files.Read(context.Background(), bundled.Name, bundled.Data, meter)
			instances, _ := studies.InstancesOf(file, meter)
			all = shelved(all, instances)
		}
		host.Post(func() { s.shelve(all) })
	}()
}

func (s *State) shelve(instances []study.Instance) { s.Library = shelved(s.Library, instances) }

// shelved returns a library with more instances, in the place of any with the same names.
func shelved(library, instances []study.Instance) []study.Instance {
	kept := slices.DeleteFunc(slices.Clone(library), func(old study.Instance) bool {
		return slices.ContainsFunc(instances, func(i study.Instance) bool { return i.Name == old.Name })
	})
	return append(kept, instances...)
}
