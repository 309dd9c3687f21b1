package write

import (
	"slices"
	"strings"

	"banda/solver/phrase"
)

// A Print says how a cut sheet is printed.
type Print struct {
	Paper  Paper
	Labels bool // it ends with a label for each piece
}

// A Paper is a size of page. The empty one is A4.
type Paper string

// The papers.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// ParsePaper reads the name of a paper.
func ParsePaper(name string) (Paper, error) {
	paper := Paper(strings.ToLower(strings.TrimSpace(name)))
	if paper != A4 && paper != Letter {
		choices := phrase.Text("a4, letter")
		return "", phrase.New("{}: “{}” is not one of {}", phrase.Text("paper"), phrase.Excerpt(name), choices)
	}
	return paper, nil
}

// letterRegions print on Letter, by Unicode's CLDR.
const letterRegions = "BZ CA CL CO CR GT MX NI PA PH PR SV US VE"

// PaperFor returns the paper of the first region that some language tags name, as in en-US or zh-Hant-TW.
func PaperFor(tags []string) Paper {
	for _, tag := range tags {
		for _, part := range strings.Split(strings.ToUpper(tag), "-")[1:] {
			if slices.Contains(strings.Fields(letterRegions), part) {
				return Letter
			}
			if len(part) == len("US") {
				return A4
			}
		}
	}
	return A4
}
