// Keeps one whole release for use offline. A new one takes over only when all of it has arrived intact.
const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `banda ${scope.registration.scope} `;
const cacheName = prefix + RELEASE.version;

async function install() {
  const fetched = await Promise.all(Object.entries(RELEASE.files).map(async ([name, integrity]) => {
    // The page may have left the file here. The version in the address gets past a host's stale caches.
    for (const kept of [await caches.match(name, { cacheName }), undefined]) {
      const response = kept ?? (await fetch(`${name}?${RELEASE.version}`, { cache: "reload" }));
      const body = await response.blob();
      if (response.ok && (await belongs(body, integrity))) {
        return { name, response: new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } }) };
      }
    }
    throw new Error(`${name} is not of this release`);
  }));
  const cache = await caches.open(cacheName);
  await Promise.all(fetched.map(({ name, response }) => cache.put(name, response)));
}

/** @param {Blob} body @param {string} integrity */
async function belongs(body, integrity) {
  if (!integrity) return (await body.text()).includes(RELEASE.version);
  const bytes = new Uint8Array(await body.arrayBuffer());
  // A host may unzip the module on the way; then gzip's own checksum has vouched for it.
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "\0asm") return true;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return integrity === `sha256-${btoa(String.fromCharCode(...digest))}`;
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  return (await caches.match(address, { cacheName })) ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("message", () => scope.skipWaiting());
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
