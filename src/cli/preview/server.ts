/** The preview's server: for this machine alone, and telling open pages when to reload. */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../document/describe.js';
import { codeOf } from '../../io/file-errors.js';
import { send, toNodeHandler } from '../../serve/node.js';
import { textReply } from '../../serve/reply.js';
import { pathOf, type Router } from '../../serve/router.js';
import { usageError } from '../exit.js';
import { EVENTS_PATH } from './toolbar.js';

const ADDRESS = '127.0.0.1';
const USUAL_PORT = 4000;

/** A web page can point a name of its own at 127.0.0.1. Any port will do, since ports get forwarded. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

interface PreviewServer {
  readonly origin: string;
  /** Serves a new site from now on. Pages that carry another revision reload. */
  show(createSite: (revision: string) => Router): void;
  close(): Promise<void>;
}

export async function startServer(port: number | undefined): Promise<PreviewServer> {
  const listeners = new Set<ServerResponse>();
  let current: { revision: string; handle: ReturnType<typeof toNodeHandler> } | undefined;
  const announce = (listener: ServerResponse) => listener.write(`data: ${current?.revision}\n\n`);

  const server = createServer(async (request, response) => {
    if (!OWN_HOST.test(request.headers.host ?? '')) return send(response, textReply(403, 'Forbidden'));
    await firstSite;
    if (request.method !== 'GET' || pathOf(request.url ?? '') !== EVENTS_PATH) {
      return current?.handle(request, response);
    }
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write('retry: 500\n');
    // A build may have finished since the page was sent, so a listener is told the revision at once.
    announce(response);
    if (!response.destroyed) listeners.add(response.on('close', () => listeners.delete(response)));
  });
  const firstSite = new Promise((resolve) => server.once('site', resolve));
  await listen(server, port);

  return {
    origin: `http://${ADDRESS}:${(server.address() as AddressInfo).port}`,
    show(createSite) {
      const revision = randomUUID();
      current = { revision, handle: toNodeHandler(createSite(revision)) };
      server.emit('site');
      listeners.forEach(announce);
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Without a port of the user's choice, any free one stands in for the usual one. */
async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, ADDRESS), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    const hint = 'Name another with --port, or 0 for any free one.';
    throw usageError(`Port ${port} cannot be used: ${reason}.`, hint);
  }
}
