package web

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/app/studies"
	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/web/internal/state"
)

// A guess is an answer to the paper's question.
type guess int

const (
	noGuess guess = iota
	lookingWins
	countingWins
	noClearWinner
)

func (g guess) title() phrase.Phrase {
	switch g {
	case lookingWins:
		return phrase.New("Looking wins")
	case countingWins:
		return phrase.New("Counting wins")
	}
	return phrase.New("No clear winner")
}

func answerOf(lead studies.Lead) guess {
	switch {
	case !lead.IsClear():
		return noClearWinner
	case lead.Mean > 0:
		return lookingWins
	}
	return countingWins
}

func (p *page) questionStep() app.UI {
	s, experiment := p.s, &p.s.Experiment
	var guesses []app.UI
	for g := lookingWins; g <= noClearWinner; g++ {
		button := p.button("guess-"+strconv.Itoa(int(g)), g.title().In(s.Language), func() { p.learn.guess = g })
		guesses = append(guesses, button.Aria("pressed", p.learn.guess == g))
	}
	isDone := experiment.Design != nil && len(experiment.Outcomes) == experiment.Total
	progress := func() app.UI { return p.studyProgress(len(experiment.Outcomes), experiment.Total) }
	project := func() draft.Project {
		opened := p.puzzleProject(nil)
		opened.View, opened.Study = state.ViewStudy, state.ExperimentSetup()
		return opened
	}
	return el("div.stack",
		p.prose(phrase.New("A rule can *count*: stop after so many iterations, whatever the job. The paper calls that "+
			"*independent* of the problem. Or it can *look*: stop at little waste and a smooth contour, which is "+
			"*dependent* on it. Which gives shorter layouts? *Guess first.*")),
		segments(p.t("Your guess"), guesses),
		p.prose(phrase.New("The experiment is the paper's, made small: each of its methods, under both kinds of rule, "+
			"ten times on each of three generated puzzles of 16 pieces. It takes some seconds.")),
		el("div.line.buttons",
			p.runButton("try", p.t("Run the experiment"), experiment.Running(), s.RunExperiment, experiment.Stop),
			when(experiment.Design != nil, progress)),
		el("div.stack", when(isDone, func() app.UI { return p.answer(experiment.Results()) })).Aria("live", "polite"),
		when(experiment.Results() != nil, func() app.UI { return p.methodPanels("experiment", experiment.Results()) }),
		el("p.opens", p.openButton("open-study", p.t("Open this in Study"), project)),
		p.findings(),
		p.references())
}

func (p *page) answer(results *studies.Results) app.UI {
	overCount, overEqual := results.Looking(results.Methods()...)
	conclusions := results.Conclusions()
	overall := conclusions[len(conclusions)-1]
	byMethod := func() app.UI { return p.conclusions(conclusions[:len(conclusions)-1]) }
	verdict := phrase.New("Against a fixed count: {}. At equal effort: {}.",
		answerOf(overCount).title(), answerOf(overEqual).title())
	if p.learn.guess != noGuess {
		verdict = phrase.New("{} Your guess: {}.", verdict, p.learn.guess.title())
	}
	return el("div.stack",
		el("p.story", p.say(verdict)).Attr("id", "story"),
		p.conclusion("p.prose", overall),
		p.prose(phrase.New("Why two answers? A rule that looks may search for more or less time than the count, and "+
			"that alone changes the length. *Equal effort* lets the count try as many layouts as the dependent rule "+
			"did on average. A lead that is left comes of spending them on the runs that need them.")),
		p.folded("by-method", p.t("Method by method"), &p.learn.byMethod, byMethod),
		el("p.hint", p.text("A point is 1% of the shortest possible length. A lead is clear of the noise if it is "+
			"larger than the margin after its ±.")))
}

func (p *page) findings() app.UI {
	return el("div.stack",
		el("h3", p.text("What the paper found")),
		el("ol.prose",
			el("li", p.text("Both kinds of rule can be said well with fuzzy sets.")),
			el("li", p.text("Dependent rules gave shorter layouts, with every method but pure random search.")),
			el("li", p.text("The better the method, the more a dependent rule is worth using."))),
		p.prose(phrase.New("But its dependent runs took up to 80 times as long. Banda's own run of the whole "+
			"experiment, on the published instances, finds that at equal effort *looking keeps only a small lead*, "+
			"which for most methods is within the noise. It does not find that better methods gain more.")))
}

func orLibraryLink() app.UI {
	const address = "people.brunel.ac.uk/~mastjjb/jeb/orlib/stripinfo.html"
	link := el("a", app.Text(address)).Attr("href", "https://"+address)
	return link.Attr("target", "_blank").Attr("rel", "noreferrer")
}

func (p *page) references() app.UI {
	return el("div.stack.references",
		el("h3", p.text("Sources")),
		el("p",
			app.Text("Jesús David Beltrán, Jose Eduardo Calderón, Rayco Jorge Cabrera, José A. "+
				"Moreno Pérez, J. Marcos Moreno Vega. "),
			el("cite", app.Text("Reglas de parada difusas para el Strip Packing Problem")).Attr("lang", "es"),
			app.Text(". Departamento de E.I.O. y Computación, Universidad de La Laguna.")),
		el("p",
			p.text("Its instances are Hopper and Turton's. OR-Library publishes them as the file strip1, "+
				"which you can add in Study:"),
			app.Text(" "), orLibraryLink()))
}
