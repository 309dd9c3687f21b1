package web

import (
	"fmt"
	"slices"
	"sort"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// The table draws only the rows near the view. Row i always has the element i mod slots,
// so that scrolling does not move the focus to another row.
const (
	rowPixels   = 32 // as in views.css
	faultPixels = 36 // of the message below a row, likewise
	slots       = 36 // the rows that are drawn
	slotsAbove  = 4  // those of them above the view
)

type tableView struct {
	top     float64 // how far it is scrolled
	first   int     // the first row drawn
	scrolls int
	jump    bool // the element must follow top
	opened  int  // the state's Switched, when the table last saw it
	row     int  // with the focus, or last with it
	focused bool
	faults  []draft.Fault // the first of each row that has any
	// The rows whose numbers were last measured, and the style that gives their columns room.
	measured []draft.Row
	style    string
}

func cellID(row int, column draft.Field) string {
	return fmt.Sprintf("cell-%d-%d", row, column-draft.FieldLabel)
}

// rowTop returns where a row begins, below the rows and the messages above it.
func (t *tableView) rowTop(row int) int {
	faultsAbove := sort.Search(len(t.faults), func(i int) bool { return t.faults[i].Row >= row })
	return row*rowPixels + faultsAbove*faultPixels
}

// firstToDraw returns the row, of so many, that is a little above the view.
func (t *tableView) firstToDraw(count int) int {
	firstSeen := sort.Search(count, func(row int) bool { return float64(t.rowTop(row)) > t.top }) - 1
	return max(min(firstSeen-slotsAbove, count-slots), 0)
}

// faultOf returns the fault that a row shows, or the zero one.
func (t *tableView) faultOf(row int) draft.Fault {
	at, found := slices.BinarySearchFunc(t.faults, row, func(f draft.Fault, row int) int { return f.Row - row })
	if !found {
		return draft.Fault{}
	}
	return t.faults[at]
}

func (t *tableView) settle() {
	if scroller := byID("rows"); scroller.Truthy() {
		if t.jump || t.top > 0 && scroller.Get("scrollTop").Float() == 0 {
			scroller.Set("scrollTop", t.top)
		}
	}
	t.jump = false
}

// reveal scrolls a row into view.
func (p *page) reveal(row int) {
	t := &p.table
	height := byID("rows").Get("clientHeight").Float()
	rowStart, rowEnd := float64(t.rowTop(row)), float64(t.rowTop(row+1))
	if top := min(max(t.top, rowEnd-height), rowStart); top != t.top {
		t.top = top
		t.jump = true
		t.scrolls++
		p.changes.table++
	}
}

// rowFaults leaves out the cells that are still empty in the row being typed.
func (p *page) rowFaults() (faults []draft.Fault) {
	t := &p.table
	for _, f := range p.s.Faults {
		if !f.InRow() {
			continue
		}
		pending := t.focused && f.Row == t.row && p.s.Cell(f.Row, f.Field) == ""
		firstOfRow := faults == nil || faults[len(faults)-1].Row != f.Row
		if firstOfRow && !pending {
			faults = append(faults, f)
		}
	}
	return faults
}

func (p *page) piecesTable() app.UI {
	t := &p.table
	count := len(p.s.Project.Job.Rows) + 1 // with an empty row to type in
	if t.opened != p.s.Switched {
		*t = tableView{opened: p.s.Switched, jump: true, scrolls: t.scrolls}
	}
	t.faults = p.rowFaults()
	t.row = min(t.row, count-1)
	t.first = t.firstToDraw(count)
	table := el("div.cells", p.tableHead(), p.listenToTable(p.tableBody(count)))
	table.Attr(styleAttribute, t.widths(p.s.Project.Job.Rows))
	return el("div.pieces",
		p.tableTools(),
		table.Role("grid").Aria("label", p.t("Pieces")).Aria("rowcount", count+1),
		p.pointNote(),
		p.originNote())
}

func (p *page) tableTools() app.UI {
	s, t := p.s, &p.table
	number := phrase.Int(t.row + 1)
	onEmptyRow := t.row >= len(s.Project.Job.Rows)
	tool := func(id, icon, title, keys string, act func(row int)) app.UI {
		if !p.byTouch {
			title += " (" + keys + ")"
		}
		return p.iconButton(id, icon, title, func() { act(t.row) }).Attr("disabled", onEmptyRow)
	}
	return el("div.line",
		el("h2", p.text("Pieces: {}", phrase.Int(s.Order.Count()))),
		tool("duplicate-row", "copy", p.t("Duplicate row {}", number), "Ctrl+D", s.DuplicateRow),
		tool("delete-row", "close", p.t("Delete row {}", number), p.t("Ctrl+Delete"), s.DeleteRow))
}

func (p *page) tableHead() app.UI {
	head := []app.UI{el("span", el("span.unseen", p.text("No."))).Role("columnheader")}
	for _, title := range p.columnTitles() {
		head = append(head, el("span", app.Text(title)).Role("columnheader"))
	}
	return el("div.row.head", head...).Role("row").Aria("rowindex", 1)
}

func (p *page) tableBody(count int) element {
	t := &p.table
	rows := make([]app.UI, min(slots, count))
	for row := t.first; row < t.first+len(rows); row++ {
		rows[row%len(rows)] = p.pieceRow(row)
	}
	whole := el("div", rows...).Attr(styleAttribute, "height:"+strconv.Itoa(t.rowTop(count))+"px")
	return el("div.rows", whole).Attr("id", "rows").Role("rowgroup")
}

func (p *page) columnTitles() []string {
	return []string{p.t("Name"), p.t("Width"), p.t("Length"), p.t("Qty"), p.t("Grain")}
}

// pointNote warns those who group thousands with a point that here it is always decimal.
func (p *page) pointNote() app.UI {
	texts := []string{p.s.Project.Job.Width, p.s.Cell(p.table.row, draft.FieldW), p.s.Cell(p.table.row, draft.FieldH)}
	at := slices.IndexFunc(texts, units.Ambiguous)
	return when(at >= 0 && p.s.Language.Decimal == "," && p.s.Faults == nil, func() app.UI {
		number := phrase.Excerpt(texts[at])
		return el("p.hint", p.text("The point in “{}” is read as a decimal mark. Write thousands without one.", number))
	})
}

func (p *page) pieceRow(row int) app.UI {
	const firstRowIndex = 2 // ARIA counts from 1, and the head comes first
	box := el("div.row", p.rowCells(row)...).Role("row").Aria("rowindex", row+firstRowIndex)
	box.Attr("data-row", strconv.Itoa(row)).Attr(styleAttribute, "top:"+strconv.Itoa(p.table.rowTop(row))+"px")
	if row == p.markedRow() {
		box.Class("marked")
	}
	return box
}

func (p *page) rowCells(row int) []app.UI {
	t := &p.table
	fault := t.faultOf(row)
	faultID := "fault-" + strconv.Itoa(row)
	// Tab enters the table at the drawn row that is nearest to the one that last had the focus.
	tabIndex := "-1"
	if row == min(max(t.row, t.first), t.first+slots-1) {
		tabIndex = "0"
	}
	cells := []app.UI{p.rowNumber(row)}
	for i, title := range p.columnTitles() {
		column := draft.FieldLabel + draft.Field(i)
		control := p.cellControl(row, column).Aria("label", title+" "+strconv.Itoa(row+1)).Attr("tabindex", tabIndex)
		if fault.Field == column {
			control.Aria("invalid", true).Aria("describedby", faultID)
		}
		cells = append(cells, el("span", control).Role("gridcell"))
	}
	return append(cells, when(fault.InRow(), func() app.UI {
		message := el("span.error", p.sentence(fault.Cause)).Role("gridcell")
		return message.Attr("id", faultID).Attr("title", fault.Cause.In(p.s.Language))
	}))
}

// rowNumber has the colour of the row's pieces, if it has any.
func (p *page) rowNumber(row int) app.UI {
	number := el("span.number", app.Text(strconv.Itoa(row+1))).Role("rowheader")
	if piece, found := slices.BinarySearch(p.s.Order.Rows, row); found {
		number.Class("c" + strconv.Itoa(p.s.Order.Colours[piece]))
	}
	return number
}

func (p *page) cellControl(row int, column draft.Field) element {
	control := el("input").Attr("type", "text").Attr("autocomplete", "off")
	switch {
	case column == draft.FieldGrain:
		var grains []choice
		for _, grain := range []solver.Grain{solver.Free, solver.Fixed, solver.Turned} {
			grains = append(grains, choice{value: string(grain), title: draft.GrainTitles[grain].In(p.s.Language)})
		}
		control = el("select", options(grains)...)
	case column == draft.FieldW, column == draft.FieldH:
		withKeypad(control, p.s.Cell(row, column), p.s.Project.Job.Unit)
	case column == draft.FieldCopies:
		control.Attr("inputmode", "numeric").Attr("placeholder", "1")
	case column == draft.FieldLabel && row == len(p.s.Project.Job.Rows):
		control.Attr("placeholder", p.t("Add a piece"))
	}
	return bind(control, cellID(row, column), p.s.Cell(row, column))
}
