import { asStrings, type JsonObject } from '../../document/json.js';
import { loseAt } from '../loss.js';
import type { Context, Part } from './context.js';

/** A server for each of the `schemes` of the document or an operation. Nothing if the default, `/`, says it. */
export function toServers({ value, pointer }: Part, to: string, context: Context): JsonObject[] | undefined {
  const { swagger, losses, origins } = context;
  const host = String(swagger.host ?? '').replace(/\/$/, '');
  const path = String(swagger.basePath ?? '')
    .replace(/^\/?/, '/')
    .replace(/\/$/, '');
  const schemes = [...new Set(asStrings(value.schemes))];
  const field = ['host', 'basePath', 'schemes'].find((name) => value[name]);
  origins.set(`${to}/servers`, `${pointer}/${field}`);
  if (host === '') {
    const message =
      'A URL without a host cannot have a scheme, so "schemes" was dropped. Set "host" to keep it.';
    if (schemes.length > 0) loseAt(losses, pointer)('schemes', message);
    return path === '' || value !== swagger ? undefined : [{ url: path }];
  }
  if (host.includes('://')) return [{ url: host + path }];
  // Without `schemes`, the API has the scheme of the document's own URL, which is what `//` says.
  const prefixes = schemes.length > 0 ? schemes.map((scheme) => `${scheme}:`) : [''];
  return prefixes.map((prefix, index) => {
    if (prefix) origins.set(`${to}/servers/${index}`, `${pointer}/schemes/${index}`);
    if (value.basePath) origins.set(`${to}/servers/${index}/url`, '/basePath');
    return { url: `${prefix}//${host}${path}` };
  });
}
