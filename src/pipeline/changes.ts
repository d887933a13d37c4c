import { getOwn, isObject, type JsonObject } from '../document/json.js';
import { keysInOrder } from '../document/notation.js';
import { escapeToken } from '../document/pointer.js';

/** One difference between two documents. A removed value is pointed at where it was. */
export interface Change {
  readonly kind: 'added' | 'removed' | 'replaced';
  readonly pointer: string;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** Lists differences. Transforms share what they leave alone, so only what they touched is looked at. */
export function listChanges(before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  compare(before, after, '', changes);
  return changes;
}

function compare(before: unknown, after: unknown, pointer: string, changes: Change[]): void {
  if (Object.is(before, after)) return;
  if (before === undefined) changes.push({ kind: 'added', pointer, after });
  else if (after === undefined) changes.push({ kind: 'removed', pointer, before });
  else if (Array.isArray(before) && Array.isArray(after)) compareItems(before, after, pointer, changes);
  else if (isObject(before) && isObject(after)) compareKeys(before, after, pointer, changes);
  else changes.push({ kind: 'replaced', pointer, before, after });
}

function compareKeys(before: JsonObject, after: JsonObject, pointer: string, changes: Change[]): void {
  const oldKeys = keysInOrder(before);
  const newKeys = keysInOrder(after);
  const added = newKeys.filter((key) => !Object.hasOwn(before, key));
  const hasSameKeys = added.length === 0 && oldKeys.length === newKeys.length;
  if (hasSameKeys && oldKeys.some((key, index) => key !== newKeys[index])) {
    changes.push({ kind: 'replaced', pointer, before, after });
  }
  for (const key of oldKeys) {
    const value = getOwn(after, key);
    if (value !== before[key]) compare(before[key], value, `${pointer}/${escapeToken(key)}`, changes);
  }
  for (const key of added) compare(undefined, after[key], `${pointer}/${escapeToken(key)}`, changes);
}

/** Items that are in both lists anchor the comparison, so one removal does not shift all that follow. */
function compareItems(
  before: readonly unknown[],
  after: readonly unknown[],
  pointer: string,
  changes: Change[],
): void {
  const [oldItems, newItems] = [new Set(before), new Set(after)];
  const countBefore = changes.length;
  let [from, to] = [0, 0];
  while (from < before.length || to < after.length) {
    const isKept = from < before.length && newItems.has(before[from]);
    const wasThere = to < after.length && oldItems.has(after[to]);
    if (from === before.length || (to < after.length && isKept && !wasThere)) {
      compare(undefined, after[to], `${pointer}/${to++}`, changes);
    } else if (to === after.length || (!isKept && wasThere)) {
      compare(before[from], undefined, `${pointer}/${from++}`, changes);
    } else if (isKept && before[from] !== after[to]) {
      changes.splice(countBefore, changes.length, { kind: 'replaced', pointer, before, after });
      return;
    } else {
      compare(before[from++], after[to], `${pointer}/${to++}`, changes);
    }
  }
}
