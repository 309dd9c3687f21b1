package request

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"banda/internal/draft"
	"banda/internal/read/importer"
	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// A Request is the options that a user has given. Those left out come from the file, or have their defaults.
type Request struct {
	width, gap, margin, price, unit, rotate string
	cuts, section, sheet, trim              string
	material, allMaterials, instance        string
	columns, decimal, encoding              string
	settings                                draft.Settings
	anyWidth                                bool
}

// AnyWidth reads the job for a choice of rolls: the given one sets the unit, and the pieces need not fit it.
func (r *Request) AnyWidth(width string) { r.width, r.anyWidth = width, true }

// An Option is a flag of banda solve.
type Option struct {
	Name, Usage string
	Switch      bool    // it takes no value, or true or false
	place       *string // in a request; nil for a method's parameter
}

// Options lists the options.
func Options() []Option { return new(Request).options() }

func (r *Request) options() []Option {
	var options []Option
	add := func(name string, place *string, usage string) {
		options = append(options, Option{Name: name, Usage: usage, place: place})
	}
	addSwitch := func(name string, place *string, usage string) {
		options = append(options, Option{Name: name, Usage: usage, Switch: true, place: place})
	}
	add("width", &r.width, "`width` of the strip, such as 1370 or 54in")
	add("unit", &r.unit, "`unit` of the job: mm, cm, m, in, ft or yd (default: the width's, or else the file's)")
	add("gap", &r.gap, "`length` kept between pieces")
	add("margin", &r.margin, "`length` kept clear along both long edges")
	add("cuts", &r.cuts, "`kind` of cuts: free, or from edge to edge: guillotine, 3-stage or 2-stage (default free)")
	add("section", &r.section, "`length` within which the roll is always cut right across, or none")
	add("sheet", &r.sheet, "`length` of the sheets to cut from, instead of a roll, or none")
	add("trim", &r.trim, "`length` kept clear at the start of the roll, or at both ends of a sheet")
	add("price", &r.price,
		"`price` such as 6.50, 4€/m or '$12/yd'; by default of a sheet, a metre, or a foot for in and ft")
	addSwitch("rotate", &r.rotate, "let pieces turn; --rotate=false forbids it (default true)")
	add("material", &r.material, "`name` of the material to pack, if the file has several")
	addSwitch("all-materials", &r.allMaterials, "pack every material of the file, each on a strip of its own")
	add("instance", &r.instance, "`name` of the instance or worksheet, if the file has several")
	add("columns", &r.columns, "`roles` of the columns in order, as in name,-,quantity,length,width")
	add("encoding", &r.encoding, "`name` of the text's encoding, such as windows-1251 (default: detected)")
	add("decimal", &r.decimal, "decimal `mark` of the file: point or comma")
	add("method", &r.settings.Method, "`name` of the method: "+methodNames()+" (default auto)")
	add("stop", &r.settings.Stop, "stopping `rule`, such as 'waste=2% and top=1%' or never (default auto)")
	add("cut", &r.settings.Cut, "`membership` at which the rule stops the run (default 0.5)")
	add("time", &r.settings.Time, "cap on the `time` of the run (default 60s)")
	add("seed", &r.settings.Seed, "`number` that starts the random choices (default 1)")
	add("workers", &r.settings.Workers, "`number` of searches at once (default: every core)")
	for _, method := range solver.Methods() {
		for _, p := range method.Parameters {
			if find(options, p.Name) < 0 {
				add(p.Name, nil, usageOf(p))
			}
		}
	}
	return options
}

func find(options []Option, name string) int {
	return slices.IndexFunc(options, func(o Option) bool { return o.Name == name })
}

func usageOf(p solver.Parameter) string {
	usage := p.Title.Error()
	if len(p.Choices) > 0 {
		usage += ": " + strings.Join(p.Choices, " or ")
	}
	return usage + " (default " + p.Default + ")"
}

func methodNames() string {
	var names []string
	for _, method := range solver.Methods() {
		names = append(names, method.Name)
	}
	return strings.Join(names, ", ")
}

// Set gives an option a value.
func (r *Request) Set(name, value string) error {
	options := r.options()
	switch at := find(options, name); {
	case at < 0:
		return phrase.New("there is no option “{}”", phrase.Excerpt(name))
	case options[at].place == nil:
		r.settings.SetParam(name, value)
	default:
		*options[at].place = value
	}
	return nil
}

func notOneOf(option, value, choices string) error {
	return phrase.New("{}: “{}” is not one of {}", phrase.Text(option), phrase.Excerpt(value), phrase.Text(choices))
}

func readSwitch(option, value string) (bool, error) {
	on, err := strconv.ParseBool(cmp.Or(value, "false"))
	if err != nil {
		return false, notOneOf(option, value, "true, false")
	}
	return on, nil
}

func (r *Request) choice() (choice importer.Choice, err error) {
	switch strings.ToLower(r.decimal) {
	case "":
	case "point", ".":
		choice.Mark = units.Point
	case "comma", ",":
		choice.Mark = units.Comma
	default:
		return choice, notOneOf("decimal", r.decimal, "point, comma")
	}
	choice.All, err = readSwitch("all-materials", r.allMaterials)
	if err != nil {
		return choice, err
	}
	if choice.All && r.material != "" {
		return choice, errors.New("give --material or --all-materials, and not both")
	}
	choice.Width = r.width
	choice.Unit, err = units.ParseUnit(r.unit)
	return choice, err
}

// apply puts the options that were given over those of a project.
func (r *Request) apply(p *draft.Project) error {
	override := func(place *string, given string) { *place = cmp.Or(given, *place) }
	override(&p.Job.Width, r.width)
	override(&p.Job.Gap, r.gap)
	override(&p.Job.Margin, r.margin)
	override(&p.Job.Price, r.price)
	override(&p.Settings.Method, r.settings.Method)
	override(&p.Settings.Stop, r.settings.Stop)
	override(&p.Settings.Cut, r.settings.Cut)
	override(&p.Settings.Time, r.settings.Time)
	override(&p.Settings.Seed, r.settings.Seed)
	override(&p.Settings.Workers, r.settings.Workers)
	for _, param := range r.settings.Params {
		p.Settings.SetParam(param.Name, param.Value)
	}
	if r.rotate != "" {
		rotate, err := readSwitch("rotate", r.rotate)
		if err != nil {
			return err
		}
		p.Job.NoRotate = !rotate
	}
	return r.applyCutting(&p.Job.Cutting)
}

// none is the section or the sheet that takes a project's own away.
const none = "none"

func (r *Request) applyCutting(c *draft.Cutting) (err error) {
	c.Trim = cmp.Or(r.trim, c.Trim)
	isGiven := func(length string) bool { return length != "" && length != none }
	switch {
	case isGiven(r.section) && isGiven(r.sheet):
		return errors.New("give --section or --sheet, and not both")
	case isGiven(r.section):
		c.Stock, c.Length = draft.Sections, r.section
	case isGiven(r.sheet):
		c.Stock, c.Length = draft.Sheets, r.sheet
	case r.section == none && c.Stock == draft.Sections, r.sheet == none && c.Stock == draft.Sheets:
		c.Stock, c.Length = draft.WholeRoll, ""
	}
	if r.cuts != "" {
		c.Cuts, err = draft.ParseCuts(r.cuts)
	}
	return err
}
