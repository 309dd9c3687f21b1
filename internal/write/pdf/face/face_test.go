package face

import (
	"slices"
	"testing"
)

func newFace(t *testing.T) *Face {
	f, err := New()
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestTextIsNormalisedToWhatTheFontHas(t *testing.T) {
	f := newFace(t)
	for text, want := range map[string]string{
		"1\u202f370 mm":                        "1\u202f370 mm",
		"An\u0303il, coji\u0301n":              "Añil, cojín",
		"Vie\u0323\u0302t: gối tựa, đệm ngồi":  "Việt: gối tựa, đệm ngồi",
		"⅓ ⅝ ½ ₹ ₽ ₩ ″ Ø":                      "⅓ ⅝ ½ ₹ ₽ ₩ ″ Ø",
		"Żółć Ğ Ș Полка Ράφι თარო":             "Żółć Ğ Ș Полка Ράφι თარო",
		"Ａ１\u3000６００㎜ 𝐁":                       "A1 600mm B",
		"soft\u00adhyphen\u200b\ufeff ♥\ufe0f": "softhyphen ♥",
		"two\nlines":                           "two lines",
	} {
		if got, whole := f.Clean(text); got != want || !whole {
			t.Errorf("%q becomes %q, %v", text, got, whole)
		}
	}
}

func TestWhatCannotBePrintedIsNeverABox(t *testing.T) {
	f := newFace(t)
	for text, want := range map[string]string{
		"側板 A": "… A", "Star 😀": "Star …", "מדף": "…", "رف 2": "… 2", "ชั้น": "…", "\ue000": "…",
	} {
		if got, whole := f.Clean(text); got != want || whole {
			t.Errorf("%q becomes %q, %v", text, got, whole)
		}
	}
}

func TestLongTextWraps(t *testing.T) {
	f := newFace(t)
	width := f.Width("000 000")
	for text, want := range map[string][]string{
		"000 000":             {"000 000"},
		"000 000 000":         {"000 000", "000"},
		"0000000000 0":        {"000000", "0000 0"},
		"0000 0000 0000 0000": {"0000", "0000", "0000…"},
	} {
		if got := f.Wrap(text, width, 3); !slices.Equal(got, want) {
			t.Errorf("%q wraps as %q", text, got)
		}
	}
}
