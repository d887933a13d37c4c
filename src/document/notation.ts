import { getOwn, type JsonContainer, type JsonObject } from './json.js';

/**
 * What a file says and plain JavaScript data cannot hold: how its numbers are spelled (`2.0`,
 * `9223372036854775807`), and the order of keys such as `404` and `200`, which JavaScript sorts.
 * It is kept beside the data, so a document stays plain JSON. The edit helpers pass it on to copies.
 */
interface Notation {
  spellings?: Map<string, string>;
  keyOrder?: readonly string[];
}

// A config file may load a second copy of oasmith, and both must see the same notes.
const STORE = Symbol.for('oasmith.notation');
const host = globalThis as { [STORE]?: WeakMap<object, Notation> };
host[STORE] ??= new WeakMap();
const notations = host[STORE];

function notationFor(container: object): Notation {
  const notation = notations.get(container) ?? {};
  notations.set(container, notation);
  return notation;
}

export function noteSpelling(container: JsonContainer, key: string | number, spelling: string): void {
  const notation = notationFor(container);
  notation.spellings ??= new Map();
  notation.spellings.set(String(key), spelling);
}

/** How the number at `key` was written, unless it has changed since. */
export function spellingOf(container: JsonContainer, key: string | number): string | undefined {
  const spelling = notations.get(container)?.spellings?.get(String(key));
  return spelling !== undefined && Number(spelling) === getOwn(container, key) ? spelling : undefined;
}

/** Call this after moving a bare number to another key or container. It returns `to`. */
export function carrySpelling<To extends JsonContainer>(
  from: JsonContainer,
  fromKey: string | number,
  to: To,
  toKey: string | number,
): To {
  const spelling = spellingOf(from, fromKey);
  if (spelling !== undefined) noteSpelling(to, toKey, spelling);
  return to;
}

export function noteKeyOrder(object: JsonObject, keys: readonly string[]): void {
  notationFor(object).keyOrder = [...new Set(keys)];
}

export function hasNotedKeyOrder(object: JsonObject): boolean {
  return notations.get(object)?.keyOrder !== undefined;
}

/** The keys as they should be written: those with a noted order first, then any added since. */
export function keysInOrder(object: JsonObject): string[] {
  const keys = Object.keys(object);
  const noted = notations.get(object)?.keyOrder;
  if (!noted) return keys;
  const kept = noted.filter((key) => Object.hasOwn(object, key));
  return kept.length === keys.length ? kept : [...new Set([...kept, ...keys])];
}

/** Gives a shallow copy the notes of its original. It returns `copy`. */
export function copyNotation<Copy extends JsonContainer>(original: JsonContainer, copy: Copy): Copy {
  const notation = notations.get(original);
  if (notation) {
    notations.set(copy, { ...notation, spellings: notation.spellings && new Map(notation.spellings) });
  }
  return copy;
}
