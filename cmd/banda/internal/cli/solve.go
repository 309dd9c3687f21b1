package cli

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"banda/internal/app/request"
	"banda/internal/draft"
	"banda/internal/heavy"
	"banda/internal/write"
	"banda/solver/phrase"
)

func (p *Program) solve(flags *flag.FlagSet) action {
	options := defineSolveFlags(flags)
	kind := flags.String("format", "",
		"`kind` of output: text, json, csv, svg, outlines, dxf, pdf or project (default: by the name of -o, or text)")
	path := flags.String("o", "", "`file` to write, instead of standard output")
	widths := flags.String("rolls", "",
		"`widths` or sizes of sheet to choose from, each perhaps with a price, as in 1000:4.5,1220x2440:38; "+
			"the best is written")
	paper := flags.String("paper", "a4", "`size` of the PDF's pages: a4 or letter")
	labels := flags.Bool("labels", false, "end the PDF with a label to stick on each piece")
	return func(ctx context.Context, arguments []string) error {
		export, err := chooseExport(*kind, *path)
		if err != nil {
			return usageError{error: err}
		}
		printed := write.Print{Labels: *labels}
		printed.Paper, err = write.ParsePaper(*paper)
		if err != nil {
			return usageError{error: err}
		}
		if *labels && !export.IsPDF() {
			return misuse("--labels are pages of the PDF: give --format pdf, or a file called .pdf with -o")
		}
		// Found out before the search, a wrong folder does not cost the user its time.
		if _, err := os.Stat(filepath.Dir(*path)); err != nil {
			return fmt.Errorf("cannot write %s: %w", *path, err)
		}
		offered := parseRolls(*widths)
		if offered != nil {
			options.AnyWidth(offered[0].Width)
		}
		work, err := p.load(arguments, options)
		if err != nil {
			return err
		}
		if len(work.Tasks) > 1 && !export.HoldsBatch() && isStandardOutput(*path) {
			return misuse("--format %s takes a file for each material: give their name with -o", export.Name)
		}
		if err := p.pack(ctx, work, offered); err != nil {
			return err
		}
		for _, task := range work.Tasks {
			task.Print = printed
			task.Warn = func(warning phrase.Phrase) { p.warn([]phrase.Phrase{warning}) }
		}
		return p.writeWork(work, export, *path)
	}
}

// writeWork writes one file, or one for each material if the export has no room for several.
func (p *Program) writeWork(work *request.Work, export write.Export, path string) error {
	if work.IsBatch && export.HoldsBatch() {
		return p.output(path, func(w io.Writer) error { return heavy.Writer.WriteBatch(w, export, work.Batch(), nil) })
	}
	for i, task := range work.Tasks {
		own := path
		if len(work.Tasks) > 1 {
			extension := filepath.Ext(path)
			own = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), i+1, extension)
			fmt.Fprintln(p.Stderr, prefix(work, task)+own)
		}
		err := p.output(own, func(w io.Writer) error { return heavy.Writer.Write(w, export, &task.Plan, nil) })
		if err != nil {
			return err
		}
	}
	return nil
}

// chooseExport goes by --format, or else by the name of the file to write, or else takes text.
func chooseExport(kind, path string) (write.Export, error) {
	if kind != "" {
		return write.ExportNamed(kind)
	}
	if export, err := write.ExportNamed(filepath.Ext(path)); err == nil {
		return export, nil
	}
	return write.ExportNamed("text")
}

// pack searches for each job in turn: on the best of the offered rolls, if there are any.
func (p *Program) pack(ctx context.Context, work *request.Work, offered []draft.Roll) (err error) {
	defer p.status("")
	for _, task := range work.Tasks {
		if offered != nil {
			err = p.chooseRoll(ctx, task, offered, prefix(work, task))
		} else {
			err = task.Solve(ctx)
		}
		if err != nil {
			return fmt.Errorf("%s%w", prefix(work, task), err)
		}
	}
	return nil
}

func (p *Program) link(flags *flag.FlagSet) action {
	options := defineSolveFlags(flags)
	base := flags.String("base", "http://"+localAddress+"/", "`address` of the page")
	return func(ctx context.Context, arguments []string) error {
		work, err := p.load(arguments, options)
		if err != nil {
			return err
		}
		task, err := work.Only()
		if err != nil {
			return err
		}
		if err := p.pack(ctx, work, nil); err != nil {
			return err
		}
		task.Project.Run = draft.RunOf(task.Result)
		fragment, err := task.Project.Fragment()
		if err != nil {
			return err
		}
		_, err = fmt.Fprintln(p.Stdout, *base+fragment)
		return err
	}
}
