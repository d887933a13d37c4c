import { removeKeys } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import { asList, asObject, type JsonObject } from '../../document/json.js';
import { splitPointer } from '../../document/pointer.js';
import { isError } from '../../pipeline/findings.js';
import { defineObject } from '../core/builder.js';
import { type Children, itemsOf, type Names, name, names, one, text } from '../core/fields.js';
import { isBuilder, isKind } from '../core/state.js';
import { type Built, type KIND, type Scope, STATE, type State } from '../core/types.js';
import type { ExternalDocs } from './info.js';

/** An object that has no `name` goes by its id. */
export function withIdAsName(json: JsonObject, { id }: State): JsonObject {
  return json.name === undefined && id !== undefined ? { name: id, ...json } : json;
}

const FIELDS = {
  /** The name that operations refer to. It defaults to the id. */
  name: text,
  /** A short title to show in place of the name. From 3.2. */
  summary: text,
  /** What the tag covers, in Markdown. */
  description: text,
  /** Where to read more. */
  externalDocs: one<ExternalDocs>('ExternalDocs'),
  /** The tag that this one is nested under. From 3.2. */
  parent: name<Tag>('name'),
  /** What the tag is for, such as `nav`, `badge` or `audience`. From 3.2. */
  kind: text,
};

/** A group of operations. */
export class Tag extends defineObject('Tag', FIELDS, withIdAsName) {
  declare readonly [KIND]: 'Tag';
}

/** The tags of a document. Several parts may declare one, as long as they agree. */
export const declaredTags: Children<Tag> = {
  take: (...given) => itemsOf(given) as Tag[],
  write(tags: Built[], scope) {
    const byName = new Map<unknown, { json: unknown; origin?: string }>();
    for (const tag of tags) {
      const place = scope.at(byName.size).from(isBuilder(tag) ? tag[STATE].origin : undefined);
      const json = place.write(tag, 'Tag');
      const tagName = asObject(json).name ?? json;
      const earlier = byName.get(tagName);
      if (!earlier) byName.set(tagName, { json, origin: place.origin });
      else if (!isEqualJson(earlier.json, json)) {
        place.failTwice(`The tag "${tagName}" is defined twice with different content`, earlier.origin);
      }
    }
    return [...byName.values()].map(({ json }) => json);
  },
};

const tagNames = names<Tag>('name');

/** The tags of an operation. Those given as objects are recorded, for `withUsedTags`. */
export const operationTags: Names<Tag> = {
  take: tagNames.take,
  write(tags: Built[], scope) {
    const used = scope.compilation.tags;
    for (const tag of tags) if (isKind(tag, 'Tag') && !used.has(tag)) used.set(tag, scope);
    return tagNames.write(tags, scope);
  },
};

/** The document's own tags, and those of its operations that have more than a name. Its own win. */
export function withUsedTags(declared: unknown, scope: Scope): JsonObject[] {
  const byName = new Map(
    asList(declared)
      .map(asObject)
      .map((tag) => [tag.name, tag]),
  );
  const saysMore = (json: JsonObject) => Object.keys(json).length > 1;
  const described = new Set([...byName.values()].filter(saysMore).map((tag) => tag.name));
  const parents = new Set<unknown>();
  const used = scope.compilation.tags;
  for (const [tag, place] of used) {
    const { values, id } = tag[STATE];
    const tagName = values.name ?? id;
    if (tagName === undefined || described.has(tagName)) continue;
    const json = writeUsedTag(tag, place);
    const earlier = byName.get(tagName) ?? {};
    if (saysMore(earlier)) {
      if (!saysMore(json) || isEqualJson(earlier, json)) continue;
      const message = `Operations describe the tag "${tagName}" in different ways, and the first is used.`;
      place.warn(message, 'Give them all the same Tag, or declare it with addTags() on the document.');
    } else if (saysMore(json) || parents.has(tag)) byName.set(tagName, json);
    // A parent must be declared: https://spec.openapis.org/oas/v3.2.0#tag-object
    if (json.parent !== undefined && isBuilder(values.parent) && !parents.has(values.parent)) {
      parents.add(values.parent);
      used.delete(values.parent);
      used.set(values.parent, place);
    }
  }
  return [...byName.values()];
}

/** The operation needs only the name, so a field that cannot be written is left out with a warning. */
function writeUsedTag(tag: Built, place: Scope): JsonObject {
  const scope = place.with({ pointer: '', compilation: { ...place.compilation, findings: [] } });
  let json = asObject(scope.write(tag));
  for (const { pointer, message, hint } of scope.compilation.findings.filter(isError)) {
    const [field = ''] = splitPointer(pointer);
    place.warn(`The tag "${json.name}" is declared without "${field}". ${message}`, hint);
    json = removeKeys(json, field);
  }
  return json;
}
