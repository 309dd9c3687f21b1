package web

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
)

// The sizes of a board's figure, in pixels. The tray, if there is one, is two columns of slots beside the strip.
const (
	boardHeight        = 316
	boardWidth         = 226
	slotSize, traySize = 64, 2*slotSize + 4
	trayScale          = 8 // for each unit of a piece
)

var boardBox = draw.Rect{X: 20, Y: 8, W: 200, H: 300}

// leastRows of the strip show, so that there is room above a poor layout.
const leastRows = 15 * solver.One

// A handView is the piece that a pointer holds.
type handView struct {
	rows   solver.Length // of the strip, which must hold still meanwhile
	from   point
	offset point // from the piece's top left corner
	at     *point
}

// A boardFigure is a board to pack by hand.
type boardFigure struct {
	*page
	*lesson.Board
	hasTray bool
}

func (f boardFigure) strip() smallStrip {
	if f.dragged == "board" {
		return stripIn(boardBox, f.learn.hand.rows)
	}
	return stripIn(boardBox, max(leastRows, f.Layout().Height()))
}

func slotOf(piece int) draw.Rect {
	const rowsApart = boardHeight / (lesson.Count / 2)
	column, row := float64(piece%2), float64(piece/2)
	return draw.Rect{X: boardWidth + column*slotSize, Y: boardBox.Y + row*rowsApart, W: slotSize, H: slotSize}
}

func (f boardFigure) boxOf(piece int) draw.Rect {
	if f.In[piece] {
		return f.strip().box(f.Pieces[piece])
	}
	return centred(f.Pieces[piece], trayScale, slotOf(piece))
}

func (f boardFigure) actions() []pieceAction {
	actions := f.moveActions(func(by int) { f.Slide(solver.Length(by)) }, f.Turn)
	if !f.hasTray {
		return actions
	}
	title := f.t("Put in")
	if f.In[f.Chosen] {
		title = f.t("Take out")
	}
	return append(actions, pieceAction{id: "piece-in", title: title, keys: []string{"Enter", " "}, do: f.InOrOut})
}

// picture draws the board, with marks under and over its pieces.
func (f boardFigure) picture(under, over app.UI) app.UI {
	width, s := float64(boardWidth), f.strip()
	if f.hasTray {
		width += traySize
	}
	var tiles []app.UI
	actions := f.actions()
	for piece, p := range f.Pieces {
		where := phrase.New("in the tray")
		if f.In[piece] {
			where = phrase.New("{} from the left and {} up", lesson.Number(p.X), lesson.Number(p.Y))
		}
		letter := phrase.Text(lesson.Letter(piece))
		about := f.t("{}, {} × {}, {}", letter, lesson.Number(p.W), lesson.Number(p.H), where)
		tiles = append(tiles, f.pieceHandle(tile(piece, f.boxOf(piece)), piece, about, &f.Chosen, actions))
	}
	held := func() app.UI {
		hand, box := f.learn.hand, s.box(f.Pieces[f.Chosen])
		box.X, box.Y = hand.at.x-hand.offset.x, hand.at.y-hand.offset.y
		return rectangle("ghost", box)
	}
	picture := svg("svg.board",
		s.stock(), under, svg("g", tiles...),
		f.lengthMark(s, f.Layout().Height()),
		rectangle("picked", f.boxOf(f.Chosen)),
		over,
		when(f.learn.hand.at != nil, held))
	picture.Attr("viewBox", viewBox(width, boardHeight)).Role("group").Aria("label", f.t("Layout"))
	return f.draggable(picture, "board", drag{width: width, grab: f.grab, move: f.move, drop: f.drop, upright: true})
}

func (f boardFigure) grab(at point) bool {
	for piece, p := range f.Pieces {
		box, s := f.boxOf(piece), f.strip()
		hand := handView{rows: s.rows, from: at, offset: point{at.x - box.X, at.y - box.Y}}
		if !f.In[piece] { // it grows to its size on the way, so it is held by its middle
			box = slotOf(piece)
			hand.offset = point{s.box(p).W / 2, s.box(p).H / 2}
		}
		if inside(at, box) {
			f.Chosen, f.learn.hand = piece, hand
			return true
		}
	}
	return false
}

func (f boardFigure) move(at point) {
	const slop = 6 // pixels that a tap may stray
	hand, s := &f.learn.hand, f.strip()
	if hand.at == nil && at.distanceTo(hand.from) < slop {
		return
	}
	hand.at = &at
	if f.hasTray && at.x > boardWidth {
		f.In[f.Chosen] = false
		return
	}
	x, y := s.Strip(at.x-hand.offset.x, at.y-hand.offset.y+s.box(f.Pieces[f.Chosen]).H)
	whole := func(v float64) solver.Length { return solver.Length(math.Round(v)) * solver.One }
	f.Drop(whole(x), whole(y))
}

func (f boardFigure) drop() { f.learn.hand.at = nil }
