package solver

import (
	"context"
	"encoding/json"
	"errors"

	"banda/solver/internal/lane"
	"banda/solver/internal/search"
)

// An Exchange carries a worker's report to its run, and brings back news, or nil if there is none yet.
// The messages are opaque, and hold only between copies of the same build.
type Exchange func(report []byte) (news []byte)

// A Runner has [Work] do a task, wherever it likes, and returns when that has ended.
// The news tells the worker when to stop; ctx lets the Runner give up on one that does not.
// A worker counts the run's seconds by the time of day, so on another machine that must be right.
type Runner func(ctx context.Context, task []byte, exchange Exchange) error

// Work does one worker's share of a run. It calls exchange every few hundredths of a second.
func Work(task []byte, exchange Exchange) error {
	var t lane.Task
	if err := json.Unmarshal(task, &t); err != nil {
		return err
	}
	var failure error
	err := lane.Run(t, methods[t.Method], func(report lane.Report) lane.News {
		news, err := exchange.send(report)
		if err != nil {
			failure = err
			return lane.News{Stop: true}
		}
		return news
	})
	return errors.Join(err, failure)
}

// send encodes a report, and decodes the news that comes back.
func (exchange Exchange) send(report lane.Report) (news lane.News, err error) {
	message, err := json.Marshal(report)
	if err != nil {
		return news, err
	}
	if answer := exchange(message); answer != nil {
		err = json.Unmarshal(answer, &news)
	}
	return news, err
}

// run does a task through the Runner, or here and without any encoding if there is none.
func (r Runner) run(
	ctx context.Context, task lane.Task, method search.Method, hear func(lane.Report) lane.News, pause pause,
) error {
	if r == nil {
		return lane.Run(task, method, hear)
	}
	pause.now()
	message, err := json.Marshal(task)
	if err != nil {
		return err
	}
	var failure error
	err = r(ctx, message, func(data []byte) []byte {
		pause.now()
		var report lane.Report
		failure = errors.Join(failure, json.Unmarshal(data, &report))
		news := lane.News{Stop: true}
		if failure == nil {
			news = hear(report)
		}
		nothingNew := news.Layout == nil && !news.Stop && news.Bound <= report.Bound
		if nothingNew {
			return nil
		}
		pause.now()
		answer, _ := json.Marshal(news)
		return answer
	})
	return errors.Join(err, failure)
}
