package web

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"banda/internal/units"
	"banda/solver/phrase"
)

func (p *page) button(id, title string, press func()) element {
	button := el("button", app.Text(title)).Attr("id", id).Attr("type", "button")
	return button.OnClick(p.on(id, func(app.Event) { press() }))
}

func (p *page) iconButton(id, icon, title string, press func()) element {
	return p.button(id, "", press).Body(p.icon(icon)).Class("plain").Aria("label", title).Attr("title", title)
}

// bind makes a control show a value. go-app cannot empty an input or set a new select, so
// the value travels in an attribute, between two marks that keep its blanks, and settle applies it.
func bind(control element, id, value string) element {
	return control.Attr("id", id).Attr("data-value", "="+value+"=")
}

func targetValue(e app.Event) string { return e.Get("target").Get("value").String() }

func (p *page) typed(control element, id, value string, change func(string)) element {
	return bind(control, id, value).Attr("autocomplete", "off").Attr("spellcheck", "false").
		OnInput(p.on(id, func(e app.Event) { change(targetValue(e)) }))
}

func (p *page) input(id, value string, change func(string)) element {
	return p.typed(el("input").Attr("type", "text"), id, value, change)
}

// sizeInput is an input for a size or a price in a unit.
func (p *page) sizeInput(id, value string, unit units.Unit, change func(string)) element {
	return withKeypad(p.input(id, value, change), value, unit)
}

// withKeypad has a phone show keys that can type a size. Its number pad has no blank and no slash,
// so inches get the whole keyboard, as does a text that has more than digits in it.
func withKeypad(control element, value string, unit units.Unit) element {
	mode := "decimal"
	if unit.IsImperial() || strings.Trim(value, "0123456789.,") != "" {
		mode = "text"
	}
	return control.Attr("inputmode", mode).Attr("autocapitalize", "off").Attr("autocorrect", "off")
}

func (p *page) slider(id string, value, low, high, step float64, change func(float64)) element {
	number := func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
	control := el("input").Attr("type", "range")
	control.Attr("min", number(low)).Attr("max", number(high)).Attr("step", number(step))
	return p.typed(control, id, number(value), func(text string) {
		if v, err := strconv.ParseFloat(text, 64); err == nil {
			change(v)
		}
	})
}

type choice struct{ value, title string }

func options(choices []choice) []app.UI {
	var list []app.UI
	for _, c := range choices {
		list = append(list, el("option", app.Text(c.title)).Attr("data-value", "="+c.value+"="))
	}
	return list
}

func (p *page) menu(id, value string, choices []choice, change func(string)) element {
	control := bind(el("select", options(choices)...), id, value)
	return control.OnChange(p.on(id, func(e app.Event) { change(targetValue(e)) }))
}

// indexMenu is a menu whose values are the places of its titles.
func (p *page) indexMenu(id string, at int, titles []string, change func(int)) element {
	choices := make([]choice, len(titles))
	for i, title := range titles {
		choices[i] = choice{value: strconv.Itoa(i), title: title}
	}
	return p.menu(id, strconv.Itoa(at), choices, func(value string) {
		if i, err := strconv.Atoi(value); err == nil && i < len(titles) {
			change(i)
		}
	})
}

func (p *page) checkbox(id, title string, checked bool, change func(bool)) element {
	box := el("input").Attr("type", "checkbox").Attr("id", id).Attr("data-checked", strconv.FormatBool(checked))
	box.OnChange(p.on(id, func(e app.Event) { change(e.Get("target").Get("checked").Bool()) }))
	return el("label.check", box, app.Text(title))
}

// filePicker is a button that opens files.
func (p *page) filePicker(id, title string, take func(name string, data []byte)) element {
	picker := el("input.unseen").Attr("type", "file").Attr("id", id).Attr("multiple", true)
	picker.OnChange(p.on(id, func(e app.Event) {
		p.readFiles(e.Get("target").Get("files"), take)
		e.Get("target").Set("value", "") // or the same file could not be picked twice
	}))
	return el("label.button", picker, app.Text(title))
}

func field(title string, control app.UI) element {
	return el("label.field", el("span", app.Text(title)), control)
}

// checked adds the cause, if there is one, below a field's control.
func (p *page) checked(title, id string, control element, cause phrase.Phrase) element {
	control.Aria("invalid", !cause.Empty()).Aria("describedby", id+"-error")
	return el("div.checked", field(title, control), el("p.error", p.sentence(cause)).Attr("id", id+"-error"))
}

// segments joins the buttons of one choice.
func segments(title string, buttons []app.UI) app.UI {
	return el("div.segments", buttons...).Role("group").Aria("label", title)
}

// folded draws its content only while it is open.
func (p *page) folded(id, title string, open *bool, content func() app.UI) app.UI {
	toggle := p.button(id, title, func() { *open = !*open }).Class("fold").Aria("expanded", *open)
	return el("div.folded", toggle, when(*open, content))
}

// runButton starts some work, and stops it while it runs.
func (p *page) runButton(id, title string, running bool, start, stop func()) element {
	if running {
		return p.button(id, p.t("Stop"), stop).Class("primary", "busy")
	}
	return p.button(id, title, start).Class("primary")
}
