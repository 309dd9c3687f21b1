// Package units reads and spells lengths as people write them.
package units

import (
	"strings"

	"banda/solver"
	"banda/solver/phrase"
)

// A Unit is a unit of length. The empty one is that of benchmark instances, which have none.
type Unit string

// The units.
const (
	None Unit = ""
	MM   Unit = "mm"
	CM   Unit = "cm"
	M    Unit = "m"
	In   Unit = "in"
	Ft   Unit = "ft"
	Yd   Unit = "yd"
)

// All lists the units.
var All = []Unit{MM, CM, M, In, Ft, Yd}

// tenths gives each unit in tenths of a millimetre.
var tenths = map[Unit]int64{None: 10, MM: 10, CM: 100, M: 10_000, In: 254, Ft: 3048, Yd: 9144}

var spellings = map[Unit]string{
	MM: `mm millimeter millimeters millimetre millimetres millimètres milímetros milimetros millimetri milimetry
		мм 毫米`,
	CM: `cm cms centimeter centimeters centimetre centimetres centimètres centímetros centimetros zentimeter
		centimetri centymetry см 厘米 公分`,
	M:  `m mtr mtrs meter meters metre metres mètres metro metros metri metry м 米`,
	In: `in ins inch inches " '' ’’ ′′ ” “ ″ pulg pulgadas po pouces zoll pollici polegadas`,
	Ft: `ft foot feet ' ’ ′ pies pieds fuß`,
	Yd: `yd yds yard yards yarda yardas`,
}

var bySpelling = func() map[string]Unit {
	index := map[string]Unit{}
	for unit, words := range spellings {
		for word := range strings.FieldsSeq(words) {
			index[word] = unit
		}
	}
	return index
}()

// Named returns the unit that a word stands for, or None.
func Named(word string) Unit {
	return bySpelling[strings.TrimSuffix(strings.ToLower(strings.TrimSpace(word)), ".")]
}

// ParseUnit is like Named, but refuses a word that is not a unit.
func ParseUnit(word string) (Unit, error) {
	unit := Named(word)
	if unit == None && strings.TrimSpace(word) != "" {
		const known = phrase.Text("mm, cm, m, in, ft, yd")
		return None, phrase.New("{}: “{}” is not one of {}", phrase.Text("unit"), phrase.Excerpt(word), known)
	}
	return unit, nil
}

// Per returns how many of u make one other. Where true scale is needed, None counts as millimetres.
func (u Unit) Per(other Unit) float64 { return float64(tenths[other]) / float64(tenths[u]) }

// IsImperial reports whether u is inches, feet or yards.
func (u Unit) IsImperial() bool { return u == In || u == Ft || u == Yd }

// Bulk returns the unit in which a roll measured in u is sold. Saved prices that name no length rely on it.
func (u Unit) Bulk() Unit {
	switch u {
	case None, Yd:
		return u
	case In, Ft:
		return Ft
	default:
		return M
	}
}

// A Notation is the way in which a job's lengths are shown.
type Notation struct {
	Unit      Unit
	Fractions bool // 23 1/4 rather than 23.25
	PricedPer Unit // if the price names a length
}

// FinestFraction is the finest division of a unit on a tape measure.
const FinestFraction = 64

// Number spells a length without its unit.
func (n Notation) Number(l solver.Length) phrase.Number {
	const step = solver.One / FinestFraction
	if !n.Fractions || l < 0 || l%solver.One == 0 || l%step != 0 {
		return phrase.Number(l.String())
	}
	over, under := l%solver.One/step, FinestFraction
	for over%2 == 0 {
		over, under = over/2, under/2
	}
	fraction := phrase.Int(over) + "/" + phrase.Int(under)
	if l < solver.One {
		return fraction
	}
	return phrase.Int(l/solver.One) + " " + fraction
}

// Length spells a length with its unit.
func (n Notation) Length(l solver.Length) phrase.Number {
	if n.Unit == None {
		return n.Number(l)
	}
	return n.Number(l) + " " + phrase.Number(n.Unit)
}

// Size spells a rectangle's sides.
func (n Notation) Size(w, h solver.Length) phrase.Phrase {
	return phrase.New("{} × {}", n.Number(w), n.Number(h))
}

// Area spells an area that is given in square units, in the unit in which the roll is sold.
func (n Notation) Area(area float64) phrase.Number {
	bulk := n.Unit.Bulk()
	if bulk == None {
		return phrase.Float(area, 2)
	}
	side := bulk.Per(n.Unit)
	return phrase.Float(area*side*side, 3) + phrase.Number(" "+bulk+"²")
}
