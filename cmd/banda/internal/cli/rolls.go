package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"banda/internal/app/request"
	"banda/internal/app/rolls"
	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver/phrase"
)

var timesSigns = strings.NewReplacer("X", "x", "×", "x", "*", "x")

// parseRolls reads widths with commas, each perhaps with a sheet's length and a price,
// as in "1000:4.5,1370,1220x2440:38".
func parseRolls(text string) []draft.Roll {
	var offered []draft.Roll
	for roll := range strings.SplitSeq(text, ",") {
		if roll != "" {
			size, price, _ := strings.Cut(roll, ":")
			width, sheet, _ := strings.Cut(timesSigns.Replace(size), "x")
			offered = append(offered, draft.Roll{Width: width, Price: price, Sheet: sheet})
		}
	}
	return offered
}

// chooseRoll lists the rolls from the best down, and leaves the best in the task.
func (p *Program) chooseRoll(ctx context.Context, task *request.Task, offered []draft.Roll, prefix string) error {
	task.Options.Start = nil
	offered = slices.Clone(offered)
	for i := range offered { // on sheets, a width alone has the job's own length
		offered[i].Sheet = cmp.Or(offered[i].Sheet, task.Project.Job.Roll().Sheet)
	}
	offers, byCost, err := rolls.Rank(ctx, task.Project.Job, offered, task.Options)
	if err != nil {
		return err
	}
	p.status("")
	for i, offer := range offers {
		line := draw.OneLine(describeOffer(offer, byCost))
		fmt.Fprintf(p.Stderr, "%s%d. %s: %s\n", prefix, i+1, phrase.Excerpt(nameOf(offer.Roll)), line)
	}
	if len(offers) == 0 || offers[0].Result == nil {
		return fmt.Errorf("the job cannot be cut from any of the rolls")
	}
	best := offers[0]
	task.Project.Job = task.Project.Job.On(best.Roll)
	task.Project.Rolls = offered
	task.Order = &best.Order
	task.Result = best.Result
	return nil
}

func nameOf(roll draft.Roll) string {
	if roll.Sheet != "" {
		return "sheet " + roll.Width + " × " + roll.Sheet
	}
	return "roll " + roll.Width
}

func describeOffer(offer rolls.Offer, withCost bool) string {
	if offer.Result == nil {
		return offer.Fault.Error()
	}
	text := fmt.Sprintf("%s, area %s", offer.Amount(), offer.Order.Notation.Area(offer.Area))
	if withCost {
		text += ", cost " + offer.Order.Money(offer.Result.Height).Error()
	}
	return text
}
