package files

import (
	"bufio"
	"context"
	"slices"

	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read"
	"banda/internal/read/text"
	"banda/internal/write"
	"banda/solver/phrase"
)

// partSize is the most output in one message, so that taking one in is a small part of a frame.
const partSize = 512 << 10

// orderShare is about how much of a task goes to reading its job.
const orderShare = 0.1

// Serve does a task in a worker, and tells its progress and its answer in messages for the [Runner] to carry back.
func (d Desk) Serve(task []byte, tell func(message []byte)) {
	told := -1
	meter := func(share float64) {
		if percent := int(100 * share); percent > told {
			told = percent
			tell([]byte{progressMessage, byte(percent)})
		}
	}
	meter(0)
	out := bufio.NewWriterSize(outputTeller(tell), partSize)
	say := func(kind byte, what phrase.Phrase) {
		message := encoder{data: []byte{kind}}
		message.phrase(what)
		tell(message.data)
	}
	warn := func(warning phrase.Phrase) { say(warningMessage, warning) }
	if err := d.do(newDecoder(string(task), nil), reply{Writer: out, warn: warn}, meter); err != nil {
		say(refusalMessage, phrase.Of(err))
		return
	}
	_ = out.Flush() // telling cannot fail
}

type outputTeller func(message []byte)

func (tell outputTeller) Write(data []byte) (int, error) {
	for part := range slices.Chunk(data, partSize) {
		tell(append([]byte{outputMessage}, part...))
	}
	return len(data), nil
}

func (d Desk) do(task *decoder, out reply, meter progress.Meter) (err error) {
	var answer encoder
	switch operation(task.int()) {
	case readFile:
		var file read.File
		name := task.text()
		d.Reader.Encoding = text.Encoding(task.text())
		file, err = d.Reader.Read(name, []byte(task.text()), meter)
		answer.file(file)
	case decodeProject:
		var file read.File
		form := draft.Form(task.int())
		file.Project, err = draft.Decode(task.text(), form)
		answer.file(file)
	case encodeProject:
		var encoded string
		form, project := draft.Form(task.int()), task.project()
		encoded, err = project.Encode(form)
		answer.data = []byte(encoded)
	case checkRun:
		var saved Saved
		project := task.project()
		order, _ := project.Job.MeteredOrder(meter.Part(0, 0.5))
		saved, err = d.Check(context.Background(), project, &order, nil)
		answer.saved(saved)
	case writeExport:
		return d.writeExport(task, out, meter)
	case writeBatch:
		return d.writeBatch(task, out, meter)
	}
	if err == nil {
		_, err = out.Write(answer.data)
	}
	return err
}

func (d Desk) writeExport(task *decoder, out reply, meter progress.Meter) error {
	export, err := write.ExportNamed(task.text())
	if err != nil {
		return err
	}
	plan := task.plan()
	order, _ := plan.Project.Job.MeteredOrder(meter.Part(0, orderShare))
	plan.Order, plan.Warn = &order, out.warn
	return d.Writer.Write(out, export, plan, meter.Part(orderShare, 1))
}

func (d Desk) writeBatch(task *decoder, out reply, meter progress.Meter) error {
	export, err := write.ExportNamed(task.text())
	if err != nil {
		return err
	}
	batch := write.Batch{Name: task.text(), Plans: takeList(task, task.plan)}
	for i, plan := range batch.Plans {
		order, _ := plan.Project.Job.MeteredOrder(meter.Part(0, orderShare).Of(i, len(batch.Plans)))
		plan.Order, plan.Warn = &order, out.warn
	}
	return d.Writer.WriteBatch(out, export, batch, meter.Part(orderShare, 1))
}
