import type { JsonObject } from '../document/json.js';

/**
 * A flat record of every key and value in a tree. The writer copies the text of whatever has kept its
 * identity, so it must know if someone has changed a source's data in place.
 */
export interface Snapshot {
  readonly keyCount: number;
  isIntact(): boolean;
  /** Whether any key of this name, at any depth, holds a value that passes the test. */
  some(key: string, test: (value: unknown) => boolean): boolean;
}

export function takeSnapshot(root: unknown): Snapshot {
  // An object is followed by its keys and values and then by END; a list by its length and its items.
  const END = null;
  const record: unknown[] = [];
  let keyCount = 0;
  let cursor = 0;

  function add(value: unknown): void {
    record.push(value);
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) {
      record.push(value.length);
      for (let index = 0; index < value.length; index++) add(value[index]);
      return;
    }
    for (const key in value) {
      keyCount++;
      record.push(key);
      add((value as JsonObject)[key]);
    }
    record.push(END);
  }

  function matches(value: unknown): boolean {
    if (!Object.is(record[cursor++], value)) return false;
    if (typeof value !== 'object' || value === null) return true;
    if (Array.isArray(value)) return record[cursor++] === value.length && value.every(matches);
    for (const key in value) {
      if (record[cursor++] !== key || !matches((value as JsonObject)[key])) return false;
    }
    return record[cursor++] === END;
  }

  add(root);
  return {
    keyCount,
    isIntact() {
      cursor = 0;
      return matches(root);
    },
    some(key, test) {
      for (let index = record.indexOf(key); index >= 0; index = record.indexOf(key, index + 1)) {
        if (test(record[index + 1])) return true;
      }
      return false;
    },
  };
}
