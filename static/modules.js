// Fetches and compiles the site's files.

/** What the page knows of the site that it came from. The one-file app has none. @returns {Hosted | undefined} */
function hostedBy(/** @type {HTMLScriptElement} */ script) {
  if (!script.src) return undefined;
  const { mark, sizes } = JSON.parse(script.dataset.modules ?? "");
  return { script: script.src, site: new URL("./", script.src).href, version: new URL(script.src).search.slice(1), mark, sizes };
}

/** @param {Uint8Array} bytes */
const isZipped = (bytes) => bytes[0] === 0x1f;

/**
 * Reads a file of the site, or of the one-file app.
 * @param {Hosted | undefined} hosted @param {string} name @param {(share: number) => void} [progress] of a module
 * @returns {Promise<Download>}
 */
async function download(hosted, name, progress) {
  if (!hosted) {
    const text = atob(document.getElementById(name)?.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return { bytes, headers: new Headers() };
  }
  const response = await fetch(`${hosted.site}${name}?${hosted.version}`, { cache: hosted.afresh ? "reload" : "default" });
  if (!response.ok || !response.body) throw new Error(`${name}: HTTP ${response.status}`);
  let count = 0;
  let size = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      size ||= hosted.sizes[name]?.[isZipped(chunk) ? "zipped" : "unzipped"];
      count += chunk.length;
      progress?.(Math.min(count / size, 1));
      controller.enqueue(chunk);
    },
  });
  const bytes = new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
  return { bytes, headers: response.headers };
}

/**
 * Compiles from bytes, so that neither the host's media type nor its own unzipping matters.
 * @param {Hosted | undefined} hosted @param {Download} file
 */
async function compile(hosted, { bytes }) {
  const unzip = () => new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const module = await WebAssembly.compile(isZipped(bytes) ? await unzip() : bytes);
  // The host may be in the middle of an update, or have had one since this page was loaded.
  const mark = new TextDecoder().decode(WebAssembly.Module.customSections(module, "banda.release")[0]);
  if (hosted && mark !== hosted.mark) throw new DOMException("a module is of another release", "OtherRelease");
  return module;
}

/**
 * Returns a function that gives the module for workbooks and PDF. It is fetched once, or again after a failure.
 * @param {Hosted | undefined} hosted
 * @returns {Boot["formats"]}
 */
function onDemand(hosted) {
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let loading;
  /** @type {(share: number) => void} */
  let tell;
  let from = hosted;
  const load = async () => compile(from, await download(from, "formats.wasm.gz", (share) => tell(share)));
  return (progress) => {
    tell = progress;
    loading ??= load().catch((cause) => {
      loading = undefined;
      from = hosted && { ...hosted, afresh: true }; // the browser may have cached what was broken
      throw cause;
    });
    return loading;
  };
}

/**
 * Gives the address of this script for workers. A copy in a blob saves each of them a download, and lasts
 * while the host is away, but a security policy may forbid it.
 * @param {HTMLScriptElement} script
 */
async function workerSourceOf(script) {
  const inBlob = (/** @type {string} */ text) => URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  if (!script.src) return inBlob(script.text);
  try {
    const response = await fetch(script.src);
    const hasPolicy = response.headers.has("Content-Security-Policy") || document.querySelector("meta[http-equiv=Content-Security-Policy i]");
    if (hasPolicy || !response.ok) return script.src;
    const copy = inBlob(await response.text());
    // A host may send its policy with the page alone.
    const trial = new Worker(inBlob("postMessage(0)"));
    const isAllowed = await new Promise((done) => (trial.onmessage = trial.onerror = (/** @type {Event} */ event) => done(event.type === "message")));
    trial.terminate();
    return isAllowed ? copy : script.src;
  } catch {
    return script.src;
  }
}
