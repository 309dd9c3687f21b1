// Package storetest stands in for a browser's storage.
package storetest

import (
	"errors"
	"maps"
	"slices"
)

// Memory is a store.Storage.
type Memory struct {
	Values map[string]string
	Full   bool // it refuses to be written
	Quota  int  // of the bytes in all its values, if it is not 0
}

// Empty returns a storage that holds nothing.
func Empty() *Memory { return &Memory{Values: map[string]string{}} }

// Keys lists the keys in no order.
func (m *Memory) Keys() []string { return slices.Collect(maps.Keys(m.Values)) }

// Get returns a value, or "".
func (m *Memory) Get(key string) string { return m.Values[key] }

// Remove removes a value.
func (m *Memory) Remove(key string) { delete(m.Values, key) }

// Set sets a value, unless the storage is full.
func (m *Memory) Set(key, value string) error {
	size := len(value) - len(m.Values[key])
	for _, held := range m.Values {
		size += len(held)
	}
	if m.Full || m.Quota > 0 && size > m.Quota {
		return errors.New("full")
	}
	m.Values[key] = value
	return nil
}
