package squeeze

// The limits of a repeat.
const (
	shortest = 3
	longest  = 258
	window   = 1 << 15
)

const (
	hashBits = 16
	deepest  = 48 // earlier places that are tried for each place
	nowhere  = -window
)

// A block is a stretch of the data, with the repeats that begin at each place, from the shortest up.
type block struct {
	data    []byte
	repeats []token
	starts  []int32 // where each place's repeats begin, and where the last one's end
	isLast  bool
}

// findRepeats sends all blocks, and at least one.
func findRepeats(data []byte, blocks chan<- block) {
	defer close(blocks)
	f := &finder{data: data}
	for i := range f.roots {
		f.roots[i] = nowhere
	}
	for start := 0; start == 0 || start < len(data); start += blockSize {
		end := min(start+blockSize, len(data))
		b := block{data: data[start:end], starts: []int32{0}, isLast: end == len(data)}
		for at := start; at < end; at++ {
			b.repeats = f.add(at, b.repeats)
			b.starts = append(b.starts, int32(len(b.repeats)))
		}
		blocks <- b
	}
}

// A finder keeps the places of the window in binary trees, ordered by the bytes that follow them.
// Places that begin alike share a tree, whose root is the latest.
type finder struct {
	data            []byte
	roots           [1 << hashBits]int
	smaller, larger [window]int
}

// add makes a place the root of its tree, and appends each longer repeat that it passes on the way down.
func (f *finder) add(at int, repeats []token) []token {
	const spread = 2654435761 // Knuth's multiplier
	text := f.data[at:min(at+longest, len(f.data))]
	if len(text) < shortest {
		return repeats
	}
	hash := (uint32(text[0])<<16 | uint32(text[1])<<8 | uint32(text[2])) * spread >> (32 - hashBits)
	other := f.roots[hash]
	f.roots[hash] = at
	smaller, larger := &f.smaller[at%window], &f.larger[at%window]
	best, sameAsSmaller, sameAsLarger := shortest-1, 0, 0
	for depth := 0; depth < deepest && at-other < window; depth++ {
		same, earlier, slot := min(sameAsSmaller, sameAsLarger), f.data[other:], other%window
		for same < len(text) && earlier[same] == text[same] {
			same++
		}
		if same > best {
			best = same
			repeats = append(repeats, token{length: uint16(same), distance: uint16(at - other)})
		}
		switch {
		case same == len(text): // the new place takes over from its equal
			*smaller, *larger = f.smaller[slot], f.larger[slot]
			return repeats
		case earlier[same] < text[same]:
			*smaller = other
			smaller, sameAsSmaller = &f.larger[slot], same
			other = *smaller
		default:
			*larger = other
			larger, sameAsLarger = &f.smaller[slot], same
			other = *larger
		}
	}
	*smaller, *larger = nowhere, nowhere
	return repeats
}
