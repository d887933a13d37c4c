import { getOwn, isContainer, type JsonObject } from './json.js';
import { spellingOf } from './notation.js';

/**
 * Equality of JSON values: key order and keys set to `undefined` do not count.
 * Lodash's `isEqual` would count the latter, and takes longer to load than a small build takes to run.
 */
export function isEqualJson(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isContainer(left) || !isContainer(right)) return false;
  if (Array.isArray(left) || Array.isArray(right)) {
    return (
      Array.isArray(left) &&
      Array.isArray(right) &&
      left.length === right.length &&
      left.every((item, index) => isEqualJson(item, right[index]))
    );
  }
  if (hasToJson(left) || hasToJson(right)) return JSON.stringify(left) === JSON.stringify(right);
  return (
    Object.keys(left).every((key) => isEqualJson(getOwn(left, key), getOwn(right, key))) &&
    Object.keys(right).every((key) => Object.hasOwn(left, key) || getOwn(right, key) === undefined)
  );
}

/** A text that two JSON values share exactly if they are equal. Long integers count with all their digits. */
export function canonicalJson(value: unknown): string {
  if (!isContainer(value)) return String(JSON.stringify(value));
  const memberAt = (key: string) => {
    const member = getOwn(value, key);
    const isLong = Number.isInteger(member) && !Number.isSafeInteger(member);
    return (isLong && spellingOf(value, key)) || canonicalJson(member);
  };
  const keys = Object.keys(value);
  if (Array.isArray(value)) return `[${keys.map(memberAt)}]`;
  return `{${keys.sort().map((key) => `${JSON.stringify(key)}:${memberAt(key)}`)}}`;
}

/** Dates and builders stand for the JSON they turn into. */
export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return isContainer(value) && typeof (value as JsonObject).toJSON === 'function';
}
