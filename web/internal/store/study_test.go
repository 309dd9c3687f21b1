package store

import (
	"os"
	"testing"

	"banda/solver/study"
	"banda/web/internal/store/storetest"
)

// The frozen value is never to be changed.
func frozenStudy(t *testing.T) *storetest.Memory {
	data, err := os.ReadFile("testdata/study-v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	return &storetest.Memory{Values: map[string]string{"banda.study": string(data)}}
}

func TestAVersion1StudyIsRecalled(t *testing.T) {
	s, found := Open(frozenStudy(t)).Study()
	if !found || len(s.Outcomes) != 2 || s.Design.Instances[0].Job.Count() != 3 || s.Design.Arms[0].Method != "random" {
		t.Fatalf("got %+v", s)
	}
	if cells := s.Design.Summarise(s.Outcomes, s.Design.Bounds()); cells[0].Height.Mean != 25 {
		t.Errorf("got %+v", cells)
	}
}

func TestAStudyThatCannotBeSummedUpIsPassedOver(t *testing.T) {
	for name, damage := range map[string]func(*Study){
		"no design":       func(s *Study) { s.Design = nil },
		"a stray outcome": func(s *Study) { s.Outcomes[0].Instance = 7 },
		"an invalid job":  func(s *Study) { s.Design.Instances[0].Job.Width = 0 },
		"an endless arm":  func(s *Study) { s.Design.Arms[0].Derived = study.Effort },
	} {
		jobs := Open(frozenStudy(t))
		s, _ := jobs.Study()
		damage(&s)
		jobs.KeepStudy(s)
		if _, found := jobs.Study(); found {
			t.Errorf("a study with %s was recalled", name)
		}
	}
	storage := frozenStudy(t)
	storage.Values["banda.study"] = storage.Values["banda.study"][:200]
	if _, found := Open(storage).Study(); found {
		t.Error("half a study was recalled")
	}
}
