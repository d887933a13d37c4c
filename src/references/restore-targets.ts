import upperFirst from 'lodash-es/upperFirst.js';
import { canAddComponents, componentPointer, createNamer, isComponentName } from '../document/components.js';
import { setAll } from '../document/edit.js';
import { getOwn } from '../document/json.js';
import { COMPONENT_SECTIONS, isComponentKind, kindAt, type NodeKind } from '../document/nodes.js';
import { type Located, parentPointer, pointerToRef } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { baseOf, toRef } from './find.js';
import { listReferences, type ResolvedReference } from './list.js';
import { createResolver } from './resolver.js';
import { moveAll } from './rewrite.js';

/**
 * Bundlers write a shared part at its first use and refer to it there, as `#/paths/…`. When that place is
 * removed and others still need the part, this brings it back from `before` as a component.
 */
export function restoreTargets(before: OpenApiDocument, after: OpenApiDocument): OpenApiDocument {
  const moves = new Map<string, string>();
  const move = moveAll(moves);
  const freeName = createNamer(before);
  let document = after;

  // What is brought back may itself refer to something that is gone.
  for (let lost = findLost(before, document); lost.length > 0; lost = findLost(before, document)) {
    const edits: [string, unknown][] = [];
    for (const { use, target } of lost) {
      const kind = kindAt(target.pointer) ?? (use.form === 'ref' ? use.node.kind : undefined);
      const holder = parentPointer(use.pointer);
      if (kind === 'Operation' || kind === 'PathItem') edits.push([holder, undefined]);
      else if (move(target.pointer) !== target.pointer)
        edits.push([use.pointer, pointerToRef(move(target.pointer))]);
      else {
        const section = sectionFor(kind, document);
        const home = section
          ? componentPointer(section, freeName(section, nameFor(target.value, kind)))
          : holder;
        moves.set(target.pointer, home);
        edits.push([home, target.value]);
        if (section) edits.push([use.pointer, pointerToRef(home)]);
      }
    }
    const edited = setAll(document, edits);
    if (edited === document) break;
    document = edited;
  }
  return document;
}

/** References that resolved before and no longer do, those to outer values first. */
function findLost(
  before: OpenApiDocument,
  after: OpenApiDocument,
): { use: ResolvedReference; target: Located }[] {
  const unresolved = listReferences(after).filter(
    ({ form, target }) =>
      target === undefined && (form === 'ref' || form === 'extension' || form === 'mapping'),
  );
  if (unresolved.length === 0) return [];
  const resolver = createResolver(before);
  return unresolved
    .flatMap((use) => {
      const target = resolver.resolve(toRef(use.form, use.text), baseOf(use));
      return typeof target === 'object' ? [{ use, target }] : [];
    })
    .sort((left, right) => left.target.pointer.length - right.target.pointer.length);
}

function sectionFor(kind: NodeKind | undefined, document: OpenApiDocument) {
  if (!kind || !isComponentKind(kind) || (kind === 'MediaType' && versionOf(document) < '3.2'))
    return undefined;
  return canAddComponents(document, COMPONENT_SECTIONS[kind]) ? COMPONENT_SECTIONS[kind] : undefined;
}

/** Taken from the part itself: a name made from its old place would give the removed path away. */
function nameFor(value: unknown, kind: NodeKind | undefined): string {
  const own = getOwn(value, 'title') ?? getOwn(value, 'name');
  const name = typeof own === 'string' ? own.split(' ').map(upperFirst).join('') : '';
  return isComponentName(name) ? name : `Shared${kind}`;
}
