package format

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"
)

const (
	sharedStrings = `<sst count="3"><si><t>Ancho</t></si><si><r><t>Lar</t></r><r><t>go</t></r></si><si><t>Añil</t></si></sst>`
	sheetRows     = `<row r="2"><c r="B2" t="inlineStr"><is><t>Nombre</t></is></c><c r="C2" t="s"><v>0</v></c><c r="E2" t="s"><v>1</v></c></row>` +
		`<row r="3"><c r="B3" t="s"><v>2</v></c><c r="C3"><v>1.125</v></c><c r="D3"><f>1+1</f><v></v></c><c r="E3" t="inlineStr"><is><t>30,5</t></is></c></row>`
)

func workbook(shared, rows string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="List" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>`,
		"xl/styles.xml":              `<styleSheet/>`, "xl/sharedStrings.xml": shared,
		"xl/worksheets/sheet1.xml": `<worksheet><sheetData>` + rows + `</sheetData></worksheet>`,
	} {
		entry, _ := archive.Create(name)
		_, _ = io.WriteString(entry, content)
	}
	_ = archive.Close()
	return data.String()
}

func TestWorkbook(t *testing.T) {
	if job, notes, err := reading(workbook(sharedStrings, sheetRows), Choice{}); job != "9999: Añil 1.125×30.5*1" || notes != "" || err != nil {
		t.Errorf("got %s (%s) %v", job, notes, err)
	}
	for name, c := range map[string]struct{ data, want string }{
		"a bomb":          {workbook(sharedStrings, strings.Repeat(" ", MaxBytes)), "once unpacked"},
		"a false count":   {workbook(`<sst count="4000000000"></sst>`, sheetRows), "4000000000"},
		"a false index":   {workbook(sharedStrings, `<row><c t="s"><v>-1</v></c></row>`), "damaged"},
		"a broken sheet":  {workbook(sharedStrings, sheetRows+"<"), "damaged"},
		"a cut short zip": {workbook(sharedStrings, sheetRows)[:200], "damaged"},
	} {
		if _, _, err := reading(c.data, Choice{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func FuzzWorkbook(f *testing.F) {
	f.Add(sharedStrings, sheetRows)
	f.Fuzz(func(t *testing.T, shared, rows string) { readWithoutPanic(t, []byte(workbook(shared, rows))) })
}
