package state

import (
	"context"
	"io"
	"slices"
	"sort"

	"banda/internal/app/files"
	"banda/internal/draft"
	"banda/internal/progress"
	"banda/internal/read/importer"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/store"
)

// A Shopping list sums up the jobs that were made from the materials of one file. It is a view of the
// stored jobs, and lasts while it is shown. Meanwhile it packs those that have no layout, one after another.
type Shopping struct {
	activity
	Items []Item // nil while it is not shown
}

// An Item is one job of a shopping list.
type Item struct {
	ID    string
	Plan  write.Plan    // with no Result until it is packed
	Fault phrase.Phrase // why it cannot be
}

func (s *State) itemOf(id string, p prepared) Item {
	item := Item{ID: id, Plan: write.Plan{Project: p.project, Order: p.parsed.order}}
	item.Plan.Material = s.jobs.MemberOf(id).Material
	if p.packed != nil {
		item.Plan.Result = p.packed.Result
	}
	if p.parsed.faults != nil {
		item.Fault, item.Plan.Result = p.project.Job.Explain(p.parsed.faults[0]), nil
	}
	return item
}

// Member returns the open job's place among those of its file. Its Batch is empty if it stands alone.
func (s *State) Member() store.Member { return s.jobs.MemberOf(s.ID) }

// openBatch stores a job for each material, opens the first, and shows what to buy.
func (s *State) openBatch(name string, jobs []importer.Job, settings draft.Settings, then func()) {
	rows := 0
	for _, job := range jobs {
		rows += len(job.Draft.Rows)
	}
	s.open(files.Many(rows), func(ctx context.Context, meter progress.Meter) func() {
		all := make([]prepared, len(jobs))
		for i, job := range jobs {
			project := draft.Project{Job: job.Draft, Settings: settings, Origin: job.Origin}
			all[i] = s.prepare(ctx, project, meter.Of(i, len(jobs)))
		}
		return func() {
			batch, items := store.NewID(), make([]Item, len(jobs))
			for i, p := range slices.Backward(all) {
				id := store.NewID()
				s.jobs.Join(id, store.Member{Batch: batch, List: name, Material: jobs[i].Material, Place: i})
				s.save(id, p.project)
				items[i] = s.itemOf(id, p)
			}
			s.show(items[0].ID, all[0])
			s.rememberOpenJob()
			s.showShopping(items)
			then()
		}
	})
}

// OpenShopping shows what to buy for the open job and the others of its file.
func (s *State) OpenShopping() {
	batch := s.Member().Batch
	s.leave()
	entries := slices.DeleteFunc(s.Jobs(), func(e store.Entry) bool { return e.Member.Batch != batch || batch == "" })
	sort.SliceStable(entries, func(i, j int) bool { return entries[i].Member.Place < entries[j].Member.Place })
	loaders := make([]func(context.Context) (*draft.Project, error), len(entries))
	for i, entry := range entries {
		loaders[i] = s.loader(entry.ID)
	}
	s.open(true, func(ctx context.Context, meter progress.Meter) func() {
		all := make([]prepared, len(entries))
		for i, load := range loaders {
			project, err := load(ctx)
			if err != nil {
				return func() { s.refuseStored(err) }
			}
			all[i] = s.prepare(ctx, *project, meter.Of(i, len(all)))
		}
		return func() {
			var items []Item
			for i, p := range all {
				items = append(items, s.itemOf(entries[i].ID, p))
			}
			s.showShopping(items)
		}
	})
}

// loader returns the work of getting a job's project as it is now, wherever it is kept.
func (s *State) loader(id string) func(context.Context) (*draft.Project, error) {
	held := func(p draft.Project) func(context.Context) (*draft.Project, error) {
		return func(context.Context) (*draft.Project, error) { return &p, nil }
	}
	if id == s.ID {
		return held(s.Whole())
	}
	if pending := s.saver.find(id); pending != nil {
		return held(pending.project)
	}
	text, err := s.jobs.Load(id)
	return func(ctx context.Context) (*draft.Project, error) {
		if err != nil {
			return nil, err
		}
		return s.Files.Decode(ctx, text, draft.AsStored, func(float64) { s.pause() })
	}
}

func (s *State) showShopping(items []Item) {
	s.dropShopping()
	s.Shopping.Items = items
	s.PackTheRest()
}

func (s *State) dropShopping() {
	s.Shopping.drop()
	s.Shopping = Shopping{}
}

// CloseShopping hides the list. If the open job was still waiting for its layout, it gets one.
func (s *State) CloseShopping() {
	wasPacking := s.Shopping.Running()
	s.dropShopping()
	if wasPacking {
		s.packIfNeeded()
	}
}

func (s *State) packIfNeeded() {
	if s.Current() == nil && s.Faults == nil {
		s.Pack()
	}
}

// OpenItem opens a job of the list, and packs it if it has no layout yet.
func (s *State) OpenItem(id string) {
	s.dropShopping()
	if id == s.ID {
		s.packIfNeeded()
	} else {
		s.openStored(id, s.packIfNeeded, func() {})
	}
}

// Waiting returns the item that is being packed or is next: the first that can be, and has no layout. Or -1.
func (l *Shopping) Waiting() int {
	return slices.IndexFunc(l.Items, func(item Item) bool { return item.Plan.Result == nil && item.Fault.Empty() })
}

// PackTheRest packs each job of the list that has no layout, until it is stopped.
func (s *State) PackTheRest() {
	list := &s.Shopping
	at := list.Waiting()
	if at < 0 {
		return
	}
	s.Stop()
	item := &list.Items[at]
	ctx, job := list.begin(), item.Plan.Order.Job
	options, err := s.options(item.Plan.Project.Settings)
	go func() {
		var result solver.Result
		if err == nil {
			result, err = solver.Solve(ctx, job, options)
		}
		s.Post(list.while(ctx, func() {
			stopped := ctx.Err() != nil
			list.drop()
			if err != nil {
				item.Fault = phrase.Of(err)
			} else {
				s.keepItem(item, &result)
			}
			if !stopped {
				s.PackTheRest()
			}
		}))
	}()
}

func (s *State) keepItem(item *Item, result *solver.Result) {
	item.Plan.Result = result
	if item.ID != s.ID {
		project := item.Plan.Project
		project.Run = draft.RunOf(result)
		s.save(item.ID, project)
	} else if sameShape(item.Plan.Order, s.Order) && s.parsed.canBePacked() {
		s.Fresh++
		s.keep(result)
		s.changed()
	}
}

// Batch returns the plans of the shopping list, and whether every job has one.
func (s *State) Batch() (batch write.Batch, isWhole bool) {
	batch.Name = s.Member().List
	for _, item := range s.Shopping.Items {
		if item.Plan.Result != nil {
			batch.Plans = append(batch.Plans, s.readyToWrite(item.Plan))
		}
	}
	return batch, batch.Plans != nil && len(batch.Plans) == len(s.Shopping.Items)
}

// ExportBatch writes all the jobs of the shopping list into one file, and calls done if that succeeds.
func (s *State) ExportBatch(export write.Export, name string, w io.Writer, done func()) {
	if batch, isWhole := s.Batch(); isWhole {
		s.Produce(name, true, func(ctx context.Context, meter progress.Meter) error {
			return s.Files.WriteBatch(ctx, w, export, batch, meter)
		}, done)
	}
}
