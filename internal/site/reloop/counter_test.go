package reloop

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func everyFunction(string) bool { return true }

// unguarded rewrites a body whatever it does with the counter.
func unguarded(body []byte) []byte { return newFlow(parse(body).inLoopOrder()).restructure() }

func TestOnlyFunctionsThatWouldGoWrongAreLeftAlone(t *testing.T) {
	needNode(t)
	// beforeLoop puts segments in front of a loop that looks at the counter, since its call may resume.
	beforeLoop := func(segments ...[]fragment) [][]fragment {
		start := byte(len(segments))
		return append(segments, []fragment{note(2), call, unwind}, []fragment{note(3), mayJump(start), finish})
	}
	for name, c := range map[string]struct {
		segments [][]fragment
		want     int
		safe     bool
	}{
		"a loop right after an indirect call": {
			segments: beforeLoop([]fragment{note(1), callIndirect, unwind}),
			want:     12323,
			safe:     true,
		},
		"an indirect call that does not end its segment": {
			segments: beforeLoop([]fragment{callIndirect, code(opDrop)}, []fragment{note(1)}),
			want:     12323,
			safe:     true,
		},
		"a jump between an indirect call and the end of its segment": {
			segments: beforeLoop([]fragment{note(1), callIndirect, code(opDrop), mayJump(2), call, unwind}, nil),
			want:     123,
			safe:     true,
		},
		"a stray write": {
			segments: beforeLoop([]fragment{note(1), code(opI32Const, 9, opLocalSet, counter)}),
			want:     12323,
		},
		"a stray tee": {
			segments: beforeLoop([]fragment{note(1), code(opI32Const, 9, opLocalTee, counter, opDrop)}),
			want:     12323,
		},
		"a stray read": {
			segments: [][]fragment{{mayJump(1)}, {code(opLocalGet, counter, opReturn)}},
			want:     1,
		},
		"a loop right after a direct call": {
			segments: beforeLoop([]fragment{note(1), call, unwind}),
			want:     12323,
			safe:     true,
		},
		"a segment between an indirect call and a loop": {
			segments: beforeLoop([]fragment{note(1), callIndirect, unwind}, nil),
			want:     12323,
			safe:     true,
		},
		"a loop that does not look at the counter": {
			segments: [][]fragment{{note(1), callIndirect, unwind}, {note(2)}, {note(3), mayJump(1), finish}},
			want:     12323,
			safe:     true,
		},
		"an indirect tail call": {
			segments: beforeLoop([]fragment{note(1), mayJump(1), callIndirect, code(opReturn)}),
			want:     123,
			safe:     true,
		},
	} {
		t.Run(name, func(t *testing.T) {
			body, oneJump := assemble(c.segments), invocation{Choices: 1}
			plain := traces(t, link(body, unguarded(body)), oneJump, invocation{Body: 1, Choices: 1})
			if plain[0] != c.want || (plain[1] == c.want) != c.safe {
				t.Fatalf("the case is not what it claims: it gives %d, and %d with no guard", plain[0], plain[1])
			}
			module, tally, err := Module(link(body), everyFunction)
			if err != nil {
				t.Fatal(err)
			}
			if got := traces(t, module, oneJump)[0]; got != c.want {
				t.Errorf("got the trace %d, want %d", got, c.want)
			}
			if (tally.Rewritten == 1) != c.safe {
				t.Errorf("got %+v", tally)
			}
		})
	}
}

// randomFunction returns a body of jumps and calls, and the values of the counter with which it may be called.
func randomFunction(r *rand.Rand) (body []byte, entries []int) {
	segments := make([][]fragment, 2+r.IntN(7))
	entries = []int{0}
	for i := range segments {
		segment := []fragment{note(byte(i + 1))}
		for range r.IntN(3) {
			segment = append(segment, mayJump(byte(r.IntN(len(segments)))))
		}
		ending := r.IntN(4)
		switch {
		case i == len(segments)-1:
			segment = append(segment, finish)
		case ending == 0:
			calls := []fragment{call, callIndirect}
			segment = append(segment, calls[r.IntN(len(calls))], unwind)
			entries = append(entries, i+1)
		case ending == 1: // only ahead, so that the function ends
			segment = append(segment, jump(byte(i+1+r.IntN(len(segments)-i-1))))
		}
		segments[i] = segment
	}
	body = assemble(segments)
	reached := loopOrder(parse(body))
	neverCalls := func(entry int) bool { return entry > 0 && !slices.Contains(reached, entry-1) }
	return body, slices.DeleteFunc(entries, neverCalls)
}

func TestRandomFunctionsTakeTheSamePaths(t *testing.T) {
	needNode(t)
	r := rand.New(rand.NewPCG(1, 1))
	bodies := make([][]byte, 300)
	var invocations []invocation
	for i := range bodies {
		var entries []int
		bodies[i], entries = randomFunction(r)
		for range 6 {
			entry := entries[r.IntN(len(entries))]
			invocations = append(invocations, invocation{Body: i, Counter: entry, Choices: r.IntN(1 << 8)})
		}
	}
	original := link(bodies...)
	module, tally, err := Module(original, everyFunction)
	if err != nil || tally.Rewritten != len(bodies) {
		t.Fatalf("got %+v, %v", tally, err)
	}
	got, want := traces(t, module, invocations...), traces(t, original, invocations...)
	for i, in := range invocations {
		if got[i] != want[i] {
			t.Fatalf("%+v: got the trace %d, want %d", in, got[i], want[i])
		}
	}
}
