package store

import (
	"slices"
	"testing"

	"banda/web/internal/store/storetest"
)

func ids(j *Jobs) (all []string) {
	for _, entry := range j.List() {
		all = append(all, entry.ID)
	}
	return all
}

func TestASavedJobIsThereForAnotherTab(t *testing.T) {
	storage := storetest.Empty()
	Open(storage).Save("a", "Two\nlines", "the\nproject")
	other := Open(storage)
	if project, err := other.Load("a"); err != nil || project != "the\nproject" {
		t.Errorf("got %q, %v", project, err)
	}
	if entries := other.List(); len(entries) != 1 || entries[0].Name != "Two\nlines" || entries[0].Version != 1 {
		t.Errorf("got %+v", entries)
	}
}

func TestTheListHasTheLastSavedFirstAndOnlyJobs(t *testing.T) {
	storage := storetest.Empty()
	storage.Values["banda.job.old"] = `{"banda":1,"saved":1}` + "\nx"
	storage.Values["banda.job.new"] = `{"banda":1,"saved":2}` + "\nx"
	storage.Values["another application"] = "x"
	jobs := Open(storage)
	jobs.Prefer(Preferences{Theme: "dark"})
	if got := ids(jobs); !slices.Equal(got, []string{"new", "old"}) {
		t.Errorf("got %q", got)
	}
}

func TestADamagedJobIsListedAndLeftAsItIs(t *testing.T) {
	for _, value := range []string{"{\nproject", `{"name":"no version"}` + "\nproject"} {
		storage := storetest.Empty()
		storage.Values["banda.job.a"] = value
		jobs := Open(storage)
		_, err := jobs.Load("a")
		untouched := storage.Values["banda.job.a"] == value
		if err == nil || !jobs.List()[0].Damaged || jobs.Find("project") != "" || !untouched {
			t.Errorf("%q: %v, %+v", value, err, jobs.List())
		}
	}
}

func TestOnlyAWriteThatThisTabHasNotSeenConflicts(t *testing.T) {
	storage := storetest.Empty()
	first, second := Open(storage), Open(storage)
	first.Save("a", "", "one")
	if first.Conflicts("a") || first.Conflicts("new") || !second.Conflicts("a") {
		t.Error("after the first write")
	}
	if second.Find("one") != "a" || second.Conflicts("a") {
		t.Error("a job that is found counts as seen")
	}
	second.Save("a", "", "two")
	if !first.Conflicts("a") {
		t.Error("the other tab's write went unnoticed")
	}
	if _, err := first.Load("a"); err != nil || first.Conflicts("a") {
		t.Errorf("a job that is loaded counts as seen: %v", err)
	}
	second.Delete("a")
	if first.Conflicts("a") {
		t.Error("a job that is gone can be saved again")
	}
}

func TestWhatAFullStorageRefusesIsKeptAndTriedAgain(t *testing.T) {
	storage := storetest.Empty()
	jobs := Open(storage)
	jobs.Save("a", "", "old")
	jobs.Save("b", "", "large")
	storage.Full = true
	jobs.Save("a", "", "new")
	if project, _ := jobs.Load("a"); project != "new" || !jobs.Unsaved() || len(jobs.List()) != 2 {
		t.Errorf("got %q of %q", project, ids(jobs))
	}
	storage.Full = false
	jobs.Delete("b")
	if project, _ := Open(storage).Load("a"); project != "new" || jobs.Unsaved() || len(jobs.List()) != 1 {
		t.Errorf("once there was room, got %q of %q", project, ids(jobs))
	}
}

func TestPreferencesAreKeptUnlessDamaged(t *testing.T) {
	storage := storetest.Empty()
	Open(storage).Prefer(Preferences{Language: "es", Theme: "dark"})
	if got := Open(storage).Preferences(); got != (Preferences{Version: 1, Language: "es", Theme: "dark"}) {
		t.Errorf("got %+v", got)
	}
	storage.Values["banda.preferences"] = `{"language":"es","theme":7}`
	if got := Open(storage).Preferences(); got != (Preferences{}) {
		t.Errorf("got %+v", got)
	}
}
