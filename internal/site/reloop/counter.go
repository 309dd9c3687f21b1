package reloop

import "slices"

// understandsCounter reports whether every use of the counter is known.
//
// Parsing has taken out the jumps. Go's one other use of the counter is as scratch in an indirect call,
// which leaves the callee's number in it. The rewritten function clears that after the call.
func (f *function) understandsCounter() bool {
	if slices.ContainsFunc(f.frame, instruction.usesCounter) {
		return false
	}
	for _, segment := range f.segments {
		for steps := segment.steps; len(steps) > 0; steps = steps[1:] {
			if beginsWithIndirectCall(steps) {
				steps = steps[indirectCallSteps-1:]
			} else if steps[0].usesCounter() {
				return false
			}
		}
	}
	return true
}

func (in instruction) usesCounter() bool {
	return (in.op == opLocalGet || in.op == opLocalSet || in.op == opLocalTee) && in.value == counter
}

const indirectCallSteps = 4

// beginsWithIndirectCall recognises how Go slips the callee's own counter under the callee's number:
//
//	local.set counter; i32.const 0; local.get counter; call_indirect
func beginsWithIndirectCall(steps []step) bool {
	return len(steps) >= indirectCallSteps &&
		steps[0].op == opLocalSet && steps[0].value == counter &&
		steps[1].op == opI32Const &&
		steps[2].op == opLocalGet && steps[2].value == counter &&
		steps[3].op == opCallIndirect
}
