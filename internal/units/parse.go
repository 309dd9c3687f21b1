package units

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"banda/solver"
	"banda/solver/phrase"
)

const longestNumber = 64

// term is a decimal, a fraction or a mixed number, and perhaps a unit.
var term = regexp.MustCompile(`^(?:(?:([0-9]+)[ -]+)?([0-9]+) ?/ ?([0-9]+)|((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)) ?(\pL+\.?|''|["'’′”“″])?[ -]*`)

var vulgar = strings.NewReplacer("¼", " 1/4", "½", " 1/2", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8",
	"⅓", " 1/3", "⅔", " 2/3", "⁄", "/", "−", "-")

// HasFraction reports whether a length is written with a fraction.
func HasFraction(text string) bool { return strings.ContainsAny(text, "/¼½¾⅛⅜⅝⅞⁄") }

// Of returns the unit in which a length is written, or None.
func Of(text string) Unit {
	if plain(text) {
		return None
	}
	_, unit, _ := exactly(text, None)
	return unit
}

// Parse reads a length such as 412,5 mm, 23 1/4" or 2' 6", to the nearest millionth of the unit into.
func Parse(text string, into Unit) (solver.Length, error) {
	if whole, part, _ := strings.Cut(text, "."); plain(text) && len(whole) <= 7 && len(part) <= 6 {
		millionths, err := strconv.ParseInt(whole+part+"000000"[len(part):], 10, 64)
		return solver.Length(millionths), err
	}
	size, _, err := exactly(text, into)
	if err != nil {
		return 0, err
	}
	millionths, err := strconv.ParseInt(size.Mul(size, big.NewRat(int64(solver.One), tenths[into])).FloatString(0), 10, 64)
	if err != nil || solver.Length(millionths) > solver.MaxLength {
		return 0, phrase.New("a size cannot be more than {}", solver.MaxLength)
	}
	return solver.Length(millionths), nil
}

// exactly returns a length in tenths of a millimetre, and the last unit written in it.
func exactly(text string, bare Unit) (*big.Rat, Unit, error) {
	unreadable := phrase.New("“{}” is not a length", phrase.Excerpt(text))
	if len(text) > longestNumber {
		return nil, None, unreadable
	}
	rest := Tidy(vulgar.Replace(strings.TrimLeft(strings.TrimSpace(text), "~≈+' ")), Unknown)
	if strings.Contains(rest, ",") && Ambiguous(rest) {
		return nil, None, phrase.New("“{}” could mean {} or {}: write it without the comma",
			phrase.Text(text), phrase.Text(Tidy(rest, Point)), phrase.Text(Tidy(rest, Comma)))
	}
	rest, negative := strings.CutPrefix(rest, "-")
	total, written := new(big.Rat), None
	for first := true; first || rest != ""; first = false {
		match := term.FindStringSubmatch(rest)
		if match == nil {
			return nil, None, unreadable
		}
		value, unit := termValue(match), Named(match[5])
		if !first && unit == None {
			unit = In
		}
		// Only feet go on, into inches.
		if value == nil || match[5] != "" && Named(match[5]) == None || !first && (written != Ft || unit != In) {
			return nil, None, unreadable
		}
		if written, rest = unit, rest[len(match[0]):]; unit == None {
			unit = bare
		}
		if rest == "" && strings.HasSuffix(match[0], "-") {
			return nil, None, unreadable
		}
		total.Add(total, value.Mul(value, big.NewRat(tenths[unit], 1)))
	}
	if negative {
		total.Neg(total)
	}
	return total, written, nil
}

func termValue(match []string) *big.Rat {
	number := func(text string) *big.Rat {
		// With an exponent, a leading zero cannot make the text octal.
		if !strings.ContainsAny(text, "eE") {
			text += "e0"
		}
		value, _ := new(big.Rat).SetString("0" + text)
		return value
	}
	if match[4] != "" {
		return number(match[4])
	}
	over, under := number(match[2]), number(match[3])
	if under.Sign() == 0 {
		return nil
	}
	return over.Add(over.Quo(over, under), number(match[1]))
}

var counted = regexp.MustCompile(`(?i)^[x×]? ?(.*?) ?(x|×|pcs?\.?|pieces?|uds?\.?|stk\.?|stück)?$`)

// ParseCount reads a quantity such as 3, 3.0 or 3 pcs. One past the limit of pieces is refused.
func ParseCount(text string) (int, error) {
	number := Tidy(text, Unknown)
	if !plain(number) {
		if match := counted.FindStringSubmatch(number); match != nil {
			number = match[1]
		}
	}
	count, err := strconv.ParseFloat(number, 64)
	switch {
	case Ambiguous(number):
		return 0, phrase.New("“{}” could be read in two ways: write it with digits only", phrase.Excerpt(text))
	case count > solver.MaxPieces && isDigit(number[0]):
		return 0, phrase.New("{} copies pass the limit of {} pieces", phrase.Excerpt(text), phrase.Int(solver.MaxPieces))
	case err != nil || count != float64(int(count)) || count < 0 || count > solver.MaxPieces:
		return 0, phrase.New("“{}” is not a whole number of copies", phrase.Excerpt(text))
	}
	return int(count), nil
}

// ParseNumber reads a plain number that is not negative, with either decimal mark.
func ParseNumber(text string) (float64, error) {
	if tidy := Tidy(text, Unknown); plain(tidy) {
		if value, err := strconv.ParseFloat(tidy, 64); err == nil {
			return value, nil
		}
	}
	return 0, phrase.New("“{}” is not a number such as 12 or 0.5", phrase.Excerpt(text))
}
