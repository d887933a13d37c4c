import type { JsonObject } from '../document/json.js';

/**
 * A flat record of every key and value in a tree. The writer copies the text of whatever has kept its
 * identity, so it must know if someone has changed a source's data in place.
 */
export interface Snapshot {
  readonly keyCount: number;
  isIntact(): boolean;
  /** What is under any key named `$ref` or `discriminator`, gathered on the way to spare a second walk. */
  readonly references: readonly unknown[];
}

export function takeSnapshot(root: unknown): Snapshot {
  // An object is followed by its keys and values and then by END; a list by its length and its items.
  const END = null;
  const record: unknown[] = [];
  const references: unknown[] = [];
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
      const child = (value as JsonObject)[key];
      if (key === '$ref' || key === 'discriminator') references.push(child);
      record.push(key);
      add(child);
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
    references,
  };
}
