package search

import "banda/solver/phrase"

// A Method is a way to search.
type Method struct {
	Name       string
	Title      phrase.Phrase
	About      phrase.Phrase
	Parameters []Parameter
	Proves     bool // its run ends once its layout is proven optimal
	AnyRule    bool // it can search under every cutting rule, and not only on a free strip
	Search     func(*Run)
}
