package write

import (
	"fmt"

	"banda/internal/units"
)

// AutoCAD refuses a file that lacks any of the sections around its entities, or a record that they refer to.

// insertionUnits are the values of $INSUNITS.
var insertionUnits = map[units.Unit]int{
	units.In: 1, units.Ft: 2, units.None: 4, units.MM: 4, units.CM: 5, units.M: 6, units.Yd: 10,
}

// spaces are the two that every drawing has.
var spaces = [...]struct{ block, layout string }{
	{block: "*Model_Space", layout: "Model"},
	{block: "*Paper_Space", layout: "Layout1"},
}

const modelSpace = 0

func (d *dxf) header(unit units.Unit) {
	metric := 1
	if unit.IsImperial() {
		metric = 0
	}
	whole := d.picture.Window
	d.put("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $HANDSEED 5 FFFFFF")
	d.put(fmt.Sprintf("9 $INSUNITS 70 %d 9 $MEASUREMENT 70 %d 9 $PSTYLEMODE 290 1", insertionUnits[unit], metric))
	d.put("9 $EXTMIN 10 0 20 0 30 0 9 $EXTMAX 10 " + decimal(whole.W) + " 20 " + decimal(whole.H) + " 30 0")
	d.put("0 ENDSEC")
}

func (d *dxf) classes() {
	class := func(record, name string) {
		d.put("0 CLASS 1 " + record + " 2 " + name)
		d.putText(3, "ObjectDBX Classes")
		d.put("90 0 280 0 281 0")
	}
	d.put("0 SECTION 2 CLASSES")
	class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault")
	class("ACDBPLACEHOLDER", "AcDbPlaceHolder")
	class("LAYOUT", "AcDbLayout")
	d.put("0 ENDSEC")
}

func (d *dxf) tables(hasSections bool) {
	const solid = " 70 0 3 Solid 72 65 73 0 40 0"
	layer := func(name, colour string) string {
		return name + " 70 0 62 " + colour + " 6 Continuous 370 -3 390 " + d.plotStyle
	}
	layers := []string{
		layer("0", "7"), layer(outlineLayer, "1"), layer(labelLayer, "5"), layer(stockLayer, "8"), layer(cutLayer, "3"),
	}
	if hasSections {
		layers = append(layers, layer(sectionLayer, "6"))
	}
	d.put("0 SECTION 2 TABLES")
	d.table("VPORT", "AcDbViewportTableRecord", d.viewport())
	d.table("LTYPE", "AcDbLinetypeTableRecord", "ByBlock"+solid, "ByLayer"+solid, "Continuous"+solid)
	d.table("LAYER", "AcDbLayerTableRecord", layers...)
	d.table("STYLE", "AcDbTextStyleTableRecord", "Standard 70 0 40 0 41 1 50 0 71 0 42 2.5 3 arial.ttf")
	d.table("VIEW", "")
	d.table("UCS", "")
	d.table("APPID", "AcDbRegAppTableRecord", "ACAD 70 0")
	d.dimensionStyles()
	d.blockTable()
	d.put("0 ENDSEC")
}

// viewport returns the record of a first view that shows the whole picture.
func (d *dxf) viewport() string {
	const spare = 1.2
	whole := d.picture.Window
	return fmt.Sprintf("*Active 70 0 10 0 20 0 11 1 21 1 12 %s 22 %s 16 0 26 0 36 1 17 0 27 0 37 0 40 %s 41 1 42 50",
		decimal(whole.W/2), decimal(whole.H/2), decimal(spare*max(whole.W, whole.H)))
}

// beginTable opens a symbol table, and returns its handle.
func (d *dxf) beginTable(kind string, records int) string {
	handle := d.newHandle()
	d.put(fmt.Sprintf("0 TABLE 2 %s 5 %s 330 0 100 AcDbSymbolTable 70 %d", kind, handle, records))
	return handle
}

func (d *dxf) table(kind, class string, records ...string) {
	table := d.beginTable(kind, len(records))
	for _, record := range records {
		d.begin(kind, d.newHandle(), table)
		d.put("100 AcDbSymbolTableRecord 100 " + class + " 2 " + record)
	}
	d.put("0 ENDTAB")
}

