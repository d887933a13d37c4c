/** Keeps references working through a conversion, without the rules having to say what they move. */

import { toComponentName } from '../document/components.js';
import { setAll } from '../document/edit.js';
import { isObject, type JsonObject } from '../document/json.js';
import { COMPONENT_SECTIONS, type ComponentKind } from '../document/nodes.js';
import { joinPointer, pointerToRef, refToPointer, splitPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { type Node, walk } from '../document/walk.js';
import { toSchemaObject } from './keywords.js';
import { findReferrers, mapReferences } from './map-references.js';

export interface Relinker {
  /** Learns what became of a node. */
  note(node: Node, converted: JsonObject): void;
  /** Points each reference at where its target is now. A target that is gone becomes a component. */
  mend(converted: OpenApiDocument): OpenApiDocument;
}

export function createRelinker(original: OpenApiDocument, to: Version): Relinker {
  const targets = findReferrers(original);
  const outcomes = new Map<string, JsonObject>();

  function mend(converted: OpenApiDocument): OpenApiDocument {
    const moved = new Map<string, unknown>();
    for (const pointer of targets.keys()) {
      const [target, found] = [
        outcomes.get(pointer) ?? valueAt(original, pointer),
        valueAt(converted, pointer),
      ];
      // A boolean schema that became an object is still in its place.
      const isInPlace = target === found || (typeof target === 'boolean' && found !== undefined);
      if (target !== undefined && !isInPlace) moved.set(pointer, target);
    }
    return moved.size > 0 ? follow(converted, moved, to) : converted;
  }

  return {
    mend,
    note({ pointer }, converted) {
      if (targets.has(pointer)) outcomes.set(pointer, converted);
    },
  };
}

/** Conversions share what they move, so a target is found again by its identity. */
function follow(document: OpenApiDocument, moved: Map<string, unknown>, to: Version): OpenApiDocument {
  const wanted = new Set(moved.values());
  const places = new Map<unknown, string>();
  walk(document, {
    any({ value, pointer }) {
      if (wanted.has(value) && !places.has(value)) places.set(value, pointer);
    },
  });
  const added = new Map<string, { value: unknown; kind: ComponentKind }>();
  const lastSuffixes = new Map<string, number>();

  function addComponent(pointer: string, value: unknown, kind: ComponentKind): string {
    const section = kind === 'PathItem' && to === '3.0' ? 'x-pathItems' : COMPONENT_SECTIONS[kind];
    const base = joinPointer('/components', section, nameFor(pointer));
    let place = base;
    for (
      let suffix = lastSuffixes.get(base) ?? 2;
      added.has(place) || valueAt(document, place) !== undefined;
      suffix++
    ) {
      place = `${base}${suffix}`;
      lastSuffixes.set(base, suffix);
    }
    added.set(place, { value: kind === 'Schema' ? toSchemaObject(value) : value, kind });
    places.set(value, place);
    return place;
  }

  function relink(ref: string, kind: ComponentKind | 'Operation'): string {
    const pointer = refToPointer(ref) ?? '';
    const target = moved.get(pointer);
    if (target === undefined) return ref;
    const place =
      places.get(target) ?? (kind === 'Operation' ? undefined : addComponent(pointer, target, kind));
    return place === undefined ? ref : pointerToRef(place);
  }

  const relinked = mapReferences(document, relink);
  const components: [string, unknown][] = [];
  // A new component may refer to more that is gone, which the map then grows by.
  for (const [place, { value, kind }] of added) {
    components.push([place, isObject(value) ? mapReferences(value, relink, kind) : value]);
  }
  return setAll(relinked, components);
}

function nameFor(pointer: string): string {
  const name = splitPointer(pointer).findLast((key) => !/^(\d+|schema|items|allOf|anyOf|oneOf)$/.test(key));
  return toComponentName(name || 'Moved');
}
