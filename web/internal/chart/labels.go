package chart

import (
	"math"
	"strconv"

	"banda/internal/draw"
	"banda/solver/phrase"
)

// textSize is that of a chart's text in drawing.css, in pixels.
const textSize = 10.5

// TextWidth returns the most room that a text takes in a chart.
func TextWidth(text string) float64 { return draw.Width(text) * textSize }

// Shorten cuts a text to the room that there is for it.
func Shorten(text string, room float64) string {
	letters := []rune(draw.OneLine(text))
	if TextWidth(string(letters)) <= room {
		return string(letters)
	}
	kept := 0
	for TextWidth(string(letters[:kept+1])+"…") <= room {
		kept++
	}
	return string(letters[:kept]) + "…"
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
