package format

import (
	"slices"
	"strings"

	"banda/solver/phrase"
)

// readMiniZinc reads the assignments w, n and dims.
func readMiniZinc(all []Record) (Sheet, bool, error) {
	if !slices.ContainsFunc(all, func(r Record) bool { return strings.Contains(r.Cells[0], "dims") && strings.Contains(r.Cells[0], "=") }) {
		return Sheet{}, false, nil
	}
	var code strings.Builder
	for _, line := range all {
		statement, _, _ := strings.Cut(line.Cells[0], "%")
		code.WriteString(statement + " ")
	}
	sheet, count := sheetOf("", Across, Along), ""
	for statement := range strings.SplitSeq(code.String(), ";") {
		name, value, _ := strings.Cut(statement, "=")
		switch value = strings.TrimSpace(value); strings.ToLower(strings.TrimSpace(name)) {
		case "w":
			sheet.Width = value
		case "n":
			count = value
		case "dims":
			for row := range strings.SplitSeq(strings.Trim(value, "[]| "), "|") {
				if record := fields(Record{len(sheet.Records) + 1, []string{row}}, true); len(record.Cells) > 0 {
					sheet.Records = append(sheet.Records, record)
				}
				if len(sheet.Records) > mostRows {
					return sheet, true, errTooMany
				}
			}
		}
	}
	if sheet.Width == "" || count == "" {
		return sheet, true, phrase.New("MiniZinc data must give w, n and dims")
	}
	return sheet, true, sheet.checkCount(count)
}
