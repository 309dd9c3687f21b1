package importer

import (
	"slices"
	"strings"

	"banda/internal/draft"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/read/words"
	"banda/solver/phrase"
)

// aside returns why the record is not a piece, if it is not.
func (c *cursor) aside() draft.Omission {
	s := c.sizes()
	across, along := s.across.text, s.along.text
	first := c.Cell(slices.IndexFunc(c.Cells, func(cell string) bool { return cell != "" }))
	repeatsHeader := across != "" && across == s.across.title
	switch {
	case c.has(roles.Enabled) && meaning(c.get(roles.Enabled)).Has(words.No):
		return draft.SwitchedOff
	case c.isTotal(first, across, along), c.isRemark(first, across, along), repeatsHeader:
		return draft.NotAPiece
	case keyword(c.get(roles.Copies)) == "0":
		return draft.NoCopies
	}
	return ""
}

// setAside leaves the record out, and returns why. A ruled line goes without a note.
func (im *importer) setAside() phrase.Phrase {
	why := im.aside()
	var message phrase.Phrase
	switch why {
	case draft.SwitchedOff:
		message = phrase.New("row {} is switched off, and is left out", phrase.Int(im.Line))
	case draft.NoCopies:
		message = phrase.New("row {} has a quantity of 0, and is left out", phrase.Int(im.Line))
	default:
		message = table.NotAPiece(im.Record)
	}
	if !table.IsRule(im.Record) {
		im.note(message)
		im.leftOut = append(im.leftOut, LeftOut(im.Record, why))
	}
	return message
}

// isTotal tells a row of totals from a piece that is called "Total": totals lack a size, or are the last row.
func (c *cursor) isTotal(first, across, along string) bool {
	lacksSize := across == "" || along == ""
	if !lacksSize && hasDigit(across, along) && across != first && !c.isLast() {
		return false
	}
	plain := words.Split(first)
	return words.Is(first, words.Total) || lacksSize && len(plain) > 0 && words.Kinds(plain[0]).Has(words.Total)
}

// isRemark reports whether a record with no sizes is a sentence, a comment, a ruled line, a footer, a note beside
// the table, an empty line of a form, or a row of another type, such as hardware.
func (c *cursor) isRemark(first, across, along string) bool {
	if hasDigit(across, along) {
		return false
	}
	label, blank := c.get(roles.Label), across == "" && along == ""
	sentence := len(c.Cells) == 1 && len(words.Split(first)) > 2
	comment := strings.HasPrefix(first, "#")
	ruled := keyword(strings.Join(c.Cells, "")) == ""
	footer := label == "" && blank && c.isLast()
	unfilled := blank && c.get(roles.Copies) == "" && (label == "" || table.IsCount(label))
	rowType := words.Among(c.Cell(c.types))
	// The quantity of a group may multiply its pieces, so only one of a single copy is left out.
	ofOtherType := blank && (rowType.Has(words.Extra) || rowType.Has(words.Sets) && c.get(roles.Copies) == "1")
	return sentence || comment || ruled || footer || unfilled || ofOtherType
}

func hasDigit(across, along string) bool { return table.HasDigit(across) || table.HasDigit(along) }
