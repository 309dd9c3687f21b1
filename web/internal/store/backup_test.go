package store

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/web/internal/store/storetest"
)

// The frozen backup is never to be changed.
func frozenBackup(t *testing.T) []byte {
	data, err := os.ReadFile("testdata/backup-v1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAVersion1BackupIsRestoredWhole(t *testing.T) {
	frozen := frozenBackup(t)
	fromWindows := append([]byte("\ufeff"), bytes.ReplaceAll(frozen, []byte("\n"), []byte("\r\n\r\n"))...)
	for _, data := range [][]byte{frozen, fromWindows} {
		storage := storetest.Empty()
		added, all, err := Open(storage).Restore(data)
		jobs := Open(storage)
		if err != nil || added != 2 || all != 2 || !IsBackup(data) || !bytes.Equal(jobs.Backup(), frozen) {
			t.Fatalf("%d of %d, %v: %s", added, all, err, jobs.Backup())
		}
		for _, entry := range jobs.List() {
			text, _ := jobs.Load(entry.ID)
			if project, err := draft.Decode(text, draft.AsStored); err != nil || project.Job.Name != entry.Name {
				t.Errorf("%s: %v", entry.Name, err)
			}
		}
	}
}

func TestABackupIsKnownByItsFirstLine(t *testing.T) {
	for data, want := range map[string]bool{
		`{"jobs": 0, "banda_backup": 1}`:            true,
		`{"banda":1,"job":{"name":"banda_backup"}}`: false,
		"banda_backup,Width,Length\n":               false,
	} {
		if IsBackup([]byte(data)) != want {
			t.Errorf("%q is taken for what it is not", data)
		}
	}
}

func TestRestoringChangesNoJobAndBuysNoMaterialTwice(t *testing.T) {
	jobs := Open(storetest.Empty())
	member := Member{Batch: "b", List: "Kitchen", Material: "oak"}
	jobs.Join("a", member)
	jobs.Save("a", "Kitchen", "old")
	jobs.Save("same", "", "same")
	jobs.SetSpare("example", true)
	jobs.Save("example", "", "example")
	backup := jobs.Backup()
	jobs.Save("a", "Kitchen", "new")
	added, all, err := jobs.Restore(backup)
	now, _ := jobs.Load("a")
	old := jobs.Find("old")
	if err != nil || added != 1 || all != 2 || now != "new" || old == "" || jobs.MemberOf(old) != (Member{}) {
		t.Errorf("%d of %d, %v: %+v", added, all, err, jobs.List())
	}
}

func TestABadBackupIsRefusedWithItsCause(t *testing.T) {
	frozen := string(frozenBackup(t))
	lastLine := strings.LastIndex(strings.TrimSpace(frozen), "\n")
	for data, want := range map[string]string{
		frozen[:len(frozen)-20]:                 "line 3 is damaged",
		strings.Replace(frozen, "ñ", "\xf1", 1): "line 2 is damaged",
		frozen[:lastLine]:                       "has 1 of its 2 jobs",
		`{"banda_backup":2}`:                    "newer version",
		"Width,Length\n1,2":                     "not a backup",
		"":                                      "not a backup",
		`{"banda_backup":1}` + "\n{}":           "line 2 is damaged",
		`{"banda_backup":1}` + strings.Repeat("\n{}", 20_000): "more than",
	} {
		storage := storetest.Empty()
		_, _, err := Open(storage).Restore([]byte(data))
		if err == nil || !strings.Contains(err.Error(), want) || len(storage.Values) != 0 {
			t.Errorf("%.60q: %v", data, err)
		}
	}
}
