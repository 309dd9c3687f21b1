package write

import (
	"bufio"
	"fmt"
	"strings"
	"unicode/utf16"

	"banda/internal/draw"
	"banda/internal/progress"
	"banda/internal/units"
	"banda/solver"
)

// The layers of a DXF file.
const (
	outlineLayer = "OUTLINES"
	labelLayer   = "LABELS"
	stockLayer   = "STOCK"
	cutLayer     = "CUTS"
	sectionLayer = "SECTIONS"
)

// insertionUnits are the values of $INSUNITS.
var insertionUnits = map[units.Unit]int{
	units.In: 1, units.Ft: 2, units.None: 4, units.MM: 4, units.CM: 5, units.M: 6, units.Yd: 10,
}

// A dxf writes the group codes and values of an AutoCAD 2000 file, the oldest kind that declares its unit.
type dxf struct {
	*bufio.Writer
	picture *Picture
	handles int
}

func writeDXF(w *bufio.Writer, plan *Plan, meter progress.Meter) error {
	d := &dxf{Writer: w, picture: plan.Picture(false)}
	d.header(plan)
	d.put("0 SECTION 2 CLASSES 0 ENDSEC")
	model := d.tablesAndBlocks(&plan.Order.Job)
	d.put("0 SECTION 2 ENTITIES")
	d.picture.Lay(meter, func(b *draw.Box) {
		d.outline(b.Rect, model)
		for _, line := range b.Lines {
			d.text(line, model)
		}
	})
	d.marks(model)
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

func (d *dxf) newHandle() string {
	d.handles++
	return fmt.Sprintf("%X", d.handles)
}

// begin opens an object, and returns its handle.
func (d *dxf) begin(kind, owner string) string {
	handle := d.newHandle()
	d.put("0 " + kind + " 5 " + handle + " 330 " + owner)
	return handle
}

func (d *dxf) header(plan *Plan) {
	unit := plan.Order.Notation.Unit
	metric := 1
	if unit.IsImperial() {
		metric = 0
	}
	d.put("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $HANDSEED 5 FFFFFF")
	d.put(fmt.Sprintf("9 $INSUNITS 70 %d 9 $MEASUREMENT 70 %d", insertionUnits[unit], metric))
	whole := d.picture.spread
	d.put(fmt.Sprintf("9 $EXTMIN 10 0 20 0 30 0 9 $EXTMAX 10 %s 20 %s 30 0", whole.Width, whole.Length+whole.Space))
	d.put("0 ENDSEC")
}

// tablesAndBlocks writes what must come before the entities, and returns the handle of their owner.
func (d *dxf) tablesAndBlocks(job *solver.Job) (model string) {
	const solid = " 70 0 3 Solid 72 65 73 0 40 0"
	layer := func(name, colour string) string { return name + " 70 0 62 " + colour + " 6 Continuous" }
	layers := []string{layer("0", "7"), layer(outlineLayer, "1"), layer(labelLayer, "5")}
	if !job.IsFreeStrip() {
		layers = append(layers, layer(stockLayer, "8"), layer(cutLayer, "3"), layer(sectionLayer, "6"))
	}
	spaces := []string{"*Model_Space", "*Paper_Space"}

	d.put("0 SECTION 2 TABLES")
	d.table("VPORT", "")
	d.table("LTYPE", "AcDbLinetypeTableRecord", "ByBlock"+solid, "ByLayer"+solid, "Continuous"+solid)
	d.table("LAYER", "AcDbLayerTableRecord", layers...)
	d.table("STYLE", "AcDbTextStyleTableRecord", "Standard 70 0 40 0 41 1 50 0 71 0 42 2.5 3 arial.ttf")
	d.table("VIEW", "")
	d.table("UCS", "")
	d.table("APPID", "AcDbRegAppTableRecord", "ACAD 70 0")
	d.table("DIMSTYLE", "")
	owners := d.table("BLOCK_RECORD", "AcDbBlockTableRecord", spaces...)
	d.put("0 ENDSEC")

	d.put("0 SECTION 2 BLOCKS")
	for i, name := range spaces {
		d.begin("BLOCK", owners[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockBegin 2 " + name + " 70 0 10 0 20 0 30 0 3 " + name)
		d.begin("ENDBLK", owners[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockEnd")
	}
	d.put("0 ENDSEC")
	return owners[0]
}

// table writes a symbol table, and returns the handles of its records.
func (d *dxf) table(kind, class string, records ...string) (handles []string) {
	own := d.newHandle()
	d.put(fmt.Sprintf("0 TABLE 2 %s 5 %s 330 0 100 AcDbSymbolTable 70 %d", kind, own, len(records)))
	if kind == "DIMSTYLE" {
		d.put("100 AcDbDimStyleTable")
	}
	for _, record := range records {
		handles = append(handles, d.begin(kind, own))
		d.put("100 AcDbSymbolTableRecord 100 " + class + " 2 " + record)
	}
	d.put("0 ENDTAB")
	return handles
}

// point writes a point of the picture as one of the strip. The code is that of its x.
func (d *dxf) point(code int, x, y float64) {
	across, along := d.picture.Strip(x, y)
	fmt.Fprintf(d, "%d\n%s\n%d\n%s\n", code, decimal(across), code+10, decimal(along))
}

func (d *dxf) outline(r draw.Rect, owner string) {
	d.begin("LWPOLYLINE", owner)
	d.put("100 AcDbEntity 8 " + outlineLayer + " 100 AcDbPolyline 90 4 70 1")
	d.point(10, r.X, r.Y+r.H)
	d.point(10, r.X+r.W, r.Y+r.H)
	d.point(10, r.X+r.W, r.Y)
	d.point(10, r.X, r.Y)
}

// marks writes what a cutting rule adds. It is all lines, so that every polyline is a piece.
func (d *dxf) marks(owner string) {
	for _, sheet := range d.picture.Sheets() {
		r := sheet.Rect
		edges := []draw.Stroke{
			{X: r.X, Y: r.Y, W: r.W}, {X: r.X, Y: r.Y + r.H, W: r.W},
			{X: r.X, Y: r.Y, H: r.H}, {X: r.X + r.W, Y: r.Y, H: r.H},
		}
		d.lines(stockLayer, edges, owner)
		d.text(sheet.Title, owner)
	}
	d.lines(cutLayer, d.picture.Cuts(), owner)
	d.lines(sectionLayer, d.picture.Sections(), owner)
}

func (d *dxf) lines(layer string, strokes []draw.Stroke, owner string) {
	for _, s := range strokes {
		d.begin("LINE", owner)
		d.put("100 AcDbEntity 8 " + layer + " 100 AcDbLine")
		d.point(10, s.X, s.Y+s.H)
		d.point(11, s.X+s.W, s.Y)
	}
}

func (d *dxf) text(line draw.Line, owner string) {
	const capitalHeight = 0.7 // DXF sizes text by its capitals
	d.begin("TEXT", owner)
	d.put("100 AcDbEntity 8 " + labelLayer + " 100 AcDbText")
	d.point(10, line.X, line.Y)
	d.put("40 " + decimal(line.Size*capitalHeight))
	fmt.Fprintf(d, "1\n%s\n", dxfText(line.Text))
	if line.Vertical {
		d.put("50 90")
	}
	d.put("72 1") // centred on the second point
	d.point(11, line.X, line.Y)
	d.put("100 AcDbText")
}

func (d *dxf) objects() {
	d.put("0 SECTION 2 OBJECTS")
	root := d.begin("DICTIONARY", "0")
	d.put(fmt.Sprintf("100 AcDbDictionary 3 ACAD_GROUP 350 %X", d.handles+1))
	d.begin("DICTIONARY", root)
	d.put("100 AcDbDictionary 0 ENDSEC")
}

// dxfText escapes what is not ASCII, and the characters that begin DXF's own codes.
func dxfText(text string) string {
	const longest = 240
	var out strings.Builder
	codes := strings.Contains(text, "%%")
	for _, unit := range utf16.Encode([]rune(text)) {
		switch {
		case out.Len() > longest:
			return out.String()
		case unit > '~' || unit == '\\' || unit == '^' || unit == '%' && codes:
			fmt.Fprintf(&out, `\U+%04X`, unit)
		default:
			out.WriteByte(byte(unit))
		}
	}
	return out.String()
}
