/** A binary example stays in its file, so its `externalValue` must lead there from wherever the document goes. */
import { relative, resolve } from 'node:path';
import { decodeFragment } from '../../document/pointer.js';
import { mapReferences } from '../../references/rewrite.js';
import { realPathOf, toAddress } from './paths.js';

/** The absolute path of each binary example, by its `externalValue`. */
export type Binaries = ReadonlyMap<string, string>;

// A config file may load a second copy of oasmith, and both must see the same notes.
const STORE = Symbol.for('oasmith.binaries');
const host = globalThis as { [STORE]?: WeakMap<object, Binaries> };
host[STORE] ??= new WeakMap();
const noted = host[STORE];

export function noteBinaries(document: object, binaries: Iterable<readonly [string, string]>): void {
  noted.set(document, new Map([...binariesOf(document), ...binaries]));
}

export function binariesOf(document: object | undefined): Binaries {
  return (document && noted.get(document)) ?? new Map();
}

/** The document with the paths of its binary examples relative to a folder. */
export function rebaseBinaries<Root extends object>(
  document: Root,
  folder: string,
  binaries: Binaries,
): Root {
  if (binaries.size === 0) return document;
  const base = realPathOf(folder);
  const addressOf = (text: string, file: string) =>
    resolve(base, decodeFragment(text)) === file ? text : toAddress(relative(base, file));
  const rebased = mapReferences(document, ({ form, text }) => {
    const file = form === 'externalValue' ? binaries.get(text) : undefined;
    return file === undefined ? text : addressOf(text, file);
  });
  noteBinaries(
    rebased,
    [...binaries].map(([text, file]) => [addressOf(text, file), file]),
  );
  return rebased;
}
