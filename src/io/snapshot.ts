import { isObject } from '../document/json.js';

/**
 * Records every key and value in a tree, and returns a test of whether all are still the same. The writer copies
 * the text of whatever has kept its identity, so it must know if someone has changed a source's data in place.
 */
export function takeSnapshot(root: unknown): () => boolean {
  // An object is followed by its keys and values and then by END; a list by its length and its items.
  const END = null;
  const record: unknown[] = [];
  let cursor = 0;

  function add(value: unknown): void {
    record.push(value);
    if (Array.isArray(value)) {
      record.push(value.length);
      for (const item of value) add(item);
    } else if (isObject(value)) {
      for (const key in value) {
        record.push(key);
        add(value[key]);
      }
      record.push(END);
    }
  }

  function matches(value: unknown): boolean {
    if (!Object.is(record[cursor++], value)) return false;
    if (Array.isArray(value)) return record[cursor++] === value.length && value.every(matches);
    if (!isObject(value)) return true;
    for (const key in value) if (record[cursor++] !== key || !matches(value[key])) return false;
    return record[cursor++] === END;
  }

  add(root);
  return () => {
    cursor = 0;
    return matches(root);
  };
}
