//go:build js && wasm

package main

import (
	"strconv"
	"syscall/js"
)

// A storage is the name of one of the window's two. Where it is forbidden, it is empty and refuses to be written.
type storage string

// call goes through Reflect, because only what a call throws can be caught.
func (s storage) call(method string, args ...string) (result js.Value, err error) {
	err = attempt(func() {
		reflect, list := js.Global().Get("Reflect"), js.Global().Get("Array").New()
		for _, arg := range args {
			list.Call("push", arg)
		}
		area := reflect.Call("get", js.Global(), string(s))
		result = reflect.Call("apply", reflect.Call("get", area, method), area, list)
	})
	return result, err
}

func (s storage) Keys() (keys []string) {
	for {
		key, _ := s.call("key", strconv.Itoa(len(keys)))
		if key.Type() != js.TypeString {
			return keys
		}
		keys = append(keys, key.String())
	}
}

func (s storage) Get(key string) string {
	if value, _ := s.call("getItem", key); value.Type() == js.TypeString {
		return value.String()
	}
	return ""
}

func (s storage) Set(key, value string) error {
	_, err := s.call("setItem", key, value)
	return err
}

func (s storage) Remove(key string) {
	_, _ = s.call("removeItem", key) // a storage that refuses this holds nothing
}
