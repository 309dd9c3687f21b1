// Package request turns a file and named options into a packed job. The command line and
// window.banda.solve both go through it, so they cannot differ.
package request

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"

	"banda/internal/app/files"
	"banda/internal/app/rules"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read"
	"banda/internal/read/importer"
	"banda/internal/read/text"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
)

// mostFaults is how many faults one refusal lists.
const mostFaults = 10

// A Task is one job of a request, which has been read and is ready to run.
type Task struct {
	write.Plan
	Options solver.Options

	lines []int // in the file, of each row of a job that comes from a table
}

// A Work is a request that has been read.
type Work struct {
	Tasks []*Task         // one, unless every material is packed
	Notes []phrase.Phrase // what the user should know about the reading
	// IsBatch says that every material was asked for, however many there are.
	IsBatch bool

	name string
}

// Batch returns the plans of the tasks.
func (w *Work) Batch() write.Batch {
	batch := write.Batch{Name: w.name}
	for _, task := range w.Tasks {
		batch.Plans = append(batch.Plans, &task.Plan)
	}
	return batch
}

// Only returns the task of a command that has no room for several.
func (w *Work) Only() (*Task, error) {
	if w.IsBatch {
		return nil, errors.New("this command takes one material at a time: choose it with --material")
	}
	return w.Tasks[0], nil
}

// Open reads a file under the request's options. A project keeps its saved layout unless an option
// is given; then the search goes on from that layout, if it still suits the job.
func (r *Request) Open(reader read.Reader, name string, data []byte) (*Work, error) {
	return r.open(context.Background(), files.Desk{Reader: reader}, name, data, nil)
}

func (r *Request) open(
	ctx context.Context, desk files.Desk, name string, data []byte, meter progress.Meter,
) (*Work, error) {
	choice, err := r.choice()
	if err != nil {
		return nil, err
	}
	desk.Reader.Encoding, err = text.EncodingNamed(r.encoding)
	if err != nil {
		return nil, err
	}
	file, err := desk.Read(ctx, name, data, meter)
	if err != nil {
		return nil, err
	}
	work, err := r.workOf(file, choice, meter)
	if err != nil {
		return nil, err
	}
	for _, task := range work.Tasks {
		err := r.prepare(ctx, desk, task, meter)
		if err != nil && len(work.Tasks) > 1 {
			return nil, fmt.Errorf("%w: %w", write.MaterialTitle(task.Material), err)
		}
		if err != nil {
			return nil, err
		}
		work.Notes = append(work.Notes, task.doubts()...)
	}
	return work, nil
}

// doubts says if the task is to search under a rule that cannot hold.
func (t *Task) doubts() []phrase.Phrase {
	if t.Result != nil || t.Order == nil || t.Order.Validate() != nil {
		return nil
	}
	if why := rules.Futile(&t.Order.Job, t.Options, t.Order.LowerBound); !why.Empty() {
		return []phrase.Phrase{why}
	}
	return nil
}

func (r *Request) workOf(file read.File, choice importer.Choice, meter progress.Meter) (*Work, error) {
	work := &Work{IsBatch: choice.All}
	if file.Project != nil {
		task := &Task{Plan: write.Plan{Project: *file.Project}}
		task.Project.Job.Unit = cmp.Or(choice.Unit, task.Project.Job.Unit)
		work.Tasks = []*Task{task}
		return work, nil
	}
	imported, err := r.importTable(file.Tables, choice, meter)
	if err != nil {
		return nil, err
	}
	work.name, work.Notes = imported.Jobs[0].Draft.Name, imported.Notes
	if imported.MissesQuantity {
		work.Notes = append(work.Notes, phrase.Quote("--columns names the quantity, as in name,width,length,quantity"))
	}
	if file.Guessed != "" {
		work.Notes = append(work.Notes, phrase.Quote("if names look wrong, give the encoding with --encoding"))
	}
	for _, job := range imported.Jobs {
		if len(imported.Jobs) > 1 {
			job.Draft.Name = write.JobName(work.name, job.Material, phrase.Language{})
		}
		plan := write.Plan{Project: draft.Project{Job: job.Draft, Origin: job.Origin}, Material: job.Material}
		work.Tasks = append(work.Tasks, &Task{Plan: plan, lines: job.Lines})
	}
	return work, nil
}

// prepare puts the options over a task's project, and reads its job and any saved layout.
func (r *Request) prepare(ctx context.Context, desk files.Desk, t *Task, meter progress.Meter) (err error) {
	if err := r.apply(&t.Project); err != nil {
		return err
	}
	if err := t.readJob(meter); err != nil && !r.anyWidth {
		return err
	}
	t.Options, err = t.Project.Settings.Options()
	if err != nil || t.Project.Run == nil {
		return err
	}
	saved, err := desk.Check(ctx, t.Project, t.Order, meter)
	if noOptions := reflect.ValueOf(*r).IsZero(); noOptions {
		t.Result = saved.Result
		return err
	}
	if err == nil {
		t.Options.Start = saved.Result.Layout
	}
	return nil
}

func (t *Task) readJob(meter progress.Meter) error {
	job := &t.Project.Job
	if job.Width == "" {
		return errors.New("the file does not give the strip's width: give it with --width")
	}
	order, faults := job.MeteredOrder(meter)
	var errs []error
	for _, fault := range faults {
		if fault.InRow() && t.lines != nil {
			errs = append(errs, fault.At(t.lines[fault.Row], job.Rows[fault.Row].Label))
		} else {
			errs = append(errs, job.Explain(fault))
		}
	}
	t.Order = &order
	return refusal(errs)
}

func refusal(errs []error) error {
	if len(errs) > mostFaults {
		errs = append(errs[:mostFaults], fmt.Errorf("and %d more", len(errs)-mostFaults))
	}
	return errors.Join(errs...)
}

// Solve searches, unless the task has a saved layout to keep.
func (t *Task) Solve(ctx context.Context) error {
	if t.Result != nil {
		return nil
	}
	result, err := solver.Solve(ctx, t.Order.Job, t.Options)
	t.Result = &result
	return err
}
