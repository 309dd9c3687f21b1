package web

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/write"
	"banda/solver/phrase"
	"banda/web/internal/state"
)

// shoppingButton leads from a job of one material to all those of its file.
func (p *page) shoppingButton(id string) app.UI {
	return when(p.s.Member().Batch != "", func() app.UI {
		return p.button(id, p.t("All materials: what to buy"), p.closing(p.s.OpenShopping))
	})
}

func (p *page) shoppingDialog() app.UI {
	list := &p.s.Shopping
	var head []string
	for _, title := range write.PurchaseTitles {
		head = append(head, title.In(p.s.Language))
	}
	var rows []app.UI
	for i := range list.Items {
		rows = append(rows, p.shoppingRow(list, i))
	}
	batch, isWhole := p.s.Batch()
	return el("div.stack.shopping",
		el("p", p.text("“{}” has a job for each material. "+
			"Open one to change its roll or its price, or to see its layout.", phrase.Excerpt(p.s.Member().List))),
		p.grid(p.t("What to buy"), head, rows),
		el("p", when(isWhole, func() app.UI { return el("strong", p.say(batch.Total())) })).Attr("id", "total"),
		p.printChoices(),
		el("div.line",
			p.button("batch-pdf", p.t("One PDF of all"), p.downloadBatch).Class("primary").Attr("disabled", !isWhole),
			when(list.Waiting() >= 0, func() app.UI {
				return p.runButton("batch-pack", p.t("Pack the rest"), list.Running(), p.s.PackTheRest, list.Stop)
			}),
			when(p.s.Writing.Current() != nil, func() app.UI { return p.progress(p.s.Writing.Current()) })))
}

func (p *page) shoppingRow(list *state.Shopping, i int) app.UI {
	item, id := &list.Items[i], list.Items[i].ID
	title := string(phrase.Excerpt(write.MaterialTitle(item.Plan.Material).In(p.s.Language)))
	open := p.button("batch-open-"+strconv.Itoa(i), title, func() { p.s.OpenItem(id) })
	cells := []app.UI{el("td", open.Class("link"))}
	if item.Plan.Result != nil {
		for _, cell := range item.Plan.Purchase()[1:] {
			cells = append(cells, el("td", p.say(cell)))
		}
		return el("tr", cells...)
	}
	status := el("td.hint", p.text("Not packed yet"))
	switch {
	case !item.Fault.Empty():
		status = el("td.error", p.sentence(item.Fault))
	case list.Running() && list.Waiting() == i:
		status = el("td.hint", p.text("Packing…"))
	}
	return el("tr", cells[0], status.Attr("colspan", strconv.Itoa(len(write.PurchaseTitles)-1)))
}

func (p *page) downloadBatch() {
	export, _ := write.ExportNamed("pdf") // it is one of the exports
	name, w := fileName(p.s.Member().List, export.Extension), newBlobWriter()
	p.s.ExportBatch(export, name, w, func() { save(name, w.blob(export.MediaType)) })
}
