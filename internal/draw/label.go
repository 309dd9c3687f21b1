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

// label returns the fullest text that fits: name and size, the name alone, or else a mark or a shortened name.
func (f *Frame) label(lines []Line, room Rect, piece int, name, size string) []Line {
	choices := [][]string{{name, size}, {name + " · " + size}}
	if f.Mark != nil {
		choices = append(choices, []string{f.Mark(piece)})
	} else {
		choices = append(choices, []string{name})
		if words := strings.Fields(name); len(words) > 1 {
			choices = append(choices, []string{strings.Join(words[:len(words)/2], " "), strings.Join(words[len(words)/2:], " ")})
		}
		for _, keep := range []int{16, 8, 4} {
			if letters := []rune(name); len(letters) > keep+1 {
				choices = append(choices, []string{strings.TrimSpace(string(letters[:keep])) + "…"})
			}
		}
	}
	for _, texts := range choices {
		if lines = f.fit(lines, room, texts); len(lines) > 0 {
			break
		}
	}
	return lines
}

func (f *Frame) fit(lines []Line, room Rect, texts []string) []Line {
	const turnGain = 1.4 // how much larger turned text must be to be worth turning the head
	width, height := 0.0, lineHeight*float64(len(texts))
	for _, text := range texts {
		width = max(width, Width(text)+padding)
	}
	size, turned := min(room.W/width, room.H/height, f.Largest), min(room.H/width, room.W/height, f.Largest)
	vertical := turned > size*turnGain || size < f.Smallest
	if vertical {
		size = turned
	}
	for i := 0; i < len(texts) && size >= f.Smallest; i++ {
		line := Line{texts[i], room.X + room.W/2, room.Y + room.H/2, size, vertical}
		if offset := size * (lineHeight*(float64(i)-float64(len(texts)-1)/2) + midHeight); vertical {
			line.X += offset
		} else {
			line.Y += offset
		}
		lines = append(lines, line)
	}
	return lines
}

// Width estimates, on the generous side, the width of a text of size 1 in a plain font.
func Width(text string) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" iljtfr.,:'·/()-", r):
			width += 0.38
		case strings.ContainsRune("mwMW…@%", r) || r > 0x2e80:
			width++
		case unicode.IsUpper(r):
			width += 0.74
		default:
			width += 0.62
		}
	}
	return width
}

// OneLine turns line breaks and other control characters into blanks.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
