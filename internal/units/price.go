package units

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"banda/solver/phrase"
)

// A Currency is the sign that a price was written with. The zero Currency is none.
type Currency struct {
	Sign  string
	After bool // it follows the number
}

// Money spells an amount with two decimals.
func Money(amount float64) phrase.Number {
	return phrase.Number(strconv.FormatFloat(amount, 'f', 2, 64))
}

// Spell writes an amount, with the sign where the user put it.
func (c Currency) Spell(amount float64) phrase.Phrase {
	number, sign := Money(amount), phrase.Text(c.Sign)
	switch {
	case c.After:
		return phrase.Phrase{Template: "{} {}", Args: []phrase.Arg{number, sign}}
	case leadingLetters(c.Sign) == c.Sign && c.Sign != "":
		return phrase.Phrase{Template: "{} {}", Args: []phrase.Arg{sign, number}}
	}
	return phrase.Phrase{Template: "{}{}", Args: []phrase.Arg{sign, number}}
}

// A Price is that of a length of the strip, or of a sheet.
type Price struct {
	Amount   float64
	Currency Currency
	Per      Unit // None if it does not say
	PerSheet bool // it says that it is for a sheet
}

const currencyPattern = `([A-Za-z]{0,3}\p{Sc}|[A-Z]{3}|(?i:eur|euros?|usd|gbp|zł|kč|kr\.?|lei|руб\.?|р\.?|円|元|원))?`

// pricePattern is a number with a currency on either side, and then perhaps a length, as in "4,50 € / m".
var pricePattern = regexp.MustCompile(`^` + currencyPattern + `\s*([0-9.,][0-9.,'’\s\p{Zs}]*)` +
	currencyPattern + `\s*(?:(?:/|(?i:per|a|an|por|el|par|le|pro|al|za) )\s*(.+))?$`)

// runningWords say that a length is measured along the roll, which it always is.
var runningWords = strings.Fields("linear lineal lineales lin lin. running run 1")

// runningMetres are the trade's short forms for a metre along the roll.
var runningMetres = strings.Fields("lm rm ml lfm mb")

// sheetWords are the names of a sheet in a price.
var sheetWords = strings.Fields("sheet board panel each ea ea. pc piece hoja tablero plancha ud ud. unidad")

// ParsePrice reads a price such as 6.50, $12/yd, 4,50 € per metre or £38/sheet.
func ParsePrice(text string) (Price, error) {
	unreadable := phrase.New("“{}” is not a price such as 6.50, $12/yd or 4 €/m", phrase.Excerpt(text))
	match := pricePattern.FindStringSubmatch(strings.TrimSpace(Spell(text)))
	if match == nil {
		return Price{}, unreadable
	}
	before, number, after, per := match[1], match[2], match[3], match[4]
	amount, err := ParseNumber(number)
	if err != nil || before != "" && after != "" {
		return Price{}, unreadable
	}
	price := Price{Amount: amount, Currency: Currency{Sign: before + after, After: after != ""}, Per: soldBy(per)}
	price.PerSheet = slices.Contains(sheetWords, strings.ToLower(per))
	if per != "" && price.Per == None && !price.PerSheet {
		return Price{}, phrase.New("a price is for a length such as m, yd or ft, and not for “{}”", phrase.Excerpt(per))
	}
	return price, nil
}

func soldBy(text string) Unit {
	words := slices.DeleteFunc(strings.Fields(strings.ToLower(text)), func(word string) bool {
		return slices.Contains(runningWords, word)
	})
	word := strings.Join(words, " ")
	if slices.Contains(runningMetres, word) {
		return M
	}
	return Named(word)
}
