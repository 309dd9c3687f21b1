package cli

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"banda/cmd/banda/internal/journal"
	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/solver/phrase"
	"banda/solver/study"
)

type studyFlags struct {
	setup   draft.StudySetup
	merge   []string
	workers int
	shard   string
	journal string
	kind    string
	path    string
}

func defineStudyFlags(flags *flag.FlagSet) *studyFlags {
	f := &studyFlags{}
	repeated := func(name, usage string, list *[]string) {
		flags.Func(name, usage+"; give several with commas, or repeat the flag", func(value string) error {
			*list = append(*list, strings.Split(value, ",")...)
			return nil
		})
	}
	flags.StringVar(&f.setup.Preset, "paper", "", "run the paper's tables, in the `size` small, quick or full")
	repeated("set", "built-in `set`: C1 to C7, or examples", &f.setup.Sets)
	repeated("method", "`method`, perhaps with parameters, as in 'vns kmax=2' (default auto)", &f.setup.Methods)
	repeated("stop", "stopping `rule` (default auto)", &f.setup.Rules)
	repeated("merge", "sum up this journal `file` or pattern instead of running", &f.merge)
	flags.StringVar(&f.setup.Seeds, "seeds", "",
		"`number` of runs of each instance (default 5; for the paper, 2 if quick and 10 if full)")
	flags.StringVar(&f.setup.Cut, "cut", "", "`membership` at which the rules stop (default 0.5)")
	flags.StringVar(&f.setup.Time, "time", "10s", "cap on the `time` of each run")
	flags.IntVar(&f.workers, "workers", 0, "`number` of runs at once (default: every core)")
	flags.StringVar(&f.shard, "shard", "", "run only the part `i/n` of the study")
	flags.StringVar(&f.journal, "journal", "", "`file` that keeps each outcome; the same command resumes from it")
	flags.StringVar(&f.kind, "format", "markdown", "`kind` of table: markdown or csv")
	flags.StringVar(&f.path, "o", "", "`file` to write, instead of standard output")
	return f
}

func (p *Program) study(flags *flag.FlagSet) action {
	f := defineStudyFlags(flags)
	return func(ctx context.Context, paths []string) error {
		design, err := p.design(f.setup, paths)
		if err != nil {
			return err
		}
		var writeTable func(io.Writer, []study.Cell) error
		switch f.kind {
		case "markdown":
			writeTable = design.WriteMarkdown
		case "csv":
			writeTable = design.WriteCSV
		default:
			return misuse("--format is markdown or csv, not “%s”", f.kind)
		}
		// A study that is not complete still gets its table, and then its error.
		outcomes, incomplete := p.outcomes(ctx, &design.Plan, f)
		if outcomes == nil {
			return incomplete
		}
		results := design.Results(outcomes, design.Bounds())
		err = p.output(f.path, func(w io.Writer) error { return writeTable(w, results.Cells) })
		// They go with the progress, so that the output stays one table for a program to read.
		for _, conclusion := range results.Conclusions() {
			fmt.Fprintln(p.Stderr, conclusion.In(phrase.Language{}))
		}
		return errors.Join(err, incomplete)
	}
}

func (p *Program) design(setup draft.StudySetup, paths []string) (*studies.Design, error) {
	var sources studies.Sources
	for _, name := range instanceFiles(paths) {
		data, err := p.input(name)
		if err != nil {
			return nil, err
		}
		instances, err := studies.Instances(heavy.Reader, name, data)
		if err != nil {
			return nil, err
		}
		sources.Files = append(sources.Files, instances...)
	}
	if setup.Sets == nil {
		setup.Sets = []string{studies.SetFiles}
	}
	if setup.Methods == nil {
		setup.Methods = []string{"auto"}
	}
	if setup.Rules == nil {
		setup.Rules = []string{"auto"}
	}
	return studies.Plan(setup, sources)
}

// instanceFiles puts the files of each folder in its place.
func instanceFiles(paths []string) []string {
	var files []string
	for _, path := range paths {
		entries, err := os.ReadDir(path)
		if err != nil { // it is a file, or reading it will name the fault
			files = append(files, path)
			continue
		}
		for _, entry := range entries {
			if studies.MayBeInstance(entry) {
				files = append(files, filepath.Join(path, entry.Name()))
			}
		}
	}
	return files
}

func (p *Program) outcomes(ctx context.Context, plan *study.Plan, f *studyFlags) ([]study.Outcome, error) {
	if f.merge != nil {
		return journal.Merge(plan, f.merge)
	}
	return p.runStudy(ctx, plan, f)
}

func (f *studyFlags) parseShard() (study.Shard, error) {
	var shard study.Shard
	if f.shard == "" {
		return shard, nil
	}
	// The newline lets nothing follow n.
	_, err := fmt.Sscanf(f.shard+"\n", "%d/%d\n", &shard.Index, &shard.Count)
	valid := err == nil && 1 <= shard.Index && shard.Index <= shard.Count
	if !valid || f.journal == "" {
		return shard, misuse("--shard takes i/n, with i from 1 to n, and needs a --journal to merge later")
	}
	return shard, nil
}

func (p *Program) runStudy(ctx context.Context, plan *study.Plan, f *studyFlags) ([]study.Outcome, error) {
	shard, err := f.parseShard()
	if err != nil {
		return nil, err
	}
	kept, err := journal.Open(cmp.Or(f.journal, os.DevNull), plan)
	if err != nil {
		return nil, err
	}
	session := study.Session{
		Plan:    plan,
		Shard:   shard,
		Workers: cmp.Or(f.workers, runtime.NumCPU()),
		Done:    kept.Outcomes,
	}
	// The journal may hold runs of other shards too.
	total := max(len(plan.Trials(shard)), len(session.Done))
	session.Report = func(outcome study.Outcome) {
		kept.Add(outcome)
		p.progress(min(len(session.Done), total), total, plan.Instances[outcome.Instance].Name)
	}
	err = session.Run(ctx)
	if ctx.Err() != nil {
		const advice = "with a --journal, the same command goes on from there"
		err = fmt.Errorf("interrupted after %d of %d runs; %s", len(session.Done), total, advice)
	}
	p.status("")
	return session.Done, errors.Join(err, kept.Close())
}
