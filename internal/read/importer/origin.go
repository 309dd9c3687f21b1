package importer

import (
	"banda/internal/draft"
	"banda/internal/read/cells"
	"banda/internal/read/table"
)

// LeftOut returns a record as one that is not in a job.
func LeftOut(record cells.Record, why draft.Omission) draft.LeftOut {
	return draft.LeftOut{Row: record.Line, Text: string(table.Excerpt(record)), Why: why}
}

// giveOrigins tells each job its material, and all the rows that the table leaves out: what is
// left out may be of any material.
func (im *importer) giveOrigins(ofOtherMaterials int) {
	var rows []draft.LeftOut
	for _, record := range im.table.Skipped {
		rows = append(rows, LeftOut(record, draft.NotAPiece))
	}
	origin := draft.Origin{OfOthers: ofOtherMaterials}.With(append(im.leftOut, rows...)...)
	for i := range im.Jobs {
		origin.Material = im.Jobs[i].Material
		im.Jobs[i].Origin = origin
	}
}
