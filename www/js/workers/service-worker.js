// Keeps one whole build for use offline. scripts/lib/seal.js fills in BUILD and FILES.

const BUILD = "__BUILD__";
const FILES = ["__FILES__"];
/** How long a page waits for the network before it opens from the cache, in milliseconds. */
const PATIENCE = 3000;

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other sites may share this origin, so cache names start with our address.
const prefix = `${scope.registration.scope} `;
const cacheName = prefix + BUILD;
const home = new URL(scope.registration.scope).pathname;

/** @param {string} address */
const isPage = (address) => [home, `${home}index.html`].includes(new URL(address).pathname);

/**
 * Many hosts redirect index.html to its folder, and a browser opens no page from a response that
 * was redirected. A copy has no such past.
 * @param {Response} response
 * @returns {Response}
 */
const unredirected = (response) =>
  response.redirected ? new Response(response.body, response) : response;

/**
 * @param {Cache} cache
 * @param {string} file
 */
async function store(cache, file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file} is missing`);
  await cache.put(file, unredirected(response));
}

/** Stores every file of this build, or none: a deploy may land halfway through. */
async function install() {
  const cache = await caches.open(cacheName);
  try {
    await Promise.all(FILES.map((file) => store(cache, file)));
    const page = await (await cache.match("index.html"))?.text();
    if (!page?.includes(BUILD)) throw new Error("index.html is from another build");
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await scope.skipWaiting();
}

/** Drops old builds. The last one stays, for tabs that are still open on it. */
async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(old.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/**
 * The page comes from the network when it can, so that one reload picks up a new deploy.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const stored = await caches.match("index.html", { cacheName });
  if (!stored) return fetch(request);
  const signal = AbortSignal.timeout(PATIENCE);
  const fresh = await fetch(request.url, { cache: "no-cache", signal }).catch(() => undefined);
  const isOurs = fresh?.ok && fresh.url.startsWith(scope.registration.scope) && isPage(fresh.url);
  return isOurs ? unredirected(fresh) : stored;
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function asset(request) {
  const stored = (await caches.match(request, { cacheName })) ?? (await caches.match(request));
  return stored ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope.registration.scope)) return;
  event.respondWith(isPage(request.url) ? page(request) : asset(request));
});
