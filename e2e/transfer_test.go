package e2e

import (
	"encoding/base64"
	"strings"

	"banda/internal/draft"
)

// holdFile hands the page a file, which dropHeldFile then drops on it.
func (b *tab) holdFile(name string, data []byte) {
	b.Helper()
	b.call(`async (name, encoded) => {
		const content = await (await fetch("data:;base64," + encoded)).blob();
		spied.held = new DataTransfer();
		spied.held.items.add(new File([content], name));
	}`, name, base64.StdEncoding.EncodeToString(data))
}

func (b *tab) dropHeldFile() {
	b.Helper()
	b.eval(`document.body.dispatchEvent(
		new DragEvent("drop", { dataTransfer: spied.held, bubbles: true, cancelable: true }))`)
}

func (b *tab) drop(name string, data []byte) {
	b.Helper()
	b.holdFile(name, data)
	b.dropHeldFile()
}

// load drops a project, and waits until it is open.
func (b *tab) load(project draft.Project) {
	b.Helper()
	b.drop("job.banda", project.Marshal())
	b.holds("#name", project.Job.Name)
}

// download presses a button, and returns the file that it gives.
func (b *tab) download(selector string) (name string, data []byte) {
	b.Helper()
	b.click(selector)
	return b.downloaded()
}

// downloaded waits for the next file that the page gives.
func (b *tab) downloaded() (name string, data []byte) {
	b.Helper()
	b.until(`spied.downloads.length`)
	name = b.eval(`spied.downloads[0].name`)
	address := b.eval(`fetch(spied.downloads.shift().href).then((r) => r.blob()).then((blob) => new Promise((done) => {
		const reader = new FileReader();
		reader.onload = () => done(reader.result);
		reader.readAsDataURL(blob);
	}))`)
	_, encoded, _ := strings.Cut(address, "base64,")
	data, err := base64.StdEncoding.DecodeString(encoded)
	b.check(err)
	return name, data
}

func (b *tab) link() string {
	b.Helper()
	b.click("#share")
	b.until(`$("#link")?.value`)
	defer b.click("#close")
	return b.eval(`$("#link").value`)
}

// project returns the open job as its link holds it, when it is asked to leave nothing out.
func (b *tab) project() *draft.Project {
	b.Helper()
	b.click("#share")
	defer b.click("#close")
	b.until(`$("#link")?.value`)
	for _, box := range []string{"#share-prices", "#share-left-out"} {
		if b.call(`(box) => Boolean($(box))`, box) == "true" {
			b.click(box)
		}
	}
	b.until(`$("#link").value`)
	project, err := draft.ReadLink(b.eval(`$("#link").value`))
	b.check(err)
	return project
}
