// The page's side of the offline copy: it fills it, offers updates, and throws out one that does not start.

/** @param {Hosted} hosted @param {Boot} boot @param {Download} module the page's own @param {Promise<void>} firstLayout */
async function keepOffline(hosted, boot, module, firstLayout) {
  const workers = navigator.serviceWorker;
  const cacheName = cacheNameOf(hosted.site, hosted.version);
  if (!(await caches.match(`${hosted.site}banda.wasm.gz`, { cacheName }))) {
    // The service worker fetches the second module too, which a first visit must not wait for.
    await firstLayout;
    // Its cache gets the page's module now, so that that is downloaded only once.
    const cache = await caches.open(cacheName);
    await cache.put(`${hosted.site}banda.wasm.gz`, replyToKeep(module.bytes, module.headers));
  }
  const registration = await workers.register(`${hosted.site}sw.js`, { updateViaCache: "none" });
  firstLayout.then(() => registration.active?.postMessage("refill"));
  const offer = async () => {
    const waiting = registration.waiting;
    if (!waiting || !workers.controller || (await versionOf(waiting)) === hosted.version) return;
    boot.update = () => {
      if (waiting.state !== "installed") location.reload();
      workers.oncontrollerchange = () => location.reload();
      waiting.postMessage("activate");
    };
    boot.onUpdate?.();
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
  watch();
  offer();
}

/** @param {ServiceWorker} worker @returns {Promise<string>} */
function versionOf(worker) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage("version", [port2]);
  return new Promise((done) => (port1.onmessage = (event) => done(event.data)));
}

/**
 * Lets go of every copy of a release that has failed to start. It throws, and keeps them, if the host is away.
 * @param {Hosted} hosted
 */
async function forgetRelease(hosted) {
  if (!(await fetch(`${hosted.site}sw.js`, { cache: "no-store" })).ok) throw new Error("the host is away");
  const registration = await navigator.serviceWorker?.getRegistration(hosted.site).catch(() => undefined);
  if (registration?.scope === hosted.site) { // and not that of a site around this one
    await registration.unregister();
    await deleteCaches(hosted.site);
  }
  const files = [hosted.script, `${hosted.site}app.css?${hosted.version}`];
  await Promise.all(files.map(async (address) => (await fetch(address, { cache: "reload" })).blob()));
}
