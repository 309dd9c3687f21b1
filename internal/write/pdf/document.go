package pdf

import (
	"codeberg.org/go-pdf/fpdf"

	"banda/internal/write"
	"banda/internal/write/pdf/face"
	"banda/solver/phrase"
)

// Sizes on a page, in millimetres.
const (
	pageMargin = 13.0
	footerRoom = 5.0
	leading    = 1.45 // in sizes of the text
)

// The styles of text.
var (
	titleText   = style{size: 6, bold: true}
	headingText = style{size: 4.1, bold: true}
	bodyText    = style{size: 3.5}
	listText    = style{size: 3}
	smallText   = style{size: 2.6}
)

// A document is a PDF in the making, which is filled from the top of each page down.
type document struct {
	pen
	language phrase.Language
	warn     func(phrase.Phrase)
	paper    write.Paper
	width    float64 // between the margins
	bottom   float64 // of what a page can take
	y        float64 // the top of what is still free
	title    string
	titles   []string // of each page
}

func newDocument(plan *write.Plan) (*document, error) {
	typeface, err := face.New()
	if err != nil {
		return nil, err
	}
	size := "A4"
	if plan.Print.Paper == write.Letter {
		size = "Letter"
	}
	d := &document{language: plan.Language, warn: plan.Warn, paper: plan.Print.Paper}
	if d.warn == nil {
		d.warn = func(phrase.Phrase) {}
	}
	d.pen = pen{pdf: fpdf.New("P", "mm", size, ""), face: typeface}
	d.pdf.AddUTF8FontFromBytes("text", "", typeface.TTF)
	d.pdf.SetFont("text", "", 10)
	d.pdf.SetAutoPageBreak(false, 0)
	width, height := d.pdf.GetPageSize()
	d.width, d.bottom = width-2*pageMargin, height-pageMargin-footerRoom
	return d, nil
}

func (d *document) say(what phrase.Arg) string { return what.In(d.language) }

func (d *document) newPage() {
	d.pdf.AddPage()
	d.turnTo(d.pdf.PageNo())
	d.titles = append(d.titles, d.title)
	d.y = pageMargin
}

// revisit draws on an earlier page.
func (d *document) revisit(page int, draw func()) {
	last := d.pdf.PageNo()
	d.turnTo(page)
	draw()
	d.turnTo(last)
}

// begin starts a page under a new title.
func (d *document) begin(title string) {
	const mostLines = 4
	d.title = title
	d.newPage()
	for _, line := range d.face.Wrap(title, d.width/titleText.size, mostLines) {
		d.addLine(titleText, line)
	}
}

// need begins a new page unless this one has some room left.
func (d *document) need(height float64) {
	if d.y+height > d.bottom {
		d.newPage()
	}
}

// addLine adds a line of text.
func (d *document) addLine(s style, text string) {
	d.need(s.size * leading)
	d.text(s, pageMargin, d.y+s.size, text)
	d.y += s.size * leading
}

// paragraph adds a message, on as many lines as it takes.
func (d *document) paragraph(s style, message phrase.Arg) {
	const mostLines = 6
	text, _ := d.face.Clean(d.say(message))
	for _, line := range d.face.Wrap(text, d.width/s.size, mostLines) {
		d.addLine(s, line)
	}
}

// headingRoom is what a heading takes, with the space above it.
const headingRoom = 10.0

func (d *document) heading(title phrase.Phrase) {
	const firstLines = 12 // which stay with it
	d.need(headingRoom + firstLines)
	d.y += headingRoom - headingText.size*leading
	d.addLine(headingText, d.say(title))
}

// footers numbers the pages so far.
func (d *document) footers() {
	baseline := d.bottom + footerRoom + smallText.size/2
	for i, title := range d.titles {
		d.revisit(i+1, func() {
			page := phrase.New("page {} of {}", phrase.Int(i+1), phrase.Int(len(d.titles)))
			d.shortened(smallText, pageMargin, baseline, d.width*0.8, title)
			d.text(smallText.aligned(right), pageMargin+d.width, baseline, d.say(page))
		})
	}
}
