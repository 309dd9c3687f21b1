package web

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver/generate"
	"banda/solver/phrase"
)

type puzzleForm struct {
	width, height, pieces, seed string
	guillotine                  bool
	err                         error
}

// numbers reads the form, or names its first mistake.
func (f *puzzleForm) numbers() (size generate.Size, seed int, err error) {
	whole := func(text string) int {
		n, notNumber := strconv.Atoi(strings.TrimSpace(text))
		if err == nil && (notNumber != nil || n < 0) {
			err = phrase.New("“{}” is not a whole number", phrase.Excerpt(text))
		}
		return n
	}
	size = generate.Size{Width: whole(f.width), Height: whole(f.height), Pieces: whole(f.pieces)}
	seed = whole(f.seed)
	return size, seed, err
}

func (p *page) generatePuzzle() {
	f := &p.forms.puzzle
	size, seed, err := f.numbers()
	if err != nil {
		f.err = err
		return
	}
	job, _, err := generate.ZeroWaste(size, f.guillotine, uint64(seed))
	f.err = err
	if err != nil {
		return
	}
	name := p.t("Puzzle {} × {}, seed {}", phrase.Int(size.Width), phrase.Int(size.Height), phrase.Int(seed))
	p.closeDialog()
	p.s.OpenDraft(draft.Of(name, job))
}

func (p *page) generateDialog() app.UI {
	f := &p.forms.puzzle
	number := func(id, title string, place *string) app.UI {
		input := p.input("puzzle-"+id, *place, func(text string) { *place, f.err = text, nil })
		return field(title, input.Attr("inputmode", "numeric"))
	}
	setGuillotine := func(on bool) { f.guillotine = on }
	return el("div.stack",
		el("p", p.text("A rectangle is cut at random into pieces, so a layout with no waste exists. "+
			"The same seed gives the same pieces.")),
		el("div.fields",
			number("width", p.t("Strip width"), &f.width),
			number("height", p.t("Length"), &f.height),
			number("pieces", p.t("Pieces"), &f.pieces),
			number("seed", p.t("Seed"), &f.seed)),
		p.checkbox("puzzle-guillotine", p.t("Only cuts from edge to edge (guillotine)"), f.guillotine, setGuillotine),
		p.fault(f.err),
		el("div.line", p.button("puzzle", p.t("Generate"), p.generatePuzzle).Class("primary")))
}
