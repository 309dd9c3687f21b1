package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"banda/internal/draw"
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

func TestWrapKeepsWhatFits(t *testing.T) {
	for text, want := range map[string]string{
		"stall=5":                         "stall=5",
		"waste=12%..2% or iterations=500": "waste=12%..2% or|iterations=500",
		"waste=12%..2% or iterations=500 or seconds=1": "waste=12%..2% or|iterations=500 or…",
		strings.Repeat("9", 40):                        strings.Repeat("9", 15) + "…",
	} {
		if got := strings.Join(Wrap(text, 110, 2), "|"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheLabelsOfCrowdedDotsStayApartAndInThePlot(t *testing.T) {
	plot := Plot{Y: Axis{From: 200, To: 20}}
	random := rand.New(rand.NewPCG(4, 4))
	for range trials {
		var taken []draw.Rect
		level := 30 + 130*random.Float64()
		for range 10 {
			box := plot.Beside(100+15*random.Float64(), level+30*random.Float64(), "10", taken)
			for _, other := range taken {
				if _, overlaps := box.Clip(other); overlaps || box.Y < plot.Y.To || box.Y > plot.Y.From {
					t.Fatalf("%+v has no room among %+v", box, taken)
				}
			}
			taken = append(taken, box)
		}
	}
}
