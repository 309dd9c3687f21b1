// Starts Go, in the page and in each of its workers. The build joins it with the other scripts, in one function.

/** Settles only if Go ends, which it does only by a panic. @param {WebAssembly.Module} module */
async function run(module) {
  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
}

function startWorker() {
  const died = () => postMessage({ kind: "died" });
  addEventListener("message", (event) => run(event.data).then(died, died), { once: true });
}

const speaksSpanish = () => (navigator.languages.find((tag) => /^e[ns]\b/.test(tag)) ?? "").startsWith("es");

/** @param {string} english @param {string} spanish @param {unknown} cause */
function fail(english, spanish, cause) {
  const box = document.createElement("div");
  const reload = document.createElement("button");
  box.className = "fatal";
  box.role = "alert";
  reload.textContent = speaksSpanish() ? "Recargar" : "Reload";
  reload.onclick = () => location.reload();
  box.append(`${speaksSpanish() ? spanish : english} ${cause ?? ""} `, reload);
  document.querySelector("#splash .loading")?.remove();
  document.body.append(box);
}

/**
 * Any call into Go may redraw the page, which a browser reports as an error while it delivers sizes.
 * So Go hears of a size in a task of its own.
 * @type {Boot["sizeObserver"]}
 */
function sizeObserver(hear) {
  return new ResizeObserver((entries) => setTimeout(hear, 0, entries[entries.length - 1].contentRect));
}

/** @type {WeakMap<Element, string>} */
const appliedStyles = new WeakMap();

/** @type {Boot["applyStyles"]} */
function applyStyles() {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-style]"))) {
    const style = element.dataset.style ?? "";
    if (appliedStyles.get(element) !== style) element.style.cssText = style;
    appliedStyles.set(element, style);
  }
}

/**
 * Rejects if the page does not get as far as being drawn.
 * @param {HTMLScriptElement} script @param {Hosted | undefined} hosted @param {(solve: Solve) => void} ready
 */
async function start(script, hosted, ready) {
  const splash = /** @type {HTMLElement} */ (document.getElementById("splash"));
  const bar = splash.querySelector("progress");
  const workerSource = workerSourceOf(script);
  const file = await download(hosted, "banda.wasm.gz", (share) => bar?.setAttribute("value", String(share)));
  const module = await compile(hosted, file);
  const source = await workerSource;
  /** @type {PromiseWithResolvers<void>} */
  const firstLayout = Promise.withResolvers();
  let isMounted = false;
  let endShelter = () => {};
  /** @type {Boot} */
  const boot = (window.bandaBoot = {
    file: async (name) => (await download(hosted, name)).bytes,
    ready,
    link: takeLink(),
    formats: onDemand(hosted),
    sizeObserver,
    applyStyles,
    record() {},
    spawn(other) {
      const worker = new Worker(source);
      worker.postMessage(other ?? module);
      return worker;
    },
    shelter: () => (endShelter = shelter(splash)),
    mounted() {
      endShelter();
      isMounted = true;
      // Without a service worker the page still works, only not offline.
      if (hosted) keepOffline(hosted, boot, file, firstLayout.promise).catch(() => {});
    },
    keepOffline: () => requestAnimationFrame(() => setTimeout(firstLayout.resolve)),
    persist: () => navigator.storage?.persist?.().catch(() => {}),
  });
  boot.record = followHistory(boot);
  await run(module);
  if (!isMounted) throw new Error("the program has ended");
  fail("Banda has stopped after a fault. Your saved jobs are safe.", "Banda se ha detenido por un fallo. Tus trabajos guardados están a salvo.", null);
}

/** Fetches the release afresh, once, since a broken copy would fail at every visit. @param {Hosted | undefined} hosted @param {unknown} cause */
async function recover(hosted, cause) {
  const address = location.href.split("#")[0] + (window.bandaBoot?.link || location.hash);
  const triesAgain = hosted && !hosted.afresh && (await forgetRelease(hosted).then(() => true, () => false));
  history.replaceState({ ...history.state, afresh: triesAgain }, "", address);
  if (triesAgain) return location.reload();
  fail("Banda could not start. Check the connection, and that the browser is up to date. If the site is being updated, try again in a minute.",
    "Banda no ha podido arrancar. Comprueba la conexión y que el navegador esté al día. Si el sitio se está actualizando, prueba dentro de un minuto.", cause);
}

function startPage() {
  // A file's address cannot be changed in place.
  if (location.protocol === "file:" && escapedAddress() !== location.href) return location.replace(escapedAddress());
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const hosted = hostedBy(script);
  if (hosted) hosted.afresh = Boolean(history.state?.afresh);
  for (const line of document.querySelectorAll("#splash [lang]")) {
    line.toggleAttribute("hidden", (line.getAttribute("lang") === "es") !== speaksSpanish());
  }
  // Whoever follows a link would take the example for what they were sent.
  if (location.hash) document.querySelector("#splash figure")?.remove();
  /** @type {Promise<Solve>} */
  const solver = new Promise((resolve, reject) => {
    start(script, hosted, resolve).catch((cause) => {
      reject(cause);
      return recover(hosted, cause);
    });
  });
  solver.catch(() => {});
  window.banda = { solve: async (text, options) => (await solver)(text, options) };
}

if (typeof document === "undefined") startWorker();
else startPage();
