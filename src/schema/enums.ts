import { cached } from '../document/cached.js';
import { toPlainJson } from '../document/edit.js';
import { canonicalJson, isEqualJson } from '../document/equal.js';

/** Up to this length, going through the list is faster than making a set. */
const SHORT = 16;

const sets = new WeakMap<readonly unknown[], Set<string>>();

/** Whether a value equals a member, as far as JavaScript's numbers can tell. */
export function isInEnum(value: unknown, members: readonly unknown[]): boolean {
  if (members.length <= SHORT) return members.some((member) => isEqualJson(member, value));
  const set = cached(sets, members, () => new Set(members.map((each) => canonicalJson(toPlainJson(each)))));
  return set.has(canonicalJson(value));
}
