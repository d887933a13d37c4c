import { renameKeys, setAll } from '../document/edit.js';
import { asObject } from '../document/json.js';
import { joinPointer, parentPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { listReferences } from './list.js';
import { moveAll, retarget } from './rewrite.js';

/**
 * Gives the entry at each pointer a new key, in its old place, and makes all references to it or into it follow.
 * No entry may lie within another.
 */
export function renameAt(document: OpenApiDocument, keys: ReadonlyMap<string, string>): OpenApiDocument {
  if (keys.size === 0) return document;
  const moves = new Map(
    [...keys].map(([pointer, key]) => [pointer, joinPointer(parentPointer(pointer), key)]),
  );
  const retargeted = retarget(document, listReferences(document), moveAll(moves));
  const parents = new Set([...keys.keys()].map(parentPointer));
  return setAll(
    retargeted,
    [...parents].map((parent) => [
      parent,
      renameKeys(asObject(valueAt(retargeted, parent)), (key) => keys.get(joinPointer(parent, key)) ?? key),
    ]),
  );
}
