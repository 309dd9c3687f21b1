package table

import (
	"slices"

	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/words"
	"banda/solver/phrase"
)

// A Stock is a roll or a sheet that a file lists beside its pieces.
type Stock struct {
	Name  string // which may be that of a material
	Width string
}

// AddStock takes a row for stock. The strip has its width, unless other stock has another.
func (t *Table) AddStock(r cells.Record, stock Stock) {
	t.Note(phrase.New("row {} gives the stock, and is not packed: “{}”", phrase.Int(r.Line), Excerpt(r)))
	if stock.Width == "" {
		return
	}
	if t.Stock == nil && t.Width == "" {
		t.Width = stock.Width
	} else if t.Stock != nil && t.Width == t.Stock[0].Width && Magnitude(stock.Width) != Magnitude(t.Width) {
		t.Width = ""
	}
	t.Stock = append(t.Stock, stock)
}

// IsStockTitle reports whether a heading says nothing but that stock follows.
func IsStockTitle(text string) bool {
	const stockKinds = words.Stock | words.Board
	plain, allowed := words.Split(text), stockKinds|words.Filler
	if len(plain) > 0 && words.Kinds(plain[0]).Has(words.Stock) {
		allowed |= words.Parts // as in "Stock panels"
	}
	isForeign := func(word string) bool { return !words.Kinds(word).Has(allowed) }
	return words.Among(text).Has(stockKinds) && !slices.ContainsFunc(plain, isForeign)
}

// StockOf reads a row of stock. Whichever way round a sheet is listed, the strip runs along its longer side.
func StockOf(r cells.Record, columns roles.Columns) Stock {
	stock := Stock{Name: r.Cell(columns.Find(roles.Material))}
	if stock.Name == "" {
		stock.Name = r.Cell(columns.Find(roles.Label))
	}
	for i, column := range columns {
		if !column.Role.IsSize() {
			continue
		}
		sides := Sides(r.Cell(i))
		for _, side := range sides[:min(len(sides), 2)] {
			side = WithUnit(side, column.Unit)
			if Magnitude(side) > 0 && (stock.Width == "" || Magnitude(side) < Magnitude(stock.Width)) {
				stock.Width = side
			}
		}
	}
	return stock
}

// takeStockRows finds the stock in a table that lists it among the pieces, by its name or in a column of types.
func (t *Table) takeStockRows() {
	isPart := func(cell string) bool { return words.Is(cell, words.Name|words.Parts) }
	types := -1
	for i, column := range t.Columns {
		if roles.KindOf(column.Title) == words.RowType && t.Sample(i).Share(isPart) > 0 {
			types = i
		}
	}
	label := t.Columns.Find(roles.Label)
	var pieces []cells.Record
	for _, r := range t.Records {
		name := r.Cell(label)
		isStock := IsStockTitle(r.Cell(types)) || words.Among(name).Has(words.Stock) && IsStockTitle(name)
		if _, isLone := lone(r); isStock && !isLone {
			t.AddStock(r, StockOf(r, t.Columns))
		} else {
			pieces = append(pieces, r)
		}
	}
	t.Records = pieces
}
