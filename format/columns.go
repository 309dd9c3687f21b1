package format

import (
	"slices"
	"strings"
	"unicode"

	"banda/internal/units"
	"banda/solver/phrase"
)

// A Role is what a column means.
type Role int

// The roles.
const (
	Ignored Role = iota
	Label
	Across
	Along
	BothSizes
	Copies
	GrainWay
	MayTurn
	MayNotTurn
	Material
	Enabled
	StripWidth
	UnitName
)

// RoleTitles names each role.
var RoleTitles = []phrase.Phrase{
	phrase.New("(not used)"), phrase.New("Name"), phrase.New("Width"), phrase.New("Length"), phrase.New("Width × length"),
	phrase.New("Quantity"), phrase.New("Grain"), phrase.New("May turn"), phrase.New("May not turn"), phrase.New("Material"),
	phrase.New("Switched on"), phrase.New("Strip width"), phrase.New("Unit"),
}

// A Column is one column of a sheet.
type Column struct {
	Title string
	Role  Role
	Unit  units.Unit // that its title gives
}

// headings lists the titles of each role in plain form. Of two columns, the earlier title wins:
// a height beside a length is a thickness.
var headings = map[Role]string{
	Label: "label name names designation bezeichnung nombre nom etiqueta libelle partname part piece pieza teil bauteil item itemname " +
		"description descripcion beschreibung title artikel article articulo reference ref referencia referenz id no nr n num pos",
	Across:    "width ancho anchura largeur breite w wide wid larg across b",
	Along:     lengthHeadings + " height alto altura hauteur hohe hoehe h high ht depth d",
	BothSizes: "size sizes dimensions dimension medida medidas tamano taille format groe grosse abmessung abmessungen masse wxh",
	Copies: "quantity qty copies count cantidad cant quantite qte anzahl menge stuckzahl stueckzahl stuck stueck stk demand amount pcs pieces " +
		"piezas unidades uds copias exemplaires quantities qnty quant qt q anz number",
	GrainWay:   "grain graindirection veta fil sensdufil sens maserung faserrichtung fibra sentido direction",
	MayTurn:    "allowrotate allowrotation canrotate rotate rotation rotatable mayturn girar rotar giro rotacion drehbar drehen pivoter",
	MayNotTurn: "oriented norotate norotation fixed locked",
	Material:   "materialname nombredelmaterial nomdelamatiere nomdumateriau material matiere materiau werkstoff fabric tela tissu stoff",
	Enabled:    "enabled active activo activado habilitado actif aktiv aktiviert include",
	StripWidth: "stripwidth rollwidth anchobanda anchodebanda anchorollo anchodelrollo anchoderollo laize largeurrouleau largeurdurouleau rollenbreite",
	UnitName:   "unit units unidad unite einheit",
}

const lengthHeadings = "length largo longitud longueur lange laenge l len long along"

// Words in a title that mark the cutting size, and words that say nothing.
var (
	cuttingWords = strings.Fields("raw debit roh bruto brut brute cut cutting corte zuschnitt")
	idleWords    = strings.Fields("piece part item panel final finished fini finie fertig de en")
)

var unaccent = strings.NewReplacer("á", "a", "à", "a", "â", "a", "ä", "a", "é", "e", "è", "e", "ê", "e", "í", "i", "î", "i",
	"ó", "o", "ô", "o", "ö", "o", "ú", "u", "ü", "u", "û", "u", "ñ", "n", "ç", "c", "ß", "ss",
	"\u0300", "", "\u0301", "", "\u0302", "", "\u0303", "", "\u0308", "")

// words returns the words of a cell in lower case and without accents.
func words(text string) []string {
	const longest = 100
	plain := unaccent.Replace(strings.ToLower(text[:min(len(text), longest)]))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

type heading struct {
	role Role
	rank int
}

var byHeading = func() map[string]heading {
	index := map[string]heading{}
	for role, titles := range headings {
		for rank, title := range strings.Fields(titles) {
			index[title] = heading{role, rank}
		}
	}
	return index
}()

// understand returns what a title means, and the unit that it gives.
func understand(title string) (heading, units.Unit) {
	const cuttingLead = 100
	all, unit, lead := words(strings.Replace(title, `"`, " in", 1)), units.None, 0
	if len(all) > 1 && units.Named(all[len(all)-1]) != units.None {
		unit, all = units.Named(all[len(all)-1]), all[:len(all)-1]
	}
	if known, ok := byHeading[strings.Join(all, "")]; ok {
		return known, unit
	}
	all = slices.DeleteFunc(all, func(word string) bool {
		if slices.Contains(cuttingWords, word) {
			lead = cuttingLead
		}
		return word == "in" || slices.Contains(cuttingWords, word) || slices.Contains(idleWords, word)
	})
	joined := strings.Join(all, "")
	for _, suffix := range units.All {
		if bare, cut := strings.CutSuffix(joined, string(suffix)); cut && len(bare) > 3 && byHeading[joined].role == Ignored {
			joined, unit = bare, suffix
		}
	}
	known := byHeading[joined]
	known.rank -= lead
	return known, unit
}

// columnsOf gives each role to the column whose title suits it best.
func columnsOf(titles []string) []Column {
	columns, meanings := make([]Column, len(titles)), make([]heading, len(titles))
	best := map[Role]int{}
	for i, title := range titles {
		columns[i].Title = title
		meanings[i], columns[i].Unit = understand(title)
		if rival, taken := best[meanings[i].role]; !taken || meanings[i].rank < meanings[rival].rank {
			best[meanings[i].role] = i
		}
	}
	for role, i := range best {
		columns[i].Role = role
	}
	_, across := best[Across]
	along, hasAlong := best[Along]
	for i, meaning := range meanings {
		switch isLength := meaning.rank < len(strings.Fields(lengthHeadings)); {
		case meaning.role == BothSizes && across && hasAlong:
			columns[i].Role = Ignored
		case meaning.role == Along && !across && i != along && !isLength:
			// With a length and a height but no width, the height is the side along the strip.
			columns[along].Role, columns[i].Role, across = Across, Along, true
		}
	}
	// In French, "Nombre" beside a name is the quantity.
	if i := slices.IndexFunc(titles, func(t string) bool { return strings.EqualFold(t, "nombre") }); i >= 0 && find(columns, Copies) < 0 {
		if across && slices.Contains(words(titles[find(columns, Across)]), "largeur") {
			rest := slices.Clone(titles)
			rest[i] = "quantité"
			columns = columnsOf(rest)
			columns[i].Title = titles[i]
		}
	}
	return columns
}

func find(columns []Column, role Role) int {
	return slices.IndexFunc(columns, func(c Column) bool { return c.Role == role })
}

func hasSizes(columns []Column) bool {
	return find(columns, BothSizes) >= 0 || find(columns, Across) >= 0 && find(columns, Along) >= 0
}

// findHeader returns the first record that names the sizes, or -1.
func findHeader(all []Record) int {
	return slices.IndexFunc(all[:min(len(all), headerWithin)], func(r Record) bool {
		return hasSizes(columnsOf(r.Cells)) && !slices.ContainsFunc(r.Cells, isNumber)
	})
}

func isNumber(cell string) bool {
	_, err := units.Parse(units.Tidy(cell, units.Point), units.None)
	return err == nil
}
