package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"banda/solver/phrase"
)

func textsOf(labels []Label) (texts []string) {
	for _, label := range labels {
		texts = append(texts, label.Text)
	}
	return texts
}

func TestTheLabelsOfAnInstantHaveTheirDigits(t *testing.T) {
	axis := Axis{High: 0.001, From: 30, To: 270}
	got := textsOf(axis.LabelsAcross(290, phrase.Language{Decimal: ","}))
	if want := []string{"0", "0,0002", "0,0004", "0,0006", "0,0008", "0,001"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestNoLabelRepeatsOrTouchesAnotherOrAnEdge(t *testing.T) {
	const width = 290
	random := rand.New(rand.NewPCG(3, 3))
	language := phrase.Language{Group: ","}
	for range trials {
		low := math.Pow(10, 15*random.Float64()-6)
		high := low * (1 + math.Pow(10, 8*random.Float64()-6))
		for _, empty := range []Axis{{From: 20, To: width - 10}, {From: 20, To: width - 10, Log: true}} {
			axis := empty.Cover(low, high)
			upright := textsOf(axis.Labels(22, language))
			if len(slices.Compact(slices.Clone(upright))) != len(upright) {
				t.Fatalf("%+v repeats itself: %q", axis, upright)
			}
			free := 0.0
			for _, label := range axis.LabelsAcross(width, language) {
				half := TextWidth(label.Text) / 2
				if label.At-half < free || label.At+half > width {
					t.Fatalf("%+v has no room for %+v", axis, label)
				}
				free = label.At + half
			}
		}
	}
}

func TestShortenKeepsWhatFits(t *testing.T) {
	long := strings.Repeat("waste=2% or ", 9)
	if got := Shorten(long, 100); TextWidth(got) > 100 || !strings.HasPrefix(got, "waste=2%") {
		t.Errorf("got %q", got)
	}
	if got := Shorten("stall=5", 100); got != "stall=5" {
		t.Errorf("got %q", got)
	}
}
