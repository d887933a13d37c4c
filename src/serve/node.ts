import type { HandlerOptions } from './options.js';
import { NOT_FOUND, type Reply, SERVER_ERROR } from './reply.js';
import type { Router } from './router.js';
import { createSite } from './site.js';

/** What is used of Node's `IncomingMessage`. It is declared here so that users need not install Node's types. */
interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  /** Set by Express and Connect. */
  readonly originalUrl?: string | undefined;
  readonly headers: { readonly 'if-none-match'?: string | undefined };
}

/** What is used of Node's `ServerResponse`. */
interface NodeResponse {
  readonly headersSent: boolean;
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body?: Uint8Array): unknown;
}

type NodeHandler = (request: NodeRequest, response: NodeResponse, next?: () => void) => void;

/** Serves `/openapi.json`, `/openapi.yaml` and `/docs` from `node:http`, Express and the like. */
export function createHandler(options: HandlerOptions): NodeHandler {
  return toNodeHandler(createSite(options));
}

export function toNodeHandler(router: Router): NodeHandler {
  return (request, response, next) => {
    const { method = 'GET', url = '/', originalUrl, headers } = request;
    const ifNoneMatch = headers['if-none-match'];
    const reply = router({ method, url, originalUrl, ifNoneMatch, hasNext: !!next });
    if (reply) reply.catch(() => SERVER_ERROR).then((ready) => send(response, ready));
    else if (next) next();
    else send(response, NOT_FOUND);
  };
}

export function send(response: NodeResponse, { status, headers, body }: Reply): void {
  // The application's own time limit may have answered while the document was being built.
  if (response.headersSent) return;
  response.writeHead(status, { ...headers });
  response.end(body);
}
