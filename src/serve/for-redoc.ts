/** Redoc reads OpenAPI up to 3.1, and shows nothing at all if one reference leads nowhere. */

import { componentPointer } from '../document/components.js';
import { filterItems, setAll, setKey, setKeys } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, asObject, asStrings, isContainer, isObject, type JsonObject } from '../document/json.js';
import {
  joinPointer,
  parentPointer,
  pointerToRef,
  refToPointer,
  splitPointer,
  valueAt,
} from '../document/pointer.js';
import { listTagGroups, listTags, tagsInGroups } from '../document/tags.js';
import type { OpenApiDocument, Tag } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { rewriteNodes, walk } from '../document/walk.js';
import { targetKindOf, toRef } from '../references/find.js';
import { listReferences } from '../references/list.js';
import { findReferenceLoops } from '../references/loops.js';
import { listOperations } from '../references/operations.js';
import { resolve } from '../references/visit.js';

const TEXT_FIELDS = ['description', 'summary', 'title', 'source'];

/** The document as Redoc can show it: the very same object if it already is. */
export async function forRedoc(document: OpenApiDocument): Promise<OpenApiDocument> {
  const version = versionOf(document);
  const plain = withPlainReferences(document);
  const complete = setKeys(rewriteNodes(plain, { Operation: withReadableSamples }), [
    ['openapi', typeof document.openapi === 'string' ? document.openapi : `${version}.0`],
    ['info', asObject(plain.info)],
  ]);
  return version === '3.2' ? toVersion31(complete) : complete;
}

/** Anchors and `$id`s become pointers, and a reference that cannot be followed becomes a note. */
function withPlainReferences(document: OpenApiDocument): OpenApiDocument {
  const references = listReferences(document).filter(
    ({ form, pointer }) => form === 'mapping' || pointer.endsWith('/$ref'),
  );
  const referrers = references.map(({ pointer }) => ({
    pointer: parentPointer(pointer),
    value: valueAt(document, parentPointer(pointer)),
  }));
  const looped = new Set(
    findReferenceLoops(document, referrers).flatMap((loop) => loop.map(({ pointer }) => pointer)),
  );
  const edits = references.flatMap(({ form, text, pointer, target, node }): [string, unknown][] => {
    const referrer = parentPointer(pointer);
    const note = `Not shown: the reference \`${text}\` cannot be followed.`;
    const isDangling = target === undefined || looped.has(referrer);
    if (form === 'extension') {
      // Redoc follows no reference here, and expects text or a list.
      const field = splitPointer(referrer).at(-1) ?? '';
      const value = isDangling ? undefined : resolve(document, valueAt(document, referrer));
      if (isContainer(value) && /\/x-/.test(referrer.slice(node.pointer.length))) return [];
      return [[referrer, value ?? (TEXT_FIELDS.includes(field) ? note : undefined)]];
    }
    if (isDangling && form === 'ref' && targetKindOf({ form, text, pointer, node }))
      return [
        [pointer, undefined],
        [`${referrer}/description`, note],
      ];
    if (isDangling) return [[form === 'mapping' || referrer === '' ? pointer : referrer, undefined]];
    return refToPointer(toRef(form, text)) === target ? [] : [[pointer, pointerToRef(target)]];
  });
  return setAll(document, edits);
}

/** Other tools write these extensions in other shapes, at which Redoc stops. */
function withReadableSamples(operation: JsonObject): JsonObject {
  const isReadable = (sample: unknown) =>
    isObject(sample) && typeof sample.lang === 'string' && typeof sample.source === 'string';
  const readable = (samples: unknown) =>
    Array.isArray(samples) ? filterItems(samples, isReadable) : undefined;
  return setKeys(
    operation,
    ['x-codeSamples', 'x-code-samples'].map((key) => [key, readable(operation[key])]),
  );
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
  const groups = new Map<unknown, JsonObject>(listTagGroups(document).map((group) => [group.name, group]));
  const grouped = tagsInGroups([...groups.values()]);
  const shown = setKey(document, 'webhooks', document['x-webhooks'] ?? document.webhooks);
  const used = listOperations(shown).flatMap(({ operation, kind }) => {
    const tags = asStrings(operation.tags);
    return tags.length > 0 || kind === 'callback' ? tags : [''];
  });
  for (const tag of [...listTags(document), ...used.map((name): Partial<Tag> => ({ name }))]) {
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
