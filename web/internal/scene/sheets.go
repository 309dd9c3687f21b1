package scene

import (
	"slices"

	"banda/internal/draw"
	"banda/solver/phrase"
)

// Show is [Camera.Follow] for a spread. It puts sheets in the rows, and the way up, in which they are largest.
func (c *Camera) Show(s *draw.Spread) {
	c.sheet, c.rows = [2]float64{}, nil
	if !s.HasSheets() {
		c.Follow(s.Width.Float(), s.Length.Float())
		return
	}
	if c.Fit != Free {
		c.arrange(s)
	}
	s.Arrange(c.columns, c.Lying)
	c.sheet = [2]float64{s.Job.Width.Float(), s.Job.Sheet.Float()}
	c.space = s.Space.Float()
	c.width, c.length = s.Width.Float(), s.Length.Float()
	if c.Fit != Free {
		c.Scale = c.fittedScale()
		c.centre()
	}
}

func (c *Camera) arrange(s *draw.Spread) {
	best, stays := 0.0, c.Lying
	for _, lying := range []bool{stays, !stays} {
		across, along := c.room(lying)
		for columns := 1; columns <= len(s.Panels); columns += 1 + columns/20 {
			width, length := s.SizeIn(columns, lying)
			scale := min(across/width.Float(), along/length.Float())
			if lying != stays {
				scale /= clearGain
			}
			if scale > best {
				best, c.columns, c.Lying = scale, columns, lying
			}
		}
		if c.Turned {
			return
		}
	}
}

// The type of the marks on a spread, in pixels.
const (
	titleSize  = 11.5
	badgeSize  = 9.5
	mostBadges = 150
	// finestCuts is the least length of a cut that is drawn, and among more than fewCuts the least that it
	// must cut off. Finer ones would only blot out their pieces.
	finestCuts = 8
	fewCuts    = 500
)

// Marks are what a cutting rule adds to the canvas.
type Marks struct {
	Stock, Sections Path
	Cuts, Latest    Path // the cuts so far; the last of them in a replay
	Titles          []draw.Line
	Badges          []draw.Badge
}

// Mark draws the stock of a spread, with the titles of its sheets or the cuts between its sections.
func Mark(s *draw.Spread, c *Camera, language phrase.Language) *Marks {
	m := &Marks{}
	window := grown(c.Window())
	for _, panel := range s.Panels {
		outline := s.Outline(c.View, panel)
		if part, shows := outline.Clip(window); shows {
			m.Stock.Rect(part)
			m.title(s, panel, outline, c, language)
		}
	}
	if s.Job.Section.Float()*c.Scale >= finestCuts {
		for _, pane := range c.panes() {
			m.sections(s, pane)
		}
	}
	return m
}

func (m *Marks) sections(s *draw.Spread, p pane) {
	const overhang = 5 // pixels on either side, by which a section's cut stands out from the others
	for _, y := range s.Sections {
		stroke := s.SectionStroke(p.View, y)
		if p.Lying {
			stroke.Y, stroke.H = stroke.Y-overhang, stroke.H+2*overhang
		} else {
			stroke.X, stroke.W = stroke.X-overhang, stroke.W+2*overhang
		}
		if part, shows := draw.ClipStroke(stroke, grown(p.window)); shows {
			m.Sections.stroke(part)
		}
	}
}

// AddCuts draws cuts, with their numbers where they cover no label. In a replay the last is picked out,
// and has its number in any case.
func (m *Marks) AddCuts(s *draw.Spread, cuts []draw.Cut, replaying bool, labels []draw.Line, c *Camera) {
	room := draw.Badges{Size: badgeSize}
	if replaying && len(cuts) > 0 {
		m.cut(&m.Latest, s, cuts[len(cuts)-1], &room, c)
		cuts = cuts[:len(cuts)-1]
	}
	for _, line := range slices.Concat(labels, m.Titles) {
		room.Avoid(line)
	}
	for _, cut := range cuts {
		finest := cut.X2 - cut.X1 + cut.Y2 - cut.Y1
		if len(s.Cuts()) > fewCuts {
			finest = min(finest, cut.Size)
		}
		if finest.Float()*c.Scale >= finestCuts {
			m.cut(&m.Cuts, s, cut, &room, c)
		}
	}
	if len(m.Badges) > mostBadges { // as with labels, none rather than some
		m.Badges = nil
	}
}

// title names a sheet as fully as there is room for. A count is never left out.
func (m *Marks) title(s *draw.Spread, panel draw.Panel, outline draw.Rect, c *Camera, language phrase.Language) {
	if !s.HasSheets() || len(m.Titles) > mostLines {
		return
	}
	text := panel.Title().In(language)
	space := s.Space.Float() * c.Scale
	if draw.Width(text)*titleSize > outline.W+space || space < titleSize {
		if panel.Count == 1 {
			return
		}
		text = "× " + phrase.Int(panel.Count).In(language)
	}
	m.Titles = append(m.Titles, draw.Line{Text: text, X: outline.X + outline.W/2, Y: outline.Y - 3, Size: titleSize})
}

func (m *Marks) cut(path *Path, s *draw.Spread, cut draw.Cut, room *draw.Badges, c *Camera) {
	for _, pane := range c.panes() {
		stroke, shows := draw.ClipStroke(s.Stroke(pane.View, cut), pane.window)
		if !shows {
			continue
		}
		path.stroke(stroke)
		if len(m.Badges) > mostBadges {
			continue
		}
		if badge, fits := room.Place(stroke, cut.Number); fits {
			m.Badges = append(m.Badges, badge)
		}
	}
}

func (p *Path) stroke(s draw.Stroke) {
	p.To(true, s.X, s.Y)
	p.To(false, s.X+s.W, s.Y+s.H)
}
