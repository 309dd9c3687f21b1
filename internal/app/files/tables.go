package files

import (
	"banda/internal/read"
	"banda/internal/read/cells"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/read/text"
	"banda/internal/units"
)

func (e *encoder) file(f read.File) {
	e.bool(f.Project != nil)
	if f.Project != nil {
		e.project(*f.Project)
	}
	putList(e, f.Tables, e.table)
	e.text(string(f.Guessed))
}

func (d *decoder) file() (f read.File) {
	if d.bool() {
		f.Project = new(d.project())
	}
	f.Tables = takeList(d, d.table)
	f.Guessed = text.Encoding(d.text())
	return f
}

func (e *encoder) table(t table.Table) {
	e.text(t.Name)
	e.text(t.Width)
	putList(e, t.Stock, e.stock)
	putList(e, t.Columns, e.column)
	putList(e, t.Records, e.record)
	putList(e, t.Faults, e.fault)
	e.int(int(t.Delimiter))
	e.text(string(t.Mark))
	putList(e, t.Notes, e.phrase)
	putList(e, t.Skipped, e.record)
	e.int(int(t.Basis))
	e.phrase(t.Doubt)
	e.bool(t.Spare)
}

func (d *decoder) table() table.Table {
	return table.Table{
		Name:      d.text(),
		Width:     d.text(),
		Stock:     takeList(d, d.stock),
		Columns:   takeList(d, d.column),
		Records:   takeList(d, d.record),
		Faults:    takeList(d, d.fault),
		Delimiter: byte(d.int()),
		Mark:      units.Mark(d.text()),
		Notes:     takeList(d, d.phrase),
		Skipped:   takeList(d, d.record),
		Basis:     table.Basis(d.int()),
		Doubt:     d.phrase(),
		Spare:     d.bool(),
	}
}

func (e *encoder) column(c roles.Column) {
	e.text(c.Title)
	e.int(int(c.Role))
	e.text(string(c.Unit))
}

func (d *decoder) column() roles.Column {
	return roles.Column{Title: d.text(), Role: roles.Role(d.int()), Unit: units.Unit(d.text())}
}

func (e *encoder) record(r cells.Record) {
	e.int(r.Line)
	putList(e, r.Cells, e.text)
}

func (d *decoder) record() cells.Record {
	return cells.Record{Line: d.int(), Cells: takeList(d, d.text)}
}

func (e *encoder) stock(s table.Stock) {
	e.text(s.Name)
	e.text(s.Width)
}

func (d *decoder) stock() table.Stock { return table.Stock{Name: d.text(), Width: d.text()} }

func (e *encoder) fault(f table.Fault) {
	e.int(f.Line)
	e.phrase(f.Cause)
}

func (d *decoder) fault() table.Fault { return table.Fault{Line: d.int(), Cause: d.phrase()} }
