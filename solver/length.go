package solver

import (
	"math/big"
	"strconv"
	"strings"

	"banda/solver/internal/grid"
	"banda/solver/phrase"
)

// A Length is an exact distance, in millionths of the job's unit.
type Length int64

const (
	// One is one unit.
	One Length = grid.PerUnit
	// MaxLength is the largest size of a strip, piece, gap or margin.
	// With [MaxPieces] it keeps every position within 64 bits.
	MaxLength = 10_000_000 * One
)

// Float returns the length in units.
func (l Length) Float() float64 { return grid.Units(int64(l)) }

// String returns the length as a decimal without trailing zeros.
func (l Length) String() string { return string(l.appendTo(nil)) }

func (l Length) appendTo(text []byte) []byte {
	size := uint64(l)
	if l < 0 {
		text, size = append(text, '-'), -size
	}
	text = strconv.AppendUint(text, size/uint64(One), 10)
	if rest := size % uint64(One); rest != 0 {
		text = append(append(text, '.'), strings.TrimRight(strconv.FormatUint(rest+uint64(One), 10)[1:], "0")...)
	}
	return text
}

// In spells the length in a language, which makes it a [phrase.Arg].
func (l Length) In(language phrase.Language) string { return phrase.Number(l.String()).In(language) }

// MarshalJSON writes the length as a number of units.
func (l Length) MarshalJSON() ([]byte, error) { return l.appendTo(nil), nil }

// UnmarshalJSON reads a number of units, to the nearest millionth.
func (l *Length) UnmarshalJSON(data []byte) error {
	text := string(data)
	if whole, err := strconv.ParseInt(text, 10, 32); err == nil {
		*l = Length(whole) * One
		return nil
	}
	// The float bounds the exponent before the exact reading spends memory on it.
	rough, err := strconv.ParseFloat(text, 64)
	if err != nil || len(text) > 64 || rough > 9e12 || rough < -9e12 {
		return phrase.New("“{}” is not a length", phrase.Excerpt(text))
	}
	if *l = 0; rough > 1e-7 || rough < -1e-7 {
		exact, _ := new(big.Rat).SetString(text)
		millionths, _ := strconv.ParseInt(exact.Mul(exact, big.NewRat(int64(One), 1)).FloatString(0), 10, 64)
		*l = Length(millionths)
	}
	return nil
}
