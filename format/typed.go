package format

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"banda/solver"
	"banda/solver/phrase"
)

const (
	typedSize  = `(-?[0-9.][0-9.,]*(?:[ -][0-9]+/[0-9]+|/[0-9]+| ?[¼½¾⅛⅜⅝⅞])?(?: ?(?:mm|cm|in\b|ft\b|m\b|["'”″]))?)`
	typedSizes = `(?:([^0-9 -].*?)[ :,]+)??` + typedSize + `( ?[xX×*] ?)` + typedSize
	typedLabel = `(?:[ ,:-]+([^xX×* ].*|[xX][^0-9 ].*))?$`
)

// The two orders of a line: "3 x 600x400 shelf", and "shelf 600 x 400 x3", where the count may be left out.
var (
	countFirst = regexp.MustCompile(`^([0-9]+)( ?(?:[xX×*@]|pcs?|of|off) ?| )` + typedSizes + typedLabel)
	countLast  = regexp.MustCompile(`^` + typedSizes + `(?:([ ,]*(?:[xX×*]|qty:?) ?)([0-9]+)| \(([0-9]+)\))?` + typedLabel)
)

// typedPiece returns a line's name, count and sizes, or nil. It is not sure of three numbers that
// are spaced alike, and then takes the smaller end for the count.
func typedPiece(text string) (cells []string, sure bool) {
	first, last := countFirst.FindStringSubmatch(text), countLast.FindStringSubmatch(text)
	takeFirst, sure := last == nil, true
	if first != nil && last != nil && last[6] != "" {
		front, _ := strconv.Atoi(first[1])
		back, _ := strconv.Atoi(last[6])
		takeFirst, sure = front <= back, last[3] != last[5]
		if sure {
			// The count is set off from the sizes by more space than they are from each other.
			takeFirst = last[5] == strings.TrimSpace(last[5]) || strings.HasSuffix(last[3], " ") && !strings.HasPrefix(last[3], " ")
		}
	}
	switch {
	case takeFirst && first != nil:
		return []string{strings.TrimSpace(first[3] + " " + first[7]), first[1], first[4] + " × " + first[6]}, sure
	case last != nil:
		return []string{strings.TrimSpace(last[1] + " " + last[8]), cmp.Or(last[6], last[7], "1"), last[2] + " × " + last[4]}, sure
	}
	return nil, false
}

// readTyped reads a list with one piece on each line.
func readTyped(all []Record) (Sheet, bool, error) {
	const longestLine = 300
	sheet, matched := sheetOf("", Label, Copies, BothSizes), 0
	for i, line := range all {
		if i == headerWithin && 2*matched < i {
			break
		} else if i == headerWithin && len(all) > solver.MaxPieces+headerWithin {
			return sheet, true, errTooMany
		}
		text := strings.Join(strings.Fields(strings.ToValidUTF8(line.Cells[0][:min(len(line.Cells[0]), longestLine)], "")), " ")
		switch cells, sure := typedPiece(strings.TrimPrefix(strings.TrimLeft(text, "•* "), "- ")); {
		case cells != nil && !strings.HasPrefix(text, "#"):
			if matched++; !sure {
				sheet.notes = append(sheet.notes, phrase.New("row {}: “{}” and numbers like it could be read in two ways; it was read as {}",
					phrase.Int(line.Line), phrase.Excerpt(text), phrase.New("{} of {}", phrase.Text(cells[1]), phrase.Text(cells[2]))))
			}
			sheet.Records = append(sheet.Records, Record{line.Line, cells})
		case matched == 0 && !sizesWithin.MatchString(text) || strings.HasPrefix(text, "#") || !strings.ContainsAny(text, "0123456789"):
			sheet.notes = append(sheet.notes, skipped(line))
		default:
			sheet.Records = append(sheet.Records, Record{line.Line, []string{"", "1", line.Cells[0]}})
		}
	}
	return sheet, matched > 0 && 2*matched >= len(sheet.Records), nil
}

var sizesWithin = regexp.MustCompile(`[0-9] ?[xX×*]`)
