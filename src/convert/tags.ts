/**
 * Nested tags in both forms: 3.2's `parent`, and the `x-tagGroups` that tools read in earlier versions.
 * @see https://spec.openapis.org/oas/v3.2.0.html#tag-object
 */

import { mapItems, removeKeys, renameKeys, setKey } from '../document/edit.js';
import { asList, asStrings, isExtension, isObject, type JsonObject } from '../document/json.js';
import { firstAvailableName } from '../document/names.js';
import { listTagGroups, listTags, tagsInGroups } from '../document/tags.js';
import type { OpenApiDocument, Tag } from '../document/types.js';
import { listOperations } from '../references/operations.js';
import type { Loss } from './loss.js';

const GROUPS = 'x-tagGroups';

function usedTags(document: OpenApiDocument): Set<string> {
  return new Set(listOperations(document).flatMap((site) => asStrings(site.operation.tags)));
}

/** Each group becomes a tag that is the parent of its members. The extension stays if a tag is in several groups. */
export function groupsToParents(document: OpenApiDocument, losses: Loss[]): OpenApiDocument {
  const groups = listTagGroups(document);
  const declared = listTags(document);
  const tags = new Map<unknown, Partial<Tag>>(declared.map((tag) => [tag.name, tag]));
  const isMalformed =
    [...groups, ...declared].some(({ name }) => typeof name !== 'string') || tags.size < declared.length;
  if (groups.length === 0 || isMalformed || !Array.isArray(document.tags ?? [])) return document;
  const taken = new Set([...usedTags(document), ...groups.flatMap((group) => asStrings(group.tags))]);
  const ordered = new Map<unknown, object>();
  const before = losses.length;
  for (const [index, { name: title, tags: listed, ...rest }] of groups.entries()) {
    const members = asStrings(listed);
    // A group that holds the tag of its own name is that tag.
    const isFree = (name: string) =>
      !ordered.has(name) && (!taken.has(name) || (name === title && members.includes(name)));
    const name = firstAvailableName(String(title), isFree);
    ordered.set(name, {
      name,
      ...(name !== title && { summary: title }),
      kind: 'nav',
      ...rest,
      ...tags.get(name),
    });
    for (const member of new Set(members)) {
      if (member === name) continue;
      if (!ordered.has(member))
        ordered.set(member, setKey(tags.get(member) ?? { name: member }, 'parent', name));
      else {
        const message = `A tag has one parent, so "${member}" is nested in its first group only. "${GROUPS}" stays.`;
        losses.push({ pointer: `/${GROUPS}/${index}/tags/${members.indexOf(member)}`, message });
      }
    }
  }
  const nested = setKey(document, 'tags', [
    ...ordered.values(),
    ...declared.filter(({ name }) => !ordered.has(name)),
  ]);
  return losses.length === before ? removeKeys(nested, GROUPS) : nested;
}

/** Each outermost parent becomes a group of all that is nested in it. */
export function parentsToGroups(document: OpenApiDocument, losses: Loss[]): OpenApiDocument {
  if (!Array.isArray(document.tags)) return document;
  const declared = listTags(document);
  const byName = new Map<unknown, Partial<Tag>>(declared.map((tag) => [tag.name, tag]));
  const rootOf = createRootFinder(byName);
  const used = usedTags(document);
  const members = new Map<unknown, unknown[]>();
  for (const tag of declared) {
    if (tag.parent !== undefined) members.set(rootOf(tag.name), []);
  }
  const isHeading = (name: unknown) => members.has(name) && !used.has(String(name));
  for (const { name } of declared) if (!isHeading(name)) members.get(rootOf(name))?.push(name);

  const tags = mapItems<unknown>(document.tags, (tag, index) => {
    if (!isObject(tag)) return tag;
    if (tag.parent !== undefined && tag.parent !== rootOf(tag.name)) {
      const message = `"${GROUPS}" has one level, so this tag is now directly in the group "${rootOf(tag.name)}".`;
      losses.push({ pointer: `/tags/${index}/parent`, message });
    }
    const rest = removeKeys(tag, 'parent', ...(tag.kind === 'nav' ? ['kind'] : []));
    return 'x-displayName' in rest
      ? rest
      : renameKeys(rest, (key) => (key === 'summary' ? 'x-displayName' : key));
  });
  const flattened = setKey(document, 'tags', tags);
  if (members.size === 0) return flattened;
  const groups = [...members].map(([root, names]) => ({
    name: byName.get(root)?.summary ?? root,
    tags: names,
    ...groupExtensions(byName.get(root) ?? {}),
  }));
  return setKey(flattened, GROUPS, completeGroups(listTagGroups(document), groups, used));
}

/** A parent's extensions, such as `x-internal`, apply to its group. Only `x-displayName` does not. */
function groupExtensions(parent: object): object {
  return removeKeys(parent, 'x-displayName', ...Object.keys(parent).filter((key) => !isExtension(key)));
}

/** Finds the outermost ancestor of a tag. A cycle ends where it closes. */
function createRootFinder(tags: ReadonlyMap<unknown, Partial<Tag>>): (name: unknown) => unknown {
  const roots = new Map<unknown, unknown>();
  return (name) => {
    const trail = new Set<unknown>();
    let current = name;
    while (!roots.has(current) && !trail.has(current) && tags.get(current)?.parent !== undefined) {
      trail.add(current);
      current = tags.get(current)?.parent;
    }
    const root = roots.get(current) ?? current;
    for (const each of trail) roots.set(each, root);
    return root;
  };
}

/** Existing groups come first. Redoc hides a tag that is in no group, so those in use get one too. */
function completeGroups(
  existing: JsonObject[],
  added: { name: unknown; tags: unknown[] }[],
  used: ReadonlySet<string>,
): JsonObject[] {
  const groups = new Map(existing.map((group) => [group.name, group]));
  const grouped = tagsInGroups(existing);
  for (const { name, tags, ...extensions } of [...added, { name: 'Other', tags: [...used] }]) {
    const missing = tags.filter((tag) => !grouped.has(tag));
    if (missing.length === 0 && !groups.has(name)) continue;
    for (const tag of missing) grouped.add(tag);
    const group = groups.get(name);
    groups.set(name, { name, ...group, tags: [...asList(group?.tags), ...missing], ...extensions });
  }
  return [...groups.values()];
}

/** Drops the tags that did nothing but head a group: `x-tagGroups` now says all that they did. */
export function dropHeadings(document: OpenApiDocument, original: OpenApiDocument): OpenApiDocument {
  const parents = new Set<unknown>(listTags(original).map(({ parent }) => parent));
  if (!Array.isArray(document.tags) || document[GROUPS] === undefined) return document;
  const grouped = tagsInGroups(listTagGroups(document));
  const isBare = (tag: JsonObject) =>
    Object.keys(tag).every((key) => key === 'name' || key === 'x-displayName');
  const isHeading = (tag: JsonObject) => parents.has(tag.name) && !grouped.has(tag.name) && isBare(tag);
  const tags = mapItems<unknown>(document.tags, (tag) => (isObject(tag) && isHeading(tag) ? undefined : tag));
  return setKey(document, 'tags', tags);
}
