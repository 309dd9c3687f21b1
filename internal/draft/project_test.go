package draft_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"os"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/internal/limit"
	"banda/internal/read"
	"banda/solver"
)

func frozen(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// openWhole opens a frozen file or link, which must hold all of the frozen file of its version.
func openWhole(t *testing.T, version, extension string) (draft.Order, *solver.Result) {
	t.Helper()
	name := version + extension
	file, err := read.Reader{}.Read(name, frozen(t, name), nil)
	if err != nil || !bytes.Equal(file.Project.Marshal(), frozen(t, version+".banda")) {
		t.Fatalf("%s: %v", name, err)
	}
	order, faults := file.Project.Job.Order()
	result, err := file.Project.Run.Result(&order.Job)
	if faults != nil || err != nil {
		t.Fatalf("%s: %v, %v", name, faults, err)
	}
	return order, result
}

// The frozen files have every field of their version. They are never to be changed.
func TestVersion1OpensWhole(t *testing.T) {
	for _, extension := range []string{".banda", ".link"} {
		_, result := openWhole(t, "v1", extension)
		if result.Height.String() != "11.25" || len(result.Layout) != 3 || result.Reason != "rule" {
			t.Errorf("%s: %+v", extension, result)
		}
	}
}

// An older Banda may drop the origin, which shapes no layout. So it needs no version of its own.
func TestAnOriginOpensWhole(t *testing.T) { openWhole(t, "v1-origin", ".banda") }

func TestVersion2OpensWhole(t *testing.T) {
	for _, extension := range []string{".banda", ".link"} {
		order, result := openWhole(t, "v2", extension)
		if order.Sheets(result.Height) != 2 || order.Cuts != "3-stage" || order.Trim.String() != "0.25" {
			t.Errorf("%s: %+v, %+v", extension, order, result)
		}
	}
}

func TestOnlyAProjectThatUsesARuleIsVersion2(t *testing.T) {
	for _, c := range []struct {
		project draft.Project
		want    string
	}{
		{project: draft.Project{Job: draft.Draft{Cutting: draft.Cutting{Trim: "0", Length: "9"}}}, want: "1"},
		{project: draft.Project{Job: draft.Draft{Cutting: draft.Cutting{Trim: "1"}}}, want: "2"},
		{project: draft.Project{Job: draft.Draft{Cutting: draft.Cutting{Trim: "abc"}}}, want: "2"},
		{project: draft.Project{Job: draft.Draft{Cutting: draft.Cutting{Cuts: "guillotine"}}}, want: "2"},
		{project: draft.Project{Job: draft.Draft{Cutting: draft.Cutting{Stock: draft.Sections}}}, want: "2"},
		{project: draft.Project{Rolls: []draft.Roll{{Width: "5", Sheet: "9"}}}, want: "2"},
	} {
		link, _ := c.project.Fragment()
		if !strings.HasPrefix(link, "#v"+c.want) || !bytes.HasPrefix(c.project.Marshal(), []byte(`{"banda":`+c.want)) {
			t.Errorf("%s has the link %.4s", c.project.Marshal(), link)
		}
	}
}

func linkTo(data []byte) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write(data)
	_ = writer.Close()
	return "#v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestBadLinksAreRefused(t *testing.T) {
	link := strings.TrimSpace(string(frozen(t, "v1.link")))
	for end := strings.Index(link, "#") + 1; end < len(link); end++ {
		if _, err := draft.ReadLink(link[:end]); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Fatalf("cut at %d: %v", end, err)
		}
	}
	for link, want := range map[string]string{
		"#v3.AAAA":                                                       "newer version",
		linkTo([]byte(`{"banda":3,"job":[]}`)):                           "newer version",
		linkTo([]byte(`{}`)):                                             "not a Banda project",
		linkTo(make([]byte, limit.Bytes+1)):                              "once unpacked",
		linkTo([]byte(`{"banda":1,"job":{"unit":"km"}}`)):                "not a unit",
		linkTo([]byte(`{"banda":2,"job":{"cutting":{"stock":"bars"}}}`)): "not a cutting rule",
	} {
		if _, err := draft.ReadLink(link); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q", link, err, want)
		}
	}
	if _, err := draft.ReadLink(link[:80] + "\n " + link[80:] + "."); err != nil {
		t.Errorf("a folded link: %v", err)
	}
}

func TestASavedLayoutIsChecked(t *testing.T) {
	project, _ := draft.ReadProject(frozen(t, "v1.banda"))
	order, _ := project.Job.Order()
	project.Run.Layout[1] = project.Run.Layout[0]
	if _, err := project.Run.Result(&order.Job); err == nil {
		t.Error("an overlap was taken")
	}
}
