//go:build js && wasm

package main

import (
	"runtime"
	"syscall/js"

	"banda/solver"
)

// ballast is memory that is never touched, and makes collections rarer. With one thread and no
// preemption, a collection slows the search for as long as it is unfinished.
const ballast = 24 << 20

// serveTasks is the whole life of a worker.
func serveTasks() {
	page := js.Global()
	defer runtime.KeepAlive(make([]byte, ballast))
	in, breathe := listen(page), newBreath()
	send(page, ready, nil)
	for range in.arrived {
		for m, more := in.take(); more; m, more = in.take() {
			if m.kind != task {
				continue // news that came after its task had ended
			}
			err := solver.Work(m.data, func(data []byte) []byte {
				send(page, report, data)
				breathe()
				answer, _ := in.take()
				return answer.data
			})
			if in.queue = nil; err != nil {
				send(page, done, []byte(err.Error()))
			} else {
				send(page, done, nil)
			}
		}
	}
}

// newBreath returns a function that lets waiting messages in. A busy worker hears none, and
// a round trip through a MessageChannel takes a hundredth of the time of the shortest sleep.
func newBreath() func() {
	channel, back := js.Global().Get("MessageChannel").New(), make(chan struct{}, 1)
	channel.Get("port1").Set("onmessage", listener(func(js.Value) { back <- struct{}{} }))
	port := channel.Get("port2")
	return func() {
		port.Call("postMessage", 0)
		<-back
	}
}
