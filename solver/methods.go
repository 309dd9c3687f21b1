package solver

import (
	"slices"
	"strings"

	"banda/solver/internal/auto"
	"banda/solver/internal/paper"
	"banda/solver/internal/search"
	"banda/solver/phrase"
)

// methods lists every method, the default first. The page, the command line and studies all read this table.
var methods = []search.Method{
	auto.Method,
	paper.Random,
	paper.Multistart,
	paper.VNS,
	paper.GRASP,
	paper.FANS,
}

// A Method describes a way to search.
type Method struct {
	Name       string
	Title      phrase.Phrase
	About      phrase.Phrase
	Parameters []Parameter
}

// A Parameter describes a setting of a method: one of Choices if there are any, or else a number.
type Parameter struct {
	Name    string
	Title   phrase.Phrase
	Default string
	Choices []string
}

// A Param gives a value to a [Parameter].
type Param struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Methods lists the methods, the default first.
func Methods() []Method {
	var described []Method
	for _, m := range methods {
		method := Method{Name: m.Name, Title: m.Title, About: m.About}
		for _, p := range m.Parameters {
			parameter := Parameter{Name: p.Name, Title: p.Title, Default: p.Default, Choices: slices.Clone(p.Choices)}
			method.Parameters = append(method.Parameters, parameter)
		}
		described = append(described, method)
	}
	return described
}

// findMethod returns the place of a method in the table.
func findMethod(name string) (int, error) {
	var names []string
	for i, m := range methods {
		if name == "" || strings.EqualFold(name, m.Name) {
			return i, nil
		}
		names = append(names, m.Name)
	}
	choices := phrase.Text(strings.Join(names, ", "))
	return 0, phrase.New("{}: “{}” is not one of {}", phrase.Text("method"), phrase.Excerpt(name), choices)
}

// Admits returns why a method cannot search the job, if it cannot.
func (j *Job) Admits(method string) error {
	index, err := findMethod(method)
	if err != nil || j.IsFreeStrip() || methods[index].AnyRule {
		return err
	}
	return phrase.New("“{}” is one of the paper's methods, which are defined for free cuts on a roll in one piece: "+
		"for this job, use the method “auto”", phrase.Text(methods[index].Name))
}

// tune reads params over the defaults. One that belongs to another method is checked, and has no effect.
func tune(params []Param) (search.Tuning, error) {
	known := map[string]search.Parameter{}
	var defaults []Param
	for _, m := range methods {
		for _, p := range m.Parameters {
			known[p.Name] = p
			defaults = append(defaults, Param{Name: p.Name, Value: p.Default})
		}
	}
	tuning := search.Tuning{}
	for _, param := range append(defaults, params...) {
		parameter, exists := known[param.Name]
		if !exists {
			return nil, phrase.New("there is no option “{}”", phrase.Excerpt(param.Name))
		}
		if err := tuning.Set(parameter, param.Value); err != nil {
			return nil, err
		}
	}
	return tuning, nil
}
