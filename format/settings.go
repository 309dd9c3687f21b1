package format

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// Settings are the options of a search as they were typed. An empty one has its default.
type Settings struct {
	Method  string         `json:"method,omitempty"`
	Params  []solver.Param `json:"params,omitempty"`
	Stop    string         `json:"stop,omitempty"`
	Cut     string         `json:"cut,omitempty"`
	Time    string         `json:"time,omitempty"` // in seconds, or with a unit as in 500ms
	Seed    string         `json:"seed,omitempty"`
	Workers string         `json:"workers,omitempty"`
}

// Options reads and checks the settings.
func (s Settings) Options() (solver.Options, error) {
	o := solver.Options{Method: s.Method, Params: s.Params, Stop: strings.TrimSpace(s.Stop)}
	var err error
	if o.Seed, err = strconv.ParseUint(cmp.Or(strings.TrimSpace(s.Seed), "1"), 10, 64); err != nil {
		return o, phrase.New("the seed must be a whole number that is not negative, not “{}”", phrase.Excerpt(s.Seed))
	}
	if text := strings.TrimSpace(s.Cut); text != "" {
		if o.Cut, err = units.ParseNumber(text); err != nil || o.Cut == 0 {
			return o, phrase.New("the cut must be more than 0 and at most 1")
		}
	}
	if text := strings.TrimSpace(s.Workers); text != "" {
		if o.Workers, err = strconv.Atoi(text); err != nil || o.Workers == 0 {
			return o, phrase.New("the number of workers must be from 1 to {}", phrase.Int(solver.MaxWorkers))
		}
	}
	if text := strings.ReplaceAll(units.Tidy(s.Time, units.Unknown), " ", ""); text != "" {
		if _, err := units.ParseNumber(text); err == nil {
			text += "s"
		}
		if o.Time, err = time.ParseDuration(text); err != nil || o.Time <= 0 {
			return o, phrase.New("the time cap must be a time above zero, such as 5s or 2m, not “{}”", phrase.Excerpt(s.Time))
		}
	}
	return o, o.Validate()
}

// Param returns the value given to a parameter, or "".
func (s Settings) Param(name string) string {
	for _, p := range s.Params {
		if p.Name == name {
			return p.Value
		}
	}
	return ""
}

// SetParam gives a parameter a value, or its default if that is empty. Copies of s keep theirs.
func (s *Settings) SetParam(name, value string) {
	var params []solver.Param
	for _, p := range s.Params {
		if p.Name != name {
			params = append(params, p)
		}
	}
	if s.Params = params; value != "" {
		s.Params = append(params, solver.Param{Name: name, Value: value})
	}
}
