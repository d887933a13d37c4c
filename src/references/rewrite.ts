import { componentAt } from '../document/components.js';
import { renameKeys, setAll } from '../document/edit.js';
import { asObject } from '../document/json.js';
import type { NodeKind } from '../document/nodes.js';
import { ancestorsOf, decodeFragment, parentPointer, pointerToRef, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { findReferences, type ReferenceSite, toRef } from './find.js';
import type { ResolvedReference } from './list.js';

/** Where the value at a pointer is going to be. */
export type Move = (pointer: string) => string;

/** Gives each reference of a document, or of one node of the kind `rootKind`, the text that `change` returns. */
export function mapReferences<Root extends object>(
  root: Root,
  change: (site: ReferenceSite) => string,
  rootKind?: NodeKind,
): Root {
  return setReferences(root, findReferences(root, rootKind), change);
}

/** Rewrites references to follow targets that move. The targets themselves are the caller's to move. */
export function retarget(
  document: OpenApiDocument,
  references: readonly ResolvedReference[],
  move: Move,
): OpenApiDocument {
  return setReferences(document, references, (reference) => movedText(reference, move));
}

/** As `mapReferences`, for references that have been found already. */
export function setReferences<Root extends object, Site extends Omit<ReferenceSite, 'node'>>(
  root: Root,
  sites: readonly Site[],
  change: (site: Site) => string,
): Root {
  const edits: [string, unknown][] = [];
  const requirements = new Map<string, Map<string, string>>();
  for (const site of sites) {
    const text = change(site);
    if (text === site.text) continue;
    const holder = parentPointer(site.pointer);
    if (site.form !== 'security') edits.push([site.pointer, text]);
    else requirements.set(holder, (requirements.get(holder) ?? new Map()).set(site.text, text));
  }
  for (const [pointer, names] of requirements) {
    edits.push([pointer, renameKeys(asObject(valueAt(root, pointer)), (name) => names.get(name) ?? name)]);
  }
  return setAll(root, edits);
}

/** A move of whole values, each with all that is in it. */
export function moveAll(moves: ReadonlyMap<string, string>): Move {
  return (pointer) => {
    const moved = ancestorsOf(pointer).find((ancestor) => moves.has(ancestor));
    return moved === undefined ? pointer : moves.get(moved) + pointer.slice(moved.length);
  };
}

function movedText({ form, text, target }: ResolvedReference, move: Move): string {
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
