package pdf

import (
	"banda/internal/write"
	"banda/solver/phrase"
)

// purchaseColumns are the left edges of the columns of what to buy, and its right edge.
var purchaseColumns = []float64{pageMargin, 72, 98, 124, 152, 172, pageWidth - pageMargin}

// purchases writes the page that opens a cut sheet of several materials.
func (c *cutSheet) purchases(batch write.Batch) {
	c.y += rowHeight
	c.line(bodyText*1.2, phrase.New("What to buy").In(c.Language))
	c.row(purchaseColumns, write.PurchaseTitles...)
	c.underline()
	for _, plan := range batch.Plans {
		if c.y+2*rowHeight > pageBottom {
			c.newPage()
		}
		c.row(purchaseColumns, plan.Purchase()...)
	}
	if total := batch.Total(); !total.Empty() {
		c.underline()
		c.row([]float64{pageMargin, pageWidth - pageMargin}, total)
	}
}
