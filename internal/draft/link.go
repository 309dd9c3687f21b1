package draft

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"io"
	"regexp"
	"strconv"
	"strings"

	"banda/internal/limit"
	"banda/solver/phrase"
)

// A link's fragment is "v", the version, a point, and the project file in zlib and base64url.
var linkStart = regexp.MustCompile(`^(?:(?:[a-z]+:[^\s#]*)?#)v([0-9]{1,6})(?:\.|$)`)

// longestAddress is how far into a text its fragment is looked for.
const longestAddress = 2000

var errDamaged = phrase.New("the link is damaged or cut short: ask for it again, or for the project file")

// unfold takes out what mail and chat programs put into a long link when they fold it.
var unfold = strings.NewReplacer(" ", "", "%20", "", "%0A", "", "%0D", "")

// IsLink reports whether text is an address, or a fragment with its #, that carries a project.
func IsLink(text string) bool {
	_, _, isLink := splitLink(text)
	return isLink
}

func splitLink(text string) (version int, payload string, isLink bool) {
	start := linkStart.FindStringSubmatch(text[:min(len(text), longestAddress)])
	if start == nil {
		return 0, "", false
	}
	version, _ = strconv.Atoi(start[1]) // it is a few digits
	return version, text[len(start[0]):], true
}

// Fragment returns the part of a link that carries the project, with its #.
func (p Project) Fragment() (string, error) { return p.fragmentOf(p.Marshal()) }

// fragmentOf takes the project's own file.
func (p Project) fragmentOf(file []byte) (string, error) {
	if len(file) > limit.Bytes {
		return "", limit.ErrTooLarge
	}
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	if _, err := writer.Write(file); err != nil {
		return "", err
	}
	err := writer.Close()
	return "#v" + strconv.Itoa(p.leastVersion()) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes()), err
}

// ReadLink reads a whole link, or its fragment. The layout is still to be checked.
func ReadLink(link string) (*Project, error) {
	if len(link) > limit.Bytes {
		return nil, limit.ErrTooLarge
	}
	version, payload, isLink := splitLink(link)
	if !isLink {
		return nil, errDamaged
	}
	if version > CuttingVersion {
		return nil, ErrNewer
	}
	// The first pass finds the size without keeping anything.
	size, err := unpack(io.Discard, payload, limit.Bytes+1)
	if size > limit.Bytes {
		return nil, limit.ErrTooLargeUnpacked
	}
	var file bytes.Buffer
	if err == nil {
		_, err = unpack(&file, payload, limit.Bytes+1)
	}
	if err != nil {
		return nil, errDamaged
	}
	return ReadProject(file.Bytes())
}

// LinkUnpacksPast reports whether text is a link whose project file is larger than size. It unpacks no more than that.
func LinkUnpacksPast(text string, size int64) bool {
	_, payload, isLink := splitLink(text)
	if !isLink {
		return false
	}
	unpacked, _ := unpack(io.Discard, payload, size+1)
	return unpacked > size
}

// unpack writes at most the given number of bytes of the project file in a link's payload.
func unpack(to io.Writer, payload string, most int64) (int64, error) {
	// A link may have the end of its sentence on it.
	payload = strings.TrimRight(unfold.Replace(payload), ".,)>=")
	reader, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	if err != nil {
		return 0, err
	}
	return io.Copy(to, io.LimitReader(reader, most))
}
