// A small static file server on the loopback address, for `scripts/serve`, tests and benchmarks.

import { createServer } from "node:http";
import sirv from "sirv";

/**
 * @typedef {object} Site
 * @property {string} url The address of the folder, ending in a slash.
 * @property {() => Promise<void>} close Stops the server and drops its connections.
 */

/**
 * @callback Interceptor
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 * @returns {unknown}
 */

/**
 * Serves a folder under a path. Port 0 takes any free port. `intercept` sees each request first,
 * and returns true if it has answered it.
 * @param {string} folder
 * @param {{ port?: number, path?: string, intercept?: Interceptor }} [options]
 * @returns {Promise<Site>}
 */
export async function serve(folder, { port = 0, path = "/", intercept } = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (intercept?.(request, response) === true) return;
    if (request.url?.startsWith(path)) {
      request.url = request.url.slice(path.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(undefined));
  });
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${path}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
