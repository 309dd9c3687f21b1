package squeeze

import "slices"

// A bitWriter fills each byte from its lowest bit up.
type bitWriter struct {
	out           []byte
	pending, size int
}

func (w *bitWriter) bits(value, size int) {
	w.pending |= value << w.size
	for w.size += size; w.size >= 8; w.size -= 8 {
		w.out = append(w.out, byte(w.pending))
		w.pending >>= 8
	}
}

func (w *bitWriter) symbol(c code, symbol int) { w.bits(c.words[symbol], c.sizes[symbol]) }

func (w *bitWriter) finish() []byte {
	w.bits(0, 7)
	return w.out
}

// block writes tokens under codes of their own.
func (w *bitWriter) block(tokens []token, used *counts, isLast bool) {
	const withOwnCodes, mostBits = 2, 15
	last := 0
	if isLast {
		last = 1
	}
	w.bits(last, 1)
	w.bits(withOwnCodes, 2)
	main, distances := newCode(used.main[:], mostBits), newCode(used.distance[:], mostBits)
	w.bits(mainSymbols-firstLength, 5)
	w.bits(distanceSymbols-1, 5)
	w.sizes(slices.Concat(main.sizes, distances.sizes))
	for _, t := range tokens {
		if t.distance == 0 {
			w.symbol(main, int(t.value))
			continue
		}
		symbol, extra, extraBits := lengthSymbol(int(t.length))
		w.symbol(main, symbol)
		w.bits(extra, extraBits)
		symbol, extra, extraBits = distanceSymbol(int(t.distance))
		w.symbol(distances, symbol)
		w.bits(extra, extraBits)
	}
	w.symbol(main, endOfBlock)
}

// sizeOrder is that in which the code for the sizes of words is itself described.
var sizeOrder = []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}

// sizes describes a block's codes. The format's shorthand for runs would save too little to be worth its code.
func (w *bitWriter) sizes(sizes []int) {
	const mostBits, fewestDescribed = 7, 4
	uses := make([]int, len(sizeOrder))
	for _, size := range sizes {
		uses[size]++
	}
	c := newCode(uses, mostBits)
	w.bits(len(sizeOrder)-fewestDescribed, 4)
	for _, symbol := range sizeOrder {
		w.bits(c.sizes[symbol], 3)
	}
	for _, size := range sizes {
		w.symbol(c, size)
	}
}
