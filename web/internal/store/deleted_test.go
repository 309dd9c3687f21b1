package store

import (
	"slices"
	"strings"
	"testing"

	"banda/web/internal/store/storetest"
)

func TestADeletedJobMakesWayOnlyForAJobThatThenFits(t *testing.T) {
	storage := storetest.Empty()
	storage.Quota = 2500
	jobs, kilobyte := Open(storage), strings.Repeat("x", 1000)
	jobs.Save("deleted", "", kilobyte)
	jobs.Delete("deleted")
	jobs.Save("a", "", strings.Repeat(kilobyte, 3))
	if !jobs.Unsaved() || len(Open(storage).Deleted()) != 1 {
		t.Error("it made way in vain")
	}
	jobs.Save("a", "", strings.Repeat(kilobyte, 2))
	if jobs.Unsaved() || Open(storage).Deleted() != nil {
		t.Error("it did not make way")
	}
	if project, _ := jobs.Load(jobs.Undelete("deleted")); project != kilobyte {
		t.Error("the tab should still have it")
	}
}

func TestAJobThatAnotherTabWentOnWithComesBackBesideThat(t *testing.T) {
	storage := storetest.Empty()
	jobs := Open(storage)
	jobs.Save("a", "", "old")
	jobs.Delete("a")
	Open(storage).Save("a", "", "new")
	old, _ := jobs.Load(jobs.Undelete("a"))
	if now, _ := jobs.Load("a"); old != "old" || now != "new" || jobs.Undelete("a") != "" {
		t.Errorf("got %q and %q", old, now)
	}
}

// The values are frozen. One was deleted in 1970, and one is dated so that it never expires.
func TestDeletedJobsAreKeptForAWhile(t *testing.T) {
	const job = `{"banda":1,"name":"Signs","saved":5,"stamp":"a"}` + "\nthe project"
	storage := storetest.Empty()
	storage.Values["banda.deleted.old"] = `{"banda":1,"name":"","saved":1000,"stamp":""}` + "\n" + job
	storage.Values["banda.deleted.new"] = `{"banda":1,"name":"","saved":99999999999999,"stamp":""}` + "\n" + job
	jobs := Open(storage)
	want := []Entry{{ID: "new", Deleted: true, Version: 1, Name: "Signs", Saved: 5, Stamp: "a"}}
	if got := jobs.Deleted(); !slices.Equal(got, want) || jobs.List() != nil {
		t.Errorf("got %+v", got)
	}
	jobs.ForgetDeleted()
	if len(storage.Values) != 0 {
		t.Errorf("the storage holds %q", storage.Values)
	}
}
