import { isEqualJson } from '../../document/equal.js';
import { asObject, type JsonObject } from '../../document/json.js';
import { defineObject } from '../core/builder.js';
import { itemsOf, type List, name, one, text } from '../core/fields.js';
import { isBuilder, STATE, type State } from '../core/state.js';
import type { ExternalDocs } from './info.js';

/** An object that has no `name` goes by its id. */
export function nameAfterId(json: JsonObject, { id }: State): JsonObject {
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
export class Tag extends defineObject('Tag', FIELDS, nameAfterId) {}

/** The tags of a document. Several parts may declare one, as long as they agree. */
export const declaredTags: List<Tag> = {
  take: (...given) => itemsOf(given),
  write(tags, scope) {
    const byName = new Map<unknown, { json: unknown; origin?: string }>();
    for (const tag of tags as unknown[]) {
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
