/** Keeps references working through a conversion, without the rules having to say what they move. */

import { toComponentName } from '../document/components.js';
import { setAll } from '../document/edit.js';
import { createNameFinder } from '../document/free-names.js';
import { addTo } from '../document/groups.js';
import { isObject, type JsonObject } from '../document/json.js';
import { COMPONENT_SECTIONS, type ComponentKind, isComponentKind, type NodeKind } from '../document/nodes.js';
import { joinPointer, pointerToRef, refToPointer, splitPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { type Node, walk } from '../document/walk.js';
import { findReferences, type ReferenceSite, targetKindOf } from '../references/find.js';
import { mapReferences } from '../references/rewrite.js';
import { toSchemaObject } from './keywords.js';

const RENAMED_DATA = [
  ['/x-example', '/example'],
  [/\/example(?=\/|$)/, '/examples/0'],
  ['/examples/0', '/example'],
  ['/const', '/enum/0'],
  ['/dataValue', '/value'],
] as const;

interface Relinker {
  /** Learns what became of a node. */
  note(node: Node, converted: JsonObject): void;
  /** Points each reference at where its target is now. A target that is gone becomes a component. */
  updateReferences(converted: OpenApiDocument): OpenApiDocument;
}

/** What a reference leads to, with its kind if it is a node. */
interface Target {
  readonly value: unknown;
  readonly kind?: NodeKind;
}

/** The pointers that references lead to, each with the nodes that hold such a reference. */
export function findReferrers(document: object): Map<string, Node[]> {
  const referrers = new Map<string, Node[]>();
  for (const { text, node } of findReferences(document)) {
    const pointer = refToPointer(text);
    if (pointer) addTo(referrers, pointer, node);
  }
  return referrers;
}

export function createRelinker(original: OpenApiDocument, to: Version): Relinker {
  const targets = findReferrers(original);
  const outcomes = new Map<string, Target>();

  function updateReferences(converted: OpenApiDocument): OpenApiDocument {
    const moved = new Map<string, Target>();
    for (const pointer of targets.keys()) {
      const target = outcomes.get(pointer) ?? { value: valueAt(original, pointer) };
      const found = valueAt(converted, pointer);
      // A boolean schema that became an object is still in its place, and so is a list or map of nodes.
      const isInPlace = target.value === found || (!target.kind && found !== undefined);
      if (target.value !== undefined && !isInPlace) moved.set(pointer, target);
    }
    return moved.size > 0 ? followTargets(converted, moved, to) : converted;
  }

  return {
    updateReferences,
    note({ pointer, kind }, value) {
      if (targets.has(pointer)) outcomes.set(pointer, { value, kind });
    },
  };
}

/** Conversions share what they move, so a target is found again by its identity. */
function followTargets(document: OpenApiDocument, moved: Map<string, Target>, to: Version): OpenApiDocument {
  const wanted = new Set([...moved.values()].map(({ value }) => value));
  const places = new Map<unknown, string>();
  walk(document, {
    any({ value, pointer }) {
      if (wanted.has(value) && !places.has(value)) places.set(value, pointer);
    },
  });
  const added = new Map<string, { value: unknown; kind: ComponentKind }>();
  const freeName = createNameFinder();

  function addComponent(pointer: string, value: unknown, kind: ComponentKind): string {
    const section = kind === 'PathItem' && to === '3.0' ? 'x-pathItems' : COMPONENT_SECTIONS[kind];
    const base = joinPointer('/components', section, nameFor(pointer));
    const place = freeName(base, (each) => added.has(each) || valueAt(document, each) !== undefined);
    added.set(place, { value: kind === 'Schema' ? toSchemaObject(value) : value, kind });
    places.set(value, place);
    return place;
  }

  function relink(site: ReferenceSite): string {
    const pointer = refToPointer(site.text) ?? '';
    const target = moved.get(pointer);
    if (!target) return site.text;
    const kind = targetKindOf(site) ?? target.kind;
    const place =
      places.get(target.value) ??
      (kind && isComponentKind(kind)
        ? addComponent(pointer, target.value, kind)
        : renamedData(pointer, target.value, document));
    return place === undefined ? site.text : pointerToRef(place);
  }

  const relinked = mapReferences(document, relink);
  const components: [string, unknown][] = [];
  // A new component may refer to other targets that are gone, so `added` grows during this loop.
  for (const [place, { value, kind }] of added) {
    components.push([place, isObject(value) ? mapReferences(value, relink, kind) : value]);
  }
  return setAll(relinked, components);
}

/** An extension may refer to data too, such as an example. That has no identity to find it by. */
function renamedData(pointer: string, value: unknown, document: OpenApiDocument): string | undefined {
  return RENAMED_DATA.map(([from, to]) => pointer.replace(from, to)).find(
    (each) => valueAt(document, each) === value,
  );
}

function nameFor(pointer: string): string {
  const name = splitPointer(pointer).findLast((key) => !/^(\d+|schema|items|allOf|anyOf|oneOf)$/.test(key));
  return toComponentName(name || 'Moved');
}
