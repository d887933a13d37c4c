/** Making an operation id from a template such as `{method}{Path}`. */
import lowerFirst from 'lodash-es/lowerFirst.js';
import upperFirst from 'lodash-es/upperFirst.js';
import { asStrings } from '../../src/document/json.js';
import type { OperationSite } from '../../src/document/operation-site.js';
import { closest, type Node } from '../../src/document/walk.js';

export const PLACEHOLDERS = ['method', 'path', 'tag'].flatMap((name) => [name, upperFirst(name)]);

const PLACEHOLDER = /\{([^{}]*)\}/g;

export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

/** A placeholder gives its words in camelCase, or in PascalCase if it starts with a capital. */
export function fillTemplate(template: string, site: OperationSite, pathItem: Node): string {
  const texts: Record<string, string> = {
    method: site.method.toLowerCase(),
    path: routeOf(pathItem).replace(PLACEHOLDER, ' by $1 '),
    tag: asStrings(site.operation.tags)[0] ?? '',
  };
  return template.replace(PLACEHOLDER, (_, name: string) => {
    const words =
      texts[name.toLowerCase()]?.match(/[\p{L}\p{M}\p{N}]+/gu) ?? (/^path$/i.test(name) ? ['root'] : []);
    const joined = words.map((word) => upperFirst(/\p{Ll}/u.test(word) ? word : word.toLowerCase())).join('');
    return name === name.toLowerCase() ? lowerFirst(joined) : joined;
  });
}

/** A callback's key is an expression, which makes a poor name: it goes by its operation's path and its name. */
function routeOf(pathItem: Node): string {
  const { parent, key, field } = pathItem;
  if (parent?.kind !== 'Callback') return String(key ?? field ?? '');
  const owner = closest(parent, 'PathItem');
  return `${owner ? routeOf(owner) : ''}/${parent.key ?? ''}`;
}

/** Six characters that depend on the text alone (FNV-1a). */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 8).toString(16).padStart(6, '0');
}
