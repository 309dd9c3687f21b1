package store

import (
	"encoding/json"

	"banda/internal/draft"
)

const preferencesKey = "banda.preferences"

// Preferences are the choices that hold for all jobs. An empty one follows the browser.
type Preferences struct {
	Version  int    `json:"banda"`
	Language string `json:"language,omitempty"`
	Theme    string `json:"theme,omitempty"`
	Paper    string `json:"paper,omitempty"`
}

// Preferences returns the stored preferences, or none if they are damaged.
func (j *Jobs) Preferences() (p Preferences) {
	if json.Unmarshal([]byte(j.storage.Get(preferencesKey)), &p) != nil {
		return Preferences{}
	}
	return p
}

// Prefer stores the preferences, if it can: they are not worth a warning.
func (j *Jobs) Prefer(p Preferences) {
	p.Version = draft.Version
	data, _ := json.Marshal(p)
	_ = j.storage.Set(preferencesKey, string(data))
}
