package web

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/internal/draw"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
	"banda/web/internal/chart"
	"banda/web/internal/lesson"
	"banda/web/internal/scene"
)

// A fuzzyIdea is the text of one stage of the rule.
type fuzzyIdea struct{ short, text phrase.Phrase }

func fuzzyIdeas() []fuzzyIdea {
	return []fuzzyIdea{
		lesson.Crisp: {
			short: phrase.New("Crisp"),
			text: phrase.New("“Stop when waste ≤ 2%” is a *crisp* rule: yes or no. This run never gets there, and " +
				"the rule cannot tell a near miss from a hopeless layout. *Move the level* until it stops."),
		},
		lesson.Ramp: {
			short: phrase.New("A ramp"),
			text: phrase.New("What you meant was “little waste”, and that is a matter of degree. A ramp gives each " +
				"waste a *membership*, from 0, not little at all, to 1, surely little. The search stops in the " +
				"shaded *α-cut*: the wastes whose membership is α or more. *Drag the ramp's ends, and move α.*"),
		},
		lesson.And: {
			short: phrase.Quote("“and”"),
			text: phrase.New("The paper asks for little waste *and* a smooth contour. “And” takes the *smaller* " +
				"membership, so the weaker side decides, and the stop can only come later."),
		},
		lesson.Or: {
			short: phrase.Quote("“or”"),
			text: phrase.New("A rule on the layout may never hold, so add “*or* enough layouts tried”. “Or” takes " +
				"the *larger* membership, so the first side to reach α decides. Raise α, and see the count take over."),
		},
	}
}

func (p *page) fuzzyStep() app.UI {
	l := &p.learn
	if l.recording == nil {
		l.recording, l.err = lesson.Record()
	}
	r, ideas := l.recording, fuzzyIdeas()
	var tabs []app.UI
	for i, idea := range ideas {
		title := p.t("{}. {}", phrase.Int(i+1), idea.short)
		tab := p.button("idea-"+strconv.Itoa(i+1), title, func() { r.Stage = lesson.Stage(i) })
		tabs = append(tabs, tab.Aria("pressed", r.Stage == lesson.Stage(i)))
	}
	tries, stops := r.Stop()
	reading, layout := r.At(tries)
	project := func() draft.Project {
		return draft.Project{Job: draft.Of(p.t("The lesson's recorded run"), r.Job), Settings: r.Settings()}
	}
	next := func() app.UI {
		return p.button("idea-next", p.t("Next: {} →", ideas[r.Stage+1].short), func() {
			r.Stage++
			p.focus = "idea-" + strconv.Itoa(int(r.Stage)+1)
		})
	}
	return el("div.stack",
		p.prose(phrase.New("Here is one recorded run of multistart, on sixteen pieces. It gains fast at first, and "+
			"then ever more slowly. Where should it stop? Build a rule in four ideas.")),
		segments(p.t("Ideas"), tabs),
		el("div.lesson.judging",
			el("div.stack.before", p.prose(ideas[r.Stage].text)),
			el("div.stack.toy", p.recordedCharts(r, &reading, stops), p.story(fuzzyStory(&reading, stops))),
			el("div.stack.after",
				when(r.Stage == lesson.Crisp, func() app.UI { return p.crispControls(r, &reading) }),
				when(r.Stage != lesson.Crisp, func() app.UI { return p.fuzzyControls(r, &reading) }),
				el("div.line.buttons", when(r.Stage < lesson.Or, next))),
			p.stoppedLayout(r, layout)),
		p.prose(phrase.New("A *fuzzy set*, such as “little waste”, gives each value a *membership* from 0 to 1. But "+
			"a search either stops or goes on, so you choose a level, α. The *α-cut* is the plain set of all values "+
			"whose membership is at least α, and the search stops as soon as it is inside. A low α is easily "+
			"content, and a high one is demanding: one dial moves all of a rule's levels together.")),
		el("p.opens", p.openButton("open-pack", p.t("Open this in Pack"), project)))
}

func wasteShare(r *stop.Reading) float64 { return 100 * r.Waste / (r.Width * r.Height) }

func fuzzyStory(at *stop.Reading, stops bool) phrase.Phrase {
	waste, tries := phrase.Float(wasteShare(at), 1), phrase.Int(at.Evaluations)
	if !stops {
		return phrase.New("The rule never stops this run. After all {} layouts, the waste is {}%.", tries, waste)
	}
	return phrase.New("It stops at layout {} of {}, with a waste of {}%.",
		tries, phrase.Int(lesson.RecordedTries), waste)
}

