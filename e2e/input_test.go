package e2e

import (
	"encoding/json"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// aim gives the middle of an element once a click there would land on it: it is enabled, in view,
// not covered, and has stood still for a frame.
const aim = `async (selector) => {
	const place = () => JSON.stringify($(selector)?.getBoundingClientRect());
	$(selector)?.scrollIntoView({ block: "nearest" });
	const before = place();
	await new Promise(requestAnimationFrame);
	if (!$(selector)?.matches(":not(:disabled)") || place() !== before) return null;
	const box = $(selector).getBoundingClientRect();
	const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
	return $(selector).contains(document.elementFromPoint(middle.x, middle.y)) && middle;
}`

// click presses the mouse on the middle of an element, as a user does.
func (b *tab) click(selector string) {
	b.Helper()
	b.until(`(` + aim + `)(` + quoted(selector) + `).then((middle) => (spied.aimed = middle))`)
	var middle proto.Point
	b.check(json.Unmarshal([]byte(b.eval(`JSON.stringify(spied.aimed)`)), &middle))
	b.page.Mouse.MustMoveTo(middle.X, middle.Y).MustClick(proto.InputMouseButtonLeft)
	b.drawn()
}

func (b *tab) dragMouse(x, y, dx, dy float64) {
	b.page.Mouse.MustMoveTo(x, y).MustDown(proto.InputMouseButtonLeft)
	b.page.Mouse.MustMoveTo(x+dx/2, y+dy/2).MustMoveTo(x+dx, y+dy)
	b.drawn()
	b.page.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.drawn()
}

func (b *tab) fill(selector, text string) {
	b.Helper()
	b.until(`$(` + quoted(selector) + `)`)
	b.eval(`($(` + quoted(selector) + `).focus(), $(` + quoted(selector) + `).select())`)
	b.page.MustInsertText(text)
	b.drawn()
}

func (b *tab) choose(selector, title string) {
	b.Helper()
	b.sees(selector, title)
	b.call(`(selector, title) => {
		const menu = $(selector);
		menu.selectedIndex = [...menu.options].findIndex((option) => option.text.includes(title));
		for (const kind of ["input", "change"]) menu.dispatchEvent(new Event(kind, { bubbles: true }));
	}`, selector, title)
	b.drawn()
}

func (b *tab) press(keys ...input.Key) {
	for _, key := range keys {
		b.page.Keyboard.MustType(key)
		b.drawn()
	}
}

func (b *tab) control(key input.Key) {
	b.page.KeyActions().Press(input.ControlLeft).Type(key).MustDo()
	b.drawn()
}

func (b *tab) paste(text string) {
	b.Helper()
	b.call(`(text) => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", text);
		const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
		document.activeElement.dispatchEvent(event);
	}`, text)
	b.drawn()
}

// focus waits for a control, which may still be on its way, and gives it the keys.
func (b *tab) focus(selector string) {
	b.Helper()
	b.until(`($(` + quoted(selector) + `)?.focus(), document.activeElement.matches(` + quoted(selector) + `))`)
}
