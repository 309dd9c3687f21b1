package cli

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"banda/cmd/banda/internal/bench"
	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/solver"
	"banda/solver/stop"
)

func (p *Program) bench(flags *flag.FlagSet) action {
	options := defineSolveFlags(flags)
	flags.Lookup("stop").Usage = "stopping `rule` (default never)"
	flags.Lookup("time").Usage = "cap on the `time` of each run (default 5s)"
	referencePath := flags.String("reference", "", "CSV `file` of known heights, or of sheets and their known numbers")
	record := flags.String("record", "", "write the runs' traces to a `file`, instead of a table")
	replay := flags.String("replay", "", "judge --stop and --cut on the traces in a `file`, instead of running")
	return func(ctx context.Context, dirs []string) error {
		if *replay != "" {
			return p.replay(*replay, options.given)
		}
		if len(dirs) == 0 {
			return misuse("give a folder of instances")
		}
		defaults := []solver.Param{{Name: "stop", Value: "never"}, {Name: "time", Value: "5s"}}
		options.given = append(defaults, options.given...)
		for _, option := range options.given {
			if err := options.Set(option.Name, option.Value); err != nil {
				return err
			}
		}
		var cases []bench.Case
		for _, dir := range dirs {
			found, err := bench.Load(dir, &options.Request)
			if err != nil {
				return err
			}
			cases = append(cases, found...)
		}
		reference, err := readReference(*referencePath)
		if err == nil {
			cases, err = reference.OnSheets(cases)
		}
		if err != nil {
			return err
		}
		if *record != "" {
			return p.output(*record, func(w io.Writer) error { return p.record(ctx, cases, w) })
		}
		return p.score(ctx, cases, options.given, reference)
	}
}

// score runs the cases and writes their tables; after an interruption, of those that have ended.
func (p *Program) score(
	ctx context.Context, cases []bench.Case, options []solver.Param, reference *bench.Reference,
) error {
	engine := p.Engine
	if engine == nil {
		engine = bench.Native
	}
	var scores []bench.Score
	for i := range cases {
		score, err := cases[i].Run(ctx, engine, options)
		if ctx.Err() != nil {
			break
		}
		if err != nil {
			return err
		}
		scores = append(scores, score)
		p.progress(i+1, len(cases), cases[i].Name)
	}
	p.status("")
	if scores == nil {
		return ctx.Err()
	}
	detailsErr := studies.Markdown(p.Stdout, bench.Details(scores, reference))
	fmt.Fprintln(p.Stdout)
	summaryErr := studies.Markdown(p.Stdout, bench.Summary(scores, reference))
	return errors.Join(detailsErr, summaryErr, bench.Contradictions(scores, reference), ctx.Err())
}

// readReference returns an empty reference for an empty path.
func readReference(path string) (*bench.Reference, error) {
	if path == "" {
		return &bench.Reference{}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reference, err := bench.ReadReference(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return reference, nil
}

func (p *Program) record(ctx context.Context, cases []bench.Case, w io.Writer) error {
	defer p.status("")
	for i := range cases {
		recording, err := cases[i].Record(ctx)
		if err != nil || ctx.Err() != nil {
			return errors.Join(err, ctx.Err())
		}
		if err := json.NewEncoder(w).Encode(recording); err != nil {
			return err
		}
		p.progress(i+1, len(cases), cases[i].Name)
	}
	return nil
}

func (p *Program) replay(path string, given []solver.Param) error {
	settings := draft.Settings{Stop: "auto", Cut: fmt.Sprint(stop.DefaultCut)}
	for _, option := range given {
		switch option.Name {
		case "stop":
			settings.Stop = option.Value
		case "cut":
			settings.Cut = option.Value
		}
	}
	options, err := settings.Options()
	if err != nil {
		return err
	}
	rule, _ := stop.Parse(options.Stop) // the options have been checked
	recordings, err := readRecordings(path)
	if err != nil {
		return err
	}
	return studies.Markdown(p.Stdout, bench.Judge(recordings, rule, options.Cut))
}

// readRecordings refuses a file that has none.
func readRecordings(path string) ([]bench.Recording, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var recordings []bench.Recording
	decoder := json.NewDecoder(file)
	for recordings == nil || decoder.More() {
		var recording bench.Recording
		if err := decoder.Decode(&recording); err != nil || len(recording.Trace) == 0 {
			return nil, fmt.Errorf("%s: line %d is not a recorded run", path, len(recordings)+1)
		}
		recordings = append(recordings, recording)
	}
	return recordings, nil
}
