/** Redoc reads OpenAPI up to 3.1, and shows nothing at all if one reference leads nowhere. */

import { componentPointer } from '../document/components.js';
import { filterItems, removeKeys, setAll, setKey, setKeys } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, asObject, asStrings, isObject, type JsonObject } from '../document/json.js';
import { isComponentKind } from '../document/nodes.js';
import { joinPointer, pointerToRef, refToPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { rewriteNodes, walk } from '../document/walk.js';
import { listOperations } from '../references/operations.js';
import { isReference } from '../references/resolve.js';
import { createResolver, type Resolver } from '../references/resolver.js';

/** The document as Redoc can show it: the very same object if it already is. */
export async function forRedoc(document: OpenApiDocument): Promise<OpenApiDocument> {
  const version = versionOf(document);
  const complete = setKeys(rewriteNodes(withPlainReferences(document), { Operation: withReadableSamples }), [
    ['openapi', typeof document.openapi === 'string' ? document.openapi : `${version}.0`],
    ['info', asObject(document.info)],
  ]);
  return version === '3.2' ? toVersion31(complete) : complete;
}

/** Anchors and `$id`s become pointers, and a reference that cannot be followed becomes a note. */
function withPlainReferences(document: OpenApiDocument): OpenApiDocument {
  const resolver = createResolver(document);
  return rewriteNodes(document, {
    any(value, node) {
      if (!isComponentKind(node.kind) || !isReference(value)) return value;
      const target = resolver.resolve(value.$ref, node.value);
      if (typeof target === 'object' && !isInLoop(node.value, resolver)) {
        return refToPointer(value.$ref) === target.pointer
          ? value
          : setKey(value, '$ref', pointerToRef(target.pointer));
      }
      const description = `Not shown: the reference \`${value.$ref}\` cannot be followed.`;
      return { ...removeKeys(value, '$ref'), description };
    },
  });
}

/** Other tools write these extensions in other shapes, at which Redoc stops. */
function withReadableSamples(operation: JsonObject): JsonObject {
  const isReadable = (sample: unknown) =>
    isObject(sample) && typeof sample.lang === 'string' && 'source' in sample;
  const readable = (samples: unknown) =>
    Array.isArray(samples) ? filterItems(samples, isReadable) : undefined;
  return setKeys(
    operation,
    ['x-codeSamples', 'x-code-samples'].map((key) => [key, readable(operation[key])]),
  );
}

function isInLoop(start: JsonObject, resolver: Resolver): boolean {
  const seen = new Set<unknown>();
  let value: unknown = start;
  while (isReference(value) && !seen.has(value)) {
    seen.add(value);
    const target = resolver.resolve(value.$ref, value);
    value = typeof target === 'object' ? target.value : undefined;
  }
  return value === start;
}

/**
 * 3.1 has no QUERY or custom methods, so conversion drops their operations. Each is converted as the
 * POST of a spare path item, and then put back under its method in capitals: see `withAllMethods`.
 */
async function toVersion31(document: OpenApiDocument): Promise<OpenApiDocument> {
  const { convertDocument } = await import('../convert/index.js');
  const moves: { operation: JsonObject; spare: string; home: string }[] = [];
  walk(document, {
    PathItem({ value, pointer }) {
      for (const [method, operation] of Object.entries({
        query: value.query,
        ...asObject(value.additionalOperations),
      })) {
        const spare = `${componentPointer('pathItems', `spare ${moves.length}`)}/post`;
        if (isObject(operation))
          moves.push({ operation, spare, home: joinPointer(pointer, method.toUpperCase()) });
      }
    },
  });
  const withSpares = setAll(
    document,
    moves.map(({ spare, operation }) => [spare, operation]),
  );
  const converted = convertDocument(withSpares, '3.1').document;
  const isRegrouped = !isEqualJson(converted['x-tagGroups'], document['x-tagGroups']);
  return setAll(
    isRegrouped ? withEverythingGrouped(converted) : converted,
    moves.map(({ spare, home }) => [home, valueAt(converted, spare)]),
  );
}

/** Once there are groups, Redoc hides all that is in none. To it, an operation without tags has the tag "". */
function withEverythingGrouped(document: OpenApiDocument): OpenApiDocument {
  const groups = new Map(
    asList(document['x-tagGroups'])
      .map(asObject)
      .map((group) => [group.name, group]),
  );
  const grouped = new Set([...groups.values()].flatMap((group) => asList(group.tags)));
  const shown = setKey(document, 'webhooks', document['x-webhooks'] ?? document.webhooks);
  const used = listOperations(shown).flatMap(({ operation, kind }) => {
    const tags = asStrings(operation.tags);
    return tags.length > 0 || kind === 'callback' ? tags : [''];
  });
  for (const tag of [...asList(document.tags).map(asObject), ...used.map((name): JsonObject => ({ name }))]) {
    if (grouped.has(tag.name)) continue;
    grouped.add(tag.name);
    // A parent with a description opens the group that was made of it.
    const title = tag['x-displayName'] ?? tag.name;
    const name = groups.has(title) ? title : 'Other';
    const members = asList(groups.get(name)?.tags);
    const tags = name === title ? [tag.name, ...members] : [...members, tag.name];
    groups.set(name, { name, ...groups.get(name), tags });
  }
  return setKey(document, 'x-tagGroups', [...groups.values()]);
}
