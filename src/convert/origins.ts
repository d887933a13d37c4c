import { getOwn, isContainer, isObject, type JsonContainer } from '../document/json.js';
import { noteOrigin } from '../document/notation.js';
import { isWithin, joinPointer, valueAt } from '../document/pointer.js';
import { isSwagger } from '../document/version.js';
import type { Trace } from './trace.js';

/** Notes where each member that a conversion moved or renamed was, so that the writer keeps its text. */
export function noteOrigins(original: object, converted: object, trace: Trace): void {
  // A parameter of 2.0 changes too much for the writer to recognise it in its list.
  const notesAllItems = isSwagger(original);

  /** `base` is the pointer of the closest collection that the original has too. `old` is that, if it is this one. */
  function visit(container: JsonContainer, pointer: string, base: string, old: unknown): void {
    for (const [key, value] of Object.entries(container)) {
      const same = getOwn(old, key);
      if (value === same) continue;
      const [place, sameSource] = [joinPointer(pointer, key), joinPointer(base, key)];
      const hasStayed = isObject(old) && same !== undefined;
      const source = hasStayed ? sameSource : trace(place);
      const before = hasStayed ? same : source === base ? undefined : valueAt(original, source);
      const hasMoved = !hasStayed && (notesAllItems || !old || source !== sameSource);
      if (before !== undefined && hasMoved)
        noteOrigin(container, key, isWithin(source, base) ? `.${source.slice(base.length)}` : source);
      if (!isContainer(value) || value === before) continue;
      if (isContainer(before) && isObject(before) === isObject(value)) visit(value, place, source, before);
      else visit(value, place, base, undefined);
    }
  }
  if (converted !== original) visit(converted as JsonContainer, '', '', original);
}
