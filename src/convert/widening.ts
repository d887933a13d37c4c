/** A schema that admits more makes a `oneOf` or `not` above it admit less, and a valid value could fail. */
import { removeKeys } from '../document/edit.js';
import { asList, type JsonObject } from '../document/json.js';
import { parentPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { replaceWithRule } from './keywords.js';
import type { Lose } from './loss.js';
import { findReferrers } from './relink.js';

/** The pointers of each `oneOf` and `not` that holds one of the given schemas, or leads to one by reference. */
export function findWidenedExclusions(document: object, pointers: readonly string[]): Set<string> {
  if (pointers.length === 0) return new Set();
  const referrers = findReferrers(document);
  const widened = new Set(pointers);
  for (const pointer of widened) {
    widened.add(parentPointer(pointer));
    for (const node of referrers.get(pointer) ?? []) if (node.kind === 'Schema') widened.add(node.pointer);
  }
  return new Set([...widened].filter((pointer) => /\/(oneOf|not)$/.test(pointer)));
}

export function relaxExclusions(
  original: JsonObject,
  { pointer }: Node,
  widened: ReadonlySet<string>,
  lose: Lose,
): JsonObject {
  let schema = original;
  if (widened.has(`${pointer}/not`)) {
    lose('not', 'Its schema admits more in 3.0 and would refuse valid values, so "not" was dropped.');
    schema = removeKeys(schema, 'not');
  }
  if (widened.has(`${pointer}/oneOf`) && asList(schema.oneOf).length > 1) {
    lose('oneOf', 'A branch admits more in 3.0 and may overlap the others, so "oneOf" became "anyOf".');
    schema = replaceWithRule(schema, 'oneOf', { anyOf: schema.oneOf });
  }
  return schema;
}
