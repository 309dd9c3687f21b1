package web

import (
	"fmt"
	"strconv"

	"banda/internal/draft"
)

// digitsOf returns about how many digits wide a number is.
func digitsOf(text string) (digits float64) {
	const narrow, wide = 0.6, 1.6
	for _, r := range text {
		switch r {
		case ' ', '.', ',', '/', '"', '\'':
			digits += narrow
		case 'm':
			digits += wide
		default:
			digits++
		}
	}
	return digits
}

// widths is [columnWidths], kept for as long as the rows are the same ones: scrolling and hovering ask for it.
func (t *tableView) widths(rows []draft.Row) string {
	if len(rows) == 0 || len(rows) != len(t.measured) || &rows[0] != &t.measured[0] {
		t.measured, t.style = rows, columnWidths(rows)
	}
	return t.style
}

// columnWidths returns the style that widens the table's columns to their longest numbers. Where that would leave
// the names no room, it makes the type smaller instead.
func columnWidths(rows []draft.Row) string {
	const mostDigits, smallestType = 18, 0.6 // in all the columns of numbers; as a share of the usual type
	var width, length, copies float64
	for i := range rows {
		width = max(width, digitsOf(rows[i].W))
		length = max(length, digitsOf(rows[i].H))
		copies = max(copies, digitsOf(rows[i].Copies))
	}
	number := float64(len(strconv.Itoa(len(rows) + 1)))
	shrink := min((mostDigits-number)/max(width+length+copies, 1), 1)
	return fmt.Sprintf("--number:%v;--width:%.1f;--length:%.1f;--copies:%.1f;--type:%.2f",
		number, width*shrink, length*shrink, copies*shrink, max(shrink, smallestType))
}
