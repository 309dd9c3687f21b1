package draft

import (
	"testing"

	"banda/internal/units"
	"banda/solver/phrase"
)

func TestWhatToBuyIsRoundedUpInTheUnitOfTheShop(t *testing.T) {
	for _, c := range []struct {
		unit          units.Unit
		length, price string
		amount, cost  string
	}{
		{unit: units.MM, length: "39381", price: "10", amount: "39.39 m", cost: "393.90"},
		{unit: units.MM, length: "39390", price: "10", amount: "39.39 m", cost: "393.90"},
		{unit: units.MM, length: "7341.5", price: "6.50", amount: "7.35 m", cost: "47.78"},
		{unit: units.CM, length: "0.000001", price: "100", amount: "0.01 m", cost: "1.00"},
		{unit: units.In, length: "216", price: "$12/yd", amount: "6 yd", cost: "72.00"},
		{unit: units.In, length: "216 1/64", price: "$12/yd", amount: "6 1/8 yd", cost: "73.50"},
		{unit: units.In, length: "218", price: "4", amount: "6 1/8 yd", cost: "73.50"}, // a bare price is a foot's
		{unit: units.In, length: "218", price: "4/ft", amount: "18 1/4 ft", cost: "73.00"},
		{unit: units.In, length: "100", price: "10/m", amount: "2.54 m", cost: "25.40"},
		{unit: units.In, length: "10", price: "1/in", amount: "3/8 yd", cost: "13.50"},
		{unit: units.MM, length: "914.5", price: "8/yd", amount: "1 1/8 yd", cost: "9.00"},
		{unit: units.Ft, length: "10.1", price: "4", amount: "10 1/4 ft", cost: "41.00"},
		{unit: units.Yd, length: "9999999.9", price: "1", amount: "10000000 yd", cost: "10000000.00"},
		{unit: units.None, length: "20.5", price: "2", amount: "20.5", cost: "41.00"},
	} {
		job := Draft{Unit: c.unit, Width: "1", Price: c.price, Rows: []Row{{W: "1", H: c.length}}}
		order, faults := job.Order()
		if faults != nil {
			t.Fatal(c, faults)
		}
		got := order.ToBuy(order.Pieces[0].H)
		if got.Amount.In(phrase.Language{}) != c.amount || string(units.Money(got.Cost)) != c.cost {
			t.Errorf("%+v: got %+v", c, got)
		}
	}
}
