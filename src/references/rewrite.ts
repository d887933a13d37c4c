import { componentAt } from '../document/components.js';
import { renameKeys, setAll } from '../document/edit.js';
import { asObject } from '../document/json.js';
import { ancestorsOf, decodeFragment, parentPointer, pointerToRef, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { toRef, type Use } from './list.js';

/** Where the value at a pointer is going to be. */
export type Move = (pointer: string) => string;

/** Rewrites uses to follow targets that move. The targets themselves are the caller's to move. */
export function retarget(document: OpenApiDocument, uses: readonly Use[], move: Move): OpenApiDocument {
  const edits: [string, unknown][] = [];
  const requirements = new Map<string, Map<string, string>>();
  for (const use of uses) {
    const text = movedText(use, move);
    if (text === use.text) continue;
    const holder = parentPointer(use.pointer);
    if (use.form !== 'scheme') edits.push([use.pointer, text]);
    else requirements.set(holder, (requirements.get(holder) ?? new Map()).set(use.text, text));
  }
  for (const [pointer, names] of requirements) {
    edits.push([
      pointer,
      renameKeys(asObject(valueAt(document, pointer)), (name) => names.get(name) ?? name),
    ]);
  }
  return setAll(document, edits);
}

/** A move of whole values, each with all that is in it. */
export function moveAll(moves: ReadonlyMap<string, string>): Move {
  return (pointer) => {
    const moved = ancestorsOf(pointer).find((ancestor) => moves.has(ancestor));
    return moved === undefined ? pointer : moves.get(moved) + pointer.slice(moved.length);
  };
}

function movedText({ form, text, target }: Use, move: Move): string {
  const moved = target === undefined || form === 'operationId' ? target : move(target);
  if (moved === undefined || target === undefined || moved === target) return text;
  if (toRef(form, text) !== text) return componentAt(moved)?.name ?? text;
  // An anchor or an `$id` travels with its schema. Only a pointer, which may start at an `$id`, needs a change.
  const hash = text.indexOf('#/');
  if (hash === -1) return text;
  const start = target.slice(0, -decodeFragment(text.slice(hash + 1)).length);
  const rest = moved.slice(move(start).length);
  return target.slice(start.length) === rest ? text : text.slice(0, hash) + pointerToRef(rest);
}
