// Package squeeze writes gzip that is smaller than compress/gzip's, for a file that is built once and sent often.
//
// compress/gzip takes each repeat as it meets it. This package lists all the repeats of a block, and finds the
// cheapest way through them as a shortest path. The format is that of RFC 1951 and 1952.
package squeeze

import (
	"encoding/binary"
	"hash/crc32"
	"slices"
)

const (
	blockSize = 64 << 10 // of the bytes that share one pair of codes
	// passes is how often a block is parsed, each time at the prices that the parse before it gave.
	passes = 2
)

// Gzip returns data as a gzip file.
func Gzip(data []byte) []byte {
	const deflated, slowest, unknownSystem = 8, 2, 255
	w := bitWriter{out: []byte{0x1f, 0x8b, deflated, 0, 0, 0, 0, 0, slowest, unknownSystem}}
	blocks := make(chan block, 1)
	go findRepeats(data, blocks)
	used := countSymbols(nil)
	for b := range blocks {
		var tokens []token
		for range passes {
			tokens = b.cheapest(used.prices())
			used = countSymbols(tokens)
		}
		w.block(tokens, used, b.isLast)
	}
	out := binary.LittleEndian.AppendUint32(w.finish(), crc32.ChecksumIEEE(data))
	return binary.LittleEndian.AppendUint32(out, uint32(len(data)))
}

// A token is one byte as it is, or a repeat of earlier bytes.
type token struct {
	length, distance uint16 // 1 and 0 for a byte
	value            byte
}

// cheapest returns the tokens that spell the block in the fewest bits.
func (b *block) cheapest(p *prices) []token {
	size := len(b.data)
	cost, last := make([]float32, size+1), make([]token, size+1)
	for i := range size {
		cost[i+1] = 1e30
	}
	for i, value := range b.data {
		if c := cost[i] + p.value[value]; c < cost[i+1] {
			cost[i+1], last[i+1] = c, token{length: 1, value: value}
		}
		length := shortest
		for _, repeat := range b.repeats[b.starts[i]:b.starts[i+1]] {
			symbol, _, _ := distanceSymbol(int(repeat.distance))
			begun := cost[i] + p.distance[symbol]
			for ; length <= min(int(repeat.length), size-i); length++ {
				if c := begun + p.length[length]; c < cost[i+length] {
					cost[i+length], last[i+length] = c, token{length: uint16(length), distance: repeat.distance}
				}
			}
		}
	}
	var tokens []token
	for end := size; end > 0; end -= int(last[end].length) {
		tokens = append(tokens, last[end])
	}
	slices.Reverse(tokens)
	return tokens
}
