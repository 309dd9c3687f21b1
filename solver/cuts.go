package solver

import (
	"slices"
)

// A Cut runs from edge to edge of the part that it divides, across the strip or along it. Its line is the edge
// of a piece, and the blade takes its kerf on the other side.
type Cut struct {
	Sheet          int // from 0
	Stage          int // its round, from 1; trimming a lone piece comes one after the last
	X1, Y1, X2, Y2 Length
	Size           Length // how far it is from the edge of the material, as that is after the earlier cuts
}

// CutsOf returns the cuts that free the pieces of a valid layout, in the order in which to make them,
// or nil if the job's cuts are free. Each part gets all of its cuts, and then its parts follow one by one.
// A roll is cut off one section or row at a time. The last cut across it, at the layout's height, is not listed.
func (j *Job) CutsOf(layout Layout) []Cut {
	if j.Cuts == FreeCuts {
		return nil
	}
	cuts := []Cut{}
	s := newSaw(j, layout, nil)
	s.cuts = &cuts
	if s.cutAll() != nil {
		return nil
	}
	return cuts
}

// SectionsOf returns where the roll is cut right across for a valid layout, as seldom as it can be,
// or nil if the job has no sections. The cut at the layout's height is not listed.
func (j *Job) SectionsOf(layout Layout) []Length {
	if j.Section == 0 {
		return nil
	}
	return j.sections(j.blocks(layout))
}

// A block is a stretch of a layout that no cut right across can divide.
type block struct {
	from, to Length
	last     int // the placement that reaches furthest
}

func (j *Job) blocks(layout Layout) (blocks []block) {
	for _, e := range sortedEdges(layout, func(p Placement) Length { return p.Y }) {
		if len(blocks) == 0 || e.at >= blocks[len(blocks)-1].to+j.Gap {
			blocks = append(blocks, block{from: e.at})
		}
		b := &blocks[len(blocks)-1]
		if end := e.at + layout[e.index].H; end > b.to {
			b.to, b.last = end, e.index
		}
	}
	return blocks
}

// sections gives each section as many blocks as it holds. Stock with no piece on it, such as the trim,
// is cut off by itself if the next block has no room beside it.
func (j *Job) sections(blocks []block) []Length {
	cuts := []Length{}
	var start Length
	for i, b := range blocks {
		if i > 0 && b.to-start > j.Section {
			cuts = append(cuts, blocks[i-1].to)
			start = blocks[i-1].to + j.Gap
		}
		if b.to-start > j.Section {
			cuts = append(cuts, b.from)
			start = b.from
		}
	}
	return cuts
}

// sectionsFirst orders the cuts of a roll, which have been listed row by row, for a table:
// a section is cut off before any cut within it.
func sectionsFirst(cuts []Cut, sections []Length) {
	first := 0 // of the cuts in the section at hand
	for _, y := range sections {
		own := first + slices.IndexFunc(cuts[first:], func(c Cut) bool { return c.Stage == 1 && c.Y1 == y })
		cut, firstRow := cuts[own], cuts[first]
		cut.Size = y - (firstRow.Y1 - firstRow.Size)
		copy(cuts[first+1:], cuts[first:own])
		cuts[first] = cut
		// The cuts of the section's last row follow its own.
		for first = own + 1; first < len(cuts) && cuts[first].Stage > 1; {
			first++
		}
	}
}
