import { objectFrom } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { getOwn, isContainer, isObject, type JsonObject } from '../document/json.js';
import { carrySpelling, keysInOrder } from '../document/notation.js';
import { shapeOf } from './apply.js';
import { joinJsonPath } from './json-path.js';
import type { Overlay, OverlayAction } from './overlay.js';

/** The Overlay 1.1 document that turns `before` into `after`. Overlays cannot say in which order keys stand. */
export function overlayBetween(before: object, after: object, { title }: { title: string }): Overlay {
  const actions = [...actionsBetween(before, after, '$')];
  // An overlay must have an action.
  if (actions.length === 0) actions.push({ target: '$', description: 'Nothing changes.', update: {} });
  return { overlay: '1.1.0', info: { title, version: '1.0.0' }, actions };
}

function actionsBetween(before: unknown, after: unknown, target: string): Iterable<OverlayAction> {
  if (before === after) return [];
  if (Array.isArray(before) && Array.isArray(after)) return itemActions(before, after, target);
  return isObject(before) && isObject(after) ? keyActions(before, after, target) : [];
}

function* keyActions(before: JsonObject, after: JsonObject, target: string): Generator<OverlayAction> {
  for (const [key, old] of Object.entries(before)) {
    const value = getOwn(after, key);
    if (old === undefined || old === value) continue;
    const isGone = value === undefined || shapeOf(old) !== shapeOf(value);
    if (isGone) yield { target: joinJsonPath(target, key), remove: true };
    else yield* actionsBetween(old, value, joinJsonPath(target, key));
  }
  const written = keysInOrder(after).filter((key) => {
    const [old, value] = [getOwn(before, key), after[key]];
    return value !== undefined && value !== old && !isMergeable(old, value);
  });
  const update = objectFrom(written.map((key) => [key, after[key]]));
  for (const key of written) carrySpelling(after, key, update, key);
  if (written.length > 0) yield { target, update };
}

/** An overlay cannot insert. So old items are changed or removed to give the start of the new list. */
function* itemActions(before: unknown[], after: unknown[], target: string): Generator<OverlayAction> {
  const [oldItems, newItems] = [new Set(before), new Set(after)];
  const removed: number[] = [];
  let done = 0;
  for (const [index, old] of before.entries()) {
    const value = after[done];
    const isEdited = isMergeable(old, value) && !oldItems.has(value) && !newItems.has(old);
    if (isEdited) yield* actionsBetween(old, value, joinJsonPath(target, index));
    if (isEdited || isEqualJson(old, value)) done++;
    else removed.push(index);
  }
  if (done === 0 && removed.length > 1) yield { target: `${target}[*]`, remove: true };
  else for (const index of removed.reverse()) yield { target: joinJsonPath(target, index), remove: true };

  const update = after.slice(done);
  for (const index of update.keys()) carrySpelling(after, done + index, update, index);
  if (update.length > 0) yield { target, update };
}

function isMergeable(old: unknown, value: unknown): boolean {
  return isContainer(old) && shapeOf(old) === shapeOf(value);
}
