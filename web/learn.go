package web

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
	"banda/web/internal/state"
)

// A learnView is what the lesson's figures hold. Each is made when its step is first shown.
type learnView struct {
	step    int // the last one shown
	playing bool
	plays   int // counts the starts, so that only the latest goes on

	hand      handView
	puzzle    puzzleView
	order     *lesson.Order
	measured  *lesson.Board
	search    searchView
	recording *lesson.Recording
	guess     guess
	byMethod  bool // the experiment's answer is unfolded
	err       error
}

type lessonStep struct {
	short, title phrase.Phrase
	view         func(*page) app.UI
}

// lessonSteps has an entry for each of [state.LessonViews].
func lessonSteps() []lessonStep {
	return []lessonStep{
		{short: phrase.New("Puzzle"), title: phrase.New("Eight pieces, one strip"), view: (*page).puzzleStep},
		{short: phrase.New("Order"), title: phrase.New("An order is a layout"), view: (*page).orderStep},
		{short: phrase.New("Measures"), title: phrase.New("What makes a layout good"), view: (*page).measuresStep},
		{short: phrase.New("Searches"), title: phrase.New("Five ways to search"), view: (*page).searchesStep},
		{short: phrase.New("Fuzzy rules"), title: phrase.New("When to stop"), view: (*page).fuzzyStep},
		{short: phrase.New("The paper"), title: phrase.New("Does looking beat counting?"), view: (*page).questionStep},
	}
}

// lessonView returns the view of the step that is on show, or that was shown last.
func (p *page) lessonView() string {
	if step, inLesson := p.s.LessonStep(); inLesson {
		return state.LessonViews[step]
	}
	return state.LessonViews[p.learn.step]
}

func (p *page) learnView() app.UI {
	steps := lessonSteps()
	at, _ := p.s.LessonStep()
	if at != p.learn.step {
		p.learn.step, p.learn.playing, p.learn.err = at, false, nil
	}
	var links []app.UI
	for i, step := range steps {
		number := strconv.Itoa(i + 1)
		link := p.lessonLink("step-"+number, i, el("b", app.Text(number)), el("span", p.say(step.short)))
		if i == at {
			link.Aria("current", "step")
		}
		links = append(links, link)
	}
	onward := func(id string, to int, text phrase.Phrase) app.UI {
		return p.lessonLink(id, to, p.say(text)).Class("button")
	}
	return el("main.view.learn",
		el("nav.steps", links...).Aria("label", p.t("Steps of the lesson")),
		el("article.panel.stack",
			el("h2", p.say(steps[at].title)).Attr("id", "step-title").TabIndex(-1),
			// A region of its own name, so that no element of one step lives on in the next.
			p.region(state.LessonViews[at], p.changes.all+p.changes.live, func() app.UI {
				return el("div.stack", steps[at].view(p), p.fault(p.learn.err))
			})),
		el("div.onward",
			when(at > 0, func() app.UI { return onward("step-back", at-1, phrase.New("← {}", steps[at-1].short)) }),
			when(at < len(steps)-1, func() app.UI {
				return onward("step-next", at+1, phrase.New("Next: {} →", steps[at+1].title))
			})))
}

// lessonLink is a real link, to be copied or opened in another tab.
func (p *page) lessonLink(id string, step int, content ...app.UI) element {
	link := el("a", content...).Attr("id", id).Attr("href", "#"+state.LessonViews[step])
	return link.OnClick(p.on(id, func(e app.Event) {
		e.StopImmediatePropagation() // go-app would take it for a new page
		if !e.Get("ctrlKey").Bool() && !e.Get("metaKey").Bool() && !e.Get("shiftKey").Bool() {
			e.PreventDefault()
			p.closeDialog()
			p.s.ShowView(state.LessonViews[step])
			p.focus = "step-title"
		}
	}))
}

// prose makes a paragraph in which each new term stands between stars.
func (p *page) prose(text phrase.Phrase) element {
	var parts []app.UI
	for i, part := range strings.Split(text.In(p.s.Language), "*") {
		if isTerm := i%2 == 1; isTerm {
			parts = append(parts, el("strong", app.Text(part)))
		} else {
			parts = append(parts, app.Text(part))
		}
	}
	return el("p.prose", parts...)
}

// story says what a figure shows. A screen reader is not told of each frame while it plays or is dragged.
func (p *page) story(text phrase.Phrase) app.UI {
	live := "polite"
	if p.learn.playing || p.dragged != "" {
		live = "off"
	}
	return el("p.story", p.say(text)).Attr("id", "story").Aria("live", live)
}

// playButton calls advance at the given pace, until that reports the end or the step is left.
func (p *page) playButton(rewind func(), pace func() time.Duration, advance func() (goesOn bool)) app.UI {
	l := &p.learn
	var later func(play int)
	later = func(play int) {
		time.AfterFunc(pace(), func() {
			p.s.Tick(func() {
				if play != l.plays {
					return
				}
				_, inLesson := p.s.LessonStep()
				l.playing = l.playing && inLesson && advance()
				if l.playing {
					later(play)
				}
			})
		})
	}
	toggle := func() {
		l.playing = !l.playing
		l.plays++
		if l.playing {
			rewind()
			later(l.plays)
		}
	}
	icon, title := "play", p.t("Play")
	if l.playing {
		icon, title = "pause", p.t("Pause")
	}
	return p.button("play", "", toggle).Body(p.icon(icon), app.Text(title)).Class("primary")
}

// openButton opens a project of the lesson in one of the tools.
func (p *page) openButton(id, title string, project func() draft.Project) app.UI {
	return p.button(id, title, func() {
		opened := project()
		p.s.OpenFromLesson(opened)
		p.forms.settingsOpen = opened.Settings.Method != ""
		p.canvas.analysing = p.learn.step == measuresStep
		p.focus = "view-" + cmp.Or(opened.View, "pack")
	}).Class("link")
}

// measuresStep is the one whose overlays go along to the canvas.
const measuresStep = 2

// puzzleProject returns the puzzle as a job, with a layout if that is whole.
func (p *page) puzzleProject(layout solver.Layout) draft.Project {
	job := lesson.Puzzle()
	project := draft.Project{Job: draft.Of(p.t("The lesson's puzzle"), job)}
	if len(layout) == lesson.Count {
		project.Run = draft.RunOf(&solver.Result{Layout: layout, LowerBound: job.LowerBound()})
	}
	return project
}

func (p *page) openLayoutButton(layout solver.Layout) app.UI {
	return el("p.opens", p.openButton("open-pack", p.t("Open this in Pack"), func() draft.Project {
		return p.puzzleProject(layout)
	}))
}
