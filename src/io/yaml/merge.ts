import { isObject, setOwn } from '../../document/json.js';
import { carrySpelling, keysInOrder } from '../../document/notation.js';

/** Adds the keys that `object` lacks, and returns them. Nothing if `merged` is not made of mappings. */
export function mergeInto(
  object: Record<string, unknown>,
  merged: unknown,
  willAdd?: (key: string) => void,
): Set<string> | undefined {
  const added = new Set<string>();
  for (const mapping of Array.isArray(merged) ? merged : [merged]) {
    if (!isObject(mapping)) return undefined;
    for (const key of keysInOrder(mapping)) {
      if (Object.hasOwn(object, key)) continue;
      willAdd?.(key);
      added.add(key);
      setOwn(object, key, mapping[key]);
      carrySpelling(mapping, key, object, key);
    }
  }
  return added;
}
