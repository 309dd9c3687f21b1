package grid

// Mix scrambles the bits of v, one to one.
func Mix(v uint64) uint64 {
	const (
		offset     = 0x9e3779b97f4a7c15 // so that 0 does not stay 0
		multiplier = 0xbf58476d1ce4e5b9 // odd, so that no two values meet
	)
	v = (v ^ v>>31 ^ offset) * multiplier
	return v ^ v>>29
}
