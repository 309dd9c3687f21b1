package state

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"banda/internal/draft"
	"banda/solver"
	"banda/web/internal/store"
	"banda/web/internal/store/storetest"
)

// A user does things at random, and remembers what the page must not lose.
type user struct {
	tab
	*testing.T
	*rand.Rand
	local *storetest.Memory
	done  []string

	work     map[string]draft.Draft // each job that was edited, as it last stood
	shortest map[string]*Packed     // that each job has shown since its shape last changed
	arranged map[string]bool        // the layouts that were made by hand
}

func oneOf[T any](u *user, choices ...T) T { return choices[u.IntN(len(choices))] }

// awkward is a job on which a poor search does worse than a good one.
func awkward(name string) draft.Draft {
	return draft.Draft{Name: name, Unit: "mm", Width: "20", Price: "4", Rows: []draft.Row{
		{W: "7", H: "5", Copies: "3"}, {W: "9", H: "4", Copies: "2"}, {W: "3", H: "11", Copies: "3"}, {W: "6", H: "6"},
	}}
}

var (
	quickly   = draft.Settings{Stop: "iterations=30", Workers: "1"}
	poorly    = draft.Settings{Method: "random", Stop: "iterations=1", Workers: "1"}
	endlessly = draft.Settings{Method: "random", Stop: "never", Workers: "1"}
)

func (u *user) editJob(change func(*draft.Draft)) {
	u.Edit("", func(p *draft.Project) { change(&p.Job) })
}

var actions = map[string]func(*user){
	"type a size":  func(u *user) { u.SetCell(u.IntN(2), draft.FieldW, oneOf(u, "7", "9", "7", "9", "x")) },
	"type a label": func(u *user) { u.SetCell(u.IntN(5), draft.FieldLabel, oneOf(u, "", "door")) },
	"type a width": func(u *user) { u.editJob(func(d *draft.Draft) { d.Width = oneOf(u, "20", "20", "23", "") }) },
	"type a price": func(u *user) { u.editJob(func(d *draft.Draft) { d.Price = oneOf(u, "", "4", "5/m", "?") }) },
	"type a gap":   func(u *user) { u.editJob(func(d *draft.Draft) { d.Gap = oneOf(u, "", "", "1") }) },
	"choose cuts":  func(u *user) { u.SetCuts(oneOf(u, solver.FreeCuts, solver.FreeCuts, solver.Guillotine)) },
	"choose a search": func(u *user) {
		u.Edit("", func(p *draft.Project) { p.Settings = oneOf(u, quickly, poorly, endlessly) })
	},
	"choose a preset": (*user).choosePreset,
	"pack":            func(u *user) { u.Pack() },
	"pack and wait":   (*user).packAndWait,
	"keep going":      func(u *user) { u.KeepGoing() },
	"stop":            func(u *user) { u.Stop() },
	"go back":         func(u *user) { u.TakeShorter() },
	"move a piece":    (*user).movePiece,
	"undo":            func(u *user) { u.Undo() },
	"redo":            func(u *user) { u.Redo() },
	"offer rolls":     (*user).offerRolls,
	"rank the rolls":  (*user).rankRolls,
	"take a roll":     func(u *user) { u.TakeRoll(0) },
	"compare":         (*user).compare,
	"edit contenders": (*user).editContenders,
	"change the view": func(u *user) { u.ShowView(oneOf(u, ViewPack, ViewCompare, ViewStudy, LessonViews[1])) },
	"open own job":    func(u *user) { u.OpenDraft(awkward(fmt.Sprint("job ", len(u.done)))) },
	"open an example": func(u *user) { u.OpenExample(awkward("example")) },
	"open a stored":   func(u *user) { u.OpenStored(oneOf(u, u.Jobs()...).ID) },
	"new":             (*user).newJob,
	"drop a list":     (*user).dropList,
	"delete":          func(u *user) { u.DeleteJob(oneOf(u, u.Jobs()...).ID) },
	"undelete":        (*user).undelete,
	"reload":          (*user).reload,
	"glance":          (*user).glanceInAnotherTab,
	"back up":         (*user).backUp,
}

