import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Returns a function that serves a listener on loopback until the test ends, and gives a client for it. */
export function useServers() {
  const servers = [];
  afterEach(() => {
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
  return async (listener) => {
    const server = createServer(listener).listen(0, '127.0.0.1');
    servers.push(server);
    await once(server, 'listening');
    return clientOf(`http://127.0.0.1:${server.address().port}`);
  };
}

/** Unlike `fetch`, it sends the path and the Host header as they are given, and follows no redirect. */
export function clientOf(origin) {
  const ask = async (path, options = {}) => {
    const [response] = await once(request(origin, { path, agent: false, ...options }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return Object.assign(ask, { origin });
}

/** The path that a request for `path` is redirected to. */
export async function redirectOf(ask, path) {
  const { status, headers } = await ask(path);
  return status === 302 ? new URL(headers.location, ask.origin + path).href.replace(ask.origin, '') : status;
}
