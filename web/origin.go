package web

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/write"
	"banda/solver/phrase"
)

// originNote shows what the job remembers of its list, since the cut sheet will print it.
func (p *page) originNote() app.UI {
	origin := p.s.Project.Origin
	count := origin.RowsLeftOut()
	return when(count > 0 || origin.Material != "", func() app.UI {
		material := when(origin.Material != "", func() app.UI {
			return el("span", p.text("Material: {}", write.MaterialTitle(string(phrase.Excerpt(origin.Material)))))
		})
		leftOut := when(count > 0, func() app.UI {
			show := func() { p.open(phrase.New("Left out at import"), p.leftOutDialog) }
			return p.button("left-out", p.t("Rows left out at import: {}", phrase.Int(count)), show).Class("link")
		})
		return el("div.line.origin",
			el("p.hint", material, leftOut),
			p.iconButton("forget-origin", "close", p.t("Remove this note, here and in the PDF"), p.s.ForgetOrigin))
	})
}

func (p *page) leftOutDialog() app.UI {
	var lines []app.UI
	for _, line := range p.s.Project.Origin.Omissions() {
		lines = append(lines, el("li", p.say(line)))
	}
	return el("div.stack",
		el("p", p.text("These rows of the list are not in the job. The first page of the PDF says so too.")),
		el("ul", lines...))
}
