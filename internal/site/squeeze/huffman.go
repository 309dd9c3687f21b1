package squeeze

import (
	"math/bits"
	"slices"
)

// A code gives each symbol its bits, in the order in which they are written. An unused symbol has the size 0.
type code struct{ sizes, words []int }

// newCode returns a Huffman code whose words have at most so many bits.
func newCode(uses []int, mostBits int) code {
	uses = slices.Clone(uses)
	uses[0], uses[1] = max(uses[0], 1), max(uses[1], 1) // not every reader takes a code of fewer than two words
	sizes := depths(uses)
	for slices.Max(sizes) > mostBits {
		for i := range uses {
			uses[i] = (uses[i] + 1) / 2
		}
		sizes = depths(uses)
	}
	c, next := code{sizes: sizes, words: make([]int, len(sizes))}, uint16(0)
	for size := 1; size <= mostBits; size++ {
		next <<= 1
		for symbol := range sizes {
			if sizes[symbol] == size {
				c.words[symbol] = int(bits.Reverse16(next) >> (16 - size))
				next++
			}
		}
	}
	return c
}

// depths joins the two lightest trees until one is left, and returns how deep each symbol lies in it.
func depths(uses []int) []int {
	type tree struct {
		weight  int
		symbols []int
	}
	var trees []tree
	for symbol, n := range uses {
		if n > 0 {
			trees = append(trees, tree{weight: n, symbols: []int{symbol}})
		}
	}
	depth := make([]int, len(uses))
	for len(trees) > 1 {
		slices.SortStableFunc(trees, func(a, b tree) int { return a.weight - b.weight })
		a, b := trees[0], trees[1]
		joined := tree{weight: a.weight + b.weight, symbols: slices.Concat(a.symbols, b.symbols)}
		for _, symbol := range joined.symbols {
			depth[symbol]++
		}
		trees = append(trees[2:], joined)
	}
	return depth
}
