//go:build js && wasm

// Wasm is the page and its workers. They are one module, so that the solver is downloaded once.
package main

import (
	"sync"
	"syscall/js"

	"banda/internal/app/files"
	"banda/internal/app/request"
	"banda/web"
)

const (
	// mostCores keeps a machine with very many from spending its memory on workers.
	mostCores = 32
	// usualCores stands in where the browser does not say.
	usualCores = 2
)

func main() {
	if js.Global().Get("document").IsUndefined() {
		serveTasks()
		return
	}
	boot := js.Global().Get("bandaBoot")
	cores := countCores()
	workers := newPool(func() js.Value { return boot.Call("spawn") }, cores)
	desk := files.Desk{Runner: fileRunner{boot: boot}.run}
	pause := newPause()

	scripted := make(chan struct{})
	engine := request.Engine{Files: desk, Runner: workers.run, Cores: cores, Pause: pause}
	boot.Call("ready", scriptSolver(engine, sync.OnceFunc(func() { close(scripted) })))

	web.Run(web.Host{
		Local:     storage("localStorage"),
		Session:   storage("sessionStorage"),
		Languages: languages(),
		Runner:    workers.run,
		Warm:      workers.warm,
		Cores:     cores,
		Scripted:  scripted,
		Files:     desk,
		Pause:     pause,
	})
}

func countCores() int {
	if count := js.Global().Get("navigator").Get("hardwareConcurrency"); count.Truthy() {
		return min(count.Int(), mostCores)
	}
	return usualCores
}

func languages() (tags []string) {
	list := js.Global().Get("navigator").Get("languages")
	for i := range list.Length() {
		tags = append(tags, list.Index(i).String())
	}
	return tags
}

// attempt returns what JavaScript throws during a call as an error.
func attempt(call func()) (err error) {
	defer func() {
		thrown := recover()
		if failure, isError := thrown.(error); isError {
			err = failure
		} else if thrown != nil {
			panic(thrown)
		}
	}()
	call()
	return nil
}
