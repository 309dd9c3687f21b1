package draft

import (
	"banda/internal/progress"
	"banda/internal/units"
)

// ConvertFrom rewrites the draft's bare numbers, which were typed in another unit, in its own. It writes to the rows.
func (d *Draft) ConvertFrom(from units.Unit, meter progress.Meter) {
	strip := d.Roll().Converted(from, d.Unit)
	d.Width, d.Price = strip.Width, strip.Price
	d.Cutting.Length = units.Convert(d.Cutting.Length, from, d.Unit, units.Up)
	convert := func(size *string) { *size = units.Convert(*size, from, d.Unit, units.Down) }
	convert(&d.Gap)
	convert(&d.Margin)
	convert(&d.Cutting.Trim)
	for i := range d.Rows {
		meter.Step(i, len(d.Rows))
		convert(&d.Rows[i].W)
		convert(&d.Rows[i].H)
	}
}

// Converted returns the same roll for a job in another unit. A price by length then says what length it is for.
func (r Roll) Converted(from, to units.Unit) Roll {
	r.Width = units.Convert(r.Width, from, to, units.Up)
	r.Sheet = units.Convert(r.Sheet, from, to, units.Up)
	price, err := units.ParsePrice(r.Price)
	isForSheet := price.PerSheet || !blank(r.Sheet)
	if err == nil && price.Per == units.None && !isForSheet && from.Bulk() != to.Bulk() {
		r.Price += "/" + string(from.Bulk())
	}
	return r
}
