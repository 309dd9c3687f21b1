//go:build js && wasm

// Wasm is the page and its workers. They are one module, so that the solver is downloaded once.
package main

import (
	"sync"
	"syscall/js"

	"banda/web"
)

// mostCores keeps a machine with very many from spending its memory on workers.
const mostCores = 32

func main() {
	if js.Global().Get("document").IsUndefined() {
		serveTasks()
		return
	}
	boot, navigator := js.Global().Get("bandaBoot"), js.Global().Get("navigator")
	cores := 2
	if count := navigator.Get("hardwareConcurrency"); count.Truthy() {
		cores = min(count.Int(), mostCores)
	}
	workers := newPool(func() js.Value { return boot.Call("spawn") }, cores)
	scripted := make(chan struct{})
	boot.Call("ready", scriptSolver(workers.run, cores, sync.OnceFunc(func() { close(scripted) })))
	var languages []string
	for list, i := navigator.Get("languages"), 0; i < list.Length(); i++ {
		languages = append(languages, list.Index(i).String())
	}
	web.Run(web.Host{
		Local: storage("localStorage"), Session: storage("sessionStorage"), Languages: languages, Runner: workers.run, Cores: cores, Scripted: scripted,
	})
}

func toJS(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func fromJS(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// listener wraps a function of one argument for JavaScript.
func listener(hear func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		hear(args[0])
		return nil
	})
}

// attempt returns what JavaScript throws during a call as an error.
func attempt(call func()) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			var isError bool
			if err, isError = thrown.(error); !isError {
				panic(thrown)
			}
		}
	}()
	call()
	return nil
}
