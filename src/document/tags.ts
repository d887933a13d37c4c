/** The tags and tag groups at a document's root. A malformed entry reads as an empty one, so indexes hold. */
import { asList, asObject } from './json.js';
import type { OpenApiDocument, Tag, TagGroup } from './types.js';

export function listTags({ tags }: OpenApiDocument): Partial<Tag>[] {
  return asList(tags).map(asObject);
}

/** @see https://redocly.com/docs/realm/content/api-docs/openapi-extensions/x-tag-groups */
export function listTagGroups(document: OpenApiDocument): Partial<TagGroup>[] {
  return asList(document['x-tagGroups']).map(asObject);
}

/** The names that any of these groups lists. */
export function tagsInGroups(groups: readonly { readonly tags?: unknown }[]): Set<unknown> {
  return new Set(groups.flatMap(({ tags }) => asList(tags)));
}
