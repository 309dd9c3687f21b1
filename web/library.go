package web

import (
	"cmp"
	"io"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/solver/phrase"
	"banda/web/internal/store"
)

// A jobsForm lasts while My jobs is open.
type jobsForm struct {
	justDeleted []string // these keep their places, so that a second click hits no other job
	deletedOpen bool
	restored    phrase.Phrase
}

func (p *page) openJobs() {
	p.forms.jobs = jobsForm{}
	p.open(phrase.New("My jobs"), p.jobsDialog)
}

func (p *page) jobsDialog() app.UI {
	f := &p.forms.jobs
	entries := p.s.Jobs()
	hasWork := slices.ContainsFunc(entries, func(e store.Entry) bool { return !e.Spare })
	var earlier []store.Entry
	for _, entry := range p.s.DeletedJobs() {
		if slices.Contains(f.justDeleted, entry.ID) {
			entries = append(entries, entry)
		} else {
			earlier = append(earlier, entry)
		}
	}
	store.Sort(entries)
	return el("div.stack.jobs",
		el("p.hint", p.text("Jobs are kept in this browser only, and go if its data is cleared. "+
			"A backup holds them all in one file.")),
		el("div.line",
			p.button("new-job", p.t("New job"), p.closing(p.s.NewJob)),
			p.button("copy-job", p.t("Copy the open job"), p.closing(p.s.CopyJob)),
			p.button("backup", p.t("Back up all"), p.downloadBackup).Attr("disabled", !hasWork),
			p.filePicker("restore", p.t("Restore a backup"), p.restore)),
		when(!f.restored.Empty(), func() app.UI {
			return el("p", p.say(f.restored)).Role("status").Attr("id", "restored")
		}),
		p.jobList(entries),
		when(earlier != nil, func() app.UI { return p.deletedJobs(earlier) }))
}

func (p *page) jobList(entries []store.Entry) app.UI {
	var list []app.UI
	for _, entry := range entries {
		if entry.Deleted {
			list = append(list, p.deletedJob(entry))
		} else {
			list = append(list, p.storedJob(entry))
		}
	}
	return el("ul.stack", list...)
}

// describe returns a job's name, and the line below it.
func (p *page) describe(entry store.Entry) (name, note string) {
	name = cmp.Or(entry.Name, p.t("(no name)"))
	switch {
	case entry.Damaged:
		return p.t("(damaged)"), ""
	case entry.Spare:
		return name, p.t("Not kept unless you work on it")
	}
	return name, app.Window().Get("Date").New(entry.Saved).Call("toLocaleString", p.s.LanguageCode).String()
}

func (p *page) storedJob(entry store.Entry) app.UI {
	name, note := p.describe(entry)
	open := p.button("open-"+entry.ID, "", p.closing(func() { p.s.OpenStored(entry.ID) }))
	open.Body(el("strong", app.Text(name)), el("span.hint", app.Text(note)))
	open.Class("entry").Aria("current", entry.ID == p.s.ID)
	return el("li", open, when(!entry.Spare, func() app.UI {
		return p.iconButton("delete-"+entry.ID, "close", p.t("Delete “{}”", phrase.Excerpt(name)), func() {
			p.forms.jobs.justDeleted = append(p.forms.jobs.justDeleted, entry.ID)
			p.s.DeleteJob(entry.ID)
			p.focus = "undelete-" + entry.ID
		})
	}))
}

// deletedJob has nothing to press where a stored one has its ×.
func (p *page) deletedJob(entry store.Entry) app.UI {
	name, _ := p.describe(entry)
	back := p.button("undelete-"+entry.ID, "", func() { p.s.UndeleteJob(entry.ID) })
	note := el("span.hint", p.text("Deleted."), app.Text(" "), el("u", p.text("Bring it back")))
	back.Body(el("s", app.Text(name)), note)
	return el("li", back.Class("entry", "deleted"), app.Text(""))
}

func (p *page) deletedJobs(entries []store.Entry) app.UI {
	title := p.t("Deleted jobs: {}", phrase.Int(len(entries)))
	kept := p.text("They are kept for {} days, unless other jobs need the room.", phrase.Int(store.KeptDays))
	return p.folded("deleted", title, &p.forms.jobs.deletedOpen, func() app.UI {
		return el("div.stack",
			el("p.hint", kept),
			p.jobList(entries),
			el("div.line", p.button("forget", p.t("Delete them for good"), p.s.ForgetDeletedJobs).Class("danger")))
	})
}

func (p *page) downloadBackup() {
	p.download("banda-jobs-"+time.Now().Format(time.DateOnly)+".jsonl", "application/jsonl", func(w io.Writer) error {
		_, err := w.Write(p.s.Backup())
		return err
	})
}

// restore shows the jobs with those of a backup among them, or else makes way for the warning.
func (p *page) restore(name string, data []byte) {
	p.closeDialog()
	if outcome := p.s.Restore(name, data); !outcome.Empty() {
		p.openJobs()
		p.forms.jobs.restored = outcome
	}
}
