package state

import (
	"cmp"
	"slices"
	"strings"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// CutOf returns the cut at which a search with some settings stops.
func CutOf(settings draft.Settings) float64 {
	options, _ := draft.Settings{Cut: settings.Cut}.Options()
	return cmp.Or(options.Cut, stop.DefaultCut)
}

// IsPreset reports whether settings have a preset's rule and cut.
func IsPreset(settings draft.Settings, preset stop.Preset) bool {
	return cmp.Or(settings.Stop, "auto") == preset.Rule && CutOf(settings) == preset.Cut
}

func isEffort(settings draft.Settings) bool {
	_, err := draft.Settings{Cut: settings.Cut}.Options()
	return err == nil && slices.ContainsFunc(stop.Efforts(), func(p stop.Preset) bool { return IsPreset(settings, p) })
}

// usualSettings are those of a new cut list: of the open job's it takes only the effort, which is always on show.
func (s *State) usualSettings() draft.Settings {
	if now := s.Project.Settings; isEffort(now) {
		return draft.Settings{Stop: now.Stop, Cut: now.Cut}
	}
	return draft.Settings{}
}

// Unusual lists how the job's search differs from the usual one, since its settings may be folded away.
func (s *State) Unusual() (differences phrase.List) {
	settings := s.Project.Settings
	for _, method := range solver.Methods()[1:] {
		if method.Name == settings.Method {
			differences = append(differences, method.Title)
		}
	}
	for _, param := range settings.Params {
		differences = withTerm(differences, phrase.Excerpt(param.Name), param.Value)
	}
	if !isEffort(settings) {
		differences = withTerm(differences, phrase.New("rule"), settings.Stop)
		differences = withTerm(differences, phrase.New("cut α"), settings.Cut)
	}
	differences = withTerm(differences, phrase.New("time cap"), settings.Time)
	differences = withTerm(differences, phrase.New("seed"), settings.Seed)
	differences = withTerm(differences, phrase.New("workers"), settings.Workers)
	return differences
}

// withTerm adds a setting as it was typed, after its title, unless it is blank.
func withTerm(terms phrase.List, title phrase.Arg, text string) phrase.List {
	if strings.TrimSpace(text) == "" {
		return terms
	}
	return append(terms, phrase.New("{} {}", title, phrase.Excerpt(text)))
}

// UseUsual goes back to the usual search, and packs the job if it can be.
func (s *State) UseUsual() {
	usual := s.usualSettings()
	s.Edit("", func(p *draft.Project) { p.Settings = usual })
	if s.Faults == nil {
		s.Pack()
	}
}
