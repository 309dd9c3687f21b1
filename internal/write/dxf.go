package write

import (
	"bufio"
	"fmt"
	"strings"

	"banda/internal/draw"
	"banda/internal/progress"
)

// The layers of a DXF file.
const (
	outlineLayer = "OUTLINES"
	labelLayer   = "LABELS"
	stockLayer   = "STOCK"
	cutLayer     = "CUTS"
	sectionLayer = "SECTIONS"
)

// A dxf writes the group codes and values of an AutoCAD 2000 file, the oldest kind that declares its unit.
type dxf struct {
	*bufio.Writer
	picture *Picture
	handles int
	// The handles of the objects that are named before they are written.
	plotStyle     string
	blockRecords  [2]string // of the model's space and the paper's
	layoutObjects [2]string
}

func writeDXF(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	d := &dxf{Writer: w, picture: plan.Picture(false)}
	d.plotStyle = d.newHandle()
	for i := range spaces {
		d.blockRecords[i], d.layoutObjects[i] = d.newHandle(), d.newHandle()
	}
	d.header(plan.Order.Notation.Unit)
	d.classes()
	d.tables(plan.Order.Section > 0)
	d.blocks()
	d.put("0 SECTION 2 ENTITIES")
	d.picture.Lay(meter, func(b *draw.Box) {
		d.outline(b.Rect)
		for _, line := range b.Lines {
			d.text(line)
		}
	})
	d.marks()
	d.put("0 ENDSEC")
	d.objects()
	d.put("0 EOF")
	return nil
}

// put writes pairs of a code and a value that hold no blanks.
func (d *dxf) put(pairs string) {
	for field := range strings.FieldsSeq(pairs) {
		fmt.Fprintln(d, field)
	}
}

// putText writes one pair, whose value may be empty or hold blanks.
func (d *dxf) putText(code int, value string) { fmt.Fprintf(d, "%d\n%s\n", code, value) }

func (d *dxf) newHandle() string {
	d.handles++
	return fmt.Sprintf("%X", d.handles)
}

func (d *dxf) begin(kind, handle, owner string) {
	d.put("0 " + kind + " 5 " + handle + " 330 " + owner)
}

func (d *dxf) beginEntity(kind, layer string) {
	d.begin(kind, d.newHandle(), d.blockRecords[modelSpace])
	d.put("100 AcDbEntity 8 " + layer)
}

// point writes a point of the picture as one of the strip. The code is that of its x.
func (d *dxf) point(code int, x, y float64) {
	across, along := d.picture.Strip(x, y)
	fmt.Fprintf(d, "%d\n%s\n%d\n%s\n", code, decimal(across), code+10, decimal(along))
}

func (d *dxf) outline(r draw.Rect) {
	d.beginEntity("LWPOLYLINE", outlineLayer)
	d.put("100 AcDbPolyline 90 4 70 1")
	d.point(10, r.X, r.Y+r.H)
	d.point(10, r.X+r.W, r.Y+r.H)
	d.point(10, r.X+r.W, r.Y)
	d.point(10, r.X, r.Y)
}

// marks writes the stock and the cuts. They are all lines, so that every polyline is a piece.
func (d *dxf) marks() {
	for _, r := range d.picture.Stock() {
		d.lines(stockLayer, []draw.Stroke{
			{X: r.X, Y: r.Y, W: r.W}, {X: r.X, Y: r.Y + r.H, W: r.W},
			{X: r.X, Y: r.Y, H: r.H}, {X: r.X + r.W, Y: r.Y, H: r.H},
		})
	}
	for _, title := range d.picture.Titles() {
		d.text(title)
	}
	d.lines(cutLayer, d.picture.Cuts())
	d.lines(sectionLayer, d.picture.Sections())
}

func (d *dxf) lines(layer string, strokes []draw.Stroke) {
	for _, s := range strokes {
		d.beginEntity("LINE", layer)
		d.put("100 AcDbLine")
		d.point(10, s.X, s.Y+s.H)
		d.point(11, s.X+s.W, s.Y)
	}
}

// text is centred on its second point. Its first is where it begins, for readers that know no centring.
func (d *dxf) text(line draw.Line) {
	const capitalHeight = 0.7 // DXF sizes text by its capitals
	half := draw.Width(line.Text) * line.Size / 2
	d.beginEntity("TEXT", labelLayer)
	d.put("100 AcDbText")
	if line.Vertical {
		d.point(10, line.X, line.Y+half)
	} else {
		d.point(10, line.X-half, line.Y)
	}
	d.put("40 " + decimal(line.Size*capitalHeight))
	d.putText(1, dxfText(line.Text))
	if line.Vertical {
		d.put("50 90")
	}
	d.put("72 1")
	d.point(11, line.X, line.Y)
	d.put("100 AcDbText")
}

// dxfText escapes what is not ASCII, and the characters that begin DXF's own codes. A reader undoes \U+ before
// it looks for ^ and %%, so those have escapes of their own.
func dxfText(text string) string {
	const longest = 240
	var out strings.Builder
	hasCodes := strings.Contains(text, "%%")
	isEndMark := text == "ENDSEC" || text == "EOF" // at which a reader that heeds no codes stops, as Inkscape does
	for _, r := range text {
		switch {
		case out.Len() > longest:
			return out.String()
		case r == '^':
			out.WriteString("^ ")
		case r == '%' && hasCodes:
			out.WriteString("%%%")
		case r > 0xffff: // an escape has four digits, and a pair of surrogates stops Inkscape
			out.WriteByte('?')
		case r > '~' || r == '\\' || isEndMark && out.Len() == 0:
			fmt.Fprintf(&out, `\U+%04X`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
