// Package files reads and writes files for a caller that must not be kept busy, as the page must not.
// What is small is done on the spot. What is large, or needs a library that the caller lacks, goes to a worker.
package files

import (
	"context"
	"io"
	"slices"

	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read"
	"banda/internal/write"
	"banda/solver"
)

// A Desk does the work. Without a Runner it does all of it on the spot.
type Desk struct {
	Reader read.Reader
	Writer write.Writer
	Runner Runner
}

// Read is [read.Reader.Read].
func (d Desk) Read(ctx context.Context, name string, data []byte, meter progress.Meter) (read.File, error) {
	if d.Runner != nil && d.SlowToRead(data) {
		task := newTask(readFile, nil)
		task.text(name)
		task.text(string(d.Reader.Encoding))
		task.bytes(data)
		answer, err := d.ask(ctx, task, d.Reader.IsHeavy(data), meter)
		if !isUnstarted(err) {
			return answer.file(), err
		}
	}
	return d.Reader.Read(name, data, meter)
}

// Decode is [draft.Decode].
func (d Desk) Decode(ctx context.Context, text string, form draft.Form, meter progress.Meter) (*draft.Project, error) {
	if d.Runner != nil && SlowToDecode(text) {
		task := newTask(decodeProject, nil)
		task.int(int(form))
		task.text(text)
		answer, err := d.ask(ctx, task, false, meter)
		if !isUnstarted(err) {
			return answer.file().Project, err
		}
	}
	return draft.Decode(text, form)
}

// Encode is [draft.Project.Encode].
func (d Desk) Encode(ctx context.Context, p draft.Project, form draft.Form, meter progress.Meter) (string, error) {
	if d.Runner != nil && IsLarge(p) {
		task := newTask(encodeProject, meter)
		task.int(int(form))
		task.project(p)
		answer, err := d.ask(ctx, task, false, meter)
		if !isUnstarted(err) {
			return answer.data, err
		}
	}
	return p.Encode(form)
}

// A Saved layout is one that has passed its check.
type Saved struct {
	Result *solver.Result
	// Claimed marks a lower bound that is above what can be proven without a search.
	Claimed bool
}

// Check checks a project's run against the order that its job reads as.
func (d Desk) Check(ctx context.Context, p draft.Project, order *draft.Order, meter progress.Meter) (Saved, error) {
	if d.Runner != nil && IsLarge(p) {
		task := newTask(checkRun, meter)
		task.project(p)
		answer, err := d.ask(ctx, task, false, meter)
		if !isUnstarted(err) {
			return answer.saved(), err
		}
	}
	result, err := p.Run.Result(&order.Job)
	if err != nil {
		return Saved{}, err
	}
	return Saved{Result: result, Claimed: result.LowerBound > order.LowerBound()}, nil
}

// Write is [write.Writer.Write], for a plan whose order is what its project's job reads as.
func (d Desk) Write(ctx context.Context, w io.Writer, e write.Export, plan *write.Plan, meter progress.Meter) error {
	if d.Runner != nil && SlowToWrite(e, plan) {
		task := newTask(writeExport, meter)
		task.text(e.Name)
		task.plan(plan)
		err := d.run(ctx, task, e.IsPDF(), reply{Writer: w, warn: plan.Warn}, meter.Part(sent, 1))
		if !isUnstarted(err) {
			return err
		}
	}
	return d.Writer.Write(w, e, plan, meter)
}

// WriteBatch is [write.Writer.WriteBatch], for plans as [Desk.Write] takes them.
func (d Desk) WriteBatch(ctx context.Context, w io.Writer, e write.Export, b write.Batch, meter progress.Meter) error {
	if d.Runner != nil && slices.ContainsFunc(b.Plans, func(plan *write.Plan) bool { return SlowToWrite(e, plan) }) {
		task := newTask(writeBatch, meter)
		task.text(e.Name)
		task.text(b.Name)
		putList(task, b.Plans, task.plan)
		err := d.run(ctx, task, e.IsPDF(), reply{Writer: w, warn: b.Plans[0].Warn}, meter.Part(sent, 1))
		if !isUnstarted(err) {
			return err
		}
	}
	return d.Writer.WriteBatch(w, e, b, meter)
}
