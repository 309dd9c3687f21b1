package files

import (
	"context"
	"errors"
	"io"
	"strings"

	"banda/internal/progress"
	"banda/solver/phrase"
)

// A Task is work for a worker. Its data is opaque, and holds only between modules of one release.
type Task struct {
	Data []byte
	// Heavy marks a task for a desk that has the large libraries. Loading is told how their download goes.
	Heavy   bool
	Loading progress.Meter
}

// A Runner has [Desk.Serve] do a task in a worker, and gives hear each message that it tells.
// It returns when the task has ended, the worker has died, or ctx has ended.
type Runner func(ctx context.Context, task Task, hear func(message []byte)) error

// An operation is what a task asks for. It is the first number in its data.
type operation int

const (
	readFile operation = iota
	decodeProject
	encodeProject
	checkRun
	writeExport
	writeBatch
)

// The first byte of a worker's message says what the rest is.
const (
	progressMessage = 'p' // a percentage
	outputMessage   = 'o' // the next part of the answer
	warningMessage  = 'w' // a phrase
	refusalMessage  = 'r' // a phrase
)

// The shares of a task's progress.
const (
	sent     = 0.05
	answered = 0.9
	loaded   = 0.3 // of the worker's part, if the task is heavy
)

// errUnstarted marks a light task that no worker took up. It is then done on the spot: a slow page
// is better than a job that cannot be saved.
var errUnstarted = errors.New("no worker took up the task")

func isUnstarted(err error) bool { return errors.Is(err, errUnstarted) }

func newTask(op operation, meter progress.Meter) *encoder {
	task := &encoder{meter: meter.Part(0, sent)}
	task.int(int(op))
	return task
}

// ask runs a task, and returns its whole answer. After an error the answer is empty, and reads as zero values.
func (d Desk) ask(ctx context.Context, task *encoder, heavy bool, meter progress.Meter) (*decoder, error) {
	var answer strings.Builder
	if err := d.run(ctx, task, heavy, reply{Writer: &answer}, meter.Part(sent, answered)); err != nil {
		return &decoder{}, err
	}
	return newDecoder(answer.String(), meter.Part(answered, 1)), nil
}

// A reply takes a task's answer, and perhaps its warnings.
type reply struct {
	io.Writer
	warn func(phrase.Phrase)
}

// run runs a task, and writes its answer as it comes.
func (d Desk) run(ctx context.Context, task *encoder, heavy bool, answer reply, meter progress.Meter) error {
	loading := meter.Part(0, loaded)
	if heavy {
		meter = meter.Part(loaded, 1)
	}
	var failure error
	started, percent := false, 0
	err := d.Runner(ctx, Task{Data: task.data, Heavy: heavy, Loading: loading}, func(message []byte) {
		started = true
		switch kind, content := message[0], message[1:]; kind {
		case progressMessage:
			percent = int(content[0])
		case outputMessage:
			if failure == nil {
				_, failure = answer.Write(content)
			}
		case warningMessage:
			if answer.warn != nil {
				answer.warn(newDecoder(string(content), nil).phrase())
			}
		case refusalMessage:
			failure = newDecoder(string(content), nil).phrase()
		}
		meter.At(percent, 100)
	})
	switch {
	case err == nil:
		return failure
	case !started && !heavy && ctx.Err() == nil:
		return errUnstarted
	}
	return err
}