// dimensionStyles is the one table whose records have their handles under the code 105.
func (d *dxf) dimensionStyles() {
	table := d.beginTable("DIMSTYLE", 1)
	d.put("100 AcDbDimStyleTable 0 DIMSTYLE 105 " + d.newHandle() + " 330 " + table)
	d.put("100 AcDbSymbolTableRecord 100 AcDbDimStyleTableRecord 2 Standard 70 0 0 ENDTAB")
}

func (d *dxf) blockTable() {
	table := d.beginTable("BLOCK_RECORD", len(spaces))
	for i, space := range spaces {
		d.begin("BLOCK_RECORD", d.blockRecords[i], table)
		d.put("100 AcDbSymbolTableRecord 100 AcDbBlockTableRecord 2 " + space.block + " 340 " + d.layoutObjects[i])
	}
	d.put("0 ENDTAB")
}

func (d *dxf) blocks() {
	d.put("0 SECTION 2 BLOCKS")
	for i, space := range spaces {
		d.begin("BLOCK", d.newHandle(), d.blockRecords[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockBegin 2 " + space.block + " 70 0 10 0 20 0 30 0 3 " + space.block)
		d.putText(1, "")
		d.begin("ENDBLK", d.newHandle(), d.blockRecords[i])
		d.put("100 AcDbEntity 8 0 100 AcDbBlockEnd")
	}
	d.put("0 ENDSEC")
}

func (d *dxf) objects() {
	const dictionary = "100 AcDbDictionary 281 1"
	root, groups, layouts, plotStyles := d.newHandle(), d.newHandle(), d.newHandle(), d.newHandle()
	entry := func(name, handle string) { d.put("3 " + name + " 350 " + handle) }
	d.put("0 SECTION 2 OBJECTS")

	d.begin("DICTIONARY", root, "0")
	d.put(dictionary)
	entry("ACAD_GROUP", groups)
	entry("ACAD_LAYOUT", layouts)
	entry("ACAD_PLOTSTYLENAME", plotStyles)

	d.begin("DICTIONARY", groups, root)
	d.put(dictionary)

	d.begin("DICTIONARY", layouts, root)
	d.put(dictionary)
	for i, space := range spaces {
		entry(space.layout, d.layoutObjects[i])
	}

	d.begin("ACDBDICTIONARYWDFLT", plotStyles, root)
	d.put(dictionary)
	entry("Normal", d.plotStyle)
	d.put("100 AcDbDictionaryWithDefault 340 " + d.plotStyle)
	d.begin("ACDBPLACEHOLDER", d.plotStyle, plotStyles)

	for i := range spaces {
		d.layout(i, layouts)
	}
	d.put("0 ENDSEC")
}

// layout writes the page set-up of a space: A4 at 1:1, on no printer.
func (d *dxf) layout(space int, owner string) {
	const isModel = 1024
	flags := 0
	if space == modelSpace {
		flags = isModel
	}
	d.begin("LAYOUT", d.layoutObjects[space], owner)
	d.put("100 AcDbPlotSettings")
	d.putText(1, "")
	d.put("2 none_device 4 A4")
	d.putText(6, "")
	d.put("40 0 41 0 42 0 43 0 44 297 45 210 46 0 47 0 48 0 49 0 140 0 141 0 142 1 143 1")
	d.put(fmt.Sprintf("70 %d 72 1 73 0 74 5", flags))
	d.putText(7, "")
	d.put("75 16 147 1 148 0 149 0")
	d.put(fmt.Sprintf("100 AcDbLayout 1 %s 70 1 71 %d", spaces[space].layout, space))
	d.put("10 0 20 0 11 297 21 210 12 0 22 0 32 0 14 0 24 0 34 0 15 0 25 0 35 0")
	d.put("146 0 13 0 23 0 33 0 16 1 26 0 36 0 17 0 27 1 37 0 76 1 330 " + d.blockRecords[space])
}
