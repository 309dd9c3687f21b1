package place

import "math/bits"

// A cutGrade is how well a piece suits an offcut; lower is better.
//
//	█ a a a █      █ b b b █      █ . . . █      █ . . . █
//	█ a a a █      █ a a a █      █ a a a █      █ a a . █
//	leaves none    leaves a piece  leaves one     leaves two
type cutGrade uint8

const (
	leavesNone cutGrade = iota
	leavesPiece
	leavesOne
	leavesTwo
)

// pairTries is how many of the pieces that leave one offcut are asked whether another piece would fill it.
const pairTries = 8

// pairWordWork is the work of asking that, for each word of a row of bits.
const pairWordWork = 1

// mayGoTo reports whether e could have the grade that won a choice.
func (c *cutChoice) mayGoTo(e *entry) bool {
	switch {
	case e.W > c.w || e.H > c.h:
		return false
	case c.grade == leavesNone:
		return e.W == c.w && e.H == c.h
	}
	return c.grade == leavesTwo || e.W == c.w || e.H == c.h
}

// choose returns the best entry for an offcut, or noEntry.
func (f *CutFit) choose(w, h int64) (int, cutGrade) {
	wRank, hRank := f.widths.atMost(w), f.heights.atMost(h)
	words := f.words
	free := f.free[:words]
	narrow, low := f.upToWidth[wRank*words:][:words], f.upToHeight[hRank*words:][:words]
	// The row of a size that no piece has is the first, and is empty.
	wide := f.ofWidth[f.widths.only(wRank, w)*words:][:words]
	high := f.ofHeight[f.heights.only(hRank, h)*words:][:words]

	fitting, spanning := noEntry, noEntry
	for word := range free {
		fits := free[word] & narrow[word] & low[word]
		if fits == 0 {
			continue
		}
		if fills := fits & wide[word] & high[word]; fills != 0 {
			return word<<wordShift + bits.TrailingZeros64(fills), leavesNone
		}
		if fitting == noEntry {
			fitting = word<<wordShift + bits.TrailingZeros64(fits)
		}
		if spans := fits & (wide[word] | high[word]); spans != 0 && spanning == noEntry {
			spanning = word<<wordShift + bits.TrailingZeros64(spans)
		}
	}
	if spanning == noEntry {
		return fitting, leavesTwo
	}
	tries := 0
	for word := spanning >> wordShift; word < words && tries < pairTries; word++ {
		spans := free[word] & narrow[word] & low[word] & (wide[word] | high[word])
		for ; spans != 0 && tries < pairTries; spans &= spans - 1 {
			tries++
			if entry := word<<wordShift + bits.TrailingZeros64(spans); f.hasPartner(entry, w, h) {
				return entry, leavesPiece
			}
		}
	}
	return spanning, leavesOne
}

// hasPartner reports whether a later piece would fill what an entry that spans an offcut leaves of it.
func (f *CutFit) hasPartner(entry int, w, h int64) bool {
	e := &f.entries[entry]
	wRank, hRank := e.wRank, e.hRank
	if e.W == w {
		hRank = f.heights.exactly(h - e.H)
	} else {
		wRank = f.widths.exactly(w - e.W)
	}
	f.work += pairWordWork * f.words
	if wRank == 0 || hRank == 0 {
		return false
	}
	wide, high := f.ofWidth[wRank*f.words:], f.ofHeight[hRank*f.words:]
	own := f.bitsOf(entry)
	for word := entry >> wordShift; word < f.words; word++ {
		if f.free[word]&wide[word]&high[word]&^own != 0 {
			return true
		}
		own = 0
	}
	return false
}
