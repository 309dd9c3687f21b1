package draft

// A Form is a way in which a project is saved.
type Form int

// The forms.
const (
	AsFile Form = iota
	AsLink      // its fragment
	// AsStored is how a browser keeps it: as a file, or from compressedFrom on as a link, to spare the quota.
	AsStored
)

const compressedFrom = 1 << 20

// Encode returns the project in a form. Only a link can fail, by being too large.
func (p Project) Encode(form Form) (string, error) {
	file := p.Marshal()
	if form == AsLink {
		return p.fragmentOf(file)
	}
	if form == AsStored && len(file) >= compressedFrom {
		if fragment, err := p.fragmentOf(file); err == nil {
			return fragment, nil
		}
	}
	return string(file), nil
}

// Decode reads a project in a form. Its layout is still to be checked.
func Decode(text string, form Form) (*Project, error) {
	if form == AsLink || form == AsStored && IsLink(text) {
		return ReadLink(text)
	}
	return ReadProject([]byte(text))
}
