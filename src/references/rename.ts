import { renameKeys, setAll } from '../document/edit.js';
import { asObject } from '../document/json.js';
import { joinPointer, parentPointer, refToPointer, valueAt } from '../document/pointer.js';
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
  // A link may name an operation by its path, though it is written in the path item that the path refers to.
  const references = listReferences(document).map((each) =>
    each.form === 'operationRef' && each.target
      ? { ...each, target: refToPointer(each.text) ?? each.target }
      : each,
  );
  const retargeted = retarget(document, references, moveAll(moves));
  const parents = new Set([...keys.keys()].map(parentPointer));
  return setAll(
    retargeted,
    [...parents].map((parent) => [
      parent,
      renameKeys(asObject(valueAt(retargeted, parent)), (key) => keys.get(joinPointer(parent, key)) ?? key),
    ]),
  );
}
