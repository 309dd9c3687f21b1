package web

import (
	"slices"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/draft"
	"banda/solver/phrase"
	"banda/web/internal/lesson"
	"banda/web/internal/state"
)

// A searchView is the search that is being watched.
type searchView struct {
	film  *lesson.Film
	seed  int
	speed int // a place in speeds
}

// speeds are in steps a second: from time to read each, to a whole descent at a glance.
var speeds = []float64{1, 2, 5, 10, 25}

func (p *page) showSearch(search lesson.Search) {
	l := &p.learn
	l.search.film, l.err = lesson.NewFilm(search, strconv.Itoa(l.search.seed))
	l.playing = false
}

func (p *page) searchesStep() app.UI {
	v, searches := &p.learn.search, lesson.Searches()
	if v.film == nil {
		v.seed, v.speed = 1, 1
		p.showSearch(searches[0])
	}
	film := v.film
	var tabs []app.UI
	for _, search := range searches {
		name := search.Settings.Method
		tab := p.button("search-"+name, search.Short.In(p.s.Language), func() { p.showSearch(search) })
		tabs = append(tabs, tab.Aria("pressed", name == film.Settings.Method))
	}
	return el("div.stack",
		p.prose(phrase.New("Since it cannot try every order, a search must choose which to try. The paper tests four "+
			"ways, and tells of a fifth. *Take each a step at a time*: these are real runs, on the same eight "+
			"pieces.")),
		segments(p.t("Method"), tabs),
		el("div.lesson.watching",
			el("div.stack.before", el("h3", p.say(film.Name)), p.prose(film.Idea)),
			el("div.stack.toy", p.filmControls(), p.filmFigure(film), p.story(film.Story())),
			el("div.stack.after", p.pseudocode(film), p.filmSettings(), p.filmOpeners())))
}

func (p *page) pseudocode(film *lesson.Film) app.UI {
	var lines []app.UI
	for _, l := range film.Code {
		item := el("li.depth"+strconv.Itoa(l.Depth), p.say(l.Text))
		if slices.Contains(l.Acts, film.Step().Act) {
			item.Aria("current", "step")
		}
		lines = append(lines, item)
	}
	return el("ol.code", lines...).Aria("label", p.t("Pseudocode"))
}

func (p *page) filmControls() app.UI {
	v := &p.learn.search
	film := v.film
	byHand := func(move func()) func() {
		return func() {
			p.learn.playing = false
			move()
		}
	}
	rewind := func() {
		if film.IsOver() {
			film.Seek(0)
		}
	}
	pace := func() time.Duration { return time.Duration(float64(time.Second) / speeds[v.speed]) }
	advance := func() bool {
		film.Seek(film.At + 1)
		return !film.IsOver()
	}
	back := func() { film.Seek(film.At - 1) }
	seek := func(to float64) { byHand(func() { film.Seek(int(to) - 1) })() }
	return el("div.stack",
		el("div.line.buttons",
			p.playButton(rewind, pace, advance),
			p.iconButton("film-back", "left", p.t("Step back"), byHand(back)).Class("framed"),
			p.button("film-step", p.t("Step"), byHand(func() { advance() })),
			p.button("film-skip", p.t("Skip the tries"), byHand(film.Skip))),
		el("div.line",
			p.slider("film-at", float64(film.At+1), 1, float64(len(film.Steps)), 1, seek).Aria("label", p.t("Step")),
			el("span.hint.count", p.text("{} of {}", phrase.Int(film.At+1), phrase.Int(len(film.Steps))))))
}

func (p *page) filmSettings() app.UI {
	v := &p.learn.search
	search := v.film.Search
	dial := func() app.UI {
		d, value := search.Dial, search.Level()
		slider := p.slider("dial", value, d.Low, d.High, d.Step, func(to float64) {
			search.Settings.SetParam(d.Name, string(phrase.Float(to, 1)))
			p.showSearch(search)
		})
		return field(p.t("{}: {}", d.Title, phrase.Float(value, 1)), slider)
	}
	speed := p.slider("speed", float64(v.speed), 0, float64(len(speeds)-1), 1, func(to float64) { v.speed = int(to) })
	reseed := func() {
		v.seed++
		p.showSearch(search)
	}
	return el("div.fields.wide",
		field(p.t("Steps a second: {}", phrase.Float(speeds[v.speed], 0)), speed),
		when(search.Dial.Name != "", dial),
		p.button("reseed", p.t("Another run"), reseed))
}

func (p *page) filmOpeners() app.UI {
	film := p.learn.search.film
	inPack := func() draft.Project {
		project := p.puzzleProject(nil)
		project.Settings = film.Settings
		return project
	}
	inCompare := func() draft.Project {
		const sameEffort = "evaluations=300"
		project := p.puzzleProject(nil)
		project.View = state.ViewCompare
		for _, search := range lesson.Searches() {
			settings := search.Settings
			if settings.Method == film.Settings.Method {
				settings = film.Settings
			}
			settings.Stop, settings.Seed, settings.Workers = sameEffort, film.Settings.Seed, ""
			project.Compare = append(project.Compare, settings)
		}
		return project
	}
	return el("p.opens",
		p.openButton("open-pack", p.t("Open this in Pack"), inPack),
		p.openButton("open-compare", p.t("Race all five in Compare"), inCompare))
}
