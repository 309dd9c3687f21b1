package format

import (
	"bytes"
	"path"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"banda/solver"
	"banda/solver/phrase"
)

// MaxBytes is the largest file or link, also once unpacked.
const MaxBytes = 20 << 20

const (
	// mostRows leaves room for rows that are switched off, or of other materials.
	mostRows    = 2 * solver.MaxPieces
	mostColumns = 200
)

var (
	// ErrTooLarge refuses a file of more than [MaxBytes].
	ErrTooLarge = phrase.New("it passes the limit of {} MB", phrase.Int(MaxBytes>>20))
	errTooMany  = phrase.New("the job passes the limit of {} pieces", phrase.Int(solver.MaxPieces))
	errEmpty    = phrase.New("it is empty: there are no pieces in it")
)

// A File is a saved project, or else one or more sheets of pieces.
type File struct {
	Project *Project
	Sheets  []Sheet
}

// Read recognises a file by its content. The name only names the job.
func Read(name string, data []byte) (file File, err error) {
	switch {
	case len(data) > MaxBytes:
		return file, ErrTooLarge
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		file.Sheets, err = readWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = phrase.New("it is an old or locked workbook: save it as XLSX or CSV, without a password")
	default:
		file, err = readText(data)
	}
	base := path.Base("/" + strings.ReplaceAll(name, `\`, "/"))
	if len(file.Sheets) == 1 && file.Sheets[0].Name == "" {
		file.Sheets[0].Name = strings.Trim(strings.TrimSuffix(base, path.Ext(base)), "/-")
	}
	return file, err
}

func readText(data []byte) (File, error) {
	text, notes, err := decode(data)
	if err != nil {
		return File{}, err
	}
	var file File
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		err = errEmpty
	case IsLink(trimmed):
		file.Project, err = ReadLink(trimmed)
	case trimmed[0] == '{':
		file, err = readJSON([]byte(trimmed))
	case tooManyLines(text):
		err = errTooMany
	case strings.Contains(text, "Number of rectangles:"):
		file.Sheets, err = readORLibrary(text)
	default:
		file.Sheets = make([]Sheet, 1)
		if file.Sheets[0], err = readSheet(text); err != nil {
			return File{}, err
		}
		file.Sheets[0].notes = append(file.Sheets[0].notes, notes...)
	}
	return file, err
}

// readSheet tries the layouts of text that hold one job, from the most telling to the least.
func readSheet(text string) (Sheet, error) {
	if sheet, found, err := readHeaded(text); found || err != nil {
		return sheet, err
	}
	for _, reader := range []func([]Record) (Sheet, bool, error){readMiniZinc, readBenchmark, readTyped} {
		if sheet, found, err := reader(lines(text)); found || err != nil {
			return sheet, err
		}
	}
	return readHeadless(text)
}

func tooManyLines(text string) bool {
	count := 0
	for line := range strings.Lines(text) {
		if strings.Trim(line, ",;\t \n") != "" {
			if count++; count > mostRows {
				return true
			}
		}
	}
	return false
}

// lines returns each line that is not blank, as a record of one cell.
func lines(text string) []Record {
	var records []Record
	number := 0
	for line := range strings.Lines(text) {
		if number++; strings.Trim(line, ",;\t \n\u00a0") != "" {
			records = append(records, Record{number, []string{strings.TrimSpace(line)}})
		}
	}
	return records
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\u200b", "", "\x1a", "")

// decode returns UTF-8 with plain line ends, from UTF-8, UTF-16 or Windows-1252.
func decode(data []byte) (text string, notes []phrase.Phrase, err error) {
	var zeros [2]int
	head := data[:min(len(data), 400)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || zeros[1] > len(head)/4:
		data, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case bytes.HasPrefix(data, []byte("\xfe\xff")) || zeros[0] > len(head)/4:
		data, err = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case !utf8.Valid(data):
		data = fromWindows(data)
		notes = append(notes, phrase.New("the file is not UTF-8, and was read as Windows-1252"))
	}
	data = bytes.TrimRight(data, "\x00")
	if err != nil || bytes.IndexByte(data, 0) >= 0 || bytes.HasPrefix(data, []byte("%PDF-")) {
		return "", nil, phrase.New("it is neither text nor an XLSX workbook")
	}
	return lineEnds.Replace(string(data)), notes, nil
}

// fromWindows reads as Windows-1252 each byte that is not part of UTF-8, since files get pasted together.
func fromWindows(data []byte) (text []byte) {
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return text
}
