package table

import (
	"regexp"
	"slices"
	"strings"

	"banda/internal/limit"
	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/words"
	"banda/internal/units"
)

// thicknessWithin finds a board's thickness among words, as in "18mm MDF" or `3/4" ply`.
var thicknessWithin = regexp.MustCompile(
	`(?i)(?:^|[^0-9.,/])([0-9]{1,2}(?:[.,][0-9]+)? ?(?:mm|мм)|[0-9]/[0-9]{1,2} ?(?:"|”|″|in))`)

// ThicknessIn returns the thickness that a heading or a name gives, or "".
func ThicknessIn(text string) string {
	match := thicknessWithin.FindStringSubmatch(units.Spell(text))
	if match == nil || words.Among(text).Has(words.Extra) {
		return ""
	}
	return match[1]
}

// NamesMaterial reports whether a heading says what the pieces under it are cut from.
func NamesMaterial(text string) bool {
	isYards := func(word string) bool { return units.Named(word) == units.Yd }
	hasYardage := HasDigit(text) && slices.ContainsFunc(words.Split(text), isYards)
	return words.Among(text).Has(words.Stuff) || hasYardage || ThicknessIn(text) != ""
}

// UnitOfHeading returns the unit that a line such as "All sizes in cm" gives to those below, or None.
func UnitOfHeading(text string) units.Unit {
	plain := words.Split(text)
	for i, word := range plain {
		unit := units.Named(word)
		lastWord := i == len(plain)-1
		if unit == units.None || word == "in" && !lastWord || i > 0 && HasDigit(plain[i-1]) {
			continue
		}
		// A table has feet, fabric is sold by the yard, and CM may be somebody's initials.
		isMetric := (unit == units.MM || unit == units.CM) && (strings.Contains(text, word) || len(plain) == 1)
		isOnlyUnit := isMetric || unit == units.In && word != "in"
		followsIn := i > 0 && slices.Contains([]string{"in", "en", "em"}, plain[i-1])
		if isOnlyUnit || followsIn || words.Among(text).Has(words.Size|words.Unit) && word != "in" {
			return unit
		}
	}
	return units.None
}

// isHeading tells a row that heads those below it from a piece whose sizes were forgotten.
func isHeading(r cells.Record) bool {
	if !isTitle(r) {
		return false
	}
	text, _ := lone(r)
	const letterOrNumber = 2 // as in "Fabric A"
	telling := slices.DeleteFunc(words.Split(text), func(word string) bool { return len(word) <= letterOrNumber })
	endsInStuff := len(telling) > 0 && words.Kinds(telling[len(telling)-1]).Has(words.Stuff)
	hasOneSize := len(Sides(text)) < 2 || !IsNumber(Sides(text)[1])
	return hasOneSize && (strings.HasSuffix(text, ":") || isBracketed(r) || endsInStuff ||
		ThicknessIn(text) != "")
}

// GroupBy deals with the headings among a table's rows. If they name materials, each row gets its own in a new column.
// Otherwise they are left out. The headings are in the order of their lines.
func (t *Table) GroupBy(headings []cells.Record) error {
	over := t.headingsOver(headings)
	namesMaterial := func(heading int) bool { return NamesMaterial(headingText(headings[heading])) }
	used := slices.DeleteFunc(slices.Compact(slices.Clone(over)), func(heading int) bool { return heading < 0 })
	groups := !t.Columns.Has(roles.Material) && slices.ContainsFunc(used, func(heading int) bool {
		return heading != over[0] && namesMaterial(heading)
	})
	for i, heading := range headings {
		_, isUsed := slices.BinarySearch(used, i)
		if (!groups || !isUsed) && !words.Is(headingText(heading), words.Parts) {
			t.Skip(heading)
		}
	}
	if !groups {
		return nil
	}
	if len(t.Records)*len(t.Columns) > limit.Cells {
		return limit.ErrTooMany
	}
	for i, heading := range over {
		if r := &t.Records[i]; heading >= 0 && len(r.Cells) <= len(t.Columns) {
			r.Set(len(t.Columns), headingText(headings[heading]))
		} else if heading >= 0 {
			r.Cells = slices.Insert(r.Cells, len(t.Columns), headingText(headings[heading]))
		}
	}
	t.Columns = append(t.Columns, roles.Column{Role: roles.Material})
	return nil
}

// headingsOver returns the heading of each record, or -1. Of several in a row, one that names a material stands.
func (t *Table) headingsOver(headings []cells.Record) []int {
	over := make([]int, len(t.Records))
	current, next := -1, 0
	for i, r := range t.Records {
		for named := false; next < len(headings) && headings[next].Line < r.Line; next++ {
			if names := NamesMaterial(headingText(headings[next])); names || !named {
				current, named = next, names
			}
		}
		over[i] = current
	}
	return over
}

func headingText(r cells.Record) string { return strings.Trim(string(Excerpt(r)), " :#*=-_[]") }
