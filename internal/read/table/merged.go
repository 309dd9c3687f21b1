package table

import (
	"slices"
	"sort"

	"banda/internal/limit"
	"banda/internal/read/cells"
	"banda/internal/read/roles"
)

// FillMerged gives each row the values of the merged cells that run through it. The records begin with their header,
// if they have one. A row with no name or number of its own only goes on with the piece above, and is left as it is.
func FillMerged(records []cells.Record, merges []cells.Merge) error {
	if len(merges) == 0 {
		return nil
	}
	merges = slices.Clone(merges)
	sort.SliceStable(merges, func(i, j int) bool { return merges[i].First < merges[j].First })
	isOwn := pieceTest(records)
	var running [limit.Columns]struct {
		value string
		last  int
	}
	count := 0
	for i := range records {
		r := &records[i]
		if isOwn(r) {
			for column, merge := range running {
				if r.Line <= merge.last && r.Cell(column) == "" {
					r.Set(column, merge.value)
				}
			}
		}
		for ; len(merges) > 0 && merges[0].First <= r.Line; merges = merges[1:] {
			if m := merges[0]; m.First == r.Line && m.Column < limit.Columns {
				running[m.Column].value, running[m.Column].last = r.Cell(m.Column), m.Last
			}
		}
		count += len(r.Cells)
		if count > limit.Cells {
			return limit.ErrTooMany
		}
	}
	return nil
}

// pieceTest returns a test of whether a record is a piece of its own.
func pieceTest(records []cells.Record) func(*cells.Record) bool {
	columns := roles.ByTitle(records[0].Cells)
	if !columns.Has(roles.Across) {
		return func(r *cells.Record) bool { return slices.ContainsFunc(r.Cells, HasDigit) }
	}
	return func(r *cells.Record) bool {
		has := func(role roles.Role) bool { return HasDigit(r.Cell(columns.Find(role))) }
		return has(roles.Across) || has(roles.Along) || has(roles.Copies) || r.Cell(columns.Find(roles.Label)) != ""
	}
}
