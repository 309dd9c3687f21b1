// Package face is the cut sheet's typeface: what it can print, and how wide that is.
package face

import (
	"strings"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"banda/internal/draw"
)

// A Face is DejaVu Sans Condensed. It is not safe for concurrent use.
type Face struct {
	TTF    []byte
	font   *sfnt.Font
	buffer sfnt.Buffer
	glyphs map[rune]glyph
}

type glyph struct {
	prints bool
	width  float64 // in sizes of the text
}

// New reads the font.
func New() (*Face, error) {
	parsed, err := sfnt.Parse(dejavusanscondensed.TTF)
	return &Face{TTF: dejavusanscondensed.TTF, font: parsed, glyphs: map[rune]glyph{}}, err
}

// unshaped are the scripts that the font has, but that the PDF library would set backwards or unjoined.
var unshaped = []*unicode.RangeTable{unicode.Arabic, unicode.Hebrew, unicode.Nko}

// lastEncoded is the last character that the PDF library can encode.
const lastEncoded = 0xffff

func (f *Face) glyph(r rune) glyph {
	g, known := f.glyphs[r]
	if known {
		return g
	}
	const em = 2048
	index, err := f.font.GlyphIndex(&f.buffer, r)
	if err == nil && index != 0 && r <= lastEncoded && !unicode.In(r, unshaped...) && !unicode.Is(unicode.Co, r) {
		advance, err := f.font.GlyphAdvance(&f.buffer, index, fixed.I(em), font.HintingNone)
		g = glyph{prints: err == nil, width: float64(advance) / float64(fixed.I(em))}
	}
	f.glyphs[r] = g
	return g
}

func (f *Face) lacks(r rune) bool { return !f.glyph(r).prints }

// Width returns that of a clean text of size 1.
func (f *Face) Width(text string) (width float64) {
	for _, r := range text {
		width += f.glyph(r).width
	}
	return width
}

// omission stands for characters that cannot be printed.
const omission = "…"

// Clean returns a text as one line of the font's own characters, and whether that still says all of it.
// Accents are joined to their letters, and a character such as ㎜ or Ａ is replaced by its plain form.
func (f *Face) Clean(text string) (clean string, whole bool) {
	text = norm.NFC.String(draw.OneLine(text))
	if !strings.ContainsFunc(text, func(r rune) bool { return f.lacks(r) || isInvisible(r) }) {
		return text, true
	}
	var out strings.Builder
	whole = true
	for _, r := range text {
		plain := norm.NFKC.String(string(r))
		switch {
		case isInvisible(r):
		case !f.lacks(r):
			out.WriteRune(r)
		case !strings.ContainsFunc(plain, f.lacks):
			out.WriteString(plain)
		default:
			whole = false
			if !strings.HasSuffix(out.String(), omission) {
				out.WriteString(omission)
			}
		}
	}
	return out.String(), whole
}

func isInvisible(r rune) bool {
	return r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

// Wrap breaks a clean text into lines no wider than a width, in sizes of the text. It breaks at blanks,
// and within a word only if that is wider by itself. Past the most lines, the last ends in an omission.
func (f *Face) Wrap(text string, width float64, most int) (lines []string) {
	for text != "" {
		if len(lines) == most-1 {
			return append(lines, f.Shorten(text, width))
		}
		end := f.reach(text, width)
		if blank := strings.LastIndexByte(text[:min(end+1, len(text))], ' '); end < len(text) && blank > 0 {
			end = blank
		}
		lines = append(lines, text[:end])
		text = strings.TrimLeft(text[end:], " ")
	}
	return lines
}

// Shorten cuts a clean text to a width, in sizes of the text.
func (f *Face) Shorten(text string, width float64) string {
	if f.reach(text, width) == len(text) {
		return text
	}
	return strings.TrimRight(text[:f.reach(text, width-f.Width(omission))], " ") + omission
}

// reach returns how many bytes of a text fit a width. The first character always does.
func (f *Face) reach(text string, width float64) int {
	const noise = 1e-9 // so that a text fits its own width
	for at, r := range text {
		width -= f.glyph(r).width
		if width < -noise && at > 0 {
			return at
		}
	}
	return len(text)
}
