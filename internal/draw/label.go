package draw

import (
	"strings"
	"unicode"
)

// A Line is a line of text. X and Y are the middle of its baseline.
type Line struct {
	Text     string
	X, Y     float64
	Size     float64
	Vertical bool // it reads upwards
}

// In sizes of the text.
const (
	lineHeight = 1.2
	padding    = 0.6
	midHeight  = 0.35 // from the baseline to the middle of a capital
)

// label returns the fullest text that fits: name and size, the name alone, or else a shortened name.
func (f *Frame) label(lines []Line, room Rect, name, size string) []Line {
	for _, texts := range appendNameForms([][]string{{name, size}, {name + " · " + size}}, name) {
		lines = f.Fit(lines, room, texts)
		if len(lines) > 0 {
			break
		}
	}
	return lines
}

// shortenings are how many letters of a name to keep, each time in about half the room.
var shortenings = []int{16, 8, 4}

// appendNameForms adds a name on one line, on two, and cut ever shorter.
func appendNameForms(choices [][]string, name string) [][]string {
	choices = append(choices, []string{name})
	if words := strings.Fields(name); len(words) > 1 {
		upper, lower := words[:len(words)/2], words[len(words)/2:]
		choices = append(choices, []string{strings.Join(upper, " "), strings.Join(lower, " ")})
	}
	letters := []rune(name)
	for _, keep := range shortenings {
		if len(letters) > keep+1 {
			choices = append(choices, []string{strings.TrimSpace(string(letters[:keep])) + "…"})
		}
	}
	return choices
}

// Fit adds the texts as lines in the middle of room, as large as they can be, or adds none if that is too small.
func (f *Frame) Fit(lines []Line, room Rect, texts []string) []Line {
	const turnGain = 1.4 // how much larger turned text must be to be worth turning the head
	height := lineHeight * float64(len(texts))
	measure := f.Measure
	if measure == nil {
		measure = Width
	}
	width := 0.0
	for _, text := range texts {
		width = max(width, measure(text)+padding)
	}
	size := min(room.W/width, room.H/height, f.Largest)
	turned := min(room.H/width, room.W/height, f.Largest)
	vertical := turned > size*turnGain || size < f.Smallest
	if vertical {
		size = turned
	}
	for i := 0; i < len(texts) && size >= f.Smallest; i++ {
		line := Line{Text: texts[i], X: room.X + room.W/2, Y: room.Y + room.H/2, Size: size, Vertical: vertical}
		fromMiddle := float64(i) - float64(len(texts)-1)/2 // in lines
		offset := size * (lineHeight*fromMiddle + midHeight)
		if vertical {
			line.X += offset
		} else {
			line.Y += offset
		}
		lines = append(lines, line)
	}
	return lines
}

// The widths of letters, in sizes of the text.
const (
	narrowWidth  = 0.38
	usualWidth   = 0.62
	capitalWidth = 0.74
	fullWidth    = 1
)

// eastAsian is where the scripts begin whose letters fill a square.
const eastAsian = 0x2e80

// Width estimates, on the generous side, the width of a text of size 1 in a plain font.
func Width(text string) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" iljtfr.,:'·/()-", r):
			width += narrowWidth
		case strings.ContainsRune("mwMW…@%", r) || r > eastAsian:
			width += fullWidth
		case unicode.IsUpper(r):
			width += capitalWidth
		default:
			width += usualWidth
		}
	}
	return width
}

// OneLine turns line breaks and other control characters into blanks.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		separator := r == '\u2028' || r == '\u2029' // of lines and of paragraphs
		barredFromXML := r == 0xfffe || r == 0xffff
		if unicode.IsControl(r) || separator || barredFromXML {
			return ' '
		}
		return r
	}, text)
}
