// Package studies joins a study to what people type and read, for the page and the command line.
package studies

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"banda/internal/app/examples"
	"banda/internal/draft"
	"banda/solver"
	"banda/solver/generate"
	"banda/solver/phrase"
	"banda/solver/study"
)

// The sets of instances that are not a category.
const (
	SetJob   = "job"
	SetShops = "examples"
	SetFiles = "files"
)

const (
	mostSeeds             = 1000
	mostTrials            = 200_000
	lookAlikesPerCategory = 3 // as many as Hopper and Turton have instances
	defaultSeeds          = 5
	defaultTime           = "10s"
)

// A preset is a size of the paper's experiment, which takes the categories from C1 on.
type preset struct{ categories, seeds int }

var presets = map[string]preset{
	"small": {categories: 1, seeds: 10}, // as quick as the next, and far less noisy, but of one size
	"quick": {categories: 3, seeds: 2},
	"full":  {categories: 6, seeds: 10},
}

func (p preset) sets() []string {
	var sets []string
	for _, category := range generate.Categories()[:p.categories] {
		sets = append(sets, category.Name)
	}
	return sets
}

// Sources are the instances that a user has brought.
type Sources struct {
	Job   *draft.Order
	Files []study.Instance
}

// A Design is a plan, and whether any of its instances are generated stand-ins.
type Design struct {
	study.Plan
	LookAlikes []string // the groups that have them
}

// Plan reads a set-up.
func Plan(setup draft.StudySetup, sources Sources) (*Design, error) {
	d := &Design{}
	if setup.Preset == "" {
		d.Seeds = defaultSeeds
		if err := d.addArms(setup); err != nil {
			return nil, err
		}
	} else {
		size, known := presets[setup.Preset]
		if !known {
			return nil, notOneOf("paper", setup.Preset, "quick, full, small")
		}
		d.Seeds = size.seeds
		d.Arms = study.PaperArms()
		setup.Sets = size.sets()
	}
	for _, set := range setup.Sets {
		if err := d.addSet(set, sources); err != nil {
			return nil, err
		}
	}
	if err := d.setSeeds(setup.Seeds); err != nil {
		return nil, err
	}
	switch trials := len(d.Instances) * len(d.Arms) * d.Seeds; {
	case trials == 0:
		return nil, phrase.New("a study needs at least one instance, one method and one rule")
	case trials > mostTrials:
		return nil, phrase.New("a study has at most {} runs", phrase.Int(mostTrials))
	}
	for _, instance := range d.Instances {
		for _, arm := range d.Arms {
			if err := instance.Job.Admits(arm.Options.Method); err != nil {
				return nil, phrase.New("{}: {}", phrase.Excerpt(instance.Name), phrase.Of(err))
			}
		}
	}
	return d, nil
}

func notOneOf(option phrase.Text, given string, choices phrase.Text) error {
	return phrase.New("{}: “{}” is not one of {}", option, phrase.Excerpt(given), choices)
}

// setSeeds keeps the default if the text is blank.
func (d *Design) setSeeds(text string) error {
	text = strings.TrimSpace(text)
	if text == "" {
		return nil
	}
	seeds, err := strconv.Atoi(text)
	if err != nil || seeds < 1 || seeds > mostSeeds {
		return phrase.New("{}: “{}” is not a whole number from {} to {}",
			phrase.New("Seeds"), phrase.Excerpt(text), phrase.Int(1), phrase.Int(mostSeeds))
	}
	d.Seeds = seeds
	return nil
}

// addArms adds an arm for each method under each rule.
func (d *Design) addArms(setup draft.StudySetup) error {
	for _, method := range setup.Methods {
		settings := readMethod(method)
		settings.Cut = setup.Cut
		settings.Time = cmp.Or(setup.Time, defaultTime)
		for _, rule := range setup.Rules {
			if strings.TrimSpace(rule) == "" {
				continue
			}
			settings.Stop = rule
			options, err := settings.Options()
			if err != nil {
				return err
			}
			d.Arms = append(d.Arms, study.Arm{Method: method, Rule: options.Stop, Options: options})
		}
	}
	return nil
}

// readMethod reads a method that may carry parameters, as in "vns kmax=2".
func readMethod(text string) draft.Settings {
	var settings draft.Settings
	for _, word := range strings.Fields(text) {
		name, value, isParam := strings.Cut(word, "=")
		if isParam {
			settings.SetParam(name, value)
		} else {
			settings.Method = word
		}
	}
	return settings
}

// addAlone adds an instance that is a group of its own.
func (d *Design) addAlone(name string, job solver.Job) {
	d.Instances = append(d.Instances, study.Instance{Name: name, Group: name, Job: job})
}

func (d *Design) addSet(set string, sources Sources) error {
	switch set {
	case SetFiles:
		d.Instances = append(d.Instances, sources.Files...)
	case SetJob:
		if sources.Job == nil {
			return phrase.New("the job has mistakes: mend them in the Pack view")
		}
		d.addAlone(cmp.Or(sources.Job.Name, SetJob), sources.Job.Job)
	case SetShops:
		for _, shop := range examples.Shops {
			job := shop.Draft(phrase.Language{})
			order, _ := job.Order() // the examples have no faults
			d.addAlone(shop.Key, order.Job)
		}
	default:
		return d.addCategory(set, sources.Files)
	}
	return nil
}

// addCategory takes the user's instances of a category, or else look-alikes.
func (d *Design) addCategory(name string, files []study.Instance) error {
	categories := generate.Categories()
	at := slices.IndexFunc(categories, func(c generate.Category) bool { return strings.EqualFold(c.Name, name) })
	if at < 0 {
		return notOneOf("set", name, "C1 … C7, examples")
	}
	category := categories[at]
	var instances []study.Instance
	for _, instance := range files {
		if instance.Group == category.Name {
			instances = append(instances, instance)
		}
	}
	if instances == nil {
		instances = lookAlikes(category)
		d.LookAlikes = append(d.LookAlikes, category.Name)
	}
	d.Instances = append(d.Instances, instances...)
	return nil
}

func lookAlikes(category generate.Category) []study.Instance {
	var instances []study.Instance
	for seed := 1; seed <= lookAlikesPerCategory; seed++ {
		name, job := examples.LookAlike(category, seed)
		instances = append(instances, study.Instance{Name: name, Group: category.Name, Job: job})
	}
	return instances
}
