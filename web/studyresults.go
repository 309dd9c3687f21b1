package web

import (
	"io"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/solver/phrase"
)

func (p *page) studyResults() app.UI {
	st := &p.s.Study
	if st.Design == nil {
		return p.studyIntroduction()
	}
	results := st.Results()
	export := func(id, title, extension, mediaType string, produce func(io.Writer) error) app.UI {
		download := func() { p.download("study"+extension, mediaType, produce) }
		return p.button(id, title, download).Attr("disabled", results == nil)
	}
	csv := func(w io.Writer) error { return results.WriteCSV(w, results.Cells) }
	markdown := func(w io.Writer) error { return results.WriteReport(w, p.s.Language) }
	isOver := results != nil && !st.Running()
	return el("section.panel.stack.results",
		el("div.line",
			el("h2", p.text("Results")),
			export("study-csv", "CSV", ".csv", "text/csv", csv),
			export("study-markdown", "Markdown", ".md", "text/markdown", markdown)),
		p.studyProgress(len(st.Outcomes), st.Total),
		p.region("study-notes", p.changes.all, p.studyNotes),
		p.lookAlikeNote(st.Design),
		// Half-run sentences would change too fast to read, and invite stopping when they please.
		when(isOver, func() app.UI { return p.verdict(results, len(st.Outcomes) == st.Total) }),
		when(results != nil, func() app.UI {
			return el("div.stack", p.methodPanels("study-panels", results), p.studyTables(results))
		}))
}

func (p *page) verdict(results *studies.Results, isWhole bool) app.UI {
	conclusions, title := results.Conclusions(), p.text("What it shows so far")
	if isWhole {
		title = p.text("What it shows")
	}
	return when(len(conclusions) > 0, func() app.UI {
		return el("div.stack", el("h3", title), p.conclusions(conclusions), p.studyTerms(results))
	})
}

func (p *page) conclusions(all []studies.Conclusion) app.UI {
	var items []app.UI
	for _, c := range all {
		items = append(items, p.conclusion("li", c))
	}
	return el("ul.conclusions", items...)
}

func (p *page) conclusion(tag string, c studies.Conclusion) element {
	words := []app.UI{el("strong", p.text("{}.", c.About))}
	for _, sentence := range c.Sentences {
		words = append(words, app.Text(" "), p.say(sentence))
	}
	return el(tag, words...)
}

// studyTerms explains the words of the conclusions.
func (p *page) studyTerms(results *studies.Results) app.UI {
	return el("div.stack.terms",
		el("p.hint", p.text("A point is 1% of the lower bound. Each lead is the mean difference between paired runs "+
			"of the same instance, with its 95% interval; it is clear of the noise if that interval leaves out zero.")),
		when(results.IsThePapers(), func() app.UI {
			return el("p.hint", p.text("The dependent rule looks at the layout, and may search for more or less time "+
				"than the count, which alone would change the length. So “equal effort” runs the method once more, "+
				"and stops it after as many layouts as the dependent rule tried on average. A lead that is left is "+
				"the rule's own."))
		}))
}

// studyNotes says if the results are not those of the set-up beside them, or will not last.
func (p *page) studyNotes() app.UI {
	st := &p.s.Study
	design, _ := p.s.PlanStudy() // the set-up shows its own fault
	return el("div.caveats",
		when(!st.IsOf(design), func() app.UI {
			text := p.text("These results are of an earlier set-up, or of other instances.")
			return el("p.caveat", text).Attr("id", "earlier")
		}),
		when(st.Unkept, func() app.UI {
			return el("p.caveat", p.text("This browser has no room for these results. Export them before you leave."))
		}))
}

func (p *page) studyIntroduction() app.UI {
	return el("section.panel.stack",
		el("h2", p.text("Results")),
		el("p", p.text("A study runs every method with every rule on every instance, once for each seed, "+
			"and shows the means with their 95% confidence intervals.")),
		el("p", p.text("The paper sets rules that count iterations against a dependent rule, "+
			"which looks at the layout. Its experiment is ready to run here, with its figures beside ours.")))
}

func (p *page) studyProgress(done, total int) app.UI {
	bar := el("progress").Attr("max", strconv.Itoa(total)).Attr("value", strconv.Itoa(done))
	return el("div.line",
		bar.Aria("label", p.t("Progress")),
		el("span", p.text("{} of {}", phrase.Int(done), phrase.Int(total))).Attr("id", "study-count"))
}