// choosePreset changes its mind while a pilot runs, which must then leave the rule alone.
func (u *user) choosePreset() {
	u.UsePreset(papersRule)
	u.Edit("", func(p *draft.Project) { p.Settings = quickly })
	u.UsePreset(0)
	if u.Piloting.Running() || u.PresetInUse() != 0 {
		u.fail("the rule is %q", u.Project.Settings.Stop)
	}
	u.Edit("", func(p *draft.Project) { p.Settings = quickly })
}

func (u *user) packAndWait() {
	u.Pack()
	before, ends := u.Packed, strings.HasPrefix(u.Project.Settings.Stop, "iterations")
	u.wait(func() bool { return u.Running() && (ends || u.Packed == before) })
}

func (u *user) movePiece() {
	u.Stop()
	if packed := u.Current(); packed != nil {
		layout := slices.Clone(packed.Result.Layout)
		layout[0].Y = packed.Result.Height + 100*solver.One
		if u.Rearrange("", layout) {
			u.arranged[fmt.Sprint(layout)] = true
		}
	}
}

func (u *user) offerRolls() {
	offered := []draft.Roll{{Width: "20", Price: oneOf(u, "3", "9")}, {Width: "31", Price: "7"}}
	u.Edit("", func(p *draft.Project) { p.Rolls = offered[:1+u.IntN(2)] })
}

func (u *user) rankRolls() {
	u.Edit("", func(p *draft.Project) { p.Settings = quickly })
	u.RankRolls()
	u.wait(u.Rolls.Running)
}

func (u *user) editContenders() {
	u.EditContenders("", func([]draft.Settings) []draft.Settings {
		return []draft.Settings{oneOf(u, quickly, poorly), oneOf(u, quickly, poorly)}[:1+u.IntN(2)]
	})
}

func (u *user) compare() {
	u.editContenders()
	u.RunComparison()
	u.wait(u.Compare.Running)
}

func (u *user) newJob() {
	u.NewJob()
	if job := u.Project.Job; job.Width != "" || RollTerms(job) != nil || u.Unusual() != nil {
		u.fail("New took over %+v and %+v", job, u.Project.Settings)
	}
}

func (u *user) dropList() {
	u.Import("list.csv", []byte("Width (mm),Length (mm),Qty\n7,5,3\n"))
	u.Correct(func(p *Preview) { p.SetWidth("21") })
	u.Correct(func(p *Preview) { p.KeepRoll(u.IntN(2) == 0) })
	var announced string
	if u.Preview.KeepsRoll {
		announced = u.Preview.RollTerms().In(u.Language)
	}
	u.Accept(false)
	if got := RollTerms(u.Project.Job).In(u.Language); got != announced || u.Unusual() != nil {
		u.fail("the preview said %q, and the list took %q and %+v", announced, got, u.Project.Settings)
	}
}

func (u *user) undelete() {
	if deleted := u.DeletedJobs(); deleted != nil {
		u.UndeleteJob(oneOf(u, deleted...).ID)
	}
}

func (u *user) reload() {
	before := u.Project
	u.tab = u.reloaded()
	if !u.Project.Job.Equal(&before.Job) || u.Project.View != before.View {
		u.fail("a reload turned %+v into %+v", before, u.Project)
	}
}

func (u *user) glanceInAnotherTab() {
	u.SaveNow()
	before := maps.Clone(u.local.Values)
	other := newTab(u.local, "")
	other.ShowView(ViewCompare)
	other.SaveNow()
	other.close()
	if !maps.Equal(before, u.local.Values) {
		u.fail("another tab changed the store by looking")
	}
}

func (u *user) backUp() {
	backup := u.Backup()
	elsewhere := store.Open(storetest.Empty())
	added, _, err := elsewhere.Restore(backup)
	work := slices.DeleteFunc(u.Jobs(), func(e store.Entry) bool { return e.Spare })
	if err != nil || added != len(work) {
		u.fail("%d of %d jobs were restored: %v", added, len(work), err)
	}
	if again, _, _ := u.jobs.Restore(backup); again != 0 {
		u.fail("%d jobs were restored beside themselves", again)
	}
}

func (u *user) fail(format string, args ...any) {
	u.Helper()
	u.Fatalf("%s\nafter: %s", fmt.Sprintf(format, args...), strings.Join(u.done, ", "))
}

func (u *user) checkNothingIsHidden() {
	settings := u.Project.Settings
	if isUsual := reflect.DeepEqual(settings, draft.Settings{}); isUsual != (u.Unusual() == nil) {
		u.fail("%+v is told as %v", settings, u.Unusual())
	}
	if link := u.Shared(Private{}).Marshal(); strings.Contains(string(link), "price") {
		u.fail("the link holds %s", link)
	}
}

