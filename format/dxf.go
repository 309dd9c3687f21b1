package format

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"banda/internal/draw"
	"banda/internal/units"
	"banda/solver/phrase"
)

// The layers of a DXF file.
const (
	outlineLayer = "OUTLINES"
	labelLayer   = "LABELS"
)

// A dxf writes the group codes and values of an AutoCAD 2000 file, the oldest kind that declares its unit.
type dxf struct {
	*bufio.Writer
	handles int
}

// put writes pairs of a code and a value that hold no blanks.
func (d *dxf) put(pairs string) {
	for field := range strings.FieldsSeq(pairs) {
		fmt.Fprintln(d, field)
	}
}

// begin opens an object, and returns its handle.
func (d *dxf) begin(kind, owner string) string {
	d.handles++
	handle := strings.ToUpper(strconv.FormatInt(int64(d.handles), 16))
	d.put("0 " + kind + " 5 " + handle + " 330 " + owner)
	return handle
}

// table writes a symbol table, and returns the handles of its records.
func (d *dxf) table(kind, class string, records ...string) (handles []string) {
	d.handles++
	own := fmt.Sprintf("%X", d.handles)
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

// preamble writes all that must come before the entities, and returns the handle of their owner.
func (d *dxf) preamble(plan *Plan) string {
	unit := plan.Order.Notation.Unit
	code := map[units.Unit]int{units.In: 1, units.Ft: 2, units.None: 4, units.MM: 4, units.CM: 5, units.M: 6}[unit]
	d.put(fmt.Sprintf("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $HANDSEED 5 FFFFFF 9 $INSUNITS 70 %d 9 $MEASUREMENT 70 %d", code, min(code/4, 1)))
	d.put(fmt.Sprintf("9 $EXTMIN 10 0 20 0 30 0 9 $EXTMAX 10 %s 20 %s 30 0 0 ENDSEC 0 SECTION 2 CLASSES 0 ENDSEC 0 SECTION 2 TABLES", plan.Order.Width, plan.Result.Height))
	d.table("VPORT", "")
	const solid = " 70 0 3 Solid 72 65 73 0 40 0"
	d.table("LTYPE", "AcDbLinetypeTableRecord", "ByBlock"+solid, "ByLayer"+solid, "Continuous"+solid)
	d.table("LAYER", "AcDbLayerTableRecord", "0 70 0 62 7 6 Continuous", outlineLayer+" 70 0 62 1 6 Continuous", labelLayer+" 70 0 62 5 6 Continuous")
	d.table("STYLE", "AcDbTextStyleTableRecord", "Standard 70 0 40 0 41 1 50 0 71 0 42 2.5 3 arial.ttf")
	d.table("VIEW", "")
	d.table("UCS", "")
	d.table("APPID", "AcDbRegAppTableRecord", "ACAD 70 0")
	d.table("DIMSTYLE", "")
	spaces := []string{"*Model_Space", "*Paper_Space"}
	owners := d.table("BLOCK_RECORD", "AcDbBlockTableRecord", spaces...)
	d.put("0 ENDSEC 0 SECTION 2 BLOCKS")
	for i, name := range spaces {
		d.begin("BLOCK", owners[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockBegin 2 " + name + " 70 0 10 0 20 0 30 0 3 " + name)
		d.begin("ENDBLK", owners[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockEnd")
	}
	d.put("0 ENDSEC")
	return owners[0]
}

func writeDXF(w *bufio.Writer, plan *Plan) error {
	const capitalHeight = 0.7 // DXF sizes text by its capitals
	d, frame := &dxf{Writer: w}, plan.trueScale()
	model := d.preamble(plan)
	d.put("0 SECTION 2 ENTITIES")
	point := func(code int, x, y float64) string {
		across, along := frame.Strip(x, y)
		return fmt.Sprintf(" %d %s %d %s ", code, decimal(across), code+10, decimal(along))
	}
	draw.Lay(plan.Order.Subject(plan.Result.Layout, phrase.Language{}), &frame, func(b *draw.Box) {
		d.begin("LWPOLYLINE", model)
		d.put("100 AcDbEntity 8 " + outlineLayer + " 100 AcDbPolyline 90 4 70 1" +
			point(10, b.X, b.Y+b.H) + point(10, b.X+b.W, b.Y+b.H) + point(10, b.X+b.W, b.Y) + point(10, b.X, b.Y))
		for _, line := range b.Lines {
			d.begin("TEXT", model)
			d.put("100 AcDbEntity 8 " + labelLayer + " 100 AcDbText" + point(10, line.X, line.Y) + "40 " + decimal(line.Size*capitalHeight))
			fmt.Fprintf(d, "1\n%s\n", dxfText(line.Text))
			if line.Vertical {
				d.put("50 90")
			}
			d.put("72 1" + point(11, line.X, line.Y) + "100 AcDbText")
		}
	})
	d.put("0 ENDSEC 0 SECTION 2 OBJECTS")
	root := d.begin("DICTIONARY", "0")
	d.put(fmt.Sprintf("100 AcDbDictionary 3 ACAD_GROUP 350 %X", d.handles+1))
	d.begin("DICTIONARY", root)
	d.put("100 AcDbDictionary 0 ENDSEC 0 EOF")
	return nil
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
