package draw

import (
	"math/rand/v2"
	"slices"
	"testing"

	"banda/solver"
)

// labelOf returns the label of a piece 100 × 50 that is seen through a window of the given size.
func labelOf(name string, w, h float64) []Line {
	const scale = 10
	frame := Frame{View: View{Y: 50 * scale, Scale: scale}, Window: Rect{W: w, H: h}, Smallest: 10, Largest: 14}
	return boxes(column(name), frame)[0].Lines
}

func textsOf(lines []Line) (texts []string) {
	for _, line := range lines {
		texts = append(texts, line.Text)
	}
	return texts
}

func TestALabelIsTheFullestThatFits(t *testing.T) {
	for _, c := range []struct {
		name string
		w, h float64
		want []string
	}{
		{name: "Door", w: 200, h: 100, want: []string{"Door", "100 × 50"}},
		{name: "Door", w: 200, h: 15, want: []string{"Door · 100 × 50"}},
		{name: "Door", w: 40, h: 15, want: []string{"Door"}},
		{name: "Back door", w: 40, h: 30, want: []string{"Back", "door"}},
		{name: "Undercarriage", w: 70, h: 15, want: []string{"Undercar…"}},
		{name: "Undercarriage", w: 45, h: 15, want: []string{"Unde…"}},
		{name: "Ñandúes", w: 45, h: 15, want: []string{"Ñand…"}},
		{name: "Undercarriage", w: 20, h: 15},
		{name: "Door", w: 200, h: 11},
		{name: "Two\nlines", w: 200, h: 100, want: []string{"Two lines", "100 × 50"}},
	} {
		if got := textsOf(labelOf(c.name, c.w, c.h)); !slices.Equal(got, c.want) {
			t.Errorf("%q in %v × %v: got %q, want %q", c.name, c.w, c.h, got, c.want)
		}
	}
}

func TestTextTurnsOnlyWhereThatPays(t *testing.T) {
	for room, want := range map[Rect]bool{
		{W: 200, H: 40}: false,
		{W: 65, H: 200}: false, // turned, it would be only a little larger
		{W: 30, H: 200}: true,
	} {
		if lines := labelOf("Door", room.W, room.H); len(lines) != 2 || lines[0].Vertical != want {
			t.Errorf("in %v × %v: got %+v", room.W, room.H, lines)
		}
	}
}

// inkOf returns the rectangle that a line of text may cover.
func inkOf(line Line) Rect {
	const ascent, descent = 0.8, 0.2
	width := Width(line.Text) * line.Size
	height := (ascent + descent) * line.Size
	if line.Vertical {
		return Rect{X: line.X - ascent*line.Size, Y: line.Y - width/2, W: height, H: width}
	}
	return Rect{X: line.X - width/2, Y: line.Y - ascent*line.Size, W: width, H: height}
}

func within(r, room Rect) bool {
	part, _ := r.Clip(room)
	return near(part.W, r.W) && near(part.H, r.H)
}

func TestLabelsStayInsideWhatShowsOfTheirPiece(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	names := []string{"", "A", "Left side panel", "WWWWWWWWWWWWWWWWWWWWWWWW", "側板", "a b c d e f g"}
	var level, turned int
	for range 2000 {
		s := column(names[r.IntN(len(names))])
		s.Job.Pieces[0] = solver.Piece{W: length(1 + r.IntN(60)), H: length(1 + r.IntN(60)), Copies: 1}
		s.Layout[0] = s.Job.Place(0, 0, 0, r.IntN(2) == 0)
		frame := Frame{View: randomView(r), Window: Rect{X: -120, Y: -120, W: 240, H: 240}, Smallest: 6, Largest: 14}
		box := boxes(s, frame)[0]
		room, _ := box.Clip(frame.Window)
		for i, line := range box.Lines {
			if !within(inkOf(line), room) || line.Size < frame.Smallest || line.Size > frame.Largest {
				t.Fatalf("%+v does not suit %+v", line, room)
			}
			if _, overlaps := inkOf(line).Clip(inkOf(box.Lines[0])); i > 0 && overlaps {
				t.Fatalf("the lines overlap: %+v", box.Lines)
			}
			if line.Vertical {
				turned++
			} else {
				level++
			}
		}
	}
	if level < 100 || turned < 100 {
		t.Errorf("only %d level and %d turned lines were seen", level, turned)
	}
}

func TestWidthCountsLettersByTheirKind(t *testing.T) {
	ascending := []string{"", "i", "a", "A", "W", "Wi"}
	for i := 1; i < len(ascending); i++ {
		if Width(ascending[i-1]) >= Width(ascending[i]) {
			t.Errorf("%q is not narrower than %q", ascending[i-1], ascending[i])
		}
	}
	if Width("é") != Width("e") || Width("板") != 1 {
		t.Errorf("é is %v wide, and 板 %v", Width("é"), Width("板"))
	}
}

func TestOneLine(t *testing.T) {
	for text, want := range map[string]string{
		"a\r\nb\tc":            "a  b c",
		"a\x00b\x1bc\u0085d":   "a b c d",
		"a\u2028b\u2029c":      "a b c",
		"a\ufffeb\uffffc":      "a b c",
		"Año <1> & 側板 \u00a0½": "Año <1> & 側板 \u00a0½",
	} {
		if got := OneLine(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
