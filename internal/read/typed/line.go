package typed

import (
	"slices"
	"strings"

	"banda/internal/read/cells"
	"banda/internal/read/table"
	"banda/internal/units"
	"banda/solver/phrase"
)

// longestLine bounds the work on one line, in bytes.
const longestLine = 1000

// A parser reads lines, one after another.
type parser struct {
	table.Table
	pieces     []piece
	headings   []cells.Record
	typedLines int // that have the form of a piece, whether or not they could be read

	line cells.Line
	// What earlier lines have said about those that follow.
	unit        units.Unit
	lengthFirst bool
	inStock     bool

	noted []phrase.Template
}

func (p *parser) noteInName(text string) {
	p.Note(phrase.New("row {}: “{}” is not used, except in the name", phrase.Int(p.line.Number), phrase.Excerpt(text)))
}

// noteOnce keeps only the first note of its kind, for what may hold of every line.
func (p *parser) noteOnce(note phrase.Phrase) {
	if !slices.Contains(p.noted, note.Template) {
		p.noted = append(p.noted, note.Template)
		p.Note(note)
	}
}

func (p *parser) readLine(line cells.Line) {
	// A blank line ends the stock, once there has been some.
	if last := len(p.pieces) - 1; line.Number > p.line.Number+1 && last >= 0 && p.pieces[last].line == p.line.Number {
		p.inStock = false
	}
	p.line = line
	if len(line.Text) > longestLine {
		p.refuse(phrase.New("it is too long for a line of a list"))
		return
	}
	text := tidy(unquoted(line.Text))
	ts, chains := analyse(text)
	opensWithNumber := ts.at(1).isWhole() && ts.at(1).glued // as in "#3"
	isComment := strings.HasPrefix(text, "#") && !opensWithNumber
	switch {
	case cells.IsRule(text):
		return
	case isComment && chains != nil:
		p.Skip(line.Whole())
		return
	case isComment:
		p.readHeading(text, ts)
		return
	}
	rest, err := p.takeSubcut(text, ts, chains)
	if rest != text {
		text = rest
		ts, chains = analyse(text)
	}
	switch {
	case err != nil:
		p.typedLines++
		p.refuse(phrase.Of(err))
	case chains == nil:
		p.readOther(text, ts)
	default:
		p.readPieces(text, ts, chains)
	}
}

func analyse(text string) (tokens, []chain) {
	ts := tokenise(text)
	return ts, ts.withSquares(withoutFalseChains(findChains(ts)))
}

func (p *parser) readPieces(text string, ts tokens, chains []chain) {
	notes := len(p.Notes)
	clauses, err := p.clauses(text, ts, chains)
	var pieces []piece
	for i := 0; i < len(clauses) && err == nil; i++ {
		var it piece
		it, err = p.readPiece(&clauses[i])
		if i > 0 {
			p.carryCount(&it, &pieces[i-1])
		}
		if p.inStock {
			it.stock = surelyStock
		}
		pieces = append(pieces, it)
	}
	if err == nil || !chains[0].isNominal() || !ts.areCells() {
		p.typedLines++
	}
	if err != nil {
		p.Notes = p.Notes[:notes]
		p.refuse(phrase.Of(err))
		return
	}
	const mostNotes = 10 // on one line, which are enough to have it looked at
	p.Notes = p.Notes[:min(len(p.Notes), notes+mostNotes)]
	p.pieces = append(p.pieces, pieces...)
}

// carryCount deals with a piece that has no count, beside one on the same line that has.
func (p *parser) carryCount(it, before *piece) {
	switch {
	case it.count.footing == leading:
		it.count.footing = sure
	case it.count.footing != noCount && before.count.footing == noCount:
		p.noteUncounted(before)
	case it.count.footing != noCount || before.count.footing == noCount || before.rowNumber != "":
	case before.count.each:
		it.count = before.count
	default:
		p.noteUncounted(it)
	}
}

func (p *parser) noteUncounted(it *piece) {
	p.Note(phrase.New("row {}: “{}” has no quantity of its own, and counts once",
		phrase.Int(p.line.Number), phrase.Excerpt(it.sizes())))
}

// areCells reports whether a line has two numbers that are cells of their own, as a row of a table has.
// Such a row may have a chain in its name, as in "2x4 stud".
func (ts tokens) areCells() bool {
	numbers := 0
	for at, t := range ts {
		if t.shape == number && ts.at(at-1).is(",;\t|") && (ts.at(at+1).is(",;\t|") || ts.at(at+1).shape == edge) {
			numbers++
		}
	}
	return numbers >= 2
}

// refuse keeps a line as a row with a mistake, so that nothing of it is lost.
func (p *parser) refuse(cause phrase.Phrase) {
	p.Faults = append(p.Faults, table.Fault{Line: p.line.Number, Cause: cause})
	p.pieces = append(p.pieces, piece{line: p.line.Number, name: p.line.Text})
}
