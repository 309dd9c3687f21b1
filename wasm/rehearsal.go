//go:build js && wasm

package main

import (
	"context"
	"time"

	"banda/solver"
)

// rehearsalTime is for each kind of cuts.
const rehearsalTime = 400 * time.Millisecond

// rehearse searches a made-up job on one worker, and drops the result. A browser optimises only code that has
// run for a while, and then for all workers, so a first search would else lose about half a second.
func rehearse(ctx context.Context, runner solver.Runner) {
	job := solver.Job{Width: 1000 * solver.One}
	for i := range solver.Length(15) {
		piece := solver.Piece{W: (70 + 31*i) * solver.One, H: (520 - 29*i) * solver.One, Copies: 4}
		job.Pieces = append(job.Pieces, piece)
	}
	options := solver.Options{Stop: "never", Time: rehearsalTime, Workers: 1, Runner: runner}
	for _, job.Cuts = range []solver.Cutting{solver.FreeCuts, solver.Guillotine} {
		// The user hears of a broken worker from a search of their own.
		if _, err := solver.Solve(ctx, job, options); err != nil || ctx.Err() != nil {
			return
		}
	}
}
