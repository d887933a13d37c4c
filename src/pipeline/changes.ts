import { getOwn, isObject, type JsonObject } from '../document/json.js';
import { keysInOrder } from '../document/notation.js';
import { joinPointer } from '../document/pointer.js';

/** One difference between two documents. A removed value is pointed at where it was. */
export interface Change {
  readonly kind: 'added' | 'removed' | 'replaced';
  readonly pointer: string;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** Lists differences. Transforms share what they leave alone, so only what they touched is looked at. */
export function listChanges(before: unknown, after: unknown, pointer = ''): Change[] {
  if (Object.is(before, after)) return [];
  if (before === undefined) return [{ kind: 'added', pointer, after }];
  if (after === undefined) return [{ kind: 'removed', pointer, before }];
  if (Array.isArray(before) && Array.isArray(after)) return listItemChanges(before, after, pointer);
  if (isObject(before) && isObject(after)) return listKeyChanges(before, after, pointer);
  return [{ kind: 'replaced', pointer, before, after }];
}

function listKeyChanges(before: JsonObject, after: JsonObject, pointer: string): Change[] {
  const [oldKeys, newKeys] = [keysInOrder(before), keysInOrder(after)];
  const keys = [...new Set([...oldKeys, ...newKeys])];
  const hasSameKeys = keys.length === oldKeys.length && keys.length === newKeys.length;
  const changes = keys
    .filter((key) => getOwn(before, key) !== getOwn(after, key))
    .flatMap((key) => listChanges(getOwn(before, key), getOwn(after, key), joinPointer(pointer, key)));
  const isReordered = hasSameKeys && oldKeys.some((key, index) => key !== newKeys[index]);
  return isReordered ? [{ kind: 'replaced', pointer, before, after }, ...changes] : changes;
}

/** Items that are in both lists anchor the comparison, so one removal does not shift all that follow. */
function listItemChanges(before: readonly unknown[], after: readonly unknown[], pointer: string): Change[] {
  const [oldItems, newItems] = [new Set(before), new Set(after)];
  const changes: Change[][] = [];
  let [from, to] = [0, 0];
  while (from < before.length || to < after.length) {
    const isKept = from < before.length && newItems.has(before[from]);
    const wasThere = to < after.length && oldItems.has(after[to]);
    if (from === before.length || (to < after.length && isKept && !wasThere)) {
      changes.push(listChanges(undefined, after[to], joinPointer(pointer, to++)));
    } else if (to === after.length || (!isKept && wasThere)) {
      changes.push(listChanges(before[from], undefined, joinPointer(pointer, from++)));
    } else if (isKept && before[from] !== after[to]) {
      return [{ kind: 'replaced', pointer, before, after }];
    } else {
      changes.push(listChanges(before[from++], after[to], joinPointer(pointer, to++)));
    }
  }
  return changes.flat();
}
