// How the page and the service worker keep a release. The build puts this file in front of each.

/**
 * With no version, it gives how the names of all of a site's caches begin.
 * @param {string} site the address of its folder @param {string} version
 */
function cacheNameOf(site, version = "") {
  return `banda ${site} ${version}`;
}

/** @param {string} site @param {string} [except] a version */
async function deleteCaches(site, except) {
  const kept = except && cacheNameOf(site, except);
  const names = (await caches.keys()).filter((name) => name.startsWith(cacheNameOf(site)) && name !== kept);
  await Promise.all(names.map((name) => caches.delete(name)));
}

/**
 * Keeps the host's headers, such as its security policy, but for those that describe how the body travelled.
 * @param {BodyInit} body @param {Headers} sent
 */
function replyToKeep(body, sent) {
  const headers = new Headers(sent);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  return new Response(body, { headers });
}
