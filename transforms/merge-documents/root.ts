/** Merges what stands at the root beside the paths: components, tags, tag groups and extensions. */

import { type Component, listComponents } from '../../src/document/components.js';
import { setAll, setKey } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { asList, asObject, getOwn, isExtension, isObject, type JsonObject } from '../../src/document/json.js';
import { X_WEBHOOKS } from '../../src/document/nodes.js';
import { ancestorsOf, joinPointer, valueAt } from '../../src/document/pointer.js';
import { eachSubschema } from '../../src/document/subschemas.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { listReferences } from '../../src/references/list.js';
import { createResolver } from '../../src/references/resolver.js';
import { type Guest, unite } from './paths.js';

/** Adds the components that the host lacks. Clashing ones have been renamed by now. */
export function mergeComponents(host: OpenApiDocument, guest: Guest): OpenApiDocument {
  const added = listComponents(guest.document).filter(({ pointer }) => valueAt(host, pointer) === undefined);
  reportRepeatedAddresses(host, added, guest);
  return setAll(
    host,
    added.map(({ pointer, value }) => [pointer, value]),
  );
}

/** An `$id` or anchor is a name that others outside may know, so it cannot be changed like a component's. */
function reportRepeatedAddresses(host: OpenApiDocument, added: readonly Component[], guest: Guest): void {
  const schemas = added.filter(({ section, value }) => section === 'schemas' && isObject(value));
  if (schemas.length === 0) return;
  const [theirs, ours] = [createResolver(host), createResolver(guest.document)];
  for (const { value, pointer } of schemas) {
    eachSubschema({ schema: asObject(value), pointer }, ({ schema }) => {
      const isAnchored = typeof schema.$anchor === 'string' && ours.resourceOf(schema).pointer === '';
      const address = isAnchored ? `#${schema.$anchor}` : schema.$id;
      const rival = typeof address === 'string' && address !== '' ? theirs.resolve(address) : undefined;
      if (typeof rival !== 'object' || rival.pointer === '') return;
      const message = `${guest.name} has a different schema that also goes by "${address}".`;
      guest.report(
        errorAt(rival.pointer, 'merge-conflict', message, 'Give one of them another $id or $anchor.'),
      );
    });
  }
}

/** Tags and tag groups are united by name. Where two describe a tag differently, the first wins. */
export function mergeTags(host: OpenApiDocument, { document }: Guest): OpenApiDocument {
  const groups = uniteByName(host['x-tagGroups'], document['x-tagGroups'], (own, other) => {
    const added = asList(other.tags).filter((tag) => !asList(own.tags).includes(tag));
    return unite(added.length > 0 ? setKey(own, 'tags', [...asList(own.tags), ...added]) : own, other);
  });
  return setKey(setKey(host, 'tags', uniteByName(host.tags, document.tags, unite)), 'x-tagGroups', groups);
}

function uniteByName(
  own: unknown,
  other: unknown,
  join: (own: JsonObject, other: JsonObject) => JsonObject,
): unknown {
  if (!Array.isArray(own ?? [])) return own;
  const united = [...asList(own)];
  const places = new Map(united.map((entry, index) => [getOwn(entry, 'name'), index]));
  for (const entry of asList(other).filter(isObject)) {
    const index = places.get(entry.name) ?? united.length;
    places.set(entry.name, index);
    united[index] = index < united.length ? join(asObject(united[index]), entry) : entry;
  }
  return united.every((entry, index) => entry === asList(own)[index]) ? own : united;
}

/** Extensions of the root and of `components` come along, down to their entries: references may lead there. */
export function mergeExtensions(host: OpenApiDocument, guest: Guest): OpenApiDocument {
  const edits: [string, unknown][] = [];
  let needed: Set<string> | undefined;

  function bring(pointer: string, value: unknown, isSplittable: boolean): void {
    const existing = valueAt(host, pointer);
    if (existing === undefined) edits.push([pointer, value]);
    else if (isSplittable && isObject(existing) && isObject(value)) {
      for (const [key, entry] of Object.entries(value)) bring(joinPointer(pointer, key), entry, false);
    } else if (!isEqualJson(existing, value)) {
      needed ??= new Set(listReferences(guest.document).flatMap((use) => ancestorsOf(use.target ?? '')));
      const conflict = `${guest.name} has a different value here`;
      guest.report(
        needed.has(pointer)
          ? errorAt(
              pointer,
              'merge-conflict',
              `${conflict}, which it cannot do without.`,
              'Rename one of them.',
            )
          : warningAt(pointer, 'kept-existing', `${conflict}, and the first one was kept.`),
      );
    }
  }

  for (const holder of ['', '/components']) {
    for (const [key, value] of Object.entries(asObject(valueAt(guest.document, holder)))) {
      if (isExtension(key) && key !== 'x-tagGroups' && key !== X_WEBHOOKS)
        bring(joinPointer(holder, key), value, true);
    }
  }
  return setAll(host, edits);
}
