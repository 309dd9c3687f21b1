package pdf

import (
	"banda/internal/draft"
	"banda/internal/draw"
	"banda/internal/write"
	"banda/solver/phrase"
)

var amountText = style{size: 11, bold: true}

// whatToBuy opens a plan's first page with the order for the shop, and then the facts of the layout.
func (c *cutSheet) whatToBuy() {
	o, length := c.Order, c.Result.Height
	purchase := o.ToBuy(length)
	c.heading(phrase.New("What to buy"))
	c.addLine(amountText, c.say(purchase.Amount))
	c.y -= amountText.size * (leading - 1) / 2
	large := style{size: headingText.size}
	if c.material != "" {
		c.paragraph(large, phrase.New("Material: {}", phrase.Text(c.material)))
	}
	if o.Sheet > 0 {
		c.paragraph(large, phrase.New("Size of a sheet: {}", o.StockSize()))
	} else {
		c.paragraph(large, phrase.New("Width of the roll: {}", o.StockSize()))
	}
	if o.Price > 0 {
		c.paragraph(large, c.cost(purchase))
	}
	c.y += bodyText.size
	for _, fact := range c.Facts() {
		c.paragraph(bodyText, fact)
	}
}

// cost also gives that of the exact length, which the other exports have, if rounding up adds to it.
func (c *cutSheet) cost(purchase draft.Purchase) phrase.Phrase {
	currency, exact := c.Order.Currency, c.Order.Cost(c.Result.Height)
	const halfCent = 0.005
	if purchase.Cost-exact <= halfCent+noise {
		return phrase.New("Cost: {}", c.money(currency, purchase.Cost))
	}
	return phrase.New("Cost: {} ({} for the exact length)", c.money(currency, purchase.Cost), c.money(currency, exact))
}

// leftOut lists the rows of the list that are not in the job.
func (d *document) leftOut(origin draft.Origin) {
	if origin.RowsLeftOut() == 0 {
		return
	}
	d.heading(phrase.New("Rows left out at import, and not in this plan: {}", phrase.Int(origin.RowsLeftOut())))
	for _, line := range origin.Omissions() {
		d.paragraph(listText, line)
	}
}

// caveats says what the sheet itself leaves out.
func (c *cutSheet) caveats() {
	if c.unnamed != nil {
		c.y += bodyText.size
		c.paragraph(bodyText, phrase.New("The names of these pieces cannot be printed: {}", c.marks(c.unnamed)))
	}
	if !c.hasLists() {
		caveat := phrase.New("with more than {} pieces to draw, the PDF has no lists to tick off: "+
			"the CSV has every position, and the text every cut", phrase.Int(mostListed))
		c.warn(caveat)
		c.y += bodyText.size
		c.paragraph(bodyText, phrase.New("Note: {}.", caveat))
	}
}

// purchases writes the page that opens a cut sheet of several materials.
func (d *document) purchases(title string, batch write.Batch, sheets []*cutSheet) {
	t := table{
		title: d.say(phrase.New("What to buy")),
		columns: []column{
			{width: 60, isName: true}, {width: 24, align: right, bold: true}, {width: 27, align: right},
			{width: 27, align: right}, {width: 18, align: right}, {width: 28, align: right},
		},
		style: bodyText,
	}
	for i, title := range write.PurchaseTitles {
		t.columns[i].title = d.say(title)
	}
	var origin draft.Origin
	for _, c := range sheets {
		var cells []string
		for _, cell := range c.Purchase() {
			cells = append(cells, d.say(cell))
		}
		if c.material != "" {
			cells[0] = c.material
		}
		if c.Order.Price > 0 {
			cells[len(cells)-1] = d.say(d.money(c.Order.Currency, c.Order.ToBuy(c.Result.Height).Cost))
		}
		t.rows = append(t.rows, row{cells: cells})
		origin = origin.Union(c.Project.Origin)
	}
	d.begin(title)
	d.y += bodyText.size
	d.flow(t, draw.Rect{X: pageMargin, W: d.width}, nil)
	if total, currency, known := batch.Cost(); known {
		d.y += bodyText.size
		d.paragraph(headingText, phrase.New("Total cost: {}", d.money(currency, total)))
	}
	d.leftOut(origin)
}
