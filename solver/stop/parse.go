package stop

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"banda/solver/phrase"
)

// longestRule also bounds the depth of the parser's recursion.
const longestRule = 2000

// A SyntaxError is a mistake in a rule.
type SyntaxError struct {
	Rule   string
	Offset int // of the mistake, in bytes
	Cause  phrase.Phrase
}

func (e *SyntaxError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the mistake as a phrase that shows its place.
func (e *SyntaxError) Unwrap() error {
	before := []rune(e.Rule[:e.Offset])
	return phrase.New("stopping rule, at character {} ({}▸{}): {}", phrase.Int(len(before)+1),
		phrase.Text(before[max(len(before)-30, 0):]), phrase.Excerpt(e.Rule[e.Offset:]), e.Cause)
}

// Parse reads a rule: "auto", "never", or terms joined by "and" and "or", with brackets.
// A term is name=v, which is crisp, or name=a..b, which rises from 0 at a to 1 at b.
// "and" binds tighter than "or". Its errors are of type [*SyntaxError].
func Parse(text string) (Rule, error) {
	p := parser{text: text}
	if len(text) > longestRule {
		return Rule{}, p.fail(0, phrase.New("a rule has at most {} characters", phrase.Int(longestRule)))
	}
	rule, err := p.joined(false)
	if err == nil && p.skip() < len(text) {
		err = p.fail(p.at, phrase.New("expected “and”, “or” or the end of the rule"))
	}
	return rule, err
}

type parser struct {
	text string
	at   int
}

func (p *parser) fail(at int, cause phrase.Phrase) error { return &SyntaxError{p.text, at, cause} }

// skip passes over blanks and returns the position reached.
func (p *parser) skip() int {
	p.while(unicode.IsSpace)
	return p.at
}

func (p *parser) while(wanted func(rune) bool) string {
	start := p.at
	for p.at < len(p.text) {
		r, size := utf8.DecodeRuneInString(p.text[p.at:])
		if !wanted(r) {
			break
		}
		p.at += size
	}
	return p.text[start:p.at]
}

func (p *parser) word() string {
	p.skip()
	return strings.ToLower(p.while(unicode.IsLetter))
}

func (p *parser) accept(symbol string) bool {
	found := strings.HasPrefix(p.text[p.skip():], symbol)
	if found {
		p.at += len(symbol)
	}
	return found
}

// joined reads rules joined by "and" if all, or else by "or".
func (p *parser) joined(all bool) (Rule, error) {
	joiner, operand := "or", func() (Rule, error) { return p.joined(true) }
	if all {
		joiner, operand = "and", p.operand
	}
	for parts := []Rule(nil); ; {
		part, err := operand()
		if err != nil {
			return Rule{}, err
		}
		parts = append(parts, part)
		if end := p.at; p.word() != joiner {
			p.at = end
			return join(all, parts), nil
		}
	}
}

func (p *parser) operand() (Rule, error) {
	start := p.skip()
	if p.accept("(") {
		rule, err := p.joined(false)
		if err == nil && !p.accept(")") {
			err = p.fail(p.at, phrase.New("expected “and”, “or” or a closing bracket"))
		}
		return rule, err
	}
	name := p.word()
	switch name {
	case "auto":
		return Parse(Auto)
	case "never":
		return Rule{}, nil
	case "":
		return Rule{}, p.fail(start, phrase.New("expected a term, such as iterations=1000"))
	}
	index := slices.IndexFunc(terms, func(t Term) bool { return t.Name == name })
	if index < 0 {
		var names []string
		for _, t := range terms {
			names = append(names, t.Name)
		}
		return Rule{}, p.fail(start, phrase.New("“{}” is not one of {}", phrase.Excerpt(name), phrase.Text(strings.Join(names, ", "))))
	}
	if !p.accept("=") {
		return Rule{}, p.fail(p.at, phrase.New("expected “=” and a level, as in {}", phrase.Text(name+"="+terms[index].Example)))
	}
	set, err := p.levels(&terms[index])
	return Rule{set: set}, err
}

func (p *parser) levels(term *Term) (*Set, error) {
	from, scale, err := p.level(term)
	set := &Set{term, scale, from, from}
	if err != nil || !p.accept("..") {
		return set, err
	}
	second := p.skip()
	if set.To, set.Scale, err = p.level(term); err != nil {
		return nil, err
	}
	// A bare zero is the same on every scale.
	switch bare := &term.Scales[0]; {
	case set.To == 0 && set.Scale == bare:
		set.Scale = scale
	case scale != set.Scale && (from != 0 || scale != bare):
		return nil, p.fail(second, phrase.New("both ends of a ramp need the same suffix"))
	}
	return set, nil
}

func (p *parser) level(term *Term) (float64, *Scale, error) {
	start := p.skip()
	digit := func(r rune) bool { return '0' <= r && r <= '9' }
	if p.while(digit); strings.HasPrefix(p.text[p.at:], ".") && !strings.HasPrefix(p.text[p.at:], "..") {
		p.at++
		p.while(digit)
	}
	value, err := strconv.ParseFloat(p.text[start:p.at], 64)
	if err != nil || strings.HasPrefix(p.text[p.at:], ",") {
		return 0, nil, p.fail(start, phrase.New("expected a number that is not negative, such as 1000 or 2.5"))
	}
	start = p.at
	suffix := strings.ToLower(p.while(unicode.IsLetter))
	if suffix == "" && p.accept("%") {
		suffix = "%"
	}
	if term.Name == "seconds" && suffix == "s" {
		suffix = ""
	}
	for i := range term.Scales {
		if term.Scales[i].Suffix == suffix {
			return value, &term.Scales[i], nil
		}
	}
	return 0, nil, p.fail(start, phrase.New("{} cannot be measured in “{}”", phrase.Text(term.Name), phrase.Excerpt(suffix)))
}
