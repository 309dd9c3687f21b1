// Package rolls packs one job on several widths, or sizes of sheet, and ranks them.
package rolls

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// An Offer is the job on one roll.
type Offer struct {
	Roll       draft.Roll
	Order      draft.Order
	Result     *solver.Result // nil if the job cannot be cut from the roll
	Fault      phrase.Phrase
	Area, Cost float64
}

// Amount says how much stock a usable offer takes.
func (o Offer) Amount() phrase.Phrase {
	if o.Order.Sheet > 0 {
		return draft.SheetCount(o.Order.Sheets(o.Result.Height))
	}
	return phrase.New("length {}", o.Order.Notation.Length(o.Result.Height))
}

func (o Offer) usable() bool { return o.Result != nil }

// Rank packs the draft on each roll in turn, and returns the offers from the best down: by cost if
// every usable roll has a price in one currency, or else by area. If ctx ends, it ranks the rolls tried so far,
// and tries on only until one can be used.
func Rank(
	ctx context.Context, job draft.Draft, rolls []draft.Roll, options solver.Options,
) (offers []Offer, byCost bool, err error) {
	if err := options.Validate(); err != nil {
		return nil, false, err
	}
	for _, roll := range rolls {
		if ctx.Err() != nil && slices.ContainsFunc(offers, Offer.usable) {
			break
		}
		offer, err := pack(ctx, job, roll, options)
		if err != nil {
			return nil, false, err
		}
		offers = append(offers, offer)
	}
	byCost = allPriced(offers)
	expense := func(o Offer) float64 {
		switch {
		case !o.usable():
			return math.Inf(1)
		case byCost:
			return o.Cost
		}
		return o.Area
	}
	sort.SliceStable(offers, func(i, j int) bool { return expense(offers[i]) < expense(offers[j]) })
	return offers, byCost, nil
}

// pack makes one offer. A roll that does not suit the job is no error, but an offer with a fault.
func pack(ctx context.Context, job draft.Draft, roll draft.Roll, options solver.Options) (Offer, error) {
	onRoll := job.On(roll)
	order, faults := onRoll.Order()
	if faults != nil {
		return Offer{Roll: roll, Order: order, Fault: job.Explain(faults[0])}, nil
	}
	if err := order.Admits(options.Method); err != nil {
		return Offer{Roll: roll, Order: order, Fault: phrase.Of(err)}, nil
	}
	result, err := solver.Solve(ctx, order.Job, options)
	if err != nil {
		return Offer{}, err
	}
	return Offer{
		Roll:   roll,
		Order:  order,
		Result: &result,
		Area:   order.Width.Float() * order.Bought(result.Height).Float(),
		Cost:   order.Cost(result.Height),
	}, nil
}

// allPriced reports whether the costs can be compared: each usable roll has one, and no two currencies differ.
func allPriced(offers []Offer) bool {
	var currency units.Currency
	for _, offer := range offers {
		if !offer.usable() {
			continue
		}
		currency = cmp.Or(currency, offer.Order.Currency)
		if !offer.Order.IsPricedIn(currency) {
			return false
		}
	}
	return true
}
