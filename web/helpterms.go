package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
)

// A term of the trade is explained beside a picture on a field of 96 × 60. Its marks point at what the term means.
type term struct {
	title, about         phrase.Phrase
	stock, pieces, marks string
}

// uprightRoll runs up the picture, as on the canvas.
const uprightRoll = "M8 0v58h80V0"

func terms() []term {
	return []term{
		{
			title: phrase.New("Grain"),
			about: phrase.New("A weave, a pattern or a wood's grain runs along the strip. A “fixed” piece keeps its " +
				"length along it, and a “turned” one has its length across. A “free” piece may lie either way."),
			stock:  uprightRoll,
			pieces: "M12 12h22v42H12zM40 32h42v22H40z",
			marks:  "M23 20v26m-3-22 3-4 3 4m-6 18 3 4 3-4M61 36v14m-3-10 3-4 3 4m-6 6 3 4 3-4",
		},
		{
			title: phrase.New("Gap between"),
			about: phrase.New("It is kept between pieces, and not at the edges. " +
				"For a saw, give the width of the blade."),
			stock:  uprightRoll,
			pieces: "M8 32h35v26H8zM53 32h35v26H53zM8 4h35v18H8z",
			marks:  "M43 45h10m-10-3v6m10-6v6M25 22v10m-3-10h6m-6 10h6",
		},
		{
			title: phrase.New("Edge margin and end trim"),
			about: phrase.New("The margin stays clear along both long edges, as for a selvedge or " +
				"a printer's rollers. The trim stays clear at the start."),
			stock:  uprightRoll,
			pieces: "M20 8h28v40H20zM48 20h28v28H48z",
			marks:  "M8 30h12m-12-3v6m12-6v6M76 34h12m-12-3v6m12-6v6M48 48v10m-3-10h6m-6 10h6",
		},
		{
			title: phrase.New("Cuts"),
			about: phrase.New("Scissors can turn a corner. A saw or a rotary cutter cannot: choose cuts from edge " +
				"to edge, and each runs right through its part. The PDF lists them in order."),
			stock:  uprightRoll,
			pieces: "M8 34h46v24H8zM54 34h28v24H54zM8 14h26v20H8zM34 14h26v20H34zM60 14h26v20H60z",
			marks:  "M2 34h92M2 14h92M54 34v24M82 34v24M34 14v20M60 14v20",
		},
		{
			title: phrase.New("Import"),
			about: phrase.New("Drop a spreadsheet, paste its cells, or type lines such as “3 x 600x400 shelf”. " +
				"You see how each column was read before anything is packed."),
			stock:  "M2 10h38v40H2zM2 20h38M2 30h38M2 40h38M18 10v40M29 10v40",
			pieces: "M64 32h30v18H64zM64 10h14v22H64zM78 18h16v14H78z",
			marks:  "M44 30h15m-5-4 5 4-5 4",
		},
	}
}

func (p *page) termsHelp() app.UI {
	var entries []app.UI
	for _, t := range terms() {
		picture := svg("svg", path("roll", t.stock), path("piece.c0", t.pieces), path("marks", t.marks))
		picture.Attr("viewBox", "0 0 96 60").Aria("hidden", true)
		entries = append(entries, el("div.term", picture, el("div", el("h3", p.say(t.title)), el("p", p.say(t.about)))))
	}
	return el("div.stack", entries...)
}
