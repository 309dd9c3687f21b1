package format

import (
	"cmp"
	"regexp"
	"strings"
)

const (
	typedSize  = `-?[0-9.][0-9.,]*(?:[ -][0-9]+/[0-9]+|/[0-9]+| ?[¼½¾⅛⅜⅝⅞])?(?: ?(?:mm|cm|in\b|ft\b|m\b|["'”″]))?`
	typedTimes = ` ?[xX×*] ?`
)

// typedLine matches "3 x 600x400 shelf", "shelf 600 x 400 x3" and the like.
var typedLine = regexp.MustCompile(`^(?:[-•*] )?(?:([0-9]+)(?: ?(?:[xX×*@]|pcs?|of|off) ?| ))??(?:([^0-9 -].*?)[ :,]+)??(` +
	typedSize + `)` + typedTimes + `(` + typedSize + `)(?:[ ,]*(?:[xX×*]|qty:?) ?([0-9]+)\b| \(([0-9]+)\))?(?:[ ,:-]+([^xX×* ].*|[xX][^0-9 ].*))?$`)

// leadingCount tells "3 x 600x400", where the first number is a count, from "600x400 x3".
var leadingCount = regexp.MustCompile(`^[0-9]+ ?[xX×*] |^[0-9]+ [xX×*]`)

// readTyped reads a list with one piece on each line.
func readTyped(all []Record) (Sheet, bool, error) {
	const longestLine = 300
	sheet, matched := sheetOf("", Label, Copies, BothSizes), 0
	for i, line := range all {
		if i == headerWithin && 2*matched < i {
			break
		}
		text := strings.Join(strings.Fields(line.Cells[0]), " ")
		record, count := Record{Line: line.Line}, ""
		if lead := leadingCount.FindString(text); lead != "" && len(text) < longestLine && spacedOut(text[len(lead):]) {
			count, text = strings.TrimRight(lead, "xX×* "), strings.TrimSpace(text[len(lead):])
		}
		switch match := typedLine.FindStringSubmatch(text[:min(len(text), longestLine)]); {
		case match != nil:
			matched++
			record.Cells = []string{strings.TrimSpace(match[2] + " " + match[7]), cmp.Or(count, match[1], match[5], match[6], "1"), match[3] + " × " + match[4]}
			sheet.Records = append(sheet.Records, record)
		case matched == 0 && !times.MatchString(text) || strings.HasPrefix(text, "#") || !strings.ContainsAny(text, "0123456789"):
			sheet.notes = append(sheet.notes, skipped(line))
		default:
			sheet.Records = append(sheet.Records, Record{line.Line, []string{"", "1", line.Cells[0]}})
		}
	}
	return sheet, matched > 0 && 2*matched >= len(sheet.Records), nil
}

// spacedOut reports whether what follows a leading number is a whole piece without a count of its own.
func spacedOut(rest string) bool {
	match := typedLine.FindStringSubmatch(strings.TrimSpace(rest))
	return match != nil && match[1]+match[5]+match[6] == ""
}
