package format

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"io"
	"regexp"
	"strconv"
	"strings"

	"banda/solver/phrase"
)

// A link's fragment is "v", the version, a point, and the project file in zlib and base64url.
var linkStart = regexp.MustCompile(`^(?:(?:[a-z]+:[^\s#]*)?#)v([0-9]{1,6})(?:\.|$)`)

var errDamaged = phrase.New("the link is damaged or cut short: ask for it again, or for the project file")

// IsLink reports whether text is an address, or a fragment with its #, that carries a project.
func IsLink(text string) bool { return linkStart.MatchString(text[:min(len(text), 2000)]) }

// Fragment returns the part of a link that carries the project, with its #.
func (p Project) Fragment() (string, error) {
	data := p.Marshal()
	if len(data) > MaxBytes {
		return "", ErrTooLarge
	}
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	if _, err := writer.Write(data); err != nil {
		return "", err
	}
	err := writer.Close()
	return "#v" + strconv.Itoa(Version) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes()), err
}

// ReadLink reads a whole link, or its fragment. The layout is still to be checked.
func ReadLink(link string) (*Project, error) {
	if len(link) > MaxBytes {
		return nil, ErrTooLarge
	}
	start := linkStart.FindStringSubmatch(link[:min(len(link), 2000)])
	if start == nil {
		return nil, errDamaged
	}
	if version, _ := strconv.Atoi(start[1]); version > Version {
		return nil, errNewer
	}
	// Mail and chat programs fold long links, and leave the sentence's full stop on them.
	payload := strings.TrimRight(strings.NewReplacer(" ", "", "%20", "", "%0A", "", "%0D", "").Replace(link[len(start[0]):]), ".,)>=")
	unpack := func(to io.Writer) (int64, error) {
		reader, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
		if err != nil {
			return 0, err
		}
		return io.Copy(to, io.LimitReader(reader, MaxBytes+1))
	}
	// The first pass finds the size without keeping anything.
	size, err := unpack(io.Discard)
	if size > MaxBytes {
		return nil, phrase.New("once unpacked, {}", ErrTooLarge)
	}
	var data bytes.Buffer
	if err == nil {
		_, err = unpack(&data)
	}
	if err != nil {
		return nil, errDamaged
	}
	return ReadProject(data.Bytes())
}
