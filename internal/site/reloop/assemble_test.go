package reloop

import (
	"encoding/json"
	"slices"
	"testing"
)

// What the made-up functions use, beyond what the package names.
const (
	opI32Add        = 0x6a
	opI32Multiply   = 0x6c
	opI32And        = 0x71
	opI32ShiftRight = 0x76

	typeI32      = 0x7f
	typeFunction = 0x60
	typeFuncRef  = 0x70

	typeSection     = 1
	functionSection = 3
	tableSection    = 4
	exportSection   = 7
	elementSection  = 9
)

// A made-up function has the counter and two more locals.
const (
	choices = 1 // a parameter: each jump uses up its lowest bit, and is taken if that is set
	trace   = 2 // the result: the digits that were noted, in order
)

// calleeSlot is the callee's place in the table. As in Go, it is more than any value of the counter.
const calleeSlot = 60

// A fragment is code for a segment that has the given number of others after it.
type fragment func(later byte) []byte

func code(bytes ...byte) fragment { return func(byte) []byte { return bytes } }

func note(digit byte) fragment {
	return code(opLocalGet, trace, opI32Const, 10, opI32Multiply, opI32Const, digit, opI32Add, opLocalSet, trace)
}

func mayJump(to byte) fragment {
	return func(later byte) []byte {
		return []byte{
			opLocalGet, choices, opI32Const, 1, opI32And,
			opLocalGet, choices, opI32Const, 1, opI32ShiftRight, opLocalSet, choices,
			opIf, noResult, opI32Const, to, opLocalSet, counter, opBr, later + 1, opEnd,
		}
	}
}

func jump(to byte) fragment {
	return func(later byte) []byte { return []byte{opI32Const, to, opLocalSet, counter, opBr, later} }
}

// unwind ends a call. Before the branch Go reloads its stack pointer, for which the nop stands.
func unwind(later byte) []byte { return []byte{opNop, opBrIf, later + 1} }

var (
	call         = code(opI32Const, 0, opCall, 0)
	callIndirect = code(
		opI32Const, calleeSlot, opLocalSet, counter, opI32Const, 0, opLocalGet, counter, opCallIndirect, 0, 0,
	)
	finish = code(opLocalGet, trace, opReturn)
)

// assemble returns a body in Go's shape. The counter's values are the segments' numbers.
func assemble(segments [][]fragment) []byte {
	count := byte(len(segments))
	body := []byte{1, 1, typeI32, opBlock, noResult, opLoop, noResult}
	body = append(body, slices.Repeat([]byte{opBlock, noResult}, len(segments))...)
	body = append(body, opLocalGet, counter, opBrTable, count-1)
	for i := range count {
		body = append(body, i)
	}
	body = append(body, opEnd)
	for i, segment := range segments {
		for _, f := range segment {
			body = append(body, f(count-1-byte(i))...)
		}
		body = append(body, opEnd)
	}
	return append(body, opUnreachable, opEnd, opI32Const, 1, opEnd)
}

func list(items ...[]byte) []byte {
	return append(appendNumber(nil, len(items)), slices.Concat(items...)...)
}

// link returns a module with the callee, which does nothing, and then the bodies. Its table holds them
// in the same order from calleeSlot on, and is exported as "t".
func link(bodies ...[]byte) []byte {
	types, indices := [][]byte{{0}}, [][]byte{{0}}
	codes := [][]byte{appendVector(nil, []byte{0, opI32Const, 0, opEnd})}
	for i, body := range bodies {
		types = append(types, []byte{1})
		indices = append(indices, appendNumber(nil, 1+i))
		codes = append(codes, appendVector(nil, body))
	}
	calleeType := []byte{typeFunction, 1, typeI32, 1, typeI32}
	bodyType := []byte{typeFunction, 2, typeI32, typeI32, 1, typeI32}
	const tableExport = 1
	module := []byte("\x00asm\x01\x00\x00\x00")
	for _, s := range []section{
		{id: typeSection, data: list(calleeType, bodyType)},
		{id: functionSection, data: list(types...)},
		{id: tableSection, data: list(appendNumber([]byte{typeFuncRef, 0}, calleeSlot+len(codes)))},
		{id: exportSection, data: list([]byte{1, 't', tableExport, 0})},
		{id: elementSection, data: list(append([]byte{0, opI32Const, calleeSlot, opEnd}, list(indices...)...))},
		{id: codeSection, data: list(codes...)},
	} {
		module = appendVector(append(module, s.id), s.data)
	}
	return module
}

// An invocation is a call of one of the bodies that were linked.
type invocation struct{ Body, Counter, Choices int }

// traces runs a module under Node.js, and returns the result of each invocation.
func traces(t *testing.T, module []byte, invocations ...invocation) (results []int) {
	t.Helper()
	const script = `
		const [path, json] = process.argv.slice(1), {First, Invocations} = JSON.parse(json);
		const {t} = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(path))).exports;
		console.log(JSON.stringify(Invocations.map(i => t.get(First + i.Body)(i.Counter, i.Choices))));`
	request, err := json.Marshal(map[string]any{"First": calleeSlot + 1, "Invocations": invocations})
	if err != nil {
		t.Fatal(err)
	}
	out := node(t, "-e", script, save(t, module), string(request))
	if err := json.Unmarshal([]byte(out), &results); err != nil {
		t.Fatal(err, out)
	}
	return results
}
