// Package reloop makes the WebAssembly that Go compiles faster.
//
// Go compiles every jump in a function as "set the program counter, and go back to a table at the top",
// which a browser can neither predict nor optimise. This package turns those jumps into
// WebAssembly's own blocks and loops. A function of any other shape is left as it is.
//
// The shape is that of cmd/internal/obj/wasm/wasmobj.go in Go's source, where the counter is called PC_B.
package reloop

import "errors"

const (
	preamble      = 8 // bytes: the magic number and the version
	customSection = 0
	importSection = 2
	codeSection   = 10
	functionNames = 1 // a part of the section "name"
)

// A Tally counts the functions of a module that were wanted, and those of them that were rewritten.
type Tally struct{ Wanted, Rewritten int }

// leastPercent is the share of wanted functions below which Go's output has probably changed its shape.
// Of its usual output only the functions that defer are left alone, which are a few in a hundred at most.
const leastPercent = 90

// Few reports whether suspiciously few functions were rewritten, so that the module is right but slow.
// It is also true if none was wanted, as happens when their names change.
func (t Tally) Few() bool { return t.Wanted == 0 || 100*t.Rewritten < leastPercent*t.Wanted }

// Module rewrites the functions whose names are wanted, and drops the names.
// They must come from Go's compiler: assembly may resume in ways that the rewriting does not keep.
func Module(module []byte, wanted func(name string) bool) (out []byte, tally Tally, err error) {
	all, whole := sections(module[min(preamble, len(module)):])
	if !whole || all == nil {
		return nil, Tally{}, errors.New("not a WebAssembly module")
	}
	names := namesOf(all)
	out = append(out, module[:preamble]...)
	imported := 0 // Go imports only functions
	for _, s := range all {
		r := reader{data: s.data}
		switch s.id {
		case customSection:
			continue
		case importSection:
			imported = r.number()
		case codeSection:
			count := r.number()
			s.data = appendNumber(nil, count)
			for i := 0; i < count && !r.broken; i++ {
				body := r.vector()
				if wanted(names[imported+i]) {
					tally.Wanted++
					if faster := rewrite(body, names); faster != nil {
						body = faster
						tally.Rewritten++
					}
				}
				s.data = appendVector(s.data, body)
			}
		}
		out = appendVector(append(out, s.id), s.data)
	}
	return out, tally, nil
}

// rewrite returns a function's new body, or nil if it must be left alone.
func rewrite(body []byte, names map[int]string) []byte {
	f := parse(body)
	if f == nil || f.defers(names) || !f.understandsCounter() {
		return nil
	}
	return newFlow(f.inLoopOrder()).restructure()
}

type section struct {
	id   byte
	data []byte
}

func sections(data []byte) (all []section, whole bool) {
	r := reader{data: data}
	for len(r.data) > 0 {
		all = append(all, section{id: r.byte(), data: r.vector()})
	}
	return all, !r.broken
}

// namesOf returns the name of each function, by its index.
func namesOf(all []section) map[int]string {
	names := map[int]string{}
	for _, s := range all {
		r := reader{data: s.data}
		if s.id != customSection || string(r.vector()) != "name" {
			continue
		}
		parts, _ := sections(r.data)
		for _, part := range parts {
			if part.id == functionNames {
				readNames(reader{data: part.data}, names)
			}
		}
	}
	return names
}

func readNames(r reader, names map[int]string) {
	for count := r.number(); count > 0 && !r.broken; count-- {
		index := r.number()
		names[index] = string(r.vector())
	}
}
