// Keeps one whole release for use offline. A new one takes over only when all of it has arrived intact.
const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const site = scope.registration.scope;
const cacheName = cacheNameOf(site, RELEASE.version);
const PAGE = "index.html";

async function install() {
  const replies = await Promise.all(Object.keys(RELEASE.files).map(async (name) => ({ name, reply: await obtain(name) })));
  const cache = await caches.open(cacheName);
  await Promise.all(replies.map(({ name, reply }) => cache.put(name, reply)));
}

/** A browser may clear the cache, and leave this worker in place. */
async function refill() {
  const kept = await Promise.all(Object.keys(RELEASE.files).map((name) => caches.match(name, { cacheName })));
  // If the host is away or has moved on, the next visit tries again, or brings an update.
  if (kept.includes(undefined)) await install().catch(() => {});
}

/** Gives a file of this release. The page may have left it in the cache. @param {string} name */
async function obtain(name) {
  // Some hosts have no index for a folder, and some serve the page only as that.
  const addresses = name === PAGE ? [PAGE, "./"] : [name];
  // The version in the address gets past a host's stale caches.
  const fetches = addresses.map((address) => () => fetch(`${address}?${RELEASE.version}`, { cache: "reload" }));
  for (const source of [() => caches.match(name, { cacheName }), ...fetches]) {
    const response = await source();
    const body = response?.ok && (await response.blob());
    if (body && (await belongs(name, body))) return replyToKeep(body, response.headers);
  }
  throw new Error(`${name} is not of this release`);
}

/** @param {string} name @param {Blob} body */
async function belongs(name, body) {
  // Some hosts rewrite the page. It is whole if it gets to the end of its script, which comes last.
  if (name === PAGE) return new RegExp(`boot\\.js\\?${RELEASE.version}[^>]*></script>`).test(await body.text());
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await body.arrayBuffer()));
  return RELEASE.files[name].includes(btoa(String.fromCharCode(...digest)));
}

async function activate() {
  await deleteCaches(site, RELEASE.version);
  await scope.clients.claim();
}

/** Returns the file of this release that a request is for, or "". @param {Request} request */
function fileOf(request) {
  const { origin, pathname, search } = new URL(request.url);
  const name = (origin + pathname).replace(site, "") || PAGE;
  const isThisVersion = name === PAGE || search === "" || search === `?${RELEASE.version}`;
  return request.method === "GET" && Object.hasOwn(RELEASE.files, name) && isThisVersion ? name : "";
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("message", (event) => {
  if (event.data === "activate") scope.skipWaiting();
  if (event.data === "refill") event.waitUntil(refill());
  if (event.data === "version") event.ports[0].postMessage(RELEASE.version);
});
scope.addEventListener("fetch", (event) => {
  const name = fileOf(event.request);
  if (name) event.respondWith(caches.match(name, { cacheName }).then((kept) => kept ?? fetch(event.request)));
});
