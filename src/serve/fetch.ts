import { valueAt } from '../document/pointer.js';
import type { HandlerOptions } from './options.js';
import { NOT_FOUND } from './reply.js';
import { createSite } from './site.js';

/** Serves `/openapi.json`, `/openapi.yaml` and `/docs` from Hono and other servers built on `Request`. */
export function createFetchHandler(options: HandlerOptions): (request: Request) => Promise<Response> {
  const router = createSite(options);
  return async ({ method, url, headers }, environment?: unknown) => {
    const ifNoneMatch = headers.get('if-none-match') ?? undefined;
    const request = { method, url, originalUrl: originalUrlIn(environment), ifNoneMatch };
    const { status, headers: replyHeaders, body } = (await router(request)) ?? NOT_FOUND;
    return new Response(method === 'HEAD' ? undefined : body, { status, headers: { ...replyHeaders } });
  };
}

/** Hono's `mount` takes its prefix off the request; on Node it also passes the request as it came in. */
function originalUrlIn(environment: unknown): string | undefined {
  const url = valueAt(environment, '/incoming/url');
  return typeof url === 'string' ? url : undefined;
}
