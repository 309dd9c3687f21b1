package files

import (
	"banda/internal/draft"
	"banda/internal/write"
	"banda/solver"
	"banda/solver/phrase"
	"banda/solver/stop"
)

// Each value has a method of the encoder, and one of the decoder that reads in the same order.

func (e *encoder) project(p draft.Project) {
	rows, run, best := p.Job.Rows, p.Run, p.Best
	p.Job.Rows, p.Run, p.Best = nil, nil, nil
	putJSON(e, p)
	putList(e, rows, e.row)
	e.run(run)
	e.run(best)
}

func (d *decoder) project() draft.Project {
	p := takeJSON[draft.Project](d)
	p.Job.Rows = takeList(d, d.row)
	p.Run = d.run()
	p.Best = d.run()
	return p
}

func (e *encoder) run(run *draft.Run) {
	e.bool(run != nil)
	if run != nil {
		figures := *run
		figures.Layout = nil
		putJSON(e, figures)
		putList(e, run.Layout, e.savedPlacement)
	}
}

func (d *decoder) run() *draft.Run {
	if !d.bool() {
		return nil
	}
	run := takeJSON[draft.Run](d)
	run.Layout = takeList(d, d.savedPlacement)
	return &run
}

func (e *encoder) row(r draft.Row) {
	e.text(r.Label)
	e.text(r.W)
	e.text(r.H)
	e.text(r.Copies)
	e.text(string(r.Grain))
}

func (d *decoder) row() draft.Row {
	return draft.Row{Label: d.text(), W: d.text(), H: d.text(), Copies: d.text(), Grain: solver.Grain(d.text())}
}

func (e *encoder) length(l solver.Length) { e.int64(int64(l)) }

func (d *decoder) length() solver.Length { return solver.Length(d.int64()) }

func (e *encoder) savedPlacement(p [4]solver.Length) {
	for _, l := range p {
		e.length(l)
	}
}

func (d *decoder) savedPlacement() [4]solver.Length {
	return [4]solver.Length{d.length(), d.length(), d.length(), d.length()}
}

// plan leaves out the order, which the worker reads from the job. Warnings come back as messages.
func (e *encoder) plan(p *write.Plan) {
	e.project(p.Project)
	e.result(*p.Result)
	putJSON(e, p.Language)
	e.text(p.Material)
	e.text(string(p.Print.Paper))
	e.bool(p.Print.Labels)
}

func (d *decoder) plan() *write.Plan {
	return &write.Plan{
		Project: d.project(), Result: new(d.result()), Language: takeJSON[phrase.Language](d), Material: d.text(),
		Print: write.Print{Paper: write.Paper(d.text()), Labels: d.bool()},
	}
}

func (e *encoder) saved(s Saved) {
	e.bool(s.Result != nil)
	if s.Result != nil {
		e.result(*s.Result)
		e.bool(s.Claimed)
	}
}

func (d *decoder) saved() Saved {
	if !d.bool() {
		return Saved{}
	}
	return Saved{Result: new(d.result()), Claimed: d.bool()}
}

func (e *encoder) result(r solver.Result) {
	layout := r.Layout
	r.Layout = nil
	putJSON(e, r)
	e.text(r.Rule.String())
	putList(e, layout, e.placement)
}

func (d *decoder) result() solver.Result {
	r := takeJSON[solver.Result](d)
	r.Rule, _ = stop.Parse(d.text()) // a rule reads back as it is spelt
	r.Layout = takeList(d, d.placement)
	return r
}

func (e *encoder) placement(p solver.Placement) {
	e.int(p.Piece)
	e.length(p.X)
	e.length(p.Y)
	e.length(p.W)
	e.length(p.H)
	e.bool(p.Rotated)
}

func (d *decoder) placement() solver.Placement {
	return solver.Placement{
		Piece: d.int(), X: d.length(), Y: d.length(), W: d.length(), H: d.length(), Rotated: d.bool(),
	}
}

// The kinds of a phrase's argument.
const (
	textArg = iota
	numberArg
	phraseArg
	listArg
)

// phrase keeps a message in parts, so that the page can still translate it.
func (e *encoder) phrase(p phrase.Phrase) {
	e.text(string(p.Template))
	putList(e, p.Args, e.arg)
}

func (d *decoder) phrase() phrase.Phrase {
	return phrase.Phrase{Template: phrase.Template(d.text()), Args: takeList(d, d.arg)}
}

func (e *encoder) arg(arg phrase.Arg) {
	switch arg := arg.(type) {
	case phrase.Phrase:
		e.int(phraseArg)
		e.phrase(arg)
	case phrase.List:
		e.int(listArg)
		putList(e, arg, e.phrase)
	case phrase.Number, solver.Length:
		e.int(numberArg)
		e.text(arg.In(phrase.Language{}))
	default:
		e.int(textArg)
		e.text(arg.In(phrase.Language{}))
	}
}

func (d *decoder) arg() phrase.Arg {
	switch d.int() {
	case phraseArg:
		return d.phrase()
	case listArg:
		return phrase.List(takeList(d, d.phrase))
	case numberArg:
		return phrase.Number(d.text())
	}
	return phrase.Text(d.text())
}
