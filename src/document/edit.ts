/**
 * Copy-on-write edits. Each returns its input when nothing changes, shares all it leaves alone,
 * and keeps number spellings and key order. Setting `undefined` removes.
 */
import { hasToJson, isEqualJson } from './equal.js';
import {
  asObject,
  getOwn,
  isContainer,
  isIndexLike,
  isObject,
  type JsonObject,
  readyForStatuses,
  setOwn,
} from './json.js';
import { carrySpelling, copyNotation, keysInOrder, noteKeyOrder } from './notation.js';
import { splitPointer } from './pointer.js';

export function setKey<Target extends object>(object: Target, key: string, value: unknown): Target {
  return setKeys(object, [[key, value]]);
}

export function setKeys<Target extends object>(
  object: Target,
  entries: Iterable<readonly [key: string, value: unknown]>,
): Target {
  let copy: Record<string, unknown> | undefined;
  for (const [key, value] of entries) {
    if (Object.is(getOwn(copy ?? object, key), value)) continue;
    copy ??= shallowCopy(object as JsonObject, key);
    if (value === undefined) delete copy[key];
    else setOwn(copy, key, value);
  }
  return (copy ?? object) as Target;
}

/** From about this many keys, a loop copies several times as fast as spreading does. */
const MANY_KEYS = 100;

/** A copy, with its notes, that is about to be given `key`. */
export function shallowCopy(object: JsonObject, key: string): Record<string, unknown> {
  const names = Object.keys(object);
  const isStatus = isIndexLike(key);
  if (!isStatus && names.length < MANY_KEYS) return copyNotation(object, { ...object });
  const copy = isStatus ? readyForStatuses({}) : {};
  for (const name of names) setOwn(copy, name, object[name]);
  return copyNotation(object, copy);
}

export function removeKeys<Target extends object>(object: Target, ...keys: string[]): Target {
  return setKeys(
    object,
    keys.map((key) => [key, undefined]),
  );
}

/** The same entries under new names, each in its old place. */
export function renameKeys<Target extends object>(object: Target, rename: (key: string) => string): Target {
  const source = object as JsonObject;
  const names = keysInOrder(source).map((key) => [key, rename(key)] as const);
  if (names.every(([from, to]) => from === to)) return object;
  const copy = objectFrom(names.map(([from, to]) => [to, source[from]]));
  for (const [from, to] of names) carrySpelling(source, from, copy, to);
  return copy as Target;
}

/** Like `Object.fromEntries`, but keys such as `404` and `200` will be written in the given order too. */
export function objectFrom(entries: readonly (readonly [key: string, value: unknown])[]): JsonObject {
  const object = Object.fromEntries(entries);
  const keys = entries.map(([key]) => key);
  if (keys.some(isIndexLike)) noteKeyOrder(object, keys);
  return object;
}

export function mapValues<Target extends object>(
  object: Target,
  change: (value: unknown, key: string) => unknown,
): Target {
  const changes: [string, unknown][] = [];
  for (const key in object) {
    const value = object[key];
    const changed = change(value, key);
    if (!Object.is(changed, value)) changes.push([key, changed]);
  }
  return changes.length > 0 ? setKeys(object, changes) : object;
}

export function mapItems<Item>(
  list: readonly Item[],
  change: (item: Item, index: number) => Item | undefined,
): Item[] {
  const changed = list.map((item, index) => change(item, index));
  if (changed.every((item, index) => Object.is(item, list[index]))) return list as Item[];
  const copy: Item[] = [];
  changed.forEach((item, index) => {
    if (item !== undefined) carrySpelling(list, index, copy, copy.push(item) - 1);
  });
  return copy;
}

export function filterItems<Item>(list: readonly Item[], keep: (item: Item) => boolean): Item[] {
  return mapItems(list, (item) => (keep(item) ? item : undefined));
}

/** `current` if `wanted` says the same, so that a repeated edit changes nothing. */
export function keepIfEqual<Value>(current: unknown, wanted: Value): Value {
  return isEqualJson(current, wanted) ? (current as Value) : wanted;
}

/** Sets the value at a pointer, creating missing objects on the way. In a loop, use `setAll`. */
export function setAt<Root extends object>(root: Root, pointer: string, value: unknown): Root {
  return setAll(root, [[pointer, value]]);
}

interface EditTree {
  replacement?: { value: unknown };
  children?: Map<string, EditTree>;
}

/**
 * Makes many edits in one pass, copying each container once. Pointers refer to `root` as it is now,
 * and an edit below another applies to that one's new value.
 */
export function setAll<Root extends object>(
  root: Root,
  edits: Iterable<readonly [pointer: string, value: unknown]>,
): Root {
  const tree: EditTree = {};
  for (const [pointer, value] of edits) {
    let branch = tree;
    for (const key of splitPointer(pointer)) {
      branch.children ??= new Map();
      if (!branch.children.has(key)) branch.children.set(key, {});
      branch = branch.children.get(key) as EditTree;
    }
    branch.replacement = { value };
  }
  return applyEdits(root, tree) as Root;
}

function applyEdits(current: unknown, { replacement, children }: EditTree): unknown {
  const value = replacement ? replacement.value : current;
  if (!children || (replacement && value === undefined)) return value;
  if (Array.isArray(value)) {
    return mapItems(value, (item, index) => {
      const edits = children.get(String(index));
      return edits ? applyEdits(item, edits) : item;
    });
  }
  const object = asObject(value);
  const entries: [string, unknown][] = [];
  for (const [key, edits] of children) entries.push([key, applyEdits(getOwn(object, key), edits)]);
  const edited = setKeys(object, entries);
  return edited === object ? value : edited;
}

/** A copy that shares no list or object, for telling later whether the original was changed in place. */
export function deepCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(deepCopy) as Value;
  if (!isObject(value) || hasToJson(value)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) if (isContainer(copy[key])) setOwn(copy, key, deepCopy(copy[key]));
  return copyNotation(value, copy) as Value;
}

/** Replaces dates, builders and whatever else has `toJSON` with the JSON it stands for. */
export function toPlainJson(value: unknown): unknown {
  if (!isContainer(value)) return value;
  if (hasToJson(value)) return value.toJSON();
  if (Array.isArray(value)) return mapItems(value, toPlainJson);
  return mapValues(value, toPlainJson);
}
