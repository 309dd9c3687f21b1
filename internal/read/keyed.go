package read

import (
	"slices"

	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/table"
)

// readKeyed reads the rows of optiCutter, whose first cell says what each holds: P a part, S stock,
// and N, M, K or @ a name, a material, the kerf or a comment. Length, width, quantity and name follow.
func readKeyed(records []cells.Record) (t table.Table, found bool) {
	const fewestCells = 4 // a plan for bars has only one size
	isPart := func(r cells.Record) bool { return r.Cell(0) == "P" }
	isForeign := func(r cells.Record) bool {
		return !slices.Contains([]string{"P", "S", "N", "M", "K", "@"}, r.Cell(0)) ||
			isPart(r) && !table.IsCount(r.Cell(fewestCells-1))
	}
	if !slices.ContainsFunc(records, isPart) || slices.ContainsFunc(records, isForeign) {
		return table.Table{}, false
	}
	t.Basis = table.Inferred
	t.Columns = roles.Untitled(roles.Ignored, roles.Along, roles.Across, roles.Copies, roles.Label)
	for _, r := range records {
		switch r.Cell(0) {
		case "P":
			t.Records = append(t.Records, r)
		case "S":
			t.AddStock(r, table.StockOf(r, t.Columns))
		default:
			t.Skip(r)
		}
		for len(t.Columns) < len(r.Cells) {
			t.Columns = append(t.Columns, roles.Column{})
		}
	}
	return t, true
}
