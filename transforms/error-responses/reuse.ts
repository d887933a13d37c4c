import type { OpenApiDocument } from '../../src/document/types.js';
import { listResponses } from '../../src/references/map-responses.js';
import { resolve } from '../../src/references/visit.js';
import { titleOf } from '../presets/statuses.js';

/** What teams call a status, besides its title in RFC 9110. */
const OTHER_NAMES: Record<string, string[]> = {
  401: ['unauthenticated', 'unauthorised', 'notauthenticated'],
  403: ['accessdenied', 'permissiondenied'],
  404: ['resourcenotfound'],
  413: ['payloadtoolarge', 'requestentitytoolarge'],
  422: ['unprocessableentity', 'unprocessable'],
  429: ['ratelimited', 'ratelimit', 'ratelimitexceeded'],
  500: ['server', 'internal'],
  default: ['default'],
};

/**
 * The name of the document's shared response for each status: the one that operations use most for it,
 * or else, for the `wanted` statuses, one that is named for it.
 */
export function findSharedResponses(
  document: OpenApiDocument,
  wanted: readonly string[],
): Map<string, string> {
  const counts = new Map<string, Map<string, number>>();
  for (const { site, status, name } of listResponses(document)) {
    if (name === undefined || site.kind !== 'path' || site.method === 'head') continue;
    const key = status.replace('xx', 'XX');
    const uses = counts.get(key) ?? new Map<string, number>();
    counts.set(key, uses.set(name, (uses.get(name) ?? 0) + 1));
  }

  const responses = Object.entries(document.components?.responses ?? {});
  const shared = new Map<string, string>();
  for (const status of new Set([...counts.keys(), ...wanted])) {
    const isNamedForIt = namedFor(status);
    const score = (name: string) => (counts.get(status)?.get(name) ?? 0) + (isNamedForIt(name) ? 0.5 : 0);
    let best = 0;
    for (const [name, response] of responses) {
      if (score(name) <= best || !resolve(document, response)) continue;
      best = score(name);
      shared.set(status, name);
    }
  }
  return shared;
}

/** `not_found`, `NotFoundError`, `404NotFound` and `Error404` are all named for 404. */
export function namedFor(status: string): (name: string) => boolean {
  const essence = (name: string) =>
    name.toLowerCase().replace(/[^a-z0-9]|errors?|response|exception|http|problem/g, '');
  const titles = [essence(titleOf(status)), ...(OTHER_NAMES[status] ?? [])];
  const code = status.toLowerCase();
  const names = new Set([code, ...titles.flatMap((title) => [title, code + title, title + code])]);
  return (name) => names.has(essence(name));
}
