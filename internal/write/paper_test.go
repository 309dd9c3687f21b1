package write

import (
	"strings"
	"testing"
)

func TestThePaperFollowsTheFirstRegion(t *testing.T) {
	for tags, want := range map[string]Paper{
		"en-US en": Letter, "es-MX": Letter, "fr-ca": Letter, "es es-419 es-CL": Letter, "zh-Hant-US": Letter,
		"en-GB en-US": A4, "es-ES": A4, "ca": A4, "": A4,
	} {
		if got := PaperFor(strings.Fields(tags)); got != want {
			t.Errorf("%q: got %s", tags, got)
		}
	}
}
