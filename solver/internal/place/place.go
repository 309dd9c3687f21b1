// Package place holds the decoders, which turn an order of pieces into a layout.
//
//   - [BottomLeft] takes the pieces in order, and finds a place for each. The paper's methods use it.
//   - [Fit] takes the lowest gap, and finds a piece for it, under a target height.
//   - [CutFit] does the same with cuts from edge to edge.
//   - [Sweep] does what Fit does with no target, for jobs of any size.
//   - [Shelves] lays rows, and cannot fail.
//
// A [Bin] is no decoder: it holds the pieces of one sheet or band while a search moves them.
//
// The inner loops call only functions that are small enough to be inlined, where they can:
// in Go's WebAssembly a call is costly.
package place

// A Pace is told of work done, roughly in nanoseconds, and returns false when the work must end.
type Pace func(work int) bool

// paceEvery is how many placements a decoder makes between calls to its Pace.
const paceEvery = 64
