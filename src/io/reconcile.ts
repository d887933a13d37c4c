/** Prepares a value for writing, so that the emitters and the splicer can rely on notes and on identity. */
import { shallowCopy } from '../document/edit.js';
import { hasToJson, isEqualJson } from '../document/equal.js';
import {
  getOwn,
  isContainer,
  isIndexLike,
  isObject,
  type JsonContainer,
  type JsonObject,
  setOwn,
} from '../document/json.js';
import { MAX_DEPTH } from '../document/limits.js';
import {
  copyNotation,
  hasNotedKeyOrder,
  hasNotesOnMembers,
  keysInOrder,
  noteKeyOrder,
  noteSpelling,
  noteTag,
  tagOf,
} from '../document/notation.js';
import { whyTooDeep } from '../pipeline/accept.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { TOO_DEEP } from './limits.js';
import { matchItems } from './match-items.js';
import { type Spelled, spelledAt } from './syntax.js';

const NOTHING: Spelled = { value: undefined };

/**
 * The value as plain JSON, as `JSON.stringify` sees it. Spellings, tags and key order that a copy has lost are
 * taken from `original`, and each part that says the same as the original's is the original's very object.
 * `isPlain` says that the value has been through this once, so that parts without a counterpart need no look.
 */
export function reconcile(root: unknown, original?: unknown, isPlain = false): unknown {
  let longNumbers: Map<number, string | undefined> | undefined;

  function visit(current: Spelled, before: Spelled, depth: number): Spelled {
    if (Object.is(current.value, before.value) && current.spelling === undefined) return before;
    if (isPlain && isContainer(current.value) && !isContainer(before.value)) return current;
    const value = hasToJson(current.value) ? current.value.toJSON() : current.value;
    if (typeof value === 'bigint') return { value: Number(value), spelling: String(value) };
    if (typeof value === 'number')
      return { value, spelling: current.spelling ?? lostSpelling(value, before) };
    if (typeof value === 'function' || typeof value === 'symbol') return NOTHING;
    if (!isContainer(value)) return { value };
    if (depth > MAX_DEPTH)
      throw new OasmithError([whyTooDeep(root) ?? errorAt('', 'limit-exceeded', TOO_DEEP)]);
    if (isObject(value)) return { value: visitObject(value, before.value, depth) };
    return { value: visitList(value, before.value, depth) };
  }

  function lostSpelling(value: number, before: Spelled): string | undefined {
    if (Object.is(value, before.value)) return before.spelling;
    if (!isLong(value)) return undefined;
    longNumbers ??= collectLongNumbers(original, new Map());
    return longNumbers.get(value);
  }

  function visitList(list: readonly unknown[], before: unknown, depth: number): JsonContainer {
    const originals = Array.isArray(before) ? before : [];
    const matches = originals.length > 0 ? matchItems(list, originals) : [];
    const items = Array.from(list, (_, index) => {
      const match = matches[index];
      const counterpart = match === undefined ? NOTHING : spelledAt(originals, match);
      const item = visit(spelledAt(list, index), counterpart, depth + 1);
      return [index, item.value === undefined ? { value: null } : item] as const;
    });
    const saysTheSame = (other: readonly unknown[]) =>
      other.length === items.length && items.every(([index, item]) => isSame(spelledAt(other, index), item));
    if (Array.isArray(before) && saysTheSame(before)) return before;
    return saysTheSame(list) ? list : fill(copyNotation(list, []), items);
  }

  function visitObject(object: JsonObject, before: unknown, depth: number): JsonContainer {
    const counterpart = isObject(before) ? before : undefined;
    const ownKeys = keysInOrder(object);
    const keys = counterpart ? orderLike(object, ownKeys, counterpart) : ownKeys;
    const replacements: [string, Spelled][] = [];
    const written: string[] = [];
    let isLikeCounterpart = counterpart !== undefined;
    for (const key of keys) {
      const value = object[key];
      if (value === getOwn(counterpart, key) && value !== undefined && typeof value !== 'number') {
        written.push(key);
        continue;
      }
      const own = spelledAt(object, key);
      const theirs = counterpart ? spelledAt(counterpart, key) : NOTHING;
      const child = visit(own, theirs, depth + 1);
      if (child.value !== undefined) written.push(key);
      if (child.value === undefined || !isSame(child, own)) replacements.push([key, child]);
      isLikeCounterpart &&= isSame(child, theirs);
    }
    if (counterpart && isLikeCounterpart && isSameOrder(keysInOrder(counterpart), written))
      return counterpart;
    const lostTags =
      counterpart && hasNotesOnMembers(counterpart) ? findLostTags(object, written, counterpart) : [];
    if (replacements.length + lostTags.length === 0 && isSameOrder(ownKeys, keys)) return object;

    const copy = fill(shallowCopy(object, ownKeys[0] ?? ''), replacements);
    for (const [key, child] of replacements) if (child.value === undefined) delete copy[key];
    for (const [key, tag] of lostTags) noteTag(copy, key, tag);
    if (written.some(isIndexLike)) noteKeyOrder(copy, written);
    return copy;
  }

  return visit({ value: root }, { value: original }, 1).value ?? null;
}

type Entries = readonly (readonly [key: string | number, Spelled])[];

export function isSame(left: Spelled, right: Spelled): boolean {
  if (!Object.is(left.value, right.value)) return false;
  return (
    left.spelling === right.spelling ||
    (left.spelling ?? `${left.value}`) === (right.spelling ?? `${right.value}`)
  );
}

export function isSameOrder(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((key, index) => key === right[index]);
}

function fill<Container extends JsonContainer>(container: Container, entries: Entries): Container {
  for (const [key, { value, spelling }] of entries) {
    setOwn(container, String(key), value);
    if (spelling !== undefined) noteSpelling(container, key, spelling);
  }
  return container;
}

function findLostTags(object: JsonObject, keys: readonly string[], original: JsonObject): [string, string][] {
  return keys.flatMap((key) => {
    const tag = tagOf(original, key);
    return tag && !tagOf(object, key) && isEqualJson(object[key], original[key]) ? [[key, tag]] : [];
  });
}

/** JavaScript moves a key such as `404` to the front of a plain copy, so the original's order is restored. */
function orderLike(object: JsonObject, keys: string[], original: JsonObject): string[] {
  if (hasNotedKeyOrder(object) || !keys.some(isIndexLike)) return keys;
  const kept = keysInOrder(original).filter((key) => Object.hasOwn(object, key));
  const named = (list: string[]) => list.filter((key) => !isIndexLike(key) && Object.hasOwn(original, key));
  return isSameOrder(named(keys), named(kept)) ? [...new Set([...kept, ...keys])] : keys;
}

/** Too large for JavaScript to be sure of its digits. */
function isLong(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The spelling of each long number, or nothing where two that differ have been rounded to the same. */
function collectLongNumbers(container: unknown, found: Map<number, string | undefined>) {
  if (!isContainer(container)) return found;
  for (const key of Object.keys(container)) {
    const { value, spelling } = spelledAt(container, key);
    if (!isLong(value)) collectLongNumbers(value, found);
    else found.set(value, found.has(value) && found.get(value) !== spelling ? undefined : spelling);
  }
  return found;
}
