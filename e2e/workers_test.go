package e2e

import "testing"

// countsSearches counts the searches that workers are given, and those that they end.
const countsSearches = `
Object.assign(spied, { begun: 0, ended: 0 });
window.Worker = class extends Worker {
  postMessage(message) {
    if (message.kind === "search") {
      spied.begun++;
      this.addEventListener("message", this.countEnd ??= (e) => (spied.ended += e.data.kind === "done"));
    }
    super.postMessage(message);
  }
};
`

func TestWorkersAreWarmBeforePackIsPressed(t *testing.T) {
	b := open(t, countsSearches)
	b.visit(b.link())
	b.packed()
	length := b.eval(`$("#length").textContent`)
	b.until(`spied.workers.length === 2 && spied.begun === 2 && spied.ended === 2`)
	if b.eval(`$("#length").textContent + $("#stop") + $(".notice")`) != length+"nullnull" {
		t.Error("the rehearsal shows on the page")
	}
	made := b.number(`spied.made`)
	b.click("#pack")
	b.until(`spied.begun === 4`)
	if b.number(`spied.made`) != made {
		t.Error("the search started a worker")
	}
}

func TestASearchTakesTheWorkerOfARehearsal(t *testing.T) {
	// The script asks for its search at the moment at which the rehearsal begins.
	const interrupts = `window.Worker = class extends Worker {
		postMessage(message) {
			super.postMessage(message);
			if (message.kind !== "search" || !location.search || window.asked) return;
			const options = { method: "random", stop: "iterations=40", workers: 2 };
			window.asked = new Promise(setTimeout).then(() => banda.solve("5\n2\n3 2\n3 2", options));
		}
	};`
	b := open(t)
	link := b.link()
	second := b.another(countsSearches, interrupts)
	second.visit(b.host.Address() + "?again" + link[len(b.host.Address()):])
	second.until(`window.asked?.then((r) => r.iterations === 40)`)
	second.until(`spied.workers.length === 2 && spied.begun === 3 && spied.ended === 3`)
}

func TestTheSentenceAndTheChartEndWhereTheRuleFirstHolds(t *testing.T) {
	project := endless()
	project.Settings.Stop = "stall=0s..0.6s"
	b := open(t)
	b.load(project)
	b.click("#pack")
	b.sees("#why", "Nothing shorter turned up")
	b.click("#details")
	b.until(`$("#memberships")`)
	const seconds = `.textContent.match(/after ([\d.]+) s/)[1]`
	if plain, full := b.eval(`$("#why")`+seconds), b.eval(`$("#memberships")`+seconds); plain != full {
		t.Errorf("stopped after %s s, and after %s s", plain, full)
	}
	// Up is less. Only the curve's last point may reach the cut, and that is where the stop is marked.
	const endsAtTheCut = `(() => {
		const points = (name) => $("#memberships + div path." + name).getAttribute("d").slice(1).split(/[LM]/)
			.map((point) => point.split(" ").map(Number));
		const curve = points("membership"), [x, y] = curve.pop(), cut = points("cut")[0][1], blur = 0.1;
		return y <= cut + blur && curve.every((point) => point[1] >= cut - blur) && x === points("stop")[0][0];
	})()`
	if b.eval(endsAtTheCut) != "true" {
		t.Errorf("the chart is %s", b.eval(`$("#memberships + div").innerHTML`))
	}
	b.shoot("stop")
}
