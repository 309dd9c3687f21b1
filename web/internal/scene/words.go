package scene

import (
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// Whereabouts says where a placement begins, in words that cannot be taken for its size.
func (h Hand) Whereabouts(p solver.Placement, notation units.Notation) phrase.Phrase {
	sheet, y := h.Job.OnSheet(p.Y)
	aside, along := notation.Length(p.X), notation.Length(y)
	if h.HasSheets() {
		return phrase.New("{} from the start of sheet {}, and {} from its side", along, phrase.Int(sheet+1), aside)
	}
	return phrase.New("{} from the start of the roll, and {} from its side", along, aside)
}

// AfterTurn says so if the piece has had to leave its spot to turn, and what that costs. Or else it is empty.
func (h Hand) AfterTurn(to solver.Placement, notation units.Notation) phrase.Phrase {
	if closer(h.Layout[h.Index], to, 0) {
		return phrase.Phrase{}
	}
	notice := phrase.New("The piece had no room to turn there. It now lies {}.", h.Whereabouts(to, notation))
	if growth := to.Y + to.H - h.Layout.Height(); growth > 0 {
		notice = phrase.New("{} The layout is {} longer.", notice, notation.Length(growth))
	}
	return phrase.New("{} Undo puts it back.", notice)
}
