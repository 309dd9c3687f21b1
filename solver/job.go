package solver

import "banda/solver/phrase"

// MaxPieces is the most pieces in a job, copies included.
const MaxPieces = 100_000

// A Grain says which ways a piece may lie.
type Grain string

// The grains.
const (
	Free   Grain = ""       // as given, or turned by 90°
	Fixed  Grain = "fixed"  // as given
	Turned Grain = "turned" // turned by 90°
)

// A Piece is a rectangle to cut, W across the strip and H along it.
type Piece struct {
	Label  string `json:"label,omitempty"`
	W      Length `json:"w"`
	H      Length `json:"h"`
	Copies int    `json:"copies"`
	Grain  Grain  `json:"grain,omitempty"`
}

// A Job is a strip and the pieces to cut from it.
type Job struct {
	Width    Length  `json:"width"`
	Gap      Length  `json:"gap,omitempty"`       // kept between pieces, not at the edges
	Margin   Length  `json:"margin,omitempty"`    // kept clear along both long edges
	NoRotate bool    `json:"no_rotate,omitempty"` // pieces of free grain lie as given
	Pieces   []Piece `json:"pieces"`

	// The cutting rule. Under it the gap is the blade's kerf, and is not kept at a sheet's edge.
	Cuts    Cutting `json:"cuts,omitempty"`
	Section Length  `json:"section,omitempty"` // the roll is cut right across at least this often
	Sheet   Length  `json:"sheet,omitempty"`   // the stock is sheets of this length
	Trim    Length  `json:"trim,omitempty"`    // kept clear at the start of the roll, or at both ends of a sheet
}

// Count returns the number of pieces, copies included.
func (j *Job) Count() int {
	count := 0
	for _, p := range j.Pieces {
		count += p.Copies
	}
	return count
}

// Area returns the area of all pieces, in square units.
func (j *Job) Area() float64 {
	area := 0.0
	for _, p := range j.Pieces {
		area += float64(p.W.Float() * p.H.Float() * float64(p.Copies))
	}
	return area
}

// Allows reports whether the piece's grain lets it lie turned, or as given.
func (j *Job) Allows(p Piece, turned bool) bool {
	if turned {
		return p.Grain == Turned || p.Grain == Free && !j.NoRotate
	}
	return p.Grain != Turned
}

// lies reports whether the piece may lie so, and then fits.
func (j *Job) lies(p Piece, turned bool) bool { return j.Allows(p, turned) && j.fits(p, turned) }

// fits reports whether the piece, lying so, has room between the margins and in a sheet or section.
func (j *Job) fits(p Piece, turned bool) bool {
	across, along := p.sides(turned)
	return across <= j.usableWidth() && along <= j.usableLength()
}

// hasWidthFor reports whether the piece may lie in some way that has room between the margins.
func (j *Job) hasWidthFor(p Piece) bool {
	return j.Allows(p, false) && p.W <= j.usableWidth() || j.Allows(p, true) && p.H <= j.usableWidth()
}

func (j *Job) usableWidth() Length { return j.Width - 2*j.Margin }

func (p Piece) sides(turned bool) (across, along Length) {
	if turned {
		return p.H, p.W
	}
	return p.W, p.H
}

// A PieceError says which piece makes a job impossible.
type PieceError struct {
	Piece int // its index in the job
	Label string
	Cause phrase.Phrase
}

func (e *PieceError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the error as a phrase that names the piece.
func (e *PieceError) Unwrap() error {
	return phrase.New("{}: {}", pieceName(e.Piece, e.Label), e.Cause)
}

func pieceName(index int, label string) phrase.Phrase {
	if label == "" {
		return phrase.New("piece {}", phrase.Int(index+1))
	}
	return phrase.New("piece {} “{}”", phrase.Int(index+1), phrase.Excerpt(label))
}

// Validate returns why the job cannot be packed, if it cannot. A fault in a piece is a [*PieceError].
func (j *Job) Validate() error {
	switch {
	case j.Width <= 0:
		return phrase.New("the strip's width must be more than zero")
	case j.Gap < 0 || j.Margin < 0:
		return phrase.New("the gap and the margin cannot be negative")
	case max(j.Width, j.Gap, j.Margin) > MaxLength:
		return phrase.New("a size cannot be more than {}", MaxLength)
	case 2*j.Margin >= j.Width:
		return phrase.New("margins of {} leave nothing of a strip {} wide", j.Margin, j.Width)
	}
	if err := j.validateCutting(); err != nil {
		return err
	}
	if len(j.Pieces) == 0 {
		return phrase.New("the job has no pieces")
	}
	count := 0
	for i, p := range j.Pieces {
		cause := j.fault(p)
		if cause.Empty() && p.Copies > MaxPieces-count {
			cause = phrase.New("the job passes the limit of {} pieces", phrase.Int(MaxPieces))
		}
		if !cause.Empty() {
			return &PieceError{Piece: i, Label: p.Label, Cause: cause}
		}
		count += p.Copies
	}
	return nil
}

// fault returns what is wrong with a piece, or an empty phrase.
func (j *Job) fault(p Piece) phrase.Phrase {
	usable := j.usableWidth()
	switch {
	case p.W <= 0 || p.H <= 0:
		return phrase.New("a size must be more than zero")
	case max(p.W, p.H) > MaxLength:
		return phrase.New("a size cannot be more than {}", MaxLength)
	case p.Copies <= 0:
		return phrase.New("the quantity must be at least 1")
	case p.Grain != Free && p.Grain != Fixed && p.Grain != Turned:
		return phrase.New("“{}” is not a grain", phrase.Excerpt(string(p.Grain)))
	case j.lies(p, false) || j.lies(p, true):
		return phrase.Phrase{}
	case j.hasWidthFor(p):
		return j.tooLong(p)
	case min(p.W, p.H) <= usable:
		return phrase.New("{} × {} is too wide for the usable width of {}, and may not turn", p.W, p.H, usable)
	default:
		return phrase.New("{} × {} does not fit the usable width of {} either way round", p.W, p.H, usable)
	}
}
