import { type Reply, textReply, unlessUnchanged } from './reply.js';

interface RoutedRequest {
  readonly method: string;
  /** The address as it reaches the handler, whole or only from its path on. */
  readonly url: string;
  /** The address before a framework took its prefix off. */
  readonly originalUrl?: string;
  readonly ifNoneMatch?: string;
  /** Whether the application has handlers of its own after this one. */
  readonly hasNext?: boolean;
}

/** Gives nothing for a path that is not its own. */
export type Router = (request: RoutedRequest) => Promise<Reply> | undefined;

/** Routes by path. One of them is `/docs`, to which the root leads. */
type Routes = ReadonlyMap<string, () => Promise<Reply>>;

const METHODS = ['GET', 'HEAD'];

export function createRouter(routes: Routes, basePath = ''): Router {
  const prefix = prefixOf(basePath);
  return ({ method, url, originalUrl = url, ifNoneMatch, hasNext }) => {
    const [path, originalPath] = [pathOf(url), pathOf(originalUrl)];
    const name = [path, originalPath]
      .find((each) => `${each}/`.startsWith(`${prefix}/`))
      ?.slice(prefix.length);
    if (name === undefined) return undefined;
    // The root only redirects to the docs, so other methods there are left to the application.
    if (hasNext && (name === '' || name === '/') && !METHODS.includes(method)) return undefined;
    const route = routes.get(name) ?? redirectRoute(name, originalPath);
    return route && answer(route, method, ifNoneMatch);
  };
}

/** A request's path, untouched: `URL` would read `//docs` as a host, and resolve `..`. */
export function pathOf(url: string): string {
  return url.replace(/^https?:\/\/[^/?#]*|[?#].*/gs, '');
}

async function answer(route: () => Promise<Reply>, method: string, ifNoneMatch?: string): Promise<Reply> {
  if (!METHODS.includes(method)) return textReply(405, 'Method Not Allowed', { allow: METHODS.join(', ') });
  const reply = unlessUnchanged(await route(), ifNoneMatch);
  return method === 'HEAD' ? { ...reply, body: undefined } : reply;
}

/** Locations are relative, so they hold behind a proxy that adds a prefix, and can name no other host. */
function redirectRoute(name: string, originalPath: string): (() => Promise<Reply>) | undefined {
  if (name !== '' && name !== '/' && name !== '/docs/') return undefined;
  const lastSegment = originalPath.slice(originalPath.lastIndexOf('/') + 1);
  const location = name === '/docs/' ? '../docs' : `./${lastSegment && `${lastSegment}/`}docs`;
  return async () => textReply(302, 'Found', { location });
}

/** `/api` for `api`, `/api` and `/api/`, encoded as it arrives in a request. */
function prefixOf(basePath: string): string {
  const segments = basePath.split('/').filter(Boolean);
  return segments.length > 0 ? new URL(`http://localhost/${segments.join('/')}`).pathname : '';
}