func (u *user) checkTheLayoutIsOfTheJob() {
	order, faults := u.Project.Job.Order()
	for _, notice := range u.Notices {
		if strings.Contains(notice.Text.Error(), "cannot be packed") && faults == nil {
			u.fail("the page still says: %v", notice.Text)
		}
	}
	for _, packed := range []*Packed{u.Current(), u.Shorter()} {
		if packed == nil {
			continue
		}
		isOfTheJob := u.parsed.canBePacked() && reflect.DeepEqual(*packed.Order, order)
		if !isOfTheJob || order.Check(packed.Result.Layout) != nil {
			u.fail("a layout of %+v shows for %+v", packed.Order, order)
		}
		if packed.ByHand && !u.arranged[fmt.Sprint(packed.Result.Layout)] {
			u.fail("a search's layout is said to be arranged by hand")
		}
	}
	if u.Current() != nil && !u.Running() && strings.Contains(u.Why().Error(), "Searching") {
		u.fail("the page says: %v", u.Why())
	}
}

func (u *user) checkOtherResultsAreOfTheJob() {
	for _, offer := range u.Rolls.Offers {
		onRoll := u.Project.Job.On(offer.Roll)
		order, _ := onRoll.Order()
		if !slices.Contains(u.RollsOnOffer(), offer.Roll) || !reflect.DeepEqual(offer.Order, order) {
			u.fail("the ranking has %+v", offer)
		}
	}
	for i, trial := range u.Compare.Trials {
		r := trial.Result
		if r != nil && (u.Order.Check(r.Layout) != nil || r.Rule.String() != u.Contenders()[i].Stop) {
			u.fail("search %d shows a run under %v", i+1, r.Rule)
		}
	}
}

func (u *user) checkTheBestIsInReach() {
	known := u.shortest[u.ID]
	if known != nil && (!u.parsed.canBePacked() || !sameShape(known.Order, u.Order)) {
		known = nil
	}
	best := u.Shorter()
	if best == nil {
		best = u.Current()
	}
	if known != nil && (best == nil || best.Result.Height > known.Result.Height) {
		u.fail("the layout of %v is out of reach", known.Result.Height)
	}
	u.shortest[u.ID] = best
}

func (u *user) checkNoJobIsLostOrPilesUp() {
	entries := u.Jobs()
	delete(u.work, u.ID)
	if !u.jobs.IsSpare(u.ID) {
		u.work[u.ID] = u.Project.Job
	}
	for _, entry := range entries {
		if strings.Contains(entry.Name, "copy") || entry.Spare && entry.ID != u.ID {
			u.fail("the list has %+v", entries)
		}
	}
	// A copy of the store, in which all that was deleted can be brought back.
	all := store.Open(&storetest.Memory{Values: maps.Clone(u.local.Values)})
	for id, job := range u.work {
		all.Undelete(id)
		text, _ := all.Load(id)
		project, err := draft.Decode(text, draft.AsStored)
		if err != nil || !project.Job.Equal(&job) {
			u.fail("%+v is stored as %s", job, text)
		}
	}
}

func TestWhateverTheUserDoesThePageTellsTheTruthAndLosesNothing(t *testing.T) {
	const seeds, steps = 40, 80
	names := slices.Sorted(maps.Keys(actions))
	for seed := range uint64(seeds) {
		u := &user{
			T: t, Rand: rand.New(rand.NewPCG(seed, 0)), local: storetest.Empty(),
			done: []string{fmt.Sprint("seed ", seed)}, work: map[string]draft.Draft{},
			shortest: map[string]*Packed{}, arranged: map[string]bool{},
		}
		u.tab = newTab(u.local, "")
		u.OpenDraft(awkward("first"))
		for range steps {
			name := oneOf(u, names...)
			u.done = append(u.done, name)
			actions[name](u)
			u.wait(func() bool { return len(u.posted) > 0 })
			u.checkNothingIsHidden()
			u.checkTheLayoutIsOfTheJob()
			u.checkOtherResultsAreOfTheJob()
			u.checkTheBestIsInReach()
			u.checkNoJobIsLostOrPilesUp()
		}
		u.close()
	}
}
