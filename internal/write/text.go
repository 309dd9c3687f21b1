package write

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/solver/phrase"
)

func writeText(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	for _, fact := range plan.summary() {
		fmt.Fprintln(w, fact.In(plan.Language))
	}
	if plan.Result.Reason != "" {
		fmt.Fprintln(w, plan.Result.Why().In(plan.Language))
	}
	spread := draw.NewSpread(&plan.Order.Job, plan.Result.Layout, true)
	if err := writePlacements(w, plan, spread, meter); err != nil {
		return err
	}
	sheet := -1
	for _, cut := range spread.Cuts() {
		if cut.Sheet != sheet {
			sheet = cut.Sheet
			fmt.Fprintln(w)
			if spread.HasSheets() {
				fmt.Fprintln(w, spread.PanelOf(sheet).Title().In(plan.Language))
			}
		}
		fmt.Fprintln(w, cut.Instruction(plan.Order.Notation).In(plan.Language))
	}
	return nil
}

// writePlacements lists equal sheets once. Sheets and sections count from 1 here, as in the pictures.
func writePlacements(w io.Writer, plan *Plan, spread *draw.Spread, meter progress.Meter) error {
	o := plan.Order
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	header := "piece\tx\ty\tw\th\tturned"
	switch {
	case o.Sheet > 0:
		header += "\tsheet"
	case o.Section > 0:
		header += "\tsection"
	}
	fmt.Fprintln(table, "\n"+header)
	spell := o.Notation.Number
	for i, p := range plan.Result.Layout {
		meter.Step(i, len(plan.Result.Layout))
		sheet, y := o.OnSheet(p.Y)
		panel := spread.PanelOf(sheet)
		if panel.Sheet != sheet {
			continue
		}
		name := phrase.Excerpt(draw.OneLine(o.PieceName(p.Piece)))
		turned := "no"
		if p.Rotated {
			turned = "yes"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s", name, spell(p.X), spell(y), spell(p.W), spell(p.H), turned)
		switch {
		case panel.Count > 1:
			fmt.Fprintf(table, "\t%d–%d (× %d)", sheet+1, sheet+panel.Count, panel.Count)
		case o.Sheet > 0:
			fmt.Fprintf(table, "\t%d", sheet+1)
		case o.Section > 0:
			fmt.Fprintf(table, "\t%d", SectionOf(spread.Sections, p)+1)
		}
		fmt.Fprintln(table)
	}
	return table.Flush()
}

func writeBatchText(w *bufio.Writer, batch Batch, meter progress.Meter) error {
	language := batch.Plans[0].Language
	fmt.Fprintln(w, phrase.New("What to buy").In(language))
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	writeRow := func(row []phrase.Arg) {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = string(phrase.Excerpt(draw.OneLine(cell.In(language))))
		}
		fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	writeRow(PurchaseTitles)
	for _, plan := range batch.Plans {
		writeRow(plan.Purchase())
	}
	if err := table.Flush(); err != nil {
		return err
	}
	if total := batch.Total(); !total.Empty() {
		fmt.Fprintln(w, total.In(language))
	}
	for i, plan := range batch.Plans {
		fmt.Fprintf(w, "\n%s\n", draw.OneLine(phrase.New("Material: {}", MaterialTitle(plan.Material)).In(language)))
		if err := writeText(w, plan, meter.Of(i, len(batch.Plans))); err != nil {
			return err
		}
	}
	return nil
}
