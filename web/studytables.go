package web

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/solver/study"
)

func withMargin(e study.Estimate) phrase.Phrase {
	return phrase.New("{} ± {}", studies.TwoDecimals(e.Mean), studies.TwoDecimals(e.Margin))
}

func rowTitle(title app.UI) app.UI { return el("th", title).Attr("scope", "row") }

func (p *page) studyTables(results *studies.Results) app.UI {
	if !results.IsThePapers() {
		return el("div.stack", el("h3", p.text("Mean length")), p.ownTable(results))
	}
	// The paper has a table for each method, in which VNS has both of its kmax.
	var tables []app.UI
	methods := results.Methods()
	for _, title := range []string{
		p.t("Table I. Pure random search"), p.t("Table II. Multistart"),
		p.t("Table III. Variable neighbourhood search"), p.t("Table IV. GRASP"),
	} {
		name := func(m studies.Method) string { return results.Arms[m.Arms[0]].Options.Method }
		end := slices.IndexFunc(methods, func(m studies.Method) bool { return name(m) != name(methods[0]) })
		if end < 0 {
			end = len(methods)
		}
		tables = append(tables, el("h3", app.Text(title)), p.paperTable(title, results, methods[:end]))
		methods = methods[end:]
	}
	about := el("p.hint", p.text("Each cell has our mean length and time, and the paper's length. "+
		"The dependent rule is waste=α1 and top=α2, with levels from the runs of the longer count."))
	return el("div.stack", about, el("div.stack.tables", tables...))
}

// paperTable has a row for each category, and a column for each rule.
func (p *page) paperTable(title string, results *studies.Results, methods []studies.Method) app.UI {
	head := []string{p.t("Category")}
	var arms []int
	for _, m := range methods {
		for _, arm := range m.Arms {
			rule := results.RuleTitle(arm)
			if len(methods) > 1 {
				_, parameters, _ := strings.Cut(results.Arms[arm].Method, " ")
				rule = phrase.New("{}: {}", phrase.Text(parameters), rule)
			}
			head, arms = append(head, rule.In(p.s.Language)), append(arms, arm)
		}
	}
	row := func(title app.UI, group string, show func(study.Cell) app.UI) app.UI {
		cells := []app.UI{rowTitle(title)}
		for _, arm := range arms {
			cell, hasRun := results.Cell(arm, group)
			cells = append(cells, el("td", when(hasRun, func() app.UI { return show(cell) })))
		}
		return el("tr", cells...)
	}
	var rows []app.UI
	for _, group := range results.Groups() {
		rows = append(rows, row(app.Text(group), group, func(c study.Cell) app.UI { return p.paperCell(results, c) }))
	}
	rows = append(rows,
		row(p.text("Excess, %"), "", func(c study.Cell) app.UI { return p.say(withMargin(c.Excess)) }),
		row(p.text("Ended by a cap"), "", p.capped))
	return p.grid(title, head, rows)
}

func (p *page) paperCell(results *studies.Results, c study.Cell) app.UI {
	published := func() app.UI { return el("small", p.text("paper: {}", studies.TwoDecimals(c.Published))) }
	levels := func() app.UI {
		rule, _ := stop.Parse(c.Rule)
		var named phrase.List
		for i, set := range rule.Sets() {
			named = append(named, phrase.New("α{} {}%", phrase.Int(i+1), phrase.Float(set.To, 2)))
		}
		return el("small.levels", p.say(named))
	}
	return el("span",
		p.say(withMargin(c.Height)),
		when(c.Published > 0, published),
		el("small", p.text("{} s", phrase.Float(c.Seconds, 3))),
		when(results.Arms[c.Arm].Derived == study.Levels, levels))
}

func (p *page) capped(c study.Cell) app.UI {
	return p.text("{} of {}", phrase.Int(c.Capped), phrase.Int(c.Runs))
}

// ownTable has a row for each method under each rule, and a column of mean heights for each group.
func (p *page) ownTable(results *studies.Results) app.UI {
	const mostGroups = 12 // more columns are too many to read, and the exports have them all
	groups := results.Groups()
	groups = groups[:min(len(groups), mostGroups)]
	var rows []app.UI
	for _, method := range results.Methods() {
		for _, arm := range method.Arms {
			total, hasRun := results.Cell(arm, "")
			if !hasRun {
				continue
			}
			row := []app.UI{rowTitle(p.text("{}: {}", method.Title, phrase.Text(results.Arms[arm].Rule)))}
			for _, group := range groups {
				cell, hasRun := results.Cell(arm, group)
				row = append(row, el("td", when(hasRun, func() app.UI { return p.say(withMargin(cell.Height)) })))
			}
			row = append(row,
				el("td", p.say(withMargin(total.Excess))),
				el("td", p.say(phrase.Float(total.Seconds, 3))),
				el("td", p.capped(total)))
			rows = append(rows, el("tr", row...))
		}
	}
	head := append([]string{p.t("Method and stopping rule")}, groups...)
	head = append(head, p.t("Excess, %"), p.t("Seconds"), p.t("Ended by a cap"))
	return p.grid(p.t("Means with 95% confidence intervals"), head, rows)
}
