import type { JsonObject } from '../../document/json.js';
import { mayHoldReference } from '../syntax.js';

/** What reading needs to know of all the data in a file, gathered in one walk. */
export interface Census {
  /** Fewer keys than the text has means that `JSON.parse` dropped a duplicate. */
  readonly keyCount: number;
  readonly references: readonly unknown[];
}

export function takeCensus(root: unknown): Census {
  const references: unknown[] = [];
  let keyCount = 0;

  function count(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) count(value[index]);
      return;
    }
    for (const key in value) {
      keyCount++;
      const child = (value as JsonObject)[key];
      if (mayHoldReference(key)) references.push(child);
      count(child);
    }
  }

  count(root);
  return { keyCount, references };
}
