package squeeze

import (
	"math"
	"math/bits"
)

// Bytes, the end of a block and lengths share the first alphabet. Distances have the second.
const (
	endOfBlock      = 256
	firstLength     = 257
	mainSymbols     = 286
	distanceSymbols = 30
)

// lengthSymbol returns the symbol of a length, and the extra bits that follow it.
func lengthSymbol(length int) (symbol, extra, extraBits int) {
	if length == longest {
		return mainSymbols - 1, 0, 0
	}
	symbol, extra, extraBits = ranged(length-shortest, 2)
	return firstLength + symbol, extra, extraBits
}

func distanceSymbol(distance int) (symbol, extra, extraBits int) { return ranged(distance-1, 1) }

// ranged splits a number: its size and so many bits after its first make a symbol, and the rest are extra.
func ranged(n, kept int) (symbol, extra, extraBits int) {
	extraBits = max(bits.Len(uint(n))-1-kept, 0)
	return extraBits<<kept + n>>extraBits, n & (1<<extraBits - 1), extraBits
}

// counts say how often each symbol is used.
type counts struct {
	main     [mainSymbols]int
	distance [distanceSymbols]int
}

func countSymbols(tokens []token) *counts {
	c := &counts{}
	c.main[endOfBlock] = 1
	for _, t := range tokens {
		if t.distance == 0 {
			c.main[t.value]++
			continue
		}
		length, _, _ := lengthSymbol(int(t.length))
		distance, _, _ := distanceSymbol(int(t.distance))
		c.main[length]++
		c.distance[distance]++
	}
	return c
}

// prices are in bits, with the extra ones.
type prices struct {
	value    []float32
	length   [longest + 1]float32
	distance []float32 // of each symbol
}

func (c *counts) prices() *prices {
	p := &prices{value: entropies(c.main[:]), distance: entropies(c.distance[:])}
	for length := shortest; length <= longest; length++ {
		symbol, _, extraBits := lengthSymbol(length)
		p.length[length] = p.value[symbol] + float32(extraBits)
	}
	for symbol := range p.distance {
		p.distance[symbol] += float32(max(symbol/2-1, 0))
	}
	return p
}

// entropies counts each symbol a little more than it was used, so that an unused one is dear but not forbidden.
func entropies(uses []int) []float32 {
	const more = 0.5
	total := 0.0
	for _, n := range uses {
		total += float64(n) + more
	}
	all := make([]float32, len(uses))
	for i, n := range uses {
		all[i] = float32(math.Log2(total / (float64(n) + more)))
	}
	return all
}
