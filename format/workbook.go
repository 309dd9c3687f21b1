package format

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"banda/internal/units"
	"banda/solver/phrase"
)

// readWorkbook returns the worksheets that name their sizes, or failing those, the ones that can be guessed.
func readWorkbook(data []byte) ([]Sheet, error) {
	book, err := openWorkbook(data)
	if err != nil {
		if _, worded := errors.AsType[phrase.Phrase](err); !worded {
			err = phrase.New("it is not an XLSX workbook, or it is damaged: {}", phrase.Excerpt(err.Error()))
		}
		return nil, err
	}
	var headed, guessed []Sheet
	for _, name := range book.Sheets {
		all, err := worksheet(book, name)
		if err != nil {
			return nil, err
		}
		if at := findHeader(all); at >= 0 {
			headed = append(headed, headedSheet(all, at))
			headed[len(headed)-1].Name = name
		} else if sheet, found := guessedSheet(all); found {
			sheet.Name = name
			guessed = append(guessed, sheet)
		}
	}
	if headed == nil {
		headed = guessed
	}
	switch len(headed) {
	case 0:
		return nil, errNoSizes
	case 1:
		headed[0].Name = ""
	}
	return headed, nil
}

func worksheet(book *xlsxreader.XlsxFile, name string) (all []Record, err error) {
	cells := 0
	// The library's goroutine ends only once its rows have all been taken.
	for row := range book.ReadRows(name) {
		if row.Error != nil && err == nil {
			err = phrase.New("row {}: {}", phrase.Int(row.Index), phrase.Excerpt(row.Error.Error()))
		}
		record := Record{Line: max(row.Index, len(all)+1)}
		for i, cell := range row.Cells {
			// A stored number has a decimal point, whatever the text cells beside it have.
			if cell.Type == xlsxreader.TypeNumerical && units.Ambiguous(cell.Value) {
				cell.Value += "0"
			}
			record.set(max(cell.ColumnIndex(), i), cell.Value)
		}
		if cells += len(record.Cells); cells > MaxBytes/4 {
			err = errTooMany
		}
		if len(record.Cells) > 0 && err == nil {
			all = append(all, record)
		}
	}
	return all, err
}

func openWorkbook(data []byte) (*xlsxreader.XlsxFile, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	// archive/zip never yields more than the size that an entry declares.
	room := uint64(MaxBytes)
	for _, file := range archive.File {
		if file.UncompressedSize64 > room {
			return nil, phrase.New("once unpacked, {}", ErrTooLarge)
		}
		room -= file.UncompressedSize64
	}
	for _, file := range archive.File {
		if err := vet(file); err != nil {
			return nil, err
		}
	}
	return xlsxreader.NewReaderZip(archive)
}

// vet refuses what the library mishandles: it takes broken XML for the end of a sheet,
// reserves memory for any count of strings, and panics at a negative index to one.
func vet(file *zip.File) error {
	reader, err := file.Open()
	if err != nil {
		return err
	}
	content, err := io.ReadAll(reader)
	if err != nil || path.Ext(file.Name) != ".xml" && !bytes.Contains(content, []byte("sheetData")) {
		return err
	}
	if bytes.Count(content, []byte("</row>")) > mostRows {
		return errTooMany
	}
	indexed := false
	for decoder := xml.NewDecoder(bytes.NewReader(content)); ; {
		token, err := decoder.Token()
		switch token := token.(type) {
		case nil:
			if errors.Is(err, io.EOF) {
				return nil
			}
			return err
		case xml.StartElement:
			indexed = indexed && token.Name.Local != "c"
			for _, attribute := range token.Attr {
				indexed = indexed || attribute.Name.Local == "t" && attribute.Value == "s"
				if count, _ := strconv.Atoi(attribute.Value); attribute.Name.Local == "count" && (count < 0 || count > MaxBytes/8) {
					return errors.New(file.Name + " declares " + attribute.Value + " entries")
				}
			}
		case xml.CharData:
			if indexed && strings.HasPrefix(string(token), "-") {
				return errors.New(file.Name + " refers to a string that is not there")
			}
		}
	}
}
