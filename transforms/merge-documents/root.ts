/** Merges what stands at the root beside the paths: components, tags, tag groups and extensions. */

import { enclosingComponent, listComponents } from '../../src/document/components.js';
import { removeKeys, setAll, setKey } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { addTo } from '../../src/document/groups.js';
import { asList, asObject, getOwn, isExtension, isObject, type JsonObject } from '../../src/document/json.js';
import { X_WEBHOOKS } from '../../src/document/nodes.js';
import { ancestorsOf, joinPointer, valueAt } from '../../src/document/pointer.js';
import { tagsInGroups } from '../../src/document/tags.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { versionOf } from '../../src/document/version.js';
import { walk } from '../../src/document/walk.js';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { listReferences } from '../../src/references/list.js';
import { createResolver, type Resolver } from '../../src/references/resolver.js';
import { unite } from './paths.js';
import type { Report, Source } from './source.js';

/** Adds the components that the first document lacks. Clashing ones have been renamed by now. */
export function mergeComponents(
  first: OpenApiDocument,
  others: readonly Source[],
  report: Report,
): OpenApiDocument {
  const added = new Map<string, unknown>();
  const identified = new Map(listSchemaIds(first).map(({ uri, pointer }) => [uri, pointer]));
  for (const { label, document } of others) {
    const isNew = (pointer: string) => !added.has(pointer) && valueAt(first, pointer) === undefined;
    // An `$id` or anchor is a name that others outside may know, so it cannot be changed like a component's.
    for (const { uri, text, pointer } of listSchemaIds(document)) {
      const earlier = identified.get(uri);
      if (earlier === undefined) identified.set(uri, pointer);
      else if (pointer.startsWith('/components/schemas/') && isNew(enclosingComponent(pointer))) {
        const message = `${label} has a different schema that also goes by "${text}".`;
        report(errorAt(earlier, 'merge-conflict', message, 'Give one of them another $id or $anchor.'));
      }
    }
    for (const { pointer, value } of listComponents(document)) if (isNew(pointer)) added.set(pointer, value);
  }
  return setAll(first, added);
}

/** Each `$id`, and each anchor that is not below one, once. */
function listSchemaIds(document: OpenApiDocument) {
  const ids = new Map<string, { uri: string; text: string; pointer: string }>();
  let resolver: Resolver | undefined;
  if (versionOf(document) === '3.0') return [];
  walk(document, {
    Schema(node) {
      const { $id, $anchor } = node.value;
      if (typeof $id !== 'string' && typeof $anchor !== 'string') return;
      resolver ??= createResolver(removeKeys(document, '$self'));
      const resource = resolver.resourceOf(node.value);
      const isAnchor = resource.pointer === '';
      const text = isAnchor && $anchor ? `#${$anchor}` : $id;
      const uri = isAnchor ? text : resource.uri;
      if (text && !ids.has(String(uri)))
        ids.set(String(uri), { uri: String(uri), text: String(text), pointer: node.pointer });
    },
  });
  return [...ids.values()];
}

/** Tags and tag groups are united by name. Where two describe a tag differently, the first wins. */
export function mergeTags(first: OpenApiDocument, others: readonly Source[]): OpenApiDocument {
  const uniteAll = (entries: JsonObject[]) => entries.reduce((own, other) => unite(own, other));
  const uniteGroups = (groups: JsonObject[]) => {
    const united = uniteAll(groups);
    const own = tagsInGroups([united]);
    const added = [...tagsInGroups(groups)].filter((tag) => !own.has(tag));
    return added.length > 0 ? setKey(united, 'tags', [...asList(united.tags), ...added]) : united;
  };
  const uniteByName = (field: 'tags' | 'x-tagGroups', join: (entries: JsonObject[]) => JsonObject) => {
    const own: unknown = first[field] ?? [];
    if (!Array.isArray(own)) return own;
    const byName = new Map<unknown, JsonObject[]>();
    for (const entry of others.flatMap(({ document }) => asList(document[field])).filter(isObject))
      addTo(byName, entry.name, entry);
    const united = own.map((entry) => {
      const later = isObject(entry) ? byName.get(entry.name) : undefined;
      if (later) byName.delete(entry.name);
      return later ? join([entry, ...later]) : entry;
    });
    const isSame = byName.size === 0 && united.every((entry, index) => entry === own[index]);
    return isSame ? first[field] : [...united, ...[...byName.values()].map(join)];
  };
  const tagged = setKey(first, 'tags', uniteByName('tags', uniteAll));
  return setKey(tagged, 'x-tagGroups', uniteByName('x-tagGroups', uniteGroups));
}

/** Extensions of the root and of `components` come along, down to their entries: references may lead there. */
export function mergeExtensions(
  first: OpenApiDocument,
  others: readonly Source[],
  report: Report,
): OpenApiDocument {
  const added = new Map<string, unknown>();
  for (const { label, document } of others) {
    let referenced: Set<string> | undefined;

    const add = (pointer: string, value: unknown, inParent: unknown, isExtensionRoot: boolean): void => {
      const existing = added.has(pointer) ? added.get(pointer) : inParent;
      if (existing === undefined) added.set(pointer, value);
      else if (isExtensionRoot && isObject(existing) && isObject(value)) {
        for (const [key, entry] of Object.entries(value))
          add(joinPointer(pointer, key), entry, getOwn(existing, key), false);
      } else if (!isEqualJson(existing, value)) {
        referenced ??= new Set(listReferences(document).flatMap(({ target }) => ancestorsOf(target ?? '')));
        const conflict = `${label} has a different value here`;
        if (referenced.has(pointer)) {
          const message = `${conflict}, which it cannot do without.`;
          report(errorAt(pointer, 'merge-conflict', message, 'Rename one of them.'));
        } else report(warningAt(pointer, 'kept-existing', `${conflict}, and the first one was kept.`));
      }
    };

    for (const parent of ['', '/components']) {
      for (const [key, value] of Object.entries(asObject(valueAt(document, parent)))) {
        const pointer = joinPointer(parent, key);
        const existing = valueAt(first, pointer);
        const isMerged =
          key === 'x-tagGroups' || (pointer === `/${X_WEBHOOKS}` && isObject(value) && isObject(existing));
        if (isExtension(key) && !isMerged) add(pointer, value, existing, true);
      }
    }
  }
  return setAll(first, added);
}
