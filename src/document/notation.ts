import { getOwn, isContainer, type JsonContainer, type JsonObject } from './json.js';

/**
 * What a file says and plain JavaScript data cannot hold: how its numbers are spelled (`2.0`,
 * `9223372036854775807`), and the order of keys such as `404` and `200`, which JavaScript sorts.
 * It is kept beside the data, so a document stays plain JSON. The edit helpers pass it on to copies.
 */
interface Notation {
  spellings?: Map<string, string>;
  sourceTexts?: Map<string, readonly [value: unknown, text: string]>;
  keyOrder?: readonly string[];
  /** YAML tags such as `!Sub`, each with the value that it was written on. */
  tags?: Map<string, { tag: string; value: unknown }>;
  /** For members that were moved: where they were written. */
  origins?: Map<string, string>;
  /** For an Example Object: the `externalValue` that was found to name no file. */
  missingFile?: unknown;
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

/** For a number that YAML writes in a way that JSON cannot: `007`, `+49`, `0x1F`. */
export function noteSourceText(container: JsonContainer, key: string | number, text: string): void {
  const notation = notationFor(container);
  notation.sourceTexts ??= new Map();
  notation.sourceTexts.set(String(key), [getOwn(container, key), text]);
}

export function sourceTextOf(container: JsonContainer, key: string | number): string | undefined {
  const [value, text] = notations.get(container)?.sourceTexts?.get(String(key)) ?? [];
  return value === getOwn(container, key) ? text : undefined;
}

export function noteTag(container: JsonContainer, key: string | number, tag: string): void {
  const notation = notationFor(container);
  notation.tags ??= new Map();
  notation.tags.set(String(key), { tag, value: getOwn(container, key) });
}

/** The YAML tag of the value at `key`. A scalar loses it when it changes. */
export function tagOf(container: JsonContainer, key: string | number): string | undefined {
  const noted = notations.get(container)?.tags?.get(String(key));
  if (!noted) return undefined;
  const value = getOwn(container, key);
  return noted.value === value || (isContainer(noted.value) && isContainer(value)) ? noted.tag : undefined;
}

/**
 * Tells the writer where a member that has moved was written, so that its text and comments move too.
 * `origin` is a pointer. After a `.`, it starts at the closest collection around the member that the source has.
 */
export function noteOrigin(container: JsonContainer, key: string | number, origin: string): void {
  const notation = notationFor(container);
  notation.origins ??= new Map();
  notation.origins.set(String(key), origin);
}

export function movedFrom(container: JsonContainer, key: string | number): string | undefined {
  return notations.get(container)?.origins?.get(String(key));
}

/** False for nearly every container, which spares a question for each of its keys. */
export function hasNotesOnMembers(container: JsonContainer): boolean {
  const notation = notations.get(container);
  return (notation?.spellings ?? notation?.tags ?? notation?.origins) !== undefined;
}

export function noteMissingFile(example: JsonObject): void {
  notationFor(example).missingFile = example.externalValue;
}

/** Whether reading found that an example's `externalValue` names a local file that cannot be read. */
export function hasMissingFile(example: JsonObject): boolean {
  return example.externalValue !== undefined && notations.get(example)?.missingFile === example.externalValue;
}

/** Call this after moving a bare number or a tagged value to another key or container. It returns `to`. */
export function carrySpelling<To extends JsonContainer>(
  from: JsonContainer,
  fromKey: string | number,
  to: To,
  toKey: string | number,
): To {
  const spelling = spellingOf(from, fromKey);
  if (spelling !== undefined) noteSpelling(to, toKey, spelling);
  const tag = tagOf(from, fromKey);
  if (tag !== undefined) noteTag(to, toKey, tag);
  const origin = movedFrom(from, fromKey);
  if (origin !== undefined) noteOrigin(to, toKey, origin);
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
    const { spellings, tags, origins } = notation;
    notations.set(copy, {
      ...notation,
      spellings: spellings && new Map(spellings),
      tags: tags && new Map(tags),
      origins: origins && new Map(origins),
    });
  }
  return copy;
}
