package rolls

import (
	"context"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
)

// squares takes 2 m of a roll that is 500 to 999 mm wide, 1 m from 1000 mm, and 0.5 m from 2000 mm.
var squares = draft.Draft{
	Unit:  units.MM,
	Width: "700",
	Price: "99",
	Rows:  []draft.Row{{Label: "Square", W: "500", H: "500", Copies: "4"}},
}

var oneTry = solver.Options{Method: "random", Stop: "iterations=1", Workers: 1}

func widthsOf(offers []Offer) []string {
	var widths []string
	for _, offer := range offers {
		widths = append(widths, offer.Roll.Width)
	}
	return widths
}

func TestOnTakesTheRollsPriceEvenIfItHasNone(t *testing.T) {
	got := squares.On(draft.Roll{Width: "1200"})
	if got.Width != "1200" || got.Price != "" || !slices.Equal(got.Rows, squares.Rows) {
		t.Errorf("%+v", got)
	}
}

func TestTheOrderOfOffers(t *testing.T) {
	for _, test := range []struct {
		name   string
		rolls  []draft.Roll
		want   []string
		byCost bool
	}{
		{
			name:  "by area without prices",
			rolls: []draft.Roll{{Width: "600"}, {Width: "1400"}, {Width: "1100"}},
			want:  []string{"1100", "600", "1400"},
		},
		{
			name:   "by cost with prices",
			rolls:  []draft.Roll{{Width: "1000", Price: "9"}, {Width: "600", Price: "4"}},
			want:   []string{"600", "1000"},
			byCost: true,
		},
		{
			name:   "by cost for the same length",
			rolls:  []draft.Roll{{Width: "1000", Price: "$3/ft"}, {Width: "1100", Price: "$8/yd"}},
			want:   []string{"1100", "1000"},
			byCost: true,
		},
		{
			name:  "by area if currencies differ",
			rolls: []draft.Roll{{Width: "600", Price: "£1"}, {Width: "1000", Price: "9 €"}},
			want:  []string{"1000", "600"},
		},
		{
			name:  "by area if one price is missing",
			rolls: []draft.Roll{{Width: "600"}, {Width: "1000", Price: "9"}},
			want:  []string{"1000", "600"},
		},
		{
			name:   "unusable rolls come last, and need no price",
			rolls:  []draft.Roll{{Width: "400"}, {Width: "1000", Price: "9"}, {Width: "x"}, {Width: "600", Price: "4"}},
			want:   []string{"600", "1000", "400", "x"},
			byCost: true,
		},
		{
			name:  "equal offers keep their order",
			rolls: []draft.Roll{{Width: "1000"}, {Width: "2 m"}, {Width: "500"}},
			want:  []string{"1000", "2 m", "500"},
		},
	} {
		offers, byCost, err := Rank(t.Context(), squares, test.rolls, oneTry)
		if err != nil || byCost != test.byCost || !slices.Equal(widthsOf(offers), test.want) {
			t.Errorf("%s: %v, by cost %v, %v", test.name, widthsOf(offers), byCost, err)
		}
	}
}

func TestAnOfferHasALayoutOrAFault(t *testing.T) {
	offers, _, err := Rank(t.Context(), squares, []draft.Roll{{Width: "600", Price: "4.50"}, {Width: "400"}}, oneTry)
	if err != nil || len(offers) != 2 {
		t.Fatal(offers, err)
	}
	usable, narrow := offers[0], offers[1]
	if err := usable.Order.Check(usable.Result.Layout); err != nil {
		t.Error(err)
	}
	if usable.Area != 600*2000 || usable.Cost != 9 || !usable.Fault.Empty() {
		t.Errorf("area %v, cost %v, fault %q", usable.Area, usable.Cost, usable.Fault)
	}
	if narrow.Result != nil || !strings.Contains(narrow.Fault.Error(), "Square") {
		t.Errorf("result %v, fault %q", narrow.Result, narrow.Fault)
	}
}

func TestAnInterruptionRanksTheRollsTriedSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	endless := oneTry
	endless.Stop = "never"
	endless.Progress = func(solver.Result) { cancel() }
	offers, _, err := Rank(ctx, squares, []draft.Roll{{Width: "600"}, {Width: "1000"}}, endless)
	if err != nil || !slices.Equal(widthsOf(offers), []string{"600"}) || offers[0].Result == nil {
		t.Errorf("%+v, %v", offers, err)
	}
}

func TestBadOptionsAreAnErrorAndNoRollsFault(t *testing.T) {
	offers, _, err := Rank(t.Context(), squares, []draft.Roll{{Width: "600"}}, solver.Options{Method: "best"})
	if err == nil || offers != nil {
		t.Errorf("%+v, %v", offers, err)
	}
}