// spanOf returns the end of a set's axis, which holds still here.
func spanOf(set *stop.Set) float64 {
	switch set.Term.Name {
	case "waste":
		return max(30, set.From, set.To)
	case "top":
		return max(12, set.From, set.To)
	}
	return max(lesson.RecordedTries*1.25, set.From, set.To)
}

func (p *page) crispControls(r *lesson.Recording, reading *stop.Reading) app.UI {
	set := r.Rule().Sets()[0]
	slider := p.slider("crisp", set.To, 0, spanOf(set), 0.5, func(to float64) { set.From, set.To = to, to })
	return el("div.set",
		field(p.t("Stop when waste ≤ {}%", phrase.Float(set.To, 1)), slider),
		p.setFigure(set, spanOf(set), r.Cut, reading))
}

func (p *page) fuzzyControls(r *lesson.Recording, reading *stop.Reading) app.UI {
	rule := r.Rule()
	leaf := func(set *stop.Set) app.UI {
		id := "set-" + strconv.Itoa(slices.Index(rule.Sets(), set))
		editor := setEditor{page: p, id: id, set: set, span: spanOf(set), commit: func(string) {}}
		return editor.view(r.Cut, reading, el("span.edge", p.say(alphaCutOf(set, r.Cut))))
	}
	setCut := func(text string) { r.Cut, _ = strconv.ParseFloat(text, 64) }
	return el("div.stack",
		p.cutSlider("alpha", r.Cut, setCut),
		ruleTree{page: p, cut: r.Cut, reading: reading, leaf: leaf}.view("tree", rule),
		el("p.hint", p.text("In Banda's rule language:"), app.Text(" "), el("code", app.Text(rule.String()))))
}

func alphaCutOf(set *stop.Set, cut float64) phrase.Phrase {
	edge, above := chart.Cut(set, cut)
	side := phrase.Text("≤")
	if above {
		side = "≥"
	}
	return phrase.New("α-cut: {} {}{}", side, phrase.Float(edge, 1), phrase.Text(set.Scale.Suffix))
}

// recordingFigure makes a figure over the whole run.
func (p *page) recordingFigure(along, across string, highest float64) figure {
	const left = 24 // pixels, the same for both charts so that their stops line up
	f := p.covering(figure{w: 360, h: 120, title: along, along: along, across: across}, 0, highest)
	f.X.High, f.X.From = lesson.RecordedTries, left
	return f
}

// recordedCurve draws a figure of the run, which moves evenly between its jumps.
func recordedCurve(f figure, r *lesson.Recording, value func(*stop.Reading) float64) scene.Path {
	const every = 20 // tries: about a pixel
	var places []int64
	for _, jump := range r.Trace {
		places = append(places, max(jump.Evaluations-1, 1), jump.Evaluations)
	}
	for tries := int64(every); tries < lesson.RecordedTries; tries += every {
		places = append(places, tries)
	}
	slices.Sort(places)
	var curve scene.Path
	for i, tries := range places {
		reading, _ := r.At(tries)
		curve.To(i == 0, f.X.At(float64(tries)), f.Y.At(value(&reading)))
	}
	return curve
}

// recordedCharts draws the run's waste over the rule's membership, each with the stop if there is one.
func (p *page) recordedCharts(r *lesson.Recording, at *stop.Reading, stops bool) app.UI {
	plot := func(f figure, class string, value func(*stop.Reading) float64, under app.UI) app.UI {
		mark := func() app.UI { return stopMark(f.Plot, float64(at.Evaluations), value(at)) }
		return p.plot(f, under, path(class, recordedCurve(f, r, value)), when(stops, mark))
	}
	waste := p.recordingFigure(p.t("waste of the best layout, %"), "", wasteShare(&r.Trace[0]))
	degree := p.recordingFigure(p.t("membership of the rule"), p.t("layouts tried"), 1)
	cut := func() app.UI {
		y := degree.Y.At(r.Cut)
		return svg("g", levelLine("cut", degree.Plot, y), svgText("scale", degree.X.To+3, y+halfDigit, "α"))
	}
	return p.savable("recording", p.t("When to stop"),
		plot(waste, "height", wasteShare, app.Text("")),
		plot(degree, "membership", r.Rule().Membership, when(r.Stage != lesson.Crisp, cut)))
}

func (p *page) stoppedLayout(r *lesson.Recording, layout solver.Layout) app.UI {
	subject := draw.Subject{
		Job: &r.Job, Layout: layout, Colours: draw.Colours(r.Job.Pieces, nil),
		Name: lesson.Letter, Language: p.s.Language,
	}
	title := p.t("The layout that you would get")
	picture := p.thumbnail(subject, layout.Height())
	return p.savable("stopped", title, el("p.hint", app.Text(title)), picture).Class("aside")
}
