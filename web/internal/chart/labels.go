package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"banda/internal/draw"
	"banda/solver/phrase"
)

// textSize is that of a chart's text in drawing.css, in pixels.
const textSize = 10.5

// TextWidth returns the most room that a text takes in a chart.
func TextWidth(text string) float64 { return draw.Width(text) * textSize }

// Wrap breaks a text between words into lines that fit the room. What is too much for so many is cut short.
func Wrap(text string, room float64, most int) []string {
	lines := []string{""}
	for _, word := range strings.Fields(draw.OneLine(text)) {
		last := &lines[len(lines)-1]
		longer := strings.TrimSpace(*last + " " + word)
		if *last == "" || TextWidth(longer) <= room || len(lines) == most {
			*last = longer
		} else {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = shorten(line, room)
	}
	return lines
}

func shorten(text string, room float64) string {
	if TextWidth(text) <= room {
		return text
	}
	letters, kept := []rune(text), 0
	for TextWidth(string(letters[:kept+1])+"…") <= room {
		kept++
	}
	return strings.TrimSpace(string(letters[:kept])) + "…"
}

// Beside returns where the label of a dot goes: as near over it, or else under it, as the plot has room
// beside the boxes that are taken.
func (p Plot) Beside(x, y float64, text string, taken []draw.Rect) draw.Rect {
	const lineHeight, clearOfDot = textSize + 1, 5
	box := draw.Rect{X: x - TextWidth(text)/2, W: TextWidth(text), H: lineHeight}
	meets := func(other draw.Rect) bool {
		_, overlaps := box.Clip(other)
		return overlaps
	}
	for box.Y = y - clearOfDot - box.H; box.Y >= p.Y.To; box.Y-- {
		if !slices.ContainsFunc(taken, meets) {
			return box
		}
	}
	for box.Y = y + clearOfDot; box.Y+box.H < p.Y.From && slices.ContainsFunc(taken, meets); {
		box.Y++
	}
	return box
}

// A Label is a tick's number, at its position on the axis.
type Label struct {
	At   float64
	Text string
}

// Labels returns the ticks that lie the given distance apart, each with all of its digits, so that no two read alike.
func (a Axis) Labels(apart float64, language phrase.Language) (labels []Label) {
	const soundDigits = 12 // a multiple of a step has noise past these
	for _, tick := range a.Ticks(apart) {
		round, _ := strconv.ParseFloat(strconv.FormatFloat(math.Abs(tick), 'g', soundDigits, 64), 64)
		number := phrase.Number(strconv.FormatFloat(round, 'f', -1, 64))
		labels = append(labels, Label{At: a.At(tick), Text: number.In(language)})
	}
	return labels
}

// LabelsAcross is like Labels for an axis that runs across a figure of the given width.
// It leaves out those that would touch another, or an edge.
func (a Axis) LabelsAcross(width float64, language phrase.Language) (labels []Label) {
	const leastApart, space = 40, 8 // pixels
	apart := max(leastApart, Widest(a.Labels(leastApart, language))+space)
	free := 0.0
	for _, label := range a.Labels(apart, language) {
		if half := TextWidth(label.Text) / 2; label.At-half >= free && label.At+half <= width {
			labels = append(labels, label)
			free = label.At + half
		}
	}
	return labels
}

// Widest returns the room that the longest of some labels takes.
func Widest(labels []Label) (widest float64) {
	for _, label := range labels {
		widest = max(widest, TextWidth(label.Text))
	}
	return widest
}
