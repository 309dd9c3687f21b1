package importer

import (
	"cmp"
	"strings"

	"banda/internal/progress"
	"banda/internal/read/roles"
	"banda/internal/read/table"
	"banda/internal/read/words"
	"banda/internal/units"
	"banda/solver/phrase"
)

// A Material is what some pieces are cut from. Two thicknesses of one board are two materials.
type Material struct {
	Title string // its name and its thickness
	Short string // its name alone, if no other material has that
}

// Is reports whether the material goes by a name.
func (m Material) Is(name string) bool { return sameName(m.Title, name) || sameName(m.Short, name) }

// A material is a Material with its parts, as they are first written.
type material struct {
	Material
	name, thickness string
}

// A catalogue lists a table's materials, in the order of the file.
type catalogue struct {
	all      []material
	ofRecord []int32 // a place in all, or one of these:
}

const (
	noPiece = -1 // the record is left out
	unread  = -2 // it could not be taken apart, so its material is not known
)

// Materials lists the materials of the rows that are switched on, in the order of the file.
func Materials(t *table.Table, meter progress.Meter) []Material {
	return sortMaterials(t, meter).list()
}

func (c catalogue) list() (all []Material) {
	for _, m := range c.all {
		all = append(all, m.Material)
	}
	return all
}

func sameName(a, b string) bool { return nameKey(a) == nameKey(b) }

func nameKey(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

type materialKey struct{ name, thickness string }

func sortMaterials(t *table.Table, meter progress.Meter) catalogue {
	found := catalogue{ofRecord: make([]int32, len(t.Records))}
	var keys []materialKey
	places, asWritten := map[materialKey]int32{}, map[material]int32{}
	c := newCursor(t)
	for i, record := range t.Records {
		meter.Step(i, len(t.Records))
		c.Record = record
		switch {
		case !t.FaultAt(record.Line).Empty():
			found.ofRecord[i] = unread
			continue
		case c.aside() != "":
			found.ofRecord[i] = noPiece
			continue
		}
		m := material{name: c.get(roles.Material), thickness: c.thickness()}
		if _, seen := asWritten[m]; !seen {
			key := materialKey{name: nameKey(m.name), thickness: thicknessKey(m.thickness)}
			if _, known := places[key]; !known {
				places[key] = int32(len(keys))
				keys, found.all = append(keys, key), append(found.all, m)
			}
			asWritten[m] = places[key]
		}
		found.ofRecord[i] = asWritten[m]
	}
	return found.titled(keys)
}

// thickness returns the record's thickness, with the unit that its column gives.
func (c *cursor) thickness() string {
	own := c.size(roles.Thickness)
	// A dash and n/a say that there is none.
	saysNone := !table.HasDigit(own.text) && (words.Key(own.text) == "" || words.Is(own.text, words.Free))
	switch {
	case !saysNone:
		return table.WithUnit(own.text, own.unit)
	case !c.has(roles.BothSizes):
		return ""
	}
	s := c.sizes()
	return table.WithUnit(s.third, s.unit)
}

// thicknessKey is the same for "18", "18,0" and "18 mm".
func thicknessKey(text string) string {
	if !table.IsNumber(text) {
		return nameKey(text)
	}
	decimals := 3
	if units.Of(text) != units.None {
		decimals = 2 // of a millimetre
	}
	return strings.TrimPrefix(string(phrase.Float(table.Magnitude(text), decimals)), "0")
}

// titled gives each material its title. A row with no thickness has that of the others, if they have only one.
func (c catalogue) titled(keys []materialKey) catalogue {
	thicknesses, only := map[string]int{}, map[string]string{}
	for i, key := range keys {
		if key.thickness != "" {
			thicknesses[key.name]++
			only[key.name] = c.all[i].thickness
		}
	}
	var merged []material
	places, placeOf := map[string]int32{}, make([]int32, len(keys))
	for i, m := range c.all {
		if name := keys[i].name; thicknesses[name] > 1 {
			m.Title = strings.TrimSpace(m.name + " " + spellThickness(m.thickness))
			m.Short = m.Title
		} else {
			m.Title, m.Short = withThickness(m.name, only[name]), m.name
		}
		if _, known := places[nameKey(m.Short)]; !known {
			places[nameKey(m.Short)] = int32(len(merged))
			merged = append(merged, m)
		}
		placeOf[i] = places[nameKey(m.Short)]
	}
	for record, place := range c.ofRecord {
		if place >= 0 {
			c.ofRecord[record] = placeOf[place]
		}
	}
	c.all = merged
	return c
}

// withThickness adds a thickness to a name, unless that has a number of its own, as "MDF 18mm" has.
func withThickness(name, thickness string) string {
	if table.HasDigit(name) {
		return name
	}
	return strings.TrimSpace(name + " " + spellThickness(thickness))
}

// spellThickness drops the zeros that a program adds, as in "18.00 mm".
func spellThickness(text string) string {
	parts := strings.Fields(units.Tidy(text, units.Unknown))
	if len(parts) > 0 && units.Of(parts[0]) == units.None {
		parts[0] = cmp.Or(trimZeros(parts[0]), "0")
	}
	return strings.Join(parts, " ")
}
